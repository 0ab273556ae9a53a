/** Chooses which labels are shown, and where, so that none covers another. All lengths are in pixels. */

import { leastOf } from '../../core/support/least.js';
import { nameOf, numeral, shortened } from '../../questions/support/words.js';
import type { Figure } from './figure.js';
import { type Frame, type Line, lengthOf, pointAlong } from './frame.js';
import { amountsOf } from './legend.js';
import type { Point } from './points.js';
import { dotsIn, itemsWith, type Mark, namesIn, type View } from './scene.js';
import { isByAmount } from './theme.js';

export const LABEL_SIZE = 12;
/** Up to this many dots in sight are all labelled, as far as there is room; of more, only some that have labels. */
const FEW_DOTS = 70;
const FEW_LABELS = 12;
/** A mark of up to this many items has all its nodes labelled first. A sentence names no more of a larger one. */
const FEW_ITEMS = 8;
const WORST_NAMED = 4;
/** Up to this many lines of a mark in sight carry words, and have their ends named if they are long enough. */
const FEW_LINES = 64;
/** Dots that are this close look like one. */
const SAME_PLACE = 4;
/** A line must be this much longer than its words are wide, to carry them. */
const SPARE_LINE = 24;
/** Ordinary labels keep off the lines of a mark of up to this many. */
const GUARDED_LINES = 100;
/** A still cannot know its font, so these are widths in the widest of the common ones, DejaVu Sans, as shares of the size. */
const LETTERS: [RegExp, number][] = [
  [/[\p{Cf}\p{Mn}]/u, 0],
  [/[ ',.:;fijlt()IJ-]/, 0.36],
  [/[\da-ln-vx-z]/, 0.62],
  [/[A-LN-VX-Z]/, 0.74],
  [/[ЖШЩЮЫФЉЊÆŒ]/, 1.2],
  [/[mw%@MW…\p{Lu}\u1100-\u11ff\u2e80-\ud7ff\uf900-\ufaff\uff00-\uff60]|\p{Extended_Pictographic}/u, 1],
];
const BOLD_WIDTH = 1.13;

/** `x` and `y` are its centre. */
export interface Label extends Point {
  text: string;
  bold: boolean;
  color: string;
}

/** Half the width and half the height. */
interface Extent {
  across: number;
  up: number;
}

type Box = Point & Extent;

export function widthOf(text: string, size = LABEL_SIZE, isBold = false): number {
  const widths = Array.from(text, (letter) => LETTERS.find(([pattern]) => pattern.test(letter))?.[1] ?? 0.72);
  return widths.reduce((sum, width) => sum + width, 0) * size * (isBold ? BOLD_WIDTH : 1);
}

/** Labels in order of importance, each in the first free place around its dot, or else not at all. */
export function labelsOf(figure: Figure): Label[] {
  const { frame, view, theme, choice } = figure;
  const { drawing, points, width, height } = frame;
  const inSight = frame.inSight([...points.keys()]);
  const isSparse = inSight.length <= FEW_DOTS;
  const prominent = frame.inSight([
    ...(choice && 'node' in choice ? [choice.node] : []),
    ...prominentDots(frame, view),
  ]);
  const boxOf = (dot: number): Box => ({ ...points[dot], across: figure.radiusOf(dot), up: figure.radiusOf(dot) });
  const signs = [...prominent.map(boxOf), ...shortCuts(figure)];
  const obstacles = [...(isSparse ? inSight.map(boxOf) : []), ...markedLines(figure)];
  const labels: (Label & Box)[] = [];
  const isFree = (box: Box): boolean =>
    Math.min(box.x, width - box.x) > box.across &&
    Math.min(box.y, height - box.y) > box.up &&
    !labels.some((label) => overlap(box, label));
  const place = (placesFor: (extent: Extent) => Point[], label: Omit<Label, keyof Point>, insists: boolean): void => {
    const extent = { across: widthOf(label.text, LABEL_SIZE, label.bold) / 2 + 2, up: LABEL_SIZE / 2 + 0.5 };
    const boxes = placesFor(extent)
      .map(({ x, y }) => ({ x, y, ...extent }))
      .filter(isFree);
    const clear = boxes.filter((box) => !signs.some((sign) => overlap(box, sign)));
    // Only a label that matters may cover a dot or a line.
    const box =
      clear.find((free) => !obstacles.some((dot) => overlap(free, dot))) ??
      (insists && (clear[0] ?? (label.bold && boxes[0])));
    if (box) labels.push({ ...box, ...label });
  };
  const tried = new Set<number>();
  const name = (dot: number, bold: boolean, insists = bold, side = 0): void => {
    const [text, { x, y }, radius] = [textOf(frame, view, dot), points[dot], figure.radiusOf(dot)];
    // Two nodes of one site often share a label.
    const isSaid = labels.some(
      (label) => label.text === text && distanceOf(label, points[dot]) < label.across + 3 * LABEL_SIZE,
    );
    const placesFor = (extent: Extent): Point[] => {
      const beside = side === 0 ? [] : [{ x: x + side * (radius + extent.across + 1), y }];
      // A label that is nearer to another marked dot would be taken for that one's.
      const isOwn = (at: Point): boolean =>
        prominent.every((other) => distanceOf(at, points[other]) + SAME_PLACE >= distanceOf(at, points[dot]));
      const places = [...beside, ...around(points[dot], radius, extent)];
      return places.some(isOwn) ? places.filter(isOwn) : places;
    };
    if (!tried.has(dot) && !isSaid && frame.holds(points[dot]))
      place(placesFor, { text, bold, color: theme.ink }, insists);
    tried.add(dot);
  };

  for (const dot of prominent) name(dot, true);
  const ends = endsOfCuts(figure);
  // Above or below its dot, the name of an end would seem to belong to the next link of a row of them.
  for (const [i, dot] of ends.entries()) name(dot, false, true, Math.sign(points[dot].x - points[ends[i ^ 1]].x));
  for (const { text, line, color, isSought } of wordsOnLines(figure))
    place(
      (extent) => along(line, extent, isSought),
      { text, bold: false, color },
      isSought || lengthOf(line) > 6 * LABEL_SIZE,
    );
  const named = inSight.filter(
    (dot) => !drawing.folded?.[dot] && (drawing.labels?.[dot] || /\p{L}{3}/u.test(drawing.names[dot])),
  );
  for (const dot of isSparse ? inSight : mostImportant(frame, named)) name(dot, false);
  return labels;
}

/** Small boxes along the lines that a view marks. */
function markedLines({ lines }: Figure): Box[] {
  const few = [...lines.values()].filter(({ length }) => length <= GUARDED_LINES).flat();
  return few.flatMap((line) =>
    line ? [0.2, 0.4, 0.6, 0.8].map((share) => ({ ...pointAlong(line, share), across: 1, up: 1 })) : [],
  );
}

/** No label may cover a link of a cut that is shorter than it. */
function shortCuts({ lines }: Figure): Box[] {
  const few = [...lines].flatMap(([mark, all]) =>
    !isByAmount(mark) && mark.role !== 'route' && all.length <= GUARDED_LINES ? all : [],
  );
  return few.flatMap((line) =>
    line && lengthOf(line) < 3 * LABEL_SIZE ? [{ ...pointAlong(line, 0.5), across: 5, up: 5 }] : [],
  );
}

const isCutting = ({ role }: Mark): boolean => role === 'cut' || role === 'limit';

/** The ends of those links of a cut, and of those new links, that are long enough to tell their ends apart, in pairs. */
function endsOfCuts(figure: Figure): number[] {
  // On a map, many names would cover the links.
  const most = figure.frame.placement.guessed ? 2 * FEW_ITEMS : Infinity;
  const counts = (mark: Mark): boolean => (isCutting(mark) || mark.role === 'link') && mark.count <= most;
  return figure.endsOfLines(6 * LABEL_SIZE, counts).slice(0, 2 * FEW_LINES);
}

interface Words {
  text: string;
  line: Line;
  color: string;
  isSought: boolean;
}

/** What lines carry: their amounts, or for a cut, their ids and weights. Links that are few, or must be closed or widened, are `isSought` even where they are short. */
function wordsOnLines({ frame: { drawing }, view, lines, theme }: Figure): Words[] {
  const carriers = [...lines.keys()].filter((mark) => isByAmount(mark) || isCutting(mark));
  const hasParts = view.marks.some(({ role }) => role === 'part');
  const said = new Set<number>();
  return carriers.flatMap((mark) => {
    const [all, amounts] = [lines.get(mark) ?? [], amountsOf(drawing, mark)];
    const isSought = isCutting(mark) && mark.count <= (hasParts || mark.role === 'limit' ? FEW_LINES : 3);
    const roomy = [...all.keys()].filter((i) => all[i] && (isSought || lengthOf(all[i]) > SPARE_LINE + LABEL_SIZE));
    // A tree's figures are its whole point, so it shows its lightest where there are too many.
    const isTree = mark.role === 'flow' && !mark.starts;
    const shown = isTree ? roomy.sort((a, b) => amounts[a] - amounts[b]).slice(0, 2 * FEW_LINES) : roomy;
    if (!isTree && !isSought && roomy.length > FEW_LINES / 2) return [];
    // One figure among many lines would seem to be special.
    if (mark.role === 'loss' && 2 * roomy.length < all.filter(Boolean).length) return [];
    const isTelling = isTree || mark.role === 'loss' || mark.role === 'limit' || amounts.some((amount) => amount !== 1);
    const color = isByAmount(mark) ? theme.ramp[2] : mark.role === 'cut' && !mark.tints ? theme.alarm : theme.ink;
    return shown.flatMap((i) => {
      const hasId = mark.role === 'cut' && (isSought || lengthOf(all[i] as Line) > 12 * LABEL_SIZE);
      const id = hasId && drawing.ids?.[mark.items[i]];
      const name = id && `${/^\p{L}/u.test(id) ? '' : 'link '}${shortened(id, 24)}`;
      const text = [name, isTelling && figureOf(amounts[i], mark)].filter(Boolean).join(': ');
      if (!text || said.has(mark.items[i])) return [];
      said.add(mark.items[i]);
      return [{ text, line: all[i] as Line, color, isSought }];
    });
  });
}

/** Seven digits would crowd a map, and the tables have them. Few weights are given in full. */
function figureOf(amount: number, { count }: Mark): string {
  if (count <= 3 || Number.isInteger(amount)) return numeral(amount);
  return numeral(amount >= 100 ? Math.round(amount) : Number(amount.toPrecision(3)));
}

function textOf({ drawing }: Frame, view: View, dot: number): string {
  const [name, caption] = [shortened(drawing.labels?.[dot] || drawing.names[dot], 32), view.captions?.[dot]];
  if (caption === undefined) return name;
  const isNamed =
    drawing.names.length <= FEW_DOTS ||
    (['end', 'removed'] as const).some((role) => itemsWith(view, role).includes(dot));
  return isNamed ? `${name} · ${caption}` : caption;
}

/** Those with captions, those that the headline names, those of small marks from the last, the worst losses, and a few folded dots. */
function prominentDots({ drawing }: Frame, view: View): number[] {
  const { folded = [], names } = drawing;
  const marks = view.marks.toReversed();
  const lineCount = marks.reduce((sum, mark) => sum + (mark.kind === 'node' ? 0 : mark.count), 0);
  const small = marks.filter(({ kind, role, count }) => {
    if (kind !== 'node') return lineCount <= FEW_ITEMS;
    if (role === 'off') return count <= Math.min(5, names.length / 10);
    if (role === 'supply') return count <= FEW_ITEMS;
    return (role === 'removed' || role === 'end') && count <= 2 * FEW_ITEMS;
  });
  const heads = dotsIn(drawing, { marks: marks.map((mark) => ({ ...mark, items: mark.items.slice(0, FEW_ITEMS) })) });
  const worst = marks.flatMap((mark) =>
    mark.role === 'loss' ? { ...mark, items: mark.items.slice(0, WORST_NAMED) } : [],
  );
  const spaced = (text: string): string => ` ${text.replace(/[,.;:](?= |$)/g, '')} `;
  const [headline, subject] = [spaced(view.headline), { names: namesIn(drawing) }];
  const large = [...folded.keys()].filter((dot) => folded[dot] > 0);
  return [
    ...Object.keys(view.captions ?? {})
      .slice(0, FEW_DOTS)
      .map(Number),
    ...heads.filter((dot) => headline.includes(spaced(nameOf(subject, dot)))),
    ...dotsIn(drawing, { marks: [...small, ...worst] }),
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

function around({ x, y }: Point, radius: number, { across, up }: Extent): Point[] {
  const [dx, dy] = [radius + across + 1, radius + up + 1];
  const steps = [
    [0, -dy],
    [0, dy],
    [dx, 0],
    [-dx, 0],
  ];
  for (const sign of [1, -1]) steps.push([sign * across, -dy], [-sign * across, dy]);
  for (const sign of [1, -1]) steps.push([sign * dx, -up], [sign * dx, up]);
  return steps.map(([right, down]) => ({ x: x + right, y: y + down }));
}

/** Beside the line; one that is shorter than its words has them only if it `isSought`. */
function along(line: Line, extent: Extent, isSought: boolean): Point[] {
  if (lengthOf(line) < 2 * extent.across + SPARE_LINE) return isSought ? around(pointAlong(line, 0.5), 7, extent) : [];
  return [0.45, 0.3, 0.75].flatMap((share) => {
    const { x, y, angle } = pointAlong(line, share);
    const [right, down] = [Math.sin(angle), -Math.cos(angle)];
    const gap = 3 + extent.across * Math.abs(right) + extent.up * Math.abs(down);
    return (down < 0 ? [gap, -gap] : [-gap, gap]).map((step) => ({ x: x + step * right, y: y + step * down }));
  });
}

const distanceOf = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < a.across + b.across && Math.abs(a.y - b.y) < a.up + b.up;
}

const RIGHT_TO_LEFT = '[\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc]';
/** Words of such scripts with the numbers among them and after them, but not a list of names, nor the id after one. */
const RIGHT_TO_LEFT_RUN = new RegExp(`${RIGHT_TO_LEFT}(?:[ .'"/\\d\\u200c-]*${RIGHT_TO_LEFT})*(?:[ -]?\\d+)?`, 'g');

/** Text in which a right-to-left name cannot draw the numbers, brackets and names beside it into its own order: a left-to-right mark follows it. */
export function isolated(text: string): string {
  return text.replace(RIGHT_TO_LEFT_RUN, '$&\u200e');
}
