// Seeded networks with places. Each is plain to look at, and hard for a careless search for links, cuts or routes.
import { random } from './families.js';

export const placedShapes = {
  /** Two feeders side by side, joined at the far end. One new link closes the ring. */
  hairpin(n, rng, link, place) {
    for (let v = 0; v < n; v++) place(v, Math.min(v, n - 1 - v), (2 * v >= n ? 1 : 0) + rng() / 10);
    for (let v = 1; v < n; v++) link(v - 1, v);
  },
  /** No bridge, so a report asks for k = 3. */
  ring(n, rng, link, place) {
    for (let v = 0; v < n; v++) {
      const angle = (2 * Math.PI * v) / n;
      place(v, n * Math.cos(angle) + rng(), n * Math.sin(angle) + rng());
      link(v, (v + 1) % n);
    }
  },
  /** Blocks of streets with a house between each two corners. */
  streets(n, rng, link, place) {
    const width = Math.floor(Math.sqrt(n / 3));
    let next = width * width;
    const street = (u, v, x, y) => {
      place(next, x + rng(), y + rng());
      link(u, next);
      link(next++, v);
    };
    for (let v = 0; v < width * width; v++) {
      const [x, y] = [10 * (v % width), 10 * Math.floor(v / width)];
      place(v, x + rng(), y + rng());
      if (v % width < width - 1) street(v, v + 1, x + 5, y);
      if (v + width < width * width) street(v, v + width, x, y + 5);
    }
  },
  /** A tree whose sites were all geocoded to one of five towns. */
  towns(n, rng, link, place) {
    for (let v = 0; v < n; v++) {
      const town = Math.floor(5 * rng());
      place(v, town, town * town);
      if (v > 0) link(v, Math.floor(v * rng()));
    }
  },
  /** Every site hangs on one hub. */
  star(n, rng, link, place) {
    for (let v = 0; v < n; v++) place(v, n * rng(), n * rng());
    for (let v = 1; v < n; v++) link(0, v);
  },
  /** A deep tree in which each site lies near its parent. */
  feeder(n, rng, link, place) {
    const at = [[0, 0]];
    for (let v = 1; v < n; v++) {
      const parent = Math.max(0, v - 1 - Math.floor(50 * rng() ** 3));
      at[v] = at[parent].map((x) => x + 2 * rng() - 1);
      place(v, ...at[v]);
      link(parent, v);
    }
  },
  /** Separate trees of 2 to 11 nodes. */
  pieces(n, rng, link, place) {
    for (let v = 0; v < n - 1; ) {
      const [size, x, y] = [Math.min(n - v, 2 + Math.floor(10 * rng())), n * rng(), n * rng()];
      for (let i = 0; i < size; i++) place(v + i, x + rng(), y + rng());
      for (let i = 1; i < size; i++) link(v + i, v + Math.floor(i * rng()));
      v += size;
    }
  },
  /** Routes of every length between the nodes 0 and 1, all at one place. */
  theta(n, _, link) {
    for (let length = 1, next = 2; next + length <= n; length++) {
      for (let i = 0; i < length; i++, next++) link(i === 0 ? 0 : next - 1, next);
      link(next - 1, 1);
    }
  },
};

/** About `n` nodes, as `fromEdges` takes them, with `places` for `reinforce`. */
export function placed(name, n, seed = 1) {
  const [sources, targets, x, y] = [[], [], new Float64Array(n), new Float64Array(n)];
  const link = (u, v) => {
    sources.push(u);
    targets.push(v);
  };
  placedShapes[name](n, random(seed), link, (v, east, north) => {
    [x[v], y[v]] = [east, north];
  });
  const order = 1 + sources.reduce((most, u, e) => Math.max(most, u, targets[e]), 0);
  return { order, sources, targets, places: { x: x.slice(0, order), y: y.slice(0, order) } };
}
