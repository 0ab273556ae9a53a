/** What the first rows of a table turn out to be, once all of it is read. */
import { option, phrase, setting } from '../../core/support/declarations.js';
import { int32s } from '../../core/support/memory.js';
import { counted } from '../../core/support/text.js';
import type { Listing } from '../listing/listing.js';
import { quote } from '../support/diagnostics.js';
import { isDigits, isNumeric } from '../text/numbers.js';
import { isIndex, type SampleRow } from './sample.js';

const EITHER = phrase`${setting('header', true)} or ${setting('header', false)} decides`;

/** Notes a header that has the name of a node, as `source` is in a flow network. */
export function noteHeader({ cells, line }: SampleRow, ends: number[], { nodes, diagnostics }: Listing): void {
  const name = ends.map((column) => cells[column]).find((cell) => cell && nodes.find(cell) >= 0);
  if (name !== undefined)
    diagnostics.note('chosen', `Line ${line} was read as the header, though ${quote(name)} is a node`, EITHER);
}

/** Throws unless each lone number above the edges counts the nodes or the edges. */
export function checkCounts(titles: SampleRow[], rows: number, { nodes, diagnostics }: Listing): void {
  for (const { cells, line } of titles) {
    const count = cells.length === 1 && isDigits(cells[0]) ? Number(cells[0]) : rows;
    if (count === rows || count === nodes.count) continue;
    const cause = `${count} counts neither the ${counted(nodes.count, 'node')} nor the ${counted(rows, 'edge')} below it`;
    const remedy = phrase`use ${setting('format', 'adjlist')} if each row lists the neighbours of a node, or else put # before it`;
    throw diagnostics.error('ambiguous', cause, remedy, line);
  }
}

/** Settles a first row that was read as an edge, but may count the nodes and edges, or name the columns. */
export function settleFirstRow(body: SampleRow[], rows: number, ends: number[], listing: Listing): void {
  const [first] = body;
  if (rows < 3 || settleCounts(body, rows, listing)) return;
  const names = ends.map((column) => first.cells[column]);
  if (names[0] === names[1]) return;
  const { diagnostics, nodes } = listing;
  // The first edge joins nodes 0 and 1.
  if (
    !recurs(0, listing) &&
    !recurs(1, listing) &&
    nodes.count > 2 &&
    !isLikeOthers(body, ends) &&
    !hasLonePairs(listing)
  ) {
    const cause = `${quote(names[0])} and ${quote(names[1])} never recur, so they may name the columns or an edge of their own`;
    throw diagnostics.error('ambiguous', cause, EITHER, first.line);
  }
}

/** pandas calls columns without names 0, 1 and so on. Nothing tells that from an edge to a node 0 that has no other. */
export function noteColumnNumbers({ cells, line }: SampleRow, listing: Listing): void {
  if (cells[0] !== '0' || !isIndex(cells) || listing.leftOut || recurs(0, listing)) return;
  listing.diagnostics.note('chosen', `Line ${line} was read as an edge, but may number the columns`, EITHER);
}

/** Whether an edge from number `from` on ends at the node. */
function recurs(node: number, { sources, targets, size }: Listing, from = 1): boolean {
  return sources.subarray(from, size).includes(node) || targets.subarray(from, size).includes(node);
}

/** Whether the first row is data by its looks: it has a number, or its names are built like others. */
function isLikeOthers([first, ...others]: SampleRow[], ends: number[]): boolean {
  const namesIn = ({ cells }: SampleRow): string[] => ends.map((column) => cells[column] ?? '');
  if (first.cells.some(isNumeric) && !isIndex(first.cells)) return true;
  // These two letters name the ends of an edge in every textbook.
  if (namesIn(first).join() === 'u,v') return false;
  const patternOf = (name: string): string => (name.length === 1 && !isDigits(name) ? 'x' : name.replace(/\d+/g, '0'));
  const patterns = new Set(others.flatMap(namesIn).map(patternOf));
  return namesIn(first).some((name) => patterns.has(patternOf(name)));
}

/** Whether it is common for a later edge to touch no other. A sample cannot tell, as it shows few edges of each node. */
function hasLonePairs({ sources, targets, size, nodes }: Listing): boolean {
  const degrees = int32s(nodes.count);
  for (const ends of [sources, targets]) for (let e = 0; e < size; e++) degrees[ends[e]]++;
  let lone = 0;
  for (let e = 1; e < size; e++) if (degrees[sources[e]] + degrees[targets[e]] === 2) lone++;
  return 20 * lone >= size - 1;
}

/** Takes out a first row `NODES EDGES`, as textbooks and contests write it. Returns whether it was one. */
function settleCounts([first, second]: SampleRow[], rows: number, listing: Listing): boolean {
  const { cells, line } = first;
  const { nodes, diagnostics } = listing;
  const [order, size] = [Number(cells[0]), Number(cells.at(-1))];
  const isLoop = cells[0] === cells[1];
  if (!cells.every(isDigits) || size !== rows - 1 || cells.length > (isLoop ? 3 : 2) || order > 2 * size) return false;
  const own = isLoop ? 1 : 2;
  const isUsed = (node: number): boolean => node >= own || recurs(node, listing, own - 1);
  const used = Array.from({ length: nodes.count }, (_, v) => v)
    .filter(isUsed)
    .map((v) => nodes.name(v));
  const base = used.includes('0') ? 0 : 1;
  const areNumbered = used.every((name) => isDigits(name) && Number(name) < base + order);
  const isShort = cells.length < second.cells.length;
  if (used.length !== order && !(areNumbered && (size > order || isShort) && !isLoop)) return false;
  const advice = phrase`${setting('header', false)} reads it as an edge`;
  if (!isLoop && !isShort && used.includes(cells[1])) {
    const remedy = phrase`${option('header', [true])} skips it, and ${advice}`;
    throw diagnostics.error(
      'ambiguous',
      `${quote(cells.join(' '))} may count the nodes and edges, or be an edge`,
      remedy,
      line,
    );
  }
  if (!isLoop) listing.leaveOut((e) => e === 0, 'all');
  for (let node = 0; node < own; node++) nodes.markOptional(node);
  // A node that is counted, and that no edge names, has no edges.
  for (let number = base; areNumbered && number < base + order; number++) nodes.keep(nodes.ids.add(String(number)));
  diagnostics.note('left-out', `Skipped line ${line}, which counts the nodes and edges`, advice);
  return true;
}
