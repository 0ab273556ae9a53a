import { preferential } from '../../bench/families.js';
import { cutOf } from '../../src/core/graph/cut.js';
import { fromEdges } from '../../src/core/index.js';

export const HOSTILE = '</script><b>';

export const names = {
  get: (v) => (v === 3 ? HOSTILE : `n${v}`),
  label: (v) => (v === 4 ? 'Zürich & <!--\u0007' : undefined),
};

/** Two groups of `first` and `second` nodes, joined by an edge of weight 0.5 at node 3 and one of 1 at node 4. */
export function twoGroups(first, second) {
  const [a, b] = [preferential(first, 3, 1), preferential(second, 3, 2)];
  const shifted = (nodes) => Array.from(nodes, (v) => v + first);
  return fromEdges({
    order: first + second,
    sources: [3, 4, ...a.sources, ...shifted(b.sources)],
    targets: [first + 5, first + 9, ...a.targets, ...shifted(b.targets)],
    weights: [0.5, 1, ...a.weights, ...b.weights],
  });
}

/** The cut whose side 0 is the nodes that `isFirst` accepts. */
export const cutWhere = (network, isFirst) =>
  cutOf(
    network,
    new Uint8Array(network.order).map((_, v) => (isFirst(v) ? 0 : 1)),
  );

/** The cut between the groups, and the one that takes off the last node. */
export function twoCuts(first, second) {
  const network = twoGroups(first, second);
  const cuts = [cutWhere(network, (v) => v < first), cutWhere(network, (v) => v === network.order - 1)];
  return { title: `${HOSTILE}.csv`, network, names, cuts };
}
