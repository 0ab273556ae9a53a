import { connectedComponents } from '../graph/groups.js';
import { coreOf } from '../graph/k-core.js';
import { checkNetwork, type Network } from '../graph/network.js';
import type { Rows } from '../graph/rows.js';
import { type Subnetwork, subnetwork } from '../graph/subnetwork.js';
import { checkCount } from '../support/guards.js';
import { int32s } from '../support/memory.js';

export interface NarrowOptions {
  /** Keep the K-core: what remains when nodes with fewer than K distinct neighbours are removed again and again. */
  core?: number | undefined;
  /** Then keep the component with most nodes; of equals, the one with the lowest node. */
  largestComponent?: boolean | undefined;
}

/**
 * The part of a network where a minimum cut says more than "there is a leaf". O(n + m).
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If `core` is negative or not whole.
 * @example
 * const { network: core, nodes } = narrow(network, { core: 3, largestComponent: true });
 */
export function narrow(network: Network, { core = 0, largestComponent = false }: NarrowOptions = {}): Subnetwork {
  checkNetwork(network);
  checkCount('core', core);
  return subnetwork(network, nodesToKeep(network.rows, { core, largestComponent }));
}

/** By node: 1 if `narrow` keeps it. */
export function nodesToKeep(rows: Rows, { core = 0, largestComponent }: NarrowOptions): Uint8Array {
  const keep = coreOf(rows, core);
  if (largestComponent) keepLargestComponent(rows, keep);
  return keep;
}

function keepLargestComponent(rows: Rows, keep: Uint8Array): void {
  const { labels, count } = connectedComponents(rows, undefined, keep);
  const sizes = int32s(count);
  for (let v = 0; v < rows.order; v++) if (keep[v]) sizes[labels[v]]++;
  const largest = sizes.reduce((best, size, label) => (size > sizes[best] ? label : best), 0);
  for (let v = 0; v < rows.order; v++) if (labels[v] !== largest) keep[v] = 0;
}
