/**
 * The links that protect most node weight within a budget, by a heuristic.
 *
 * Invariant: which plans are looked at does not depend on the budget, except that a larger one looks at more. The answer
 * is the best of those that fit, so more budget never gives a worse one. A greedy choice that passed over what it cannot
 * afford would lack that property.
 */
import { heapOf } from '../../queues/heap.js';
import { first } from '../../support/iterables.js';
import { float64s, int32s, range } from '../../support/memory.js';
import { costOf } from './cheapest.js';
import type { Distances } from './distances.js';
import { earsOf } from './ears.js';
import { exposureOf } from './exposure.js';
import { type Base, pairsOf, type Quotient, summed, withLinks } from './quotient.js';
import type { Link } from './types.js';

/** From k = 3 on, a link may protect less than the cut tree promises. So many are tried at each step (`scigrid-de`). */
const TRIALS = 16;
/** Work is the classes and edges of the quotients that are built, with this much more for each, and the offers read. */
const BUILD_WORK = 100;
const OFFERS_A_UNIT = 8;
const FRONT_WORK = 3e5;
/** A greedy run tries links until it has done this work, then takes them untried, and after twice that, in batches. */
const RUN_WORK = 1e6;
const CAPPED_WORK = 1e5;
const BATCH_SHARE = 1 / 8;
/** Runs that leave out links above a cap: the ratio between caps, their number, and the caps that such a run spends. */
const CAP_RATIO = 3;
const CAPS = 16;
const CAPS_A_RUN = 24;
/** A longer plan comes from a greedy run, and is in order already. */
const SHORT_PLAN = 100;
/** Weights that differ by this share are equal. */
const ROUNDING = 1e-12;

export interface Purse {
  budget: number;
  /** The links to choose from; without them, any link costs 1. */
  offers: Link[] | undefined;
  /** With these, the offers are only the shortest, and may be repeated. */
  distances: Distances | undefined;
  /** Links that reach `k`, if the budget might cover them. */
  full: Link[] | undefined;
}

/** A plan, as the last links of it. */
interface Stage {
  readonly previous?: Stage;
  readonly links: Link[];
  /** Of the whole plan. */
  readonly count: number;
  readonly cost: number;
  /** The weight that it leaves exposed; or that an earlier stage did, in the rare case that this was less. */
  readonly exposed: number;
}

/** The network once a plan is built. Its labels are by class of the base. */
interface State extends Quotient {
  readonly stage: Stage;
  /** By class: its node weight. By node of the network: its class. */
  readonly weights: Float64Array;
  readonly classes: Int32Array;
  /** By class: the child of the root that it is below, and how many paths to the root it lacks. */
  readonly branches: Int32Array;
  readonly lacks: Float64Array;
  /** The weight that the plan has joined to the roots by `k` paths, which is what guides the search. */
  readonly gain: number;
  /** What is still on offer, cheapest first. */
  readonly offers?: Link[] | undefined;
  readonly isRepeated: boolean;
}

/** So many copies of one link, and the most that they can gain. */
interface Move {
  readonly offer: Link;
  readonly copies: number;
  readonly promise: number;
}

export function protectiveLinks(base: Base, { budget, offers, distances, full }: Purse): Link[] {
  const search = new Search(base, budget + base.context.tolerance.rounding(budget));
  if (full && costOf(full) <= search.budget) return search.bestFirst(full, 0);
  if (full) search.run(search.offeringOnce(full), Infinity);
  if (offers === undefined) search.lookThrough(search.start);
  else if (distances === undefined) search.lookThrough(search.offering(offers, false));
  else {
    // Links out of a branch protect at once.
    const branches = base.labels.map((c) => search.start.branches[c]);
    search.lookThrough(
      search.offering(offers.concat(distances.linksOut(base.labels, base.edges.order, branches)), true),
    );
  }
  const { best } = search;
  return best.count <= SHORT_PLAN ? search.bestFirst(linksOf(best), best.exposed) : linksOf(best);
}

/** Builds plans, and keeps the best that is within the budget. */
class Search {
  readonly start: State;
  best: Stage;
  private work = 0;

