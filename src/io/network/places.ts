/** Where the nodes lie. */

import { option, phrase } from '../../core/support/declarations.js';
import { float64s } from '../../core/support/memory.js';
import { areDegrees, type Coordinates } from '../listing/lines.js';
import type { Listing } from '../listing/listing.js';
import type { Names } from '../listing/names.js';
import { ABSENT, NumberRule } from '../listing/number-rule.js';
import { namesLongitude, placeNames } from '../listing/vocabulary.js';
import type { AttributeTable } from '../stores/attribute-table.js';
import type { TextColumn } from '../stores/text-column.js';
import { quote } from '../support/diagnostics.js';
import { crsIn, isGeographic, isPoint, shapeIn } from '../text/wkt.js';

/** By node, its coordinates; both are `NaN` if it has no place. */
export interface Places extends Coordinates {
  /** Whether they are longitude and latitude: by their coordinate system or their names, and by their range. */
  geographic: boolean;
  /** The coordinate system, if the file declares one, such as `EPSG:27700`. */
  crs?: string;
}

/** The nodes of the network, and how to find their data. */
interface Nodes {
  names: Names;
  /** By node: its row in the tables, if that is not its own number. */
  rows: Int32Array | undefined;
  /** The column of this name, which the option asks for. */
  asked(option: string, name: string): TextColumn;
}

/** Where a table has its places: the names of two columns of numbers, or of one of points. */
interface Axes {
  names: string[];
  crs?: string | undefined;
}

/** `tables` are by listed node, and each overrules those after it. */
export function placesOf(listing: Listing, tables: AttributeTable[], nodes: Nodes): Places | undefined {
  const { options, diagnostics } = listing;
  const axes = askedAxes(tables, listing);
  if (!axes) return undefined;
  const columns = axes.names.map((name, i) => nodes.asked('xy'[i], name));
  const refuse = (v: number, text: string): never => {
    const cause = `the node ${quote(nodes.names.get(v))} has the coordinate ${quote(text)}, which is not a number`;
    throw diagnostics.error(
      'bad-value',
      cause,
      phrase`correct it, or give other columns to ${option('x')} and ${option('y')}`,
      0,
    );
  };
  const isAsked = (options.x ?? options.y) !== undefined;
  const places = readPlaces(axes, columns, nodes.names.count, nodes.rows, isAsked ? refuse : undefined);
  const { x, y } = places;
  if (options.geographic && !areDegrees(places, undefined)) {
    const remedy = phrase`leave out ${option('geographic')}`;
    throw diagnostics.error('bad-value', 'the coordinates are beyond the range of degrees', remedy, 0);
  }
  const first = x.findIndex(Number.isFinite);
  if (first < 0) return undefined;
  if (
    x.some((each, v) => Number.isFinite(each) && (each !== x[first] || y[v] !== y[first])) ||
    x.lastIndexOf(x[first]) === first
  ) {
    return { ...places, geographic: options.geographic ?? places.geographic };
  }
  diagnostics.note('unused', `Every place is ${x[first]} ${y[first]}, which makes no map, so the nodes have none`);
  return undefined;
}

/** By row, the places that a table has, if it has any. */
export function placesIn(table: AttributeTable): Places | undefined {
  const axes = axesOf(table);
  const columns = axes?.names.map((name) => table.columns.get(name) as TextColumn);
  return axes && columns && readPlaces(axes, columns, columns[0].length);
}

function askedAxes(tables: AttributeTable[], { options: { x, y }, diagnostics }: Listing): Axes | undefined {
  const found = tables.map(axesOf).find(Boolean);
  if ((x ?? y) === undefined) return found;
  const pair = found?.names.length === 2 ? found.names : [];
  const names = [x ?? pair[0], y ?? pair[1]];
  if (names.every(Boolean)) return { names, crs: names.join() === pair.join() ? found?.crs : undefined };
  throw diagnostics.error(
    'not-found',
    'a place needs two coordinates',
    phrase`give both ${option('x')} and ${option('y')}`,
    0,
  );
}

/** A declared coordinate system is that of the geometry, or of x and y. It says nothing of a longitude beside those. */
function axesOf({ columns, axes, crs }: AttributeTable): Axes | undefined {
  const own = axes ?? (crs === undefined ? undefined : ['x', 'y']);
  const firstOf = (name: string): string => columns.get(name)?.entries()[Symbol.iterator]().next().value?.[1] ?? '';
  const points = [...columns.keys()].find((name) => isPoint(firstOf(name)));
  if (points !== undefined && !axes && crs !== undefined) return { names: [points], crs };
  if (own?.every((name) => columns.has(name))) return { names: own, crs };
  const names = placeNames([...columns.keys()]);
  if (names && namesLongitude(names[0])) return { names, crs: crs && isGeographic(crs) ? crs : undefined };
  if (names && points === undefined) return { names };
  return points === undefined ? undefined : { names: [points], crs: crsIn(firstOf(points)) };
}

/** A coordinate that is no number is no place, unless `refuse` throws. */
function readPlaces(
  { names, crs }: Axes,
  columns: TextColumn[],
  count: number,
  rows?: Int32Array,
  refuse?: (item: number, text: string) => never,
): Places {
  const [x, y] = [float64s(count), float64s(count)];
  const rules = columns.map(() => new NumberRule());
  const textOf = (axis: number, item: number): string => columns[axis].get(rows ? rows[item] : item)?.trim() ?? '';
  const numberOf = (axis: number, item: number): number => {
    const text = textOf(axis, item);
    const value = ABSENT.test(text) ? Number.NaN : rules[axis].read(text);
    return typeof value === 'number' ? value : (refuse?.(item, text) ?? Number.NaN);
  };
  for (let item = 0; item < count; item++) {
    const points = columns.length === 2 ? [[numberOf(0, item), numberOf(1, item)]] : shapeIn(textOf(0, item))?.points;
    const isPlaced = points?.length === 1 && Number.isFinite(points[0][0] + points[0][1]);
    x[item] = isPlaced ? points[0][0] : Number.NaN;
    y[item] = isPlaced ? points[0][1] : Number.NaN;
  }
  const mayBeDegrees = crs === undefined ? names.length === 1 || namesLongitude(names[0]) : isGeographic(crs);
  return { x, y, geographic: mayBeDegrees && areDegrees({ x, y }, undefined), ...(crs !== undefined && { crs }) };
}
