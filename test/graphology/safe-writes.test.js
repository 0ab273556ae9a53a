// No job writes to a prototype, loses a caller's attribute, or writes a result that no longer holds.
import { afterEach, describe, expect, test } from 'vitest';
import * as workerEntry from '../../dist/worker.js';
import * as main from '../../src/graphology/index.js';
import { parseNetwork, toGraph } from '../../src/io/index.js';
import { graphOf, TWO_GROUPS_CUT, twoGroups } from './support.js';

const worker = { ...workerEntry };
const { maxFlow, minCut, narrow, splitClusters } = main;

const INHERITED = ['__proto__', 'constructor', 'hasOwnProperty', 'toString'];
const builtIns = () => [Object.prototype, ...INHERITED.map((name) => ({})[name])].map(Reflect.ownKeys);
const untouched = builtIns();
afterEach(() => expect(builtIns()).toEqual(untouched));

const marked = (graph) => graph.filterEdges((_, { cut }) => cut);

describe.each(INHERITED)('the name %s', (name) => {
  test.each([
    ['simple', '', {}],
    ['multi', 'a,b\n', {}],
    ['directed', '', { directed: true }],
    ['directed multi', 'a,b\n', { directed: true }],
  ])('is a key like any other in a %s graph, and in its copies', async (_, more, options) => {
    const graph = toGraph(await parseNetwork(`source,target\na,b\n${more}b,${name}\n`, options));
    for (const copy of [narrow(graph), narrow(narrow(graph)), graph.copy(), graph]) {
      expect(copy.export()).toEqual(graph.export());
      const pairs = [[...'ab'], ['b', name], ['a', name], ['none', 'a']];
      expect(pairs.map((pair) => copy.hasEdge(...pair))).toEqual([true, true, false, false]);
      const isDirected = options.directed === true;
      expect([copy.hasDirectedEdge('b', name), copy.hasUndirectedEdge('b', name)]).toEqual([isDirected, !isDirected]);
      expect([copy.hasEdge(name, 'b'), copy.hasEdge('0'), copy.hasEdge('9')]).toEqual([!isDirected, true, false]);
      expect(copy.neighbors('b').sort()).toEqual(['a', name].sort());
      expect(main.minCutBetween.assign(copy, 'b', name, { direction: 'ignore' }).partition[1]).toEqual([name]);
      copy.mergeEdge('later', name);
      expect(copy.neighbors('later')).toEqual([name]);
    }
  });

  test('is an attribute like any other', async () => {
    const graph = toGraph(
      await parseNetwork(`source,target,${name}\na,b,4\nb,c,3\n`, { weight: name, attributes: true }),
    );
    graph.updateEachEdgeAttributes((_, { weight }) => ({ [name]: weight }));
    expect(minCut.assign(narrow(graph), { getEdgeWeight: name }).value).toBe(3);
    minCut.assign(graph, { getEdgeWeight: name, nodeSideAttribute: name });
    expect(graph.mapNodes((_, attributes) => Object.entries(attributes))).toEqual(
      [1, 1, 0].map((side) => [[name, side]]),
    );
    main.nodeComponents.assign(graph, 1, { nodeGroupsAttribute: name });
    expect(Object.getPrototypeOf(graph.getNodeAttributes('a'))).toBe(Object.prototype);
  });
});

describe('attributes that are no plain objects', () => {
  class Open {
    constructor(lanes) {
      this.lanes = lanes;
    }
    get weight() {
      return this.lanes;
    }
  }
  class Private {
    #lanes;
    constructor(lanes) {
      this.#lanes = lanes;
    }
    get weight() {
      return this.#lanes;
    }
  }
  const shared = { 1: new Private(1), 3: new Private(3) };
  const withAttributes = (make) => {
    const graph = twoGroups();
    graph.updateEachEdgeAttributes((_, { weight }) => make(weight));
    return graph;
  };

  test.each([
    ['a class with a getter', (weight) => new Open(weight)],
    ['a class with a private field', (weight) => new Private(weight)],
    ['frozen instances', (weight) => Object.freeze(new Private(weight))],
    ['shared instances', (weight) => shared[weight]],
    ['inherited defaults', (weight) => Object.create({ weight })],
    ['hidden properties', (weight) => Object.defineProperty({}, 'weight', { value: weight })],
  ])('%s give the same cut after .assign and narrow', (_, make) => {
    const graph = withAttributes(make);
    const copy = narrow(graph);
    for (const [each, other] of [[copy, graph], [graph]]) {
      expect(minCut.assign(each)).toEqual(TWO_GROUPS_CUT);
      expect(marked(each)).toEqual(TWO_GROUPS_CUT.edges);
      expect(each.mapEdges((_, { weight }) => weight)).toEqual(twoGroups().mapEdges((_, { weight }) => weight));
      expect(each.getEdgeAttributes('e0')).toBeInstanceOf(make(3).constructor);
      if (other) expect(marked(other)).toEqual([]);
    }
    expect(Object.keys(shared[1])).toEqual([]);
  });

  test('a getter still follows its field', () => {
    const graph = withAttributes((weight) => new Open(weight));
    minCut.assign(graph);
    for (const each of [narrow(graph), graph]) expect(minCut(each.setEdgeAttribute('e9', 'lanes', 2)).value).toBe(3);
  });

  test('a getter is offered as a near match', () => {
    expect(() =>
      minCut(
        withAttributes((weight) => new Private(weight)),
        { getEdgeWeight: 'wieght' },
      ),
    ).toThrow('Did you mean "weight"?');
  });
});

