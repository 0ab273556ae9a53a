/** Reduces a network of any size, and its views, to a drawing that a page can hold. */

import { contract } from '../../core/graph/contract.js';
import type { Groups } from '../../core/graph/groups.js';
import { arcCount, type Rows } from '../../core/graph/rows.js';
import type { Network } from '../../core/index.js';
import { first } from '../../core/support/iterables.js';
import { Arena, range } from '../../core/support/memory.js';
import { counted } from '../../core/support/text.js';
import type { Places } from '../../io/index.js';
import type { Subject } from '../../questions/support/answer.js';
import { shortened } from '../../questions/support/words.js';
import { regionAround } from './frame.js';
import { type Drawing, itemsWith, kindOf, type Mark, type View } from './scene.js';

export interface Limits {
  /** Up to this many nodes are all drawn. Of more, `room` are, and the others are folded into some `regions`. */
  nodes: number;
  room: number;
  regions: number;
  lines: number;
  /** The most characters of a name. */
  letters: number;
}

export interface Folding {
  drawing: Drawing;
  views: View[];
  /** By node: its dot. */
  dotOf: Int32Array;
  /** The edges that the first lines stand for. Any other line may stand for several. */
  edges: number[];
  notes: string[];
}

/** On a `map`, only nodes that lie near each other share a dot. */
export function fold(subject: Subject, views: View[], limits: Limits, map?: Places): Folding {
  const { network } = subject;
  const { order, size } = network;
  const isFolded = order > limits.nodes;
  const dots = isFolded
    ? dotsOf(network, views, limits, map)
    : { labels: range(order), count: order, single: order, mixed: order };
  const isWhole = !isFolded && size <= limits.lines;
  const dotOf = dots.labels;

  // Marked edges keep a line each, with their own weights and ids.
  const edges = isWhole ? Array.from(range(size)) : markedEdges(views, limits.lines / 2);
  const rows = isFolded ? contract(network.rows, dots, new Arena()) : network.rows;
  const lines = isWhole ? [] : heaviestLines(rows, limits.lines);
  const drawing: Drawing = {
    ...dotData(subject, dots, limits.letters),
    sources: [...edges.map((e) => dotOf[network.sources[e]]), ...lines.map(([u]) => u)],
    targets: [...edges.map((e) => dotOf[network.targets[e]]), ...lines.map(([, v]) => v)],
    weights: [...edges.map((e) => network.edges.weights[e]), ...lines.map(([, , weight]) => weight)],
    ids: subject.edgeId && edges.map((e) => shortened(subject.edgeId?.(e) ?? '', limits.letters)),
    isWhole: isWhole && !subject.folded,
  };
  if (isWhole) return { drawing, views, dotOf, edges, notes: [] };

  const lineOf = new Map(edges.map((e, line) => [e, line]));
  const folded = drawing.folded?.reduce((sum, count) => sum + count, 0) ?? 0;
  return {
    drawing,
    views: views.map((view) => ({
      ...view,
      marks: view.marks.map((mark) => foldedMark(mark, dots, lineOf, limits.lines / 2)),
      captions: Object.fromEntries(Object.entries(view.captions ?? {}).map(([v, text]) => [dotOf[Number(v)], text])),
    })),
    dotOf,
    edges,
    notes: [
      ...(folded > 0 ? [`${counted(folded, 'node')} away from the marks are folded into larger dots.`] : []),
      ...(lines.length < arcCount(rows) / 2 ? ['Of each node’s links, only the heaviest are drawn.'] : []),
    ],
  };
}

function markedEdges(views: View[], most: number): number[] {
  const marks = views.flatMap((view) => view.marks.filter((mark) => kindOf(mark) === 'edge'));
  const isRoomy = marks.reduce((sum, { items }) => sum + items.length, 0) <= most;
  return [...new Set(marks.flatMap(({ items }) => (isRoomy ? items : items.slice(0, most / marks.length))))];
}

function dotData(
  subject: Subject,
  { labels, count, single }: FoldedNodes,
  letters: number,
): Pick<Drawing, 'names' | 'labels' | 'nodeWeights' | 'folded'> {
  const [nodeOf, sizes, weights] = [
    new Int32Array(count),
    new Array<number>(count).fill(0),
    new Array<number>(count).fill(0),
  ];
  for (let v = 0; v < labels.length; v++) {
    nodeOf[labels[v]] = v;
    sizes[labels[v]] += subject.folded?.[v] || 1;
    weights[labels[v]] += subject.nodeWeights?.[v] ?? 0;
  }
  const folded = sizes.map((size, dot) => (dot < single && !subject.folded?.[nodeOf[dot]] ? 0 : size));
  const textOf = (get: (v: number) => string | undefined): string[] =>
    folded.map((size, dot) => (size > 0 ? '' : shortened(get(nodeOf[dot]) ?? '', letters)));
  const dotLabels = textOf((v) => subject.names.label(v));
  return {
    names: textOf((v) => subject.names.get(v)).map((name, dot) =>
      folded[dot] > 0 ? counted(folded[dot], 'more node') : name,
    ),
    labels: dotLabels.some(Boolean) ? dotLabels : undefined,
    nodeWeights: subject.nodeWeights && weights,
    folded: folded.some(Boolean) ? folded : undefined,
  };
}

