// Every job on every shape and kind of weight, against flows without rounding.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'vitest';
import { random } from '../../bench/families.js';
import { kinds, shaped, shapes } from '../../bench/shapes.js';
import { core, watched } from '../support/built.js';
import { exactFlow, exactMinCut } from '../support/exact-flow.js';
import { edgeList, pick, randomGraph } from '../support/graphs.js';
import { assertClose, assertCut, everyCut } from '../support/oracle.js';
import { assertCutsOff, assertWellConnected } from '../tree/checks.js';
import { induced } from '../tree/reference.js';

const ORDER = 36;

function firstCuts(cuts, count) {
  const found = [];
  for (const cut of cuts) if (found.push(cut) === count) break;
  return found;
}

function checkOneCut(graph, network, value, message) {
  for (const cut of [
    core.minCut(network, watched()),
    core.minCut(network, watched({ balanced: true, tolerance: 0 })),
    core.stoerWagner(network, watched({ queue: 'indexed' })),
    core.stoerWagnerMatrix(network, watched()),
  ]) {
    assertCut(graph, cut, cut.value, { message });
    assertClose(cut.value, value, message, 2e-12);
  }
}

function checkLists(graph, network, value, message) {
  const all = core.allMinCuts(network, watched());
  const lightest = firstCuts(core.cutsUpTo(network, Infinity, watched()), 30);
  assertClose(lightest[0].value, value, message, 1e-9);
  assert.equal(new Set(lightest.map(({ side }) => side.join())).size, lightest.length, message);
  for (const [i, cut] of lightest.entries()) {
    assertCut(graph, cut, cut.value, { message });
    assert.ok(i === 0 || cut.value >= lightest[i - 1].value * (1 - 1e-9), message);
  }
  for (const cut of firstCuts(all, 30)) assertClose(cut.value, value, message, 3e-9);
  const ties = (tolerance) => lightest.filter((cut) => cut.value <= value * (1 + tolerance)).length;
  assert.ok(all.count >= ties(1e-13) && Math.min(all.count, 30) <= ties(3e-9), message);
}

/** Returns a finite value of a cut between two nodes, or else 1. */
function checkPairs(graph, network, rng, message) {
  const tree = core.cutTree(network, watched());
  const pairs = Array.from({ length: 8 }, () => pick(rng, graph.order)).map((u) => {
    const v = (u + 1 + pick(rng, graph.order - 1)) % graph.order;
    return [u, v, exactFlow(graph, [u], [v])];
  });
  const k = pairs.map(([, , value]) => value).find((value) => value > 0 && value < Infinity) ?? 1;
  const groups = core.edgeComponents(network, k, watched());
  for (const [u, v, value] of pairs) {
    assertCut(graph, core.minCutBetween(network, u, v, watched()), value, { message });
    assertCut(graph, tree.cut(u, v), value, { message });
    const isTogether = groups.some((group) => group.includes(u) && group.includes(v));
    assert.equal(isTogether, value * (1 + 1e-9) >= k, message);
  }
  return k;
}

function checkGroups(graph, network, k, message) {
  for (const group of core.edgeSubgraphs(network, k, watched())) {
    assert.ok(exactMinCut(induced(graph, group)) * (1 + 1e-9) >= k, message);
  }
  const options = { criterion: k / 2 };
  assertWellConnected(graph, core.splitClusters(network, watched(options)), options, exactMinCut, message);
  for (const cut of core.weakPoints(network, watched())) assertCutsOff(graph, cut, message);
}

function checkEveryJob(graph, rng, message) {
  const network = core.fromEdges(graph);
  const value = exactMinCut(graph);
  checkOneCut(graph, network, value, message);
  checkLists(graph, network, value, message);
  checkGroups(graph, network, checkPairs(graph, network, rng, message), message);
}

describe.each(Object.keys(shapes))('%s', (shape) => {
  test('every job is right on every kind of weight', () => {
    for (const kind of Object.keys(kinds)) checkEveryJob(shaped(shape, ORDER, kind), random(1), kind);
  });

  test('and so are those that respect direction', () => {
    for (const kind of Object.keys(kinds)) {
      const graph = shaped(shape, ORDER, kind, 2, true);
      const network = core.fromEdges(graph);
      const [options, checks] = [watched({ direction: 'respect' }), { directed: true, message: kind }];
      assertCut(graph, core.minCut(network, options), exactMinCut(graph, true), checks);
      const ends = [[0, 5], [graph.order - 1]];
      assertCut(graph, core.minCutBetween(network, ...ends, options), exactFlow(graph, ...ends, true), checks);
    }
  });
});

test('a flood of huge weights strands no tiny flow that would hide a directed cut', () => {
  for (const shape of ['prism', 'strip', 'caves']) {
    for (let seed = 1; seed <= 100; seed++) {
      const graph = shaped(shape, ORDER, 'two', seed, true);
      const ends = [[0, 5], [graph.order - 1]];
      const cut = core.minCutBetween(core.fromEdges(graph), ...ends, { direction: 'respect' });
      assertCut(graph, cut, exactFlow(graph, ...ends, true), { directed: true, message: `${shape}, seed ${seed}` });
    }
  }
});

describe('where the two ends of an edge disagree by rounding about its weight', () => {
  test.each(['tree.txt', 'cuts-up-to.txt'])('every job ends on %s', (name) => {
    const text = readFileSync(new URL(`hangs/${name}`, import.meta.url), 'utf8');
    const rows = text
      .trim()
      .split('\n')
      .map((line) => line.split(' ').map(Number));
    const nodes = [...new Set(rows.flatMap((row) => row.slice(0, 2)))];
    const graph = edgeList(
      nodes.length,
      rows.map(([u, v, weight]) => [nodes.indexOf(u), nodes.indexOf(v), weight]),
    );
    checkEveryJob(graph, random(1), name);
    const cuts = [...core.cutsUpTo(core.fromEdges(graph), 10, watched())];
    assert.equal(cuts.length, everyCut(graph).filter(({ value }) => value <= 10 + 1e-8).length);
  });

  test('and on seeded graphs that mix tenths with Infinity', () => {
    for (let seed = 1; seed <= 400; seed++) {
      const rng = random(seed);
      checkEveryJob(randomGraph(rng, 8 + pick(rng, 12), kinds['dec-inf']), rng, `seed ${seed}`);
    }
  });
});
