// Hopcroft and Tarjan, "Efficient algorithms for graph manipulation" (1973).
import { int32s, uint8s } from '../support/memory.js';
import type { Meter } from '../support/progress.js';
import type { Edges } from './edges.js';
import { arcCount, type Rows } from './rows.js';

/** What joins a subtree to the earlier nodes, if it is not several of them: its parent, or one edge to its parent. */
const BY_PARENT = 1;
export const BY_BRIDGE = 2;

/** The forest of a depth-first search. */
export interface SearchForest {
  /** The nodes in the order in which they were reached, so that each subtree is one run. */
  readonly preorder: Int32Array;
  /** By node: its parent, or -1 at a root. */
  readonly parents: Int32Array;
  /** By node: 0 if its subtree has an edge to a node above its parent, or if it is a root. */
  readonly hangs: Uint8Array;
}

/**
 * The node `without` is passed over, and `preorder` then has one entry to spare. The search starts from the `anchors`,
 * which count as joined to a node above all others, so that no subtree with one of them hangs.
 */
export function searchForest(rows: Rows, meter?: Meter, without = -1, anchors: readonly number[] = []): SearchForest {
  const { order, offsets, heads } = rows;
  const preorder = int32s(order);
  const parents = int32s(order);
  const hangs = uint8s(order);
  // By node: when the search reached it, from 1.
  const times = int32s(order);
  // By depth: the next arc of the node there, and the earliest time that its subtree has an edge to.
  const nextArcs = int32s(order);
  const earliest = int32s(order);
  let clock = 0;
  if (without >= 0) times[without] = order + 1;
  // Until a node is entered, its parent tells whether it is an anchor.
  for (const anchor of anchors) parents[anchor] = 1;
  const enter = (node: number, parent: number, depth: number): number => {
    preorder[clock] = node;
    times[node] = ++clock;
    earliest[depth] = parents[node] === 1 ? 0 : clock;
    parents[node] = parent;
    nextArcs[depth] = offsets[node];
    return node;
  };

  for (let i = -anchors.length; i < order; i++) {
    const root = i < 0 ? anchors[anchors.length + i] : i;
    if (times[root] > 0) continue;
    for (let depth = 0, node = enter(root, -1, 0); depth >= 0; ) {
      const parent = parents[node];
      const end = offsets[node + 1];
      let a = nextArcs[depth];
      let low = earliest[depth];
      for (; a < end && times[heads[a]] > 0; a++) if (heads[a] !== parent) low = Math.min(low, times[heads[a]]);
      if (a < end) {
        nextArcs[depth] = a + 1;
        earliest[depth] = low;
        node = enter(heads[a], node, ++depth);
      } else if (--depth >= 0) {
        if (low >= times[parent]) hangs[node] = low === times[node] ? BY_BRIDGE : BY_PARENT;
        earliest[depth] = Math.min(earliest[depth], low);
        node = parent;
      }
    }
  }
  meter?.tick(arcCount(rows));
  return { preorder, parents, hangs };
}

/** By node: the other end of the bridge by which a depth-first search reached it, or -1 if it came by no bridge. */
export function bridgeEnds(rows: Rows): Int32Array {
  const { parents, hangs } = searchForest(rows);
  for (let v = 0; v < rows.order; v++) if (hangs[v] !== BY_BRIDGE) parents[v] = -1;
  return parents;
}

/** The positions of the edges by which a subtree hangs alone, ascending. An edge with a parallel twin is not one. */
export function bridgesOf({ order, sources, targets }: Edges, { parents, hangs }: SearchForest): Int32Array {
  if (!hangs.includes(BY_BRIDGE)) return new Int32Array();
  // Rows hold parallel edges as one, so they are told apart here.
  const [copies, lowerEnds, found] = [int32s(order), int32s(order), int32s(order)];
  let count = 0;
  for (let e = 0; e < sources.length; e++) {
    const u = sources[e];
    const v = targets[e];
    const node = hangs[u] === BY_BRIDGE && parents[u] === v ? u : hangs[v] === BY_BRIDGE && parents[v] === u ? v : -1;
    if (node < 0 || copies[node]++ > 0) continue;
    lowerEnds[count] = node;
    found[count++] = e;
  }
  let kept = 0;
  for (let i = 0; i < count; i++) if (copies[lowerEnds[i]] === 1) found[kept++] = found[i];
  return found.slice(0, kept);
}

/** The nodes whose removal parts their component, ascending. A root needs two subtrees that hang by it, and others one. */
export function articulationsOf({ parents, hangs }: SearchForest): Int32Array {
  const subtrees = int32s(parents.length);
  for (let v = 0; v < parents.length; v++) if (hangs[v] > 0) subtrees[parents[v]]++;
  const nodes: number[] = [];
  for (let v = 0; v < parents.length; v++) if (subtrees[v] > (parents[v] < 0 ? 1 : 0)) nodes.push(v);
  return new Int32Array(nodes);
}

/** The blocks: the maximal connected sets of two or more nodes that no single node parts. */
export function blocksOf({ preorder, parents, hangs }: SearchForest): number[][] {
  const blocks: number[][] = [];
  // By node: the block of the edge to its parent.
  const labels = int32s(parents.length);
  for (const node of preorder) {
    if (parents[node] < 0) continue;
    labels[node] = hangs[node] > 0 ? blocks.push([parents[node]]) - 1 : labels[parents[node]];
    blocks[labels[node]].push(node);
  }
  return blocks;
}
