/** Places the dots of a drawing: where their nodes are, or without places, by a layout. */

import { buildRows } from '../../core/graph/build-rows.js';
import { connectedComponents } from '../../core/graph/groups.js';
import type { Rows } from '../../core/graph/rows.js';
import { Partition, wholeGraph } from '../../core/graph/subgraphs.js';
import type { Places } from '../../io/index.js';
import type { Subject } from '../../questions/support/answer.js';
import type { Folding } from './fold.js';
import {
  boundsOf,
  centreOf,
  EXTENT,
  onSpiral,
  type Point,
  type Projection,
  placementOf,
  principalAngle,
  scaleInto,
  spread,
  turn,
  unstack,
} from './points.js';
import type { Drawing, Placement } from './scene.js';

/** Up to this many dots are pushed apart pair by pair. */
const FEW_DOTS = 600;
const ASPECT = 1.4;

export function layOut(drawing: Drawing): Placement {
  const points = packed(rowsOf(drawing));
  scaleInto(points, EXTENT, EXTENT);
  const spacing = EXTENT / Math.sqrt(points.length);
  unstack(points, 0.15 * spacing);
  if (points.length <= FEW_DOTS) spread(points, 0.3 * spacing);
  return placementOf(points);
}

export function rowsOf({ names, sources, targets }: Drawing): Rows {
  const weights = new Uint8Array(sources.length).fill(1);
  return buildRows({
    order: names.length,
    sources: Int32Array.from(sources),
    targets: Int32Array.from(targets),
    weights,
  });
}

/** By node: its point, with an edge about 1 long. The components stand in rows, the tallest first. */
export function packed(rows: Rows): Point[] {
  const parts = new Partition(wholeGraph(rows), connectedComponents(rows));
  const points = new Array<Point>(rows.order);
  const boxes = Array.from({ length: parts.count }, (_, part) => {
    const { rows: own, nodes } = parts.subgraph(part);
    const placed = stressLayout(own);
    turn(placed, -principalAngle(placed));
    for (const [i, v] of nodes.entries()) points[v] = placed[i];
    const { left, right, low, high } = boundsOf(placed);
    return { placed, left, low, width: right - left + 1, height: high - low + 1 };
  }).sort((a, b) => b.height - a.height);
  const area = boxes.reduce((sum, { width, height }) => sum + width * height, 0);
  let [x, top, bottom] = [0, 0, 0];
  for (const { placed, left, low, width, height } of boxes) {
    if (x > 0 && x + width > Math.sqrt(ASPECT * area)) [x, top] = [0, bottom];
    for (const point of placed) [point.x, point.y] = [point.x - left + x, point.y - low + top];
    x += width;
    bottom = Math.max(bottom, top + height);
  }
  return points;
}

// Ortmann, Klimenta and Brandes, "A sparse stress model" (2017). A page must not wait for its layout, and on 50,000
// nodes a hundred steps of ForceAtlas2 take a minute, where this takes under a second.

/** Up to this many nodes are all pivots. Larger graphs have fewer, down to the least. */
const ALL_PIVOTS = 400;
const LEAST_PIVOTS = 30;
/** The rounds are as many as have this many terms together, within bounds. */
const TERMS = 8e6;
const [LEAST_ROUNDS, MOST_ROUNDS] = [10, 150];
/** A node moves further than its terms ask by this share, which saves rounds, and by less in the last few (`power`). */
const OVERSHOOT = 0.9;
const CALMING_ROUNDS = 6;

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
function stressLayout(rows: Rows): Point[] {
  const { order, offsets } = rows;
  if (order === 1) return [{ x: 0, y: 0 }];
  const pivots = pivotsOf(rows, Math.min(order, Math.max(LEAST_PIVOTS, Math.floor(ALL_PIVOTS ** 2 / order))));
  const [xs, ys] = firstGuess(rows, pivots);
  const rounds = Math.min(MOST_ROUNDS, Math.max(LEAST_ROUNDS, TERMS / (order * pivots.length + offsets[order])));
  const terms = termsOf(pivots, order);
  for (let left = Math.ceil(rounds) - 1; left >= 0; left--)
    relax(rows, terms, xs, ys, 1 + OVERSHOOT * Math.min(1, left / CALMING_ROUNDS));
  return Array.from(xs, (x, v) => ({ x, y: ys[v] }));
}

