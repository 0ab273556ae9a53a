// The few figures that stand for a section's rows in docs/performance.md.
import { geometricMean, greatest, isKnown, least } from './figures.js';
import { literal, paragraphs, rounded, show, table, times } from './format.js';

/** The most instances that a sentence names. */
const NAMED = 4;

/** A line of a summary in which more is better, and a figure below 1 is a loss. */
export const lead = (what, rows, figureOf) => ({ what, rows, figureOf, write: times, isLead: true });

/** A line in which less is better. */
export const cost = (what, rows, figureOf, write = rounded) => ({ what, rows, figureOf, write });

/** The mean, the best and the worst of each line, and then the losses by name. */
export function summary(...lines) {
  const measured = lines.map(ranked).filter(({ entries }) => entries.length > 0);
  if (measured.length === 0) return '';
  const over = (combine, { entries, write }) => show(combine(entries.map(({ figure }) => figure)), write);
  const columns = {
    Figure: ({ what }) => what,
    Instances: ({ entries }) => String(entries.length),
    Mean: (line) => over(geometricMean, line),
    Best: (line) => over(line.isLead ? greatest : least, line),
    Worst: ({ entries: [{ name, figure }], write }) => `${show(figure, write)} (${literal(name)})`,
  };
  return paragraphs(table(measured, columns), measured.flatMap(losses).join('\n'));
}

/** Adds the `entries` that were measured, worst first. A run that was stopped ranks by its bound. */
function ranked(line) {
  const { rows, figureOf, isLead } = line;
  const entries = rows.map((row) => ({ name: row.name, figure: figureOf(row) })).filter((e) => isKnown(e.figure));
  const worse = isLead ? (a, b) => a.figure.low - b.figure.low : (a, b) => b.figure.low - a.figure.low;
  return { ...line, entries: entries.sort(worse) };
}

function losses({ what, entries, isLead, loss = 'Slower' }) {
  const lost = entries.filter(({ figure }) => isLead && figure.high < 1);
  if (lost.length === 0) return [];
  const names = lost.slice(0, NAMED).map(({ name, figure }) => `${literal(name)} (${show(figure, times)})`);
  const more = lost.length > NAMED ? `, and ${lost.length - NAMED} more` : '';
  return [`- **${loss} on ${lost.length} of ${entries.length}.** ${what}: ${names.join(', ')}${more}.`];
}
