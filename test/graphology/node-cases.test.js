// Small graphs that trip other libraries, solved by brute force.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../../src/graphology/index.js';
import { graphOf } from './support.js';

const cases = JSON.parse(readFileSync(new URL('../support/node-cases.json', import.meta.url), 'utf8'));
const spelled = (sets) => sets.map((nodes) => nodes.toSorted().join()).sort();

function checkCut(graph, { value, nodes, partition }, wanted) {
  expect(value).toBe(Number(wanted.value));
  if (value === Infinity) return expect([nodes, ...partition]).toEqual([[], [], []]);
  expect(spelled(wanted.cuts)).toContain(spelled([nodes])[0]);
  expect([...nodes, ...partition.flat()].sort()).toEqual(graph.nodes().sort());
  expect(partition[0].some((u) => partition[1].some((v) => graph.hasEdge(u, v)))).toBe(false);
}

const CHECKS = {
  minNodeCut: (graph, args, wanted) => checkCut(graph, library.minNodeCut(graph, args), wanted),
  minNodeCutBetween(graph, { from, to }, wanted) {
    checkCut(graph, library.minNodeCutBetween(graph, from, to), wanted);
    expect(library.disjointPaths(graph, from, to, { disjoint: 'nodes' })).toHaveLength(wanted.nodeDisjointPaths);
  },
  allMinNodeCuts(graph, _, wanted) {
    const cuts = [...library.allMinNodeCuts(graph)];
    for (const cut of cuts) checkCut(graph, cut, wanted);
    expect(spelled(cuts.map(({ nodes }) => nodes))).toEqual(spelled(wanted.cuts));
  },
  articulationPoints: (graph, _, wanted) => expect(library.articulationPoints(graph)).toEqual(wanted.nodes),
  nodeComponents(graph, _, wanted) {
    for (const [k, groups] of Object.entries(wanted)) {
      expect(spelled(library.nodeComponents(graph, Number(k)))).toEqual(spelled(groups));
    }
  },
  reinforce(graph, { k }, wanted) {
    const { links, after } = library.reinforce(graph, { k });
    for (const { source, target } of links) graph.addEdge(source, target);
    expect([links.length, after.connectivity, library.minCut(graph).value]).toEqual([wanted.value, k, k]);
  },
  disjointPaths(graph, { from, to, disjoint }, wanted) {
    const paths = library.disjointPaths(graph, from, to, { disjoint }).map(({ nodes }) => nodes);
    expect(paths).toHaveLength(wanted.value);
    if (wanted.setsOfThatSize === 1) expect(paths.sort()).toEqual(wanted.onePossibleSet);
    else expect(library.disjointPaths(graph, from, to)).toHaveLength(wanted.edgeDisjointPaths);
  },
};

test.each(cases)('$id', ({ job, edges, args, expect: wanted }) => {
  CHECKS[job](graphOf(edges, { directed: args.direction === 'respect' }), args, wanted);
});
