// Weak points and new links. `details` holds what the heuristics are judged by.
import { readFileSync } from 'node:fs';
import { checkedValue, expect } from './checks.js';
import { core, onNetwork } from './on-network.js';
import { optimalCover } from './optimal-cover.js';

/** Once each cut is seen to strand what it says. The first one is the answer. */
function weak(solve, failureOf) {
  return ([graph], options = '{}') => {
    const network = core.fromEdges(graph);
    return {
      call: () => solve(network, JSON.parse(options)),
      answer(cuts) {
        for (const cut of cuts.slice(0, 10)) {
          expect(
            core.impact(network, failureOf(cut, graph)).cutOff === cut.cutOff,
            'a cut does not strand what it says',
          );
        }
        return [cuts[0]?.value];
      },
      details: ([{ cutOff, value }]) => ({ cutOff, value }),
    };
  };
}

function checkReaches({ order, sources, targets }, links, k) {
  const ends = (old, end) => [...old, ...links.map((link) => link[end])];
  const built = core.fromEdges({ order, sources: ends(sources, 'source'), targets: ends(targets, 'target') });
  expect(core.minCut(built).value >= k, `the links do not reach ${k}`);
}

const placesIn = (file) => JSON.parse(readFileSync(file, 'utf8'));

export const jobs = {
  weakPoints: weak(core.weakPoints, (cut, graph) => {
    checkedValue(graph, cut);
    return { edges: cut.edges };
  }),
  weakNodes: weak(core.weakNodes, ({ nodes }) => ({ nodes })),
  impact: onNetwork(
    (network) => core.impact(network, { nodes: [0] }),
    ({ cutOff }) => [cutOff],
  ),
  fewest: onNetwork(
    (network, k) => {
      const { links } = core.reinforce(network, { k: Number(k) });
      return { links, k: Number(k), stats: { links: links.length } };
    },
    ({ links, k }, graph) => {
      checkReaches(graph, links, k);
      return [links.length];
    },
  ),
  budget: onNetwork(
    (network) => core.reinforce(network, { budget: 10 }),
    ({ before, after }) => [before.weight - after.weight],
  ),
  shortest([graph], file, k = 2) {
    const [network, places] = [core.fromEdges(graph), placesIn(file)];
    return {
      call: () => core.reinforce(network, { places, k: Number(k) }),
      answer({ links, cost }) {
        checkReaches(graph, links, Number(k));
        return [cost];
      },
      details: ({ cost, lowerBound }) => ({ cost, lowerBound }),
    };
  },
  async optimum([graph], file) {
    const highs = await (await import('highs')).default();
    const classes = core.edgeComponents(core.fromEdges(graph), 2);
    return {
      call: () => optimalCover(highs, graph, classes, placesIn(file)),
      answer: (cost) => [cost],
      details: (cost) => ({ cost }),
    };
  },
};
