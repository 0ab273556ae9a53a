// A target is `{ what, goal, measured, verdict }`, all text, and all but `what` computed from figures.
import { greatest, least } from './figures.js';
import { count, literal, rounded, show, table } from './format.js';

/** Makes goals such as `atMost(60, ' passes')`. `worst` picks the figure that is furthest on the wrong side. */
const goal = (words, holds, worst) => (bound, unit) => {
  const write = (digits) => (number) => `${digits(number)}${unit}`;
  return { text: `${words} ${write(count)(bound)}`, write: write(rounded), holds: (x) => holds(x, bound), worst };
};

export const atLeast = goal('at least', (x, bound) => x >= bound, least);
export const moreThan = goal('more than', (x, bound) => x > bound, least);
export const atMost = goal('at most', (x, bound) => x <= bound, greatest);

/** A figure that is only a range decides nothing unless both of its ends agree. */
function verdict({ holds }, { low, high }) {
  if (low === 0 && high === Infinity) return 'not measured';
  if (holds(low) !== holds(high)) return 'undecided';
  return holds(low) ? 'met' : 'missed';
}

export const target = (what, goal, figure) => ({
  what,
  goal: goal.text,
  measured: show(figure, goal.write),
  verdict: verdict(goal, figure),
});

/** A goal that each row must meet. Shows the worst figure, and names the rows that miss. */
export function targetForEach(what, goal, rows, figureOf) {
  const overall = target(what, goal, goal.worst(rows.map(figureOf)));
  const misses = rows.filter((row) => verdict(goal, figureOf(row)) === 'missed').map(({ name }) => literal(name));
  if (rows.length < 2 || overall.verdict === 'not measured') return overall;
  const where = misses.length > 0 ? `; missed on ${misses.length} of ${rows.length}: ${misses.join(', ')}` : '';
  return { ...overall, measured: `${overall.measured} at worst${where}` };
}

export const targetTable = (targets) =>
  table(
    targets,
    {
      What: ({ what }) => what,
      Target: ({ goal }) => goal,
      Result: ({ verdict }) => (verdict === 'met' ? verdict : `**${verdict}**`),
      Measured: ({ measured }) => measured,
    },
    4,
  );
