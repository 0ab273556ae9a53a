// Comparing lists of cuts, whichever way round each one is.
import assert from 'node:assert/strict';
import { cactusGraphs, cactusShapes } from './cactus-graphs.js';
import { smallGraphs, weightKinds } from './graphs.js';

/** The same text for a side and its mirror image. */
export const keyOf = (side) => Array.from(side, (bit) => bit ^ side[0]).join('');

export const keyOfNames = (nodes, names) => keyOf(nodes.map((node) => Number(names.includes(node))));

export const smallerSize = (side) => Math.min(...[0, 1].map((bit) => side.filter((other) => other === bit).length));

export function take(items, count) {
  const taken = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

/** Asserts that `cuts` holds each of `expected` once, and nothing else. */
export function assertSameCuts(cuts, expected, message) {
  const keys = (list) => list.map(({ side }) => keyOf(side)).sort();
  assert.deepEqual(keys(cuts), keys(expected), message);
}

/** `[name, (count, maxOrder) => graphs]` for every kind of weight and every cactus-like shape. */
export const graphSources = [
  ...Object.keys(weightKinds).map((kind) => [`${kind} weights`, (...sizes) => smallGraphs(kind, ...sizes)]),
  ...Object.keys(cactusShapes).map((shape) => [shape, (...sizes) => cactusGraphs(shape, ...sizes)]),
];
