import { isWeight, nodeCostError, PREFIX, show } from '../support/guards.js';
import { float64s, uint8s } from '../support/memory.js';
import type { DirectedOptions } from '../support/options.js';
import type { Weights } from './edges.js';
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
  nodeCosts?: ArrayLike<number | null | undefined> | null;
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
  if (typeof nodeCosts !== 'object' || !Number.isInteger(nodeCosts.length)) {
    throw new TypeError(`${PREFIX}nodeCosts must be an array or a typed array, but is ${show(nodeCosts)}.`);
  }
  if (nodeCosts.length !== order) {
    throw new RangeError(
      `${PREFIX}nodeCosts must have an entry for each of ${order} nodes, but has ${nodeCosts.length}.`,
    );
  }
  const costs = float64s(order);
  for (let v = 0; v < order; v++) {
    const cost = nodeCosts[v] ?? 1;
    if (!isWeight(cost)) throw nodeCostError(String(v), cost);
    costs[v] = cost;
  }
  return costs.every((cost) => (cost & MAX_BYTE) === cost) ? Uint8Array.from(costs) : costs;
}
