import { expect, test } from 'vitest';
import * as entry from '../../src/graphology/index.js';
import { graphOf } from './support.js';

const library = { ...entry };

/** The triangle abc, whose edges weigh 3, and the tail c-d-e, whose edges weigh 2 and 1. The last is listed backward. */
const kite = () =>
  graphOf([
    ['a', 'b', 3],
    ['b', 'c', 3],
    ['c', 'a', 3],
    ['c', 'd', 2],
    ['e', 'd', 1],
  ]);

const [T, F, _] = [true, false, null];

/** By job: its arguments, and what it writes to the nodes and to the edges. */
const WRITES = {
  minCutBetween: [['a', 'd'], { side: [0, 0, 0, 1, 1] }, { cut: [F, F, F, T, F] }],
  maxFlow: [['c', 'e'], { side: [0, 0, 0, 0, 1] }, { cut: [F, F, F, F, T], flow: [0, 0, 0, 1, -1] }],
  disjointPaths: [['a', 'c'], {}, { path: [1, 1, 0, _, _] }],
  minNodeCutBetween: [['a', 'd'], { side: [0, 0, _, 1, 1], cut: [F, F, T, F, F] }, {}],
  allMinNodeCuts: [[], { cut: [F, F, T, T, F] }, {}],
  articulationPoints: [[], { articulation: [F, F, T, T, F] }, {}],
  nodeComponents: [[2], { groups: [[0], [0], [0], [], []] }, {}],
  bridges: [[], {}, { bridge: [F, F, F, T, T] }],
  edgeComponents: [[2], { group: [0, 0, 0, 0, 1] }, {}],
  edgeSubgraphs: [[3], { group: [0, 0, 0, 1, 2] }, {}],
  cutsUpTo: [[2], { rank: [_, _, _, 1, 0] }, { rank: [_, _, _, 1, 0] }],
  cutTree: [[], {}, { connectivity: [6, 6, 6, 2, 1] }],
};

const columns = (rows, skipped) =>
  Object.fromEntries(
    Object.keys(rows[0])
      .filter((name) => name !== skipped)
      .map((name) => [name, rows.map((row) => row[name])]),
  );
const nodeColumns = (graph) => columns(graph.mapNodes((_, attributes) => attributes));
const edgeColumns = (graph) =>
  columns(
    graph.mapEdges((_, attributes) => attributes),
    'weight',
  );

test.each(Object.entries(WRITES))('%s.assign writes its result, and returns it', (job, [args, nodes, edges]) => {
  const graph = kite();
  const plain = library[job](graph, ...args);
  expect(graph.export()).toEqual(kite().export());
  const result = library[job].assign(graph, ...args);
  expect(JSON.stringify(result)).toBe(JSON.stringify(Symbol.iterator in plain ? [...plain] : plain));
  expect([nodeColumns(graph), edgeColumns(graph)]).toEqual([nodes, edges]);
});

test('allMinCuts.assign marks the edges of every minimum cut, and groups the nodes that none parts', () => {
  const graph = graphOf([
    ['a', 'b', 1],
    ['b', 'c', 5],
    ['c', 'd', 1],
  ]);
  const { cactus } = library.allMinCuts.assign(graph);
  expect(edgeColumns(graph)).toEqual({ cut: [T, F, T] });
  expect(nodeColumns(graph).group.map((group) => cactus.nodes[group].join(''))).toEqual(['a', 'bc', 'bc', 'd']);
});

test('weakPoints.assign ranks each edge by the first cut that it is in', () => {
  const graph = kite();
  const cuts = library.weakPoints.assign(graph, { top: 2 });
  const ranks = graph.mapEdges((edge) => cuts.findIndex(({ edges }) => edges.includes(edge)));
  expect(edgeColumns(graph).rank).toEqual(ranks.map((rank) => (rank < 0 ? null : rank)));
  expect(ranks).toContain(1);
});

test('where there is no node cut, no node has a side', () => {
  const graph = graphOf([['a', 'b']]);
  library.minNodeCut.assign(graph, { nodeSideAttribute: 'half', nodeCutAttribute: 'fails' });
  expect(nodeColumns(graph)).toEqual({ half: [_, _], fails: [F, F] });
});

test('a name that is no string is refused before anything is written', () => {
  const graph = kite();
  expect(() => library.maxFlow.assign(graph, 'a', 'e', { edgeFlowAttribute: 1 })).toThrow('edgeFlowAttribute must be');
  expect(graph.export()).toEqual(kite().export());
});
