// Bentley, "Multidimensional binary search trees used for associative searching" (1975).
import { groupsOf, membersOf } from '../../graph/groups.js';
import { UnionFind } from '../../graph/union-find.js';
import { float64s, int32s, range } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import { Random } from '../../support/random.js';
import type { Link, Places } from './types.js';

/** The Earth's mean radius in kilometres. */
const RADIUS = 6371.0088;
/** A group offers links to this many others, up to this many times as long as its shortest (`ky4`). */
const NEIGHBOURS = 6;
const REACH = 4;
/** After this many boxes, a search looks only for a shortest link. A few kinds may be mixed all over a region (`feeder`). */
const MOST_BOXES = 96;
const LEAF_POINTS = 8;

/** A box of the tree, with the points `start` up to `end`, and the corners that bound them. */
export interface Box {
  readonly id: number;
  readonly start: number;
  readonly end: number;
  readonly corners: number[];
  readonly halves?: [Box, Box];
}

/** What a search asks: whether to look into a box that is at least so far away, and what to do with a point. */
export interface Visitor {
  enters(box: Box, distance: number): boolean;
  visit(point: number, length: number): void;
}

/**
 * Finds short links in a k-d tree of the places. Longitude and latitude become a point in space, where the chord is no
 * longer than the arc. An index with a filter would not do: a search has to pass over its own group by whole boxes.
 */
export class Distances {
  /** By point: its node. The points of a box are one run. */
  readonly nodes: Int32Array;
  /** Each comes after its halves. */
  readonly boxes: Box[] = [];
  /** Three for each node. */
  private readonly coordinates: Float64Array;
  private readonly isGeographic: boolean;

  constructor(
    { x, y, geographic = false }: Places,
    private readonly meter: Meter,
  ) {
    this.isGeographic = geographic;
    this.nodes = range(x.length).filter((v) => Number.isFinite(x[v] + y[v]));
    this.coordinates = float64s(3 * x.length);
    for (const v of this.nodes) this.coordinates.set(geographic ? onSphere(x[v], y[v]) : [x[v], y[v]], 3 * v);
    this.boxOf(0, this.nodes.length);
  }

  /** Visits the points in the boxes that the visitor enters, nearer boxes first. */
  search(start: number, visitor: Visitor, box = this.boxes[this.boxes.length - 1]): void {
    const source = this.nodes[start];
    if (box.halves === undefined) {
      for (let point = box.start; point < box.end; point++)
        visitor.visit(point, this.length(source, this.nodes[point]));
      this.meter.tick(4 * LEAF_POINTS);
      return;
    }
    const { 0: low, 1: high } = box.halves;
    const toLow = this.distanceTo(source, low);
    const toHigh = this.distanceTo(source, high);
    // Among points at one place each starts with those next to it, or all would find the same few.
    const isLowFirst = toLow === toHigh ? start < high.start : toLow < toHigh;
    if (isLowFirst && visitor.enters(low, toLow)) this.search(start, visitor, low);
    if (visitor.enters(high, toHigh)) this.search(start, visitor, high);
    if (!isLowFirst && visitor.enters(low, toLow)) this.search(start, visitor, low);
  }

  /**
   * Short links out of each group, then out of the groups that those links make, and so on. By Borůvka's argument
   * they include a shortest link across every cut between the groups.
   */
  spanningLinks(labels: Int32Array, count: number): Link[] {
    const sets = new UnionFind(count);
    let links: Link[] = [];
    for (let found = this.linksOut(labels, count); found.length > 0; ) {
      links = links.concat(found);
      for (const { source, target } of found) sets.union(labels[source], labels[target]);
      const joined = groupsOf(sets, count);
      const coarser = labels.map((label) => joined.labels[label]);
      found = this.linksOut(coarser, joined.count);
    }
    return links;
  }

  /** For each group of nodes, its shortest link to each of the nearest other kinds. A group is all of one kind. */
  linksOut(labels: Int32Array, count: number, kinds = labels): Link[] {
    const { nodes } = this;
    const members = membersOf({ labels: nodes.map((v) => labels[v]), count }, nodes.length);
    const nearest = new NearestKinds(this, kinds);
    const links: Link[] = [];
    for (let group = 0; group < count; group++) {
      for (let i = members.starts[group], last = -1; i < members.starts[group + 1]; i++) {
        const point = members.nodes[i];
        if (last < 0 || this.length(last, nodes[point]) > 0) nearest.searchFrom(point);
        last = nodes[point];
      }
      links.push(...nearest.take());
    }
    return links;
  }

  private length(u: number, v: number): number {
    const at = this.coordinates;
    const x = at[3 * u] - at[3 * v];
    const y = at[3 * u + 1] - at[3 * v + 1];
    const z = at[3 * u + 2] - at[3 * v + 2];
    const chord = Math.sqrt(x * x + y * y + z * z);
    return this.isGeographic ? arcOver(chord) : chord;
  }

  private distanceTo(node: number, { corners }: Box): number {
    let sum = 0;
    for (let axis = 0; axis < 3; axis++) {
      const at = this.coordinates[3 * node + axis];
      const gap = at < corners[axis] ? corners[axis] - at : at > corners[3 + axis] ? at - corners[3 + axis] : 0;
      sum += gap * gap;
    }
    return Math.sqrt(sum);
  }

