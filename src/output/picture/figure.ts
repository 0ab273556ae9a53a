/** A view as lines and dots in pixels, which a canvas and an SVG then paint alike. */

import { counted } from '../../core/support/text.js';
import { numeral } from '../../questions/support/words.js';
import type { Frame } from './frame.js';
import { dotsAt, kindOf, type Mark, markInWords, type View } from './scene.js';
import { colorOf, type Theme } from './theme.js';

/** Up to this many marked nodes or edges get a halo, so that they can be found in a large network. */
const FEW_MARKS = 40;
/** Up to this many cut edges show their weights. */
const FEW_WEIGHTS = 16;
/** The pixels between parallel edges. */
const FAN = 22;

/** Each path is a flat list of coordinates. */
export interface Lines {
  paths: number[][];
  color: string;
  width: number;
  opacity?: number;
  dash?: number[];
  fill?: string;
}

export interface Dots {
  dots: number[];
  color: string;
  /** Pixels beyond the dot's own radius, and the least radius. */
  grow?: number;
  least?: number;
  opacity?: number;
}

export type Layer = Lines | Dots;

export function radiusIn(frame: Frame, { grow = 0, least = 0 }: Dots, dot: number): number {
  return Math.max(least, frame.radiusOf(dot)) + grow;
}

const present = <T>(items: (T | undefined)[]): T[] => items.filter((item) => item !== undefined);

/** The edges between the dots that `holds` accepts. Crowded ones are faint, and so are those into folded dots. */
function edgesAmong(frame: Frame, color: string, count: number, holds: (dot: number) => boolean): Lines[] {
  const { sources, targets, folded } = frame.drawing;
  const [faint, plain]: number[][][] = [[], []];
  for (let e = 0; e < sources.length; e++) {
    const line = holds(sources[e]) && holds(targets[e]) ? frame.lineOf(e) : undefined;
    if (line) (!folded?.[sources[e]] === !folded?.[targets[e]] ? plain : faint).push(line);
  }
  const width = Math.min(1.6, Math.max(0.8, 0.5 * frame.radius));
  const opacity = Math.min(1, Math.max(0.2, (2.5 * count) / plain.length));
  return [
    { paths: faint, color, width, opacity: 0.3 * opacity },
    { paths: plain, color, width, opacity },
  ];
}

/** The countries and the network, which are the same in every view. */
export function backdrop(frame: Frame, theme: Theme): Layer[] {
  const { placement, points } = frame;
  const outlines = (placement.outlines ?? []).map((ring) => frame.projected(ring));
  return [
    { paths: outlines, color: theme.border, width: 0.8, fill: theme.land },
    ...edgesAmong(frame, theme.edge, points.length, () => true),
    { dots: [...points.keys()].filter((dot) => frame.holds(points[dot])), color: theme.node },
  ];
}

/** What a view adds to the backdrop. */
export function overlay(frame: Frame, view: View, theme: Theme): Layer[] {
  const layers = view.marks.map((mark) => (kindOf(mark) === 'node' ? nodeLayers : edgeLayers)(frame, mark, theme));
  const hollow = (frame.placement.guessed ?? []).filter((dot) => frame.holds(frame.points[dot]));
  return [
    ...layers.flat(),
    { dots: hollow, color: theme.ink, least: 3 },
    { dots: hollow, color: theme.paper, least: 3, grow: -1.2 },
  ];
}

/** The positions of a mark's items, by colour. */
function byColor({ role, items, tints }: Mark, theme: Theme): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (let i = 0; i < items.length; i++) {
    const color = colorOf(theme, role, tints?.[i]);
    if (!groups.get(color)?.push(i)) groups.set(color, [i]);
  }
  return groups;
}

function nodeLayers(frame: Frame, mark: Mark, theme: Theme): Layer[] {
  const { role, items } = mark;
  const isFew = items.length <= FEW_MARKS;
  return [...byColor(mark, theme)].flatMap(([color, positions]): Layer[] => {
    const all = positions.map((i) => items[i]);
    const dots = all.filter((dot) => frame.holds(frame.points[dot]));
    if (role === 'end')
      return [
        { dots, color, least: 6, grow: 1 },
        { dots, color: theme.paper, least: 6, grow: -2.5 },
      ];
    if (role === 'removed') return crossed(frame, dots, color, theme, isFew);
    const isInside = new Uint8Array(frame.points.length);
    for (const dot of all) isInside[dot] = 1;
    const least = isFew && role === 'off' ? 4 : 0;
    return [...edgesAmong(frame, color, all.length, (dot) => isInside[dot] === 1), { dots, color, grow: 0.3, least }];
  });
}

function crossed(frame: Frame, dots: number[], color: string, theme: Theme, isFew: boolean): Layer[] {
  if (!isFew) return [{ dots, color, grow: 1 }];
  const paths = dots.flatMap((dot) => {
    const { x, y } = frame.points[dot];
    return [3, -3].map((arm) => [x - 3, y - arm, x + 3, y + arm]);
  });
  return [
    { dots, color, least: 8 },
    { paths, color: theme.paper, width: 1.8 },
  ];
}

function edgeLayers(frame: Frame, mark: Mark, theme: Theme): Layer[] {
  const lines = linesOf(frame, mark);
  const { length } = mark.items;
  const width = Math.min(3, Math.max(0.7, (mark.role === 'route' ? 40 : 18) / Math.sqrt(length)));
  if (mark.role === 'flow') return flowLayers(lines, amountsOf(frame, mark), theme.flow);
  return [...byColor(mark, theme)].flatMap(([color, positions]) => {
    const paths = present(positions.map((i) => lines[i]));
    // On a map, a link may be too short to see.
    const isShort = (path: number[]): boolean =>
      Math.hypot(path[0] - path[path.length - 2], path[1] - path[path.length - 1]) < 30;
    const halos = mark.role !== 'route' && length <= 5 * FEW_MARKS ? paths.filter(isShort) : [];
    return [
      { paths: halos, color, width: length <= FEW_MARKS ? 15 : 10, opacity: 0.28 },
      {
        paths,
        color,
        width,
        opacity: Math.min(1, Math.max(0.35, 14 / Math.sqrt(length))),
        ...(mark.role === 'link' && { dash: [2 * width, 2 * width] }),
      },
    ];
  });
}

