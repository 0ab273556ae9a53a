import { describe, expect, test } from 'vitest';
import * as library from '../../src/graphology/index.js';
import { casesFor } from '../support/cases.js';
import { assertClose } from '../support/oracle.js';
import { graphOf } from './support.js';

const textOf = (nodes) => nodes.toSorted().join('\n');

/** Runs `check` on each case of a job, or expects the case's error with the edge named by its key. */
function eachCase(job, check, name = job, include = () => true) {
  describe(name, () => {
    test.each(casesFor(job).filter(include))('$id', (entry) => {
      const graph = graphOf(entry.edges, { nodes: entry.nodes, directed: entry.args?.direction === 'respect' });
      const run = () => check({ ...entry, graph });
      const byKey = (_, e) => `edge "e${e}" ("${entry.edges[e][0]}" to "${entry.edges[e][1]}")`;
      if (entry.error) expect(run).toThrow(entry.error.replace(/edge (\d+)/, byKey));
      else run();
    });
  });
}

/** Asserts that the cut agrees with itself. Returns its side as the cases name it: without the first node. */
function sideOf(graph, { value, partition, edges }) {
  const [first, second] = partition;
  expect(textOf(partition.flat())).toBe(textOf(graph.nodes()));
  const crosses = (source, target) => first.includes(source) && second.includes(target);
  expect(edges).toEqual(
    graph.filterEdges((_, __, u, v) => crosses(u, v) || (graph.type === 'undirected' && crosses(v, u))),
  );
  assertClose(
    value,
    edges.reduce((sum, edge) => sum + (graph.getEdgeAttribute(edge, 'weight') ?? 1), 0),
  );
  return textOf(first.includes(graph.nodes()[0]) ? second : first);
}

function checkOneCut({ graph, args, expect: wanted }, cut) {
  const side = sideOf(graph, cut);
  const isOrdered = args.direction === 'respect' || 'sources' in args;
  assertClose(cut.value, wanted.value);
  expect(wanted.sides.map(textOf)).toContain(isOrdered ? textOf(cut.partition[0]) : side);
}

eachCase('minCut', (entry) => checkOneCut(entry, library.minCut(entry.graph, entry.args)));

eachCase(
  'minCut',
  (entry) => checkOneCut(entry, library.stoerWagner(entry.graph)),
  'stoerWagner',
  ({ args }) => args.direction !== 'respect',
);

eachCase('minCutBetween', (entry) => {
  const { sources, targets, ...options } = entry.args;
  checkOneCut(entry, library.minCutBetween(entry.graph, sources, targets, options));
});

eachCase('allMinCuts', ({ graph, expect: wanted }) => {
  const all = library.allMinCuts(graph);
  assertClose(all.value, wanted.value);
  expect(all.count).toBe(wanted.sides.length);
  expect(Array.from(all, (cut) => sideOf(graph, cut)).sort()).toEqual(wanted.sides.map(textOf).sort());
  expect(library.minCut(graph, { balanced: true }).partition[0]).toHaveLength(wanted.mostBalanced);
});

eachCase('cutsUpTo', ({ graph, args, expect: wanted }) => {
  const cuts = [...library.cutsUpTo(graph, args.limit)];
  expect(cuts.map((cut) => sideOf(graph, cut)).sort()).toEqual(wanted.cuts.map(({ side }) => textOf(side)).sort());
  for (const [i, { value }] of cuts.entries()) assertClose(value, wanted.cuts[i].value);
});

eachCase('cutTree', ({ graph, expect: wanted }) => {
  const tree = library.cutTree(graph);
  for (const [u, v, value] of wanted.pairs) {
    const cut = tree.cut(u, v);
    sideOf(graph, cut);
    expect(cut.partition).toEqual([expect.arrayContaining([u]), expect.arrayContaining([v])]);
    assertClose(cut.value, value);
    assertClose(tree.value(u, v), value);
  }
});

for (const solve of [library.edgeComponents, library.edgeSubgraphs]) {
  eachCase(solve.name, ({ graph, args, expect: wanted }) => {
    expect(solve(graph, args.k).map(textOf).sort()).toEqual(wanted.groups.map(textOf).sort());
  });
}
