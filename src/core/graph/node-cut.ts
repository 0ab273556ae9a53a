import { uint8s } from '../support/memory.js';
import type { DirectedOptions } from '../support/options.js';
import type { Weights } from './edges.js';
import { checkedAmounts, type NodeAmounts } from './node-amounts.js';
import { MAX_BYTE } from './survey.js';

/**
 * Nodes whose removal leaves two sides that no edge joins. Where there are no such nodes, or none of finite cost,
 * `value` is `Infinity` and both arrays are empty.
 */
export interface NodeCut {
  /** The sum of the costs of `nodes`. */
  value: number;
  /** The nodes removed, ascending. */
  nodes: Int32Array;
  /** By node: 0 for the first side, 1 for the second, and 2 if it is removed. */
  side: Uint8Array;
}

export const REMOVED = 2;

export interface NodeCutOptions extends DirectedOptions {
  /** By node: what it takes to remove it, from 0 to `Infinity`. A missing cost is 1. */
  nodeCosts?: NodeAmounts | null | undefined;
}

export function noNodeCut(): NodeCut {
  return { value: Infinity, nodes: new Int32Array(), side: new Uint8Array() };
}

/** Swaps the sides in place if that makes side 0 the smaller. */
export function smallerSideFirst(cut: NodeCut): NodeCut {
  const { side, nodes } = cut;
  let first = 0;
  for (let v = 0; v < side.length; v++) if (side[v] === 0) first++;
  return 2 * first > side.length - nodes.length ? swapSides(cut) : cut;
}

export function swapSides(cut: NodeCut): NodeCut {
  const { side } = cut;
  for (let v = 0; v < side.length; v++) if (side[v] !== REMOVED) side[v] ^= 1;
  return cut;
}

/** A copy of the costs, in bytes if they fit. */
export function checkedCosts(order: number, { nodeCosts }: NodeCutOptions = {}): Weights {
  if (nodeCosts == null) return uint8s(order).fill(1);
  const costs = checkedAmounts(order, 'cost', nodeCosts);
  return costs.every((cost) => (cost & MAX_BYTE) === cost) ? Uint8Array.from(costs) : costs;
}
