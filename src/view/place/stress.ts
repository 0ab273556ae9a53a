// Ortmann, Klimenta and Brandes, "A sparse stress model" (2017). A page must not wait for its layout, and on 50,000
// nodes a hundred steps of ForceAtlas2 take a minute, where this takes under a second.
import type { Rows } from '../../core/graph/rows.js';
import { onSpiral, type Point } from './points.js';

/** Up to this many nodes are all pivots. Larger graphs have fewer, down to the least. */
const ALL_PIVOTS = 400;
const LEAST_PIVOTS = 30;
/** The rounds are as many as have this many terms together, within bounds. */
const TERMS = 3e7;
const [LEAST_ROUNDS, MOST_ROUNDS] = [15, 150];

interface Pivot {
  node: number;
  /** By node: the edges between it and the pivot. */
  distances: Int32Array;
  /** By distance: how much it counts. */
  weights: Float64Array;
}

/**
 * Places a connected graph so that distances are about the numbers of edges between nodes. Each node heeds its
 * neighbours and a few *pivots*, each of which speaks for the nodes nearest to it. Nothing is random.
 */
export function stressLayout(rows: Rows): Point[] {
  const { order, offsets, heads } = rows;
  if (order === 1) return [{ x: 0, y: 0 }];
  const pivots = pivotsOf(rows, Math.min(order, Math.max(LEAST_PIVOTS, Math.floor(ALL_PIVOTS ** 2 / order))));
  const [xs, ys] = firstGuess(rows, pivots);
  const rounds = Math.min(MOST_ROUNDS, Math.max(LEAST_ROUNDS, TERMS / (order * pivots.length + offsets[order])));
  for (let round = 0; round < rounds; round++) {
    for (let u = 0; u < order; u++) {
      // Each term asks for the point at the right distance from its node, and the node goes to their weighted mean.
      let [x, y, total] = [0, 0, 0];
      const degree = offsets[u + 1] - offsets[u];
      for (let term = 0; term < degree + pivots.length; term++) {
        const pivot = term < degree ? undefined : pivots[term - degree];
        const v = pivot ? pivot.node : heads[offsets[u] + term];
        const distance = pivot ? pivot.distances[u] : 1;
        const weight = pivot ? pivot.weights[distance] : 1;
        const dx = xs[u] - xs[v];
        const dy = ys[u] - ys[v];
        const stretch = distance / (Math.sqrt(dx * dx + dy * dy) + 1e-9);
        x += weight * (xs[v] + stretch * dx);
        y += weight * (ys[v] + stretch * dy);
        total += weight;
      }
      xs[u] = x / total;
      ys[u] = y / total;
    }
  }
  return Array.from(xs, (x, v) => ({ x, y: ys[v] }));
}

/** Each is the node farthest from those before it. */
function pivotsOf(rows: Rows, count: number): Pivot[] {
  const nearest = new Int32Array(rows.order).fill(rows.order);
  const owners = new Int32Array(rows.order);
  const pivots: Pivot[] = [];
  for (let node = farthest(distancesFrom(rows, 0)); pivots.length < count; node = farthest(nearest)) {
    const distances = distancesFrom(rows, node);
    for (let v = 0; v < rows.order; v++) {
      if (distances[v] >= nearest[v]) continue;
      nearest[v] = distances[v];
      owners[v] = pivots.length;
    }
    pivots.push({ node, distances, weights: new Float64Array(distances[farthest(distances)] + 1) });
  }
  // At distance d, a pivot speaks for those of its nodes that are within d / 2 of it. Neighbours speak for themselves.
  const regions = pivots.map(({ weights }) => new Int32Array(weights.length));
  for (let v = 0; v < rows.order; v++) regions[owners[v]][nearest[v]]++;
  for (const [p, { weights }] of pivots.entries()) {
    for (let d = 1; d < weights.length; d++) regions[p][d] += regions[p][d - 1];
    for (let d = 2; d < weights.length; d++) weights[d] = regions[p][(d - 1) >> 1] / d ** 2;
  }
  return pivots;
}

/** Coordinates from the distances to far-apart nodes. From a random start, rings and meshes stay twisted. */
function firstGuess(rows: Rows, [{ distances: west }, { distances: east }]: Pivot[]): Float64Array[] {
  const between = west.map((distance, v) => Math.min(distance, east[v]));
  const south = distancesFrom(rows, farthest(between));
  const north = distancesFrom(rows, farthest(between.map((distance, v) => distance + south[v])));
  return [
    Float64Array.from(west, (distance, v) => (distance - east[v]) / 2 + onSpiral(v, 0.4).x),
    Float64Array.from(south, (distance, v) => (distance - north[v]) / 2 + onSpiral(v, 0.4).y),
  ];
}

function farthest(distances: Int32Array): number {
  let best = 0;
  for (let v = 1; v < distances.length; v++) if (distances[v] > distances[best]) best = v;
  return best;
}

function distancesFrom({ order, offsets, heads }: Rows, start: number): Int32Array {
  const distances = new Int32Array(order).fill(-1);
  const queue = new Int32Array(order);
  queue[0] = start;
  distances[start] = 0;
  for (let next = 0, end = 1; next < end; next++) {
    const u = queue[next];
    for (let a = offsets[u]; a < offsets[u + 1]; a++) {
      if (distances[heads[a]] >= 0) continue;
      distances[heads[a]] = distances[u] + 1;
      queue[end++] = heads[a];
    }
  }
  return distances;
}
