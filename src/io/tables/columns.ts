/** Which columns of a table hold the ends and the weight of each edge. */

import { listOf, option, type Phrase, phrase, setting } from '../../core/support/declarations.js';
import { ListedLines } from '../listing/lines.js';
import type { Listing } from '../listing/listing.js';
import { statedBy, statedByFlag } from '../listing/listing.js';
import { bare, EDGE_ID_NAMES, namesQuantity, positionOfName, ranked } from '../listing/vocabulary.js';
import { CAPACITY } from '../listing/weights.js';
import { notSplit, quote, quoteAll } from '../support/diagnostics.js';
import { choosesEnds, type ReadOptions } from '../support/options.js';
import { isDigits, isNumeric } from '../text/numbers.js';
import { shapeIn } from '../text/wkt.js';
import { interactionColumn } from './end-names.js';
import { DATE, EndFinder, numbersRows } from './ends.js';
import { columnNames, type Heading } from './header.js';
import { endsOfLines, lineColumn, namesEnds } from './line-ends.js';
import { endColumns } from './pairs.js';
import { columnOf, longestLength, type SampleRow, share, usualLength } from './sample.js';

const CHANGE_ENDS = phrase`change this with ${option('source')} and ${option('target')}`;

/** Positions from 0; -1 where there is no such column. */
export interface Columns {
  source: number;
  target: number;
  weight: number;
  /** Where NetworkX's `{...}` starts. */
  attributes: number;
  /** Gephi's `Type`, which says `Directed` or `Undirected`, or a flag that is named `directed`. */
  direction: number;
  /** The weights of an arc and of the opposite one, as in pgRouting's `capacity` and `reverse_capacity`. */
  arcs?: number[] | undefined;
  /** The ids of the edges. */
  id: number;
  /** The most cells that a row may have. */
  count: number;
  /** Empty without a header. */
  names: string[];
}

