import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { cutTree, edgeComponents, edgeSubgraphs, fromEdges, minCut } from '../../src/core/index.js';
import { casesFor } from '../support/cases.js';
import { edgeList, pick } from '../support/graphs.js';
import { everyCut } from '../support/oracle.js';
import { nodesOf, pairValues, sortedGroups, splitRepeatedly } from './reference.js';
import { mediumGraphs, tinyKinds } from './shapes.js';

const jobs = { edgeComponents, edgeSubgraphs };

function classes(graph, areJoined) {
  const rows = nodesOf(graph).map((u) => nodesOf(graph).filter((v) => u === v || areJoined(u, v)));
  return sortedGroups(rows.filter((row, u) => row[0] === u));
}

test.each(tinyKinds)('groups agree with brute force, also where k ties with a cut: %s', (_, graphs) => {
  for (const { graph, rng, seed } of graphs(100)) {
    const network = fromEdges(graph);
    const values = pairValues(graph);
    const tie = values[0][1 + pick(rng, graph.order - 1)];
    for (const k of [tie, tie * 0.7, tie * 1.3, Infinity]) {
      const holds = (value) => value >= k / (1 + 1e-9);
      const lightSide = (part) => everyCut(part).find(({ value }) => !holds(value))?.side;
      const message = `seed ${seed}, k ${k}`;
      assert.deepEqual(
        edgeComponents(network, k),
        classes(graph, (u, v) => holds(values[u][v])),
        message,
      );
      assert.deepEqual(edgeSubgraphs(network, k), splitRepeatedly(graph, lightSide), message);
    }
  }
});

test('larger graphs agree with the whole cut tree, and with cutting one minimum at a time', () => {
  for (const { graph, name } of mediumGraphs(2)) {
    const network = fromEdges(graph);
    const tree = cutTree(network);
    for (const k of [2, 3, 4, 5, 9, 30]) {
      const lightSide = (part) => {
        const { value, side } = minCut(fromEdges(part));
        return value < k && side;
      };
      assert.deepEqual(
        edgeComponents(network, k),
        classes(graph, (u, v) => tree.value(u, v) >= k),
        `${name}, k ${k}`,
      );
      assert.deepEqual(edgeSubgraphs(network, k), splitRepeatedly(graph, lightSide), `${name}, k ${k}`);
    }
  }
});

test.each(Object.keys(jobs).flatMap(casesFor))('$id', ({ job, graph, nodes, args, expect: { groups } }) => {
  const found = jobs[job](fromEdges(graph), args.k).map((group) => group.map((v) => nodes[v]));
  expect(found.sort()).toEqual(groups);
});

test.each(Object.entries(jobs))('%s takes a tolerance and tiny networks, and checks k', (_, job) => {
  const network = fromEdges(
    edgeList(2, [
      [0, 1, 0.7],
      [0, 1, 0.1],
    ]),
  );
  expect(job(network, 0.8)).toEqual([[0, 1]]);
  expect(job(network, 0.8, { tolerance: 0 })).toEqual([[0], [1]]);
  expect(job(fromEdges(edgeList(1, [])), 2)).toEqual([[0]]);
  expect(job(fromEdges(edgeList(0, [])), 2)).toEqual([]);
  expect(() => job(network, -1)).toThrow(/k must be a number of at least 0/);
  expect(() => job(network)).toThrow(TypeError);
});
