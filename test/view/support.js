import { preferential } from '../../bench/families.js';
import { cutOf } from '../../src/core/graph/cut.js';
import { listed } from '../../src/core/graph/listed-cut.js';
import { fromEdges } from '../../src/core/index.js';
import { cutSection } from '../../src/view/shapes/cuts.js';

export const HOSTILE = '</script><b>';

const names = {
  get: (v) => (v === 3 ? HOSTILE : `n${v}`),
  label: (v) => (v === 4 ? 'Zürich & <!--\u0007' : undefined),
};

export const ASKED = { title: `${HOSTILE}.csv`, options: {}, notes: [] };

export const subjectOf = (edges, more) => ({ network: fromEdges(edges), names, units: {}, ...more });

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

/** The picture of the cuts that take off the nodes that each test accepts. */
export function pictureOf(subject, ...tests) {
  const { network } = subject;
  const cuts = tests.map((isOff) =>
    listed(
      cutOf(
        network,
        new Uint8Array(network.order).map((_, v) => (isOff(v) ? 0 : 1)),
      ),
    ),
  );
  return { sections: [cutSection(subject, 'edges', cuts, { name: 'Cuts', rule: '' })] };
}
