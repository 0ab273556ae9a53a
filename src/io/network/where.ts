/** Which of the listed edges, and which nodes, are part of the network: by the tests that are given, and by service. */

import { positionsWhere } from '../../core/graph/subnetwork.js';
import { listOf, option, phrase, setting } from '../../core/support/declarations.js';
import { counted } from '../../core/support/text.js';
import type { Listing } from '../listing/listing.js';
import type { Names } from '../listing/names.js';
import {
  outOfServiceBy,
  parseTests,
  passing,
  type TestedColumn,
  type TestedRows,
  testsColumn,
  unclearService,
} from '../listing/tests.js';
import { positionOfName } from '../listing/vocabulary.js';
import type { TextColumn } from '../stores/text-column.js';
import { quote, quoteAll } from '../support/diagnostics.js';
import { edgeColumn, idColumn } from './edge-data.js';

/** Throws unless some file has what `weight`, `edgeId`, `length` and `together` name. Each file takes the name that it has. */
export function checkNamed(parts: Listing[]): void {
  const { options, diagnostics } = parts[0];
  const names = [...new Set(parts.flatMap(({ weights }) => weights.names))];
  const notFound = (name: string, asked: string): Error =>
    diagnostics.notFound(
      name,
      asked,
      'but no column or attribute of the edges has that name',
      names,
      'they have none, so leave it out',
    );
  const wanted = listOf(options.weight).map(String);
  const bare = parts.filter(({ weights }) => weights.lacksWanted);
  if (bare.length === parts.length) throw notFound('weight', wanted[0]);
  // A name that no file has is a slip, if some file is left without weights.
  const known = [...names, ...parts.map(({ weights }) => weights.chosen ?? '')];
  const slip = wanted.find((name) => !/^(\d+|weight)$/i.test(name) && positionOfName(known, name) < 0);
  if (bare.length > 0 && slip !== undefined) throw notFound('weight', slip);
  if (options.edgeId !== undefined && !parts.some(idColumn)) throw notFound('edgeId', options.edgeId);
  const { length, together } = options;
  const hasLength = (part: Listing, name: string): unknown =>
    edgeColumn(part, name) ?? (name === 'distance' || (/^weight$/i.test(name) && part.weights.hasAny));
  if (length !== undefined && !parts.some((part) => hasLength(part, length))) throw notFound('length', length);
  // Joining gives each edge the attribute `file`.
  if (together === undefined || (together === 'file' && parts.length > 1)) return;
  if (!parts.some((part) => edgeColumn(part, together))) throw notFound('together', together);
}

/** Leaves out the edges that fail `where`, and those out of service. Nodes go with their last edge. */
export function chooseEdges(parts: Listing[]): void {
  const { tests, options } = parts[0];
  const marks = tests.length > 0 ? passing(tests, parts.map(edgeRows), 'edge', options.decimal) : [];
  for (const [i, part] of parts.entries()) {
    const failing = marks[i] ? part.leaveOut((e) => marks[i][e] === 0, 'all') : 0;
    if (failing > 0)
      part.diagnostics.note(
        'left-out',
        phrase`Left out ${counted(failing, 'edge')} by ${option('where')}, with any node that has no other`,
      );
    if (!part.isOwn) leaveOutOfService(part, parts.length === 1);
  }
}

function edgeRows({ size, edgeData, edgeIds, weights }: Listing): TestedRows {
  const columns: TestedColumn[] = [...edgeData.columns].map(([name, source]) => ({
    name,
    source,
    text: (e) => source.get(e),
  }));
  if (edgeIds.length > 0) columns.push({ name: 'id', text: (e) => edgeIds.get(e) });
  const weight = { name: 'weight', text: (e: number) => weights.column.get(e)?.toString() };
  if (!columns.some(({ name, source }) => /^weight$/i.test(name) && source?.length)) columns.unshift(weight);
  // A column that is not kept is not tested either, but a slip may be meant for it.
  return { count: size, columns: [...columns, ...weights.names.map((name) => ({ name, text: () => undefined }))] };
}

/** One of several files may well hold nothing but spare lines. */
function leaveOutOfService(listing: Listing, isAlone: boolean): void {
  const { edgeData, tests, diagnostics, size } = listing;
  for (const [name, column] of edgeData.columns) {
    const isOut = testsColumn(tests, name) ? undefined : outOfServiceBy(name, column);
    if (!isOut) continue;
    checkService(name, column, listing);
    const count = listing.leaveOut(isOut, 'undeclared');
    if (count === 0) continue;
    const advice = phrase`${setting('where', `${name}=${valuesOf(column, size).join()}`)} keeps them`;
    if (isAlone && !listing.leftOut?.includes(0))
      throw diagnostics.error('empty', `${quote(name)} puts every edge out of service`, advice, 0);
    diagnostics.note('left-out', `Left out ${counted(count, 'edge')} that ${quote(name)} puts out of service`, advice);
  }
}

function checkService(name: string, column: TextColumn, { diagnostics, size }: Listing): void {
  const word = unclearService(column);
  if (word === undefined) return;
  const values = valuesOf(column, size).slice(0, 10);
  const tests = values.map((value) => `${name}=${value}`);
  const remedy = phrase`give ${option('where', tests)} the test ${name}=A,B with those of ${quoteAll(values)} that do`;
  throw diagnostics.error('ambiguous', `${quote(word)} in ${quote(name)} may or may not mean in service`, remedy, 0);
}

function valuesOf(column: TextColumn, size: number): string[] {
  return [...new Set(Array.from({ length: size }, (_, e) => column.get(e) ?? ''))];
}

export interface TestedNodes {
  names: Names;
  nodeAttributes: readonly TestedColumn[];
}

/** The nodes that pass all the tests which an option gives, ascending. Throws if there is none. */
export function nodesWhere(
  { names, nodeAttributes }: TestedNodes,
  optionName: string,
  tests: string | readonly string[],
  decimal?: '.' | ',',
): Int32Array {
  const columns = [...nodeAttributes, { name: 'id', text: names.get }, { name: 'label', text: names.label }];
  const [marks] = passing(parseTests(optionName, tests), [{ count: names.count, columns }], 'node', decimal);
  return positionsWhere(names.count, (v) => marks[v] === 1);
}
