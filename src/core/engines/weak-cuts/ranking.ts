import { type ListedCut, type PackedCut, strandedBy } from '../../graph/listed-cut.js';
import type { Network } from '../../graph/network.js';
import { checkedStakes, type StakeOptions } from '../../graph/stakes.js';
import { heapOf } from '../../queues/heap.js';
import type { Context } from '../../support/context.js';
import { checkChoice, checkCount, checkNumber, PREFIX } from '../../support/guards.js';
import type { JobOptions } from '../../support/options.js';
import type { ToleranceOptions } from '../../support/tolerance.js';
import { DistinctSides } from '../partitioning/distinct.js';
import { admits, type Rank } from '../partitioning/goal.js';
import { type Candidate, type Component, componentsOf, weightOfNodes } from './component.js';
import { byRank, NEAR_SHARE } from './order.js';
import type { Pairs } from './pairs.js';

/** A side is weighed node by node, for the last digits, unless it is this long and its cut is one of very many. */
const LONG_SIDE = 4096;
/** Two listed groups have less than this share of the larger in common. */
const OVERLAP = 0.5;

export interface WeakOptions extends JobOptions, ToleranceOptions, StakeOptions {
  /** The most cuts to return; 10 by default. */
  top?: number | undefined;
  /** The greatest value of a cut to consider; any, by default. */
  limit?: number | undefined;
  /** By `cutOff / value`, which is the default, or by `cutOff` alone. */
  rank?: Rank | undefined;
  /** Only cuts that take off at least this share of their component's weight. Near 0.5 it asks for a bisection. */
  minShare?: number | undefined;
  /** Only cuts that take off at least this many nodes. */
  minSize?: number | undefined;
}

export type WeakCut = Required<ListedCut> & PackedCut;

/** What is known of a list of weak cuts as a whole. */
export interface Certainty {
  /** How many cuts there are, whatever `top`. Unless `complete`, there are at least so many. */
  total: number;
  /** Whether every cut within the limit was counted. That is so if no two edges or nodes fit within it. */
  complete: boolean;
  /** Whether it is certain that no failure within the limit ranks above the first cut, or that there is none. */
  proved: boolean;
}

export interface Ranking<Cut = WeakCut> extends Certainty {
  cuts: Cut[];
}

export type WeakList<Cut> = Cut[] & Certainty;

/** What differs between cuts of edges and cuts of nodes. */
export interface CutKind {
  /** Whether the candidates are all the cuts there are, and each is to be listed. */
  readonly isComplete: boolean;
  readonly pairs: Pairs;
  /** The cuts of one edge or node, and perhaps others that are quick to find. */
  quickCuts(component: Component): Candidate[];
  /** Further cuts, given those. Together the two have two stages, each of the component's order. */
  search(component: Component, quick: Candidate[]): Candidate[];
  /** The cuts among the edges or nodes around a side that strand exactly what they say. */
  settle(component: Component, nodes: Int32Array): Candidate[];
  cutAround(candidate: Candidate): Pick<WeakCut, 'value' | 'members'>;
}

/** A search that waits its turn, as the best cut that it could find. So most small components are never searched. */
interface Search extends Candidate {
  readonly quick: Candidate[];
}

function searchOf(component: Component, quick: Candidate[], value: number): Search {
  const { goal, weights, nodes } = component;
  const kept = goal.hasSupply ? 0 : weights.reduce((most, weight) => Math.max(most, weight));
  return { component, nodes, value, cutOff: goal.total - kept, isSettled: false, quick };
}

