import { int32s } from '../support/memory.js';
import type { Meter } from '../support/progress.js';
import { builtFrom, Network } from './network.js';
import { weightsLike } from './rows.js';

/** Part of a network, renumbered in its original order. */
export interface Subnetwork {
  network: Network;
  /** By node of the part: its number in the whole. */
  nodes: Int32Array;
  /** By edge of the part: its position in the whole. */
  edges: Int32Array;
}

/** The nodes that `keep` marks, and the edges between them but for those that `isLost` marks. */
export function subnetwork(whole: Network, keep: Uint8Array, meter?: Meter, isLost?: Uint8Array): Subnetwork {
  const nodes = positionsWhere(whole.order, (v) => keep[v] === 1);
  const edges = positionsWhere(
    whole.size,
    (e) => (keep[whole.sources[e]] & keep[whole.targets[e]]) === 1 && !isLost?.[e],
  );
  if (nodes.length === whole.order && edges.length === whole.size) return { network: whole, nodes, edges };

  const renamed = int32s(whole.order);
  for (let v = 0; v < nodes.length; v++) renamed[nodes[v]] = v;
  const sources = int32s(edges.length);
  const targets = int32s(edges.length);
  const weights = weightsLike(whole.edges.weights, edges.length);
  for (let e = 0; e < edges.length; e++) {
    sources[e] = renamed[whole.sources[edges[e]]];
    targets[e] = renamed[whole.targets[edges[e]]];
    weights[e] = whole.edges.weights[edges[e]];
  }
  const flags = whole.undirected;
  const undirected = flags && new Uint8Array(edges.length).map((_, e) => flags[edges[e]]);
  const part = { order: nodes.length, sources, targets, weights, distinct: whole.edges.distinct };
  return { network: new Network(part, undirected, builtFrom(part, undefined, { meter })), nodes, edges };
}

export function positionsWhere(length: number, holds: (position: number) => boolean): Int32Array {
  const positions = int32s(length);
  let count = 0;
  for (let i = 0; i < length; i++) if (holds(i)) positions[count++] = i;
  return count === length ? positions : positions.slice(0, count);
}

/** As `positionsWhere`, and several times as fast on its first call. */
export function positionsOf(marks: Uint8Array, mark: number): Int32Array {
  const [first, last] = [marks.indexOf(mark), marks.lastIndexOf(mark)];
  const positions = int32s(first < 0 ? 0 : last - first + 1);
  let count = 0;
  for (let i = first; i <= last; i++) if (marks[i] === mark) positions[count++] = i;
  return 2 * count > positions.length ? positions.subarray(0, count) : positions.slice(0, count);
}

/** The marks by which `subnetwork` leaves out these nodes and edges. */
export function marksWithout(
  { order, size }: Network,
  failure: { nodes: Iterable<number>; edges: Iterable<number> },
): { keep: Uint8Array; isLost: Uint8Array } {
  const [keep, isLost] = [new Uint8Array(order).fill(1), new Uint8Array(size)];
  for (const v of failure.nodes) keep[v] = 0;
  for (const e of failure.edges) isLost[e] = 1;
  return { keep, isLost };
}