/** Without the items that are not drawn, or are in a dot that is listed already. */
function foldedMark(mark: Mark, { labels, mixed }: FoldedNodes, lineOf: Map<number, number>, mostLinks: number): Mark {
  const kind = kindOf(mark);
  const drawn = mark.items.map((item) =>
    kind === 'edge' ? (lineOf.get(item) ?? -1) : kind === 'node' && labels[item] >= mixed ? -1 : labels[item],
  );
  const seen = new Set([-1]);
  const isKept = drawn.map((item, i) => (kind === 'link' ? i < mostLinks : !seen.has(item) && seen.add(item)));
  const kept = <T>(values: T[]): T[] => values.filter((_, i) => isKept[i]);
  return {
    ...mark,
    items: kept(drawn),
    targets: mark.targets && kept(mark.targets).map((v) => labels[v]),
    starts: mark.starts && kept(mark.starts).map((v) => labels[v]),
    tints: mark.tints && kept(mark.tints),
    columns: Object.fromEntries(Object.entries(mark.columns ?? {}).map(([name, values]) => [name, kept(values)])),
  };
}

type WeightedLine = [source: number, target: number, weight: number];

/** The edges of the rows; or if there are more than `most`, the same number of each node's heaviest. */
function heaviestLines(rows: Rows, most: number): WeightedLine[] {
  const { order, offsets, heads, weights } = rows;
  const each = arcCount(rows) <= 2 * most ? Infinity : shareOfEach(rows, most);
  const lines = new Map<number, WeightedLine>();
  // Ties are scattered, or the first few nodes would get all the lines of a network without weights.
  const scatter = (arc: number): number => Math.imul(arc, 0x9e3779b1);
  for (let u = 0; u < order; u++) {
    const arcs = range(offsets[u + 1] - offsets[u]).map((i) => offsets[u] + i);
    if (arcs.length > each) arcs.sort((a, b) => weights[b] - weights[a] || scatter(a) - scatter(b));
    for (const a of arcs.subarray(0, each)) {
      const [low, high] = u < heads[a] ? [u, heads[a]] : [heads[a], u];
      lines.set(low * order + high, [low, high, weights[a]]);
    }
  }
  return [...lines.values()];
}

function shareOfEach({ order, offsets }: Rows, most: number): number {
  const total = (each: number): number =>
    range(order).reduce((sum, v) => sum + Math.min(each, offsets[v + 1] - offsets[v]), 0);
  let each = 1;
  while (total(each + 1) <= most) each++;
  return each;
}

/** How many neighbours a node brings in at a time, so that one hub does not take all the room. */
const TURN = 3;
/** The ends of a very wide cut leave some room for what lies behind them. */
const ENDS_SHARE = 0.6;

/** `labels` gives each node's dot. The first `single` dots are nodes. */
interface FoldedNodes extends Groups {
  readonly single: number;
  /** The dots from this one on hold nodes that had no room, and do not all have the same marks. */
  readonly mixed: number;
}

/**
 * About `room` nodes near what the views mark, and then dots for the others, by their regions. Nodes share a dot only
 * if every view marks them alike, as far as there are dots for that.
 */
function dotsOf(network: Network, views: View[], { room, regions }: Limits, map?: Places): FoldedNodes {
  const { order } = network;
  const labels = new Int32Array(order).fill(-1);
  let count = 0;
  for (const view of views)
    for (const v of nodesToShow(network, view, room / views.length)) if (labels[v] < 0) labels[v] = count++;
  const single = count;
  const zones = zonesOf(order, views);
  const regionOf = map ? squaresOf(map, regions) : grownRegions(network.rows, labels, zones, regions);
  const gather = (keyOf: (node: number) => number, most: number): number => {
    const dots = new Map<number, number>();
    for (let v = 0; v < order; v++) {
      if (labels[v] >= 0) continue;
      if (dots.size < most && !dots.has(keyOf(v))) dots.set(keyOf(v), count++);
      labels[v] = dots.get(keyOf(v)) ?? -1;
    }
    return count;
  };
  const mixed = gather((v) => zones[v] * (regions + 1) + regionOf[v], room + 3 * regions);
  gather((v) => (map ? regionOf[v] : 0), Infinity);
  return { labels, count, single, mixed };
}

/** By node: its square, from 1, of at most `count` that cover the map; or 0 if it has no place. */
function squaresOf(map: Places, count: number): Int32Array {
  const [left, top, right, bottom] = regionAround(map);
  const across = Math.floor(Math.sqrt(count));
  const side = Math.max(right - left, bottom - top) / across || 1;
  const stepOf = (distance: number): number => Math.min(across - 1, Math.floor(distance / side));
  return Int32Array.from(map.x, (x, v) => 1 + stepOf(x - left) + across * stepOf(map.y[v] - top));
}

