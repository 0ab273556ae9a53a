// Each job with filters against that job on a copy of what they accept. The jobs, their arguments and their options
// are taken from the package, so that none can be forgotten.
import { MultiGraph } from 'graphology';
import { describe, expect, test, vi } from 'vitest';
import { random } from '../../bench/families.js';
import * as workerEntry from '../../dist/worker.js';
import * as mainEntry from '../../src/graphology/index.js';
import { pick } from '../support/graphs.js';
import { twoGroups } from './support.js';

const { watchMinCut: _, ...main } = mainEntry;
const worker = { ...workerEntry };

const isShown = (_, { hidden }) => !hidden;
const FILTERS = { nodeFilter: isShown, edgeFilter: isShown };

/** By the name of an argument: a value. The nodes n0 to n3 and the edge e0 are never hidden. */
const ARGUMENTS = { sources: 'n0', targets: ['n1', 'n2'], k: 2, limit: 6, groups: ['n0', ['n1', 'n2'], 'n3'] };

/** Sets of options. A job is tried with each set that it has. */
const OPTIONS = [
  { sources: 'n0' },
  { nodes: 'n1', edges: 'e0' },
  { candidates: [{ source: 'n0', target: 'n3' }] },
  { clusters: 'team' },
  { clusters: (_, { team }) => team },
  ...Object.entries({
    getNodeCost: 'amount',
    getNodeWeight: 'amount',
    getNodeSupply: 'supply',
    getEdgeGroup: 'duct',
    getEdgeLength: 'length',
  }).flatMap(([option, name]) => [{ [option]: name }, { [option]: (_, attributes) => attributes[name] }]),
  { getNodePlace: ['amount', 'supply'] },
  { getNodePlace: (_, { amount, supply }) => [amount, supply] },
];

/** What is hidden has values that every job refuses, and may be directed. So has an edge at a hidden node. */
function partlyHidden(seed, isMixed) {
  const rng = random(seed);
  const graph = new MultiGraph();
  const amounts = (isOut, ...names) => Object.fromEntries(names.map((name) => [name, isOut ? -1 : 1 + pick(rng, 4)]));
  for (const key of ['a', 'n0', 'b', 'n1', 'c', 'd', 'n2', 'e', 'n3', 'f']) {
    const hidden = key.length === 1 && rng() < 0.5;
    graph.addNode(key, { hidden, team: hidden ? {} : pick(rng, 2), ...amounts(hidden, 'amount', 'supply') });
  }
  const nodes = graph.nodes();
  for (let e = 44; e >= 0; e--) {
    const ends = e < 3 ? [`n${e}`, `n${e + 1}`] : [0, 0].map(() => nodes[pick(rng, nodes.length)]);
    const hidden = e >= 3 && rng() < 0.2;
    const isOut = hidden || ends.some((end) => graph.getNodeAttribute(end, 'hidden'));
    const attributes = { hidden, duct: isOut ? {} : `d${pick(rng, 5)}`, ...amounts(isOut, 'weight', 'length') };
    const add = (isOut || isMixed) && rng() < 0.5 ? 'addDirectedEdgeWithKey' : 'addUndirectedEdgeWithKey';
    graph[add](`e${e}`, ...ends, attributes);
  }
  return graph;
}

function shownPart(graph) {
  const part = graph.copy();
  for (const edge of part.filterEdges((_, { hidden }) => hidden)) part.dropEdge(edge);
  for (const node of part.filterNodes((_, { hidden }) => hidden)) part.dropNode(node);
  return part;
}

/** A result as plain data. */
async function plain(promised) {
  const result = await promised;
  if (result.export) return result.export();
  if (Array.isArray(result)) return result;
  const items = [];
  if (result[Symbol.iterator] || result[Symbol.asyncIterator]) for await (const item of result) items.push(item);
  return { items, fields: Object.entries(result).filter(([, value]) => typeof value !== 'function') };
}

const attributesOf = (graph) =>
  Object.fromEntries([...graph.mapNodes((...node) => node), ...graph.mapEdges((key, of) => [`edge ${key}`, of])]);

