/** Chooses which labels are shown, and where, so that none covers another. All lengths are in pixels. */
import { leastOf } from '../../core/support/least.js';
import { shortened } from '../../questions/support/words.js';
import { weightsShown } from './figure.js';
import type { Frame } from './frame.js';
import type { Point } from './points.js';
import { dotsAt, dotsIn, itemsWith, kindOf, type View } from './scene.js';

export const LABEL_SIZE = 12;
/** Up to this many dots in sight are all labelled, as far as there is room; of more, only some that have labels. */
const FEW_DOTS = 70;
const FEW_LABELS = 12;
/** A mark of up to this many items has all its nodes labelled first. */
const FEW_ITEMS = 8;
/** A line must be this much longer than its weight is wide, to carry it. */
const SPARE_LINE = 40;
/** Ordinary labels keep off the lines of a mark of up to this many. */
const GUARDED_LINES = 100;
/** Scripts whose letters are as wide as they are high. Others get a generous guess: a still cannot know the font. */
const WIDE = /[\u1100-\u11ff\u2e80-\ud7ff\uf900-\ufaff\uff00-\uff60]|\p{Extended_Pictographic}/u;

/** `x` and `y` are its centre. */
export interface Label extends Point {
  text: string;
  bold: boolean;
  isWeight?: boolean;
}

/** A centre, and half the width and height. */
interface Box extends Point {
  across: number;
  up: number;
}

export function widthOf(text: string, size = LABEL_SIZE): number {
  return Array.from(text).reduce((sum, letter) => sum + (WIDE.test(letter) ? 1 : 0.6), 0) * size;
}

/** Labels in order of importance, each in the first free place around its dot, or else not at all. */
export function labelsOf(frame: Frame, view: View, chosen: number[] = []): Label[] {
  const { drawing, points, width, height } = frame;
  const inSight = [...points.keys()].filter((dot) => frame.holds(points[dot]));
  const isSparse = inSight.length <= FEW_DOTS;
  const prominent = [...new Set([...chosen, ...prominentDots(frame, view)])].filter((dot) => frame.holds(points[dot]));
  const obstacles = (isSparse ? inSight : prominent).map((dot) => ({
    ...points[dot],
    across: frame.radiusOf(dot),
    up: frame.radiusOf(dot),
  }));
  obstacles.push(...markedLines(frame, view));
  const labels: (Label & Box)[] = [];
  const isFree = (box: Box): boolean =>
    Math.min(box.x, width - box.x) > box.across &&
    Math.min(box.y, height - box.y) > box.up &&
    !labels.some((label) => overlap(box, label));
  const place = (places: Point[], label: Omit<Label, keyof Point>): void => {
    const boxes = places.map((point) => ({ ...point, ...extentOf(label.text) })).filter(isFree);
    // Only a bold label matters enough to cover a dot.
    const box = boxes.find((free) => !obstacles.some((dot) => overlap(free, dot))) ?? (label.bold && boxes[0]);
    if (box) labels.push({ ...box, ...label });
  };
  const name = (dot: number, bold: boolean): void => {
    const text = textOf(frame, view, dot);
    // Two nodes of one site often share a label.
    if (
      labels.some(
        (label) => label.text === text && Math.hypot(label.x - points[dot].x, label.y - points[dot].y) < 4 * LABEL_SIZE,
      )
    )
      return;
    place(around(points[dot], Math.max(bold ? 8 : 0, frame.radiusOf(dot)), text), { text, bold });
  };

  for (const dot of prominent) name(dot, true);
  for (const { text, line } of weightsShown(frame, view))
    place(along(line, widthOf(text)), { text, bold: true, isWeight: true });
  const named = inSight.filter((dot) => drawing.labels?.[dot] || /\p{L}{3}/u.test(drawing.names[dot]));
  for (const dot of isSparse
    ? inSight
    : mostImportant(
        frame,
        named.filter((dot) => !drawing.folded?.[dot]),
      )) {
    if (!prominent.includes(dot)) name(dot, false);
  }
  return labels;
}

