/** A view as lines and dots in pixels, which a canvas and an SVG then paint alike. */

import { type Frame, type Line, lengthOf, pointAlong } from './frame.js';
import { RADII, type Strand, shapeOf, strandsOf, WIDTHS } from './legend.js';
import { dotsAt, type Mark, type View } from './scene.js';
import type { Theme } from './theme.js';

/** Up to this many marked nodes or edges are drawn large, so that they can be found in a large network. */
const FEW_MARKS = 40;
/** Up to this many marked lines are kept off each other, and up to this many between two dots. */
const MOST_FANNED = 5000;
const WIDEST_FAN = 16;
/** In pixels: the least and the most between such lines, and how far a mark stands out around another. */
const [NARROW_FAN, WIDE_FAN] = [8, 22];
const CASING = 2.5;
const SMALL_DOT = 2;
/** Crowding is measured in squares of this many pixels, and each has about one arrow at most. */
const CELL = 32;
const MOST_MEASURED = 5000;

export interface Lines {
  paths: Line[];
  color: string;
  width: number;
  opacity?: number;
  dash?: number[];
  fill?: string;
}

export interface Dots {
  dots: number[];
  radii: number[];
  color: string;
  opacity?: number;
  /** With a width, they are rings. */
  width?: number;
  dash?: number[];
}

export type Layer = Lines | Dots;

export type Choice = { node: number } | { edge: number };

/** A browser takes much longer over one path of many parts, and faint lines add up only if they are painted apart. */
const BATCH = 64;

/** Lakes are holes in their countries, so what is filled stays one path. */
export function batchesOf({ paths, fill }: Lines): Line[][] {
  const size = fill ? paths.length : BATCH;
  return Array.from({ length: Math.ceil(paths.length / size) || 0 }, (_, i) => paths.slice(i * size, (i + 1) * size));
}

const present = <T>(items: (T | undefined)[]): T[] => items.filter((item) => item !== undefined);
const within = (least: number, value: number, most: number): number => Math.min(most, Math.max(least, value));

/** The countries and the network, which are the same in every view. */
export function backdrop(frame: Frame, theme: Theme): Layer[] {
  const { placement, points } = frame;
  const outlines = present((placement.outlines ?? []).map((ring) => frame.seen(frame.projected(ring))));
  const dots = frame.inSight([...points.keys()]);
  return [
    { paths: outlines, color: theme.border, width: 0.8, fill: theme.land },
    ...edgesAmong(frame, [...points.keys()], theme.edge, 0),
    { dots, radii: dots.map((dot) => frame.radiusOf(dot)), color: theme.node },
  ];
}

/** The edges between these dots. Crowded ones are faint, and so are those into folded dots. */
function edgesAmong(frame: Frame, dots: number[], color: string, extra: number): Lines[] {
  const { sources, targets, folded } = frame.drawing;
  const isInside = new Uint8Array(frame.points.length);
  for (const dot of dots) isInside[dot] = 1;
  const [faint, plain]: Line[][] = [[], []];
  for (let e = 0; e < sources.length; e++) {
    const line = isInside[sources[e]] && isInside[targets[e]] ? frame.lineOf(e) : undefined;
    if (line) (!folded?.[sources[e]] === !folded?.[targets[e]] ? plain : faint).push(line);
  }
  const width = within(0.8, 0.5 * frame.radius, 1.6) + extra;
  const opacity = within(0.2, (2.5 * frame.inSight(dots).length) / plain.length || 1, 1);
  return [
    { paths: faint, color, width, opacity: 0.3 * opacity },
    { paths: plain, color, width, opacity },
  ];
}

/** What a view, and the reader's choice, add to the backdrop. No mark hides one of its kind, but goes around it. */
export class Figure {
  /** By mark of edges or links, and by item: its line in the direction of travel, if it is in sight. */
  readonly lines: Map<Mark, (Line | undefined)[]>;
  /** By dot: how far its marks reach, or 0. */
  readonly reach: Float32Array;
  /** From the bottom up. */
  private readonly sides: Layer[] = [];
  private readonly casings: Layer[] = [];
  private readonly strokes: Layer[] = [];
  private readonly arrows: Layer[] = [];
  private readonly signs: Layer[] = [];
  /** By marked edge: the role of its last mark, and how wide its marks are. */
  private readonly taken = new Map<number, { role: string; width: number }>();
  private readonly crossed = new Set<number>();

