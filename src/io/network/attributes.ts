import { ABSENT, NumberRule } from '../listing/number-rule.js';
import type { AttributeTable } from '../stores/attribute-table.js';
import type { TextColumn } from '../stores/text-column.js';

export type AttributeValue = string | number | boolean;

/** One attribute of the nodes, or of the edges. */
export interface Attribute {
  readonly name: string;
  /** Found from all its values, of which `NA` is none among numbers. One with leading zeros, or with more digits than a number holds, makes it `string`. */
  readonly type: 'integer' | 'double' | 'boolean' | 'string';
  /** The value of a node or an edge, by its number in the network. */
  get(item: number): AttributeValue | undefined;
  /** The same, as the file spells it. */
  text(item: number): string | undefined;
  /** @internal Where its texts are kept. It is not enumerable. */
  readonly source?: TextColumn;
}

/** `rows` has the row of each item; without it, that is the item's own number. */
export function attributesOf(table: AttributeTable, rows?: Int32Array): Attribute[] {
  const filled = [...table.columns].filter(([, column]) => column.length > 0);
  return filled.map(([name, column]) => {
    let type: Attribute['type'] | undefined;
    const text = (item: number): string | undefined => column.get(rows ? rows[item] : item);
    const attribute: Attribute = {
      name,
      get type() {
        type ??= typeOf(column);
        return type;
      },
      get: (item) => typed(text(item), attribute.type),
      text,
    };
    return Object.defineProperty(attribute, 'source', { value: column });
  });
}

const SPELLINGS: [Attribute['type'], RegExp][] = [
  ['integer', /^(0|-?[1-9]\d{0,14})$/],
  ['double', /^(?!-?\d{16,}$)-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d\d?)?$/i],
  ['boolean', /^(true|false)$/i],
];

function typeOf(column: TextColumn): Attribute['type'] {
  let possible = column.isText ? [] : SPELLINGS;
  let hasValue = false;
  const rule = NumberRule.forColumn(column);
  for (const [, text] of column.entries()) {
    if (ABSENT.test(text)) continue;
    hasValue = true;
    // Only a table that is not split by commas has decimal commas, and then no decimal points beside them.
    const spelled = column.pointsMayGroup && rule.mark === ',' ? text.replace(',', '.') : text;
    possible = possible.filter(([, pattern]) => pattern.test(spelled) && !(rule.mark === ',' && text.includes('.')));
    if (possible.length === 0) break;
  }
  return hasValue ? (possible[0]?.[0] ?? 'string') : 'string';
}

function typed(text: string | undefined, type: Attribute['type']): AttributeValue | undefined {
  if (text === undefined || type === 'string') return text;
  if (ABSENT.test(text)) return undefined;
  return type === 'boolean' ? /^t/i.test(text) : Number(text.replace(',', '.'));
}

/** The attributes of the input, to be written beside others. One whose name is taken gets `input_` in front. */
export function beside(others: string[], attributes: Attribute[]): Attribute[] {
  const taken = new Set([...others, ...attributes.map(({ name }) => name)]);
  return attributes.map((attribute) => {
    let { name } = attribute;
    if (!others.includes(name)) return attribute;
    while (taken.has(name)) name = `input_${name}`;
    taken.add(name);
    return { ...attribute, name };
  });
}
