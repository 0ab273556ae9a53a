import { DirectedGraph, MultiUndirectedGraph, UndirectedGraph } from 'graphology';
import { describe, expect, test, vi } from 'vitest';
import { random } from '../../bench/families.js';
import { minCut, narrow, watchMinCut } from '../../src/graphology/index.js';
import { graphOf, TWO_GROUPS_CUT, twoGroups } from '../graphology/support.js';
import { pick } from '../support/graphs.js';

const isShown = (_, { hidden }) => !hidden;
const ring = (order, weight = 1) => graphOf(Array.from({ length: order }, (_, v) => [v, (v + 1) % order, weight]));

/** The counters that an edit and a read raise, beside `updates`. */
function waysOf(live, edit) {
  const before = { ...live.stats };
  edit();
  live.value;
  return Object.keys(before).filter((way) => way !== 'updates' && live.stats[way] > before[way]);
}

describe('each edit takes the shortest way', () => {
  test.each([
    ['weight added beside the cut', (graph) => graph.addEdge('a', 'b'), [], 2],
    ['a colour', (graph) => graph.setEdgeAttribute('e9', 'color', 'red'), [], 2],
    ['weight taken from the cut', (graph) => graph.dropEdge('e9'), ['eased'], 1],
    ['a fraction taken from the cut', (graph) => graph.setEdgeAttribute('e9', 'weight', 0.1), ['eased'], 1.1],
    ['weight taken elsewhere', (graph) => graph.dropEdge('e3'), ['flows'], 2],
    ['a node taken away', (graph) => graph.dropNode('z'), ['flows'], 2],
    ['a node that is well held', (graph) => graph.mergeEdge('new', 'a', { weight: 2 }), ['joined'], 2],
    ['a node on its own', (graph) => graph.addNode('new'), ['joined'], 0],
    ['a lighter cut', (graph) => graph.dropEdge('e0').dropEdge('e2'), ['flows', 'shortfalls'], 0],
    ['weight added to the cut', (graph) => graph.addEdge('a', 'z'), ['searches', 'ties'], 3],
  ])('%s', (_, edit, ways, value) => {
    const graph = twoGroups();
    const live = watchMinCut(graph);
    expect(waysOf(live, () => edit(graph))).toEqual(ways);
    expect(live.value).toBe(value);
  });

  test('flows that would cost more than a search give way to one', () => {
    const graph = ring(3000, 4);
    graph.mergeEdge('leaf', 0, { weight: 6 });
    const live = watchMinCut(graph);
    const weaken = () => [5, 500, 1000, 1500, 2000, 2500].map((e) => graph.setEdgeAttribute(`e${e}`, 'weight', 3));
    expect(waysOf(live, weaken)).toEqual(['flows', 'spent', 'searches', 'ties']);
    expect(live.cut().partition[0]).toEqual(['leaf']);
  });

  test('a core that gains or loses many nodes starts afresh, and keeps its cut', () => {
    const graph = twoGroups();
    for (let v = 0; v < 100; v++) graph.mergeEdge(v === 0 ? 'z' : v - 1, v, { weight: 1 });
    const live = watchMinCut(graph, { core: 2 });
    expect(waysOf(live, () => graph.addEdgeWithKey('back', 99, 'y'))).toContain('restarts');
    expect([live.side(50), live.cut().edges]).toEqual([1, TWO_GROUPS_CUT.edges]);
    expect(waysOf(live, () => graph.dropEdge('back'))).toContain('restarts');
    expect(live.cut()).toEqual(TWO_GROUPS_CUT);
  });

  test('a burst of edits is one update', () => {
    const graph = twoGroups();
    const getEdgeWeight = vi.fn((_, { weight }) => weight);
    const live = watchMinCut(graph, { getEdgeWeight });
    getEdgeWeight.mockClear();
    for (let weight = 0; weight <= 3; weight += 0.25) graph.setEdgeAttribute('e9', 'weight', weight);
    expect(getEdgeWeight).not.toHaveBeenCalled();
    expect([live.value, live.isCut('e9'), live.side('a')]).toEqual([4, true, 0]);
    expect([live.stats.updates, getEdgeWeight.mock.calls.length]).toEqual([1, 1]);
  });

  test('a layout has no edge read again, unless a function may see the ends', () => {
    const graph = twoGroups();
    const watchers = [{}, { nodeFilter: isShown }, { edgeFilter: isShown }].map((one) => watchMinCut(graph, one));
    graph.updateEachNodeAttributes(() => ({ x: 1 }));
    expect(watchers.map((live) => waysOf(live, () => {}).includes('readings'))).toEqual([false, false, true]);
  });
});

