/** Chooses which labels are shown, and where, so that none covers another. All lengths are in pixels. */
import { CUT_COLOR, type Figure, INK, type Mark } from './figure.js';
import type { Point } from './points.js';

export const LABEL_SIZE = 12;
/** Up to this many dots in sight are all labelled, as far as there is room; of more, only the largest few. */
const FEW_DOTS = 60;
const FEW_LABELS = 20;
/** A generous guess at a letter's width in ems: a still picture cannot know the reader's font. */
const LETTER = 0.62;

/** `x` and `y` are its centre. */
export interface Label extends Point {
  text: string;
  color: string;
  bold: boolean;
}

/** A centre, and half the width and height. */
interface Box extends Point {
  across: number;
  up: number;
}

export function widthOf(text: string): number {
  return text.length * LABEL_SIZE * LETTER;
}

/** Labels in order of importance, each in the first free place around its dot, or else not at all. */
export function placeLabels({ marks, strokes }: Figure, width: number, height: number): Label[] {
  const ranked = marks
    .filter(({ label, x, y }) => label && x > 0 && x < width && y > 0 && y < height)
    .sort((a, b) => b.size - a.size);
  const most = ranked.length <= FEW_DOTS ? Infinity : FEW_LABELS;
  const dots = ranked.map(({ x, y, size }) => ({ x, y, across: size, up: size }));
  const labels: (Label & Box)[] = [];
  const isFree = (box: Box): boolean =>
    Math.min(box.x, width - box.x) > box.across &&
    Math.min(box.y, height - box.y) > box.up &&
    !labels.some((label) => overlap(box, label));
  const place = (places: Point[], label: Omit<Label, keyof Point>): void => {
    const boxes = places.map((point) => ({ ...point, ...extentOf(label.text) })).filter(isFree);
    // Only a bold label matters enough to cover a dot.
    const box = boxes.find((free) => !dots.some((dot) => overlap(free, dot))) ?? (label.bold && boxes[0]);
    if (box) labels.push({ ...box, ...label });
  };
  const pulls = pullsOn({ marks, strokes });
  const name = (mark: Mark): void =>
    place(around(mark, pulls.get(mark) as Point), { text: mark.label, color: INK, bold: mark.prominent });

  for (const mark of ranked) if (mark.prominent) name(mark);
  for (const { source, target, label } of strokes) {
    if (label) place(along(marks[source], marks[target]), { text: label, color: CUT_COLOR, bold: true });
  }
  for (const mark of ranked) if (!mark.prominent && labels.length < most) name(mark);
  return labels;
}

/** By mark: the sum of the directions in which its strokes leave it. */
function pullsOn({ marks, strokes }: Figure): Map<Mark, Point> {
  const pulls = marks.map(() => ({ x: 0, y: 0 }));
  for (const { source, target } of strokes) {
    const angle = Math.atan2(marks[target].y - marks[source].y, marks[target].x - marks[source].x);
    pulls[source].x += Math.cos(angle);
    pulls[source].y += Math.sin(angle);
    pulls[target].x -= Math.cos(angle);
    pulls[target].y -= Math.sin(angle);
  }
  return new Map(marks.map((mark, i) => [mark, pulls[i]]));
}

/** The four places beside a dot, those away from its strokes first. */
function around({ x, y, size, label }: Mark, pull: Point): Point[] {
  const { across, up } = extentOf(label);
  const vertical = (pull.y < 0 ? [1, -1] : [-1, 1]).map((sign) => ({ x, y: y + sign * (size + up + 1) }));
  const lateral = (pull.x > 0 ? [-1, 1] : [1, -1]).map((sign) => ({ x: x + sign * (size + across + 1), y }));
  return [vertical[0], lateral[0], vertical[1], lateral[1]];
}

function along(from: Point, to: Point): Point[] {
  return [0.5, 0.35, 0.65].map((part) => ({
    x: from.x + part * (to.x - from.x),
    y: from.y + part * (to.y - from.y) - LABEL_SIZE,
  }));
}

function extentOf(text: string): Omit<Box, keyof Point> {
  return { across: widthOf(text) / 2 + 2, up: LABEL_SIZE / 2 + 2 };
}

function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < a.across + b.across && Math.abs(a.y - b.y) < a.up + b.up;
}
