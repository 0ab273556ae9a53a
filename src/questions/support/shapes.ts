/** The shapes that several answers have: one cut, a list of cuts, and groups with the edges between them. */

import type { Effect as FailureEffect } from '../../core/engines/stranding.js';
import type { ListedCut } from '../../core/graph/listed-cut.js';
import type { NodeCut } from '../../core/graph/node-cut.js';
import { positionsOf, positionsWhere } from '../../core/graph/subnetwork.js';
import { UnionFind } from '../../core/graph/union-find.js';
import type { Cut, Direction, Network } from '../../core/index.js';
import { option, phrase, setting } from '../../core/support/declarations.js';
import { mapped } from '../../core/support/iterables.js';
import { once, range } from '../../core/support/memory.js';
import { counted, grouped } from '../../core/support/text.js';
import { diagnostic } from '../../io/support/diagnostics.js';
import {
  type Answer,
  afresh,
  type Case,
  type Column,
  edgesAt,
  type List,
  type ListOfCases,
  type ListOfEdges,
  type ListOfNodes,
  type Numbers,
  type Subject,
} from './answer.js';
import { type Input, sizeOf } from './question.js';
import { headingOf, ifTheyFail, nameOf, nodesInWords, nounOf, stakeIs, totalInWords, weightOfNodes } from './words.js';

export type CutKind = 'edges' | 'nodes';

export interface Ends {
  from: number[];
  to: number[];
}

/** A list that nobody has given a length stops after about this many steps, which take some seconds, but has a few. */
export const UNASKED_STEPS = 1e8;
export const FEW = 10;

/** The steps that it takes to write a node. */
const NODE_STEPS = 30;

export function directionOf({ directed }: Subject): Direction {
  return directed ? 'respect' : 'ignore';
}

export function noteIfInPieces({ network, note }: Input): void {
  const { components } = sizeOf(network);
  if (components === 1) return;
  const statement = `The network is already in ${counted(components, 'component')}, so its minimum cut is 0`;
  note(diagnostic('unused', statement, phrase`${option('largestComponent')} cuts the largest`));
}

/** Where no set of nodes parts the network, says why. `isComplete` is whether that holds whatever they cost. */
export function noteNoNodeCut({ network, note }: Input, isComplete: boolean): string {
  const reason = isComplete
    ? 'The network is complete: every node is joined to every other, so no set of nodes parts it'
    : 'Every cut has a node of infinite cost, so there is none that can fail';
  const convention = `by convention its node connectivity is n - 1 = ${grouped(network.order - 1)}`;
  note(diagnostic('unused', reason, isComplete ? convention : undefined));
  return `${reason}.`;
}

export function endsList({ from, to }: Ends): ListOfNodes {
  const columns = [{ title: 'End', values: [...from.map(() => 'from'), ...to.map(() => 'to')] }];
  return { kind: 'nodes', items: [...from, ...to], title: 'Ends', role: 'end', isDrawnOnly: true, columns };
}

/** "from Ash to Elm or Oak". */
export function wayInWords(subject: Subject, { from, to }: Ends): string {
  return `from ${nodesInWords(subject, from, 'or')} to ${nodesInWords(subject, to, 'or')}`;
}

/** The edges or nodes that fail. */
function lostList(kind: CutKind, items: Numbers): ListOfNodes | ListOfEdges {
  const look =
    kind === 'edges'
      ? ({ title: 'Lost links', role: 'cut' } as const)
      : ({ title: 'Lost nodes', role: 'removed' } as const);
  return { kind, items, field: kind, flag: 'cut', ...look };
}

