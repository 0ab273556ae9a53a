/** Places the dots of a drawing where their nodes are. */

import type { Places } from '../../io/index.js';
import type { Subject } from '../../questions/support/answer.js';
import type { Folding } from './fold.js';
import { rowsOf } from './layout.js';
import { boundsOf, centreOf, EXTENT, onSpiral, type Point, type Projection, placementOf, unstack } from './points.js';
import type { Drawing, Placement } from './scene.js';

/** Bends beyond this many are thinned evenly. */
const MOST_BENDS = 150_000;
/** As shares of the map: how far apart nodes of one place stand, and a node without one from its neighbours. */
const STACK_SPACING = 1 / 5000;
const GUESS_SPACING = 1 / 150;

export async function mapOf({ course }: Subject, places: Places, { drawing, dotOf }: Folding): Promise<Placement> {
  const own = placesOfDots(places, dotOf, drawing.names.length);
  const known = own.filter((place) => place !== undefined);
  const { project, outlines } = places.geographic ? (await import('./globe.js')).projectionOf(known) : planeOf(known);
  const points = own.map((place) => place && project(place));
  const guessed = [...points.keys()].filter((dot) => !points[dot]);
  const all = withGuesses(drawing, points);
  unstack(all, STACK_SPACING * EXTENT);

  const courses = course && drawing.isWhole ? drawing.sources.map((_, e) => course(e) ?? []) : [];
  const stride = Math.ceil(courses.reduce((sum, { length }) => sum + length, 0) / MOST_BENDS);
  const bent = courses.flatMap((bends, e) => {
    const line = bends.filter((_, i) => i % stride === 0 || i === bends.length - 1).map(([x, y]) => project([x, y]));
    return line.length > 2 ? [[e, line.flatMap(({ x, y }) => [Math.round(x), Math.round(y)])]] : [];
  });
  return { ...placementOf(all), guessed, courses: Object.fromEntries(bent), outlines };
}

/** By dot: the mean place of its nodes, if any has one. */
function placesOfDots({ x, y }: Places, dotOf: Int32Array, count: number): ([number, number] | undefined)[] {
  const sums = Array.from({ length: count }, () => ({ x: 0, y: 0, count: 0 }));
  for (let v = 0; v < x.length; v++) {
    if (Number.isNaN(x[v])) continue;
    const sum = sums[dotOf[v]];
    sum.x += x[v];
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
