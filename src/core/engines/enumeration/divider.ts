import { Sweep } from '../../flow/sweep.js';
import { arcCount, type Rows } from '../../graph/rows.js';
import { float64s, int32s } from '../../support/memory.js';
import type { JobOptions } from '../../support/options.js';

const PROGRESS_STEP = 1024;

/** The cuts that agree with `side` on all but the `free` nodes. Of these, `side` itself is a lightest. */
export interface CutClass {
  side: Uint8Array;
  free: Int32Array;
}

/** The cuts of a divided class that first differ from its side at the node `order[position]`. */
export interface Subclass {
  /** The weight of its lightest cut, which moves the nodes `moved[from]` up to `moved[to]` to the other side. */
  value: number;
  from: number;
  to: number;
  position: number;
}

/** A class without its lightest cut, as the subclasses that hold a cut below the bound, heaviest first. */
export interface Division {
  side: Uint8Array;
  order: Int32Array;
  moved: Int32Array;
  subclasses: Subclass[];
}

export function classOf({ side, order, moved }: Division, { from, to, position }: Subclass): CutClass {
  const changed = side.slice();
  for (let i = from; i < to; i++) changed[moved[i]] ^= 1;
  return { side: changed, free: order.subarray(position + 1) };
}

/**
 * Divides classes of cuts, each by a single sweep of flows.
 *
 * A class's lightest cut is saturated by a maximum flow. Think of it as entering each side at the cut's edges and
 * draining at that side's fixed nodes. Moving a set of nodes across then adds to the cut exactly the room that is
 * left on the arcs out of the set. So with the earlier nodes as sinks, the flow from a node is what its subclass adds.
 */
export class Divider {
  /** The graph's weights, but 0 on the edges of the cut in hand, which keeps the flows of its two sides apart. */
  private readonly weights: Float64Array;
  /** By node: a link to the sinks above this usually settles it without a search. */
  private readonly thresholds: Float64Array;
  private readonly sweep: Sweep;
  private readonly source = [0];

  constructor(
    private readonly rows: Rows,
    private readonly bound: number,
  ) {
    this.weights = float64s(arcCount(rows));
    this.weights.set(rows.weights.subarray(0, arcCount(rows)));
    this.thresholds = float64s(rows.order);
    this.sweep = new Sweep({ ...rows, weights: this.weights }, this.thresholds);
  }

  divide({ side, free }: CutClass, onProgress?: JobOptions['onProgress']): Division {
    const { sweep, weights, source } = this;
    const crossing = this.crossingArcs(side);
    let value = 0;
    for (const arc of crossing) {
      value += weights[arc] / 2;
      weights[arc] = 0;
    }
    const spare = this.bound - value;
    this.thresholds.fill(spare * (1 - Number.EPSILON));
    sweep.open(free);
    for (const arc of crossing) {
      source[0] = this.rows.heads[arc];
      if (!sweep.flow.isSink(source[0])) sweep.flow.push(source, this.rows.weights[arc]);
    }

    const order = int32s(free.length);
    const moved: number[] = [];
    const subclasses: Subclass[] = [];
    const { links, drained } = sweep.flow.residual;
    for (let position = 0; position < order.length; position++) {
      if (position % PROGRESS_STEP === 0) onProgress?.({ done: position, total: order.length });
      const node = sweep.next();
      order[position] = source[0] = node;
      const added = links[node] - drained[node] >= spare ? spare : sweep.flow.push(source, spare);
      if (added < spare) {
        const from = moved.length;
        for (const reached of sweep.flow.reached()) moved.push(reached);
        subclasses.push({ value: value + added, from, to: moved.length, position });
      }
      sweep.close(node);
    }
    for (const arc of crossing) weights[arc] = this.rows.weights[arc];
    subclasses.sort((a, b) => b.value - a.value);
    return { side, order, moved: new Int32Array(moved), subclasses };
  }

  /** Both arcs of each edge of a cut. */
  private crossingArcs(side: Uint8Array): number[] {
    const { order, offsets, heads } = this.rows;
    const arcs: number[] = [];
    for (let u = 0; u < order; u++) {
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) if (side[heads[a]] !== side[u]) arcs.push(a);
    }
    return arcs;
  }
}
