/** From an answer to the scene that a page shows, and to a still picture. */

import { fromEdges } from '../../core/index.js';
import { listOf } from '../../core/support/declarations.js';
import { type Subject, treeOf } from '../../questions/support/answer.js';
import { type Outcome, sizeOf } from '../../questions/support/question.js';
import { nameOf, networkInWords, series, shortened } from '../../questions/support/words.js';
import { closeUp } from './close-up.js';
import { type Folding, fold, type Limits } from './fold.js';
import { layOut, mapOf } from './layout.js';
import { Picture, STILL_WIDTH } from './picture.js';
import { curveSvg } from './plot.js';
import {
  type Drawing,
  inlineJson,
  isCut,
  type Placement,
  type Premises,
  type Scene,
  type Section,
  TREE_NOTE,
} from './scene.js';
import { findingsOf, sectionsOf } from './sections.js';
import { svgOf } from './svg.js';
import { LIGHT } from './theme.js';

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

const LONGEST_FACT = 2000;

/** What a picture says of the question, beside its answer. */
export interface Asked {
  title: string;
  /** The command line, if there was one. */
  command?: string;
  notes: readonly string[];
}

/** The network that is drawn. A tree has the nodes of the network, and edges of its own. */
function drawnOf(outcome: Outcome): Subject {
  const tree = treeOf(outcome.network, outcome.answer);
  if (!tree) return outcome;
  const units = { ...outcome.units, edge: 'minimum cut' };
  return { ...outcome, network: fromEdges(tree), units, edgeId: undefined, course: undefined };
}

function hasMap({ places }: Subject): boolean {
  return places !== undefined && places.x.filter(Number.isFinite).length >= LEAST_PLACED * places.x.length;
}

export async function sceneOf(
  outcome: Outcome,
  asked: Asked,
  sections = sectionsOf(outcome, outcome.answer),
): Promise<Scene> {
  const { answer } = outcome;
  const subject = drawnOf(outcome);
  const isTree = subject !== outcome;
  const folding = fitted(subject, sections);
  const { drawing } = folding;
  const placement = subject.places && hasMap(subject) ? await mapOf(subject, subject.places, folding) : layOut(drawing);
  if (bytesOf(placement) > MOST_PLACEMENT_BYTES) placement.courses = undefined;
  const views = folding.views.slice();
  const beneath = isTree && drawing.isWhole ? edgesBeneath(outcome, drawing) : undefined;
  return {
    title: shortened(asked.title, 200),
    summary: summaryOf(outcome),
    facts: factsOf(outcome, asked),
    findings: findingsOf(answer, sections),
    sections: sections.map((section) => ({
      ...section,
      views: views.splice(0, section.views.length),
      curve: section.curve && { ...section.curve, nodes: drawing.isWhole ? section.curve.nodes : undefined },
    })),
    drawing,
    placement,
    notes: [...(isTree ? [TREE_NOTE] : []), ...folding.notes, ...placementNotes(placement)],
    units: outcome.units,
    isTree,
    beneath,
    whatIf: drawing.isWhole && (!isTree || beneath) ? premisesOf(outcome) : undefined,
  };
}

/** The edges of a network whose tree is drawn, if the page has room for both. */
function edgesBeneath(outcome: Outcome, tree: Drawing): Scene['beneath'] {
  if (outcome.network.size > LIMITS[1].lines) return undefined;
  const { sources, targets, weights, ids } = fold(outcome, [], LIMITS[1]).drawing;
  const edges = { sources, targets, weights, ids };
  return bytesOf([tree, edges]) <= MOST_BYTES ? edges : undefined;
}

function premisesOf({ network, sources, nodeSupplies, nodeCosts, directed, chosen = {} }: Outcome): Premises {
  const { from, to, cut } = chosen as Pick<Premises, 'from' | 'to' | 'cut'>;
  return {
    supply: sources,
    nodeSupplies: nodeSupplies && [...nodeSupplies],
    nodeCosts: nodeCosts && [...nodeCosts],
    directed,
    ...(to && { from, to, cut }),
    newWeight: network.edges.weights.toSorted()[network.size >> 1] ?? 1,
  };
}

function fitted(subject: Subject, sections: Section[]): Folding {
  const views = sections.flatMap((section) => section.views);
  let folding: Folding | undefined;
  for (const limits of LIMITS) {
    const lines = subject.network.order > limits.nodes ? Math.min(limits.lines, FOLDED_LINES) : limits.lines;
    folding = fold(subject, views, { ...limits, lines }, hasMap(subject) ? subject.places : undefined);
    if (bytesOf([folding.drawing, folding.views]) <= MOST_BYTES) break;
  }
  return folding as Folding;
}

function placementNotes({ guessed, outlines }: Placement): string[] {
  if (!guessed) return ['Positions come from a layout, and mean nothing by themselves.'];
  return outlines ? ['Outlines: Natural Earth.'] : [];
}

/** Without a map, a cut is shown by its close view: a layout of the whole would say less, and take longer. */
export async function stillOf(outcome: Outcome, asked: Asked): Promise<string> {
  const [section] = sectionsOf(outcome, outcome.answer, 1);
  const [first] = section.views;
  const subtitle = `${shortened(asked.title)}. ${summaryOf(outcome)}.`;
  if (section.curve) {
    const [width, height] = [STILL_WIDTH, STILL_WIDTH / 2];
    const field = curveSvg(section.curve, width, height, LIGHT);
    return svgOf({ headline: first.headline, subtitle, field, width, height, legend: [], notes: [] });
  }
  if (isCut(first) && !hasMap(outcome)) return new Picture(closeUp(outcome, first), subtitle).svg();
  const scene = await sceneOf(outcome, asked, [{ ...section, views: [first] }]);
  return new Picture({ ...scene, view: scene.sections[0].views[0] }, subtitle).svg();
}

function summaryOf(outcome: Outcome): string {
  return networkInWords(outcome, sizeOf(outcome.network), outcome.reading);
}

/** The network as it was read, and every choice on the way. */
function factsOf(outcome: Outcome, { command, notes }: Asked): [string, string][] {
  const { units, directed, sources: supply, reading } = outcome;
  const removed = [reading.remove, reading.removeWhere, reading.removeEdge].flatMap((names) => listOf(names));
  const facts: [string, string | undefined][] = [
    ['Command', command],
    ['Links weigh', units.edge ?? '1 each'],
    ['Nodes count for', units.node ?? '1 each'],
    ['Direction', directed ? 'Followed: only links that lead across a cut count' : 'Ignored'],
    ['Supply', supply && series(supply.map((v) => nameOf(outcome, v)))],
    ['Removed first', removed.join(', ')],
    ...notes.map((note): [string, string] => ['Note', note]),
  ];
  return facts.flatMap(([heading, text]) => (text ? [[heading, shortened(text, LONGEST_FACT)]] : []));
}