test.each([0, 5])('on a graph of hundreds of nodes with the core %i, few edits need a search', (core) => {
  const rng = random(core);
  const graph = new MultiUndirectedGraph();
  const link = () => graph.mergeEdge(pick(rng, 300), pick(rng, 300), { weight: (1 + pick(rng, 9)) / 10 });
  for (let e = 0; e < 1500; e++) link();
  const live = watchMinCut(graph, { core });
  for (let step = 1; step <= 1500; step++) {
    if (step % 2) link();
    else graph.dropEdge(graph.edges()[pick(rng, graph.size)]);
    const { value } = live;
    if (step % 50 === 0) expect(value).toBeCloseTo(minCut(narrow(graph, { core })).value, 12);
  }
  expect(live.stats.searches).toBeLessThan(150);
});

describe('fractions', () => {
  test('do not drift over many edits', () => {
    const graph = twoGroups();
    const live = watchMinCut(graph);
    const rng = random(1);
    for (let step = 0; step < 5000; step++) {
      graph.setEdgeAttribute(step % 2 ? 'e9' : 'e10', 'weight', step % 500 === 0 ? 1e15 : rng());
      live.value;
    }
    graph.setEdgeAttribute('e9', 'weight', 1e-20).setEdgeAttribute('e10', 'weight', 2e-20);
    expect(live.value).toBe(1e-20 + 2e-20);
  });

  test('that differ only by rounding are tied', () => {
    const graph = graphOf([
      ['a', 'b', 0.1],
      ['a', 'b', 0.2],
      ['b', 'c', 1],
    ]);
    const live = watchMinCut(graph);
    graph.setEdgeAttribute('e2', 'weight', 0.3);
    expect(live.cut().edges).toEqual(['e0', 'e1']);
    graph.setEdgeAttribute('e2', 'weight', 0.3 - 1e-12);
    expect(live.cut().edges).toEqual(['e2']);
  });
});

test('below two nodes, the value is Infinity', () => {
  const graph = new UndirectedGraph();
  const live = watchMinCut(graph);
  expect(live.cut()).toEqual({ value: Infinity, partition: [[], []], edges: [] });
  graph.addNode(7);
  expect([live.value, live.side(7), live.side('nobody'), live.isCut('none')]).toEqual([Infinity, 1, null, false]);
  graph.mergeEdgeWithKey(1, 7, 8, { weight: 3 });
  expect([live.value, live.isCut(1)]).toEqual([3, true]);
  graph.dropNode(8);
  expect(live.cut()).toEqual({ value: Infinity, partition: [[], ['7']], edges: [] });
});

test('attributes that several nodes or edges share change them all', () => {
  const graph = twoGroups();
  const [link, group] = [{ weight: 1 }, { hidden: false }];
  const live = watchMinCut(graph, { nodeFilter: isShown });
  for (const edge of ['e9', 'e10']) graph.replaceEdgeAttributes(edge, link);
  for (const node of 'abc') graph.replaceNodeAttributes(node, group);
  expect(live.value).toBe(2);
  graph.setEdgeAttribute('e9', 'weight', 2);
  expect(live.value).toBe(4);
  graph.setEdgeAttribute('e9', 'weight', 0.5).dropEdge('e9');
  expect(live.value).toBe(0.5);
  graph.setNodeAttribute('a', 'hidden', true);
  expect(live.value).toBe(9);
});

test('a listener from before the watcher reads the graph as it is then', () => {
  const graph = twoGroups();
  const seen = [];
  graph.on('edgeDropped', () => seen.push([live.value, minCut(graph).value]));
  const live = watchMinCut(graph);
  graph.dropNode('c');
  expect(seen).toHaveLength(3);
  for (const [value, expected] of seen) expect(value).toBe(expected);
});

test('a cut that moved for a moment comes back to where it was, and not to a tie', () => {
  for (let start = 0; start < 6; start++) {
    const graph = ring(6);
    graph.mergeEdge('extra', 0, { weight: 3 });
    graph.mergeEdge('extra', 0, { weight: 1 });
    graph.setEdgeAttribute(`e${start}`, 'weight', 0.5).setEdgeAttribute(`e${(start + 2) % 6}`, 'weight', 0.5);
    const live = watchMinCut(graph);
    graph.updateEachEdgeAttributes((_, { weight }) => ({ weight: Math.ceil(weight) }));
    const { edges } = live.cut();
    const values = [];
    graph.on('edgeDropped', () => values.push(live.value)).dropNode('extra');
    expect([values.at(-1), live.cut().edges]).toEqual([0, edges]);
  }
});

