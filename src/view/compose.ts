/** From a result to the scene that shows it. */
import { type Asked, factsOf, summaryOf } from './facts.js';
import { type Folding, fold, type Limits } from './fold/fold.js';
import { layOut } from './place/layout.js';
import { mapOf } from './place/map.js';
import type { Placement, Scene } from './scene.js';
import type { Picture, Subject } from './subject.js';
import { inlineJson, nameOf, shortened } from './text.js';

/** The first of these is taken that fits the page. */
const LIMITS: Limits[] = [
  { nodes: 50_000, room: 6000, regions: 4000, lines: 700_000, letters: 1000 },
  { nodes: 50_000, room: 6000, regions: 4000, lines: 150_000, letters: 1000 },
  { nodes: 5000, room: 3000, regions: 2000, lines: 30_000, letters: 1000 },
  { nodes: 500, room: 500, regions: 500, lines: 5000, letters: 100 },
];
/** For the drawing with its views, and for the placement. With the page's own code, that is below 15 MB. */
const MOST_BYTES = 10e6;
const MOST_PLACEMENT_BYTES = 4e6;

const bytesOf = (value: unknown): number => new Blob([inlineJson(value)]).size;
/** A folded drawing is only a sketch, so it needs few lines. */
const FOLDED_LINES = 30_000;
/** A map needs places for this share of the nodes. */
const LEAST_PLACED = 0.25;

export function subjectShown(subject: Subject, { network }: Picture): Subject {
  return network ? { ...subject, network, edgeId: undefined, course: undefined } : subject;
}

export function hasMap({ places }: Subject): boolean {
  return places !== undefined && places.x.filter(Number.isFinite).length >= LEAST_PLACED * places.x.length;
}

export async function sceneOf(given: Subject, picture: Picture, asked: Asked): Promise<Scene> {
  const subject = subjectShown(given, picture);
  const { sections, findings = [], supply } = picture;
  const folding = fitted(subject, picture);
  const { drawing } = folding;
  const placement = subject.places && hasMap(subject) ? await mapOf(subject, subject.places, folding) : layOut(drawing);
  if (bytesOf(placement) > MOST_PLACEMENT_BYTES) placement.courses = undefined;
  const views = folding.views.slice();
  return {
    title: shortened(asked.title, 200),
    summary: summaryOf(given, asked.options),
    facts: factsOf(
      given,
      asked,
      supply?.map((v) => nameOf(given, v)),
    ),
    findings,
    sections: sections.map((section) => ({ ...section, views: views.splice(0, section.views.length) })),
    drawing,
    placement,
    notes: [...folding.notes, ...placementNotes(placement)],
    units: subject.units,
    whatIf: drawing.isWhole && !picture.network ? { supply } : undefined,
  };
}

function fitted(subject: Subject, { sections }: Picture): Folding {
  const views = sections.flatMap((section) => section.views);
  let folding: Folding | undefined;
  for (const limits of LIMITS) {
    const lines = subject.network.order > limits.nodes ? Math.min(limits.lines, FOLDED_LINES) : limits.lines;
    folding = fold(subject, views, { ...limits, lines });
    if (bytesOf([folding.drawing, folding.views]) <= MOST_BYTES) break;
  }
  return folding as Folding;
}

function placementNotes({ guessed, outlines }: Placement): string[] {
  if (!guessed) return ['Positions come from a layout, and mean nothing by themselves.'];
  return outlines ? ['Outlines: Natural Earth.'] : [];
}
