// Strongly connected directed graphs, in the shape of families.js: edge `e` runs from `sources[e]` to `targets[e]`.
// Any other directed graph has a cut of 0 that one search finds.
import { random, reweighed, shuffled } from './families.js';

const fromArcs = (order, arcs) => ({
  order,
  sources: Int32Array.from(arcs, ([source]) => source),
  targets: Int32Array.from(arcs, ([, target]) => target),
  weights: Float64Array.from(arcs, ([, , weight = 1]) => weight),
});

/** Arcs run right and down only. */
export function oneWayTorus(side) {
  const right = (u) => u - (u % side) + ((u + 1) % side);
  const down = (u) => (u + side) % side ** 2;
  const nodes = [...Array(side ** 2).keys()];
  return fromArcs(side ** 2, [...nodes.map((u) => [u, right(u)]), ...nodes.map((u) => [u, down(u)])]);
}

/** A union of random directed Hamiltonian cycles. */
export function oneWayRegular(n, cycles, seed) {
  const rng = random(seed);
  const rings = Array.from({ length: cycles }, () => [...shuffled(n, rng)]);
  return fromArcs(
    n,
    rings.flatMap((ring) => ring.map((u, i) => [u, ring[(i + 1) % n]])),
  );
}

/** Each edge of a connected graph as two opposite arcs, each with its own weight from 1 to 100. */
export function twoWay({ order, sources, targets }, seed) {
  const size = sources.length;
  const joined = (first, second) => new Int32Array(2 * size).map((_, e) => (e < size ? first[e] : second[e - size]));
  const arcs = { order, sources: joined(sources, targets), targets: joined(targets, sources) };
  return reweighed({ ...arcs, weights: new Float64Array(2 * size) }, 1, 100, seed);
}

/** The strongly connected component of the node that most arcs leave. */
export function strongComponent({ order, sources, targets, weights }) {
  const [forward, backward] = [neighbours(order, sources, targets), neighbours(order, targets, sources)];
  const hub = forward.reduce((best, row, u) => (row.length > forward[best].length ? u : best), 0);
  const reachingHub = reached(backward, hub);
  const members = [...reached(forward, hub)].filter((u) => reachingHub.has(u)).sort((u, v) => u - v);
  const names = new Map(members.map((u, name) => [u, name]));
  const arcs = Array.from(weights, (weight, e) => [names.get(sources[e]), names.get(targets[e]), weight]);
  return fromArcs(
    names.size,
    arcs.filter((arc) => !arc.includes(undefined)),
  );
}

function neighbours(order, tails, heads) {
  const rows = Array.from({ length: order }, () => []);
  for (const [e, tail] of tails.entries()) rows[tail].push(heads[e]);
  return rows;
}

function reached(rows, root) {
  const seen = new Set([root]);
  for (const u of seen) for (const v of rows[u]) seen.add(v);
  return seen;
}
