/** A drawing as it lies in a rectangle of pixels. */

import type { Point } from './points.js';
import type { Drawing, Placement } from './scene.js';

/** A rectangle in the coordinates of a placement. A frame of any size shows all of it. */
export type Region = [left: number, top: number, right: number, bottom: number];

/** The rectangle around some points. Those at `NaN` do not count. */
export function regionAround({ x, y }: Record<'x' | 'y', ArrayLike<number>>): Region {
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

/** A flat list of coordinates. At a pair of `NaN`, it leaves one side of a map of the world and enters the other. */
export type Line = number[];

export function lengthOf(line: Line): number {
  let length = 0;
  for (let i = 2; i < line.length; i += 2) length += stepAt(line, i);
  return length;
}

/** The length of the segment that ends at this position. */
function stepAt(line: Line, i: number): number {
  return Math.sqrt((line[i] - line[i - 2]) ** 2 + (line[i + 1] - line[i - 1]) ** 2) || 0;
}

/** The point at this share of a line's length, and the direction there. */
export function pointAlong(line: Line, share: number): Point & { angle: number } {
  let [left, i] = [share * lengthOf(line), 2];
  for (; i + 2 < line.length && left >= stepAt(line, i); i += 2) left -= stepAt(line, i);
  const [dx, dy, part] = [line[i] - line[i - 2], line[i + 1] - line[i - 1], left / stepAt(line, i) || 0];
  return { x: line[i - 2] + part * dx, y: line[i - 1] + part * dy, angle: Math.atan2(dy, dx) };
}

/** A line in a placement's coordinates, which on a map of the world takes the short way at every step. */
export function shortWay({ sides }: Placement, line: Line): Line {
  if (!sides) return line;
  const [west, east] = sides;
  const parted = line.slice(0, 2);
  for (let i = 2; i < line.length; i += 2) {
    const [x, y, toX, toY] = line.slice(i - 2, i + 2);
    if (Math.abs(toX - x) > (east - west) / 2) {
      const [exit, entry] = toX < x ? [east, west] : [west, east];
      const crossing = y + ((toY - y) * (exit - x)) / (exit - x + toX - entry || 1);
      parted.push(exit, crossing, Number.NaN, Number.NaN, entry, crossing);
    }
    parted.push(toX, toY);
  }
  return parted;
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

  inSight(dots: number[]): number[] {
    return dots.filter((dot) => this.holds(this.points[dot]));
  }

  /** A flat list of the placement's coordinates, in pixels. */
  projected(line: Line): Line {
    return line.map((value, i) => (i % 2 === 0 ? this.camera.x : this.camera.y) + this.camera.scale * value);
  }

  /** The line between two dots, or `undefined` if it cannot be in sight. */
  between(u: number, v: number): Line | undefined {
    const { x, y, sides } = this.placement;
    const [a, b] = [this.points[u], this.points[v]];
    return this.seen(sides ? this.projected(shortWay(this.placement, [x[u], y[u], x[v], y[v]])) : [a.x, a.y, b.x, b.y]);
  }

  /** The line, unless all of it lies beyond one side of the frame. */
  seen(line: Line): Line | undefined {
    let sides = 0b1111;
    for (let i = 0; i < line.length && sides !== 0; i += 2)
      sides &=
        +(line[i] < 0) |
        (+(line[i] > this.width) << 1) |
        (+(line[i + 1] < 0) << 2) |
        (+(line[i + 1] > this.height) << 3);
    return sides === 0 ? line : undefined;
  }

  /** An edge's own course, or else the straight line, from its source or from this end. */
  lineOf(edge: number, start = this.drawing.sources[edge]): Line | undefined {
    const { sources, targets } = this.drawing;
    const course = this.placement.courses?.[edge];
    if (!course) return this.between(start, sources[edge] + targets[edge] - start);
    const onward = start === sources[edge] ? course : course.map((_, i) => course[(course.length - 1 - i) ^ 1]);
    return this.seen(this.projected(shortWay(this.placement, onward)));
  }
}
