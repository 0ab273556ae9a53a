import { connectedComponents } from '../graph/groups.js';
import { checkNetwork, Network } from '../graph/network.js';
import { arcCount, type Rows } from '../graph/rows.js';
import { checkCount } from '../support/guards.js';
import { int32s, uint8s } from '../support/memory.js';

export interface NarrowOptions {
  /** Keep the K-core: what remains when nodes with fewer than K distinct neighbours are removed again and again. */
  core?: number;
  /** Then keep the component with most nodes; of equals, the one with the lowest node. */
  largestComponent?: boolean;
}

/** Part of a network, renumbered in its original order. */
export interface Subnetwork {
  network: Network;
  /** By node of the part: its number in the whole. */
  nodes: Int32Array;
  /** By edge of the part: its position in the whole. */
  edges: Int32Array;
}

export interface Summary {
  nodes: number;
  /** Distinct pairs, without loops. */
  edges: number;
  totalWeight: number;
  components: number;
}

/** The part of a network where a minimum cut says more than "there is a leaf". O(n + m). */
export function narrow(network: Network, { core = 0, largestComponent = false }: NarrowOptions = {}): Subnetwork {
  checkNetwork(network);
  checkCount('core', core);
  const keep = coreOf(network.rows, core);
  if (largestComponent) keepLargestComponent(network.rows, keep);
  return subnetwork(network, keep);
}

/** The size, weight and connectedness of a network, direction ignored. O(n + m). */
export function summarize(network: Network): Summary {
  checkNetwork(network);
  const { rows, sources, targets, weights } = network;
  let totalWeight = 0;
  for (let e = 0; e < network.size; e++) if (sources[e] !== targets[e]) totalWeight += weights[e];
  return { nodes: rows.order, edges: arcCount(rows) / 2, totalWeight, components: connectedComponents(rows).count };
}

/** The nodes that `keep` marks, and the edges between them. */
export function subnetwork(whole: Network, keep: Uint8Array): Subnetwork {
  const nodes = positionsWhere(whole.order, (v) => keep[v] === 1);
  const edges = positionsWhere(whole.size, (e) => (keep[whole.sources[e]] & keep[whole.targets[e]]) === 1);
  if (nodes.length === whole.order) return { network: whole, nodes, edges };

  const renamed = int32s(whole.order);
  for (let v = 0; v < nodes.length; v++) renamed[nodes[v]] = v;
  const sources = new Int32Array(edges.length);
  const targets = new Int32Array(edges.length);
  const weights = new Float64Array(edges.length);
  for (let e = 0; e < edges.length; e++) {
    sources[e] = renamed[whole.sources[edges[e]]];
    targets[e] = renamed[whole.targets[edges[e]]];
    weights[e] = whole.weights[edges[e]];
  }
  const flags = whole.undirected;
  const undirected = flags && new Uint8Array(edges.length).map((_, e) => flags[edges[e]]);
  return { network: new Network({ order: nodes.length, sources, targets, weights }, undirected), nodes, edges };
}

function positionsWhere(length: number, holds: (position: number) => boolean): Int32Array {
  const positions = new Int32Array(length);
  let count = 0;
  for (let i = 0; i < length; i++) if (holds(i)) positions[count++] = i;
  return count === length ? positions : positions.slice(0, count);
}

function coreOf({ order, offsets, heads }: Rows, k: number): Uint8Array {
  const keep = uint8s(order).fill(1);
  const neighbours = int32s(order);
  const removed = int32s(order);
  let count = 0;
  for (let v = 0; v < order; v++) {
    neighbours[v] = offsets[v + 1] - offsets[v];
    if (neighbours[v] < k) removed[count++] = v;
  }
  for (let i = 0; i < count; i++) {
    const u = removed[i];
    keep[u] = 0;
    for (let a = offsets[u]; a < offsets[u + 1]; a++) if (neighbours[heads[a]]-- === k) removed[count++] = heads[a];
  }
  return keep;
}

function keepLargestComponent(rows: Rows, keep: Uint8Array): void {
  const { labels, count } = connectedComponents(rows, keep);
  const sizes = int32s(count);
  for (let v = 0; v < rows.order; v++) if (keep[v]) sizes[labels[v]]++;
  const largest = sizes.reduce((best, size, label) => (size > sizes[best] ? label : best), 0);
  for (let v = 0; v < rows.order; v++) if (labels[v] !== largest) keep[v] = 0;
}
