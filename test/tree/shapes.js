// Graphs for the jobs on pairs and groups of nodes.
import { build, nearestNeighbours, preferential, random, relabelled, reweighed, torus } from '../../bench/families.js';
import { cactusGraphs, cactusShapes } from '../support/cactus-graphs.js';
import { pick, smallGraphs, weightKinds } from '../support/graphs.js';

/** For brute force: each weight kind and each cactus shape, with a function that makes `count` graphs of it. */
export const tinyKinds = [
  ...Object.keys(weightKinds).map((kind) => [kind, (count) => smallGraphs(kind, count, 9)]),
  ...Object.keys(cactusShapes).map((shape) => [shape, (count) => cactusGraphs(shape, count, 9)]),
];

export function addClique(add, first, size, weight = 1) {
  for (let u = first; u < first + size; u++) for (let v = first; v < u; v++) add(u, v, weight);
}

/** A light torus whose nodes come in heavy pairs, so that degrees say nothing of connectivity. */
export function heavyPairs(side, rng) {
  const graph = torus(side, side);
  const isPair = (e) => graph.sources[e] >> 1 === graph.targets[e] >> 1;
  return { ...graph, weights: graph.weights.map((_, e) => (isPair(e) ? 50 + pick(rng, 50) : 1 + pick(rng, 2))) };
}

/** A chain of triangles' worth of cliques whose links grow heavier as the cliques grow lighter. */
export const gradedChain = (count) =>
  build(3 * count, (add) => {
    for (let i = 0; i < count; i++) {
      addClique(add, 3 * i, 3, 10 * (2 * count - i));
      if (i > 0) for (const corner of [0, 1]) add(3 * i + corner, 3 * i - 3 + corner, i);
    }
  });

/** Cliques of 2 to 7 nodes, each hanging from earlier nodes by 1 to 4 edges. */
export function hangingCliques(order, rng) {
  return build(order, (add) => {
    for (let first = 0, size = 0; first < order; first += size) {
      size = Math.min(order - first, 2 + pick(rng, 6));
      addClique(add, first, size);
      for (let links = first && 1 + pick(rng, 4); links > 0; links--) add(first + pick(rng, size), pick(rng, first));
    }
  });
}

/** Shuffled graphs of 60 to 260 nodes with whole weights. */
export function* mediumGraphs(seeds) {
  for (let seed = 1; seed <= seeds; seed++) {
    const rng = random(seed);
    const shapes = {
      pairs: heavyPairs(16, rng),
      chain: gradedChain(40),
      cliques: hangingCliques(150, rng),
      torus: reweighed(torus(8, 8), 0, 3, seed),
      neighbours: nearestNeighbours(150, 3, seed),
      hubs: reweighed(preferential(120, 2, seed), 1, 3, seed),
    };
    for (const [name, graph] of Object.entries(shapes))
      yield { name: `${name} ${seed}`, rng, graph: relabelled(graph, seed) };
  }
}