/** The pivots, and by node and then by pivot, the distance between the two and how much it counts. */
interface Terms {
  pivots: Int32Array;
  distances: Float32Array;
  weights: Float32Array;
}

function termsOf(pivots: Pivot[], order: number): Terms {
  const { length } = pivots;
  const [distances, weights] = [new Float32Array(order * length), new Float32Array(order * length)];
  for (let v = 0, term = 0; v < order; v++) {
    for (let p = 0; p < length; p++, term++) {
      distances[term] = pivots[p].distances[v];
      weights[term] = pivots[p].weights[pivots[p].distances[v]];
    }
  }
  return { pivots: Int32Array.from(pivots, ({ node }) => node), distances, weights };
}

/** Each term asks for the point at the right distance from its node, and the node goes towards their weighted mean. */
function relax({ order, offsets, heads }: Rows, terms: Terms, xs: Float64Array, ys: Float64Array, step: number): void {
  const { pivots, distances, weights } = terms;
  for (let u = 0, term = 0; u < order; u++) {
    const x = xs[u];
    const y = ys[u];
    let pullX = 0;
    let pullY = 0;
    let total = offsets[u + 1] - offsets[u];
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
      const dx = xs[heads[a]] - x;
      const dy = ys[heads[a]] - y;
      const pull = 1 - 1 / (Math.sqrt(dx * dx + dy * dy) + 1e-9);
      pullX += pull * dx;
      pullY += pull * dy;
    }
    for (let p = 0; p < pivots.length; p++, term++) {
      const dx = xs[pivots[p]] - x;
      const dy = ys[pivots[p]] - y;
      const pull = weights[term] * (1 - distances[term] / (Math.sqrt(dx * dx + dy * dy) + 1e-9));
      pullX += pull * dx;
      pullY += pull * dy;
      total += weights[term];
    }
    xs[u] = x + (step * pullX) / total;
    ys[u] = y + (step * pullY) / total;
  }
}

