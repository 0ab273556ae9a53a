// Graphs too large for brute force, against igraph and NetworkX.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { test } from 'vitest';
import { random } from '../../bench/families.js';
import { shaped, shapes } from '../../bench/shapes.js';
import { pythonWith } from '../io/python.js';
import { core, watched } from '../support/built.js';
import { assertNodeCut } from './brute-force.js';
import { overlapping, randomEnds } from './graphs.js';

const python = pythonWith('igraph, networkx');
const SCRIPT = fileURLToPath(new URL('peers.py', import.meta.url));

function* graphs() {
  for (const shape of Object.keys(shapes)) yield [shape, shaped(shape, 42, 'int', 1, true)];
  for (let seed = 1; seed <= 6; seed++) yield [`seed ${seed}`, overlapping(random(seed), 42, 3 + (seed % 3))];
}

const sorted = (sets) => Array.from(sets, (nodes) => [...nodes].join()).sort();

test.skipIf(!python)('every job agrees with them', { timeout: 60_000 }, () => {
  const cases = Array.from(graphs(), ([message, { order, sources, targets, weights }]) => {
    const ends = randomEnds(random(order), order).map(([node]) => node);
    return {
      message,
      order,
      sources: [...sources],
      targets: [...targets],
      weights: [...weights],
      ends,
      levels: [4],
    };
  });
  const answers = JSON.parse(execFileSync(python, [SCRIPT], { input: JSON.stringify(cases) }));
  for (const [i, graph] of cases.entries()) {
    const [{ message, ends, levels }, answer] = [graph, answers[i]];
    const network = core.fromEdges(graph);
    assertNodeCut(graph, core.minNodeCut(network, watched()), answer.value, { message });
    const directed = core.minNodeCut(network, watched({ direction: 'respect' }));
    assertNodeCut(graph, directed, answer.directedValue, { message, directed: true });
    const between = answer.between < 0 ? Infinity : answer.between;
    assertNodeCut(graph, core.minNodeCutBetween(network, ...ends, watched()), between, { message });
    if (between < Infinity) assert.equal(core.disjointPaths(network, ...ends, { disjoint: 'nodes' }).length, between);
    const cuts = Array.from(core.allMinNodeCuts(network, watched()), ({ nodes }) => nodes);
    if (answer.cuts) assert.deepEqual(sorted(cuts), sorted(answer.cuts), message);
    assert.deepEqual([...core.articulationPoints(network)], answer.points, message);
    assert.deepEqual(sorted(core.nodeComponents(network, 2)), sorted(answer.blocks), message);
    for (const [level, k] of levels.entries()) {
      assert.deepEqual(sorted(core.nodeComponents(network, k, watched())), sorted(answer.components[level]), message);
    }
    assert.equal(core.maxFlow(network, ...ends, watched()).value, answer.flow, message);
  }
});
