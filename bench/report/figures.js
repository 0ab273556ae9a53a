// A figure is a range `{ low, high }` that holds the true number. A finished run gives one number; a run that was
// stopped gives everything above its limit; one that did not take place gives everything. Arithmetic on ranges
// carries that knowledge into every ratio and mean, so no claim can rest on a run that is not there.

const UNKNOWN = { low: 0, high: Infinity };

export const exactly = (number) => (Number.isFinite(number) ? { low: number, high: number } : UNKNOWN);

export const isKnown = ({ low, high }) => low > 0 || high < Infinity;

export const isExact = ({ low, high }) => low === high;

/** The seconds that a solver took on a row; of several solvers, the fastest. */
export function seconds(row, ...solvers) {
  return least(
    solvers.map((solver) => {
      const run = row?.runs[solver];
      if (run?.status === 'stopped') return { low: run.seconds, high: Infinity };
      return run?.status === 'ok' ? exactly(run.seconds) : UNKNOWN;
    }),
  );
}

export const ratio = (a, b) => ({ low: a.low / b.high, high: a.high / b.low });

export const passes = (row, solver) => ratio(seconds(row, solver), seconds(row, 'pass'));

/** How many times as fast `solver` is as the fastest of `rivals`. */
export const speedup = (row, solver, ...rivals) => ratio(seconds(row, ...rivals), seconds(row, solver));

/** Lifts a function that rises with each of its numbers to figures. */
const overFigures = (combine) => (figures) =>
  figures.length === 0
    ? UNKNOWN
    : { low: combine(figures.map(({ low }) => low)), high: combine(figures.map(({ high }) => high)) };

const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

export const least = overFigures((numbers) => Math.min(...numbers));
export const greatest = overFigures((numbers) => Math.max(...numbers));
export const geometricMean = overFigures((numbers) => Math.exp(mean(numbers.map(Math.log))));

/** The exponent `b` of the power law `y = a x^b` that fits `[x, y]` points best, by least squares on logarithms. */
export function fittedExponent(points) {
  if (points.length < 2) return undefined;
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => Math.log(point[axis])));
  const [x0, y0] = [mean(xs), mean(ys)];
  return mean(xs.map((x, i) => (x - x0) * (ys[i] - y0))) / mean(xs.map((x) => (x - x0) ** 2));
}

/** The `x` beyond which `y` stays below 1, interpolated on logarithms; undefined if the points do not show one. */
export function crossing(points) {
  const last = points.findLastIndex(([, y]) => y >= 1);
  if (last < 0 || last === points.length - 1) return undefined;
  const [[x0, y0], [x1, y1]] = points.slice(last);
  return x0 * (x1 / x0) ** (Math.log(y0) / Math.log(y0 / y1));
}
