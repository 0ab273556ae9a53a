/** What the colours and shapes of a view mean. The drawing and the legend are both made from its strands. */

import { counted } from '../../core/support/text.js';
import { numeral, roughly } from '../../questions/support/words.js';
import { type Drawing, type Mark, markInWords, type Placement, type View } from './scene.js';
import { colorOf, freeTints, isByAmount, type Theme } from './theme.js';

/** The items of a mark that look alike. */
export interface Strand {
  positions: number[];
  color: string;
  /** Of a mark that is drawn by amount: its step on the scale, from 0. */
  step?: number;
}

/** By step on the scale: the width of a line with room around it, and the radius of a dot. */
export const WIDTHS = [1.6, 2.6, 3.8, 5.2];
export const RADII = [2.2, 3.4, 4.8, 6.5];

/** By item: its first column if it is drawn by amount, or else its weight. */
export function amountsOf({ weights }: Drawing, mark: Mark): number[] {
  const [values] = isByAmount(mark) ? Object.values(mark.columns ?? {}) : [];
  return mark.items.map((e, i) => (values ? values[i] : weights[e]) ?? Infinity).map(Number);
}

function extremesOf(amounts: number[]): number[] {
  return [amounts.reduce((a, b) => Math.min(a, b), Infinity), amounts.reduce((a, b) => Math.max(a, b), 0)];
}

/** From the least amount, or the first series. All marks of a view share one scale, in steps of the square root. */
export function strandsOf(drawing: Drawing, view: View, mark: Mark, theme: Theme): Strand[] {
  if (!isByAmount(mark)) {
    if (!mark.tints) return [{ positions: [...mark.items.keys()], color: colorOf(view, mark, theme) }];
    const { length } = freeTints(view, theme);
    return positionsBy(mark.tints.map((tint) => tint % length)).map(([key, positions]) => ({
      positions,
      color: colorOf(view, mark, theme, key),
    }));
  }
  const all = view.marks.filter(isByAmount).flatMap((each) => amountsOf(drawing, each));
  const [least, most] = extremesOf(all.filter(Number.isFinite)).map(Math.sqrt);
  const top = WIDTHS.length - 1;
  const stepOf = (amount: number): number => {
    if (amount === Infinity) return top;
    // Amounts that are all alike need not shout.
    return least === most
      ? 1
      : Math.min(top, Math.floor((WIDTHS.length * (Math.sqrt(amount) - least)) / (most - least)));
  };
  return positionsBy(amountsOf(drawing, mark).map(stepOf)).map(([step, positions]) => ({
    positions,
    color: theme.ramp[step],
    step,
  }));
}

function positionsBy(keys: number[]): [key: number, positions: number[]][] {
  const groups = new Map<number, number[]>();
  for (let i = 0; i < keys.length; i++) if (!groups.get(keys[i])?.push(i)) groups.set(keys[i], [i]);
  return [...groups].sort(([a], [b]) => a - b);
}

export type Shape = 'dot' | 'cross' | 'ring' | 'square' | 'dotted' | 'glow' | 'line' | 'arrow' | 'dashes';

export function shapeOf({ kind, role, starts }: Mark): Shape {
  if (kind !== 'node') return role === 'link' ? 'dashes' : starts ? 'arrow' : 'line';
  return role === 'removed' ? 'cross' : role === 'end' ? 'ring' : role === 'supply' ? 'square' : 'dot';
}

export interface LegendEntry {
  text: string;
  shape: Shape;
  /** Several stand side by side. */
  colors: string[];
  step?: number;
  mark?: Mark;
}

