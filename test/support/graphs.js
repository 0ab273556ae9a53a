import { random } from '../../bench/families.js';

export const pick = (rng, count) => Math.floor(rng() * count);

/** Ways to draw a weight, each of which breaks some shortcut. */
export const weightKinds = {
  unit: () => 1,
  tied: (rng) => 1 + pick(rng, 2),
  whole: (rng) => 1 + pick(rng, 100),
  tenths: (rng) => (1 + pick(rng, 9)) / 10,
  fractional: (rng) => rng(),
  wide: (rng) => (1 + rng()) * 10 ** (pick(rng, 25) - 12),
  zeros: (rng) => pick(rng, 3),
  infinite: (rng) => (rng() < 0.25 ? Infinity : pick(rng, 10)),
};

/** `[source, target, weight?]` triples as an edge list. */
export const edgeList = (order, edges) => ({
  order,
  sources: edges.map(([source]) => source),
  targets: edges.map(([, target]) => target),
  weights: edges.map(([, , weight = 1]) => weight),
});

/** From disconnected to dense, with loops and parallel edges; half are made of groups with few links between. */
export function randomGraph(rng, order, drawWeight) {
  const size = pick(rng, order * (1 + pick(rng, 6)) + 1) + (rng() < 0.8 ? order : 0);
  const groups = rng() < 0.5 ? 1 : 2 + pick(rng, 2);
  const edges = [];
  while (edges.length < size) {
    const [u, v] = [pick(rng, order), pick(rng, order)];
    if (u % groups === v % groups || rng() < 0.15) edges.push([u, v, drawWeight(rng)]);
  }
  return edgeList(order, edges);
}

/** `count` seeded graphs of 2 to `maxOrder` nodes, with weights of the named kind. */
export function* smallGraphs(kind, count, maxOrder = 10) {
  for (let seed = 1; seed <= count; seed++) {
    const rng = random(seed * 7919 + kind.length);
    yield { seed, rng, graph: randomGraph(rng, 2 + pick(rng, maxOrder - 1), weightKinds[kind]) };
  }
}
