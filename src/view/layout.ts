/** Places the dots of a drawing with ForceAtlas2. Nothing is random: one drawing always looks the same. */
import { UndirectedGraph } from 'graphology';
import forceAtlas2Module from 'graphology-layout-forceatlas2';
import { radiusOf } from './figure.js';
import { boundsOf, centreOf, onSpiral, type Point, principalAngle, scaleInto, spread, turn } from './points.js';
import type { Drawing, Scene, View } from './scene.js';

// The package's types describe an ES module, but it is CommonJS: the default import is the function itself.
const forceAtlas2 = forceAtlas2Module as unknown as typeof forceAtlas2Module.default;

const ITERATIONS = 300;
const SETTINGS = { strongGravityMode: true, gravity: 0.02, scalingRatio: 10, slowDown: 3 };
/** Lengths are roughly pixels: the room that a drawing has on a laptop's screen. */
const WIDTH = 800;
const HEIGHT = 480;
const GAP = 200;
/** Forces string groups out in a line. Drawing it taller uses the room, and makes space for labels. */
const STRETCH = 1.8;
/** Keeps a side of very few dots from being blown up. */
const MAX_ROOM_EACH = 45;
/** The most ends of cut edges that fit in front of a side. */
const MAX_FRONT = 16;

/** The points of one side, and those of them that stand in front of it. */
interface Side {
  all: Point[];
  front: Point[];
}

/**
 * By dot: where it goes. A drawing of one cut has side 0 on the left and side 1 on the right. A drawing
 * that several views share is one map, on which each of them can be found.
 */
export function layOut(scene: Scene, index: number): Point[] {
  const drawing = scene.drawings[index];
  const views = scene.views.filter((view) => view.drawing === index);
  return views.length === 1 && views[0].twoSided ? sideBySide(drawing, views[0]) : asMap(drawing);
}

function asMap({ dots, lines }: Drawing): Point[] {
  const points = settled(dots.length, lines);
  turn(points, -principalAngle(points));
  scaleInto(points, WIDTH, HEIGHT, STRETCH);
  spread(points, (dots.some(({ folded }) => folded) ? 2.25 : 1) * spacingOf(dots.length));
  return points;
}

function sideBySide(drawing: Drawing, view: View): Point[] {
  const points = drawing.dots.map(() => ({ x: 0, y: 0 }));
  const [left, right] = [0, 1].map((side) => placeSide(drawing, view, side, points));
  for (const point of left.all) point.x = -point.x;
  // Of the two mirror images of side 0, take the one in which the cut edges cross less.
  const agreement = view.cut.reduce((sum, [u, v]) => sum + points[u].y * points[v].y, 0);
  if (agreement < 0) for (const point of left.all) point.y = -point.y;
  uncross(right.front, view, points);
  return points;
}

/** Lays one side out alone, right of the gap and facing it, with its folded dot behind. */
function placeSide({ dots, lines }: Drawing, { groups, cut }: View, side: number, points: Point[]): Side {
  const members = [...dots.keys()].filter((dot) => groups[dot] === side && !dots[dot].folded);
  const inner = lines.map((line) => line.map((dot) => members.indexOf(dot))).filter((line) => !line.includes(-1));
  const placed = settled(members.length, inner);
  for (const [i, dot] of members.entries()) points[dot] = placed[i];

  const ends = placed.filter((_, i) => cut.some(([u, v]) => u === members[i] || v === members[i]));
  const [centre, face] = [centreOf(placed), centreOf(ends)];
  turn(placed, Math.PI - Math.atan2(face.y - centre.y, face.x - centre.x));
  const extent = Math.min(HEIGHT * Math.sqrt(members.length / dots.length), MAX_ROOM_EACH * members.length);
  scaleInto(placed, extent, 1.25 * extent, STRETCH);
  spread(placed, spacingOf(dots.length));
  const { left, right } = boundsOf(placed);
  for (const point of placed) point.x += GAP / 2 - left;
  const front = ends.length <= MAX_FRONT && 2 * ends.length < placed.length ? ends : [];
  lineUp(front, ({ y }) => y);

  const fold = dots.findIndex(({ folded }, dot) => folded && groups[dot] === side);
  if (fold < 0) return { all: placed, front };
  points[fold].x = GAP + right - left + 40;
  return { all: [...placed, points[fold]], front };
}

