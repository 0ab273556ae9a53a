/** Reduces a network of any size, and its views, to a drawing that a page can hold. */

import { contract } from '../../core/graph/contract.js';
import { arcCount, type Rows } from '../../core/graph/rows.js';
import { Arena, range } from '../../core/support/memory.js';
import { counted } from '../../core/support/text.js';
import type { Subject } from '../../questions/support/answer.js';
import { shortened } from '../../questions/support/words.js';
import { dotsOf, type FoldedNodes } from './dots.js';
import { type Drawing, kindOf, type Mark, type View } from './scene.js';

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
  notes: string[];
}

export function fold(subject: Subject, views: View[], limits: Limits): Folding {
  const { network } = subject;
  const { order, size } = network;
  const isFolded = order > limits.nodes;
  const dots = isFolded
    ? dotsOf(network, views, limits.room, limits.regions)
    : { labels: range(order), count: order, single: order, mixed: -1 };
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
  if (isWhole) return { drawing, views, dotOf, notes: [] };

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
  const drawn = mark.items.map((item) => (kind === 'edge' ? (lineOf.get(item) ?? -1) : labels[item]));
  const seen = new Set([-1, kind === 'node' ? mixed : -1]);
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

export type WeightedLine = [source: number, target: number, weight: number];

/** The edges of the rows; or if there are more than `most`, the same number of each node's heaviest. */
export function heaviestLines(rows: Rows, most: number): WeightedLine[] {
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
