/** One view of a network, ready to be shown at any size: on a page's stage, on paper or in a file. */

import { leastOf } from '../../core/support/least.js';
import type { Subject } from '../../questions/support/answer.js';
import { nameOf } from '../../questions/support/words.js';
import { type CloseUp, closeUp } from './close-up.js';
import { type Choice, Figure } from './figure.js';
import { Frame, type Region, regionAround, shortWay } from './frame.js';
import { type LegendEntry, legendOf } from './legend.js';
import { type Drawing, dotsAt, isCut, type Mark, namesIn, type Placement, type Scene, type View } from './scene.js';
import { fieldOf, svgOf, swatchElement } from './svg.js';
import { LIGHT, type Theme } from './theme.js';

/** A layout of more dots than this is a hairball, in which a cut says less than in its close view. */
const MOST_LAID_OUT = 300;
/** A region has this many dots at least, so that a reader can tell where it is. */
const CONTEXT = 50;
/** More supplies than this are a part of the background, and need not all be in view. */
const FEW_SUPPLIES = 8;
/** A region is this share wider than what it is about, on each side. */
const PADDING = 0.2;
/** A region that would take this share of the whole, each way, is the whole. */
const NEARLY_WHOLE = 0.7;
export const STILL_WIDTH = 960;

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
    this.whole = wholeOf(this.drawing, this.placement);
    this.region = this.close
      ? this.whole
      : this.around(this.view.marks.filter(({ role, count }) => role !== 'supply' || count <= FEW_SUPPLIES));
  }

  get isClose(): boolean {
    return this.close !== undefined;
  }

  /** A region that has these nodes and edges of the scene, or none if a close view leaves one of them out. */
  regionOf({ nodes = [], edges = [] }: { nodes?: number[]; edges?: number[] }): Region | undefined {
    if (!this.close)
      return this.around([
        { kind: 'node', items: nodes },
        { kind: 'edge', items: edges },
      ]);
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
  legend(theme: Theme): (LegendEntry & { swatch: string })[] {
    const entries = legendOf(this.drawing, this.placement, this.view, theme);
    return entries.map((entry) => ({ ...entry, swatch: swatchElement(entry, theme) }));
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
    const { drawing, view, subtitle, notes } = this;
    const chosen = this.drawn(choice);
    const legend: LegendEntry[] = this.legend(LIGHT);
    if (chosen) {
      const dots = 'node' in chosen ? [chosen.node] : [drawing.sources[chosen.edge], drawing.targets[chosen.edge]];
      const text = `Chosen: ${dots.map((dot) => nameOf({ names: namesIn(drawing) }, dot)).join(' to ')}`;
      legend.push({ text, shape: 'glow', colors: [LIGHT.ink] });
    }
    const field = fieldOf(new Figure(frame, view, LIGHT, chosen));
    return svgOf({ headline: view.headline, subtitle, field, width: frame.width, height: frame.height, legend, notes });
  }

  /** These items with their surroundings. */
  private around(marks: Items[]): Region {
    const { drawing, placement } = this;
    const [left, top, right, bottom] = regionOfItems(drawing, placement, marks);
    if (left > right) return this.whole;
    // A new link may cross the side of a map of the world, where no edge does.
    const whole = [left, top, right, bottom].map((value, i) =>
      (i < 2 ? Math.min : Math.max)(value, this.whole[i]),
    ) as Region;
    if (placement.x.length <= CONTEXT) return whole;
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

type Items = Pick<Mark, 'kind' | 'items' | 'targets'>;

/** Lines count with their bends, and with the points where they cross the sides of a map. */
function regionOfItems(drawing: Drawing, placement: Placement, marks: Items[]): Region {
  const [x, y]: number[][] = [[], []];
  for (const mark of marks) {
    for (const [i, item] of mark.items.entries()) {
      const course = mark.kind === 'edge' ? placement.courses?.[item] : undefined;
      const ends: number[] = [];
      for (const dot of dotsAt(drawing, mark, i)) ends.push(placement.x[dot], placement.y[dot]);
      const line = course ? [...ends, ...shortWay(placement, course)] : shortWay(placement, ends);
      for (let at = 0; at < line.length; at++) (at % 2 === 0 ? x : y).push(line[at]);
    }
  }
  return regionAround({ x, y });
}

const wholes = new WeakMap<Placement, Region>();

/** It is kept, since a slider asks for a new picture at every step. */
function wholeOf(drawing: Drawing, placement: Placement): Region {
  const { x, sides, courses = {} } = placement;
  const edges = (): number[] => (sides ? [...drawing.sources.keys()] : Object.keys(courses).map(Number));
  const whole =
    wholes.get(placement) ??
    regionOfItems(drawing, placement, [
      { kind: 'node', items: [...x.keys()] },
      { kind: 'edge', items: edges() },
    ]);
  wholes.set(placement, whole);
  return whole;
}
