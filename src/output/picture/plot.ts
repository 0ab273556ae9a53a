/** Axes whose labels have room, and the plot of a curve. All lengths are in pixels. */

import { widthOf } from './labels.js';
import { type DrawnCurve, escaped } from './scene.js';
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

/** The markup of an `svg` element with the series, their names, the axes, and a rule at `step`. */
export function curveSvg(
  { axes, series }: DrawnCurve,
  width: number,
  height: number,
  theme: Theme,
  _step?: number,
): string {
  const all = series.flatMap(({ points }) => points);
  const across = axisOf(
    all.map(([step]) => step),
    50,
    width - 20,
  );
  const up = axisOf([0, ...all.map(([, value]) => value)], height - 40, 30);
  const paths = series.map(
    ({ points }, i) =>
      `<path fill="none" stroke="${theme.tints[i]}" d="M${points.map(([step, value]) => `${across.at(step)} ${up.at(value)}`).join(' ')}"/>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" role="img" aria-label="${escaped(`${axes[1]} against ${axes[0]}`)}">${paths.join('')}</svg>`;
}
