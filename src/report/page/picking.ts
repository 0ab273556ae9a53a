import type { Frame } from '../../view/draw/frame.js';
import type { Choice } from './controls.js';

/** How many pixels the pointer may miss by. */
const REACH = 7;

/** The dot at a point, or else the edge, if `withEdges`. */
export function pick(frame: Frame, x: number, y: number, withEdges: boolean): Choice | undefined {
  const node = nearest(
    frame.points.length,
    (dot) => Math.hypot(frame.points[dot].x - x, frame.points[dot].y - y) - frame.radiusOf(dot) / 2,
  );
  if (node >= 0 || !withEdges) return node >= 0 ? { node } : undefined;
  const edge = nearest(frame.drawing.sources.length, (e) => distanceTo(frame.lineOf(e) ?? [], x, y));
  return edge >= 0 ? { edge } : undefined;
}

function nearest(count: number, distanceOf: (item: number) => number): number {
  let [best, least] = [-1, REACH];
  for (let item = 0; item < count; item++) {
    const distance = distanceOf(item);
    if (distance < least) [best, least] = [item, distance];
  }
  return best;
}

function distanceTo(line: number[], x: number, y: number): number {
  let least = Infinity;
  for (let i = 0; i + 3 < line.length; i += 2) {
    const [dx, dy] = [line[i + 2] - line[i], line[i + 3] - line[i + 1]];
    const along = Math.max(0, Math.min(1, ((x - line[i]) * dx + (y - line[i + 1]) * dy) / (dx * dx + dy * dy || 1)));
    least = Math.min(least, Math.hypot(line[i] + along * dx - x, line[i + 1] + along * dy - y));
  }
  return least;
}