  constructor(
    private readonly base: Base,
    readonly budget: number,
  ) {
    const quotient = { edges: base.edges, tree: base.tree, labels: range(base.edges.order) };
    this.best = { links: [], count: 0, cost: 0, exposed: exposureOf(base, quotient).weight };
    this.start = { ...quotient, ...hanging(base, quotient), stage: this.best, gain: 0, isRepeated: true };
  }

  offering(offers: Link[], isRepeated: boolean): State {
    return { ...this.start, offers: offers.toSorted((a, b) => a.cost - b.cost), isRepeated };
  }

  /** Each as a new offer, so that a link that is there twice can be built twice. */
  offeringOnce(links: Link[]): State {
    return this.offering(
      links.map(({ source, target, cost }) => ({ source, target, cost })),
      false,
    );
  }

  /** A plan within the budget, in the order of a greedy run. What that leaves, such as links between pieces, comes last. */
  bestFirst(links: Link[], exposed: number): Link[] {
    const { stage, offers = [] } = this.run(this.offeringOnce(links), Infinity);
    return linksOf(staged(stage, offers, exposed));
  }

  /** A greedy run stands still before a link that costs more than is left. So further runs leave out the costly ones. */
  lookThrough(start: State): void {
    const { offers = [] } = start;
    this.front(start);
    this.run(start, Infinity);
    let cap = offers.at(-1)?.cost ?? 0;
    for (let i = 0, count = offers.length; i < CAPS && count > 0; i++) {
      cap /= CAP_RATIO;
      const cheap = offers.filter(({ cost }) => cost <= cap);
      if (cap > CAP_RATIO * this.budget || cheap.length === count) continue;
      count = cheap.length;
      this.run({ ...start, offers: cheap }, CAPS_A_RUN * cap);
    }
  }

  /** Takes what protects most for its cost, until it has spent more than `most` or the budget, or nothing helps. */
  run(start: State, most: number): State {
    const isExact = this.base.k === 2 && start.offers !== undefined;
    const limit = Math.min(most, this.budget);
    const allowed = most < Infinity ? CAPPED_WORK : RUN_WORK;
    this.work = 0;
    for (let state = start; ; ) {
      const size = this.work > 2 * allowed ? Math.ceil(BATCH_SHARE * state.stage.count) : 1;
      const next =
        (!isExact && this.work < allowed && this.bestStep(state)) || this.batch(state, isExact ? Infinity : size, most);
      if (next === undefined) return state;
      if (next.stage.cost > limit) return next;
      state = next;
    }
  }

  /** Goes through plans by rising cost, and builds on each that gains more than all cheaper ones: the Pareto front. */
  private front(start: State): void {
    const waiting = heapOf<{ state: State; move: Move; cost: number }>(
      (a, b) => a.cost - b.cost || b.state.gain + b.move.promise - (a.state.gain + a.move.promise),
    );
    const expand = (state: State): void => {
      for (const move of this.shortlist(state, true))
        waiting.push({ state, move, cost: state.stage.cost + move.copies * move.offer.cost });
    };
    this.work = 0;
    expand(start);
    for (let most = 0, next = waiting.pop(); next && next.cost <= this.budget; next = waiting.pop()) {
      if (this.work > FRONT_WORK) return;
      if (next.state.gain + next.move.promise <= most) continue;
      const state = this.made(next.state, next.move).at(-1) as State;
      if (state.gain <= most) continue;
      most = state.gain;
      expand(state);
    }
  }

  /** Of a move with several copies only the first is kept, since another link may finish its work better. */
  private bestStep(state: State): State | undefined {
    let [best, most]: [State | undefined, number] = [undefined, 0];
    for (const move of this.shortlist(state, false)) {
      if (most >= worthOf(move) * (1 - ROUNDING)) break;
      const states = this.made(state, move);
      const worth = worthOf({ ...move, promise: states[move.copies - 1].gain - state.gain });
      if (worth > most) [best, most] = [states[0], worth];
    }
    return best;
  }

