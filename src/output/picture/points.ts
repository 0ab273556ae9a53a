/** Plane geometry for layouts. Functions that return nothing move the points in place. */

export interface Point {
  x: number;
  y: number;
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Points at `NaN` do not count. */
export function boundsOf(points: Point[]): { left: number; right: number; low: number; high: number } {
  let [left, right, low, high] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of points) {
    if (Number.isNaN(x)) continue;
    left = Math.min(left, x);
    right = Math.max(right, x);
    low = Math.min(low, y);
    high = Math.max(high, y);
  }
  return { left, right, low, high };
}

export function centreOf(points: Point[]): Point {
  const sum = points.reduce((total, { x, y }) => ({ x: total.x + x, y: total.y + y }), { x: 0, y: 0 });
  return { x: sum.x / (points.length || 1), y: sum.y / (points.length || 1) };
}

/** Successive steps point in directions that never repeat. */
export function onSpiral(step: number, radius: number): Point {
  return { x: radius * Math.cos(step * GOLDEN_ANGLE), y: radius * Math.sin(step * GOLDEN_ANGLE) };
}

/** The direction in which the points spread most. */
export function principalAngle(points: Point[]): number {
  const centre = centreOf(points);
  const offsets = points.map(({ x, y }) => ({ x: x - centre.x, y: y - centre.y }));
  // Squaring a complex number doubles its angle, so that opposite offsets add up.
  const squared = centreOf(offsets.map(({ x, y }) => ({ x: x * x - y * y, y: 2 * x * y })));
  return Math.atan2(squared.y, squared.x) / 2;
}

export function turn(points: Point[], angle: number): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (const point of points) [point.x, point.y] = [point.x * cos - point.y * sin, point.x * sin + point.y * cos];
}

/** Scales the points until they just fit a box around the origin: evenly, or up to `stretch` times as much in y. */
export function scaleInto(points: Point[], width: number, height: number, stretch = 1): void {
  const { left, right, low, high } = boundsOf(points);
  const [fitX, fitY] = [width / (right - left || 1e-9), height / (high - low || 1e-9)];
  const [scaleX, scaleY] = [Math.min(fitX, fitY), Math.min(stretch * fitX, fitY)];
  for (const point of points) {
    point.x = scaleX * (point.x - (left + right) / 2);
    point.y = scaleY * (point.y - (low + high) / 2);
  }
}

/** Pushes apart, a little at a time, all pairs that are closer than `distance`. */
export function spread(points: Point[], distance: number): void {
  for (let round = 0; round < 40; round++) {
    for (let i = 0; i < points.length; i++) {
      for (let j = 0; j < i; j++) {
        const a = points[i];
        const b = points[j];
        const dx = a.x - b.x;
        const dy = a.y - b.y;
        const squared = dx * dx + dy * dy;
        if (squared >= distance * distance || squared === 0) continue;
        const push = (distance / Math.sqrt(squared) - 1) / 2;
        a.x += push * dx;
        a.y += push * dy;
        b.x -= push * dx;
        b.y -= push * dy;
      }
    }
  }
}

/** Arranges the points of each square of side `distance` like the seeds of a sunflower, if it has several. O(n). */
export function unstack(points: Point[], distance: number): void {
  const squares = new Map<string, { centre: Point; count: number }>();
  for (const point of points) {
    const key = `${Math.round(point.x / distance)} ${Math.round(point.y / distance)}`;
    const square = squares.get(key) ?? { centre: point, count: 0 };
    squares.set(key, square);
    const offset = onSpiral(square.count, 0.6 * distance * Math.sqrt(square.count++));
    point.x = square.centre.x + offset.x;
    point.y = square.centre.y + offset.y;
  }
}

/** Coordinates in a scene are whole numbers up to about this, which keeps a page small. */
export const EXTENT = 100_000;

/** From places to such coordinates. */
export interface Projection {
  project(place: [number, number]): Point;
  outlines?: number[][];
  sides?: [number, number];
}

export function placementOf(points: Point[]): { x: number[]; y: number[] } {
  return { x: points.map(({ x }) => Math.round(x)), y: points.map(({ y }) => Math.round(y)) };
}
