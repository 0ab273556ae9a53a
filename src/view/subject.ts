import type { Network } from '../core/graph/network.js';
import { summarize } from '../core/jobs/summarize.js';
import { range } from '../core/support/memory.js';
import { counted } from '../core/support/text.js';
import { type Folding, linesOf, surroundings, thinned } from './fold.js';
import { type Dot, OUTSIDE, type View } from './scene.js';
import { fullName, numeral } from './text.js';

/** A network of up to this many nodes is drawn whole. */
const MAX_WHOLE = 600;
/** Of a larger one, this many nodes are drawn on each side of a cut. */
const ROOM = 150;
/** Of the nodes that a cut had to part, this many on each side are drawn and labelled, however far from it. */
const MAX_LANDMARKS = 5;
const MAX_LISTED_EDGES = 100;

/** The network that a picture is of. */
export interface Subject {
  title: string;
  network: Network;
  edgeId?: (edge: number) => string | undefined;
  names: { get(node: number): string; label(node: number): string | undefined };
  /** The nodes that the cut had to part, if any were named. */
  ends?: { from: number[]; to: number[] };
}

/** A cut of the network or of a part: `groups` is 0 or 1 on its sides, and `OUTSIDE` elsewhere. */
export interface Bipartition {
  groups: ArrayLike<number>;
  edges: Int32Array;
}

export function summaryOf({ network }: Subject): string {
  const { nodes, edges } = summarize(network);
  return `${counted(nodes, 'node')} and ${counted(edges, 'edge')}`;
}

/** Every node as a dot of its own, or `null` if there are too many. */
export function unfolded(subject: Subject): Folding | null {
  if (subject.network.order > MAX_WHOLE) return null;
  const dotOf = range(subject.network.order);
  return { dots: Array.from(dotOf, (v) => dotFor(subject, v)), dotOf, notes: [] };
}

/** The surroundings of a cut, with the rest of each side folded into one dot. */
export function foldedAround(subject: Subject, bipartition: Bipartition): Folding {
  const { network } = subject;
  const dotOf = new Int32Array(network.order).fill(-1);
  const dots: Dot[] = [];
  let foldedInAll = 0;
  for (const side of [0, 1]) {
    const drawn = new Set([...surroundings(network, bipartition, side, ROOM), ...landmarksOf(subject, side)]);
    for (const v of drawn) dotOf[v] = dots.push(dotFor(subject, v)) - 1;
    let folded = 0;
    for (let v = 0; v < network.order; v++) {
      if (bipartition.groups[v] !== side || dotOf[v] >= 0) continue;
      dotOf[v] = dots.length;
      folded++;
    }
    if (folded > 0) dots.push({ name: counted(folded, 'more node'), folded, landmark: true });
    foldedInAll += folded;
  }
  const notes = [];
  if (foldedInAll > 0) {
    notes.push(
      `Only the cut’s surroundings are drawn, with ${counted(foldedInAll, 'more node')} folded into labelled dots.`,
    );
  }
  if (dotOf.includes(-1)) notes.push('Nodes outside this cluster are left out.');
  return { dots, dotOf, notes };
}

/** The part of a view that shows a bipartition on a folding. */
export function marked(
  subject: Subject,
  folding: Folding,
  { groups, edges }: Bipartition,
): Pick<View, 'groups' | 'cut' | 'edges' | 'edgeCount'> {
  const { network } = subject;
  const dotGroups = folding.dots.map(() => OUTSIDE);
  for (let v = 0; v < network.order; v++) if (folding.dotOf[v] >= 0) dotGroups[folding.dotOf[v]] = groups[v];
  return {
    groups: dotGroups,
    cut: thinned(linesOf(network, folding, edges), folding.dots.length).map(([u, v, sum]) => [u, v, numeral(sum)]),
    edges: Array.from(edges.subarray(0, MAX_LISTED_EDGES), (e) => [
      fullName(dotFor(subject, network.sources[e])),
      fullName(dotFor(subject, network.targets[e])),
      numeral(network.edges.weights[e]),
      ...(subject.edgeId ? [subject.edgeId(e) ?? ''] : []),
    ]),
    edgeCount: edges.length,
  };
}

export function captionOf(heading: string, shown: number, count: number): string {
  return count > shown ? `${heading}: ${shown} of ${numeral(count)}` : heading;
}

function dotFor(subject: Subject, node: number): Dot {
  const dot = { name: subject.names.get(node), label: subject.names.label(node) };
  const remark = ['from', 'to'].find((_, side) => landmarksOf(subject, side).includes(node));
  return remark ? { ...dot, remark, landmark: true } : dot;
}

function landmarksOf({ ends }: Subject, side: number): number[] {
  return ends?.[side === 0 ? 'from' : 'to'].slice(0, MAX_LANDMARKS) ?? [];
}