/** "If these 3 links fail, `outcome`. The weight of those links is 7 in all." */
function lossInWords(subject: Subject, lost: ListOfNodes | ListOfEdges, value: number, outcome: string): string {
  const { items } = lost;
  if (value === Infinity) return 'This cut has a link that cannot fail.';
  if (items.length === 0) return `With nothing lost, ${outcome}.`;
  const failure = lost.kind === 'edges' ? ifTheyFail(subject, [], items, lost.starts) : ifTheyFail(subject, items, []);
  const unit = lost.kind === 'edges' ? subject.units.edge : value === items.length ? undefined : 'cost';
  return `${failure}, ${outcome}.${unit === undefined ? '' : ` ${totalInWords(unit, items.length, lost.kind === 'edges' ? 'link' : 'lost node', value)}`}`;
}

/** The answer that is one minimum cut: between the `ends`, or else of the whole network. */
export function cutAnswer(subject: Subject, cut: Cut | NodeCut, ends?: Ends): Answer {
  const { network, directed, units, nodeCosts } = subject;
  const { value, side } = cut;
  const sides = [0, 1].map((which) => positionsOf(side, which));
  const lost = 'edges' in cut ? lostList('edges', cut.edges) : lostList('nodes', cut.nodes);
  if (lost.kind === 'edges' && directed) {
    lost.starts = Int32Array.from(lost.items, (e) => (side[network.sources[e]] ? network.targets : network.sources)[e]);
  }
  const text = lost.kind === 'edges' || nodeCosts ? undefined : counted(value, 'node');
  const answer: Answer = {
    title: 'Minimum cut',
    findings: [],
    figures: [{ field: 'value', title: 'Minimum cut', value, text: value === Infinity ? 'none' : text }],
    lists: [
      { kind: 'nodes', items: range(side.length), columns: [{ name: 'side', values: side }] },
      { kind: 'groups', items: sides, field: 'partition' },
    ],
  };
  if (value === Infinity) {
    answer.findings.push(`Every cut${ends ? ` ${wayInWords(subject, ends)}` : ''} has a link that cannot fail.`);
    answer.lists.push({ ...lost, title: undefined }, ...(ends ? [endsList(ends)] : []));
    return answer;
  }
  const { outcome, lists, rest } = ends ? parted(subject, lost, sides, ends) : split(subject, sides);
  const [better, noun] = lost.kind === 'edges' ? [units.edge && 'lighter', 'links'] : [nodeCosts && 'cheaper', 'nodes'];
  answer.findings.push(lossInWords(subject, lost, value, outcome));
  if (value > 0)
    answer.findings.push(`No ${better ?? 'smaller'} set of ${noun} ${ends ? 'parts them' : 'splits the network'}.`);
  answer.lists.push(...lists, lost);
  return { ...answer, rest };
}

/** What a cut does, and the lists that show it. */
interface Effect {
  outcome: string;
  lists: List[];
  rest: string;
}

function split(subject: Subject, sides: Int32Array[]): Effect {
  const smaller = sides[0].length <= sides[1].length ? 0 : 1;
  const items = sides[smaller];
  const list = (title: string): List[] => [{ kind: 'nodes', items, title, role: 'off' }];
  if (!subject.directed)
    return { outcome: partedFromRest(subject, items), lists: list('Smaller side'), rest: 'The rest' };
  const titles = ['Before the cut', 'After the cut'];
  const [from, to] = sides.map((nodes) => (nodes === items ? nodesInWords(subject, nodes, 'or') : 'the rest'));
  return { outcome: `no way leads from ${from} to ${to}`, lists: list(titles[smaller]), rest: titles[1 - smaller] };
}

function partedFromRest(subject: Subject, nodes: Numbers): string {
  return `${stakeIs(subject, nodes.length, weightOfNodes(subject, nodes))} parted from the rest`;
}

