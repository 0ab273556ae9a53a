/** The worker that works out what a reader's changes do, by the same questions as the command. */

import { withNewEdges } from '../../core/graph/edges.js';
import { positionsWhere, subnetwork } from '../../core/graph/subnetwork.js';
import { fromEdges, type Network } from '../../core/index.js';
import { counted } from '../../core/support/text.js';
import { type Drawing, subjectOf, type View } from '../../output/picture/scene.js';
import { viewOf } from '../../output/picture/sections.js';
import between from '../../questions/between.js';
import fail from '../../questions/fail.js';
import routes from '../../questions/routes.js';
import { type Case, edgesAt, type ListOfEdges, type Subject, type Units } from '../../questions/support/answer.js';
import type { Input } from '../../questions/support/question.js';
import { continued } from '../../questions/support/words.js';
import { serve } from './remote.js';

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
  if (!('drawing' in request)) return viewOfChanges(request);
  subject = subjectOf(request.drawing, request.units);
  supply = request.supply;
  medianWeight = subject.network.edges.weights.toSorted()[subject.network.size >> 1] ?? 1;
  return undefined;
});

function inputOf(network: Network, more?: Partial<Subject>): Input {
  return { ...subject, network, ...more, reading: {}, track: (_, work) => Promise.resolve(work()), note() {} };
}

async function viewOfChanges(changes: Changes): Promise<View> {
  const { nodes, edges, pair } = changes;
  const links = changes.links.map(([source, target]) => ({ source, target }));
  const built =
    links.length > 0 ? fromEdges(withNewEdges(subject.network.edges, links, medianWeight)) : subject.network;
  let answer: Case =
    nodes.length + edges.length > 0
      ? await fail.run(inputOf(built), { remove: nodes, removeEdge: edges, from: supply })
      : { findings: ['Nothing has failed yet.'], figures: [], lists: [] };
  if (pair.length === 2) {
    const { findings, lists } = await betweenPair(built, changes);
    answer = { findings, figures: [], lists: [...lists, ...answer.lists] };
  }
  const [headline] = answer.findings;
  return viewOf(subject, {
    ...answer,
    findings: [links.length > 0 ? `With ${counted(links.length, 'new link')}, ${continued(headline)}` : headline],
    lists: [
      ...answer.lists,
      { kind: 'links', items: links, title: 'New links', role: 'link' },
      { kind: 'nodes', items: pair, title: 'Picked', role: 'end' },
    ],
  });
}

/** The routes and the cut between the pair, in what the failures leave. A failed node stays, without its edges. */
async function betweenPair(built: Network, { nodes, edges, pair }: Changes): Promise<Pick<Case, 'findings' | 'lists'>> {
  const isLost = new Uint8Array(built.size);
  for (const e of [...edges, ...edgesAt(built, nodes)]) isLost[e] = 1;
  const left = subnetwork(built, new Uint8Array(built.order).fill(1), undefined, isLost);
  const input = inputOf(left.network, { edgeId: (e) => subject.edgeId?.(left.edges[e]) });
  const options = { from: [pair[0]], to: [pair[1]], cut: 'edges' as const };
  const answers = [await routes.run(input, options), await between.run(input, options)];
  const [ways, cut] = answers.map(({ lists }) => lists.find(({ kind }) => kind === 'edges') as ListOfEdges);
  if (ways.items.length === 0) return { findings: answers[0].findings, lists: [] };
  // New links are drawn by their own mark.
  const inWhole = (list: ListOfEdges): ListOfEdges => {
    const kept = positionsWhere(list.items.length, (i) => left.edges[list.items[i]] < subject.network.size);
    const pick = <T>(values: ArrayLike<T>): T[] => Array.from(kept, (i) => values[i]);
    return {
      ...list,
      items: pick(list.items).map((e) => left.edges[e]),
      starts: list.starts && pick(list.starts),
      series: list.series && pick(list.series),
      columns: list.columns?.map((column) => ({ ...column, values: pick(column.values) })),
    };
  };
  return {
    findings: [answers.map(({ findings }) => findings[0]).join(' ')],
    lists: [inWhole(ways), { ...inWhole(cut), title: 'Their minimum cut' }],
  };
}
