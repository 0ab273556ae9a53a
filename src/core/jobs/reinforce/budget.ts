import { float64s, int32s, range } from '../../support/memory.js';
import type { Distances } from './distances.js';
import { type Base, type Quotient, withLinks } from './quotient.js';
import type { Link } from './types.js';

/** From k = 3 on, a link may protect less than the cut tree promises. So many are tried at each step (`scigrid-de`). */
const TRIALS = 16;

/** A plan's quotient, and how its classes hang from their roots. */
interface State {
  readonly quotient: Quotient;
  /** By class of the base: its class now. */
  readonly classes: Int32Array;
  /** By class: its node weight, the child of the root that it is below, and how many paths to the root it lacks. */
  readonly weights: Float64Array;
  readonly branches: Int32Array;
  readonly lacks: Float64Array;
}

/** Copies of one link, with what each protects, and the state after them. */
interface Step {
  readonly offer: Link;
  readonly links: Link[];
  readonly next: State;
}

export interface Purse {
  budget: number;
  /** Whether only the first class, the supply, protects. */
  hasSupply: boolean;
  candidates?: Link[];
  distances?: Distances;
}

/**
 * The links that protect most node weight within a budget, by a greedy heuristic. A node is *protected* once `k`
 * disjoint paths join it to the root of its tree: the supply, or else the heaviest class of its component.
 */
export function protectiveLinks(base: Base, purse: Purse): Link[] {
  const start = stateOf(base, range(base.edges.order), base.weights, base.k);
  const offers = purse.distances ? shortLinks(base, start, purse.distances) : purse.candidates;
  // Most for its cost is the better rule, unless one costly link is worth more than all the cheap ones.
  const plans = (offers ? [true, false] : [false]).map((isByRatio) =>
    greedy(base, start, { ...purse, candidates: offers }, isByRatio),
  );
  return plans.reduce((best, plan) => (protectedBy(plan) > protectedBy(best) ? plan : best));
}

function protectedBy(links: Link[]): number {
  return links.reduce((sum, { protects = 0 }) => sum + protects, 0);
}

/** Takes the best single link while one helps. Then, where links may be doubled, it takes the fewest copies that do. */
function greedy(base: Base, start: State, purse: Purse, isByRatio: boolean): Link[] {
  const isEachOnce = purse.candidates !== undefined && !purse.distances;
  const left = { ...purse, budget: purse.budget + base.context.tolerance.rounding(purse.budget) };
  const links: Link[] = [];
  for (let state = start, copies = 1; copies < base.k; ) {
    const step = bestStep(base, state, left, copies, isByRatio);
    if (step) {
      for (const link of step.links) links.push(link);
      if (isEachOnce) left.candidates = left.candidates?.filter((offer) => offer !== step.offer);
      left.budget -= copies * step.offer.cost;
      [state, copies] = [step.next, 1];
    } else if (isEachOnce) break;
    else copies = state.lacks.reduce((least, lack) => (lack > copies ? Math.min(least, lack) : least), Infinity);
  }
  return links;
}

function bestStep(base: Base, state: State, purse: Purse, copies: number, isByRatio: boolean): Step | undefined {
  const { tolerance, meter } = base.context;
  const { classes, branches, quotient } = state;
  const { roots } = quotient.tree;
  const worthOf = (gain: number, { cost }: Link): number => (isByRatio && gain > 0 ? gain / cost : gain);
  const prospects = prospectsOf(state, copies);
  const offers = purse.candidates ?? farthestLinks(base, state, prospects);
  const shortlist: { offer: Link; promise: number }[] = [];
  for (const offer of offers) {
    const a = classes[base.labels[offer.source]];
    const b = classes[base.labels[offer.target]];
    // A link protects at most the classes on its two paths to the root, and only if those paths meet no earlier.
    if (roots[a] !== roots[b] || branches[a] === branches[b] || (purse.hasSupply && roots[a] > 0)) continue;
    const promise = worthOf(prospects[a] + prospects[b], offer);
    if (copies * offer.cost > purse.budget || promise <= (shortlist[TRIALS - 1]?.promise ?? 0)) continue;
    shortlist.splice(shortlist.findLastIndex((other) => other.promise >= promise) + 1, 0, { offer, promise });
    shortlist.length = Math.min(shortlist.length, TRIALS);
  }
  meter.tick(offers.length);
  let best: Step | undefined;
  let most = 0;
  for (const { offer, promise } of shortlist) {
    if (best && most >= promise - tolerance.rounding(Math.min(promise, Number.MAX_VALUE))) break;
    const links: Link[] = [];
    let next = state;
    while (links.length < copies) {
      const after = built(base, next, offer);
      links.push({ ...offer, protects: after.protects });
      next = after.next;
    }
    const worth = worthOf(protectedBy(links), offer);
    if (worth > most) [best, most] = [{ offer, links, next }, worth];
  }
  return best;
}

