// A figure is `{ value }`, which is NaN where a run is absent or was stopped, so that no ratio or mean rests on one.
// If a stopped run is the cause, `stopped` has its `solver` and its `limit`.

export const exactly = (number) => ({ value: Number.isFinite(number) ? number : Number.NaN });

export const isExact = ({ value }) => !Number.isNaN(value);

/** The seconds that a solver took on a row; of several solvers, the fastest, if none was stopped sooner than that. */
export function seconds(row, ...solvers) {
  const timed = solvers.filter((solver) => ['ok', 'stopped'].includes(row?.runs[solver]?.status));
  const [solver] = timed.sort((a, b) => row.runs[a].seconds - row.runs[b].seconds);
  const run = row?.runs[solver];
  return run?.status === 'stopped' ? { ...exactly(), stopped: { solver, limit: run.seconds } } : exactly(run?.seconds);
}

/** Where only the first was stopped, `beside` is the value of the second. */
export const ratio = (a, b) => ({
  ...exactly(a.value / b.value),
  stopped: b.stopped ?? (a.stopped && { ...a.stopped, beside: b.value }),
});

export const passes = (row, solver) => ratio(seconds(row, solver), seconds(row, 'pass'));

/** How many times as fast `solver` is as the fastest of `rivals`. */
export const speedup = (row, solver, ...rivals) => ratio(seconds(row, ...rivals), seconds(row, solver));

const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

export const geometricMean = (numbers) => Math.exp(mean(numbers.map(Math.log)));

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
