/** Colours, sizes and labels: the look that the page and the still picture share. */
import type { Point } from './points.js';
import { type Dot, type Drawing, OUTSIDE, type View } from './scene.js';
import { fullName, shortened } from './text.js';

/** Okabe and Ito's palette, which stays distinct in all common kinds of colour blindness. */
const PALETTE = ['#e69f00', '#0072b2', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442'];
const GREY = '#aab2bd';
/** Darker than every group, so that it stands out without the help of hue. */
export const CUT_COLOR = '#7d0a32';
export const INK = '#1c2430';
export const FONT = 'system-ui, -apple-system, Segoe UI, Helvetica, Arial, sans-serif';
export const COLOR_COUNT = PALETTE.length;

/** Up to this many cut lines are all named and weighed in the picture. */
const FEW_LINES = 8;
/** A side of up to this many dots would be lost beside a large one, so all of them stand out. */
const FEW_DOTS = 5;
const PROMINENT_RADIUS = 5.5;

export interface Mark extends Point {
  /** The radius, in pixels. */
  size: number;
  color: string;
  label: string;
  fullName: string;
  /** Whether its label is shown before all others. */
  prominent: boolean;
}

export interface Stroke {
  source: number;
  target: number;
  /** The width, in pixels. */
  size: number;
  color: string;
  cut: boolean;
  label?: string;
}

export interface Figure {
  marks: Mark[];
  /** The cut comes last, to lie on top. */
  strokes: Stroke[];
}

export function colorOf(group: number): string {
  return group === OUTSIDE ? GREY : PALETTE[group % PALETTE.length];
}

/** Mixes a colour with white: at 1 it is unchanged, and at 0 it is gone. */
export function tint(color: string, strength: number): string {
  const channels = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
  return `#${channels
    .map((value) =>
      Math.round(255 - strength * (255 - value))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

/** The radius of a typical dot, in pixels. */
export function radiusOf(dotCount: number): number {
  return Math.min(7, Math.max(2.6, 50 / Math.sqrt(dotCount)));
}

export function figureOf(drawing: Drawing, view: View, points: Point[]): Figure {
  return { marks: marksOf(drawing, view, points), strokes: strokesOf(drawing, view) };
}

function marksOf({ dots, lines }: Drawing, view: View, points: Point[]): Mark[] {
  const degrees = dots.map(() => 0);
  for (const dot of lines.flat()) degrees[dot]++;
  const highest = Math.max(1, ...degrees.filter((_, dot) => !dots[dot].folded));
  const largest = Math.max(1, ...dots.map(({ folded = 1 }) => folded));
  const unit = radiusOf(dots.length);
  const prominent = prominentDots(dots, view);
  return dots.map((dot, i) => {
    const size = dot.folded
      ? unit + 24 * Math.sqrt(dot.folded / largest)
      : unit * (0.8 + Math.sqrt(degrees[i] / Math.max(highest, 12)));
    return {
      ...points[i],
      size: prominent[i] ? Math.max(size, PROMINENT_RADIUS) : size,
      color: colorOf(view.groups[i]),
      label: shortened(dot.label || dot.name, 32) + (dot.landmark && dot.remark ? ` · ${dot.remark}` : ''),
      fullName: fullName(dot),
      prominent: prominent[i],
    };
  });
}

/** By dot: whether it is a landmark, an end of a narrow cut, or on a tiny side of a larger drawing. */
function prominentDots(dots: Dot[], { groups, cut, twoSided }: View): boolean[] {
  const ends = new Set(cut.length > FEW_LINES ? [] : cut.flatMap((line) => line.slice(0, 2)));
  const isTiny = [0, 1].map((side) => {
    const count = groups.filter((group) => group === side).length;
    return twoSided && count <= Math.min(FEW_DOTS, dots.length / 10);
  });
  return dots.map(({ landmark }, dot) => Boolean(landmark || ends.has(dot) || isTiny[groups[dot]]));
}

function strokesOf({ dots, lines }: Drawing, { groups, cut }: View): Stroke[] {
  const isCut = new Set(cut.map(([u, v]) => u * dots.length + v));
  const strength = Math.min(0.65, Math.max(0.3, 14 / Math.sqrt(lines.length)));
  const plain = lines
    .filter(([u, v]) => !isCut.has(u * dots.length + v))
    .map(([source, target]) => {
      const color = colorOf(groups[source] === groups[target] ? groups[source] : OUTSIDE);
      const faint = !dots[source].folded !== !dots[target].folded;
      const size = lines.length < 300 ? 1.5 : 0.9;
      return { source, target, size, color: tint(color, faint ? 0.16 : strength), cut: false, faint };
    })
    .sort((a, b) => Number(b.faint) - Number(a.faint));
  const size = Math.min(3.5, Math.max(0.6, 11 / Math.sqrt(cut.length)));
  // Hundreds of dark lines would hide the groups that they join.
  const color = tint(CUT_COLOR, Math.min(1, Math.max(0.3, 6 / Math.sqrt(cut.length))));
  const weighed = cut.length <= FEW_LINES && cut.some(([, , weight]) => weight !== '1');
  return [
    ...plain,
    ...cut.map(([source, target, weight]) => ({
      source,
      target,
      size,
      color,
      cut: true,
      label: weighed ? weight : undefined,
    })),
  ];
}
