/** Finds the fields of nodes and edges, which every writer of JSON names and nests in its own way. */
import { type Stated, statedByFlag, UNDIRECTED } from '../listing/listing.js';
import { type JsonValue, LITERAL } from '../text/json.js';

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
