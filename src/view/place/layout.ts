/** Places the dots of a drawing that has no places of its own. */
import { buildRows } from '../../core/graph/build-rows.js';
import { connectedComponents } from '../../core/graph/groups.js';
import type { Rows } from '../../core/graph/rows.js';
import { Partition, wholeGraph } from '../../core/graph/subgraphs.js';
import type { Drawing, Placement } from '../scene.js';
import {
  boundsOf,
  EXTENT,
  type Point,
  placementOf,
  principalAngle,
  scaleInto,
  spread,
  turn,
  unstack,
} from './points.js';
import { stressLayout } from './stress.js';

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
