/** The worker that answers what the page does not hold, by the same questions as the command. */

import { cutOf } from '../../core/graph/cut.js';
import { withNewEdges } from '../../core/graph/edges.js';
import { countingFailures } from '../../core/graph/reweigh.js';
import { subnetwork } from '../../core/graph/subnetwork.js';
import { UnionFind } from '../../core/graph/union-find.js';
import { fromEdges, type Network } from '../../core/index.js';
import { listWeakPoints } from '../../core/jobs/weak-points/index.js';
import { mapped } from '../../core/support/iterables.js';
import { once } from '../../core/support/memory.js';
import { capitalized, counted } from '../../core/support/text.js';
import { type Drawing, type Premises, type Section, subjectOf } from '../../output/picture/scene.js';
import { sectionsOf } from '../../output/picture/sections.js';
import between from '../../questions/between.js';
import fail from '../../questions/fail.js';
import routes from '../../questions/routes.js';
import { type Answer, afresh, type Case, edgesAt, type List, type Units } from '../../questions/support/answer.js';
import { Losses } from '../../questions/support/losses.js';
import type { Input } from '../../questions/support/question.js';
import { type CutKind, cutAnswer } from '../../questions/support/shapes.js';
import { continued, demandInWords, ifTheyFail } from '../../questions/support/words.js';
import { serve } from './remote.js';

export interface Changes {
  /** What fails, and what is built. */
  nodes: number[];
  edges: number[];
  links: [number, number][];
  /** The picked nodes, between which the routes and the cut of this kind are wanted. */
  from: number[];
  to: number[];
  cut: CutKind;
}

/** The first request. */
export interface Setup {
  drawing: Drawing;
  units: Units;
  premises: Premises;
  tree?: Pick<Drawing, 'sources' | 'targets'>;
}

/** What do these changes do? Which cut does this link of the tree stand for? Which single link holds this node? */
export type Query = { changes: Changes } | { branch: number } | { held: number };
export type Reply<Q extends Query> = Q extends { held: number } ? { edge?: number } : Section;

/** A what-if has a view of this many routes at most. */
const MOST_ROUTES = 1000;

let setup: Setup;
let input: Input;

serve<Setup | Query, unknown>((request) => {
  if ('changes' in request) return whatIf(request.changes);
  if ('branch' in request) return cutOfBranch(request.branch);
  if ('held' in request) return { edge: holderOf(request.held) };
  setup = request;
  const { supply, directed, nodeCosts, nodeSupplies } = request.premises;
  const amounts = (values?: (number | null)[]) => values && Float64Array.from(values, (value) => value ?? Infinity);
  input = {
    ...subjectOf(request.drawing, request.units),
    sources: supply ?? nodeSupplies?.flatMap((amount, v) => (amount === 0 ? [] : v)),
    directed,
    nodeCosts: amounts(nodeCosts),
    nodeSupplies: amounts(nodeSupplies),
    reading: {},
    track: (_, work) => Promise.resolve(work()),
    note() {},
  };
  // The intact flow is found while the reader looks around.
  if (nodeSupplies) new Losses(input).effectOf({});
  return undefined;
});

async function whatIf(changes: Changes): Promise<Section> {
  const { nodes, edges, from, to } = changes;
  const links = changes.links.map(([source, target]) => ({ source, target }));
  const built = withLinks(links);
  const hasFailures = nodes.length + edges.length > 0;
  const failure = hasFailures
    ? await fail.run(built, { remove: nodes, removeEdge: edges, from: setup.premises.supply })
    : undefined;
  const ways = from.length > 0 && to.length > 0 ? await waysLeft(built, changes) : undefined;
  const gain = links.length > 0 && input.nodeSupplies ? gainInWords(built, changes) : undefined;
  const [outcome, ...remarks] = gain ? [gain, ...(failure?.findings.slice(1, 2) ?? [])] : (failure?.findings ?? []);
  if (failure && input.directed && !input.sources)
    remarks.push('Without a supply to start from, what is cut off is counted whatever the direction of the links.');
  const [way, ...cut] = ways?.findings ?? [];
  const headline =
    [outcome, outcome && way ? `Then ${continued(way)}` : way].filter(Boolean).join(' ') || 'Nothing has failed yet.';
  const lists: List[] = [
    ...(ways?.lists ?? [{ kind: 'nodes', items: from, title: 'Picked', role: 'end' }]),
    ...(failure?.lists ?? []),
    { kind: 'links', items: links, title: 'New links', role: 'link' },
  ];
  const findings = [
    links.length > 0 ? `With ${counted(links.length, 'new link')}, ${continued(headline)}` : headline,
    ...remarks,
    ...cut,
  ];
  return sectionsOf(built, { title: 'What if', findings, figures: [], lists, rest: failure?.rest }, MOST_ROUTES)[0];
}