/** A side may hold nodes that the cut leaves joined to neither end. */
function parted(subject: Subject, lost: ListOfNodes | ListOfEdges, sides: Int32Array[], ends: Ends): Effect {
  const { order, size, sources, targets } = subject.network;
  const pieces = new UnionFind(order);
  const isLost = new Uint8Array(size);
  for (const e of lost.kind === 'edges' ? lost.items : edgesAt(subject.network, lost.items)) isLost[e] = 1;
  for (let e = 0; e < size; e++) if (!isLost[e]) pieces.union(sources[e], targets[e]);
  const hasEnd = new Uint8Array(order);
  for (const v of [...ends.from, ...ends.to]) hasEnd[pieces.find(v)] = 1;
  if (lost.kind === 'nodes') for (const v of lost.items) hasEnd[v] = 1;
  const neither = positionsWhere(order, (v) => hasEnd[pieces.find(v)] === 0);
  const [first, second] =
    neither.length > 0 ? sides.map((nodes) => nodes.filter((v) => hasEnd[pieces.find(v)])) : sides;
  const titles = [ends.from, ends.to].map((nodes, i) =>
    nodes.length === 1 ? `With ${nameOf(subject, nodes[0])}` : ['With the start', 'With the goal'][i],
  );
  const smaller = first.length <= second.length ? 0 : 1;
  return {
    outcome: `no way leads ${wayInWords(subject, ends)}`,
    lists: [
      { kind: 'nodes', items: [first, second][smaller], title: titles[smaller], role: 'off' },
      { kind: 'nodes', items: neither, title: 'With neither', role: 'dropped' },
      endsList(ends),
    ],
    rest: titles[1 - smaller],
  };
}

type Heading = Pick<ListOfCases, 'title' | 'rule' | 'total' | 'isOpen' | 'shown'>;

/**
 * A list of cuts. One that has a `cutOff` strands its side, as `fail` would find, and any other only parts its smaller
 * side from the rest.
 */
export function cutCases(
  subject: Subject,
  kind: CutKind,
  cuts: () => Iterable<ListedCut>,
  heading: Heading,
  hasSupply = false,
): ListOfCases {
  const { units, nodeCosts } = subject;
  const price = kind === 'edges' ? headingOf(units.edge ?? 'links') : nodeCosts ? 'Cost' : 'Nodes';
  const stake = units.node === undefined ? undefined : `${headingOf(units.node)} cut off`;
  const caseOf = ({ value, cutOff, members, stranded }: ListedCut): Case => {
    const [items, isWeak] = [stranded(), cutOff !== undefined];
    const weight = cutOff ?? weightOfNodes(subject, items);
    const lost = { ...lostList(kind, members), firstCase: 'rank' };
    const title = isWeak ? 'Cut off' : 'Smaller side';
    const firstCase = kind === 'edges' ? 'rank' : 'stranded';
    const side: ListOfNodes = {
      kind: 'nodes',
      items,
      field: 'side',
      title,
      role: 'off',
      firstCase,
      isSide: kind === 'edges',
    };
    const outcome = isWeak
      ? `${stakeIs(subject, items.length, weight)} cut off${hasSupply ? ' from the supply' : ''}`
      : partedFromRest(subject, items);
    return {
      findings: [lossInWords(subject, lost, value, outcome)],
      figures: [
        { title: 'Lost', value: membersInWords(subject, kind, members) },
        { field: 'value', column: 'value', title: price, value },
        { column: 'nodes_cut_off', title: 'Nodes cut off', value: items.length },
        { field: isWeak ? 'cutOff' : undefined, column: 'cut_off', title: stake, value: weight },
      ],
      lists: kind === 'edges' ? [side, lost] : [lost, side],
      rest: 'The rest',
    };
  };
  return {
    kind: 'cases',
    items: afresh(() => mapped(cuts(), caseOf)),
    field: 'cuts',
    noun: 'cut',
    column: 'rank',
    blank: caseOf({ value: 0, members: new Int32Array(), stranded: () => new Int32Array() }),
    axes: [price, stake ?? 'Nodes cut off'],
    more: phrase`${option('top')} takes a larger number, or "all"`,
    ...heading,
  };
}

export function rankedByStake({ units }: Subject): string {
  return `ranked by the ${units.node ? nounOf(units.node) : 'nodes'} cut off`;
}