/** By item: its flow, or else its weight. */
function amountsOf({ drawing }: Frame, { role, items, columns = {} }: Mark): number[] {
  const [flows] = role === 'flow' ? Object.values(columns) : [];
  return items.map((e, i) => (flows ? flows[i] : drawing.weights[e]) ?? Infinity) as number[];
}

/** In five widths. */
function flowLayers(lines: (number[] | undefined)[], flows: number[], color: string): Layer[] {
  const most = flows.reduce((greatest, flow) => Math.max(greatest, flow), 0);
  const stepOf = (flow: number): number => Math.ceil(5 * Math.sqrt(flow / most)) || 5;
  return [1, 2, 3, 4, 5].map((step) => ({
    paths: present(lines.filter((_, i) => stepOf(flows[i]) === step)),
    color,
    width: 0.9 * step,
  }));
}

/** By item of a mark of edges or links: its line, if in sight. Parallel ones fan out, so that each can be seen. */
function linesOf(frame: Frame, mark: Mark): (number[] | undefined)[] {
  const { drawing, placement } = frame;
  const { items, targets } = mark;
  const ends = items.map((_, i) => dotsAt(drawing, mark, i).sort((a, b) => a - b));
  const bundles = new Map<string, number[]>();
  for (const [i, pair] of ends.entries()) if (!bundles.get(pair.join())?.push(i)) bundles.set(pair.join(), [i]);
  return ends.map(([u, v], i) => {
    if (!targets && placement.courses?.[items[i]]) return frame.lineOf(items[i]);
    const [line, bundle] = [frame.between(u, v), bundles.get(`${u},${v}`) as number[]];
    if (!line || bundle.length === 1 || bundle.length > FEW_WEIGHTS) return line;
    return bowed(line, bundle.indexOf(i) - (bundle.length - 1) / 2);
  });
}

function bowed([x, y, toX, toY]: number[], steps: number): number[] {
  const [dx, dy] = [toX - x, toY - y];
  const bow = steps * Math.min(0.2, FAN / Math.hypot(dx, dy));
  return Array.from({ length: 13 }, (_, i) => {
    const [along, aside] = [i / 12, 4 * bow * (i / 12) * (1 - i / 12)];
    return [x + along * dx - aside * dy, y + along * dy + aside * dx];
  }).flat();
}

/** The weights of a narrow cut's edges, or what a few edges carry, each with its line; none if all are 1. */
export function weightsShown(frame: Frame, view: View): { text: string; line: number[] }[] {
  const few = view.marks.filter(({ role, count }) => (role === 'cut' || role === 'flow') && count <= FEW_WEIGHTS);
  const shown = few.length > 1 ? few.filter(({ role }) => role === 'flow') : few;
  return shown.flatMap((mark) => {
    const amounts = amountsOf(frame, mark);
    if (amounts.every((amount) => amount === 1)) return [];
    return linesOf(frame, mark).flatMap((line, i) => (line ? [{ text: numeral(amounts[i]), line }] : []));
  });
}

export interface LegendEntry {
  text: string;
  color: string;
  shape: 'dot' | 'ring' | 'line';
}

export function legendOf(
  { drawing, placement }: Pick<Frame, 'drawing' | 'placement'>,
  view: View,
  theme: Theme,
): LegendEntry[] {
  const entries = view.marks.map((mark): LegendEntry => {
    const isNodes = kindOf(mark) === 'node';
    return {
      text: markInWords(mark),
      color: colorOf(theme, mark.role, mark.tints?.[0]),
      shape: mark.role === 'end' ? 'ring' : isNodes ? 'dot' : 'line',
    };
  });
  const order = drawing.folded?.reduce((sum, count) => sum + (count || 1), 0) ?? drawing.names.length;
  const rest = view.marks.reduce(
    (left, mark) => left - (kindOf(mark) === 'node' && mark.role !== 'end' ? mark.count : 0),
    order,
  );
  if (view.rest && rest > 0)
    entries.splice(1, 0, { text: `${view.rest}: ${counted(rest, 'node')}`, color: theme.node, shape: 'dot' });
  const { length } = placement.guessed ?? [];
  if (length > 0) entries.push({ text: `Place unknown: ${counted(length, 'node')}`, color: theme.ink, shape: 'ring' });
  return entries;
}

export type Choice = { node: number } | { edge: number };

/** A chosen edge, or a chosen dot with its edges. */
export function highlight(frame: Frame, choice: Choice | undefined, { ink, paper, node }: Theme): Layer[] {
  if (!choice) return [];
  const { sources, targets } = frame.drawing;
  const edges =
    'edge' in choice
      ? [choice.edge]
      : [...sources.keys()].filter((e) => sources[e] === choice.node || targets[e] === choice.node);
  const dots = 'node' in choice ? [choice.node] : [];
  return [
    {
      paths: edges.map((e) => frame.lineOf(e)).filter((line) => line !== undefined),
      color: ink,
      width: edges.length > 1 ? 1.2 : 5,
      opacity: 0.7,
    },
    { dots, color: ink, least: 8, grow: 3 },
    { dots, color: paper, least: 8, grow: 1 },
    { dots, color: node, least: 4 },
  ];
}
