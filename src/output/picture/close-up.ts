/** The close view of a cut: its surroundings, with what is cut off on the left and the rest on the right. */

import { Partition, wholeGraph } from '../../core/graph/subgraphs.js';
import type { Subject } from '../../questions/support/answer.js';
import { fold, type Limits, sidesOf } from './fold.js';
import { packed, rowsOf } from './layout.js';
import { boundsOf, centreOf, EXTENT, type Point, placementOf, scaleInto, spread, turn, unstack } from './points.js';
import { type Drawing, itemsWith, type Placement, type View } from './scene.js';

const LIMITS: Limits = { nodes: 300, room: 300, regions: 0, lines: 3000, letters: 1000 };
/** Lengths are roughly pixels: the room that a drawing has on a laptop's screen. */
const HEIGHT = 480;
const GAP = 250;
/** A layout strings groups out in a line. Drawing it taller uses the room, and makes space for labels. */
const STRETCH = 1.8;
/** Keeps a side of very few dots from being blown up. */
const MAX_ROOM_EACH = 45;
/** The most ends of cut edges that fit in front of a side. */
const MAX_FRONT = 32;

export interface CloseUp {
  drawing: Drawing;
  view: View;
  placement: Placement;
  /** By node of the subject: its dot. */
  dotOf: Int32Array;
  /** As in a `Folding`. */
  edges: number[];
  notes: string[];
}

export function closeUp(subject: Subject, whole: View): CloseUp {
  const { drawing, views, dotOf, edges, notes } = fold(subject, [whole], LIMITS);
  const [view] = views;
  const sides = sidesOf(drawing.names.length, view);
  const points = drawing.names.map(() => ({ x: Number.NaN, y: Number.NaN }));
  const across = drawing.sources
    .map((u, e) => [u, drawing.targets[e]])
    .filter(([u, v]) => sides[u] !== sides[v] && sides[u] >= 0 && sides[v] >= 0);
  const [left, right] = [0, 1].map((side) => placeSide(drawing, sides, side, new Set(across.flat()), points));
  for (const point of left.all) point.x = -point.x;
  const removed = itemsWith(view, 'removed').map((dot) => Object.assign(points[dot], { x: 0, y: 0 }));

  const pairs = across.map(([u, v]) => [points[u], points[v]]);
  const heightBeyond = (end: Point): number =>
    centreOf(pairs.filter((pair) => pair.includes(end)).map(([a, b]) => (a === end ? b : a))).y;
  // Of the two mirror images of the left side, take the one in which the cut edges cross less.
  if (pairs.reduce((sum, [a, b]) => sum + a.y * b.y, 0) < 0) for (const point of left.all) point.y = -point.y;
  lineUp(removed, heightBeyond, () => 0);
  lineUp(right.front, heightBeyond, frontAt);
  scaleInto(points, EXTENT, EXTENT);
  const placement = placementOf(points);
  return {
    drawing,
    view,
    placement,
    dotOf,
    edges,
    notes: [...notes, ...(sides.includes(-1) ? ['Nodes outside this cluster are left out.'] : [])],
  };
}

/** Lays one side out alone, right of the gap and facing it, with its folded dots behind. */
function placeSide(
  drawing: Drawing,
  sides: Int8Array,
  side: number,
  facing: Set<number>,
  points: Point[],
): { all: Point[]; front: Point[] } {
  const count = drawing.names.length;
  const labels = Int32Array.from(sides, (own, dot) => (own !== side ? 2 : drawing.folded?.[dot] ? 1 : 0));
  const parts = new Partition(wholeGraph(rowsOf(drawing)), { labels, count: 3 });
  const members = parts.nodes(0);
  const placed = members.length > 0 ? packed(parts.subgraph(0).rows) : [];
  for (const [i, dot] of members.entries()) points[dot] = placed[i];

  const ends = placed.filter((_, i) => facing.has(members[i]));
  const [centre, face] = [centreOf(placed), centreOf(ends)];
  turn(placed, Math.PI - Math.atan2(face.y - centre.y, face.x - centre.x));
  const extent = Math.min(HEIGHT * Math.sqrt(members.length / count), MAX_ROOM_EACH * members.length);
  scaleInto(placed, extent, 1.25 * extent, STRETCH);
  // A few dots all get labels, and need room for them.
  const spacing = Math.max(12, Math.min(56, 1700 / count));
  unstack(placed, spacing / 2);
  spread(placed, spacing);
  const { left, right } = boundsOf(placed);
  for (const point of placed) point.x += GAP / 2 - left;
  const front = ends.length <= MAX_FRONT && 2 * ends.length < placed.length ? ends : [];
  lineUp(front, ({ y }) => y, frontAt);

  const behind = parts.nodes(1).map((dot) => Object.assign(points[dot], { y: dot }));
  lineUp(
    behind,
    ({ y }) => y,
    () => GAP + Math.max(0, right - left),
  );
  return { all: [...placed, ...behind], front };
}

/** The cut's ends stand on an arc in front of their side, or cut edges would seem to end at the dots they pass. */
const frontAt = (share: number): number => GAP / 2 - 45 + 80 * share ** 2;

/** Puts points one below the other. `xAt` is given the place of each, from -0.5 to 0.5. */
function lineUp(points: Point[], heightOf: (point: Point) => number, xAt: (share: number) => number): void {
  const heights = new Map(points.map((point) => [point, heightOf(point)]));
  for (const [i, point] of points.toSorted((a, b) => (heights.get(a) ?? 0) - (heights.get(b) ?? 0)).entries()) {
    const place = i - (points.length - 1) / 2;
    point.x = xAt(place / points.length);
    point.y = place * Math.min(80, HEIGHT / points.length);
  }
}
