/** Which columns of a table hold the ends and the weight of each edge. */

import { listOf, option, phrase, setting } from '../../core/support/declarations.js';
import type { Listing } from '../listing/listing.js';
import { bare, EDGE_ID_NAMES, namesQuantity, positionOfName, ranked } from '../listing/vocabulary.js';
import { choiceAmong, notSplit, quote } from '../support/diagnostics.js';
import { choosesEnds } from '../support/options.js';
import { isDigits, isNumeric } from '../text/numbers.js';
import { interactionColumn } from './end-names.js';
import { EndFinder } from './ends.js';
import { columnNames, type Heading } from './header.js';
import { endColumns } from './pairs.js';
import { columnOf, longestLength, type SampleRow, share, usualLength } from './sample.js';

/** Positions from 0; -1 where there is no such column. */
export interface Columns {
  source: number;
  target: number;
  weight: number;
  /** Where NetworkX's `{...}` starts. */
  attributes: number;
  /** Gephi's `Type`, which says `Directed` or `Undirected`. */
  direction: number;
  /** The ids of the edges. */
  id: number;
  /** The most cells that a row may have. */
  count: number;
  /** Empty without a header. */
  names: string[];
}

export function findColumns(heading: Heading, listing: Listing): Columns {
  const { header, body } = heading;
  const names = columnNames(heading);
  const count = header ? names.length : usualWidth(heading);
  const both = endColumns(names) || choosesEnds(listing.options) ? -1 : interactionColumn(names, body);
  const [source, target] = both >= 0 ? [both, both] : findEnds(names, body, count, listing);
  const others = Array.from({ length: count }, (_, column) => column).filter((c) => c !== source && c !== target);
  const attributes = others.find((c) => share(columnOf(body, c), (cell) => /^\{($|['"}])/.test(cell)) > 0.5) ?? -1;
  const direction = others.find((column) => names[column]?.toLowerCase() === 'type') ?? -1;
  const columns = { source, target, weight: -1, attributes, direction, id: -1, count, names };
  if (attributes >= 0 && attributes === others[0]) return { ...columns, count: Infinity };
  const id = findId(heading, columns, others, listing);
  const weight = findWeight(heading, { ...columns, id }, others, listing);
  return { ...columns, attributes: -1, weight, id: id === weight ? -1 : id };
}

/** A column that is named like an id, or that opens the table, if it tells the rows apart. */
function findId({ body }: Heading, { names, source, target }: Columns, others: number[], listing: Listing): number {
  const spare = others.map((column) => names[column] ?? '');
  const { edgeId } = listing.options;
  if (edgeId !== undefined) {
    const column = others[positionOfName(spare, edgeId)];
    if (column !== undefined) return column;
    const remedy = names.length > 0 ? choiceAmong(spare, edgeId) : 'give the table a header';
    throw listing.diagnostics.error(
      'not-found',
      phrase`${option('edgeId')} names ${quote(edgeId)}, which is no column beside the ends`,
      remedy,
      0,
    );
  }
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

/** The column that an option names, in any letter case, or numbers from 1. */
function askedColumn(flag: 'source' | 'target' | 'weight', names: string[], count: number, listing: Listing): number {
  const [given] = listOf(listing.options[flag]);
  if (given === undefined) return -1;
  const asked = String(given);
  let column = positionOfName(names, asked);
  if (column < 0 || typeof given === 'number') column = isDigits(asked) ? Number(asked) - 1 : -1;
  if (column >= 0 && column < count) return column;
  const choices = names.length > 0 ? `${choiceAmong(names, asked)}, or` : 'give';
  const cause = phrase`${option(flag, names)} names the column ${quote(asked)}, which the table does not have`;
  throw listing.diagnostics.error('not-found', cause, `${choices} a number from 1 to ${count}`, 0);
}

/** `names` is empty without a header. */
export function findEnds(names: string[], body: SampleRow[], count: number, listing: Listing): number[] {
  const asked = [askedColumn('source', names, count, listing), askedColumn('target', names, count, listing)];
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
  const found = names.length > 0 ? guessEnds(names, body, given, listing) : firstColumns(body, count);
  const spare = found.filter((column) => column !== given);
  const other = asked[0] >= 0 && found.length === 2 ? spare.at(-1) : spare[0];
  const ends = given < 0 ? found.slice(0, 2) : asked.map((column) => (column < 0 ? (other ?? column) : column));
  if (ends.length < 2 || ends.includes(-1)) throw notSplit(listing.diagnostics);
  if (names.length > 0) noteEnds(names, ends, listing);
  return ends;
}

/** A spreadsheet may have empty columns at the left. */
function firstColumns(body: SampleRow[], count: number): number[] {
  let first = 0;
  while (first < count - 2 && columnOf(body, first).length === 0) first++;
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
  const numbered = isDigits(String(options.weight)) ? Number(options.weight) - 1 : -1;
  const barred =
    names.length > 2 ? [weights.choose(names), numbered, positionOfName(names, options.edgeId ?? '\n')] : [];
  return finder.overlapping(barred, given) ?? finder.leftmost(barred);
}

export function noteEnds(names: string[], ends: number[], { diagnostics }: Listing): void {
  if (endColumns(names)?.join() === ends.join()) return;
  const [source, target] = ends.map((column) => quote(names[column] ?? ''));
  diagnostics.note(
    'chosen',
    `The ends of each edge were taken from ${source} and ${target}`,
    phrase`change this with ${option('source')} and ${option('target')}`,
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
  if (options.unweighted) return -1;
  let weight = askedColumn('weight', names, count, listing);
  if (weight === source || weight === target) {
    throw diagnostics.error(
      'malformed',
      phrase`${option('weight')} names a column that holds the ends`,
      phrase`name those with ${option('source')} and ${option('target')}`,
      0,
    );
  }
  const used = others.filter((column) => columnOf(body, column).length > 0);
  if (weight < 0 && header) weight = others[weights.choose(others.map((column) => names[column]))] ?? -1;
  if (weight < 0 && !header) {
    const third = Math.max(source, target) + 1;
    // Where the ends are chosen freely, the third column is no likelier to be the weight than any other.
    if (Math.abs(source - target) === 1 && (used[0] ?? third) === third && third < count) weight = third;
    if (weight >= 0) adviseOnText(body, columns, weight, listing);
    if (weight >= 0 && used.length > 1) {
      const choices = phrase`choose another with ${option('weight')}, or use ${option('unweighted')} or ${setting('format', 'adjlist')}`;
      diagnostics.note('chosen', `Weights were taken from column ${weight + 1} of ${count}`, choices);
    }
  }
  if (weight >= 0) weights.useColumn(names[weight] ?? String(weight + 1));
  for (const column of used) {
    if (column === weight || names[column] === '' || column === columns.id) continue;
    weights.passOver(names[column] ?? String(column + 1), share(columnOf(body, column), isNumeric) > 0.5);
  }
  return weight;
}
