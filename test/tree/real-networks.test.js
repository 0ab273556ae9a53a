import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { hasShared, sharedIndex, sharedPath } from '../support/shared.js';
import { componentLabels } from './reference.js';

// Required, because vitest would rewrite an imported module into much slower code.
const require = createRequire(import.meta.url);
const core = require('../../dist/core.js');
const { readNetwork } = require('../../dist/io.js');

/** Stoer-Wagner is quadratic, so larger clusters are left to minCut. */
const SMALL = 1000;

const read = async ({ file, args }, options) => {
  const weight = args.includes('--weight') ? args[args.indexOf('--weight') + 1] : undefined;
  return (await readNetwork(sharedPath('networks', file), { weight, ...options })).network;
};

/** Each cluster's own subgraph. */
function subgraphs({ order, sources, targets, weights }, clusters) {
  const [clusterOf, place] = [new Int32Array(order).fill(-1), new Int32Array(order)];
  for (const [cluster, nodes] of clusters.entries()) {
    for (const [i, v] of nodes.entries()) [clusterOf[v], place[v]] = [cluster, i];
  }
  const graphs = clusters.map(({ length }) => ({ order: length, sources: [], targets: [], weights: [] }));
  for (let e = 0; e < sources.length; e++) {
    const graph = graphs[clusterOf[sources[e]]];
    if (!graph || clusterOf[sources[e]] !== clusterOf[targets[e]]) continue;
    graph.sources.push(place[sources[e]]);
    graph.targets.push(place[targets[e]]);
    graph.weights.push(weights[e]);
  }
  return graphs;
}

describe.skipIf(!hasShared('networks'))('real networks', () => {
  const entries = sharedIndex('networks');

  test.each(entries.filter(({ structure }) => structure))(
    '$file has its bridges, classes and cut tree',
    async (entry) => {
      const network = await read(entry, {
        weight: undefined,
        unweighted: true,
        duplicates: 'max',
        largestComponent: true,
      });
      const classes = (k) => {
        const groups = core.edgeComponents(network, k).filter(({ length }) => length > 1);
        return { count: groups.length, largest: groups[0].length };
      };
      const bridges = core.bridges(network).length;
      const figures = { bridges, twoEdgeComponents: classes(2), threeEdgeComponents: classes(3) };
      const gomoryHuWeightSum = core.cutTree(network).edges.reduce((sum, { value }) => sum + value, 0);
      expect({ ...figures, gomoryHuWeightSum }).toMatchObject(entry.structure);
    },
  );

  test.each(entries)('$file splits into well-connected clusters, and its weak points come off', async (entry) => {
    const network = await read(entry);
    const { clusters, dropped } = core.splitClusters(network);
    const nodes = Int32Array.from([...clusters.flat(), ...dropped]).sort();
    expect(nodes.length === network.order && nodes.every((v, i) => v === i)).toBe(true);
    for (const graph of subgraphs(network, clusters)) {
      const [solve, options] = graph.order <= SMALL ? [core.stoerWagner, { queue: 'indexed' }] : [core.minCut];
      expect(solve(core.fromEdges(graph), options).value).toBeGreaterThan(Math.log10(graph.order));
    }

    const before = componentLabels(network);
    for (const { side, edges } of core.weakPoints(network, { top: 2 })) {
      const after = componentLabels(network, edges);
      const first = side.indexOf(0);
      expect(after.every((label, v) => (label === after[first]) === (side[v] === 0))).toBe(true);
      expect(new Set(after).size).toBe(new Set(before).size + 1);
    }
  });
});
