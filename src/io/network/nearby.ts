/** Which places lie near a given one. */

import KDBush from 'kdbush';
import type { Coordinates } from '../listing/lines.js';

const METRES_PER_DEGREE = 111_195;

/** An index of places. Distances are in metres for degrees, and short enough for the earth to be flat. */
export class Nearby {
  /**
   * What is nearer than this differs only by rounding: a millimetre, which is less than OpenStreetMap can tell apart,
   * or on a plane, the last five digits of a coordinate.
   */
  readonly rounding: number;
  private readonly index: KDBush;
  private readonly placed: Int32Array;

  constructor(
    private readonly places: Coordinates,
    private readonly degrees: boolean,
  ) {
    const { x, y } = places;
    this.placed = Int32Array.from(x.keys()).filter((item) => !Number.isNaN(x[item]));
    this.index = new KDBush(this.placed.length, 16);
    for (const item of this.placed) this.index.add(x[item], y[item]);
    this.index.finish();
    const extent = this.placed.reduce((most, item) => Math.max(most, Math.abs(x[item]), Math.abs(y[item])), 0);
    this.rounding = degrees ? 0.001 : extent * 1e-11;
  }

  within(x: number, y: number, reach: number): number[] {
    const { index, degrees, placed } = this;
    const height = degrees ? reach / METRES_PER_DEGREE : reach;
    const width = degrees ? Math.min(height / shrinkAt(y), 180) : reach;
    const found = index.range(x - width, y - height, x + width, y + height);
    const beyond = x - Math.sign(x) * 360;
    const wrapped =
      degrees && Math.abs(x) + width >= 180 ? index.range(beyond - width, y - height, beyond + width, y + height) : [];
    return found
      .concat(wrapped)
      .map((i) => placed[i])
      .filter((item) => this.distance(item, x, y) <= reach);
  }

  /** Returns -1 if there is none within reach, or if two are equally near. */
  nearest(x: number, y: number, reach: number): number {
    if (Number.isNaN(x)) return -1;
    const away = (item: number): number => this.distance(item, x, y);
    const [first = -1, second] = this.within(x, y, reach).sort((a, b) => away(a) - away(b));
    return second !== undefined && away(first) === away(second) ? -1 : first;
  }

  private distance(item: number, x: number, y: number): number {
    const [across, up] = [Math.abs(this.places.x[item] - x), this.places.y[item] - y];
    if (!this.degrees) return Math.hypot(across, up);
    return METRES_PER_DEGREE * Math.hypot(Math.min(across, Math.abs(360 - across)) * shrinkAt(y), up);
  }
}

const shrinkAt = (latitude: number): number => Math.cos((latitude * Math.PI) / 180);
