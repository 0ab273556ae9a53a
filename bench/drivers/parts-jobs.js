// More than two parts, in the shape of core-jobs.js.
import { random, shuffled } from '../families.js';
import { expect } from './checks.js';
import { core } from './on-network.js';

function checkedCut({ order, sources, targets, weights }, { value, parts }) {
  const labels = new Int32Array(order).fill(-1);
  for (const [part, nodes] of parts.entries()) for (const v of nodes) labels[v] = part;
  const crossing = weights.reduce(
    (sum, weight, e) => sum + (labels[sources[e]] === labels[targets[e]] ? 0 : weight),
    0,
  );
  expect(!labels.includes(-1) && crossing === value, 'the parts do not cut what they say');
  return value;
}

/** Eight groups, each of the `size` free nodes nearest to a random one. */
function groupsIn({ order, rows: { offsets, heads } }, size) {
  const centres = shuffled(order, random(1)).subarray(0, 8);
  const taken = new Set(centres);
  return Array.from(centres, (centre) => {
    const group = [centre];
    for (const u of group)
      for (const v of heads.subarray(offsets[u], offsets[u + 1]))
        if (group.length < size && !taken.has(v) && taken.add(v)) group.push(v);
    return group;
  });
}

export const jobs = {
  partition([graph], k) {
    const network = core.fromEdges(graph);
    return {
      call: () => core.partition(network, Number(k)),
      answer(result) {
        const most = 1.03 * Math.ceil(graph.order / k);
        expect(
          result.parts.every(({ length }) => length <= most),
          'a part is too large',
        );
        return [checkedCut(graph, result)];
      },
      details: ({ value }) => ({ value }),
    };
  },
  multiwayCut([graph], size) {
    const network = core.fromEdges(graph);
    const groups = groupsIn(network, Number(size));
    return {
      call: () => core.multiwayCut(network, groups),
      answer: (result) => [checkedCut(graph, result)],
      details: ({ value, lowerBound }) => ({ value, lowerBound }),
    };
  },
  isolatingCuts([graph], size) {
    const network = core.fromEdges(graph);
    const groups = groupsIn(network, Number(size));
    return {
      call: () => groups.map((group, i) => core.minCutBetween(network, group, groups.toSpliced(i, 1).flat()).value),
      answer: (values) => values,
      // All but the heaviest together part the groups.
      details: (values) => ({ value: values.reduce((a, b) => a + b) - Math.max(...values) }),
    };
  },
};
