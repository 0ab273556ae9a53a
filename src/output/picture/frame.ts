/** A drawing as it lies in a rectangle of pixels. */

import type { Point } from './points.js';
import type { Drawing, Placement } from './scene.js';

/** A rectangle in the coordinates of a placement. A frame of any size shows all of it. */
export type Region = [left: number, top: number, right: number, bottom: number];

/** The rectangle around some points. Those at `NaN` do not count. */
export function regionAround({ x, y }: Pick<Placement, 'x' | 'y'>): Region {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < x.length; i++) {
    if (Number.isNaN(x[i])) continue;
    left = Math.min(left, x[i]);
    right = Math.max(right, x[i]);
    top = Math.min(top, y[i]);
    bottom = Math.max(bottom, y[i]);
  }
  return [left, top, right, bottom];
}

/** Pixels for each unit of a placement, and the pixel of its origin. */
export interface Camera extends Point {
  scale: number;
}

/** The pixels that a region may take. The margins are for the marks and labels at its rim. */
function roomIn(width: number, height: number): [number, number] {
  const margin = Math.min(64, 0.09 * Math.min(width, height));
  return [width - 2.5 * margin, height - 1.5 * margin];
}

export function cameraOn([left, top, right, bottom]: Region, width: number, height: number): Camera {
  const [across, down] = roomIn(width, height);
  const scale = Math.min(across / (right - left || 1), down / (bottom - top || 1));
  return { scale, x: (width - scale * (left + right)) / 2, y: (height - scale * (top + bottom)) / 2 };
}

/** The inverse of `cameraOn`. */
export function regionOf({ scale, x, y }: Camera, width: number, height: number): Region {
  const [across, down] = roomIn(width, height);
  return [width - across, height - down, width + across, height + down].map(
    (twice, i) => (twice / 2 - (i % 2 === 0 ? x : y)) / scale,
  ) as Region;
}

export class Frame {
  /** By dot, in pixels. */
  readonly points: Point[];
  /** That of an ordinary dot. */
  readonly radius: number;
  readonly camera: Camera;
  private readonly largest: number;

  constructor(
    readonly drawing: Drawing,
    readonly placement: Placement,
    readonly width: number,
    readonly height: number,
    readonly region: Region,
  ) {
    const camera = cameraOn(region, width, height);
    this.camera = camera;
    this.points = placement.x.map((x, dot) => ({
      x: camera.x + camera.scale * x,
      y: camera.y + camera.scale * placement.y[dot],
    }));
    const zoom = camera.scale / cameraOn(regionAround(placement), width, height).scale;
    const room = Math.sqrt((width * height * zoom) / this.points.length);
    this.radius = Math.min(7, Math.max(0.7, 0.065 * room));
    this.largest = drawing.folded?.reduce((most, count) => Math.max(most, count), 1) ?? 1;
  }

  radiusOf(dot: number): number {
    const share = (this.drawing.folded?.[dot] ?? 0) / this.largest;
    return this.radius * (1 + 4 * Math.sqrt(share));
  }

  holds({ x, y }: Point): boolean {
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height;
  }

  /** A flat list of the placement's coordinates, in pixels. */
  projected(line: number[]): number[] {
    return line.map((value, i) => (i % 2 === 0 ? this.camera.x : this.camera.y) + this.camera.scale * value);
  }

  /** The line between two dots, or `undefined` if it cannot be in sight. */
  between(u: number, v: number): number[] | undefined {
    const [a, b] = [this.points[u], this.points[v]];
    const isInSight =
      Math.max(a.x, b.x) >= 0 &&
      Math.min(a.x, b.x) <= this.width &&
      Math.max(a.y, b.y) >= 0 &&
      Math.min(a.y, b.y) <= this.height;
    return isInSight ? [a.x, a.y, b.x, b.y] : undefined;
  }

  /** An edge's own course, or else the straight line. */
  lineOf(edge: number): number[] | undefined {
    const course = this.placement.courses?.[edge];
    return course ? this.projected(course) : this.between(this.drawing.sources[edge], this.drawing.targets[edge]);
  }
}
