// Node cuts by trying every set, sharing no code with the library. A set of nodes is a bit mask.
import assert from 'node:assert/strict';
import { assertClose } from '../support/oracle.js';

export const nodesOf = (mask) => [...mask.toString(2)].reverse().flatMap((bit, v) => (bit === '1' ? [v] : []));
export const maskOf = (nodes) => [...nodes].reduce((mask, v) => mask | (1 << v), 0);

/** By node: the set that its edges lead to. */
export function successorsOf({ order, sources, targets, undirected }, directed = false) {
  const successors = new Array(order).fill(0);
  for (let e = 0; e < sources.length; e++) {
    successors[sources[e]] |= 1 << targets[e];
    if (!directed || undirected?.[e]) successors[targets[e]] |= 1 << sources[e];
  }
  return successors;
}

export function reach(successors, from, within) {
  let reached = from;
  for (let before = 0; before !== reached; ) {
    before = reached;
    for (let v = 0; v < successors.length; v++) if ((reached >> v) & 1) reached |= successors[v] & within;
  }
  return reached;
}

export const isConnected = (successors, set) => nodesOf(set).every((v) => reach(successors, 1 << v, set) === set);

export const everySet = (order) => Array.from({ length: 2 ** order }, (_, mask) => mask);

export function everyNodeCut(graph, directed = false) {
  const successors = successorsOf(graph, directed);
  return everySet(graph.order).filter((cut) => !isConnected(successors, 2 ** graph.order - 1 - cut));
}

export function everyNodeCutBetween(graph, sources, targets, directed = false) {
  const successors = successorsOf(graph, directed);
  const [from, to] = [maskOf(sources), maskOf(targets)];
  return everySet(graph.order).filter((cut) => !(cut & (from | to)) && !(reach(successors, from, ~cut) & to));
}

const costOf = (nodes, costs) => nodes.reduce((sum, v) => sum + (costs?.[v] ?? 1), 0);

export const cheapest = (cuts, costs) => Math.min(...cuts.map((cut) => costOf(nodesOf(cut), costs)));

/** A set is k-connected if it is connected, and stays (k - 1)-connected without any one node. */
export function componentsByBruteForce(graph, k) {
  const successors = successorsOf(graph);
  const levels = [0];
  for (const set of everySet(graph.order).slice(1)) {
    const nodes = nodesOf(set);
    const holds = nodes.length > 1 && isConnected(successors, set);
    levels[set] = holds ? 1 + Math.min(...nodes.map((v) => levels[set ^ (1 << v)])) : 0;
  }
  const sets = everySet(graph.order).filter((set) => levels[set] >= k);
  return sets.filter((set) => !sets.some((other) => other !== set && (other & set) === set)).map(nodesOf);
}

/** Asserts that the cut costs `expected`, and that no edge leads from its side 0 to its side 1. */
export function assertNodeCut(graph, { value, nodes, side }, expected, { directed = false, costs, message } = {}) {
  assertClose(value, expected, message);
  if (expected === Infinity) return assert.deepEqual([nodes.length, side.length], [0, 0], message);
  assert.ok(side.length === graph.order && side.includes(0) && side.includes(1), message);
  const removed = [...side.keys()].filter((v) => side[v] === 2);
  assert.deepEqual([...nodes], removed, message);
  assertClose(costOf(removed, costs), value, message);
  for (let e = 0; e < graph.sources.length; e++) {
    const sides = `${side[graph.sources[e]]}${side[graph.targets[e]]}`;
    assert.ok(sides !== '01' && (sides !== '10' || (directed && !graph.undirected?.[e])), message);
  }
}
