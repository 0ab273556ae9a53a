/** What is known of the nodes: their labels, weights, costs and places, from the attributes that hold them. */

import { option, phrase } from '../../core/support/declarations.js';
import { float64s } from '../../core/support/memory.js';
import { counted, grouped } from '../../core/support/text.js';
import type { Listing } from '../listing/listing.js';
import { labelColumns, type Names, namesOf } from '../listing/names.js';
import { decimalAdvice, decimalCommaNote, NumberRule } from '../listing/number-rule.js';
import { positionOfName } from '../listing/vocabulary.js';
import { AttributeTable } from '../stores/attribute-table.js';
import type { TextColumn } from '../stores/text-column.js';
import { choiceAmong, Diagnostics, quote } from '../support/diagnostics.js';
import { type Attribute, attributesOf } from './attributes.js';
import type { KeptPart } from './interpret.js';
import { type Places, placesOf } from './places.js';

export interface NodeData {
  names: Names;
  nodeAttributes: Attribute[];
  /** By node, under the option `nodeWeight`: what it counts for when it is cut off. */
  nodeWeights?: Float64Array;
  /** By node, under the option `nodeCost`: what it takes to remove it, perhaps `Infinity`. */
  nodeCosts?: Float64Array;
  /** Absent if no node has a place. */
  places?: Places;
}

/** `tables` are by listed node, and each overrules those after it. */
export function nodeDataOf(listing: Listing, kept: KeptPart, tables: AttributeTable[]): NodeData {
  const { options, diagnostics } = listing;
  const data = merged(tables);
  const asked = (flag: string, name: string): TextColumn => askedColumn(flag, name, data, diagnostics);
  const { nodeWeight, nodeCost } = options;
  const names = labelledNames(listing, kept, tables);
  const numbers = new NodeNumbers(listing, names, kept.nodes);
  const places = placesOf(listing, tables, { names, rows: kept.nodes, asked });
  const amounts = (kind: 'weight' | 'cost', name: string): Float64Array => {
    const file = tables.find(({ columns }) => positionOfName([...columns.keys()], name) >= 0)?.file;
    return numbers.amounts(
      kind,
      asked(OPTION_OF[kind], name),
      file === undefined ? diagnostics : new Diagnostics(file),
    );
  };
  return {
    names,
    nodeAttributes: attributesOf(data, kept.nodes),
    ...(nodeWeight !== undefined && { nodeWeights: amounts('weight', nodeWeight) }),
    ...(nodeCost !== undefined && { nodeCosts: amounts('cost', nodeCost) }),
    ...(places && { places }),
  };
}

export function labelledNames(
  { nodes, options, diagnostics }: Listing,
  kept: KeptPart,
  tables: AttributeTable[],
): Names {
  const { nodeLabel } = options;
  if (nodeLabel === undefined) return namesOf(nodes, tables.flatMap(labelColumns), kept.nodes);
  return namesOf(nodes, [askedColumn('nodeLabel', nodeLabel, merged(tables), diagnostics)], kept.nodes);
}

function merged(tables: AttributeTable[]): AttributeTable {
  if (tables.length === 1) return tables[0];
  const all = new AttributeTable();
  for (const table of tables) all.fillFrom(table, (node) => node);
  return all;
}

function askedColumn(flag: string, name: string, { columns }: AttributeTable, diagnostics: Diagnostics): TextColumn {
  const names = [...columns.keys()];
  const column = columns.get(names[positionOfName(names, name)]);
  if (column) return column;
  const remedy =
    names.length > 0 ? choiceAmong(names, name) : phrase`the nodes have none, so give a table with ${option('nodes')}`;
  throw diagnostics.error(
    'not-found',
    phrase`${option(flag, names)} names ${quote(name)}, but no node attribute has that name`,
    remedy,
    0,
  );
}

const OPTION_OF = { weight: 'nodeWeight', cost: 'nodeCost' };

/** Reads columns as numbers, by node of the network. */
class NodeNumbers {
  constructor(
    private readonly listing: Listing,
    private readonly names: Names,
    private readonly rows: Int32Array | undefined,
  ) {}

  amounts(kind: 'weight' | 'cost', column: TextColumn, source: Diagnostics): Float64Array {
    const { names } = this;
    const { options, diagnostics } = this.listing;
    const rule = new NumberRule(options.decimal);
    rule.decimalCommas = column.decimalCommas;
    const fallback = kind === 'cost' ? 1 : 0;
    let missing = 0;
    const amounts = float64s(names.count).map((_, v) => {
      const text = this.textOf(column, v);
      const isEmpty = /^(null)?$/i.test(text);
      if (isEmpty) missing++;
      let amount = isEmpty ? fallback : rule.readAmount(text);
      if (amount === Infinity && kind === 'weight') amount = 'is not finite';
      if (typeof amount === 'number') return amount;
      const cause = `the node ${quote(names.get(v))} has the ${kind} ${quote(text)}, which ${amount}`;
      throw source.error(
        'bad-value',
        cause,
        decimalAdvice(amount) ?? phrase`correct it, or give another ${option(OPTION_OF[kind])}`,
        0,
      );
    });
    if (rule.guessedComma) diagnostics.note('chosen', decimalCommaNote(`node ${kind}s`));
    const share = `${grouped(missing)} of ${counted(names.count, 'node')}`;
    if (missing > 0)
      diagnostics.note('added', phrase`${share} had no value for ${option(OPTION_OF[kind])} and got ${fallback}`);
    return amounts;
  }

  private textOf(column: TextColumn, node: number): string {
    return column.get(this.rows ? this.rows[node] : node)?.trim() ?? '';
  }
}