/** By node without a dot: its region, from 1, of at most `count` that grow from seeds within their zones; or 0. */
function grownRegions(
  { order, offsets, heads }: Rows,
  labels: Int32Array,
  zones: Int32Array,
  count: number,
): Int32Array {
  const regions = new Int32Array(order);
  const reached: number[] = [];
  for (let i = 0; i < count; i++) {
    const seed = Math.floor((i * order) / count);
    if (labels[seed] < 0 && regions[seed] === 0) regions[seed] = reached.push(seed);
  }
  for (const u of reached) {
    for (let a = offsets[u]; a < offsets[u + 1]; a++) {
      const v = heads[a];
      if (labels[v] >= 0 || regions[v] > 0 || zones[v] !== zones[u]) continue;
      regions[v] = regions[u];
      reached.push(v);
    }
  }
  return regions;
}

/** By node: a number that it shares with the nodes that have the same marks. */
function zonesOf(order: number, views: View[]): Int32Array {
  const zones = new Int32Array(order);
  let count = 1;
  for (const mark of views.flatMap(({ marks }) => marks).filter((mark) => kindOf(mark) === 'node')) {
    const [values] = Object.values(mark.columns ?? {});
    const refined = new Map<string | number, number>();
    for (const [i, v] of mark.items.entries()) {
      const key = mark.role === 'group' || mark.role === 'part' ? `${zones[v]} ${values[i]}` : zones[v];
      if (!refined.has(key)) refined.set(key, count++);
      zones[v] = refined.get(key) as number;
    }
  }
  return zones;
}

/** The nodes that a view names, and on each side those nearest to its edges. */
function nodesToShow(network: Network, view: View, room: number): number[] {
  const signs = (['end', 'removed', 'loss'] as const).flatMap((role) =>
    view.marks.flatMap((mark) => (mark.role === role && mark.kind === 'node' ? mark.items : [])),
  );
  // Of many supplies, only those near the marks get dots of their own.
  const supply = itemsWith(view, 'supply');
  const named = [...Object.keys(view.captions ?? {}).map(Number), ...signs]
    .slice(0, room)
    .concat(supply.length <= room / 10 ? supply : []);
  const ends = view.marks.toReversed().flatMap((mark) => {
    const items = mark.items.slice(0, room);
    if (kindOf(mark) === 'edge') return items.flatMap((e) => [network.sources[e], network.targets[e]]);
    return mark.targets ? items.flatMap((v, i) => [v, mark.targets?.[i] as number]) : [];
  });
  const { offsets, heads } = network.rows;
  const beside = itemsWith(view, 'removed')
    .slice(0, room)
    .flatMap((v) => Array.from(heads.subarray(offsets[v], offsets[v + 1])));
  const sides = sidesOf(network.order, view);
  const near = (side: number): number[] =>
    surroundings(network.rows, [...ends, ...beside], (v) => sides[v] === side, room / 2);
  return [...named, ...near(0), ...near(1)];
}

/** By node: 0 if the view cuts it off, 1 on the other side, 2 if it is removed, and -1 if the view is not about it. */
export function sidesOf(order: number, view: View): Int8Array {
  const kept = itemsWith(view, 'kept');
  const sides = new Int8Array(order).fill(kept.length > 0 ? -1 : 1);
  for (const [side, nodes] of [itemsWith(view, 'off'), kept, itemsWith(view, 'removed')].entries())
    for (const v of nodes) sides[v] = side;
  return sides;
}

/** Up to `room` nodes that belong, nearest to the seeds first. */
function surroundings(rows: Rows, seeds: number[], belongs: (v: number) => boolean, room: number): number[] {
  const chosen = new Set(first(Math.ceil(ENDS_SHARE * room), new Set(seeds.filter(belongs))));
  const isFresh = (v: number): boolean => belongs(v) && !chosen.has(v);
  const grow = (from: number[]): void => {
    for (const v of outwards(rows, from, isFresh)) {
      if (chosen.size >= room) return;
      chosen.add(v);
    }
  };
  grow([...chosen]);
  // A side may lie in pieces that no cut edge touches.
  for (let v = 0; v < rows.order && chosen.size < room; v++) {
    if (!isFresh(v)) continue;
    chosen.add(v);
    grow([v]);
  }
  return [...chosen];
}

/** A breadth-first search in which nodes take turns. The caller makes each yielded node stale. */
function* outwards({ offsets, heads }: Rows, seeds: number[], isFresh: (v: number) => boolean): Generator<number> {
  const queue = seeds.map((node) => ({ node, arc: offsets[node] }));
  for (const entry of queue) {
    const end = offsets[entry.node + 1];
    for (let taken = 0; taken < TURN && entry.arc < end; entry.arc++) {
      const node = heads[entry.arc];
      if (!isFresh(node)) continue;
      yield node;
      queue.push({ node, arc: offsets[node] });
      taken++;
    }
    if (entry.arc < end) queue.push(entry);
  }
}
