/** Where the nodes lie. */

import { option, phrase } from '../../core/support/declarations.js';
import { float64s } from '../../core/support/memory.js';
import type { Listing } from '../listing/listing.js';
import type { Names } from '../listing/names.js';
import { ABSENT, NumberRule } from '../listing/number-rule.js';
import { bare, LONGITUDE, placeNames } from '../listing/vocabulary.js';
import type { AttributeTable } from '../stores/attribute-table.js';
import type { TextColumn } from '../stores/text-column.js';
import { quote } from '../support/diagnostics.js';

/** By node, its coordinates; both are `NaN` if it has no place. */
export interface Places {
  x: Float64Array;
  y: Float64Array;
  /** Whether they are named longitude and latitude, and lie in the range of those. */
  geographic: boolean;
}

/** The nodes of the network, and how to find their data. */
interface Nodes {
  names: Names;
  /** By node: its row in the tables, if that is not its own number. */
  rows: Int32Array | undefined;
  /** The column of this name, which the option asks for. */
  asked(option: string, name: string): TextColumn;
}

/** `tables` are by listed node, and each overrules those after it. */
export function placesOf(listing: Listing, tables: AttributeTable[], nodes: Nodes): Places | undefined {
  const [nameOfX, nameOfY] = placeColumns(tables, listing);
  if (nameOfX === undefined) return undefined;
  const [x, y] = [nodes.asked('x', nameOfX), nodes.asked('y', nameOfY)].map((each) =>
    coordinates(each, nodes, listing),
  );
  let [placed, inRange] = [0, true];
  for (let v = 0; v < x.length; v++) {
    if (Number.isFinite(x[v] + y[v])) placed++;
    else x[v] = y[v] = Number.NaN;
    if (Math.abs(x[v]) > 360 || Math.abs(y[v]) > 90) inRange = false;
  }
  const { options, diagnostics } = listing;
  if (options.geographic && !inRange) {
    const remedy = phrase`leave out ${option('geographic')}`;
    throw diagnostics.error('bad-value', 'the coordinates are beyond the range of degrees', remedy, 0);
  }
  const geographic = inRange && (options.geographic ?? LONGITUDE.test(bare(nameOfX)));
  return placed > 0 ? { x, y, geographic } : undefined;
}

function placeColumns(tables: AttributeTable[], { options: { x, y }, diagnostics }: Listing): string[] {
  const found = tables.map(({ columns }) => placeNames([...columns.keys()])).find(Boolean) ?? [];
  const pair = [x ?? found[0], y ?? found[1]];
  if ((pair[0] === undefined) === (pair[1] === undefined)) return pair;
  throw diagnostics.error(
    'not-found',
    'a place needs two coordinates',
    phrase`give both ${option('x')} and ${option('y')}`,
    0,
  );
}

/** A coordinate that is no number is an error only if its column was asked for. */
function coordinates(column: TextColumn, { names, rows }: Nodes, { options, diagnostics }: Listing): Float64Array {
  const rule = new NumberRule();
  return float64s(names.count).map((_, v) => {
    const text = column.get(rows ? rows[v] : v)?.trim() ?? '';
    const value = ABSENT.test(text) ? Number.NaN : rule.read(text);
    if (typeof value === 'number') return value;
    if ((options.x ?? options.y) === undefined) return Number.NaN;
    const cause = `the node ${quote(names.get(v))} has the coordinate ${quote(text)}, which ${value.statement}`;
    const remedy = phrase`correct it, or give other columns to ${option('x')} and ${option('y')}`;
    throw diagnostics.error('bad-value', cause, remedy, 0);
  });
}