  constructor(
    readonly frame: Frame,
    readonly view: View,
    readonly theme: Theme,
    readonly choice?: Choice,
  ) {
    this.lines = linesOf(frame, view);
    this.reach = new Float32Array(frame.points.length);
    // Marked lines end under their dots, unless those would hide them.
    const ends = frame.radius < SMALL_DOT ? [] : frame.inSight([...new Set(this.endsOfLines(6 * frame.radius))]);
    this.signs.push({ dots: ends, radii: ends.map((dot) => frame.radiusOf(dot)), color: theme.node });
    for (const mark of view.marks) {
      const strands = strandsOf(frame.drawing, view, mark, theme);
      if (mark.kind === 'node') for (const strand of strands) this.addNodes(mark, strand);
      else this.addLines(mark, strands);
    }
    const guessed = frame.inSight(frame.placement.guessed ?? []);
    this.surround(guessed, 2.5, { color: theme.muted, width: 1, dash: guessed.length < 1000 ? [2, 2] : undefined });
    if (choice) this.addChoice(choice);
  }

  get layers(): Layer[] {
    return [...this.sides, ...this.casings, ...this.strokes, ...this.arrows, ...this.signs];
  }

  radiusOf(dot: number): number {
    return this.reach[dot] || this.frame.radiusOf(dot);
  }

  /** The dots at the lines in sight that are longer than this, of all marks or of those that `counts` accepts. */
  endsOfLines(length: number, counts: (mark: Mark) => boolean = () => true): number[] {
    return [...this.lines].flatMap(([mark, lines]) =>
      counts(mark)
        ? lines.flatMap((line, i) => (line && lengthOf(line) > length ? dotsAt(this.frame.drawing, mark, i) : []))
        : [],
    );
  }

  private addNodes(mark: Mark, { positions, color, step }: Strand): void {
    const { frame, reach, crossed } = this;
    const all = positions.map((i) => mark.items[i]);
    const [dots, shape, isFew] = [frame.inSight(all), shapeOf(mark), mark.items.length <= FEW_MARKS];
    const width = isFew ? 2 : 1;
    if (shape === 'ring') this.surround(dots, width + 2, { color, width: 1.25 * width }, isFew ? 4 : 0);
    if (shape === 'square') this.addSquares(dots, color, width);
    if (shape === 'ring' || shape === 'square') return;
    const isTaken = (dot: number): boolean => (shape === 'cross' ? crossed.has(dot) : reach[dot] > 0);
    const fresh = dots.filter((dot) => !isTaken(dot));
    this.surround(dots.filter(isTaken), CASING / 2, { color, width: CASING });
    if (shape === 'cross') this.addCrosses(fresh, color);
    else if (step !== undefined) this.fill(fresh, color, RADII[step] * within(0.5, frame.radius, 1));
    else {
      this.sides.unshift(...edgesAmong(frame, all, color, mark.role === 'part' && frame.radius > 1 ? 0.7 : 0.1));
      this.fill(fresh, color, mark.role === 'dropped' ? 0 : all.length <= FEW_MARKS ? 3.5 : 1.2);
    }
  }

  private fill(dots: number[], color: string, least: number): void {
    for (const dot of dots) this.reach[dot] = Math.max(least, this.frame.radiusOf(dot) + 0.3);
    // Small dots lie under the marked lines, which are shorter than they are wide on many a map.
    (Math.max(least, this.frame.radius) < SMALL_DOT ? this.sides : this.signs).push({
      dots,
      radii: dots.map((dot) => this.reach[dot]),
      color,
    });
  }

  private surround(
    dots: number[],
    gap: number,
    look: Pick<Dots, 'color' | 'dash'> & { width: number },
    least = 0,
  ): void {
    const radii = dots.map((dot) => Math.max(least, this.radiusOf(dot)) + gap);
    for (const [i, dot] of dots.entries()) this.reach[dot] = radii[i] + look.width / 2;
    this.signs.push({ dots, radii, ...look });
  }

  private addSquares(dots: number[], color: string, width: number): void {
    const paths = dots.map((dot) => {
      const [{ x, y }, half] = [this.frame.points[dot], Math.max(1.5 * width, this.radiusOf(dot)) + 1.5 * width];
      this.reach[dot] = 1.2 * half;
      return [x - half, y - half, x + half, y - half, x + half, y + half, x - half, y + half, x - half, y - half];
    });
    this.signs.push({ paths, color, width });
  }