/** The best distinct cuts, best first. The context's meter counts to twice the network's order. */
export function rankedCuts(network: Network, options: WeakOptions, kind: CutKind, context: Context): Ranking {
  const { top = 10, limit = Infinity, rank = 'ratio', minShare = 0, minSize = 0 } = options;
  const stakes = checkedStakes(network, options);
  checkCount('top', top);
  checkNumber('limit', limit);
  checkChoice('rank', rank, ['ratio', 'size']);
  checkShare(minShare);
  checkCount('minSize', minSize);
  const compare = byRank(rank);
  const waiting = heapOf<Candidate | Search>(compare);
  const offer = (candidates: Candidate[]): void => {
    for (const cut of candidates)
      if (admits(cut.component.goal, cut.value, cut.cutOff, cut.nodes.length)) waiting.push(cut);
  };
  for (const component of componentsOf(
    network,
    stakes,
    { rank, minShare, minSize, limit: context.tolerance.atMost(limit) },
    context,
  )) {
    const quick = kind.quickCuts(component);
    offer(quick);
    if (!kind.isComplete) waiting.push(searchOf(component, quick, kind.pairs.leastCost));
  }
  const count = waiting.size();

  const list = new CutList(kind);
  let last: Candidate | undefined;
  while (list.cuts.length < top && !waiting.isEmpty()) {
    const candidate = waiting.pop() as Candidate | Search;
    if ('quick' in candidate) {
      offer(kind.search(candidate.component, candidate.quick));
      continue;
    }
    context.meter.tick(Math.min(candidate.nodes.length, 1024));
    if (list.hasNear(candidate)) continue;
    if (candidate.isSettled) {
      if (list.add(candidate)) last = candidate;
      continue;
    }
    for (const settled of kind.settle(candidate.component, candidate.nodes)) {
      // Settling may turn up a cut whose place in the list has gone by.
      if (kind.isComplete || !last || compare(last, settled) <= 0)
        waiting.push({ ...settled, isRegional: candidate.isRegional });
    }
  }
  context.meter.finish();
  const { cuts } = list;
  const complete = kind.isComplete;
  const total = complete && !waiting.isEmpty() ? count : cuts.length;
  return { cuts, total, complete, proved: complete || (top > 0 && kind.pairs.proves(cuts[0], rank)) };
}

/** The cuts as an array of `T`, with the ranking's certainty. That is not enumerable, so the array stays a plain list. */
export function listWith<Cut, T>(ranking: Ranking<Cut>, change: (cut: Cut) => T): WeakList<T> {
  const fields = (['total', 'complete', 'proved'] as const).map((name) => [name, { value: ranking[name] }]);
  return Object.defineProperties(ranking.cuts.map(change), Object.fromEntries(fields)) as WeakList<T>;
}

function checkShare(minShare: unknown): void {
  checkNumber('minShare', minShare);
  if (minShare > 1) throw new RangeError(`${PREFIX}minShare must be a share from 0 to 1, but is ${minShare}.`);
}

/** Cuts that are within their goals, and each in a place of its own. */
class CutList {
  readonly cuts: WeakCut[] = [];
  private readonly sides = new Map<Component, DistinctSides>();
  private readonly members = new Set<number>();

  constructor(private readonly kind: CutKind) {}

  hasNear({ component, nodes }: Candidate): boolean {
    return this.sides.get(component)?.hasNear(nodes) ?? false;
  }

  /** Returns whether the candidate, which must be settled, was taken. */
  add(candidate: Candidate): boolean {
    const { component, nodes } = candidate;
    if (!admits(component.goal, candidate.value, candidate.cutOff, nodes.length)) return false;
    const { member } = candidate;
    const { value, members } =
      member === undefined ? this.kind.cutAround(candidate) : { ...candidate, members: Int32Array.of(member) };
    const isLong = this.kind.isComplete && nodes.length > LONG_SIDE;
    const cutOff = isLong ? candidate.cutOff : weightOfNodes(component, nodes);
    if (!admits(component.goal, value, cutOff)) return false;
    if (!this.kind.isComplete) {
      if (cutOff === 0 || (candidate.isRegional && this.hasMostOf(members))) return false;
      this.reserve(candidate, members);
    }
    const part = { nodes, numbers: component.nodes };
    this.cuts.push({ value, cutOff, members, part, stranded: () => strandedBy({ part }) });
    return true;
  }

  private hasMostOf(members: Int32Array): boolean {
    return 2 * members.filter((member) => this.members.has(member)).length > members.length;
  }

  private reserve({ component, nodes }: Candidate, members: Int32Array): void {
    const sides =
      this.sides.get(component) ?? new DistinctSides(component.rows.order, NEAR_SHARE, component.goal, OVERLAP);
    this.sides.set(component, sides);
    sides.add(nodes);
    for (const member of members) this.members.add(member);
  }
}