describe.each(Object.keys(main))('%s', (name) => {
  const { args = [], options = [], hasDirection } = main[name].job ?? {};
  const values = args.map((arg) => ARGUMENTS[arg]);
  const sets = [{}, ...OPTIONS.filter((set) => Object.keys(set).every((option) => options.includes(option)))];
  if (hasDirection) sets.push({ direction: 'respect', sources: options.includes('sources') ? 'n0' : undefined });

  test('has a value here for each of its arguments and getters', () => {
    expect(args.filter((arg) => !(arg in ARGUMENTS))).toEqual([]);
    expect(options.filter((option) => /^get/.test(option) && !sets.some((set) => option in set))).toEqual([]);
  });

  test.each([
    ['main', main[name], 6],
    ['worker', worker[name], 1],
  ])('of the %s entry gives what it gives on the subgraph', async (_, job, seeds) => {
    for (const set of sets) {
      for (let seed = 1; seed <= seeds; seed++) {
        const graph = partlyHidden(seed, 'direction' in set);
        const part = shownPart(graph);
        const expected = await plain(main[name](part, ...values, set));
        expect(await plain(job(graph, ...values, { ...set, ...FILTERS })), `seed ${seed}`).toEqual(expected);
        if (!job.assign) continue;
        const before = attributesOf(graph);
        await job.assign(graph, ...values, { ...set, ...FILTERS });
        main[name].assign(part, ...values, set);
        const after = attributesOf(graph);
        expect(after).toEqual({ ...before, ...attributesOf(part) });
        for (const key in before) if (before[key].hidden) expect(after[key]).toBe(before[key]);
      }
    }
  });
});

const { impact, minCut, minCutBetween, splitClusters } = main;
const notA = (node) => node !== 'a';

test('a filter gets the arguments of graphology, once, and no edge of a rejected node', () => {
  const graph = twoGroups();
  const [nodeFilter, edgeFilter] = [vi.fn(notA), vi.fn(() => 1)];
  minCut(graph, { nodeFilter, edgeFilter });
  expect(nodeFilter.mock.calls).toEqual(graph.mapNodes((...node) => node));
  expect(edgeFilter.mock.calls).toEqual(graph.mapEdges((...edge) => edge).filter((edge) => !edge.includes('a')));
});

test('either filter works alone, and null is none', () => {
  expect(minCut(twoGroups(), { nodeFilter: (node) => node !== 'b', edgeFilter: null }).edges).toEqual(['e9']);
  expect(minCut(twoGroups(), { edgeFilter: (edge) => edge !== 'e9', nodeFilter: null }).edges).toEqual(['e10']);
});

test('a callback may run a job with other filters on the same graph', () => {
  const graph = twoGroups();
  for (let i = 0; i < 1500; i++) graph.addEdge('y', 'z', { weight: 0 });
  graph.addEdge('a', 'w', { weight: 1 });
  const getEdgeWeight = (edge, { weight }) => (edge === 'e0' ? minCut(graph, { nodeFilter: notA }).value : weight);
  expect(minCut(graph, { getEdgeWeight }).value).toBe(3);
});

test.each([
  [(graph) => minCutBetween(graph, 'a', 'z', { nodeFilter: notA }), 'the node "a" is left out by a filter'],
  [(graph) => minCutBetween(graph, 'z', ['b', 'a'], { nodeFilter: notA }), 'the node "a" is left out by a filter'],
  [(graph) => minCutBetween(graph, 'q', 'z', { nodeFilter: notA }), 'the node "q" is not in the graph'],
  [(graph) => splitClusters(graph, { clusters: [['a', 'b']], nodeFilter: notA }), 'the node "a" is left out'],
  [(graph) => impact(graph, { edges: 'e0', nodeFilter: notA }), 'the edge "e0" is left out by a filter'],
  [(graph) => minCut(graph, { nodeFilter: (node) => node === 'a' }), 'fewer than two nodes'],
  [(graph) => minCut(graph, { edgeFilter: 'hidden' }), 'edgeFilter must be a function, but is "hidden"'],
])('a slip is named (%#)', (call, message) => {
  expect(() => call(twoGroups())).toThrow(message);
});

describe('.assign', () => {
  test.each([
    ['side', { nodeFilter: (_, { side }) => side === 1 }],
    ['side', { edgeFilter: (_, __, ___, ____, _____, { side }) => side === 1 }],
    ['cut', { edgeFilter: (_, { cut }) => !cut }],
  ])('does not overwrite the %s that a filter reads', (name, filter) => {
    const graph = twoGroups();
    minCut.assign(graph);
    expect(() => minCut.assign(graph, filter)).toThrow(`would overwrite the attribute "${name}"`);
    expect(() => minCut.assign(graph, FILTERS)).not.toThrow();
  });

  test('minds a change in what the filters accept, and no change in what they reject', async () => {
    const graph = twoGroups();
    graph.setNodeAttribute('a', 'hidden', true);
    const first = worker.minCut.assign(graph, FILTERS);
    graph.dropEdge('e0');
    expect((await first).value).toBe(2);
    const second = worker.minCut.assign(graph, FILTERS);
    graph.setNodeAttribute('z', 'hidden', true);
    await expect(second).rejects.toMatchObject({ code: 'graph-changed' });
  });
});