  /** The more there are in sight, the smaller they are, until a cross has no room. */
  private addCrosses(dots: number[], color: string): void {
    const { width, height, points } = this.frame;
    const radius = within(1.6, 0.085 * Math.sqrt((width * height) / dots.length), 8);
    for (const dot of dots) this.crossed.add(dot);
    this.fill(dots, color, radius);
    const arm = 0.38 * radius;
    const paths = (radius < 3 ? [] : dots).flatMap((dot) => {
      const { x, y } = points[dot];
      return [arm, -arm].map((up) => [x - arm, y - up, x + arm, y + up]);
    });
    this.signs.push({ paths, color: this.theme.paper, width: 0.22 * radius });
  }

  private addLines(mark: Mark, strands: Strand[]): void {
    const { frame, theme } = this;
    const lines = this.lines.get(mark) ?? [];
    const isFew = mark.items.length <= FEW_MARKS;
    for (const [i, { positions, color, step }] of strands.entries()) {
      const paths = present(positions.map((at) => lines[at]));
      // Small amounts make room for large ones, and not the other way round.
      const rivals =
        step === undefined ? lines : strands.slice(i).flatMap((each) => each.positions.map((at) => lines[at]));
      const spacing = spacingOf(frame, present(rivals));
      const width = within(
        0.7,
        0.35 * spacing,
        step !== undefined ? WIDTHS[step] : lines.length > 5 * FEW_MARKS ? 2 : 3,
      );
      const look = { color, width, opacity: within(0.15, (0.6 * spacing) / width, 1) };
      const fresh = positions.filter((at) => !this.addShared(mark, at, look)).map((at) => lines[at]);
      this.strokes.push({
        ...look,
        paths: present(fresh),
        dash: mark.role === 'link' ? [1.5 * width, 2 * width] : undefined,
      });
      if (['cut', 'limit', 'link'].includes(mark.role) && mark.items.length <= 5 * FEW_MARKS)
        this.addHalos(paths, color, mark.items.length);
      if (!mark.starts) continue;
      const heads = arrowheads(frame, paths, 3.5 + 1.3 * width, isFew, step === undefined ? CELL : 1.5 * CELL);
      this.arrows.push({ paths: heads, color: theme.paper, width: 0.6, fill: color });
    }
  }

  /** Draws an item whose edge has a mark already: around one of the same role, and else over it, as wide. */
  private addShared(mark: Mark, position: number, look: Omit<Lines, 'paths'>): boolean {
    if (mark.kind !== 'edge') return false;
    const [edge, paths] = [mark.items[position], present([this.lines.get(mark)?.[position]])];
    const before = this.taken.get(edge);
    const isNested = before?.role === mark.role;
    const width = isNested ? before.width + 2 + 2 * CASING : Math.max(look.width, before?.width ?? 0);
    this.taken.set(edge, { role: mark.role, width });
    if (isNested)
      this.casings.unshift({ ...look, paths, width }, { paths, color: this.theme.paper, width: before.width + 2 });
    else if (before) this.strokes.push({ ...look, paths, width });
    return before !== undefined;
  }

  /** On a map, a link may be too short to see, or shorter than the cross at its end. */
  private addHalos(lines: Line[], color: string, count: number): void {
    const paths = lines.filter((line) => lengthOf(line) < 30);
    this.casings.unshift({ paths, color, width: count <= 3 ? 26 : count <= FEW_MARKS ? 16 : 10, opacity: 0.25 });
  }

  /** A glow, which no role has: under a chosen edge, or around a chosen dot and under its edges. */
  private addChoice(choice: Choice): void {
    const { frame, theme } = this;
    const { sources, targets } = frame.drawing;
    if ('edge' in choice) {
      const marked = [...this.lines].find(([mark]) => mark.kind === 'edge' && mark.items.includes(choice.edge));
      const line = marked ? marked[1][marked[0].items.indexOf(choice.edge)] : frame.lineOf(choice.edge);
      this.casings.unshift({ paths: present([line]), color: theme.ink, width: 14, opacity: 0.35 });
      return;
    }
    const edges = [...sources.keys()].filter((e) => sources[e] === choice.node || targets[e] === choice.node);
    const paths = present(edges.map((e) => frame.lineOf(e)));
    this.casings.unshift({ paths, color: theme.ink, width: edges.length > FEW_MARKS ? 1 : 4, opacity: 0.3 });
    this.surround(frame.inSight([choice.node]), 5, { color: theme.ink, width: 8 }, 3);
    Object.assign(this.signs[this.signs.length - 1], { opacity: 0.35 });
  }
}