  /** Builds up to `size` ears untried. Only for k = 2 is it known what each protects; else they are one stage. */
  private batch(state: State, size: number, most: number): State | undefined {
    const { base } = this;
    const offers = state.offers ?? farthestLinks(base, state, prospectsOf(state, base.k));
    const weights = base.k === 2 ? state.weights : state.weights.map((weight, c) => weight / (state.lacks[c] || 1));
    const [taken, links]: Link[][] = [[], []];
    let { stage } = state;
    for (const ear of first(
      size,
      earsOf({ ...state, offers, weights, hasSupply: base.hasSupply }, base.context.meter),
    )) {
      const added = ear.links.map((link, i) => ({ ...link, protects: i === ear.links.length - 1 ? ear.weight : 0 }));
      for (const link of ear.links) taken.push(link);
      if (base.k > 2) for (const link of added) links.push(link);
      else {
        stage = this.seen(staged(stage, added, Math.max(0, stage.exposed - ear.weight)));
        if (stage.cost > Math.min(most, this.budget)) return { ...state, stage };
      }
    }
    this.spend(offers.length);
    return taken.length > 0 ? this.built({ ...state, stage }, taken, links) : undefined;
  }

  /** The state after each copy. */
  private made(state: State, { offer, copies }: Move): State[] {
    const states: State[] = [];
    while (states.length < copies) states.push(this.built(states.at(-1) ?? state, [offer], [offer]));
    return states;
  }

  /** The state once these offers are built. `links` are those of them that its stage does not have yet. */
  private built(state: State, taken: Link[], links: Link[]): State {
    const { base } = this;
    const next = withLinks(state, pairsOf(taken, state.classes), base);
    this.spend(state.edges.order + state.edges.sources.length + base.edges.order + BUILD_WORK);
    const { roots } = state.tree;
    let { gain, offers, stage } = state;
    for (let c = 0; c < roots.length; c++) {
      const root = base.hasSupply ? 0 : roots[c];
      if (c !== root && next.labels[c] === next.labels[root]) gain += state.weights[c];
    }
    const quotient = { ...next, labels: state.labels.map((c) => next.labels[c]) };
    if (links.length > 0) stage = this.seen(staged(stage, links, exposureOf(base, quotient).weight));
    const gone = new Set(taken);
    if (!state.isRepeated) offers = offers?.filter((offer) => !gone.has(offer));
    return { ...state, ...quotient, ...hanging(base, quotient), stage, gain, offers };
  }

  /**
   * The moves that promise most for their cost, best first. `withSteps` adds each that promises more than all cheaper
   * ones. A link protects at most the classes on its two paths to the root, and only if those paths meet no earlier.
   */
  private shortlist(state: State, withSteps: boolean): Move[] {
    const { base } = this;
    const { classes, branches, tree } = state;
    const [best, steps]: Move[][] = [[], []];
    for (const copies of state.isRepeated ? copiesFor(state) : [1]) {
      const prospects = prospectsOf(state, copies);
      const offers = state.offers ?? farthestLinks(base, state, prospects);
      let most = 0;
      for (const offer of offers) {
        const a = classes[offer.source];
        const b = classes[offer.target];
        const isJoined = base.hasSupply ? tree.roots[a] === 0 || tree.roots[b] === 0 : tree.roots[a] === tree.roots[b];
        const promise = prospects[a] + prospects[b];
        if (!isJoined || branches[a] === branches[b] || promise === 0) continue;
        const move = { offer, copies, promise };
        if (withSteps && promise > most) steps.push(move);
        most = Math.max(most, promise);
        if (best.length === TRIALS && worthOf(move) <= worthOf(best[TRIALS - 1])) continue;
        best.splice(best.findLastIndex((other) => worthOf(other) >= worthOf(move)) + 1, 0, move);
        best.length = Math.min(best.length, TRIALS);
      }
      this.spend(offers.length / OFFERS_A_UNIT + steps.length);
    }
    return [...new Set([...best, ...steps])];
  }

  private seen(stage: Stage): Stage {
    const { best } = this;
    const lead = best.exposed - stage.exposed;
    const isBetter = Math.abs(lead) > ROUNDING * best.exposed ? lead > 0 : stage.cost < best.cost;
    if (isBetter && stage.cost <= this.budget) this.best = stage;
    return stage;
  }

