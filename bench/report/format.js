import { isExact, passes, seconds, speedup } from './figures.js';

const NOTHING = '–';

export const count = (number) => number?.toLocaleString('en-US', { maximumFractionDigits: 9 }) ?? NOTHING;

export const rounded = (number) => number?.toLocaleString('en-US', { maximumSignificantDigits: 3 }) ?? NOTHING;

export const duration = (time) => (time >= 1 ? `${rounded(time)} s` : `${rounded(1000 * time)} ms`);

export const times = (number) => `${rounded(number)}×`;

export const megabytes = (bytes) => (bytes === undefined ? NOTHING : `${count(Math.round(bytes / 1e6))} MB`);

/** A figure's number, written by `write`, or a dash if it has none. */
export const show = (figure, write = rounded) => (isExact(figure) ? write(figure.value) : NOTHING);

/** A solver's time on a row, or why there is none. */
export function timeOf(row, solver) {
  const status = row.skipped ? 'skipped' : row.runs[solver]?.status;
  if (status === 'stopped') return `did not finish in ${rounded(row.runs[solver].seconds)} s`;
  return ['skipped', 'missing', 'failed'].includes(status) ? status : show(seconds(row, solver), duration);
}

/** Text from outside, such as a file's name, as Markdown that shows just that text. */
export const literal = (text) => text.replace(/\p{Cc}/gu, ' ').replace(/[\\`*<[\]|&~]|(?<![^\W_])_/g, '\\$&');

/**
 * A Markdown table that also lines up on a terminal. `columns` maps each heading to a function from a row to
 * its cell. The first `textColumns` are set to the left, and the others, which hold numbers, to the right.
 */
export function table(rows, columns, textColumns = 1) {
  const lines = [Object.keys(columns), ...rows.map((row) => Object.values(columns).map((cell) => cell(row)))];
  const widths = lines[0].map((_, c) => Math.max(3, ...lines.map((line) => line[c].length)));
  const rule = widths.map((width, c) => (c < textColumns ? '-' : ':').padStart(width, '-'));
  const pad = (cell, c) => (c < textColumns ? cell.padEnd(widths[c]) : cell.padStart(widths[c]));
  return [lines[0], rule, ...lines.slice(1)].map((line) => `| ${line.map(pad).join(' | ')} |`).join('\n');
}

export const hasRun = (rows, solver) => rows.some(({ runs }) => solver in runs);

export const instanceColumns = {
  Instance: ({ name }) => literal(name),
  Nodes: ({ nodes }) => count(nodes),
  Edges: ({ edges }) => count(edges),
};

/** A column of times for each solver that some row ran. `headings` maps solvers to headings. */
export const timeColumns = (rows, headings) =>
  Object.fromEntries(
    Object.entries(headings)
      .filter(([solver]) => hasRun(rows, solver))
      .map(([solver, heading]) => [heading, (row) => timeOf(row, solver)]),
  );

/** A column of how many times as fast `solver` is as the fastest of `rivals`, if some row ran one of them. */
export const speedupColumn = (rows, solver, rivals, heading = 'Speed-up') =>
  rivals.some((rival) => hasRun(rows, rival))
    ? { [heading]: (row) => show(speedup(row, solver, ...rivals), times) }
    : {};

/** The time of the other checkout, and how many times as fast `solver` is, if some row ran it. */
export const beforeColumns = (rows, solver) => ({
  ...timeColumns(rows, { before: 'Before' }),
  ...speedupColumn(rows, solver, ['before'], 'Against before'),
});

export const passesColumn = (solver, heading = 'Passes') => ({ [heading]: (row) => show(passes(row, solver)) });

export const valueColumn = { Value: ({ value }) => count(value) };

/** A table under a caption, or nothing if there are no rows. */
export const captioned = (caption, rows, columns) => (rows.length > 0 ? `${caption}\n\n${table(rows, columns)}` : '');

export const paragraphs = (...parts) => parts.filter(Boolean).join('\n\n');
