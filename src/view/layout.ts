/** Places the dots of a drawing with ForceAtlas2. Nothing is random: one drawing always looks the same. */
import { UndirectedGraph } from 'graphology';
import forceAtlas2Module from 'graphology-layout-forceatlas2';
import { radiusOf } from './figure.js';
import { boundsOf, centreOf, onSpiral, type Point, principalAngle, scaleInto, spread, turn } from './points.js';
import type { Drawing, Report, View } from './report.js';

// The package's types describe an ES module, but it is CommonJS: the default import is the function itself.
const forceAtlas2 = forceAtlas2Module as unknown as typeof forceAtlas2Module.default;

const ITERATIONS = 300;
const SETTINGS = { strongGravityMode: true, gravity: 0.02, scalingRatio: 10, slowDown: 3 };
const ORIGIN = { x: 0, y: 0 };
/** Lengths are roughly pixels: the room that a drawing has on a laptop's screen. */
const WIDTH = 800;
const HEIGHT = 480;
const GAP = 200;
/** The most ends of cut edges that fit in front of a side. */
const MAX_FRONT = 16;

/**
 * By dot: where it goes. A drawing of one cut has side 0 on the left and side 1 on the right. A drawing
 * that several views share is one map, on which each of them can be found.
 */
export function layOut(report: Report, index: number): Point[] {
  const drawing = report.drawings[index];
  const views = report.views.filter((view) => view.drawing === index);
  return views.length === 1 && views[0].twoSided ? sideBySide(drawing, views[0]) : asMap(drawing);
}

function asMap({ dots, links }: Drawing): Point[] {
  const points = settled(dots.length, links);
  turn(points, -principalAngle(points));
  scaleInto(points, ORIGIN, WIDTH, HEIGHT);
  spread(points, (dots.some(({ folded }) => folded) ? 9 : 4) * radiusOf(dots.length));
  return points;
}

function sideBySide(drawing: Drawing, view: View): Point[] {
  const points = drawing.dots.map(() => ({ ...ORIGIN }));
  const [left] = [0, 1].map((side) => placeSide(drawing, view, side, points));
  for (const point of left) point.x = -point.x;
  // Of the two mirror images of side 0, take the one in which the cut edges cross less.
  const agreement = view.cut.reduce((sum, [u, v]) => sum + points[u].y * points[v].y, 0);
  if (agreement < 0) for (const point of left) point.y = -point.y;
  return points;
}

/** Lays one side out alone, right of the gap and facing it, with its folded dot behind. Returns the side's points. */
function placeSide({ dots, links }: Drawing, { groups, cut }: View, side: number, points: Point[]): Point[] {
  const members = [...dots.keys()].filter((dot) => groups[dot] === side && !dots[dot].folded);
  const inner = links.map((link) => link.map((dot) => members.indexOf(dot))).filter((link) => !link.includes(-1));
  const placed = settled(members.length, inner);
  for (const [i, dot] of members.entries()) points[dot] = placed[i];

  const ends = placed.filter((_, i) => cut.some(([u, v]) => u === members[i] || v === members[i]));
  const [centre, front] = [centreOf(placed), centreOf(ends)];
  turn(placed, Math.PI - Math.atan2(front.y - centre.y, front.x - centre.x));
  const extent = HEIGHT * Math.sqrt(members.length / Math.max(dots.length, 12));
  scaleInto(placed, ORIGIN, extent, 1.3 * extent);
  spread(placed, 4 * radiusOf(dots.length));
  const { left, right } = boundsOf(placed);
  for (const point of placed) point.x += GAP / 2 - left;
  if (ends.length <= MAX_FRONT && 2 * ends.length < placed.length) bringForward(ends);

  const fold = dots.findIndex(({ folded }, dot) => folded && groups[dot] === side);
  if (fold < 0) return placed;
  points[fold].x = GAP + right - left + 40;
  return [...placed, points[fold]];
}

/** Puts the cut's ends on an arc in front of their side, or cut edges would seem to end at the dots they pass. */
function bringForward(ends: Point[]): void {
  for (const [i, point] of ends.sort((a, b) => a.y - b.y).entries()) {
    const place = i - (ends.length - 1) / 2;
    point.x = GAP / 2 - 45 + 80 * (place / ends.length) ** 2;
    point.y = place * Math.min(60, 320 / ends.length);
  }
}

function settled(order: number, links: number[][]): Point[] {
  const graph = new UndirectedGraph();
  for (let dot = 0; dot < order; dot++) graph.addNode(dot);
  for (const [u, v] of links) graph.addEdge(u, v);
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
