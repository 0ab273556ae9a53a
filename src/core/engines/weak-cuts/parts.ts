import { REMOVED } from '../../graph/node-cut.js';
import { arcCount } from '../../graph/rows.js';
import { float64s, int32s } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import type { Component } from './component.js';

/** What a component falls into. */
export interface Parts {
  /** By node: its part, or -1 if it is removed. */
  readonly labels: Int32Array;
  readonly weights: Float64Array;
  /** The part that is not stranded, by the rule of `strandedBy`. */
  readonly main: number;
}

/** The connected parts once the edges between different sides are gone, and the nodes whose side is `REMOVED`. */
export function partsOf(
  component: Pick<Component, 'rows' | 'weights' | 'goal'>,
  sides: Uint8Array,
  meter: Meter,
): Parts {
  const { order, offsets, heads } = component.rows;
  const labels = int32s(order).fill(-1);
  const queue = int32s(order);
  const sizes: number[] = [];
  for (let root = 0; root < order; root++) {
    if (labels[root] >= 0 || sides[root] === REMOVED) continue;
    let size = 0;
    queue[size++] = root;
    labels[root] = sizes.length;
    for (let next = 0; next < size; next++) {
      for (let a = offsets[queue[next]], end = offsets[queue[next] + 1]; a < end; a++) {
        const v = heads[a];
        if (labels[v] >= 0 || sides[v] !== sides[root]) continue;
        labels[v] = sizes.length;
        queue[size++] = v;
      }
    }
    sizes.push(size);
  }
  meter.tick(arcCount(component.rows));
  const weights = float64s(sizes.length);
  for (let v = 0; v < order; v++) if (labels[v] >= 0) weights[labels[v]] += component.weights[v];
  let main = 0;
  for (let part = 1; part < sizes.length && !component.goal.hasSupply; part++) {
    if ((weights[part] - weights[main] || sizes[part] - sizes[main]) > 0) main = part;
  }
  return { labels, weights, main };
}
