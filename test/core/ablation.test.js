import { expect, test } from 'vitest';
import * as families from '../../bench/families.js';
import { heavyLadder } from '../../bench/hard-families.js';
import { RULES } from '../../src/core/engines/min-cut/rules.js';
import { json, mincut, ring, scratch } from '../cli/command.js';
import { core } from '../support/built.js';
import { smallGraphs, weightKinds } from '../support/graphs.js';
import { assertCut, everyCut, lightest } from '../support/oracle.js';

const { fromEdges, minCut } = core;

test.each(Object.keys(weightKinds))('minCut stays exact without any set of rules, on %s weights', (kind) => {
  for (const { seed, rng, graph } of smallGraphs(kind, 400)) {
    const without = RULES.filter(() => rng() < 0.5);
    const message = `seed ${seed}, without ${without}`;
    assertCut(graph, minCut(fromEdges(graph), { without }), lightest(everyCut(graph)), { message });
  }
});

test.each(RULES)('%s merges nodes unless it is switched off', (rule) => {
  const graphs = [
    families.reweighed(families.nearestNeighbours(200, 6, 1), 1, 100, 1),
    families.nearestNeighbours(200, 8, 1),
    families.doubleCycle(200),
    families.bicycleWheel(200),
    heavyLadder(100),
  ];
  const merges = (without) =>
    graphs.reduce((sum, graph) => sum + minCut.detailed(fromEdges(graph), { without }).stats.contractions[rule], 0);
  const others = rule === 'flow' ? [] : ['flow'];
  expect(merges(others)).toBeGreaterThan(0);
  expect(merges([...others, rule])).toBe(0);
});

test('a wrong list of rules is refused', () => {
  const network = fromEdges(families.cycle(4));
  expect(() => minCut(network, { without: 'flow' })).toThrow(/without must be an array/);
  expect(() => minCut(network, { without: ['flows'] })).toThrow(/each of without must be .*phaseBound/);
  expect(() => minCut(network, { without: ['flow'], direction: 'respect' })).toThrow(/needs the rule flow/);
});

test('the command shows the counters, and switches rules off', async () => {
  const file = scratch()('ring.txt', ring(30));
  expect((await json(file)).stats).toBeUndefined();
  expect((await json(file, '--stats')).stats.contractions.halfDegree).toBeGreaterThan(20);
  const { value, stats } = await json(file, '--stats', '--without', 'halfDegree', '--without', 'flow');
  expect([value, stats.contractions.halfDegree, stats.flows.attempts]).toEqual([2, 0, 0]);
  expect((await mincut(file, '--stats', '--queue', 'hollow')).stdout).toMatch(/^phases +29$/m);
  expect((await mincut(file, '--without', 'luck')).stderr).toMatch(/Expected one of heavyEdge/);
  expect((await mincut(file, '--without', 'flow', '--algorithm', 'matrix')).stderr).toMatch(/needs the default engine/);
});
