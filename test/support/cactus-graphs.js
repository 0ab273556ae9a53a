// Graphs with many minimum cuts that nest and cross.
import { random, relabelled } from '../../bench/families.js';
import { edgeList, pick } from './graphs.js';

function clique(nodes, weight) {
  return nodes.flatMap((u, i) => nodes.slice(0, i).map((v) => [u, v, weight]));
}

const range = (start, length) => Array.from({ length }, (_, i) => start + i);

/** Rings of rings, bridges and stars with an empty centre. Every cut between their parts weighs 6. */
function ringsOfRings(rng, order) {
  const edges = [];
  for (let count = 1; count < order; ) {
    const added = range(count, Math.min(order - count, 1 + pick(rng, 5)));
    const ring = [rng() < 0.5 ? count - 1 : pick(rng, count), ...added];
    if (ring.length === 4 && rng() < 0.5) edges.push(...clique(ring, 2));
    else edges.push(...ring.map((u, i) => [u, ring[(i + 1) % ring.length], 3]));
    count += added.length;
  }
  return edges;
}

/** Replaces a node of the least degree by a ring or a clique, again and again, which empties the cactus's nodes. */
function nested(rng, order) {
  let edges = range(0, 6).map(() => [0, 1, 1]);
  for (let count = 2; count < order; ) {
    const old = pick(rng, count);
    const nodes = [old, ...range(count, Math.min(order - count, 1 + pick(rng, 3)))];
    const isClique = nodes.length === 3 && rng() < 0.7;
    let seen = 0;
    const heir = () => (isClique ? nodes[seen++ % 3] : nodes.at(-(seen++ % 2)));
    edges = edges.map(([u, v]) => [u === old ? heir() : u, v === old ? heir() : v, 1]);
    const links = isClique ? clique(nodes) : nodes.slice(1).map((v, i) => [nodes[i], v]);
    for (const [u, v] of links) edges.push(...range(0, isClique ? 2 : 3).map(() => [u, v, 1]));
    count += nodes.length - 1;
  }
  return edges;
}

/** Two rails with rungs, open or closed. */
function ladder(rng, order) {
  const [rung, closed] = [1 + pick(rng, 3), rng() < 0.5];
  const rails = range(0, closed ? order : order - 2).map((v) => [v, (v + 2) % order, 1]);
  return [...rails, ...range(0, Math.ceil(order / 2)).map((i) => [2 * i, (2 * i + 1) % order, rung])];
}

/** Cliques of one to four nodes, each joined to the next by two edges. */
function cliquesInRing(rng, order) {
  const groups = [];
  for (let count = 0; count < order; count += groups.at(-1).length) {
    groups.push(range(count, Math.min(order - count, 1 + pick(rng, 4))));
  }
  const any = (group) => group[pick(rng, group.length)];
  return groups.flatMap((group, i) => [
    ...clique(group, 1 + pick(rng, 3)),
    ...range(0, 2).map(() => [any(group), any(groups[(i + 1) % groups.length]), 1]),
  ]);
}

export const cactusShapes = { ringsOfRings, nested, ladder, cliquesInRing };

/** `count` seeded, shuffled graphs of one shape. Some have a stray edge, and some have weights whose sums round. */
export function* cactusGraphs(shape, count, maxOrder = 10) {
  for (let seed = 1; seed <= count; seed++) {
    const rng = random(seed * 104729 + shape.length);
    const order = 3 + pick(rng, maxOrder - 2);
    const edges = cactusShapes[shape](rng, order);
    if (rng() < 0.3) edges.push([pick(rng, order), pick(rng, order), pick(rng, 3)]);
    const graph = edgeList(order, edges);
    const scale = rng() < 0.3 ? 0.1 : 1;
    yield { seed, rng, graph: relabelled({ ...graph, weights: graph.weights.map((weight) => weight * scale) }, seed) };
  }
}
