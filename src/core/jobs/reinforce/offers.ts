/** Checks what may be built. */
import { checkNode, type Network } from '../../graph/network.js';
import { checkNumber, PREFIX, show } from '../../support/guards.js';
import type { Link, Places, ReinforceOptions } from './types.js';

/** The candidates as links. One that costs `Infinity` cannot be built. */
export function checkedCandidates(network: Network, candidates: NonNullable<ReinforceOptions['candidates']>): Link[] {
  const { sources, targets, costs } = candidates;
  checkLists('candidates', { sources, targets, ...(costs != null && { costs }) }, sources?.length);
  const links = Array.from(sources, (source, i) => ({ source, target: targets[i], cost: costs?.[i] ?? 1 }));
  for (const [i, { source, target, cost }] of links.entries()) {
    checkNode(network, source);
    checkNode(network, target);
    checkNumber(`the cost of candidate ${i}`, cost);
  }
  return links.filter(({ cost }) => cost < Infinity);
}

export function checkPlaces({ order }: Network, { x, y, geographic }: Places): void {
  checkLists('places', { x, y }, order);
  for (let v = 0; v < order; v++) {
    if (typeof x[v] !== 'number' || typeof y[v] !== 'number') {
      throw new TypeError(
        `${PREFIX}node ${v} has the place ${show(x[v])}, ${show(y[v])}; coordinates must be numbers, or NaN.`,
      );
    }
    if (geographic && Math.abs(y[v]) > 90) {
      throw new RangeError(`${PREFIX}the place ${x[v]}, ${y[v]} has a latitude beyond 90; longitude comes first.`);
    }
  }
}

function checkLists(owner: string, lists: Record<string, ArrayLike<unknown>>, length: number): void {
  for (const [name, list] of Object.entries(lists)) {
    if (typeof list !== 'object' || !Number.isInteger(list?.length)) {
      throw new TypeError(`${PREFIX}${owner}.${name} must be an array or a typed array, but is ${show(list)}.`);
    }
    if (list.length !== length)
      throw new RangeError(`${PREFIX}${owner}.${name} must have ${length} entries, but has ${list.length}.`);
  }
}
