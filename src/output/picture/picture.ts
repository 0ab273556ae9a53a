/** One view of a network, ready to be shown at any size: on a page's stage, on paper or in a file. */

import { leastOf } from '../../core/support/least.js';
import type { Subject } from '../../questions/support/answer.js';
import { type CloseUp, closeUp } from './close-up.js';
import { type Choice, legendOf } from './figure.js';
import { Frame, type Region, regionAround } from './frame.js';
import { type Drawing, dotsIn, isCut, type Placement, type Scene, type View } from './scene.js';
import { svgOf, swatch } from './svg.js';
import type { Theme } from './theme.js';

/** A layout of more dots than this is a hairball, in which a cut says less than in its close view. */
const MOST_LAID_OUT = 300;
/** A region has this many dots at least, so that a reader can tell where it is. */
const CONTEXT = 50;
/** A region is this share wider than what it is about, on each side. */
const PADDING = 0.2;
/** A region that would take this share of the whole, each way, is the whole. */
const NEARLY_WHOLE = 0.7;
const STILL_WIDTH = 960;

const pictures = [new WeakMap<View, Picture>(), new WeakMap<View, Picture>()];

/** Whether a view is best shown close, until the reader chooses. */
export function opensClose({ drawing, placement }: Scene, view: View): boolean {
  return isCut(view) && !placement.guessed && drawing.names.length > MOST_LAID_OUT;
}

/** The same arguments give the same object. `subject` is the scene's drawing as a network. Only a cut can be close. */
export function pictureOf(scene: Scene, subject: Subject, view: View, wantsClose = opensClose(scene, view)): Picture {
  const isClose = wantsClose && isCut(view);
  const made = pictures[Number(isClose)];
  const picture =
    made.get(view) ??
    new Picture(isClose ? closeUp(subject, view) : { ...scene, view }, `${scene.title}. ${scene.summary}.`);
  made.set(view, picture);
  return picture;
}

export class Picture {
  readonly drawing: Drawing;
  readonly placement: Placement;
  readonly view: View;
  /** Sentences that say how to read it. */
  readonly notes: string[];
  /** The region of all dots, and one that has all that the view marks. */
  readonly whole: Region;
  readonly region: Region;
  /** A close view has dots, edges and coordinates of its own. */
  private readonly close: CloseUp | undefined;

  constructor(
    shown: CloseUp | Pick<CloseUp, 'drawing' | 'placement' | 'view' | 'notes'>,
    private readonly subtitle: string,
  ) {
    ({ drawing: this.drawing, placement: this.placement, view: this.view, notes: this.notes } = shown);
    this.close = 'dotOf' in shown ? shown : undefined;
    const edges = this.view.marks.flatMap(({ kind, items }) => (kind === 'edge' ? items : []));
    this.whole = this.boundsOf([...this.placement.x.keys()], Object.keys(this.placement.courses ?? {}).map(Number));
    this.region = this.close ? this.whole : this.around(dotsIn(this.drawing, this.view), edges);
  }

  get isClose(): boolean {
    return this.close !== undefined;
  }

  /** A region that has these nodes and edges of the scene, or none if a close view leaves one of them out. */
  regionOf({ nodes = [], edges = [] }: { nodes?: number[]; edges?: number[] }): Region | undefined {
    const { sources, targets } = this.drawing;
    if (!this.close) return this.around([...nodes, ...edges.flatMap((e) => [sources[e], targets[e]])], edges);
    const choices = [...nodes.map((node) => ({ node })), ...edges.map((edge) => ({ edge }))];
    return choices.every((choice) => this.drawn(choice)) ? this.whole : undefined;
  }

  /** A node or an edge of the scene as it is drawn here, if it is. */
  drawn(choice?: Choice): Choice | undefined {
    if (!choice || !this.close) return choice;
    if ('edge' in choice) {
      const edge = this.close.edges.indexOf(choice.edge);
      return edge < 0 ? undefined : { edge };
    }
    const node = this.close.dotOf[choice.node];
    return this.drawing.folded?.[node] || Number.isNaN(this.placement.x[node]) ? undefined : { node };
  }

  /** The inverse of `drawn`. */
  inScene(choice?: Choice): Choice | undefined {
    if (!choice || !this.close) return choice && ('node' in choice || this.drawing.isWhole) ? choice : undefined;
    const { dotOf, edges } = this.close;
    if ('edge' in choice) return choice.edge < edges.length ? { edge: edges[choice.edge] } : undefined;
    return this.drawing.folded?.[choice.node] ? undefined : { node: dotOf.indexOf(choice.node) };
  }

  /** Each `swatch` is the markup of a small `svg` element, without any text. */
  legend(theme: Theme): { text: string; swatch: string }[] {
    return legendOf(this, this.view, theme).map((entry) => ({
      text: entry.text,
      swatch: `<svg width="22" height="14" viewBox="0 -11 22 14" aria-hidden="true">${swatch(entry)}</svg>`,
    }));
  }

  frame(width: number, height: number, region = this.region): Frame {
    return new Frame(this.drawing, this.placement, width, height, region);
  }

  /** A file with the headline and the legend, on white. Without a size, a flat region takes less height. */
  svg(region = this.region, choice?: Choice, size?: [width: number, height: number]): string {
    const [left, top, right, bottom] = region;
    const tallest = this.drawing.names.length > 100 && !this.close ? 800 : 560;
    const height = Math.min(tallest, Math.round(100 + (800 * (bottom - top)) / (right - left || 1)));
    const frame = this.frame(...(size ?? [STILL_WIDTH, height]), region);
    return svgOf(frame, this.view, this.subtitle, this.notes, this.drawn(choice));
  }

  private boundsOf(dots: number[], edges: number[]): Region {
    const { placement } = this;
    const [x, y] = [dots.map((dot) => placement.x[dot]), dots.map((dot) => placement.y[dot])];
    for (const e of edges)
      for (const [i, value] of placement.courses?.[e]?.entries() ?? []) (i % 2 ? y : x).push(value);
    return regionAround({ x, y });
  }

  /** These dots and the courses of these edges, with their surroundings. */
  private around(dots: number[], edges: number[]): Region {
    const { whole, placement } = this;
    if (dots.length === 0 || placement.x.length <= CONTEXT) return whole;
    const [left, top, right, bottom] = this.boundsOf(dots, edges);
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const distanceOf = (dot: number): number =>
      Math.max(Math.abs(placement.x[dot] - x), Math.abs(placement.y[dot] - y));
    const reach = Math.max(...leastOf(CONTEXT, placement.x.length, distanceOf).map(distanceOf));
    const [across, down] = [right - left, bottom - top].map((size) => Math.max(reach, (0.5 + PADDING) * size));
    const region = [x - across, y - down, x + across, y + down].map((value, i) =>
      i < 2 ? Math.max(whole[i], Math.floor(value)) : Math.min(whole[i], Math.ceil(value)),
    ) as Region;
    return [0, 1].every((i) => region[i + 2] - region[i] >= NEARLY_WHOLE * (whole[i + 2] - whole[i])) ? whole : region;
  }
}
