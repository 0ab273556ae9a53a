import type { Groups } from '../../graph/groups.js';
import { REMOVED } from '../../graph/node-cut.js';
import { arcCount, hubOf, type Rows } from '../../graph/rows.js';
import { UnionFind } from '../../graph/union-find.js';
import { float64s, int32s, uint8s } from '../../support/memory.js';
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
  const { rows } = component;
  const { labels, count } = fragmentsOf(rows, sides);
  const sets = joinFragments(rows, sides, { labels, count });
  meter.tick(arcCount(rows));
  // Parts are numbered by their lowest nodes.
  const parts = int32s(count).fill(-1);
  const [allWeights, sizes] = [float64s(count), int32s(count)];
  let partCount = 0;
  for (let v = 0; v < rows.order; v++) {
    if (labels[v] < 0) continue;
    const root = sets.find(labels[v]);
    if (parts[root] < 0) parts[root] = partCount++;
    labels[v] = parts[root];
    allWeights[labels[v]] += component.weights[v];
    sizes[labels[v]]++;
  }
  const weights = allWeights.subarray(0, partCount);
  let main = 0;
  for (let part = 1; part < partCount && !component.goal.hasSupply; part++) {
    if ((weights[part] - weights[main] || sizes[part] - sizes[main]) > 0) main = part;
  }
  return { labels, weights, main };
}

/** What a spanning tree falls into, with -1 for a removed node. That takes no look at the rows. */
function fragmentsOf(rows: Rows, sides: Uint8Array): Groups {
  const { nodes, parents } = treeOf(rows);
  const labels = int32s(rows.order);
  let count = 0;
  for (let i = 0; i < nodes.length; i++) {
    const v = nodes[i];
    if (sides[v] === REMOVED) labels[v] = -1;
    else labels[v] = i > 0 && sides[v] === sides[parents[i]] ? labels[parents[i]] : count++;
  }
  return { labels, count };
}

/** A node that is joined to the largest fragment leaves its edges to their other ends, so most rows are not read. */
function joinFragments({ order, offsets, heads }: Rows, sides: Uint8Array, { labels, count }: Groups): UnionFind {
  const sizes = int32s(count);
  let largest = 0;
  for (let v = 0; v < order; v++) if (labels[v] >= 0 && ++sizes[labels[v]] > sizes[largest]) largest = labels[v];
  const sets = new UnionFind(count);
  for (let u = 0; u < order; u++) {
    const own = labels[u];
    if (own < 0 || own === largest || sets.find(own) === sets.find(largest)) continue;
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
      if (labels[heads[a]] !== own && sides[heads[a]] === sides[u]) sets.union(own, labels[heads[a]]);
    }
  }
  return sets;
}

/** A breadth-first tree: its nodes from the root outwards, and the parent of each. Its branches are short. */
interface Tree {
  readonly nodes: Int32Array;
  readonly parents: Int32Array;
}

/** One serves all the cuts of a component. */
const trees = new WeakMap<Rows, Tree>();

function treeOf(rows: Rows): Tree {
  const known = trees.get(rows);
  if (known) return known;
  const { order, offsets, heads } = rows;
  const [nodes, parents, isSeen] = [int32s(order), int32s(order), uint8s(order)];
  nodes[0] = hubOf(rows);
  isSeen[nodes[0]] = 1;
  for (let next = 0, size = 1; next < size; next++) {
    for (let a = offsets[nodes[next]], end = offsets[nodes[next] + 1]; a < end; a++) {
      if (isSeen[heads[a]] === 1) continue;
      isSeen[heads[a]] = 1;
      parents[size] = nodes[next];
      nodes[size++] = heads[a];
    }
  }
  trees.set(rows, { nodes, parents });
  return { nodes, parents };
}
