/** JSON without a list of edges by that name: tables as pandas and R store them, and matrices. */
import { surePair } from '../tables/pairs.js';
import { NO_EDGE } from '../tables/shape.js';
import type { JsonValue } from '../text/json.js';
import { isDigits, isNumeric } from '../text/numbers.js';
import { INNER_OBJECTS, type JsonFields, textOf } from './json-records.js';

const isRecord = (value: JsonValue | undefined): value is JsonFields => value instanceof Map;

/** The rows of a table that is stored by column; `undefined` if `columns` is no such table. */
export function rowsOfColumns(columns: JsonFields): JsonFields[] | undefined {
  const rows: JsonFields[] = [];
  for (const [name, column] of columns) {
    if (!(column instanceof Object)) return undefined;
    let position = 0;
    for (const [key, cell] of column.entries()) {
      if (cell instanceof Object || !isDigits(String(key))) return undefined;
      rows[position] ??= new Map();
      rows[position++].set(name, cell);
    }
  }
  return rows.every((row) => row.size === columns.size) ? rows : undefined;
}

/** Whether the fields are columns, though no flag names two of them, and not nodes with their neighbours. */
export function areColumns(fields: JsonFields): boolean {
  const names = [...fields.keys()];
  const columns = [...fields.values()];
  if (names.length < 2 || names.length > 100 || names.some(isDigits) || !rowsOfColumns(fields)) return false;
  const cells = columns.flatMap((column) => [...(column as JsonValue[] | JsonFields).values()].slice(0, 1000));
  if (cells.some((cell) => typeof cell === 'string' && fields.has(cell))) return false;
  return surePair(names) !== undefined || (columns.every(isRecord) && cells.some((cell) => !isEntry(cell)));
}

/** pandas' `split`, as a map from the name of each row to its cells. */
export function splitRows(fields: JsonFields): JsonFields | undefined {
  const [columns, index, data] = ['columns', 'index', 'data'].map((name) => fields.get(name));
  if (!Array.isArray(columns) || !Array.isArray(data) || !data.every(Array.isArray)) return undefined;
  const recordOf = (row: JsonValue[]): JsonFields => new Map(columns.map((name, i) => [String(name), row[i] ?? null]));
  const names = Array.isArray(index) && new Set(index).size === data.length ? index : [];
  return new Map(data.map((row, i) => [String(names[i] ?? i), recordOf(row)]));
}

/** pandas' `index`: records under row names, whose fields are the same and are no row names. */
export function keyedRows(fields: JsonFields): JsonFields[] | undefined {
  const rows = [...fields.values()];
  if (rows.length === 0 || !rows.every(isRecord)) return undefined;
  const names = [...rows[0].keys()];
  const isRow = (row: JsonFields): boolean => row.size === names.length && names.every((name) => row.has(name));
  if (names.length < 2 || names.some((name) => fields.has(name) && !isDigits(name)) || !rows.every(isRow))
    return undefined;
  const hasText = [...rows[0].values()].some((cell) => typeof cell === 'string' && !isEntry(cell));
  return hasText || surePair(names) || ([...fields.keys()].every(isDigits) && !names.some(isDigits)) ? rows : undefined;
}

/** The lists of records under keys of any name. */
export function recordLists(fields: JsonFields): [key: string, records: JsonFields[]][] {
  return [...fields].flatMap(([key, list]) =>
    Array.isArray(list) && list.length > 0 && list.every(isRecord) ? [[key, list] as [string, JsonFields[]]] : [],
  );
}

/** Whether each node has an entry for every node, itself included. */
export function isMatrix(rows: JsonFields): boolean {
  return [...rows].every(([node, row]) => isRecord(row) && row.size === rows.size && row.has(node));
}

/** A square of numbers with an empty diagonal, as a map of maps over the nodes 1, 2 and so on. */
export function bareMatrix(rows: JsonValue[]): JsonFields | undefined {
  const fits = (row: JsonValue, i: number): boolean => mayBeMatrixRow(row, i) && row.length === rows.length;
  if (rows.length === 0 || !rows.every(fits)) return undefined;
  const numbered = (items: JsonValue[]): JsonFields => new Map(items.map((item, i) => [String(i + 1), item]));
  return numbered(rows.map((row) => numbered(row as JsonValue[])));
}

export function mayBeMatrixRow(row: JsonValue, position: number): row is JsonValue[] {
  return Array.isArray(row) && row.length > Math.max(2, position) && isNoEdge(row[position]) && row.every(isEntry);
}

export function isNoEdge(entry: JsonValue): boolean {
  return (
    entry === null ||
    /^(false|NaN)$/.test(String(entry)) ||
    NO_EDGE.test(textOf(entry) ?? '?') ||
    Number(textOf(entry)) === 0
  );
}

function isEntry(cell: JsonValue): boolean {
  return isNoEdge(cell) || cell === 'true' || isNumeric(textOf(cell) ?? '');
}

/** The attributes of each of the parallel edges that NetworkX keeps under their keys; else just `details`. */
export function parallelEdges(details: JsonValue): JsonValue[] {
  if (!isRecord(details) || details.size === 0 || INNER_OBJECTS.some((name) => details.has(name))) return [details];
  const edges = [...details.values()];
  return edges.every(isRecord) ? edges : [details];
}
