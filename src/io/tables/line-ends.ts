/** Whether the edges of a layer of lines meet as two of its columns say, or by their geometry. */

import { option, phrase, setting } from '../../core/support/declarations.js';
import type { Listing } from '../listing/listing.js';
import { quote } from '../support/diagnostics.js';
import { choosesEnds, type ReadOptions } from '../support/options.js';
import { withoutPointZero } from '../text/numbers.js';
import { isGeometry, isLineString, type Point } from '../text/wkt.js';
import { EndFinder } from './ends.js';
import { endColumns } from './pairs.js';
import { columnOf, type SampleRow, share } from './sample.js';

/** Lines often stop short of their node, as at the fence of a substation. This share of a usual line is still near. */
const NEAR = 0.3;
/** Names are trusted if this share of them is borne out, and dismissed below the other. */
const TRUSTED = 0.95;
const DISMISSED = 0.5;

/** The column that holds lines as well-known text; -1 if there is none. */
export function lineColumn(names: string[], body: SampleRow[]): number {
  const holdsLines = (cells: string[]): boolean => cells.some(isLineString) && share(cells, isGeometry) > 0.5;
  return names.findIndex((_, column) => holdsLines(columnOf(body, column)));
}

/** What the options say about whether properties name the ends. */
export function namesEnds(options: ReadOptions): boolean | undefined {
  return options.join === undefined ? choosesEnds(options) || undefined : options.join === 'properties';
}

/**
 * The two columns that name the ends, or `undefined` if the geometry decides. House numbers, cross streets and the
 * termini of a route also come as "from" and "to", so a pair has to agree with `lines`, which are by row.
 */
export function endsOfLines(
  names: string[],
  body: SampleRow[],
  lines: Point[][][],
  listing: Listing,
): number[] | undefined {
  const { diagnostics, options } = listing;
  const finder = new EndFinder(names, body);
  const osmnx = names.includes('u') && names.includes('v') ? [names.indexOf('u'), names.indexOf('v')] : undefined;
  const named = [osmnx, finder.named()];
  for (const pair of [...named, finder.overlapping([])]) {
    if (!pair) continue;
    const [froms, tos] = pair.map((column) => namesIn(body, column));
    const rows = lines.flatMap((own, i) => (own.length > 0 ? [rowOf([froms[i], tos[i]], own)] : []));
    const kind = pair.join() === endColumns(names)?.join() ? 'plain' : named.includes(pair) ? 'named' : 'guessed';
    const [from, to] = pair.map((column) => quote(names[column]));
    const agrees = agreement(rows, kind);
    if (agrees && kind !== 'plain') {
      const advice = phrase`change this with ${option('source')} and ${option('target')}, or ${setting('join', 'vertices')}`;
      diagnostics.note(
        'chosen',
        `The ends of each edge were taken from ${from} and ${to}, which agree with the lines`,
        advice,
      );
    }
    if (agrees) return pair;
    if (agrees === false || options.snap !== undefined) continue;
    const remedy = phrase`use ${setting('join', 'properties')} if they name the nodes, or ${setting('join', 'vertices')} to go by the lines`;
    throw diagnostics.error('ambiguous', `${from} and ${to} agree only in part with where the lines meet`, remedy, 0);
  }
  return undefined;
}

interface LineRow {
  names: string[];
  ends: Point[];
  /** From its first point to its last. */
  span: number;
}

/** pandas writes a whole column as `7.0` once it has had a gap. */
function namesIn(body: SampleRow[], column: number): string[] {
  const names = body.map(({ cells }) => cells[column] ?? '');
  return names.every((name) => /^(\d+\.0)?$/.test(name)) ? names.map(withoutPointZero) : names;
}

function rowOf(names: string[], lines: Point[][]): LineRow {
  const ends = lines.flatMap((line) => [line[0], line[line.length - 1]]);
  return { names: [...new Set(names)].filter(Boolean), ends, span: distance(ends[0], ends[ends.length - 1]) };
}

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Whether lines that share a name end near each other, and lines that meet share a name; `undefined` if some do. */
function agreement(rows: LineRow[], kind: 'plain' | 'named' | 'guessed'): boolean | undefined {
  if (
    rows.filter(({ names, span }) => names.length === 2 || (names.length === 1 && span === 0)).length <
    rows.length / 2
  )
    return false;
  const usual = rows.map(({ span }) => span).sort((a, b) => a - b)[rows.length >> 1];
  const outer = ({ ends }: LineRow): Point[] => (ends.length > 100 ? [...ends.slice(0, 50), ...ends.slice(-50)] : ends);
  const areNear = (a: LineRow, b: LineRow): boolean =>
    outer(a).some((p) => outer(b).some((q) => distance(p, q) <= NEAR * Math.max(usual, Math.min(a.span, b.span))));
  const near = shareOfMeetings(rows, ({ names }) => names, areNear);
  const alike = shareOfMeetings(
    rows,
    ({ ends }) => [String(ends[0]), String(ends.at(-1))],
    (a, b) => a.names.some((name) => b.names.includes(name)),
  );
  // Several nodes may stand at one place, as the buses of a substation do.
  if (kind === 'plain' && (alike === undefined || (near ?? 0) >= TRUSTED)) return true;
  if (alike !== undefined && Math.min(alike, near ?? 1) < DISMISSED) return false;
  if (kind === 'guessed' && (near ?? 0) < DISMISSED) return false;
  return (near ?? 1) >= TRUSTED || undefined;
}

/** Of the times that a key recurs, the share in which its row fits the one that had it first; `undefined` if none does recur. */
function shareOfMeetings(
  rows: LineRow[],
  keysOf: (row: LineRow) => string[],
  agree: (a: LineRow, b: LineRow) => boolean,
): number | undefined {
  const holders = new Map<string, LineRow>();
  let [meetings, fitting] = [0, 0];
  for (const row of rows) {
    for (const key of keysOf(row)) {
      const earlier = holders.get(key) ?? row;
      holders.set(key, earlier);
      if (earlier === row) continue;
      meetings++;
      if (agree(earlier, row)) fitting++;
    }
  }
  return meetings > 0 ? fitting / meetings : undefined;
}
