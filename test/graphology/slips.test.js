// A slip is an error that offers the near match, in every entry.
import { describe, expect, test } from 'vitest';
import * as worker from '../../dist/worker.js';
import * as core from '../../src/core/entry.js';
import * as inner from '../../src/core/index.js';
import * as main from '../../src/graphology/index.js';
import { graphOf, TWO_GROUPS_CUT, twoGroups } from './support.js';

const { impact, maxFlow, minCut, minCutBetween, minNodeCut, reinforce, splitClusters } = main;

const BETWEEN = ['minCutBetween', 'minNodeCutBetween', 'maxFlow', 'disjointPaths'];
const LIMITED = ['cutsUpTo', 'edgeComponents', 'edgeSubgraphs', 'nodeComponents', 'partition'];
const PATH = { order: 3, sources: [0, 1], targets: [1, 2] };

describe('an unknown option', () => {
  test.each([
    ['main', main, twoGroups(), ['a', 'z']],
    ['worker', worker, twoGroups(), ['a', 'z']],
    ['core', core, core.fromEdges(PATH), [0, 2]],
  ])('is refused by every form of every job in the %s entry', async (_, entry, graph, ends) => {
    for (const [name, job] of Object.entries(entry).filter(([name]) => name !== 'fromEdges')) {
      const args = BETWEEN.includes(name) ? ends : LIMITED.includes(name) ? [2] : name === 'multiwayCut' ? [ends] : [];
      for (const form of [job, ...Object.values(job)]) {
        await expect(async () => form(graph, ...args, { onProgres() {} })).rejects.toThrow(
          new TypeError(`graphology-mincut: ${name} has no option "onProgres". Did you mean "onProgress"?`),
        );
      }
    }
  });

  test('gets the near match, or else the list of options', () => {
    expect(() => minCut(twoGroups(), { weight: 'length' })).toThrow('Did you mean "getEdgeWeight"?');
    expect(() => main.narrow(twoGroups(), { kcore: 2 })).toThrow('Did you mean "core"?');
    expect(() => core.minCut(core.fromEdges(PATH), { even: true })).toThrow(/Its options are .*"balanced"/);
    expect(() => minCut(twoGroups(), { signal: AbortSignal.abort() })).toThrow('no option "signal"');
    expect(() => minCut(twoGroups(), { constructor: 1 })).toThrow('no option "constructor"');
  });

  test('is none if every job has it, .assign has it, or it is undefined', () => {
    const common = { direction: 'ignore', getEdgeWeight: 'weight', onProgress() {}, unset: undefined };
    expect(minCut(twoGroups(), { ...common, nodeSideAttribute: 'half' })).toEqual(TWO_GROUPS_CUT);
    expect(maxFlow.assign(twoGroups(), 'a', 'z', { ...common, edgeFlowAttribute: 'load' }).value).toBe(2);
    expect(main.narrow(twoGroups(), common).order).toBe(7);
  });
});

describe('the core entry', () => {
  test('has every job, with its name and forms', () => {
    const described = (entry) => Object.values(entry).map((job) => [job.name, Object.keys(job)]);
    expect(described(core).sort()).toEqual(described(inner).sort());
  });

  test('refuses options that are no object, but can be given to map', () => {
    const network = core.fromEdges(PATH);
    expect(() => core.weakPoints(network, 3)).toThrow('the options of weakPoints must be an object, but are 3');
    expect([network].map(core.summarize)).toEqual([inner.summarize(network)]);
  });

  test('refuses misspelt weights, and passes over other fields of an edge list', () => {
    expect(() => core.fromEdges({ ...PATH, weight: [4, 2] })).toThrow('Did you mean "weights"?');
    expect(() => core.fromEdges(PATH, { undirect: [1, 1] })).toThrow('Did you mean "undirected"?');
    expect(core.fromEdges({ ...PATH, name: 'path' }).size).toBe(2);
  });

  test('a node without a weight weighs 0', () => {
    expect(core.impact(core.fromEdges(PATH), { sources: 0, edges: [0], nodeWeights: [1, null, 5] }).cutOff).toBe(5);
  });
});

/** The path abc. Its second edge and its middle node lack attributes that the others have. */
function path() {
  const graph = graphOf([[...'ab'], [...'bc']]);
  graph.mergeEdgeAttributes('e0', { capacity: 5, lanes: 2 }).mergeEdgeAttributes('e1', { capacity: 7 });
  for (const node of 'ac') graph.mergeNodeAttributes(node, { people: 10, lon: 1, lat: 2 });
  return graph;
}