export function legendOf(drawing: Drawing, placement: Placement, view: View, theme: Theme): LegendEntry[] {
  const entries = view.marks.flatMap((mark) => entriesOf(drawing, view, mark, theme));
  const plain = (name: string | undefined, count: number, shape: Shape, color: string): LegendEntry[] =>
    name && count > 0 ? [{ text: `${name}: ${counted(count, 'node')}`, shape, colors: [color] }] : [];
  const afterSides = entries.findLastIndex(({ shape }) => shape === 'dot') + 1;
  return [
    ...entries.toSpliced(afterSides, 0, ...plain(view.rest, unmarkedCount(drawing, view), 'dot', theme.node)),
    ...plain('Place unknown', placement.guessed?.length ?? 0, 'dotted', theme.muted),
  ];
}

/** One for each step of the scale, or for each series if it has a colour of its own, and else one for all. */
function entriesOf(drawing: Drawing, view: View, mark: Mark, theme: Theme): LegendEntry[] {
  const strands = strandsOf(drawing, view, mark, theme);
  const [shape, colors] = [shapeOf(mark), strands.map(({ color }) => color)];
  const whole = { text: markInWords(mark) + overlapInWords(view, mark), shape, colors, mark };
  if (isByAmount(mark)) {
    const amounts = amountsOf(drawing, mark);
    // Only a cut tree has no column.
    const [title = 'Minimum cut'] = Object.keys(mark.columns ?? {});
    const steps = strands.map(({ positions, color, step }, i) => {
      const range = rangeInWords(positions.map((at) => amounts[at]));
      return { text: i === 0 ? `${title}: ${range}` : range, shape, colors: [color], step, mark };
    });
    return [whole, ...steps];
  }
  const { role, legend, tints = [], columns = {} } = mark;
  // Parts may share a tint, and are then told apart by their captions.
  const series = positionsBy(role === 'part' ? (Object.values(columns)[0] as number[]) : tints);
  const each = series.map(([key, positions], i) => ({
    text: legend?.[role === 'part' ? i : key] ?? `Route ${key + 1}: ${counted(positions.length, 'link')}`,
    shape,
    colors: [colorOf(view, mark, theme, tints[positions[0]])],
    mark,
  }));
  const isNamed = legend !== undefined || (role === 'route' && series.length > 1);
  if (series.length === strands.length && isNamed) return each;
  if (series.length < 2) return [whole];
  return [{ ...whole, text: `${whole.text} (colours repeat)` }, ...(role === 'part' && legend ? each : [])];
}

function rangeInWords(amounts: number[]): string {
  const texts = extremesOf(amounts).map((amount) => (amount >= 100 ? numeral(Math.round(amount)) : roughly(amount)));
  return [...new Set(texts)].join(' to ');
}

/** ", within “Weakest links”", for a mark that shares items with another of its role. */
function overlapInWords({ marks }: View, mark: Mark): string {
  const others = marks.filter((other) => other !== mark && other.role === mark.role && other.kind === mark.kind);
  const keysOf = ({ items, targets }: Mark): string[] => items.map((item, i) => `${item} ${targets?.[i]}`);
  const phrases = others.map((other) => {
    const theirs = new Set(keysOf(other));
    const shared = keysOf(mark).filter((key) => theirs.has(key)).length;
    if (shared === mark.items.length) return `, within “${other.name}”`;
    return shared > 0 && shared < theirs.size ? `, ${numeral(shared)} also in “${other.name}”` : '';
  });
  return phrases.join('');
}

/** The nodes that keep their plain colour. A folded drawing may lack some of a mark's items, so counts are used. */
function unmarkedCount({ folded, names }: Drawing, { marks }: View): number {
  const sizeOf = (dot: number): number => folded?.[dot] || 1;
  let count = names.reduce((sum, _, dot) => sum + sizeOf(dot), 0);
  const owners = new Array<Mark>(names.length);
  for (const mark of marks.filter((each) => shapeOf(each) === 'dot' || shapeOf(each) === 'cross')) {
    count -= mark.count;
    for (const dot of mark.items) {
      if (owners[dot] && owners[dot] !== mark) count += sizeOf(dot);
      owners[dot] = mark;
    }
  }
  return count;
}