/** In a table of lines without named ends, both ends are the column of lines, and the listing gets its `lines`. */
export function findColumns(heading: Heading, listing: Listing, isSheet = false): Columns {
  const { header, body } = heading;
  const names = columnNames(heading);
  const count = header ? names.length : usualWidth(heading);
  const both = endColumns(names) || choosesEnds(listing.options) ? -1 : interactionColumn(names, body);
  const [source, target] =
    both >= 0 ? [both, both] : (lineEnds(names, body, listing) ?? findEnds(names, body, count, listing));
  const others = Array.from({ length: count }, (_, column) => column).filter((c) => c !== source && c !== target);
  const attributes =
    others.find((c) => !isSheet && share(columnOf(body, c), (cell) => /^\{($|['"}])/.test(cell)) > 0.5) ?? -1;
  const direction = others.find((column) => statesDirection(names[column] ?? '', columnOf(body, column))) ?? -1;
  const columns = { source, target, weight: -1, attributes, direction, id: -1, count, names };
  if (attributes >= 0 && attributes === others[0]) return { ...columns, count: Infinity };
  const id = findId(heading, columns, others, listing);
  const weight = findWeight(heading, { ...columns, id }, others, listing);
  const forward = listing.options.unweighted ? names.findIndex((name) => CAPACITY.test(name)) : weight;
  const reverse = others.find((c) => names[forward] && bare(names[c]) === `reverse${bare(names[forward])}`);
  const arcs = reverse === undefined ? undefined : [forward, reverse];
  return { ...columns, attributes: -1, weight, arcs, id: id === weight ? -1 : id };
}

function lineEnds(names: string[], body: SampleRow[], listing: Listing): number[] | undefined {
  const column = lineColumn(names, body);
  const areNamed = namesEnds(listing.options) ?? (isOwnTable(names) || undefined);
  if (column < 0 || areNamed) return undefined;
  const lines = body.map(({ cells }) => shapeIn(cells[column] ?? '')?.lines ?? []);
  const ends = areNamed === undefined ? endsOfLines(names, body, lines, listing) : undefined;
  if (!ends) listing.lines = new ListedLines(names[column]);
  return ends ?? [column, column];
}

/** Whether the columns are those that the command writes. */
export const isOwnTable = (names: string[]): boolean => /^source,target,(weight|value)\b/.test(names.join());

function statesDirection(name: string, cells: string[]): boolean {
  const stated = /^type$/i.test(name) ? statedBy : /^directed$/i.test(name) ? statedByFlag : undefined;
  return cells.some((cell) => stated?.(cell));
}

/** A column that is named like an id, or that opens the table, if it tells the rows apart. */
function findId({ body }: Heading, { names, source, target }: Columns, others: number[], listing: Listing): number {
  const spare = others.map((column) => names[column] ?? '');
  const { edgeId } = listing.options;
  if (edgeId !== undefined) return others[positionOfName(spare, edgeId)] ?? -1;
  const opens = names[0] && source > 0 && target > 0 && !namesQuantity(names[0]) && !/^Unnamed: 0$/.test(names[0]);
  const columns = ranked(spare, EDGE_ID_NAMES).map((name) => others[spare.indexOf(name)]);
  const tellsApart = (column: number): boolean => {
    const ids = columnOf(body, column);
    return ids.length > 0 && (bare(names[column]) === 'id' || new Set(ids).size > 0.8 * body.length);
  };
  return columns.find(tellsApart) ?? (opens && tellsApart(0) && !columnOf(body, 0).every(isNumeric) ? 0 : -1);
}

/** Without a header, a row that is longer than most has a name with a separator in it, unless it adds the weight. */
function usualWidth({ body }: Heading): number {
  return Math.max(usualLength(body), Math.min(longestLength(body), 3), ...body.slice(0, 1).map((row) => row.width));
}

/** The first column that an option names, in any letter case, or else numbers from 1; -1 if the table has none. */
function askedColumn(given: ReadOptions['weight'], names: string[], count: number): number {
  const asked = listOf(given);
  const named = asked.map((each) => (typeof each === 'number' ? -1 : positionOfName(names, each)));
  const numbered = asked.map((each) => (isDigits(String(each)) ? Number(each) - 1 : -1));
  return [...named, ...numbered].find((column) => column >= 0 && column < count) ?? -1;
}

function askedEnd(end: 'source' | 'target', names: string[], count: number, { options, diagnostics }: Listing): number {
  const column = askedColumn(options[end], names, count);
  const [asked] = listOf(options[end]);
  if (column >= 0 || asked === undefined) return column;
  throw diagnostics.notFound(
    end,
    String(asked),
    'which the table does not have',
    names,
    `give a number from 1 to ${count}`,
  );
}

/** `names` is empty without a header. */
export function findEnds(names: string[], body: SampleRow[], count: number, listing: Listing): number[] {
  const asked = [askedEnd('source', names, count, listing), askedEnd('target', names, count, listing)];
  if (asked[0] >= 0 && asked[0] === asked[1]) {
    throw listing.diagnostics.error(
      'malformed',
      phrase`${option('source')} and ${option('target')} name the same column`,
      'give two different ones',
      0,
    );
  }
  if (!asked.includes(-1)) return asked;
  const given = Math.max(...asked);
  const found = names.length > 0 ? guessEnds(names, body, given, listing) : firstColumns(body, count, given, listing);
  const spare = found.filter((column) => column !== given);
  const other = asked[0] >= 0 && found.length === 2 ? spare.at(-1) : spare[0];
  const ends = given < 0 ? found.slice(0, 2) : asked.map((column) => (column < 0 ? (other ?? column) : column));
  if (ends.length < 2 || ends.includes(-1)) throw notSplit(listing.diagnostics);
  if (names.length > 0) noteEnds(names, ends, listing);
  return ends;
}

/** A spreadsheet may have empty columns at the left, a log opens each row with its time, and a list with its number. */
function firstColumns(body: SampleRow[], count: number, given: number, { diagnostics }: Listing): number[] {
  let first = 0;
  while (first < count - 2 && columnOf(body, first).length === 0) first++;
  const [opening, second, third] = [0, 1, 2].map((step) => columnOf(body, first + step));
  const [openings, seconds] = [new Set(opening), new Set(second)];
  const standsApart = given < 0 && count > first + 2 && !second.some((cell) => openings.has(cell));
  const shared = standsApart ? share(third, (cell) => seconds.has(cell)) : 0;
  const isLog = opening.every((cell) => DATE.test(cell)) || (shared > 0 && areTimes(opening));
  if (standsApart && isLog && !second.some((cell) => areTimes([cell]))) {
    diagnostics.note(
      'chosen',
      `Column ${first + 1} holds times, so the ends were taken from the next two`,
      CHANGE_ENDS,
    );
    first++;
  } else if (shared > 0.5 && numbersRows(opening) && new Set(third).size > 2) {
    const cause = `column ${first + 1} may number the rows, or hold one end of each edge`;
    const ends = (at: number): Phrase => phrase`${setting('source', at)} ${setting('target', at + 1)}`;
    throw diagnostics.error('ambiguous', cause, phrase`use ${ends(first + 2)}, or else ${ends(first + 1)}`, 0);
  }
  return [first, first + 1, first + 2];
}

function guessEnds(names: string[], body: SampleRow[], given: number, listing: Listing): number[] {
  const { weights, options, diagnostics } = listing;
  const finder = new EndFinder(names, body);
  const named = finder.named();
  if (named) return named;
  if (given < 0 && finder.listsNodes()) {
    const remedy = phrase`give it to ${option('nodes')}, beside a file of edges; if its rows are edges, name ${option('source')} and ${option('target')}`;
    throw diagnostics.error(
      'node-table',
      'this table seems to list nodes, since no two columns look like ends',
      remedy,
      0,
    );
  }
  const weight =
    options.weight === undefined ? weights.choose(names) : askedColumn(options.weight, names, names.length);
  const barred = names.length > 2 ? [weight, positionOfName(names, options.edgeId ?? '\n')] : [];
  const ends = finder.overlapping(barred, given) ?? finder.possible(barred, given);
  if (ends.length === 2 || names.length < 2) return ends;
  const offers = (ends.length > 2 ? ends.map((column) => names[column]) : names).filter(Boolean);
  const cause =
    ends.length > 2
      ? `any two of ${quoteAll(offers)} could be the ends of an edge`
      : `no two of ${quoteAll(offers)} look like the ends of an edge`;
  throw diagnostics.error(
    'ambiguous',
    cause,
    phrase`name the ends with ${option('source', offers)} and ${option('target', offers)}`,
    0,
  );
}

function noteEnds(names: string[], ends: number[], { diagnostics }: Listing): void {
  if (endColumns(names)?.join() === ends.join()) return;
  const [source, target] = ends.map((column) => quote(names[column] ?? ''));
  diagnostics.note(
    'chosen',
    `The ends of each edge were taken from ${source} and ${target}`,
    phrase`change this with ${option('source', names)} and ${option('target', names)}`,
  );
}

/** In a table without a header, text in the third column may be more nodes, or may describe the edge. */
function adviseOnText(body: SampleRow[], { source, target }: Columns, weight: number, { weights }: Listing): void {
  const cells = columnOf(body, weight);
  if (share(cells, isNumeric) > 0.5) return;
  const ends = new Set([...columnOf(body, source), ...columnOf(body, target)]);
  weights.advice = cells.some((cell) => ends.has(cell))
    ? phrase`use ${setting('format', 'adjlist')} if each row lists the neighbours of a node, or else name ${option('source')} and ${option('target')}`
    : phrase`use ${option('header')} if the first row names the columns, or else ${option('unweighted')} if this column only describes the edge`;
}

function findWeight({ header, body }: Heading, columns: Columns, others: number[], listing: Listing): number {
  const { weights, options, diagnostics } = listing;
  const { names, count, source, target } = columns;
  const used = others.filter((column) => columnOf(body, column).length > 0);
  let weight = options.unweighted ? -1 : askedColumn(options.weight, names, count);
  if (weight === source || weight === target) {
    const remedy = phrase`name those with ${option('source')} and ${option('target')}`;
    throw diagnostics.error('ambiguous', phrase`${option('weight')} names a column that holds the ends`, remedy, 0);
  }
  if (weight < 0 && header) weight = namedWeight(names, used, listing) ?? namedWeight(names, others, listing) ?? -1;
  if (!header && !options.unweighted && options.weight === undefined)
    weight = thirdColumn(body, columns, used, listing);
  if (weight >= 0) weights.useColumn(names[weight] ?? String(weight + 1));
  for (const column of header ? others : used) {
    if (column === weight || names[column] === '') continue;
    const cells = columnOf(body, column);
    weights.passOver(names[column] ?? String(column + 1), column !== columns.id && share(cells, isNumeric) > 0.5);
    const differs = ({ cells }: SampleRow): boolean =>
      isNumeric(cells[column] ?? '') &&
      cells[column] !== cells[weight] &&
      Number(cells[column]) !== Number(cells[weight]);
    if (CAPACITY.test(names[column] ?? '') && body.some(differs)) weights.doubtCapacity();
  }
  return weight;
}

function namedWeight(names: string[], among: number[], { weights }: Listing): number | undefined {
  return among[weights.choose(among.map((column) => names[column]))];
}

/** Without a header, the column after the ends is the weight, unless it holds times. */
function thirdColumn(body: SampleRow[], columns: Columns, used: number[], listing: Listing): number {
  const { source, target, count } = columns;
  const third = Math.max(source, target) + 1;
  // Where the ends are chosen freely, the third column is no likelier to be the weight than any other.
  if (Math.abs(source - target) !== 1 || (used[0] ?? third) !== third || third >= count) return -1;
  if (areTimes(columnOf(body, third))) {
    listing.diagnostics.note('unused', `Column ${third + 1} holds times, which are no strengths`);
    return -1;
  }
  adviseOnText(body, columns, third, listing);
  if (used.length > 1) {
    const choices = phrase`choose another with ${option('weight')}, or use ${option('unweighted')} or ${setting('format', 'adjlist')}`;
    listing.diagnostics.note('chosen', `Weights were taken from column ${third + 1} of ${count}`, choices);
  }
  return third;
}

const COMPACT_DATE = /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/;

/** Whether the cells are all dates, or all Unix times since 1985 that are not round like bandwidths. */
function areTimes(cells: string[]): boolean {
  const numbers = cells.map(Number);
  const areIn = (unit: number): boolean => numbers.every((time) => time > 4.7e8 * unit && time < 2.2e9 * unit);
  if (cells.length > 0 && cells.every((cell) => DATE.test(cell) || COMPACT_DATE.test(cell))) return true;
  return [1, 1e3, 1e6, 1e9].some(areIn) && numbers.some((time) => time % 1e4 > 0);
}
