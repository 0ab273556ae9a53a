// Outages, dismantling and the worst sets of nodes, in the shape of core-jobs.js.
import { readFileSync } from 'node:fs';
import { bestByDegree, neighboursOf, scoreOf } from './by-degree.js';
import { expect } from './checks.js';
import { core } from './on-network.js';

/** `file` may hold the node weights and supplies. The worst outages are checked by `impact`. */
const outages =
  (options) =>
  ([graph], file) => {
    const stakes = file && JSON.parse(readFileSync(file, 'utf8'));
    const network = core.fromEdges(graph);
    return {
      call: () => core.outages(network, { ...options, ...stakes }).outages,
      answer(list) {
        for (const { nodes, edges, lost } of list.slice(0, 3))
          expect(
            core.impact(network, { nodes, edges, ...stakes }).lost === lost,
            'an outage does not lose what it says',
          );
        // A peer's flows leave rounding errors.
        return [Math.round(1000 * list.reduce((sum, { lost }) => sum + lost, 0))];
      },
    };
  };

const mostOf = ({ order }) => Math.max(1, 0.01 * order);

export const jobs = {
  singles: outages({}),
  edgePairs: outages({ fail: 'edges', depth: 2 }),
  nodePairs: outages({ fail: 'nodes', depth: 2 }),
  fewEdgePairs: outages({ fail: 'edges', depth: 2, top: 20 }),
  dismantle([graph]) {
    const network = core.fromEdges(graph);
    return {
      call: () => core.dismantle(network).steps.map(({ node }) => node),
      answer: (nodes) => [nodes.length],
      details: (nodes) => scoreOf(neighboursOf(graph), nodes, mostOf(graph)),
    };
  },
  byDegree: ([graph]) => ({
    call: () => bestByDegree(neighboursOf(graph), mostOf(graph)),
    answer: ({ steps }) => [steps],
    details: (score) => score,
  }),
  worstNodes([graph], count) {
    const [network, limit] = [core.fromEdges(graph), Number(count)];
    const degrees = neighboursOf(graph).map(({ length }) => length);
    const hubs = [...degrees.keys()].sort((u, v) => degrees[v] - degrees[u]);
    const cutOffBy = (nodes) => core.impact(network, { nodes: nodes.slice(0, limit) }).cutOff;
    return {
      call: () => core.weakNodes(network, { rank: 'size', limit, top: 1 })[0],
      answer: ({ cutOff }) => [cutOff],
      details: ({ nodes }) => ({ own: cutOffBy(nodes), hubs: cutOffBy(hubs) }),
    };
  },
};
