import { float64s, int32s, range } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import type { Link, Places } from './types.js';

/** The Earth's mean radius in kilometres. */
const RADIUS = 6371.0088;
/** A class offers links up to this many times as long as its shortest, and a node this many (`ky4`). */
const REACH = 4;
const NEIGHBOURS = 6;

/** Finds short links between places. Those are sorted along one axis, so a search reads a strip: O(√n) if they are spread. */
export class Distances {
  /** By axis and node. Longitude and latitude become a point in space, where the chord is no longer than the arc. */
  private readonly axes: Float64Array[];
  private readonly sorted: Int32Array;
  /** By node: its position in `sorted`, or -1 if it has no place. */
  private readonly positions: Int32Array;

  constructor(
    private readonly places: Places,
    private readonly meter: Meter,
  ) {
    const { x, y, geographic } = places;
    const placed = range(x.length).filter((v) => Number.isFinite(x[v] + y[v]));
    const axes = [0, 1, 2].map((axis) =>
      float64s(x.length).map((_, v) => (geographic ? onSphere(x[v], y[v]) : [x[v], y[v], 0])[axis]),
    );
    const spreadOf = (axis: Float64Array): number =>
      placed.reduce((sum, v) => sum + Math.abs(axis[v] - axis[placed[0]]), 0);
    this.axes = axes.sort((a, b) => spreadOf(b) - spreadOf(a));
    this.sorted = placed.sort((u, v) => axes[0][u] - axes[0][v]);
    this.positions = int32s(x.length).fill(-1);
    for (let i = 0; i < placed.length; i++) this.positions[placed[i]] = i;
  }

  /** Visits the links from a node that are at most `radius` long. Each visit gives the radius from then on. */
  search(source: number, radius: number, admits: (target: number) => boolean, visit: (link: Link) => number): void {
    const { sorted } = this;
    const [x, y, z] = this.axes;
    const start = this.positions[source];
    let reach = radius;
    let step = 1;
    for (let isOpen = start >= 0; isOpen; step++) {
      isOpen = false;
      for (let i = start - step; i <= start + step; i += 2 * step) {
        if (i < 0 || i >= sorted.length || Math.abs(x[sorted[i]] - x[source]) > reach) continue;
        isOpen = true;
        const target = sorted[i];
        const chord = Math.sqrt(
          (x[target] - x[source]) ** 2 + (y[target] - y[source]) ** 2 + (z[target] - z[source]) ** 2,
        );
        if (chord > reach || !admits(target)) continue;
        const cost = this.places.geographic ? 2 * RADIUS * Math.asin(Math.min(1, chord / (2 * RADIUS))) : chord;
        if (cost <= reach) reach = visit({ source, target, cost });
      }
    }
    this.meter.tick(2 * step);
  }

  /** The shortest links from a node, up to `count` of them and in order. */
  nearest(source: number, count: number, radius: number, admits: (target: number) => boolean): Link[] {
    const links: Link[] = [];
    this.search(source, radius, admits, (link) => {
      links.splice(links.findLastIndex(({ cost }) => cost <= link.cost) + 1, 0, link);
      if (links.length > count) links.pop();
      return links.length < count ? radius : links[count - 1].cost;
    });
    return links;
  }

  /** Short links out of each group but the first. They include each group's shortest. */
  *between(labels: Int32Array): Iterable<Link> {
    const radii = float64s(labels.length).fill(Infinity);
    for (const source of this.sorted) {
      const group = labels[source];
      if (group === 0) continue;
      const links = this.nearest(source, NEIGHBOURS, radii[group], (target) => labels[target] !== group);
      if (links.length > 0) radii[group] = Math.min(radii[group], REACH * links[0].cost);
      yield* links;
    }
  }
}

function onSphere(longitude: number, latitude: number): number[] {
  const [lambda, phi] = [(longitude * Math.PI) / 180, (latitude * Math.PI) / 180];
  return [RADIUS * Math.cos(phi) * Math.cos(lambda), RADIUS * Math.cos(phi) * Math.sin(lambda), RADIUS * Math.sin(phi)];
}
