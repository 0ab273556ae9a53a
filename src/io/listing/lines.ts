/** The lines of a file whose edges meet by their geometry. */

import type { Edges } from '../../core/graph/edges.js';
import { int32s, withRoom } from '../../core/support/memory.js';
import type { AttributeTable } from '../stores/attribute-table.js';
import { isGeographic, type Point } from '../text/wkt.js';

type Pieces = Edges & { readonly undirected: Uint8Array };

/** Each belongs to a listed edge, whose ends mean nothing until `joinLines` has found where the lines meet. */
export class ListedLines {
  readonly places = new PlaceTable();
  count = 0;
  /** By line: its listed edge, ascending. */
  edges = new Int32Array(0);
  /** Line `i` runs through the places `vertices[starts[i]]` up to `vertices[starts[i + 1]]`. */
  starts = new Int32Array(1);
  vertices = new Int32Array(0);
  /** How many rows or features had no line. */
  lineless = 0;
  /** The coordinate system that the file declares. */
  crs: string | undefined;
  /** The points that the file has beside its lines. */
  points: AttributeTable | undefined;

  /** Once the junctions are known: from the listed edges to the pieces between those. */
  split: ((listed: Pieces) => Pieces) | undefined;

  /** `column` is the one that held the lines, if the file is a table. */
  constructor(readonly column?: string) {}

  /** Returns false if none of the lines leads anywhere. */
  add(edge: number, lines: Point[][]): boolean {
    const before = this.count;
    let last: Point | undefined;
    for (const line of lines) {
      if (line.every(([x, y]) => x === line[0][0] && y === line[0][1])) continue;
      // RFC 7946 has a line cut where it crosses the antimeridian, which makes no junction.
      const [x, y] = line[0];
      const goesOn = Math.abs(x) === 180 && last?.[0] === -x && last[1] === y;
      this.extend(goesOn ? this.count - 1 : this.open(edge), line);
      last = line.at(-1);
    }
    if (this.count === before) this.lineless++;
    return this.count > before;
  }

  private open(edge: number): number {
    const line = this.count++;
    this.edges = withRoom(this.edges, this.count);
    this.starts = withRoom(this.starts, this.count + 1);
    this.edges[line] = edge;
    this.starts[line + 1] = this.starts[line];
    return line;
  }

  private extend(line: number, points: Point[]): void {
    this.vertices = withRoom(this.vertices, this.starts[line + 1] + points.length);
    for (const [x, y] of points) this.vertices[this.starts[line + 1]++] = this.places.add(x, y);
  }
}

/** Numbers distinct places from 0, in about 30 bytes each. Invariant: `slots` is at most half full. */
export class PlaceTable {
  count = 0;
  x = new Float64Array(0);
  y = new Float64Array(0);
  /** A place's number + 1, or 0. */
  private slots = int32s(16);
  private readonly key = new Float64Array(2);
  private readonly words = new Int32Array(this.key.buffer);

  add(x: number, y: number): number {
    const slot = this.slotOf(x, y);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    const place = this.count++;
    this.x = withRoom(this.x, this.count);
    this.y = withRoom(this.y, this.count);
    this.x[place] = x;
    this.y[place] = y;
    this.slots[slot] = this.count;
    if (2 * this.count > this.slots.length) this.rehash();
    return place;
  }

  /** Returns -1 if the place was never added. */
  find(x: number, y: number): number {
    return this.slots[this.slotOf(x, y)] - 1;
  }

  private slotOf(x: number, y: number): number {
    const { slots, key, words } = this;
    // Adding 0 turns -0 into 0.
    key[0] = x + 0;
    key[1] = y + 0;
    let hash = 0;
    for (let i = 0; i < 4; i++) {
      hash = Math.imul(hash ^ words[i] ^ (words[i] >>> 16), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = slots.length - 1;
    let slot = hash & mask;
    while (slots[slot] > 0 && (this.x[slots[slot] - 1] !== x || this.y[slots[slot] - 1] !== y))
      slot = (slot + 1) & mask;
    return slot;
  }

  private rehash(): void {
    this.slots = int32s(2 * this.slots.length);
    for (let place = 0; place < this.count; place++) this.slots[this.slotOf(this.x[place], this.y[place])] = place + 1;
  }
}

/** By item, its coordinates; both are `NaN` if it has no place. */
export interface Coordinates {
  x: Float64Array;
  y: Float64Array;
}

/** Whether the coordinates of a geometry are degrees: as in RFC 7946 they are, unless they or `crs` say otherwise. */
export function areDegrees({ x, y }: Coordinates, crs: string | undefined): boolean {
  return (crs === undefined || isGeographic(crs)) && !x.some((each, i) => Math.abs(each) > 360 || Math.abs(y[i]) > 90);
}

/** Stores the places of a geometry as two attributes, in the place of any others of those names. */
export function setPlaces(
  table: AttributeTable,
  { x, y }: Coordinates,
  degrees: boolean,
  crs: string | undefined,
): void {
  if (x.every(Number.isNaN)) return;
  table.axes = degrees ? ['lon', 'lat'] : ['x', 'y'];
  const [xs, ys] = table.axes.map((name) => table.column(name));
  table.crs = crs;
  for (let row = 0; xs && ys && row < x.length; row++) {
    if (Number.isNaN(x[row])) continue;
    xs.set(row, String(x[row]));
    ys.set(row, String(y[row]));
  }
}
