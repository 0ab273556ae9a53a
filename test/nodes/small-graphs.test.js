import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { kinds } from '../../bench/shapes.js';
import { core, watched } from '../support/built.js';
import {
  assertNodeCut,
  cheapest,
  componentsByBruteForce,
  everyNodeCut,
  everyNodeCutBetween,
  maskOf,
  nodesOf,
  reach,
  successorsOf,
} from './brute-force.js';
import { nodeGraphs, randomEnds } from './graphs.js';

const networkOf = (graph) => core.fromEdges(graph, { undirected: graph.undirected });
const count = (side, which) => side.filter((entry) => entry === which).length;

describe.each(['ignore', 'respect'])('with direction: %s, and every kind of cost', (direction) => {
  const directed = direction === 'respect';
  function* costings(rng, order, message) {
    for (const [kind, draw] of Object.entries(kinds)) {
      const costs = kind === 'unit' ? undefined : Array.from({ length: order }, () => draw(rng));
      yield [watched({ direction, nodeCosts: costs }), { directed, costs, message: `${message}, ${kind}` }];
    }
  }

  test('minNodeCut equals brute force', () => {
    let hidden = 0;
    for (const { rng, graph, message } of nodeGraphs(400)) {
      const cuts = everyNodeCut(graph, directed);
      for (const [options, checks] of costings(rng, graph.order, message)) {
        const cut = core.minNodeCut(networkOf(graph), options);
        assertNodeCut(graph, cut, cheapest(cuts, checks.costs), checks);
        assert.ok(directed || count(cut.side, 0) <= count(cut.side, 1), message);
        if (cut.nodes.length > 1 && Math.min(count(cut.side, 0), count(cut.side, 1)) > 1) hidden++;
      }
    }
    assert.ok(hidden > 50, `only ${hidden} cuts needed a flow to be found`);
  });

  test('minNodeCutBetween equals brute force', () => {
    for (const { rng, graph, message } of nodeGraphs(400)) {
      const ends = randomEnds(rng, graph.order);
      const cuts = everyNodeCutBetween(graph, ...ends, directed);
      for (const [options, checks] of costings(rng, graph.order, message)) {
        const cut = core.minNodeCutBetween(networkOf(graph), ...ends, options);
        assertNodeCut(graph, cut, cheapest(cuts, checks.costs), checks);
        if (cut.value < Infinity)
          assert.ok(
            ends.every((end, i) => end.every((v) => cut.side[v] === i)),
            message,
          );
      }
    }
  });
});

test('minNodeCutBetween names the nodes that its cut leaves with neither end', () => {
  // Node 1 holds on the target 2, whose neighbour is 3, and also node 4. Node 5 was apart before.
  const network = core.fromEdges({ order: 6, sources: [0, 1, 2, 1], targets: [1, 2, 3, 4] });
  const { nodes, apart } = core.minNodeCutBetween(network, 0, 2);
  assert.deepEqual([[...nodes], [...apart]], [[1], [4, 5]]);
});

test('allMinNodeCuts lists the sets that brute force finds, each once', () => {
  for (const { graph, message } of nodeGraphs(800, 10)) {
    const cuts = everyNodeCut(graph);
    const size = cheapest(cuts);
    const found = [...core.allMinNodeCuts(networkOf(graph), watched())];
    for (const cut of found) assertNodeCut(graph, cut, size, { message });
    assert.deepEqual(
      found.map(({ nodes }) => maskOf(nodes)).sort((a, b) => a - b),
      cuts.filter((cut) => nodesOf(cut).length === size),
      message,
    );
  }
});

test('articulationPoints are the nodes that part two of their neighbours', () => {
  for (const { graph, message } of nodeGraphs(800, 12)) {
    const successors = successorsOf(graph);
    const parts = (v) => {
      const neighbours = successors[v] & ~(1 << v);
      return (reach(successors, neighbours & -neighbours, ~(1 << v)) & neighbours) !== neighbours;
    };
    assert.deepEqual([...core.articulationPoints(networkOf(graph))], [...successors.keys()].filter(parts), message);
  }
});

test('nodeComponents equals brute force, for each k', () => {
  const spelled = (group) => `${99 - group.length} ${group.map((v) => v.toString(36))}`;
  for (const { graph, message } of nodeGraphs(240, 10)) {
    for (let k = 1; k <= 5; k++) {
      const found = core.nodeComponents(networkOf(graph), k, watched());
      assert.deepEqual(found.map(spelled), componentsByBruteForce(graph, k).map(spelled).sort(), `${message}, k ${k}`);
    }
  }
});
