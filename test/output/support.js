import { preferential } from '../../bench/families.js';
import { cutOf } from '../../src/core/graph/cut.js';
import { listed } from '../../src/core/graph/listed-cut.js';
import { fromEdges } from '../../src/core/index.js';
import { cutCases } from '../../src/questions/support/shapes.js';

export const HOSTILE = '</script><b>';

const names = {
  get: (v) => (v === 3 ? HOSTILE : `n${v}`),
  label: (v) => (v === 4 ? 'Zürich & <!--\u0007' : undefined),
};

export const ASKED = { title: `${HOSTILE}.csv`, notes: [] };

export const subjectOf = (edges, more) => ({
  network: fromEdges(edges),
  names,
  totalWeight: edges.order,
  units: {},
  reading: {},
  ...more,
});

/** Two groups of `first` and `second` nodes, joined by an edge of weight 0.5 at node 3 and one of 1 at node 4. */
export function twoGroups(first, second) {
  const [a, b] = [preferential(first, 3, 1), preferential(second, 3, 2)];
  const shifted = (nodes) => Array.from(nodes, (v) => v + first);
  return subjectOf({
    order: first + second,
    sources: [3, 4, ...a.sources, ...shifted(b.sources)],
    targets: [first + 5, first + 9, ...a.targets, ...shifted(b.targets)],
    weights: [0.5, 1, ...a.weights, ...b.weights],
  });
}

/** The subject with an answer that has these lists. */
export const withLists = (subject, ...lists) => ({
  ...subject,
  answer: { title: '', findings: ['Found.'], figures: [], lists },
});

/** The subject with the cuts that take off the nodes that each test accepts. */
export function withCuts(subject, ...tests) {
  const { network } = subject;
  const cuts = tests.map((isOff) =>
    listed(
      cutOf(
        network,
        new Uint8Array(network.order).map((_, v) => (isOff(v) ? 0 : 1)),
      ),
    ),
  );
  return withLists(
    subject,
    cutCases(subject, 'edges', () => cuts, { title: 'Cuts', rule: '', total: cuts.length }),
  );
}
