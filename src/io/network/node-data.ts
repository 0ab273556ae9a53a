/** What is known of the nodes: their labels, weights, costs and places, from the attributes that hold them. */

import { option, phrase } from '../../core/support/declarations.js';
import { float64s } from '../../core/support/memory.js';
import { counted, grouped } from '../../core/support/text.js';
import type { Listing } from '../listing/listing.js';
import { labelColumns, type Names, namesOf } from '../listing/names.js';
import { DECIMAL_ADVICE, NumberRule } from '../listing/number-rule.js';
import { positionOfName } from '../listing/vocabulary.js';
import { AttributeTable } from '../stores/attribute-table.js';
import type { TextColumn } from '../stores/text-column.js';
import { Diagnostics, quote } from '../support/diagnostics.js';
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
  /** By node, under the option `supply`: the most that it can supply, perhaps `Infinity`. */
  nodeSupplies?: Float64Array;
  /** Absent if no node has a place. */
  places?: Places;
}

/** By option: what its column holds. */
const NOUNS = { nodeWeight: 'weight', nodeCost: 'cost', supply: 'supply' };

/** `tables` are by listed node, and each overrules those after it. */
export function nodeDataOf(listing: Listing, kept: KeptPart, tables: AttributeTable[]): NodeData {
  const { options, diagnostics } = listing;
  const data = merged(tables);
  const asked = (flag: string, name: string): TextColumn => askedColumn(flag, name, data, diagnostics);
  const { nodeWeight, nodeCost, supply } = options;
  const names = labelledNames(listing, kept, tables);
  const places = placesOf(listing, tables, { names, rows: kept.nodes, asked });
  const amounts = (name: keyof typeof NOUNS, column: string): NodeAmounts =>
    new NodeAmounts(asked(name, column), holderOf(column, tables, listing), names, kept.nodes, listing);
  const demands = nodeWeight === undefined ? undefined : amounts('nodeWeight', nodeWeight).demands();
  return {
    names,
    nodeAttributes: attributesOf(data, kept.nodes),
    ...(demands && { nodeWeights: demands.map((demand) => Math.max(0, demand)) }),
    ...(supply !== undefined && { nodeSupplies: amounts('supply', supply).supplies(demands) }),
    ...(nodeCost !== undefined && { nodeCosts: amounts('nodeCost', nodeCost).costs() }),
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

export function merged(tables: AttributeTable[]): AttributeTable {
  if (tables.length === 1) return tables[0];
  const all = new AttributeTable();
  for (const table of tables) all.fillFrom(table, (node) => node);
  return all;
}

function askedColumn(name: string, asked: string, { columns }: AttributeTable, diagnostics: Diagnostics): TextColumn {
  const filled = [...columns].filter(([, column]) => column.length > 0).map(([each]) => each);
  const column = columns.get(filled[positionOfName(filled, asked)]);
  if (column) return column;
  const otherwise = phrase`the nodes have none, so give a table with ${option('nodes')}`;
  throw diagnostics.notFound(name, asked, 'but no node has an attribute of that name', filled, otherwise);
}

/** Who to blame for the values of a column. Throws if two given tables have other values in it for one node. */
function holderOf(name: string, tables: AttributeTable[], { nodes, diagnostics }: Listing): Diagnostics {
  const [first, ...others] = tables.flatMap(({ columns, file }) => {
    const column = columns.get([...columns.keys()][positionOfName([...columns.keys()], name)]);
    return column && file !== undefined ? [{ column, file }] : [];
  });
  if (!first) return diagnostics;
  const holder = new Diagnostics(first.file);
  for (const { column, file } of others) {
    for (const [node, text] of column.entries()) {
      if ((first.column.get(node) ?? text) === text) continue;
      const cause = `${file} gives the node ${quote(nodes.name(node))} another ${quote(name)}`;
      throw holder.error('ambiguous', cause, 'rename the column in one of the tables', 0);
    }
  }
  return holder;
}

/** A column read as numbers, by node of the network. */
class NodeAmounts {
  constructor(
    private readonly column: TextColumn,
    private readonly holder: Diagnostics,
    private readonly names: Names,
    private readonly rows: Int32Array | undefined,
    private readonly listing: Listing,
  ) {}

  /** A node without a weight counts for nothing. A negative amount is an inflow, and the caller is to make it 0. */
  demands(): Float64Array {
    const { diagnostics, options } = this.listing;
    const demands = this.read('nodeWeight', (amount) => (Number.isFinite(amount) ? undefined : 'is not finite'));
    const inflows = demands.filter((demand) => demand < 0).length;
    const fate = options.supply === undefined ? 'got the weight 0' : 'got it as a supply, and the weight 0';
    const gaps = demands.filter(Number.isNaN).length;
    const share = `${grouped(gaps)} of ${counted(demands.length, 'node')}`;
    if (gaps > 0) diagnostics.note('added', phrase`${share} had no value for ${option('nodeWeight')} and got 0`);
    if (inflows > 0)
      diagnostics.note('chosen', `A negative amount is an inflow, so ${counted(inflows, 'node')} with one ${fate}`);
    return demands.map((demand) => demand || 0);
  }

  /** With the inflows among the demands. Most nodes supply nothing, so an empty cell needs no note. */
  supplies(demands?: Float64Array): Float64Array {
    const supplies = this.read('supply', (amount) => (amount < 0 ? 'is negative' : undefined));
    return supplies.map((supply, v) => (supply || 0) - Math.min(0, demands?.[v] ?? 0));
  }

  /** A 1 among hundreds would become the minimum cut, so a missing cost is 1 only where all that can fail cost that. */
  costs(): Float64Array {
    const { defaultCost } = this.listing.options;
    const costs = this.read('nodeCost', (amount) => (amount < 0 ? 'is negative' : undefined));
    const gap = costs.findIndex(Number.isNaN);
    if (gap >= 0 && defaultCost === undefined && costs.some((cost) => Number.isFinite(cost) && cost !== 1)) {
      const remedy = phrase`give such nodes one with ${option('defaultCost')}`;
      throw this.holder.error('missing-value', `the node ${quote(this.names.get(gap))} has no cost`, remedy, 0);
    }
    return costs.map((cost) => (Number.isNaN(cost) ? (defaultCost ?? 1) : cost));
  }

  /** `NaN` where there is no value. */
  private read(name: keyof typeof NOUNS, faultOf: (amount: number) => string | undefined): Float64Array {
    const { column, holder, names, rows } = this;
    const kind = NOUNS[name];
    const rule = NumberRule.forColumn(column, this.listing.options.decimal);
    const amounts = float64s(names.count).map((_, v) => {
      const text = column.get(rows ? rows[v] : v)?.trim() ?? '';
      if (/^(null)?$/i.test(text)) return Number.NaN;
      const amount = rule.read(text);
      const fault = typeof amount === 'number' ? faultOf(amount) : amount;
      if (fault === undefined) return amount as number;
      const cause = `the node ${quote(names.get(v))} has the ${kind} ${quote(text)}, which ${fault}`;
      throw holder.error('bad-value', cause, phrase`correct it, or give another ${option(name)}`, 0);
    });
    if (rule.doubtful)
      throw holder.error(
        'ambiguous',
        rule.doubtAbout(name === 'supply' ? 'supplies' : `node ${kind}s`),
        DECIMAL_ADVICE,
        0,
      );
    return amounts;
  }
}