/** Each is the node farthest from those before it. */
function pivotsOf(rows: Rows, count: number): Pivot[] {
  const nearest = new Int32Array(rows.order).fill(rows.order);
  const owners = new Int32Array(rows.order);
  const pivots: Pivot[] = [];
  for (let node = farthest(distancesFrom(rows, 0)); pivots.length < count; node = farthest(nearest)) {
    const distances = distancesFrom(rows, node);
    claim(pivots.length, distances, nearest, owners);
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

/** Gives a pivot the nodes that are nearer to it than to any before. */
function claim(pivot: number, distances: Int32Array, nearest: Int32Array, owners: Int32Array): void {
  for (let v = 0; v < distances.length; v++) {
    if (distances[v] >= nearest[v]) continue;
    nearest[v] = distances[v];
    owners[v] = pivot;
  }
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
  for (let next = 0, end = 1; next < end && end < order; next++) {
    const u = queue[next];
    for (let a = offsets[u], last = offsets[u + 1]; a < last; a++) {
      if (distances[heads[a]] >= 0) continue;
      distances[heads[a]] = distances[u] + 1;
      queue[end++] = heads[a];
    }
  }
  return distances;
}

/** Bends beyond this many are thinned evenly. */
const MOST_BENDS = 150_000;
/** As shares of the map: how far apart nodes of one place stand, and a node without one from its neighbours. */
const STACK_SPACING = 1 / 5000;
const GUESS_SPACING = 1 / 150;

export async function mapOf({ course }: Subject, places: Places, { drawing, dotOf }: Folding): Promise<Placement> {
  const own = placesOfDots(places, dotOf, drawing.names.length);
  const known = own.filter((place) => place !== undefined);
  const { project, ...land } = places.geographic ? (await import('./globe.js')).projectionOf(known) : planeOf(known);
  const points = own.map((place) => place && project(place));
  const guessed = [...points.keys()].filter((dot) => !points[dot]);
  const all = withGuesses(drawing, points);
  unstack(all, STACK_SPACING * EXTENT);

  const courses = course && drawing.isWhole ? drawing.sources.map((_, e) => course(e) ?? []) : [];
  const stride = Math.ceil(courses.reduce((sum, { length }) => sum + length, 0) / MOST_BENDS);
  const bent = courses.flatMap((bends, e) => {
    const line = bends.filter((_, i) => i % stride === 0 || i === bends.length - 1).map(([x, y]) => project([x, y]));
    // A course leads from its edge's source, so that arrows can follow it.
    const gapTo = (dot: number): number => Math.hypot(line[0].x - all[dot].x, line[0].y - all[dot].y);
    if (line.length > 2 && gapTo(drawing.targets[e]) < gapTo(drawing.sources[e])) line.reverse();
    return line.length > 2 ? [[e, line.flatMap(({ x, y }) => [Math.round(x), Math.round(y)])]] : [];
  });
  return { ...placementOf(all), guessed, courses: Object.fromEntries(bent), ...land };
}

/** By dot: the mean place of its nodes, if any has one. Longitudes are taken the short way from the mean so far. */
function placesOfDots(
  { x, y, geographic }: Places,
  dotOf: Int32Array,
  count: number,
): ([number, number] | undefined)[] {
  const sums = Array.from({ length: count }, () => ({ x: 0, y: 0, count: 0 }));
  for (let v = 0; v < x.length; v++) {
    if (Number.isNaN(x[v])) continue;
    const sum = sums[dotOf[v]];
    const turns = geographic && sum.count > 0 ? Math.round((x[v] - sum.x / sum.count) / 360) : 0;
    sum.x += x[v] - 360 * turns;
    sum.y += y[v];
    sum.count++;
  }
  return sums.map((sum) => (sum.count > 0 ? [sum.x / sum.count, sum.y / sum.count] : undefined));
}

function planeOf(places: [number, number][]): Projection {
  const { left, right, low, high } = boundsOf(places.map(([x, y]) => ({ x, y })));
  const scale = EXTENT / (Math.max(right - left, high - low) || 1);
  return { project: ([x, y]) => ({ x: scale * (x - left), y: scale * (high - y) }) };
}

/** A dot without a place goes near those of its neighbours that have one, and else in a row below the map. */
function withGuesses(drawing: Drawing, points: (Point | undefined)[]): Point[] {
  const { offsets, heads } = rowsOf(drawing);
  const neighboursOf = (dot: number): number[] => Array.from(heads.subarray(offsets[dot], offsets[dot + 1]));
  const { left, high } = boundsOf(points.filter((point) => point !== undefined));
  const step = EXTENT * Math.max(GUESS_SPACING, 0.25 / Math.sqrt(points.length));
  const grow = (queue: number[]): void => {
    for (const placed of queue) {
      for (const dot of neighboursOf(placed).filter((v) => !points[v])) {
        const { x, y } = centreOf(neighboursOf(dot).flatMap((v) => points[v] ?? []));
        const offset = onSpiral(dot, step);
        points[dot] = { x: x + offset.x, y: y + offset.y };
        queue.push(dot);
      }
    }
  };
  grow([...points.keys()].filter((dot) => points[dot]));
  for (let dot = 0, apart = 0; dot < points.length; dot++) {
    if (points[dot]) continue;
    const along = 3 * step * apart++;
    points[dot] = { x: left + (along % EXTENT), y: high + 3 * step * (2 + Math.floor(along / EXTENT)) };
    grow([dot]);
  }
  return points as Point[];
}