describe('an edit that no job could read', () => {
  const fail = () => {
    throw new Error('mine');
  };
  test.each([
    ['a negative weight', {}, { weight: -1 }, 'edge "e3" ("w" to "x") has the negative weight -1'],
    ['a weight in text', {}, { weight: '5' }, 'has the weight "5", which is not a number'],
    ['a missing weight', { getEdgeWeight: (_, { weight }) => weight }, {}, 'gives no weight for edge "e3"'],
    ['a filter that throws', { edgeFilter: (_, { weight }) => weight ?? fail() }, {}, 'mine'],
  ])('%s throws at each read until it is mended, and no edit is lost', async (_, options, attributes, message) => {
    const graph = twoGroups();
    const onChange = vi.fn();
    const live = watchMinCut(graph, { ...options, onChange });
    graph.dropEdge('e9');
    graph.replaceEdgeAttributes('e3', attributes);
    await Promise.resolve();
    for (const read of [() => live.value, live.cut, () => live.isCut('e10'), () => live.side('a')]) {
      expect(read).toThrow(message);
    }
    expect(onChange).not.toHaveBeenCalled();
    graph.setEdgeAttribute('e3', 'weight', 3);
    expect(live.cut()).toEqual({ ...TWO_GROUPS_CUT, value: 1, edges: ['e10'] });
    await Promise.resolve();
    expect(onChange).toHaveBeenCalledOnce();
  });

  test('a directed edge needs a direction', () => {
    const graph = new DirectedGraph();
    const [strict, lenient] = [watchMinCut(graph), watchMinCut(graph, { direction: 'ignore' })];
    graph.mergeEdge('a', 'b');
    expect(() => strict.value).toThrow("watchMinCut needs to know what they mean. Pass { direction: 'ignore' }");
    expect(lenient.value).toBe(1);
    graph.dropEdge('a', 'b');
    expect(strict.value).toBe(0);
  });
});

test.each([
  [{ onchange() {} }, 'Did you mean "onChange"?'],
  [{ onChange: 'redraw' }, 'onChange must be a function'],
  [{ nodeFilter: true }, 'nodeFilter must be a function'],
  [{ core: 1.5 }, 'core must be a whole number'],
  [{ direction: 'respect' }, "watchMinCut has no direction: 'respect'"],
  [{ getEdgeWeight: 'wieght' }, 'Did you mean "weight"?'],
])('the slip %o is refused at once, and leaves no listener', (options, message) => {
  const graph = twoGroups();
  expect(() => watchMinCut(graph, options)).toThrow(message);
  expect(graph.eventNames()).toEqual([]);
});

describe('onChange', () => {
  async function callsAfter(...runs) {
    const graph = twoGroups();
    const values = [];
    const live = watchMinCut(graph, { onChange: ({ value }) => values.push(value) });
    for (const run of runs) {
      run(graph, live);
      await Promise.resolve();
    }
    return values;
  }
  const weigh = (edge, weight) => (graph) => graph.setEdgeAttribute(edge, 'weight', weight);

  test('is called once for a run of edits, even if the cut was read meanwhile', async () => {
    const run = (graph, live) => [2, 3, 4].map((weight) => weigh('e9', weight)(graph) && live.value);
    expect(await callsAfter(run, weigh('e9', 1))).toEqual([5, 2]);
  });

  test('is not called if the value and the edges are the same', async () => {
    const thereAndBack = (graph, live) => [9, 1].map((weight) => weigh('e9', weight)(graph) && live.value);
    const addLeaf = (graph) => graph.mergeEdge('a', 'leaf', { weight: 2 });
    expect(await callsAfter(weigh('e0', 9), thereAndBack, addLeaf, (graph) => minCut.assign(graph))).toEqual([]);
  });

  test('is called for other edges of the same value', async () => {
    expect(await callsAfter((graph) => graph.dropEdge('e9').addEdge('a', 'z'))).toEqual([2]);
  });

  test('is not called after kill', async () => {
    expect(await callsAfter((graph, live) => graph.dropEdge('e9') && live.kill())).toEqual([]);
  });
});

test('kill leaves the graph as it was, with the listeners of others', () => {
  const graph = twoGroups();
  const other = watchMinCut(graph);
  const stateOf = () => [Reflect.ownKeys(graph), graph.export(), graph.eventNames().map((on) => graph.listeners(on))];
  const before = stateOf();
  const live = watchMinCut(graph, { nodeFilter: isShown, onChange() {} });
  live.kill();
  live.kill();
  expect(stateOf()).toEqual(before);
  graph.dropEdge('e9');
  expect(other.value).toBe(1);
  expect(() => live.value).toThrow('this watcher was killed');
});