/** New links change what is served before a failure too, so its loss alone would not tell whether they help. */
function gainInWords(built: Input, { nodes, edges }: Changes): string {
  const [after, before] = [built, input].map((each) => {
    const { lost, shortage } = new Losses(each).effectOf({ nodes, edges });
    const unserved = lost + (shortage?.before ?? 0);
    return unserved > 0 ? demandInWords(input, unserved) : 'nothing';
  });
  const opening = nodes.length + edges.length > 0 ? `${ifTheyFail(input, nodes, edges)}, ${after}` : capitalized(after);
  return `${opening} goes unserved. Without new links, ${before} does.`;
}

function withLinks(links: { source: number; target: number }[]): Input {
  if (links.length === 0) return input;
  const { network, edgeId } = input;
  return {
    ...input,
    network: fromEdges(withNewEdges(network.edges, links, setup.premises.newWeight ?? Infinity)),
    edgeId: (e) => (e < network.size ? edgeId?.(e) : '(new)'),
  };
}

/** The routes and the cut between the picked nodes, in what the failures leave. A failed node stays, without its edges. */
async function waysLeft(
  built: Input,
  { nodes, edges, from, to, cut }: Changes,
): Promise<Pick<Case, 'findings' | 'lists'>> {
  const left = without(built.network, [...edges, ...edgesAt(built.network, nodes)]);
  const asked = { ...built, network: left.network, edgeId: (e: number) => built.edgeId?.(left.edgeOf(e)) };
  const ways = await routes.run(asked, { from, to, cut });
  const renumbered = (list: List): List => {
    if (list.kind === 'edges') return { ...list, items: Array.from(list.items, left.edgeOf) };
    if (list.kind !== 'cases') return list;
    return {
      ...list,
      items: afresh(() => mapped(list.items, (item) => ({ ...item, lists: item.lists.map(renumbered) }))),
    };
  };
  if (!ways.lists.some((list) => list.kind === 'cases' && list.total > 0))
    return { ...ways, lists: ways.lists.map(renumbered) };
  const parting = await between.run(asked, { from, to, cut });
  // The cut has not failed, so it does not get the marks of what has.
  const members = parting.lists
    .filter(
      (list): list is Exclude<List, { kind: 'cases' }> =>
        list.kind !== 'cases' && (list.role === 'cut' || list.role === 'removed'),
    )
    .map((list): List => ({ ...list, title: 'Their minimum cut', role: list.kind === 'edges' ? 'limit' : 'kept' }));
  return { findings: [...ways.findings, ...parting.findings], lists: [...ways.lists, ...members].map(renumbered) };
}

function without(whole: Network, lost: number[]): { network: Network; edgeOf(edge: number): number } {
  if (lost.length === 0) return { network: whole, edgeOf: (e) => e };
  const isLost = new Uint8Array(whole.size);
  for (const e of lost) isLost[e] = 1;
  const { network, edges } = subnetwork(whole, new Uint8Array(whole.order).fill(1), undefined, isLost);
  return { network, edgeOf: (e) => edges[e] };
}

/** Without one of its links a cut tree has two parts, which are the sides of that link's cut. */
function cutOfBranch(branch: number): Section {
  const { sources, targets } = setup.tree as NonNullable<Setup['tree']>;
  const { order, edges } = input.network;
  const parts = new UnionFind(order);
  for (const [e, u] of sources.entries()) if (e !== branch) parts.union(u, targets[e]);
  const side = new Uint8Array(order).map((_, v) => Number(parts.find(v) !== parts.find(sources[branch])));
  const answer: Answer = cutAnswer(input, cutOf(edges, side), { from: [sources[branch]], to: [targets[branch]] });
  return sectionsOf(input, answer)[0];
}

/** The links that cut something off by failing alone, and the blocks of nodes that all other links hold together. */
const singles = once(() => {
  const { network, nodeWeights, sources } = input;
  const { cuts } = listWeakPoints(countingFailures(network), { nodeWeights, sources, top: Infinity, limit: 1 });
  const isSingle = new Set(cuts.map(({ members }) => members[0]));
  const blocks = new UnionFind(network.order);
  for (let e = 0; e < network.size; e++) if (!isSingle.has(e)) blocks.union(network.sources[e], network.targets[e]);
  return { cuts, blocks };
});

/** The nearest link whose failure alone cuts the node off. */
function holderOf(node: number): number | undefined {
  const { sources, targets } = input.network;
  const { cuts, blocks } = singles();
  const touches = (e: number): boolean => [sources[e], targets[e]].some((v) => blocks.find(v) === blocks.find(node));
  return cuts.find((cut) => touches(cut.members[0]) && cut.stranded().includes(node))?.members[0];
}