test('the edges of the cut are marked, whatever a listener to the nodes does to the others', () => {
  const graph = twoGroups();
  graph.on('eachNodeAttributesUpdated', () => {
    graph.dropEdge('e0');
    graph.addEdgeWithKey('new', 'a', 'b');
  });
  minCut.assign(graph);
  expect([marked(graph), graph.getEdgeAttributes('new')]).toEqual([TWO_GROUPS_CUT.edges, {}]);
});

describe('an attribute that the job reads', () => {
  function labelled() {
    const graph = twoGroups();
    graph.updateEachNodeAttributes((node) => ({ cluster: node < 'd' ? 'west' : 'east', rank: 2 }));
    graph.updateEachEdgeAttributes((_, { weight }) => ({ flow: weight }));
    return graph;
  }

  test.each([
    ['nodeClusterAttribute', splitClusters, [{ clusters: 'cluster' }]],
    ['nodeClusterAttribute', splitClusters, [{ clusters: (_, { cluster }) => cluster }]],
    ['nodeClusterAttribute', worker.splitClusters, [{ clusters: 'cluster' }]],
    ['nodeRankAttribute', main.weakPoints, [{ getNodeWeight: 'rank' }]],
    ['edgeFlowAttribute', maxFlow, ['a', 'z', { getEdgeWeight: 'flow' }]],
    ['edgeFlowAttribute', maxFlow, ['a', 'z', { getEdgeWeight: (_, { flow }) => flow }]],
  ])('is overwritten only if %s names it (%#)', async (option, job, args) => {
    const graph = labelled();
    await expect(async () => job.assign(graph, ...args)).rejects.toThrow(new RegExp(`overwrite .* Pass ${option} `));
    expect(graph.export()).toEqual(labelled().export());
    const name = option.slice(4, -9).toLowerCase();
    await job.assign(graph, ...args.slice(0, -1), { ...args.at(-1), [option]: name });
    const values = (each) => each[option.startsWith('node') ? 'mapNodes' : 'mapEdges']((_, all) => all[name]);
    expect(values(graph)).not.toEqual(values(labelled()));
  });

  test('is not the result of an earlier .assign', () => {
    const graph = twoGroups();
    const options = { clusters: (node) => (node < 'd' ? 0 : 1), getEdgeWeight: (_, { weight }) => weight };
    expect(splitClusters.assign(graph, options)).toEqual(splitClusters.assign(graph, options));
  });
});

describe('a graph that changes while the job runs', () => {
  function placed() {
    const graph = twoGroups();
    let x = 0;
    graph.updateEachNodeAttributes(() => ({ load: 1, x: x++, y: 0, at: [x, 0] }));
    return graph;
  }
  const setOfA = (name, value) => (graph) => graph.setNodeAttribute('a', name, value);
  const moveLastEdge = (graph) => graph.dropEdge('e10').addEdgeWithKey('e10', 'a', 'z', { weight: 1 });

  test.each([
    ['a weight', 'minCut', {}, (graph) => graph.setEdgeAttribute('e9', 'weight', 100)],
    ['a weight, without an event', 'minCut', {}, (graph) => graph.getEdgeAttributes('e9').weight++],
    ['a weight, to no number', 'minCut', {}, (graph) => graph.setEdgeAttribute('e9', 'weight', 'x')],
    ['the ends of an edge', 'bridges', {}, moveLastEdge],
    ['the nodes', 'bridges', {}, (graph) => graph.addNode('new')],
    ['a cost', 'minNodeCut', { getNodeCost: 'load' }, setOfA('load', 2)],
    ['a node weight', 'weakPoints', { getNodeWeight: (_, { load }) => load }, setOfA('load', 2)],
    ['a cluster', 'splitClusters', { clusters: 'load' }, setOfA('load', 2)],
    ['a place', 'reinforce', { getNodePlace: ['x', 'y'] }, setOfA('y', 9)],
    ['a pair', 'reinforce', { getNodePlace: (_, { at }) => at }, (graph) => graph.getNodeAttribute('a', 'at')[1]++],
  ])('in %s gets no result from a thread', async (_, job, options, change) => {
    const graph = placed();
    const promise = worker[job].assign(graph, options);
    change(graph);
    const changed = structuredClone(graph.export());
    await expect(promise).rejects.toMatchObject({ code: 'graph-changed' });
    expect(graph.export()).toEqual(changed);
  });

  test('in the direction of an edge gets none', async () => {
    const graph = graphOf([[...'ab']]).copy({ type: 'mixed' });
    const promise = worker.minCut.assign(graph, { direction: 'respect' });
    graph.dropEdge('e0').addDirectedEdgeWithKey('e0', 'a', 'b');
    await expect(promise).rejects.toMatchObject({ code: 'graph-changed' });
  });

  test('from a callback gets none in the main entry either', () => {
    const graph = twoGroups();
    const onProgress = () => graph.setEdgeAttribute('e9', 'weight', 100);
    expect(() => minCut.assign(graph, { onProgress })).toThrow(expect.objectContaining({ code: 'graph-changed' }));
    expect(marked(graph)).toEqual([]);
  });

  test('in nothing that the job read gets it, as the options were at the call', async () => {
    const graph = placed();
    const options = { sources: ['a'].values(), getNodeWeight: 'load', nodeRankAttribute: 'worst' };
    const promises = [worker.weakPoints.assign(graph, options), worker.minCut.assign(graph)];
    Object.assign(options, { getNodeWeight: 'x', nodeRankAttribute: 'other' });
    graph.setNodeAttribute('a', 'x', 99).setEdgeAttribute('e0', 'color', 'red');
    await Promise.all(promises);
    expect(graph.getNodeAttributes('z')).toMatchObject({ worst: 0, side: 1 });
  });
});
