// Seeded graphs of every shape with every kind of weight, for tests and for finding jobs that stall.
import { random, shuffled } from './families.js';

const below = (rng, count) => Math.floor(rng() * count);

/** Scatters points over a square, and gives each the `[distance, point]` of those in the cells around it, nearest first. */
function forEachPoint(n, rng, visit) {
  const side = Math.max(1, Math.floor(Math.sqrt(n / 4)));
  const points = Array.from({ length: n }, () => [rng(), rng()]);
  const cellOf = (point) => point.map((coordinate) => Math.floor(coordinate * side));
  const cells = Array.from({ length: side }, () => Array.from({ length: side }, () => []));
  for (const [u, [column, row]] of points.map(cellOf).entries()) cells[column][row].push(u);
  for (const [u, [x, y]] of points.entries()) {
    const [column, row] = cellOf([x, y]);
    const around = (list, middle) => list.slice(Math.max(0, middle - 1), middle + 2);
    const others = around(cells, column)
      .flatMap((strip) => around(strip, row).flat())
      .filter((v) => v !== u)
      .map((v) => [Math.hypot(x - points[v][0], y - points[v][1]) * Math.sqrt(n), v]);
    visit(
      u,
      others.sort((a, b) => a[0] - b[0]),
    );
  }
}

function lattice(n, width, add, keeps = () => true) {
  for (let v = 0; v < n; v++) {
    if ((v + 1) % width > 0 && v + 1 < n && keeps()) add(v, v + 1);
    if (v + width < n && keeps()) add(v, v + width);
  }
}

/** Each shape calls `add(u, v)` for the edges of a graph of about `n` nodes. Some list loops or parallel edges. */
export const shapes = {
  road: (n, rng, add) => lattice(n, Math.ceil(Math.sqrt(n)), add, () => rng() < 0.8),
  grid: (n, _, add) => lattice(n, Math.ceil(Math.sqrt(n)), add),
  ladder: (n, _, add) => lattice(n - (n % 2), 2, add),
  prism(n, _, add) {
    for (let v = 0, even = n - (n % 2); v < even; v++) {
      if (v % 2 === 0) add(v, v + 1);
      add(v, (v + 2) % even);
    }
  },
  strip: (n, _, add) => lattice(n, 8, add),
  ring(n, _, add) {
    for (let v = 0; v < n; v++) add(v, (v + 1) % n);
  },
  path(n, _, add) {
    for (let v = 1; v < n; v++) add(v - 1, v);
  },
  /** Watts and Strogatz's small world. */
  ws(n, rng, add) {
    for (let v = 0; v < n; v++) for (const step of [1, 2]) add(v, rng() < 0.01 ? below(rng, n) : (v + step) % n);
  },
  /** Points joined within a distance. */
  geo: (n, rng, add) =>
    forEachPoint(n, rng, (u, others) => {
      for (const [distance, v] of others) if (distance < 1.9 && v > u) add(u, v);
    }),
  /** Points joined to their six nearest neighbours. */
  knn: (n, rng, add) =>
    forEachPoint(n, rng, (u, others) => {
      for (const [, v] of others.slice(0, 6)) add(u, v);
    }),
  /** Bipartite, with a small side of uneven degrees. */
  bip(n, rng, add) {
    const few = Math.max(4, Math.floor(n / 20));
    for (let v = few; v < n; v++) for (let i = 0; i < 3; i++) add(v, Math.floor(rng() ** 2 * few));
  },
  hubs(n, _, add) {
    for (let v = 3; v < n; v++) for (let hub = 0; hub < 3; hub++) add(v, hub);
  },
  /** A power law, by preferential attachment. */
  pl(n, rng, add) {
    const ends = [0, 1];
    add(0, 1);
    for (let v = 2; v < n; v++) {
      for (let i = 0, earlier = ends.length; i < 3; i++) {
        const u = ends[below(rng, earlier)];
        add(v, u);
        ends.push(u, v);
      }
    }
  },
  /** Regular: two random cycles through all nodes. */
  reg(n, rng, add) {
    for (let cycle = 0; cycle < 2; cycle++) {
      const nodes = shuffled(n, rng);
      for (let i = 0; i < n; i++) add(nodes[i], nodes[(i + 1) % n]);
    }
  },
  /** A ring of cliques of six, with a few short cuts. */
  caves(n, rng, add) {
    const count = Math.floor(n / 6);
    for (let first = 0; first < 6 * count; first += 6) {
      for (let i = 0; i < 6; i++) for (let j = 0; j < i; j++) add(first + i, first + j);
      add(first + below(rng, 6), ((first + 6) % (6 * count)) + below(rng, 6));
      if (rng() < 0.2) add(first, Math.floor(rng() * count * 6));
    }
  },
  cactus(n, rng, add) {
    for (let v = 1; v < n; ) {
      const anchor = below(rng, v);
      const end = Math.min(n, v + 1 + below(rng, 6));
      add(anchor, v);
      for (v++; v < end; v++) add(v - 1, v);
      add(v - 1, anchor);
    }
  },
  wheel(n, _, add) {
    for (let v = 1; v < n; v++) {
      add(0, v);
      add(v, (v % (n - 1)) + 1);
    }
  },
};

/** Ways to draw a weight, each of which breaks some shortcut. */
export const kinds = {
  unit: () => 1,
  small: (rng) => 1 + below(rng, 3),
  int: (rng) => 1 + below(rng, 1000),
  dec: (rng) => (1 + below(rng, 4)) / 10,
  tenth: () => 0.1,
  real: (rng) => rng(),
  heavy: (rng) => Math.min(1e9, Math.floor(1 / (1 - rng()) ** 1.5)),
  spread: (rng) => 10 ** (rng() * 21 - 9),
  two: (rng) => (rng() < 0.5 ? 1e-9 : 1e12),
  zero: (rng) => below(rng, 4),
  inf: (rng) => (rng() < 0.3 ? Infinity : 1 + below(rng, 3)),
  mix: (rng) => [0, 0.1, 0.2, 0.3, Infinity, 1e12, 1e-9, 1][below(rng, 8)],
  /** Merging the infinite edges sums tenths in a different order at each end of an edge. */
  'dec-inf': (rng) => (rng() < 0.15 ? Infinity : (1 + below(rng, 9)) / 10),
};

/** If `directed`, each edge is listed both ways, with a weight of its own. */
export function shaped(shape, n, kind, seed = 1, directed = false) {
  const rng = random(seed);
  const [sources, targets, weights] = [[], [], []];
  let order = 0;
  const list = (u, v) => {
    sources.push(u);
    targets.push(v);
    weights.push(kinds[kind](rng));
    order = Math.max(order, u + 1, v + 1);
  };
  shapes[shape](n, rng, (u, v) => {
    list(u, v);
    if (directed) list(v, u);
  });
  const ends = { sources: Int32Array.from(sources), targets: Int32Array.from(targets) };
  return { order, ...ends, weights: Float64Array.from(weights) };
}