/** Small boxes along the lines that a view marks. */
function markedLines({ drawing, points }: Frame, { marks }: View): Box[] {
  const few = marks.filter((mark) => kindOf(mark) !== 'node' && mark.items.length <= GUARDED_LINES);
  return few.flatMap((mark) =>
    mark.items.flatMap((_, i) => {
      const [a, b] = dotsAt(drawing, mark, i).map((dot) => points[dot]);
      return [0.2, 0.4, 0.6, 0.8].map((share) => ({
        x: a.x + share * (b.x - a.x),
        y: a.y + share * (b.y - a.y),
        across: 2,
        up: 2,
      }));
    }),
  );
}

function textOf({ drawing }: Frame, view: View, dot: number): string {
  const [name, caption] = [shortened(drawing.labels?.[dot] || drawing.names[dot], 32), view.captions?.[dot]];
  if (caption === undefined) return name;
  return drawing.names.length <= FEW_DOTS || itemsWith(view, 'end').includes(dot) ? `${name} · ${caption}` : caption;
}

/** Those with captions, those of small marks with the last mark first, and a few folded dots. */
function prominentDots({ drawing }: Frame, view: View): number[] {
  const { folded = [], names } = drawing;
  const lineCount = view.marks.reduce((sum, mark) => sum + (kindOf(mark) === 'node' ? 0 : mark.count), 0);
  const small = view.marks.filter((mark) => {
    if (kindOf(mark) !== 'node') return lineCount <= FEW_ITEMS;
    if (mark.role === 'off') return mark.count <= Math.min(5, names.length / 10);
    return (mark.role === 'removed' || mark.role === 'end') && mark.count <= 2 * FEW_ITEMS;
  });
  const large = [...folded.keys()].filter((dot) => folded[dot] > 0);
  return [
    ...Object.keys(view.captions ?? {})
      .slice(0, FEW_DOTS)
      .map(Number),
    ...dotsIn(drawing, { marks: small.toReversed() }),
    ...(large.length <= FEW_ITEMS ? large : []),
  ];
}

/** By weight, or else by their edges. */
function mostImportant({ drawing, width }: Frame, dots: number[]): number[] {
  const degrees = new Int32Array(drawing.names.length);
  for (const ends of [drawing.sources, drawing.targets]) for (const dot of ends) degrees[dot]++;
  const importance = drawing.nodeWeights ?? degrees;
  return leastOf(Math.min(FEW_LABELS, Math.floor(width / 140)), dots.length, (i) => -importance[dots[i]]).map(
    (i) => dots[i],
  );
}

function around({ x, y }: Point, radius: number, text: string): Point[] {
  const { across, up } = extentOf(text);
  const [dx, dy] = [radius + across + 1, radius + up];
  return [
    [0, -dy],
    [0, dy],
    [dx, 0],
    [-dx, 0],
    [across, -dy],
    [-across, dy],
  ].map(([right, down]) => ({ x: x + right, y: y + down }));
}

function along(line: number[], width: number): Point[] {
  const last = line.length / 2 - 1;
  if (Math.hypot(line[0] - line[2 * last], line[1] - line[2 * last + 1]) < width + SPARE_LINE) return [];
  return [0.5, 0.3, 0.7, 0.2, 0.8].map((share) => {
    const [at, part] = [2 * Math.floor(share * last), (share * last) % 1];
    return { x: line[at] + part * (line[at + 2] - line[at]), y: line[at + 1] + part * (line[at + 3] - line[at + 1]) };
  });
}

function extentOf(text: string): Omit<Box, keyof Point> {
  return { across: widthOf(text) / 2 + 2, up: LABEL_SIZE / 2 + 2 };
}

function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < a.across + b.across && Math.abs(a.y - b.y) < a.up + b.up;
}

const RIGHT_TO_LEFT = '[\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc]';
/** Words of such scripts with the numbers among them, but not a list of several names, nor the id after one. */
const RIGHT_TO_LEFT_RUN = new RegExp(`${RIGHT_TO_LEFT}(?:[ .'"/\\d\\u200c-]*${RIGHT_TO_LEFT})*`, 'g');

/** Text in which a right-to-left name cannot draw the numbers, brackets and names beside it into its own order. */
export function isolated(text: string): string {
  return text.replace(RIGHT_TO_LEFT_RUN, '\u2067$&\u2069');
}
