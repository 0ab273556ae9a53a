/** Axes whose labels have room, and the plot of a curve. All lengths are in pixels. */

import { numeral } from '../../questions/support/words.js';
import { LABEL_SIZE, widthOf } from './labels.js';
import { type DrawnCurve, escaped } from './scene.js';
import { lines, text, wrapped } from './svg.js';
import type { Theme } from './theme.js';

/** An axis whose values differ by more than this factor may be logarithmic. */
const WIDE_RANGE = 100;

export interface Axis {
  at(value: number): number;
  ticks: { at: number; text: string }[];
}

/** At most 7 characters: 2,500, 25K, 2.5B, 1e-7. */
function tickText(value: number): string {
  if (value !== 0 && (value < 1e-3 || value >= 1e15))
    return Number(value.toPrecision(2)).toExponential().replace('+', '');
  return value.toLocaleString('en', { notation: value < 1e4 ? 'standard' : 'compact', maximumSignificantDigits: 3 });
}

/** An axis for these values, of 0 or more, between two pixels. It has as many round ticks as there is room for. */
export function axisOf(values: number[], from: number, to: number): Axis {
  const [least, most] = [Math.min(...values), Math.max(...values) || 1];
  const room = Math.max(1, Math.floor(Math.abs(to - from) / (from < to ? widthOf('0.00025') + 12 : 36)));
  const isLogarithmic = least > 0 && most > WIDE_RANGE * least;
  const [low, high] = isLogarithmic ? [Math.floor(Math.log10(least)), Math.log10(most)] : [0, most];
  const wanted = Math.max((high - low) / Math.min(room, 10), isLogarithmic || values.every(Number.isInteger) ? 1 : 0);
  const unit = 10 ** Math.floor(Math.log10(wanted));
  const size = unit * ([1, 2, 5].find((factor) => factor * unit >= wanted) ?? 10);
  const count = Math.ceil((high - low) / size - 1e-9);
  const at = (value: number): number =>
    from + ((to - from) * ((isLogarithmic ? Math.log10(value) : value) - low)) / (count * size);
  const ticks = Array.from({ length: count + 1 }, (_, i) => (isLogarithmic ? 10 ** (low + i * size) : i * size));
  return { at, ticks: ticks.map((value) => ({ at: at(value), text: tickText(value) })) };
}

/** The steps go on to this many times those of the first series, which is the answer. */
const LONGEST_TAIL = 4;
/** By series: so that they differ on paper too. */
const DASHES = [undefined, [7, 5], [1, 5]];
const ROW = 18;

/** The markup of an `svg` element with the series, their names, the axes, and a rule at `step`. */
export function curveSvg(
  { axes, series }: DrawnCurve,
  width: number,
  height: number,
  theme: Theme,
  step?: number,
): string {
  const ends = series.map(({ points }) => points[points.length - 1][0]);
  const [left, right] = [width > 600 ? 72 : 50, width - 28];
  const across = axisOf([0, Math.min(Math.max(...ends), LONGEST_TAIL * Math.max(ends[0], 5))], left, right);
  const looks = series.map((_, i) => ({
    color: theme.tints[i % theme.tints.length],
    width: i === 0 ? 3 : 2,
    dash: DASHES[i % DASHES.length],
  }));

  const marks: string[] = [];
  let [x, y] = [left, ROW - 4];
  for (const [i, { name }] of series.entries()) {
    const words = across.at(ends[i]) > right + 1 ? `${name} (goes on to ${numeral(ends[i])})` : name;
    if (x > left && x + 32 + widthOf(words) > width) [x, y] = [left, y + ROW];
    marks.push(
      ...lines({ paths: [[x, y - 4, x + 24, y - 4]], ...looks[i] }),
      text(words, x + 31, y, `fill="${theme.ink}"`),
    );
    x += 50 + widthOf(words);
  }
  const titleOf = (axis: string): string => wrapped(axis, right - left, LABEL_SIZE)[0] ?? '';
  const [top, bottom] = [y + 2.2 * ROW, height - 2.2 * ROW];
  const up = axisOf([0, ...series.map(({ points }) => points[0][1])], bottom, top);
  marks.push(
    ...lines({ paths: up.ticks.map(({ at }) => [left, at, right, at]), color: theme.pale, width: 0.7 }),
    ...up.ticks.map((tick) => text(tick.text, left - 7, tick.at + 4, 'text-anchor="end"')),
    ...across.ticks.map((tick) => text(tick.text, tick.at, bottom + 17, 'text-anchor="middle"')),
    text(titleOf(axes[1]), left, top - 10, ''),
    text(titleOf(axes[0]), (left + right) / 2, height - 4, 'text-anchor="middle"'),
    ...series
      .flatMap(({ points }, i) => {
        // A value holds until the next step.
        const stairs = points.flatMap(([at, value], j) =>
          [points[Math.max(0, j - 1)][1], value].map((level) => [across.at(at), up.at(level)]),
        );
        const path = stairs
          .filter((_, j) => j === 0 || stairs[j - 1][0] <= right)
          .flatMap(([px, py]) => [Math.min(px, right), py]);
        return lines({ paths: [path], ...looks[i] });
      })
      .reverse(),
    ...lines({
      paths: step === undefined ? [] : [[across.at(step), top, across.at(step), bottom]],
      color: theme.ink,
      width: 1.5,
    }),
  );
  const label = escaped(`${axes[1]} against ${axes[0]}: ${series.map(({ name }) => name).join(', ')}`);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" aria-label="${label}" font-size="${LABEL_SIZE}" fill="${theme.muted}" stroke-linecap="round" stroke-linejoin="round">${marks.join('\n')}</svg>`;
}
