import { type Arena, int32s } from '../support/memory.js';
import { hubOf, type Rows } from './rows.js';
import { UnionFind } from './union-find.js';

/** A partition of the nodes: `labels[v]` is in `0..count-1`. */
export interface Groups {
  readonly labels: Int32Array;
  readonly count: number;
}

/**
 * The connected components, numbered by their lowest nodes. An edge of weight 0 connects.
 * Nodes that `within` leaves out are passed over, and get the label -1.
 */
export function connectedComponents(rows: Rows, arena?: Arena, within?: Uint8Array): Groups {
  const labels = int32s(rows.order, arena);
  if (within === undefined && leadsBack(rows)) return { labels, count: 1 };
  const sets = new UnionFind(rows.order, arena);
  joinNeighbours(rows, sets, within);
  return { labels, count: sets.label(rows.order, labels, within) };
}

/** Whether each node's first arc leads to an earlier node, and so on to node 0, as in most meshes and grown networks. */
function leadsBack({ order, offsets, heads }: Rows): boolean {
  let v = 1;
  while (v < order && offsets[v] < offsets[v + 1] && heads[offsets[v]] < v) v++;
  return v === order;
}

/**
 * A node that has joined the hub leaves its other edges to their other ends, so most rows are hardly read.
 * A search would wait for memory at each node, and takes four times as long on `3M/edgelist`.
 */
function joinNeighbours(rows: Rows, sets: UnionFind, within?: Uint8Array): void {
  const { order, offsets, heads } = rows;
  const hub = hubOf(rows);
  for (let u = 0; u < order; u++) {
    if (within?.[u] === 0) continue;
    for (let a = offsets[u], end = offsets[u + 1]; a < end && sets.find(u) !== sets.find(hub); a++) {
      if (within?.[heads[a]] !== 0) sets.union(u, heads[a]);
    }
  }
}

/** The nodes sorted by group: group `g` is `nodes[starts[g]]` up to `nodes[starts[g + 1]]`, ascending. */
export interface Members {
  readonly starts: Int32Array;
  readonly nodes: Int32Array;
}

export function membersOf({ labels, count }: Groups, order: number, arena?: Arena): Members {
  const starts = int32s(count + 1, arena);
  const nodes = int32s(order, arena);
  for (let v = 0; v < order; v++) starts[labels[v]]++;
  for (let group = 0; group < count; group++) starts[group + 1] += starts[group];
  for (let v = order - 1; v >= 0; v--) nodes[--starts[labels[v]]] = v;
  return { starts, nodes };
}

/** The sets of `0..order-1`, numbered by their lowest nodes. */
export function groupsOf(sets: UnionFind, order: number, arena?: Arena): Groups {
  const labels = int32s(order, arena);
  return { labels, count: sets.label(order, labels) };
}

/** The components once the edges of weight 0 are gone, numbered by their lowest nodes. */
export function weightedComponents({ order, offsets, heads, weights }: Rows, arena?: Arena): Groups {
  const sets = new UnionFind(order, arena);
  for (let u = 0; u < order; u++) {
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++)
      if (u < heads[a] && weights[a] > 0) sets.union(u, heads[a]);
  }
  return groupsOf(sets, order, arena);
}
