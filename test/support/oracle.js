// Brute force, sharing no code with the library.
import assert from 'node:assert/strict';

/** The edges that cross; if `directed`, only those from side 0 to side 1. */
export function crossingEdges({ sources, targets }, side, directed = false) {
  const edges = [];
  for (let e = 0; e < sources.length; e++) {
    if (side[sources[e]] !== side[targets[e]] && !(directed && side[sources[e]] === 1)) edges.push(e);
  }
  return edges;
}

export const cutWeight = (graph, side, directed = false) =>
  crossingEdges(graph, side, directed).reduce((sum, e) => sum + (graph.weights?.[e] ?? 1), 0);

/** Every bipartition as `{ side, value }`: once with node 0 on side 0, or if `directed`, both ways round. */
export function everyCut(graph, directed = false) {
  const cuts = [];
  for (let mask = 1; mask < 2 ** graph.order - 1; mask++) {
    if (!directed && mask & 1) continue;
    const side = [];
    for (let v = 0; v < graph.order; v++) side.push((mask >> v) & 1);
    cuts.push({ side, value: cutWeight(graph, side, directed) });
  }
  return cuts;
}

export const lightest = (cuts) => cuts.reduce((least, { value }) => Math.min(least, value), Infinity);

export function assertClose(actual, expected, message = '', tolerance = 1e-12) {
  const close = actual === expected || (expected < Infinity && Math.abs(actual - expected) <= tolerance * expected);
  assert.ok(close, `${message}: expected ${expected}, got ${actual}`);
}

/** Asserts that both sides hold a node, and that sides, edges and value agree with each other and with `expected`. */
export function assertCut(graph, cut, expected, { directed = false, message = '' } = {}) {
  assert.equal(cut.side.length, graph.order, message);
  assert.deepEqual([...new Set(cut.side)].sort(), [0, 1], message);
  assert.deepEqual([...cut.edges], crossingEdges(graph, cut.side, directed), message);
  assertClose(cut.value, cutWeight(graph, cut.side, directed), message);
  assertClose(cut.value, expected, message);
}