/** Puts the cut's ends on an arc in front of their side, or cut edges would seem to end at the dots they pass. */
function lineUp(ends: Point[], heightOf: (end: Point) => number): void {
  for (const [i, point] of ends.toSorted((a, b) => heightOf(a) - heightOf(b)).entries()) {
    const place = i - (ends.length - 1) / 2;
    point.x = GAP / 2 - 45 + 80 * (place / ends.length) ** 2;
    point.y = place * Math.min(80, 440 / ends.length);
  }
}

/** Orders the ends in front of one side by the height of what they are joined to. */
function uncross(front: Point[], { cut }: View, points: Point[]): void {
  const pairs = cut.map(([u, v]) => [points[u], points[v]]);
  lineUp(front, (end) => centreOf(pairs.filter((pair) => pair.includes(end)).map(([a, b]) => (a === end ? b : a))).y);
}

/** The least distance between dots. A few dots all get labels, and need room for them. */
function spacingOf(dotCount: number): number {
  return Math.max(4 * radiusOf(dotCount), Math.min(56, 1700 / dotCount));
}

function settled(order: number, lines: number[][]): Point[] {
  const graph = new UndirectedGraph();
  for (let dot = 0; dot < order; dot++) graph.addNode(dot);
  for (const [u, v] of lines) graph.addEdge(u, v);
  const start = firstGuess(graph.mapNodes((dot) => graph.neighbors(dot).map(Number)));
  graph.updateEachNodeAttributes((dot) => start[Number(dot)]);
  const positions = forceAtlas2(graph, { iterations: ITERATIONS, settings: SETTINGS });
  return graph.mapNodes((dot) => positions[dot]);
}

/**
 * Coordinates from the distances to far-apart dots, component by component. From a random start, forces
 * leave rings and meshes twisted.
 */
function firstGuess(neighbours: number[][]): Point[] {
  const points: Point[] = [];
  let placed = 0;
  for (let start = 0; start < neighbours.length; start++) {
    if (points[start]) continue;
    const members = [...distancesFrom(start, neighbours).keys()];
    const farthest = (score: (dot: number) => number): ((dot: number) => number) => {
      const pivot = members.reduce((best, dot) => (score(dot) > score(best) ? dot : best));
      const distances = distancesFrom(pivot, neighbours);
      return (dot) => distances.get(dot) ?? 0;
    };
    const west = farthest((dot) => (dot === members.at(-1) ? 1 : 0));
    const east = farthest(west);
    const south = farthest((dot) => Math.min(west(dot), east(dot)));
    const north = farthest((dot) => Math.min(west(dot), east(dot)) + south(dot));
    const centre = onSpiral(placed, 30 * Math.sqrt(placed));
    for (const dot of members) {
      // Forces cannot part dots that start on one spot.
      const nudge = onSpiral(dot, 4);
      points[dot] = {
        x: centre.x + nudge.x + 10 * (west(dot) - east(dot)),
        y: centre.y + nudge.y + 10 * (south(dot) - north(dot)),
      };
    }
    placed += members.length;
  }
  return points;
}

/** The dots that `start` reaches, nearest first, each with its distance. */
function distancesFrom(start: number, neighbours: number[][]): Map<number, number> {
  const distances = new Map([[start, 0]]);
  for (const [u, distance] of distances) {
    for (const v of neighbours[u]) if (!distances.has(v)) distances.set(v, distance + 1);
  }
  return distances;
}