/** By class: the weight on its path to the root that lacks no more than these copies of a link. */
function prospectsOf({ quotient: { tree }, weights, lacks }: State, copies: number): Float64Array {
  const prospects = float64s(weights.length);
  for (const c of tree.preorder) {
    if (tree.parents[c] >= 0) prospects[c] = prospects[tree.parents[c]] + (lacks[c] <= copies ? weights[c] : 0);
  }
  return prospects;
}

function built(base: Base, { quotient, classes, weights }: State, link: Link): { protects: number; next: State } {
  const ends = [link.source, link.target].map((node) => classes[base.labels[node]]);
  const next = withLinks(quotient, ends, base);
  const root = quotient.tree.roots[ends[0]];
  const sums = float64s(next.edges.order);
  let protects = 0;
  for (let c = 0; c < weights.length; c++) {
    sums[next.labels[c]] += weights[c];
    if (c !== root && next.labels[c] === next.labels[root]) protects += weights[c];
  }
  const merged = classes.map((c) => next.labels[c]);
  return { protects, next: stateOf(next, merged, sums, base.k) };
}

function stateOf(quotient: Quotient, classes: Int32Array, weights: Float64Array, k: number): State {
  const { preorder, parents, values } = quotient.tree;
  const [branches, lacks] = [int32s(weights.length), float64s(weights.length)];
  for (const c of preorder) {
    const parent = parents[c];
    branches[c] = parent < 0 || parents[parent] < 0 ? c : branches[parent];
    if (parent >= 0) lacks[c] = Math.max(lacks[parent], k - values[c]);
  }
  return { quotient, classes, weights, branches, lacks };
}

/** Where all links cost the same: those among the most promising classes of each tree, a few from each branch. */
function farthestLinks({ leaders }: Base, { quotient, classes, branches }: State, prospects: Float64Array): Link[] {
  // By class: its best class of the base. By tree: the ends so far.
  const firsts = int32s(branches.length);
  for (let c = classes.length - 1; c >= 0; c--) firsts[classes[c]] = c;
  const chosen = new Map<number, number[]>();
  const taken = int32s(branches.length);
  const links: Link[] = [];
  for (const c of range(branches.length).sort((a, b) => prospects[b] - prospects[a] || a - b)) {
    const root = quotient.tree.roots[c];
    const ends = chosen.get(root) ?? [];
    if (ends.length === TRIALS || taken[branches[c]]++ >= TRIALS / 4) continue;
    for (const source of ends) links.push({ source, target: leaders[firsts[c]], cost: 1 });
    chosen.set(root, [...ends, leaders[firsts[c]]]);
  }
  return links;
}

/** The short links out of each class, and those out of each branch, which protect at once. */
function shortLinks({ labels }: Base, { branches }: State, distances: Distances): Link[] {
  const links = [...distances.between(labels)];
  for (let v = 0; v < labels.length; v++) {
    if (labels[v] > 0)
      links.push(...distances.nearest(v, 2, Infinity, (u) => branches[labels[u]] !== branches[labels[v]]));
  }
  return links;
}
