/** Tables whose cells are not the names of the ends as they stand. */
import type { Diagnostics } from '../support/diagnostics.js';
import { isDigits, withoutPointZero } from '../text/numbers.js';
import type { Row } from '../text/row.js';
import { columnOf, type SampleRow } from './sample.js';

/** The names of the two ends of the edge in a row. */
export type EndNames = (row: Row) => string[];

const INTERACTION = /^(.+?) \((.*?)\) (.+)$/;

/** The column in which Cytoscape keeps both ends, as `a (pp) b`; -1 if there is none. */
export function interactionColumn(names: string[], body: SampleRow[]): number {
  const holdsBoth = (name: string, column: number): boolean =>
    /^(shared )?name$/i.test(name) && body.every(({ cells }) => INTERACTION.test(cells[column]?.slice(0, 1000) ?? ''));
  return body.length > 0 ? names.findIndex(holdsBoth) : -1;
}

export function interactionEnds(column: number, names: string[], diagnostics: Diagnostics): EndNames {
  const kind = names.findIndex((name) => /^(shared )?interaction$/i.test(name));
  return (row) => {
    // Names may have brackets of their own, so the kind is taken from its column where there is one.
    const ends = row.text(column).split(kind < 0 ? / \([^()]*\) / : ` (${row.text(kind)}) `);
    if (ends.length === 2) return ends;
    throw diagnostics.error(
      'malformed',
      'the name of the edge is not "NODE (KIND) NODE"',
      'export the network as GraphML',
    );
  };
}

/** pandas writes a column of whole numbers as `7.0` once it has had a gap, while the other end stays `7`. */
export function wholeEnds(body: SampleRow[], ends: number[], diagnostics: Diagnostics): EndNames | undefined {
  const columns = ends.map((column) => columnOf(body, column));
  const pointed = columns.findIndex((cells) => cells.length > 0 && cells.every((cell) => /^\d+\.0$/.test(cell)));
  if (pointed < 0 || !columns[1 - pointed].every(isDigits)) return undefined;
  const [example] = columns[pointed];
  diagnostics.note(
    'merged',
    `One end is always written like ${example}, which was read as the node ${example.slice(0, -2)}`,
  );
  return (row) => ends.map((column, i) => (i === pointed ? withoutPointZero(row.text(column)) : row.text(column)));
}

/** KONECT numbers both modes of a network from 1. */
export function twoModeEnds([source, target]: number[], diagnostics: Diagnostics): EndNames {
  diagnostics.note(
    'chosen',
    'The file has two modes, each numbered on its own, so those of the second are called r1, r2 and so on',
  );
  return (row) => [row.text(source), `r${row.text(target)}`];
}