describe('the weights of edges', () => {
  test('an attribute that no edge has is refused, with the near match', () => {
    expect(() => minCut(path(), { getEdgeWeight: 'capcity' })).toThrow(
      'no edge has the attribute "capcity" that getEdgeWeight names. Did you mean "capacity"?',
    );
    for (const getEdgeWeight of ['weight', 'constructor', '__proto__']) {
      expect(() => minCut(path(), { getEdgeWeight })).toThrow(/no edge has .* attributes are "capacity", "lanes"\.$/);
    }
  });

  test('one that an edge lacks is refused, and the function that is advised gives a default', () => {
    expect(() => minCut(path(), { getEdgeWeight: 'lanes' })).toThrow(
      /edge "e1" \("b" to "c"\) lacks the attribute "lanes".* \(_, attributes\) => attributes\["lanes"\] \?\? 1\.$/,
    );
    expect(minCut(path(), { getEdgeWeight: (_, attributes) => attributes.lanes ?? 1 }).edges).toEqual(['e1']);
  });

  test('the same holds in the jobs that only look for infinite weights', () => {
    const graph = path().setEdgeAttribute('e0', 'capacity', Infinity);
    expect(main.bridges(graph, { getEdgeWeight: 'capacity' })).toEqual(['e1']);
    for (const job of [main.bridges, reinforce]) {
      expect(() => job(graph, { getEdgeWeight: 'capcity' })).toThrow('Did you mean "capacity"?');
    }
  });

  test('a function must give every edge a weight', () => {
    expect(() => minCut(path(), { getEdgeWeight: (_, { lanes }) => lanes })).toThrow('no weight for edge "e1"');
  });

  test('only the attribute weight is 1 where it is missing', () => {
    const graph = path().setEdgeAttribute('e0', 'weight', 3);
    expect([minCut(path()), minCut(graph), minCut(graph, { getEdgeWeight: 'weight' })].map((cut) => cut.value)).toEqual(
      [1, 1, 1],
    );
  });

  test('no attribute is needed without edges, or by a job without weights', () => {
    expect(minCut(graphOf([], { nodes: ['a', 'b'] }), { getEdgeWeight: 'cost' }).value).toBe(0);
    expect(main.articulationPoints(path(), { getEdgeWeight: 'cost' })).toEqual(['b']);
  });
});

describe('the attributes of nodes', () => {
  test.each([
    [impact, { getNodeWeight: 'peeple' }, 'people'],
    [main.weakPoints, { getNodeWeight: 'People' }, 'people'],
    [minNodeCut, { getNodeCost: 'poeple' }, 'people'],
    [reinforce, { getNodePlace: ['long', 'lat'] }, 'lon'],
    [splitClusters, { clusters: 'peoples' }, 'people'],
  ])('a name that no node has is refused, with the near match (%#)', (job, options, near) => {
    expect(() => job(path(), options)).toThrow(new RegExp(`no node has the attribute .* Did you mean "${near}"\\?$`));
  });

  test('so is one that every object inherits, and a function that gives nothing', () => {
    expect(() => impact(path(), { getNodeWeight: 'valueOf' })).toThrow('no node has the attribute "valueOf"');
    expect(() => impact(path(), { getNodeWeight: (_, { peeple }) => peeple })).toThrow('gives no node a weight');
  });

  test('a node without the weight weighs 0, and one without the cost costs 1', () => {
    for (const getNodeWeight of ['people', (_, { people }) => people]) {
      expect(impact(path(), { sources: 'a', edges: 'e0', getNodeWeight }).cutOff).toBe(10);
    }
    expect(minNodeCut(path(), { getNodeCost: 'people' })).toMatchObject({ value: 1, nodes: ['b'] });
  });
});

test('a bigint stands for the key that it spells, as in graphology', () => {
  const graph = graphOf([[1n, 2n, 4]]);
  graph.addEdgeWithKey(7n, 2n, 1n);
  expect(minCutBetween(graph, 1n, [2n]).value).toBe(5);
  expect(main.cutTree(graph).value(1n, 2n)).toBe(5);
  expect(impact(graph, { sources: 1n, edges: ['e0', 7n] }).stranded).toEqual([['2']]);
});

describe('starting clusters', () => {
  const graph = twoGroups();
  const groups = main.edgeComponents(graph, 3);
  const labels = groups.flatMap((group, label) => group.map((node) => [node, label]));

  test.each([
    ['groups', groups],
    ['sets', new Set(groups.map((group) => new Set(group)))],
    ['a Map', new Map(labels)],
  ])('may be %s', async (_, clusters) => {
    const expected = splitClusters(graph, { clusters: Object.fromEntries(labels) });
    expect(expected.clusters.toSorted()).toEqual(TWO_GROUPS_CUT.partition);
    expect(splitClusters(graph, { clusters })).toEqual(expected);
    expect(await worker.splitClusters(graph, { clusters })).toEqual(expected);
  });

  test('a Map may have numbers as keys', () => {
    const clusters = new Map([1, 2].map((node) => [node, 'x']));
    expect(splitClusters(graphOf([[1, 2]]), { clusters }).clusters).toEqual([['1', '2']]);
  });

  test.each([
    [[[...'ab'], [...'bc']], 'the node "b" is in two of the clusters'],
    [[['a', 'q']], 'the node "q" is not in the graph'],
    [['a', 'b'], 'but is a list that holds "a"'],
    [[0, 0, 1], 'but is a list that holds 0'],
  ])('%j are refused', (clusters, message) => {
    expect(() => splitClusters(graph, { clusters })).toThrow(message);
  });
});
