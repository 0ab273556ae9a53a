import { type Path, shortestRoutes } from '../engines/routes/routes.js';
import { checkedEnds, type Nodes } from '../graph/ends.js';
import type { Network } from '../graph/network.js';
import { reweighed, unweighted } from '../graph/reweigh.js';
import { contextOf } from '../support/context.js';
import { checkChoice, checkCount, checkEntries, isWeight, lengthError } from '../support/guards.js';
import { type DirectedOptions, respectsDirection } from '../support/options.js';

export interface DisjointPathOptions extends DirectedOptions {
  /** What no two paths may share: `'edges'`, the default, or `'nodes'`. They may always share their ends. */
  disjoint?: 'edges' | 'nodes' | undefined;
  /** How many paths are wanted; by default, as many as there can be. If fewer exist, the result is shorter. */
  count?: number | undefined;
  /** By edge; 1 for each by default. An edge of infinite length is never used. */
  edgeLengths?: ArrayLike<number> | null | undefined;
}

const PERCENT = 100;

/**
 * `count` disjoint paths from `sources` to `targets`, or as many as there can be, and of such sets one with the least
 * total length. The paths are simple, and come shortest first. Weights play no part, and parallel edges are separate.
 * It takes at most a shortest-path search and a flow for each length of augmenting path.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, or a length is no number.
 * @throws {RangeError} If an end is empty or holds an unknown node, a node is in both, a length is negative,
 *   `count` is below 1, or `disjoint` is unknown.
 * @example
 * const [working, backup] = disjointPaths(network, 0, 5, { count: 2, edgeLengths: kilometres });
 */
export function disjointPaths(
  network: Network,
  sources: Nodes,
  targets: Nodes,
  options: DisjointPathOptions = {},
): Path[] {
  const ends = checkedEnds(network, sources, targets);
  const { disjoint = 'edges', count = Infinity, edgeLengths, onProgress } = options;
  checkChoice('disjoint', disjoint, ['edges', 'nodes']);
  checkCount('count', count, 1);
  const lengths = edgeLengths == null ? undefined : checkedLengths(network, edgeLengths);
  const rules = { disjoint, isDirected: respectsDirection(options), most: count, lengths };
  const usable = lengths?.includes(Infinity)
    ? reweighed(
        network,
        Uint8Array.from(lengths, (length) => Number(length < Infinity)),
      )
    : unweighted(network);
  const context = contextOf({ exact: true }, { onProgress }, PERCENT);
  context.meter.stage(PERCENT);
  const paths = shortestRoutes(usable, ends, rules, context);
  context.meter.finish();
  return paths;
}

function checkedLengths({ size }: Network, given: ArrayLike<number>): Float64Array {
  checkEntries('edgeLengths', given, size, 'edges');
  for (let e = 0; e < size; e++) if (!isWeight(given[e])) throw lengthError(String(e), given[e]);
  return Float64Array.from(given);
}
