import type { Edges } from '../graph/edges.js';
import { connectedComponents } from '../graph/groups.js';
import type { Rows } from '../graph/rows.js';
import type { Stakes } from '../graph/stakes.js';
import { positionsWhere } from '../graph/subnetwork.js';
import { UnionFind } from '../graph/union-find.js';
import { float64s, int32s, uint8s } from '../support/memory.js';

/** Nodes and edges that fail together. Edges are positions in the input arrays. */
export interface Failure {
  nodes?: ArrayLike<number> | null | undefined;
  edges?: ArrayLike<number> | null | undefined;
}

export interface Impact {
  /** The connected parts that are cut off, heaviest first, each ascending. The failed nodes are in none. */
  stranded: number[][];
  /** The sum of their node weights. */
  cutOff: number;
}

/**
 * What a failure parts from the supply, or without one, from the heaviest remaining part of its own component. Of
 * parts that weigh the same, that is the one with most nodes, and then with the lowest. Every edge connects, whatever
 * its weight or direction, and what was apart before does not count. O(n + m).
 */
export function strandedBy(graph: Edges, stakes: Stakes, failure: Failure): Impact {
  const { order, sources, targets } = graph;
  const isGone = marked(order, failure.nodes);
  const isCut = marked(sources.length, failure.edges);
  const [before, after] = [new UnionFind(order), new UnionFind(order)];
  for (let e = 0; e < sources.length; e++) {
    before.union(sources[e], targets[e]);
    if ((isCut[e] | isGone[sources[e]] | isGone[targets[e]]) === 0) after.union(sources[e], targets[e]);
  }
  const labels = int32s(order);
  const parts: number[][] = Array.from({ length: after.label(order, labels) }, () => []);
  const weights = float64s(parts.length);
  for (let v = 0; v < order; v++) {
    if (isGone[v] === 1) continue;
    parts[labels[v]].push(v);
    weights[labels[v]] += stakes.weights[v];
  }
  const ranked = [...parts.keys()]
    .filter((part) => parts[part].length > 0)
    .sort((a, b) => weights[b] - weights[a] || parts[b].length - parts[a].length || a - b);

  // The components that have something to be parted from, and the parts that hold it.
  const served = new Set(stakes.sources?.map((v) => before.find(v)));
  const held = new Set(stakes.sources?.map((v) => labels[v]));
  const impact: Impact = { stranded: [], cutOff: 0 };
  for (const part of ranked) {
    const component = before.find(parts[part][0]);
    if (served.has(component) && !held.has(part)) {
      impact.stranded.push(parts[part]);
      impact.cutOff += weights[part];
    }
    if (stakes.sources === undefined) served.add(component);
  }
  return impact;
}

/** The nodes of side 1 that no path within that side joins to a target, ascending. O(n + m). */
export function apartFrom(rows: Rows, side: Uint8Array, targets: readonly number[]): Int32Array {
  if (side.length === 0) return new Int32Array();
  const { labels } = connectedComponents(
    rows,
    undefined,
    side.map((which) => Number(which === 1)),
  );
  const held = new Set(targets.map((target) => labels[target]));
  return positionsWhere(rows.order, (v) => side[v] === 1 && !held.has(labels[v]));
}

function marked(length: number, items: Failure['nodes']): Uint8Array {
  const marks = uint8s(length);
  for (let i = 0; items && i < items.length; i++) marks[items[i]] = 1;
  return marks;
}
