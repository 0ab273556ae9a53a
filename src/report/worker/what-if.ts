/** The worker that works out what a reader's changes do. */

import { strandedBy } from '../../core/engines/stranding.js';
import { withNewEdges } from '../../core/graph/edges.js';
import { checkedStakes } from '../../core/graph/stakes.js';
import { marksWithout, subnetwork } from '../../core/graph/subnetwork.js';
import { disjointPaths, fromEdges, minCutBetween, type Network } from '../../core/index.js';
import { counted } from '../../core/support/text.js';
import { type Drawing, type Mark, marked, type Units, type View } from '../../view/scene.js';
import { failureView, linksMark } from '../../view/shapes/changes.js';
import { bareView } from '../../view/shapes/cuts.js';
import { routesInWords, routesMark } from '../../view/shapes/ends.js';
import { type Subject, subjectOf } from '../../view/subject.js';
import { continued, linksInWords, nameOf } from '../../view/text.js';
import { serve } from './serve.js';

export interface Changes {
  nodes: number[];
  edges: number[];
  links: [number, number][];
  /** Up to two nodes, between which the cut and the routes are wanted. */
  pair: number[];
}

/** The first request brings the network. */
export type WhatIfRequest = { drawing: Drawing; units: Units; supply?: number[] } | Changes;

let subject: Subject;
let supply: number[] | undefined;
/** What a new link weighs. */
let medianWeight = 1;

serve<WhatIfRequest, View | undefined>((request) => {
  if (!('drawing' in request)) return viewOf(request);
  subject = subjectOf(request.drawing, request.units);
  supply = request.supply;
  medianWeight = subject.network.edges.weights.toSorted()[subject.network.size >> 1] ?? 1;
  return undefined;
});

function viewOf(changes: Changes): View {
  const { nodes, edges, pair } = changes;
  const links = changes.links.map(([source, target]) => ({ source, target }));
  const built = withNewEdges(subject.network.edges, links, medianWeight);
  const added = linksMark(links);
  const stakes = checkedStakes(subject.network, { nodeWeights: subject.nodeWeights, sources: supply });
  const failure =
    nodes.length + edges.length > 0
      ? failureView(subject, nodes, edges, strandedBy(built, stakes, changes))
      : bareView('Nothing has failed yet.');
  const opened = (text: string): string =>
    links.length > 0 ? `With ${counted(links.length, 'new link')}, ${continued(text)}` : text;
  const view = { ...failure, headline: opened(failure.headline), marks: [...failure.marks, ...added] };
  if (pair.length < 2) return { ...view, marks: [...view.marks, ...marked('end', 'Picked', pair)] };
  const { headline, marks } = between(fromEdges(built), changes);
  const lost = view.marks.filter(({ role }) => role !== 'off');
  return { headline: opened(headline), cells: [], marks: [...marks, ...lost, ...marked('end', 'Picked', pair)] };
}

/** The cut and the routes between the pair, in what the failures leave. */
function between(built: Network, { nodes, edges, pair }: Changes): { headline: string; marks: Mark[] } {
  const way = `from ${nameOf(subject, pair[0])} to ${nameOf(subject, pair[1])}`;
  if (pair.some((v) => nodes.includes(v)))
    return { headline: `No route leads ${way}, since one of them has failed.`, marks: [] };
  const { keep, isLost } = marksWithout(built, { nodes, edges });
  const left = subnetwork(built, keep, undefined, isLost);
  const [from, to] = pair.map((v) => left.nodes.indexOf(v));
  const routes = disjointPaths(left.network, from, to);
  if (routes.length === 0) return { headline: `No route leads ${way}.`, marks: [] };
  const cut = minCutBetween(left.network, from, to);
  // New links are drawn by their own mark.
  const drawn = (list: Int32Array | number[]): number[] =>
    Array.from(list, (e) => left.edges[e]).filter((e) => e < subject.network.size);
  return {
    headline: `${routesInWords(routes, 'link')} ${way}. Losing ${linksInWords(subject, cut.edges.length, cut.value)} parts them.`,
    marks: [
      ...routesMark(routes.map((route) => ({ ...route, edges: drawn(route.edges) }))),
      ...marked('cut', 'Their minimum cut', drawn(cut.edges)),
    ],
  };
}
