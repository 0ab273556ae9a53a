/** Finds the fields of nodes and edges, which every writer of JSON names and nests in its own way. */

import { listOf, option, phrase } from '../../core/support/declarations.js';
import type { Source } from '../bytes/source.js';
import type { Listing } from '../listing/listing.js';
import { type Stated, statedByFlag, UNDIRECTED } from '../listing/listing.js';
import type { NodeTable } from '../listing/nodes.js';
import { AttributeTable } from '../stores/attribute-table.js';
import type { Diagnostics } from '../support/diagnostics.js';
import { quote } from '../support/diagnostics.js';
import { choosesEnds } from '../support/options.js';
import { findEnds } from '../tables/columns.js';
import { EndFinder } from '../tables/ends.js';
import { END_NAMES } from '../tables/pairs.js';
import type { SampleRow } from '../tables/sample.js';
import type { JsonValue } from '../text/json.js';
import { eachJsonValue, LITERAL } from '../text/json.js';

export type JsonFields = Map<string, JsonValue>;

/** The objects within a node or edge that hold more of its fields. */
export const INNER_OBJECTS = ['data', 'attributes', 'metadata', 'properties'];

export function textOf(value: JsonValue | undefined): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** The fields of an object, with those of its inner objects behind them. */
export function fieldsOf(value: JsonValue): JsonFields {
  if (!(value instanceof Map)) return new Map();
  for (const name of INNER_OBJECTS) {
    const inner = value.get(name);
    if (inner instanceof Map) for (const [key, member] of inner) if (!value.has(key)) value.set(key, member);
  }
  return value;
}

/** The first of the named fields; in another letter case only if none matches exactly. */
export function fieldOf(fields: JsonFields, names: string[]): JsonValue | undefined {
  for (const name of names) if (fields.has(name)) return fields.get(name);
  for (const [key, value] of fields) if (names.some((name) => name.toLowerCase() === key.toLowerCase())) return value;
  return undefined;
}

/** graphology's `key` stands beside `attributes`, which may hold an `id` of the user's. */
export function idOf(fields: JsonFields): string | undefined {
  return nameIn(fieldOf(fields, fields.has('attributes') ? ['key', 'id'] : ['id', 'key']));
}

/** The node that an end names. After a simulation, d3 leaves the whole node there. */
export function idIn(end: JsonValue | undefined): string | undefined {
  return end instanceof Map ? (idOf(end) ?? textOf(end.get('index') ?? end.get('name'))) : nameIn(end);
}

/** NetworkX writes a node that is a tuple, such as a place in a grid, as a list. */
function nameIn(id: JsonValue | undefined): string | undefined {
  if (!Array.isArray(id)) return textOf(id);
  const parts = id.map(nameIn);
  return parts.includes(undefined) ? undefined : `(${parts.join(', ')})`;
}

export function statedIn(fields: JsonFields): Stated {
  return fields.get('undirected') === 'true' ? UNDIRECTED : statedByFlag(textOf(fields.get('directed')));
}

/** The fields as text. Lists and objects stay JSON, and a `position` gives `x` and `y`. */
export function* attributesIn(fields: JsonFields): Iterable<[name: string, text: string]> {
  for (const [name, value] of fields) {
    if (value === null || (value instanceof Map && INNER_OBJECTS.includes(name))) continue;
    if (name === 'position' && value instanceof Map) yield* attributesIn(value);
    else yield [name, textOf(value) ?? spelled(value)];
  }
}

function spelled(value: JsonValue): string {
  if (Array.isArray(value)) return `[${value.map(spelled).join(', ')}]`;
  if (!(value instanceof Map)) return value === null || LITERAL.test(value) ? String(value) : JSON.stringify(value);
  return `{${Array.from(value, ([key, member]) => `${JSON.stringify(key)}: ${spelled(member)}`).join(', ')}}`;
}

/** Which two fields of a record name the ends of its edge. */
export class JsonEnds {
  private pairs: string[][];

  constructor(private readonly listing: Listing) {
    const { source, target } = listing.options;
    const names = (asked: typeof source, usual: string): string[] =>
      listOf(listOf(asked).length > 0 ? asked : usual).map(String);
    const pairs = END_NAMES.flatMap(([from, to]) =>
      names(source, from).flatMap((first) => names(target, to).map((second) => [first, second])),
    );
    this.pairs = [...new Map(pairs.map((pair) => [pair.join('\n'), pair])).values()];
  }

  includes(name: string): boolean {
    return this.pairs.some((pair) => pair.includes(name));
  }

  /** Both ends come from one pair of names: beside `from` and `to`, a `source` says where the fact was found. */
  fieldsIn(fields: JsonFields): JsonValue[] | undefined {
    for (const pair of this.pairs) {
      const [from, to] = pair.map((name) => fieldOf(fields, [name]));
      if (from !== undefined && to !== undefined) return [from, to];
    }
    return undefined;
  }

  /** The first end, of a record that may have no second. */
  sourceIn(fields: JsonFields): string | undefined {
    return idIn(
      fieldOf(
        fields,
        this.pairs.map(([from]) => from),
      ),
    );
  }

  idsIn(fields: JsonFields): string[] | undefined {
    const [from, to] = this.fieldsIn(fields)?.map(idIn) ?? [];
    return from === undefined || to === undefined ? undefined : [from, to];
  }

  /** Whether the records have the ends that are known, or else a pair of names that belong together. */
  areIn(records: JsonFields[]): boolean {
    if (records.some((record) => this.fieldsIn(record))) return true;
    return !choosesEnds(this.listing.options) && new EndFinder(...tableOf(records)).named() !== undefined;
  }

  /** Finds the ends as in any table, for records that are known to be edges. */
  findIn(records: JsonFields[]): void {
    if (records.length === 0 || records.some((record) => this.fieldsIn(record))) return;
    const [names, body] = tableOf(records);
    this.pairs = [findEnds(names, body, names.length, this.listing).map((column) => names[column])];
  }

  use(names: string[]): void {
    this.pairs = [names];
  }

  missing(): Error {
    const [from, to] = this.pairs[0].map(quote);
    const remedy = phrase`give it ${from} and ${to}, or name its fields with ${option('source')} and ${option('target')}`;
    return this.listing.diagnostics.error('malformed', 'an edge does not name two nodes', remedy);
  }
}

export function tableOf(records: JsonFields[], names = [...records[0].keys()]): [names: string[], body: SampleRow[]] {
  const body = records.slice(0, 1000).map((record, line) => {
    const cells = names.map((name) => textOf(record.get(name)) ?? '');
    return { line, cells, width: cells.length, marked: false };
  });
  return [names, body];
}

export async function readRecords(source: Source, diagnostics: Diagnostics): Promise<NodeTable> {
  const rows = new AttributeTable();
  let count = 0;
  await eachJsonValue<'document' | 'list' | 'kept'>(source, diagnostics, {
    open(parent, key, isArray) {
      if (parent === undefined) return isArray ? 'list' : 'document';
      if (parent !== 'document' || !isArray) return 'kept';
      return key === 'nodes' ? 'list' : undefined;
    },
    take(parent, _, value) {
      if (parent !== 'list' && parent !== undefined) return false;
      if (value instanceof Map && !value.has('nodes')) {
        count++;
        for (const [name, text] of attributesIn(fieldsOf(value))) rows.set(count, name, text);
      }
      return true;
    },
  });
  diagnostics.line = 0;
  return { rows, diagnostics };
}
