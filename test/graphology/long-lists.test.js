// Lists of weak points too long to hold every side.
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import * as worker from '../../dist/worker.js';
import { fromEdges, weakPoints } from '../../src/core/index.js';
import * as main from '../../src/graphology/index.js';
import { graphOf } from './support.js';

/** A hub with `count` tails of two nodes, whose outer edges are too heavy to fail. */
const tails = (count) =>
  graphOf(
    Array.from({ length: count }, (_, i) => [
      ['hub', `a${i}`, 1],
      [`a${i}`, `b${i}`, 5],
    ]).flat(),
  );

const ALL = { limit: 1, top: Infinity };
const isLazy = (owner, key) => 'get' in Object.getOwnPropertyDescriptor(owner, key);

describe.each([
  ['main', main],
  ['worker', worker],
])('in the %s entry', (_, entry) => {
  const graph = tails(1200);
  const others = (...taken) => graph.nodes().filter((node) => !taken.includes(node));

  test('a long list of weak points has the documented fields', async () => {
    const cuts = await entry.weakPoints(graph, ALL);
    expect(cuts).toHaveLength(1200);
    for (const cut of [cuts[0], cuts[700], cuts.at(-1)]) {
      expect(isLazy(cut.partition, 1)).toBe(true);
      const tail = graph.target(cut.edges[0]);
      const small = [tail, tail.replace('a', 'b')];
      const expected = { value: 1, cutOff: 2, edges: [cut.edges[0]], partition: [small, others(...small)] };
      for (const copy of [cut, structuredClone(cut), JSON.parse(JSON.stringify(cut))]) expect(copy).toEqual(expected);
      expect(cut.partition[1]).toBe(cut.partition[1]);
    }
    cuts[0].partition[1] = ['mine'];
    expect(cuts.filter(({ partition }) => partition[1].length === graph.order - 2)).toHaveLength(1199);
    expect(cuts[0].partition[1]).toEqual(['mine']);
  });

  test('so has one of weak nodes, which are on neither side', async () => {
    const cut = (await entry.weakNodes(graph, ALL)).find(({ nodes }) => nodes[0] === 'a7');
    expect(isLazy(cut.partition, 1)).toBe(true);
    expect(cut).toEqual({ value: 1, cutOff: 1, nodes: ['a7'], partition: [['b7'], others('a7', 'b7')] });
  });

  test('a short list is plain data', async () => {
    expect(isLazy((await entry.weakPoints(graph, { limit: 1 }))[0].partition, 1)).toBe(false);
  });
});

test('in core, the sides of a long list are made when they are read', () => {
  const order = 6000;
  const targets = Array.from({ length: order - 1 }, (_, v) => v + 1);
  const cuts = weakPoints(fromEdges({ order, sources: targets.map(() => 0), targets }), ALL);
  expect([cuts.length, isLazy(cuts[0], 'side')]).toEqual([order - 1, true]);
  const isRight = ({ side, edges }) => side.indexOf(0) === edges[0] + 1 && side.lastIndexOf(0) === edges[0] + 1;
  expect(cuts.every(isRight)).toBe(true);
});

test('every side of a long list can be read in a heap that could not hold them all', () => {
  const program = `
    const graph = new (require('graphology').UndirectedGraph)();
    for (let v = 1; v < 6000; v++) graph.mergeEdge(0, v);
    const cuts = require('./dist/index.cjs').weakPoints(graph, { limit: 1, top: Infinity });
    console.log(cuts.reduce((sum, { partition }) => sum + partition[1].length, 0));`;
  const printed = execFileSync(process.execPath, ['--max-old-space-size=128', '-e', program], { encoding: 'utf8' });
  expect(Number(printed)).toBe(5999 ** 2);
});
