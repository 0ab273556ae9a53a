import { random, shuffled } from '../../bench/families.js';
import { edgeList, pick, randomGraph } from '../support/graphs.js';

/** Dense groups that overlap in a few nodes, so that the best cut is seldom the neighbours of one node. */
export function overlapping(rng, order, groups = 2 + pick(rng, 2)) {
  const [shared, density] = [0.1 + 0.3 * rng(), 0.6 + 0.4 * rng()];
  const homes = Array.from({ length: order }, (_, v) => [v % groups, rng() < shared ? pick(rng, groups) : v % groups]);
  const edges = [];
  for (let u = 0; u < order; u++) {
    for (let v = 0; v < order; v++) {
      const isNear = u !== v && homes[u].some((home) => homes[v].includes(home));
      if (isNear && rng() < density) edges.push([u, v, pick(rng, 3)]);
    }
  }
  return edgeList(order, edges);
}

/** A ring and a few chords, which has many minimum cuts. */
function chorded(rng, order) {
  const ring = shuffled(order, rng);
  const steps = rng() < 0.6 ? [1] : [1, 2];
  const edges = steps.flatMap((step) => Array.from(ring, (v, i) => [v, ring[(i + step) % order]]));
  for (let count = pick(rng, 4); count > 0; count--) edges.push([pick(rng, order), pick(rng, order)]);
  return edgeList(order, edges);
}

/** Seeded graphs of 2 to `maxOrder` nodes. Under direction, some edges of every third one run both ways. */
export function* nodeGraphs(count, maxOrder = 9) {
  for (let seed = 1; seed <= count; seed++) {
    const rng = random(seed * 104729);
    const order = maxOrder - Math.min(pick(rng, maxOrder - 1), pick(rng, maxOrder - 1));
    const make = [overlapping, overlapping, chorded, () => randomGraph(rng, order, () => pick(rng, 3))][seed % 4];
    const graph = make(rng, order);
    if (seed % 3 === 0) graph.undirected = graph.sources.map(() => rng() < 0.5);
    yield { rng, graph, message: `seed ${seed}` };
  }
}

/** Two sets of one or two nodes that share none. */
export function randomEnds(rng, order) {
  const nodes = [...shuffled(order, rng)];
  const size = () => (order > 4 && rng() < 0.3 ? 2 : 1);
  return [nodes.splice(0, size()), nodes.splice(0, size())];
}