/** The distance in pixels between lines, where a typical point of them is. */
function spacingOf({ width, height }: Frame, lines: Line[]): number {
  const inked = new Map<number, number>();
  const stride = Math.ceil(lines.length / MOST_MEASURED);
  for (let i = 0; i < lines.length; i += stride) {
    const length = lengthOf(lines[i]);
    const samples = Math.min(256, Math.ceil((2 * length) / CELL));
    for (let sample = 0.5; sample < samples; sample++) {
      const { x, y } = pointAlong(lines[i], sample / samples);
      if (x < 0 || x > width || y < 0 || y > height) continue;
      const cell = cellOf(x, y, CELL);
      inked.set(cell, (inked.get(cell) ?? 0) + (stride * length) / samples);
    }
  }
  const sumOf = (power: number): number => [...inked.values()].reduce((sum, length) => sum + length ** power, 0);
  return (CELL * CELL * sumOf(1)) / sumOf(2) || Infinity;
}

const cellOf = (x: number, y: number, size: number): number => Math.floor(x / size) * 4096 + Math.floor(y / size);

/** A triangle on the part of each line that is in sight; unless `isEach`, only one in a square of side `room`. */
function arrowheads(frame: Frame, lines: Line[], size: number, isEach: boolean, room: number): Line[] {
  const taken = new Set<number>();
  const lengths = new Map(lines.map((line) => [line, lengthOf(line)]));
  const longestFirst = lines.toSorted((a, b) => (lengths.get(b) ?? 0) - (lengths.get(a) ?? 0));
  return longestFirst.flatMap((line) => {
    const share = [0.62, 0.35, 0.85, 0.12, 0.97, 0.03].find((each) => frame.holds(pointAlong(line, each)));
    if (share === undefined || !lengths.get(line)) return [];
    const { x, y, angle } = pointAlong(line, share);
    if (!isEach && taken.has(cellOf(x, y, room))) return [];
    taken.add(cellOf(x, y, room));
    return [
      [0, 2.45, -2.45, 0].flatMap((turn) => [x + size * Math.cos(angle + turn), y + size * Math.sin(angle + turn)]),
    ];
  });
}

/** Marked lines between the same two dots fan out, and leave the straight way to an edge without a mark. */
function linesOf(frame: Frame, { marks }: View): Map<Mark, (Line | undefined)[]> {
  const { drawing, placement } = frame;
  const { sources, targets, names } = drawing;
  const lined = marks.filter(({ kind }) => kind !== 'node');
  const keyOf = (u: number, v: number): number => Math.min(u, v) * names.length + Math.max(u, v);
  // A new link is known by its mark and position, and an edge by its number.
  const nameOf = (mark: Mark, i: number): number | string => (mark.targets ? `${mark.name} ${i}` : mark.items[i]);
  const bundles = new Map<number, Set<number | string>>();
  if (lined.reduce((sum, { items }) => sum + items.length, 0) <= MOST_FANNED) {
    for (const mark of lined) {
      for (const i of mark.items.keys()) {
        const key = keyOf(...(dotsAt(drawing, mark, i) as [number, number]));
        bundles.set(key, (bundles.get(key) ?? new Set()).add(nameOf(mark, i)));
      }
    }
  }
  for (let e = 0; drawing.isWhole && bundles.size > 0 && e < sources.length; e++) {
    const bundle = bundles.get(keyOf(sources[e], targets[e]));
    if (bundle && !bundle.has(e)) bundles.set(keyOf(sources[e], targets[e]), new Set(['unmarked', ...bundle]));
  }
  const lineAt = (mark: Mark, i: number): Line | undefined => {
    const [u, v] = dotsAt(drawing, mark, i);
    const course = mark.targets ? undefined : placement.courses?.[mark.items[i]];
    if (course) return frame.lineOf(mark.items[i], u);
    const [line, bundle] = [frame.between(u, v), bundles.get(keyOf(u, v))];
    if (line?.length !== 4 || !bundle || bundle.size > WIDEST_FAN) return line;
    const rank = [...bundle].indexOf(nameOf(mark, i));
    return rank > 0 ? bowed(line, Math.ceil(rank / 2) * (rank % 2 === Number(u < v) ? 1 : -1)) : line;
  };
  return new Map(lined.map((mark) => [mark, mark.items.map((_, i) => lineAt(mark, i))]));
}

function bowed([x, y, toX, toY]: Line, steps: number): Line {
  const [dx, dy] = [toX - x, toY - y];
  const length = Math.hypot(dx, dy) || 1;
  const bow = (steps * within(Math.min(NARROW_FAN, length), 0.15 * length, WIDE_FAN)) / length;
  return Array.from({ length: 13 }, (_, i) => {
    const [along, aside] = [i / 12, 4 * bow * (i / 12) * (1 - i / 12)];
    return [x + along * dx - aside * dy, y + along * dy + aside * dx];
  }).flat();
}