function membersInWords(subject: Subject, kind: CutKind, members: Int32Array): string {
  if (kind === 'nodes') return members.length > 0 ? nodesInWords(subject, members) : 'nothing';
  if (members.length !== 1) return counted(members.length, 'link');
  const { sources, targets } = subject.network;
  return [sources, targets].map((ends) => nameOf(subject, ends[members[0]])).join(' -- ');
}

/**
 * All the cuts, unless writing them takes more than `UNASKED_STEPS`: a network may have billions. Whoever goes through
 * a list that stops short gets a note. `steps` is what it takes to find a cut.
 */
export function* withinReason(
  { note }: Input,
  cuts: Iterable<ListedCut>,
  steps = 0,
  remedy = phrase`${setting('top', 'all')} writes every one`,
): Iterable<ListedCut> {
  let [listed, spent] = [0, 0];
  for (const cut of cuts) {
    if (listed >= FEW && spent > UNASKED_STEPS) {
      return note(
        diagnostic('left-out', `Only the first ${grouped(listed)} cuts of a very long list are written`, remedy),
      );
    }
    const side = cut.stranded();
    listed++;
    spent += steps + NODE_STEPS * side.length;
    yield { ...cut, stranded: () => side };
  }
}

/** With supplies: the full links after a failure, the nodes behind them, and the supply. */
export function limitLists(subject: Subject, { stranded, shortage }: FailureEffect): List[] {
  if (!shortage) return [];
  const { nodes, edges, starts } = shortage;
  const isStranded = new Set(stranded.flat());
  const short = nodes.filter((v) => !isStranded.has(v) && subject.nodeWeights?.[v] !== 0);
  return [
    { kind: 'edges', items: edges, starts, field: 'limiting', title: 'Full links', role: 'limit', flag: 'limiting' },
    { kind: 'nodes', items: short, title: 'May run short', role: 'short' },
    ...supplyList(subject),
  ];
}

/** With supplies: the nodes that have one. */
export function supplyList({ nodeSupplies }: Subject): ListOfNodes[] {
  if (!nodeSupplies) return [];
  const items = positionsWhere(nodeSupplies.length, (v) => nodeSupplies[v] > 0);
  return [{ kind: 'nodes', items, title: 'Supply', role: 'supply', isDrawnOnly: true }];
}

/** A row for every node, or every edge. Only tables and graph files ask for the columns. */
export function tableOf({ network }: Subject, kind: CutKind, columnsOf: () => Column[]): List {
  const columns = once(columnsOf);
  return {
    kind,
    items: range(kind === 'nodes' ? network.order : network.size),
    get columns() {
      return columns();
    },
  };
}

/** The edges that join two groups of two nodes or more. A node may be in several groups, or in none. */
export function betweenGroups({ network }: Subject, groups: readonly Numbers[], apart: Numbers): ListOfEdges {
  const isGrouped = new Uint8Array(network.order);
  for (const nodes of groups) if (nodes.length > 1) for (const v of nodes) isGrouped[v] = 1;
  const items = apart.filter((e) => isGrouped[network.sources[e]] && isGrouped[network.targets[e]]);
  return { kind: 'edges', items, title: 'Between them', role: 'cut' };
}

/** By node: its first group, or -1. */
export function groupOfEach(order: number, groups: readonly Numbers[]): Int32Array {
  const labels = new Int32Array(order).fill(-1);
  for (let group = groups.length - 1; group >= 0; group--) for (const v of groups[group]) labels[v] = group;
  return labels;
}

/** The edges whose ends are in different ones of these groups, which do not overlap. */
export function edgesApart({ order, size, sources, targets }: Network, groups: readonly Numbers[]): Int32Array {
  const labels = groupOfEach(order, groups);
  return positionsWhere(size, (e) => labels[sources[e]] !== labels[targets[e]]);
}
