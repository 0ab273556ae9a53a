/** A drawing as it lies in a rectangle of pixels. */
import { boundsOf, type Point } from './points.js';
import { type Drawing, kindOf, type Placement, type View } from './scene.js';

/** Scales and then shifts the picture that just fits the frame. */
export interface Camera {
  k: number;
  x: number;
  y: number;
}

export const WHOLE: Camera = { k: 1, x: 0, y: 0 };

export class Frame {
  /** By dot, in pixels. */
  readonly points: Point[];
  /** That of an ordinary dot. */
  readonly radius: number;
  private readonly scale: number;
  private readonly origin: Point;
  private readonly largest: number;

  constructor(
    readonly drawing: Drawing,
    readonly placement: Placement,
    readonly width: number,
    readonly height: number,
    readonly camera: Camera = WHOLE,
  ) {
    this.points = placement.x.map((x, dot) => ({ x, y: placement.y[dot] }));
    const { left, right, low, high } = boundsOf(this.points);
    const margin = Math.min(64, 0.09 * Math.min(width, height));
    const fit = Math.min((width - 2.5 * margin) / (right - left || 1), (height - 1.5 * margin) / (high - low || 1));
    this.scale = camera.k * fit;
    this.origin = {
      x: camera.x + (camera.k * (width - fit * (left + right))) / 2,
      y: camera.y + (camera.k * (height - fit * (low + high))) / 2,
    };
    for (const point of this.points) {
      point.x = this.origin.x + this.scale * point.x;
      point.y = this.origin.y + this.scale * point.y;
    }
    const room = Math.sqrt((width * height * camera.k) / this.points.length);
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
    return line.map((value, i) => (i % 2 === 0 ? this.origin.x : this.origin.y) + this.scale * value);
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

  /** The camera that shows these dots with enough around them to tell where they are. This frame's must be `WHOLE`. */
  cameraOn(dots: number[]): Camera {
    const { width, height, points } = this;
    const { left, right, low, high } = boundsOf(dots.map((dot) => points[dot]));
    // A small network stays whole, and in a large one some hundreds of dots stay in sight.
    const closest = Math.min(Math.sqrt(points.length) / 3.5, 4 + Math.sqrt(points.length) / 12);
    const k = Math.min(closest, (0.55 * width) / (right - left), (0.55 * height) / (high - low));
    if (!(k > 1.5) || left > right) return WHOLE;
    return { k, x: (width - k * (left + right)) / 2, y: (height - k * (low + high)) / 2 };
  }
}

/** The dots that a view marks, and those at its marked edges and links. */
export function dotsIn({ sources, targets }: Drawing, { marks }: Pick<View, 'marks'>): number[] {
  return marks.flatMap((mark) =>
    kindOf(mark) === 'edge'
      ? mark.items.flatMap((e) => [sources[e], targets[e]])
      : [...mark.items, ...(mark.targets ?? [])],
  );
}
