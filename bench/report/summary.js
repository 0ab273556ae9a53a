// The few figures that stand for a section's rows in docs/performance.md.
import { geometricMean, isExact } from './figures.js';
import { duration, literal, paragraphs, rounded, table, times } from './format.js';

/** The most instances that a sentence names. */
const NAMED = 4;

/** A line of a summary in which more is better, and a figure below 1 is a loss. */
export const lead = (what, rows, figureOf) => ({ what, rows, figureOf, write: times, isLead: true });

/** A line in which less is better. */
export const cost = (what, rows, figureOf, write = rounded) => ({ what, rows, figureOf, write });

/** The mean, the best and the worst of each line; then the losses by name, and the runs that did not finish. */
export function summary(...lines) {
  const all = lines.map(ranked);
  const measured = all.filter(({ entries }) => entries.length > 0);
  const columns = {
    Figure: ({ what }) => what,
    Instances: ({ entries }) => String(entries.length),
    Mean: ({ entries, write }) => write(geometricMean(entries.map(({ value }) => value))),
    Best: ({ entries, write }) => write(entries.at(-1).value),
    Worst: ({ entries: [{ name, value }], write }) => `${write(value)} (${literal(name)})`,
  };
  const notes = [...measured.flatMap(losses), ...all.flatMap(unfinished)];
  return paragraphs(measured.length > 0 && table(measured, columns), notes.join('\n'));
}

/** Adds the `entries` that have a figure, worst first, and those that lack one since a run was `stopped`. */
function ranked(line) {
  const all = line.rows.map((row) => ({ name: row.name, ...line.figureOf(row) }));
  const entries = all.filter(isExact).sort((a, b) => (line.isLead ? a.value - b.value : b.value - a.value));
  return { ...line, entries, stopped: all.filter(({ stopped }) => stopped) };
}

function listed(names) {
  const more = names.length > NAMED ? `, and ${names.length - NAMED} more` : '';
  return `${names.slice(0, NAMED).join(', ')}${more}`;
}

function losses({ what, entries, isLead, loss = 'Slower' }) {
  const lost = entries.filter(({ value }) => isLead && value < 1);
  if (lost.length === 0) return [];
  const names = listed(lost.map(({ name, value }) => `${literal(name)} (${times(value)})`));
  return [`- **${loss} on ${lost.length} of ${entries.length}.** ${what}: ${names}.`];
}

function unfinished({ what, entries, stopped, isLead }) {
  if (stopped.length === 0) return [];
  const sentence = ({ name, stopped: { solver, limit, beside } }) => {
    const ours = isLead && beside ? `, where ours took ${duration(beside)}` : '';
    return `on ${literal(name)}, \`${solver}\` did not finish in ${rounded(limit)} s${ours}`;
  };
  // A stopped run of our own is the one to name.
  const first = stopped.find((entry) => !entry.stopped.beside) ?? stopped[0];
  const count = `${stopped.length} of ${stopped.length + entries.length}`;
  return [`- **No figure for ${count}.** ${what}: ${stopped.length > 1 ? 'for example, ' : ''}${sentence(first)}.`];
}