  private spend(work: number): void {
    this.work += work;
    this.base.context.meter.tick(work);
  }
}

function worthOf({ offer, copies, promise }: Move): number {
  return promise > 0 ? promise / (copies * offer.cost) : 0;
}

function linksOf(last: Stage): Link[] {
  const stages: Link[][] = [];
  for (let stage: Stage | undefined = last; stage; stage = stage.previous) stages.push(stage.links);
  return stages.reverse().flat();
}

/** The stage after these links. What they protect goes to each as far as it `protects` already, and the rest to the last. */
function staged(previous: Stage, added: Link[], exposed: number): Stage {
  let left = Math.max(0, previous.exposed - exposed);
  const links = added.map((link, i) => {
    const protects = i === added.length - 1 ? left : Math.min(left, link.protects ?? 0);
    left -= protects;
    return { ...link, protects };
  });
  const cost = links.reduce((sum, link) => sum + link.cost, previous.cost);
  return { previous, links, cost, count: previous.count + links.length, exposed: Math.min(previous.exposed, exposed) };
}

/** How the classes hang from their roots. A tree without supply is one branch, and lacks all `k` paths. */
function hanging(base: Base, { tree, labels }: Quotient): Pick<State, 'weights' | 'classes' | 'branches' | 'lacks'> {
  const { preorder, parents, values, roots } = tree;
  const [branches, lacks] = [int32s(parents.length), float64s(parents.length)];
  for (const c of preorder) {
    const parent = parents[c];
    const isApart = base.hasSupply && roots[c] > 0;
    branches[c] = isApart ? roots[c] : parent < 0 || parents[parent] < 0 ? c : branches[parent];
    lacks[c] = isApart ? base.k : parent < 0 ? 0 : Math.max(lacks[parent], base.k - values[c]);
  }
  const { weights } = summed(base, { labels, count: parents.length });
  return { weights, classes: base.labels.map((c) => labels[c]), branches, lacks };
}

/** One, and the least two greater numbers of paths that some class lacks. */
function copiesFor({ lacks }: State): number[] {
  return [1, ...[...new Set(lacks)].filter((lack) => lack > 1).sort((a, b) => a - b)].slice(0, 3);
}

/** By class: the weight on its path to the root that lacks no more than these copies of a link. */
function prospectsOf({ tree, weights, lacks }: State, copies: number): Float64Array {
  const prospects = float64s(weights.length);
  for (const c of tree.preorder) {
    if (tree.parents[c] >= 0) prospects[c] = prospects[tree.parents[c]];
    if (lacks[c] > 0 && lacks[c] <= copies) prospects[c] += weights[c];
  }
  return prospects;
}

/**
 * Where all links cost the same: those among each root and its most promising classes, a few from each branch; and
 * one for the best class of each further branch.
 */
function farthestLinks(
  { leaders, hasSupply }: Base,
  { tree, labels, branches }: State,
  prospects: Float64Array,
): Link[] {
  // By class: the node at which links end. By root: the classes so far, and one of a further branch that has no link yet.
  const ends = int32s(branches.length);
  for (let c = labels.length - 1; c >= 0; c--) ends[labels[c]] = leaders[c];
  const chosen = new Map<number, number[]>();
  const [single, taken] = [int32s(branches.length).fill(-1), int32s(branches.length)];
  const links: Link[] = [];
  const link = (a: number, b: number): unknown => links.push({ source: ends[a], target: ends[b], cost: 1 });
  for (const c of range(branches.length).sort((a, b) => prospects[b] - prospects[a] || a - b)) {
    const root = hasSupply ? 0 : tree.roots[c];
    const others = chosen.get(root) ?? [];
    if (c === root || taken[branches[c]]++ >= (others.length < TRIALS ? TRIALS / 4 : 1)) continue;
    if (others.length < TRIALS) {
      for (const other of [...others, root]) link(other, c);
      chosen.set(root, [...others, c]);
    } else if (single[root] < 0 && tree.roots[c] === root) single[root] = c;
    else if (tree.roots[c] !== root) link(root, c);
    else {
      link(single[root], c);
      single[root] = -1;
    }
  }
  return links;
}
