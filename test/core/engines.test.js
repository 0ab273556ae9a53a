import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lightestCut } from '../../src/core/engines/min-cut/lightest-cut.js';
import { cutOf, smallerFirst } from '../../src/core/graph/cut.js';
import { fromEdges, minCut, stoerWagner, stoerWagnerMatrix } from '../../src/core/index.js';
import { contextOf } from '../../src/core/support/context.js';
import { casesFor } from '../support/cases.js';
import { edgeList, smallGraphs, weightKinds } from '../support/graphs.js';
import { assertCut, everyCut, lightest } from '../support/oracle.js';
import { sharedIndex, sharedPath } from '../support/shared.js';

const withFlowBudget = (flowShare) => (network) =>
  cutOf(network, smallerFirst(lightestCut(network.rows, contextOf(network), { flowShare }).side));

const engines = Object.entries({
  minCut,
  'minCut without flows': withFlowBudget(0),
  'minCut with flows that run out': withFlowBudget(0.1),
  'stoerWagner, lazy': stoerWagner,
  'stoerWagner, indexed': (network) => stoerWagner(network, { queue: 'indexed' }),
  'stoerWagner, hollow': (network) => stoerWagner(network, { queue: 'hollow' }),
  stoerWagnerMatrix,
});

test.each(Object.keys(weightKinds))('every engine agrees with brute force on %s weights', (kind) => {
  for (const { seed, graph } of smallGraphs(kind, 600)) {
    const expected = lightest(everyCut(graph));
    const network = fromEdges(graph);
    for (const [name, engine] of engines) {
      const cut = engine(network);
      assertCut(graph, cut, expected, { message: `${name}, seed ${seed}` });
      expect(cut.side.filter((side) => side === 0).length).toBeLessThanOrEqual(graph.order / 2);
    }
  }
});

describe.each(engines)('%s', (_, engine) => {
  const cases = casesFor('minCut').filter((entry) => entry.expect && !entry.args.direction);

  test.each(cases)('$id', ({ graph, nodes, expect: { value, sides } }) => {
    const cut = engine(fromEdges(graph));
    assertCut(graph, cut, value);
    expect(sides).toContainEqual(nodes.filter((_, v) => cut.side[v] !== cut.side[0]).sort());
  });

  const answers = sharedIndex('answers');

  test.skipIf(answers.length === 0)('gives the values that other libraries publish', () => {
    for (const { file, value } of answers) {
      const lines = readFileSync(sharedPath('answers', file), 'utf8').trim().split('\n');
      const rows = lines.map((line) => line.split(' '));
      const names = [...new Set(rows.flatMap((row) => row.slice(0, 2)))];
      const edges = rows.map(([source, target, weight]) => [names.indexOf(source), names.indexOf(target), +weight]);
      const graph = edgeList(names.length, edges);
      assertCut(graph, engine(fromEdges(graph)), value, { message: file });
    }
  });
});