  private boxOf(start: number, end: number): Box {
    const { nodes, coordinates, boxes } = this;
    const corners = cornersOf(nodes.subarray(start, end), coordinates);
    let halves: Box['halves'];
    if (end - start > LEAF_POINTS) {
      const widths = [0, 1, 2].map((axis) => corners[3 + axis] - corners[axis]);
      const axis = widths.indexOf(Math.max(...widths));
      const middle = (start + end) >> 1;
      select(nodes.subarray(start, end), middle - start, (v) => coordinates[3 * v + axis]);
      halves = [this.boxOf(start, middle), this.boxOf(middle, end)];
    }
    boxes.push({ id: boxes.length, start, end, corners, halves });
    return boxes[boxes.length - 1];
  }
}

/** Collects, over the searches from one group, the shortest link to each of the nearest other kinds. */
class NearestKinds implements Visitor {
  private source = 0;
  private boxCount = 0;
  /** Shortest first. */
  private links: Link[] = [];
  /** By box: the kind of all its points, or -1. */
  private readonly pure: Int32Array;

  constructor(
    private readonly distances: Distances,
    private readonly kinds: Int32Array,
  ) {
    const { boxes, nodes } = distances;
    this.pure = int32s(boxes.length);
    for (const { id, start, end } of boxes) {
      let point = start;
      while (point < end && kinds[nodes[point]] === kinds[nodes[start]]) point++;
      this.pure[id] = point === end ? kinds[nodes[start]] : -1;
    }
  }

  searchFrom(point: number): void {
    this.source = this.distances.nodes[point];
    this.boxCount = 0;
    this.distances.search(point, this);
  }

  enters(box: Box, distance: number): boolean {
    const isSpent = ++this.boxCount > MOST_BOXES && distance >= (this.links[0]?.cost ?? Infinity);
    return !isSpent && this.wants(this.pure[box.id], distance);
  }

  visit(point: number, cost: number): void {
    const { links, kinds, source } = this;
    const target = this.distances.nodes[point];
    if (!this.wants(kinds[target], cost)) return;
    let i = 0;
    while (i < links.length && i < NEIGHBOURS - 1 && kinds[links[i].target] !== kinds[target]) i++;
    for (; i > 0 && links[i - 1].cost > cost; i--) links[i] = links[i - 1];
    links[i] = { source, target, cost };
  }

  take(): Link[] {
    const { links } = this;
    this.links = [];
    return links.filter(({ cost }) => cost <= REACH * links[0].cost);
  }

  private wants(kind: number, cost: number): boolean {
    const { links, kinds } = this;
    if (kind === kinds[this.source] || cost === Infinity) return false;
    if (links.length === 0) return true;
    if (cost > REACH * links[0].cost || (links.length === NEIGHBOURS && cost >= links[NEIGHBOURS - 1].cost))
      return false;
    for (let i = 0; i < links.length && links[i].cost <= cost; i++) if (kinds[links[i].target] === kind) return false;
    return true;
  }
}

function cornersOf(nodes: Int32Array, coordinates: Float64Array): number[] {
  const corners = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  for (let i = 0; i < nodes.length; i++) {
    for (let axis = 0; axis < 3; axis++) {
      const at = coordinates[3 * nodes[i] + axis];
      if (at < corners[axis]) corners[axis] = at;
      if (at > corners[3 + axis]) corners[3 + axis] = at;
    }
  }
  return corners;
}

/** Hoare's selection: afterwards no item before `position` has a greater key than one from there on. */
function select(items: Int32Array, position: number, keyOf: (item: number) => number): void {
  const random = new Random(items.length);
  for (let low = 0, high = items.length - 1; low < high; ) {
    const pivot = keyOf(items[low + random.below(high - low + 1)]);
    let i = low;
    let j = high;
    while (i <= j) {
      while (keyOf(items[i]) < pivot) i++;
      while (keyOf(items[j]) > pivot) j--;
      if (i > j) break;
      const item = items[i];
      items[i++] = items[j];
      items[j--] = item;
    }
    if (j < position) low = i;
    if (position < i) high = j;
  }
}

/** In a straight line, or for longitude and latitude in great-circle kilometres. `NaN` if a node has no place. */
export function distanceBetween({ x, y, geographic }: Places, u: number, v: number): number {
  if (!geographic) return Math.hypot(x[u] - x[v], y[u] - y[v]);
  const [from, to] = [onSphere(x[u], y[u]), onSphere(x[v], y[v])];
  return arcOver(Math.hypot(from[0] - to[0], from[1] - to[1], from[2] - to[2]));
}

function arcOver(chord: number): number {
  return 2 * RADIUS * Math.asin(Math.min(1, chord / (2 * RADIUS)));
}

function onSphere(longitude: number, latitude: number): number[] {
  const [lambda, phi] = [(longitude * Math.PI) / 180, (latitude * Math.PI) / 180];
  return [RADIUS * Math.cos(phi) * Math.cos(lambda), RADIUS * Math.cos(phi) * Math.sin(lambda), RADIUS * Math.sin(phi)];
}
