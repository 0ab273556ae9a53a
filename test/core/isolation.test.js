// No memory is shared between networks, or between a job and its result; and every job can be abandoned.
import { describe, expect, test } from 'vitest';
import { grid, reweighed } from '../../bench/families.js';
import { core } from '../support/built.js';

const square = () => core.fromEdges({ order: 4, sources: [0, 1, 2, 3], targets: [1, 2, 3, 0], weights: [1, 2, 3, 4] });

/** The buffers of the typed arrays that a value holds, and the bytes that those arrays use. */
function memoryOf(value, found = { buffers: new Set(), arrays: new Set() }) {
  if (ArrayBuffer.isView(value)) {
    found.buffers.add(value.buffer);
    found.arrays.add(value);
  } else if (typeof value === 'object' && value !== null) {
    for (const field of Object.values(value)) memoryOf(field, found);
  }
  return found;
}

const bytesOf = (items) => [...items].reduce((sum, { byteLength }) => sum + byteLength, 0);

test('a clone of a small network is small, and works', () => {
  const clone = structuredClone(square());
  expect(bytesOf(memoryOf(clone).buffers)).toBeLessThan(512);
  expect(core.minCut(clone).value).toBe(3);
});

test('the weights of a large network are there for its owner and in its clone', () => {
  const graph = reweighed(grid(40, 40), 1, 9, 1);
  const network = core.fromEdges(graph);
  expect(structuredClone(network).weights).toEqual(graph.weights);
  expect(network.weights).toBe(network.weights);
});

test('parallel edges whose sum needs more than a byte are summed in full', () => {
  const network = core.fromEdges({ order: 3, sources: [0, 0, 1], targets: [1, 1, 2], weights: [200, 100, 250] });
  for (const direction of ['ignore', 'respect'])
    expect(core.minCutBetween(network, 0, 2, { direction }).value).toBe(250);
});

test('giving one network away leaves the others whole', () => {
  const [before, given, after] = [square(), square(), square()];
  structuredClone(given, { transfer: [...memoryOf(given).buffers] });
  for (const network of [before, after, square()]) expect(core.minCut(network).value).toBe(3);
});

const JOBS = {
  minCut: (network, options) => core.minCut(network, options),
  balanced: (network, options) => core.minCut(network, { ...options, balanced: true }),
  directed: (network, options) => core.minCut(network, { ...options, direction: 'respect' }),
  minCutBetween: (network, options) => core.minCutBetween(network, 0, network.order - 1, options),
  stoerWagner: core.stoerWagner,
  stoerWagnerMatrix: core.stoerWagnerMatrix,
  allMinCuts: core.allMinCuts,
  cutsUpTo: (network, options) => core.cutsUpTo(network, Infinity, options)[Symbol.iterator]().next().value,
  cutTree: (network, options) => core.cutTree(network, options).cut(0, 1),
  edgeComponents: (network, options) => core.edgeComponents(network, 4, options),
  edgeSubgraphs: (network, options) => core.edgeSubgraphs(network, 4, options),
  weakPoints: core.weakPoints,
  splitClusters: (network, options) => core.splitClusters(network, { ...options, criterion: 3 }),
};

describe.each(Object.entries(JOBS))('%s', (_, job) => {
  test('returns arrays that fill their buffers', () => {
    const { buffers, arrays } = memoryOf(job(square()));
    expect(bytesOf(buffers)).toBe(bytesOf(arrays));
  });

  test('is abandoned by an error from onProgress, and leaves the network fit for another job', () => {
    const network = square();
    const onProgress = () => {
      throw new Error('enough');
    };
    expect(() => job(network, { onProgress })).toThrow('enough');
    expect(job(network)).toEqual(job(square()));
  });
});

describe('reports keep coming', () => {
  function reportsOf(run) {
    const reports = [];
    run({ onProgress: (report) => reports.push(report) });
    return reports;
  }

  test('during one long flow', () => {
    const network = core.fromEdges(reweighed(grid(100, 100), 1, 100, 1));
    const face = (column) => Array.from({ length: 100 }, (_, row) => 100 * row + column);
    const reports = reportsOf((options) => core.minCutBetween(network, face(0), face(99), options));
    expect(reports.filter(({ done, total }) => done < total).length).toBeGreaterThan(2);
  });

  test('after the first of many cuts', () => {
    const network = core.fromEdges(grid(30, 30));
    const reports = reportsOf((options) => [...core.cutsUpTo(network, 4, options)]);
    expect(reports.filter(({ done, total }) => done === total).length).toBeGreaterThan(2);
  });
});
