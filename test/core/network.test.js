import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { planted } from '../../bench/families.js';
import * as core from '../../src/core/index.js';
import { edgeList } from '../support/graphs.js';

const { fromEdges, minCut } = core;
const edge = { order: 2, sources: [0], targets: [1] };

const JOBS = {
  minCut: (jobs, network, options) => jobs.minCut(network, options),
  balanced: (jobs, network, options) => jobs.minCut(network, { ...options, balanced: true }),
  directed: (jobs, network, options) => jobs.minCut(network, { ...options, direction: 'respect' }),
  minCutBetween: (jobs, network, options) => jobs.minCutBetween(network, 0, network.order - 1, options),
  allMinCuts: (jobs, network, options) => jobs.allMinCuts(network, options).count,
  cutsUpTo: (jobs, network, options) => jobs.cutsUpTo(network, 5, options)[Symbol.iterator]().next().value,
  cutTree: (jobs, network, options) => jobs.cutTree(network, options).value(0, network.order - 1),
  edgeComponents: (jobs, network, options) => jobs.edgeComponents(network, 4, options).length,
  edgeSubgraphs: (jobs, network, options) => jobs.edgeSubgraphs(network, 4, options).length,
  weakPoints: (jobs, network, options) => jobs.weakPoints(network, { ...options, top: 1 })[0],
  splitClusters: (jobs, network, options) => jobs.splitClusters(network, { ...options, criterion: 3 }).clusters.length,
};

describe('fromEdges', () => {
  test.each([
    [null, TypeError, /expected \{ order, sources, targets \}, but got null/],
    [{ ...edge, order: '2' }, TypeError, /order must be a number/],
    [{ ...edge, order: 2.5 }, RangeError, /order must be a whole number/],
    [{ ...edge, order: 1e9 }, RangeError, /1000000000 nodes are more than the limit/],
    [{ ...edge, sources: { length: 2e9 } }, RangeError, /2000000000 edges are more than the limit/],
    [{ ...edge, sources: undefined }, TypeError, /sources must be an array/],
    [{ ...edge, targets: [] }, RangeError, /targets must have as many entries as sources \(1\), but has 0/],
    [{ ...edge, weights: [1, 2] }, RangeError, /weights must have as many entries/],
    [{ ...edge, targets: [2] }, RangeError, /edge 0 ends at 2, but the nodes are 0 to 1/],
    [{ ...edge, targets: [0.5] }, RangeError, /edge 0 ends at 0.5/],
    [{ ...edge, sources: ['0'] }, RangeError, /edge 0 ends at "0"/],
    [{ ...edge, weights: [-1] }, RangeError, /edge 0 has the negative weight -1/],
    [{ ...edge, weights: [Number.NaN] }, RangeError, /edge 0 has the weight NaN/],
    [{ ...edge, weights: ['5'] }, TypeError, /edge 0 has the weight "5", which is not a number/],
  ])('refuses %j', (edges, kind, message) => {
    expect(() => fromEdges(edges)).toThrow(kind);
    expect(() => fromEdges(edges)).toThrow(message);
  });

  test('gives a missing weight the value 1, and keeps a copy of its own', () => {
    const edges = { order: 2, sources: [0, 0, 1], targets: [1, 1, 0], weights: [null, undefined, 4] };
    const network = fromEdges(edges);
    edges.weights[2] = 9;
    expect(minCut(network).value).toBe(6);
  });

  test('keeps whole weights exact up to 2^53', () => {
    const triangle = (last) =>
      edgeList(3, [
        [0, 1, 2 ** 51],
        [1, 2, 2 ** 51 + 1],
        [2, 0, last],
      ]);
    expect(minCut(fromEdges(triangle(2 ** 51 + 2))).value).toBe(2 ** 52 + 1);
    expect(minCut(fromEdges(triangle(2 ** 51 - 1))).value).toBe(2 ** 52 - 1);
  });
});

describe.each(Object.entries(JOBS))('%s', (_, job) => {
  test('leaves its network as it was, gives the same answer again, and reports rising progress', () => {
    const network = fromEdges(planted(400, 3, 3, 1));
    const before = structuredClone(network);
    const reports = [];
    expect(job(core, network, { onProgress: (report) => reports.push(report) })).toEqual(job(core, network));
    expect({ ...network }).toEqual(before);
    expect(reports.length).toBeGreaterThan(0);
    for (const [i, { done, total }] of reports.entries()) {
      expect(done).toBeGreaterThanOrEqual(reports[i - 1]?.done ?? 0);
      expect(done).toBeLessThanOrEqual(total);
    }
  });

  test('refuses what fromEdges did not make', () => {
    expect(() => job(core, edge)).toThrow(/expected a network made by fromEdges/);
  });
});

test.each([0, 1])('a graph of %i nodes has no cut', (order) => {
  expect(() => minCut(fromEdges(edgeList(order, [])))).toThrow(/fewer than two nodes/);
});

describe('nothing recurses on the size of the graph', () => {
  // Required, because vitest would rewrite an imported module into much slower code.
  const built = createRequire(import.meta.url)('../../dist/core.js');
  const path = (order) => {
    const sources = new Int32Array(order - 1).map((_, v) => v);
    const weights = sources.map((v) => (v === order >> 1 ? 2 : 3));
    return built.fromEdges({ order, sources, targets: sources.map((v) => v + 1), weights });
  };

  test('minCut and bridges take a path of two million nodes', () => {
    const network = path(2_000_000);
    expect(built.minCut(network)).toMatchObject({ value: 2, edges: Int32Array.of(1_000_000) });
    expect(built.bridges(network).length).toBe(1_999_999);
  });

  test('every job takes a long path', () => {
    const network = path(100_000);
    const answers = Object.entries(JOBS).map(([name, job]) => [name, job(built, network)]);
    expect(Object.fromEntries(answers.map(([name, answer]) => [name, answer.value ?? answer]))).toEqual({
      minCut: 2,
      balanced: 2,
      directed: 0,
      minCutBetween: 2,
      allMinCuts: 1,
      cutsUpTo: 2,
      cutTree: 2,
      edgeComponents: 100_000,
      edgeSubgraphs: 100_000,
      weakPoints: 2,
      splitClusters: 0,
    });
  });
});

test('parallel edges whose weights each fit a byte may sum to more', () => {
  const sources = [0, 0, 1, 0, 1, 1];
  const targets = [1, 1, 0, 1, 2, 2];
  const { rows } = fromEdges({ order: 3, sources, targets, weights: [200, 200, 255, 113, 250, 5] });
  expect([...rows.weights.subarray(0, 4)]).toEqual([768, 768, 255, 255]);
  expect([...rows.degrees]).toEqual([768, 1023, 255]);
});
