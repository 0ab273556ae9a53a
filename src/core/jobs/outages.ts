import { Joined } from '../engines/outages/joined.js';
import {
  afford,
  type Kind,
  type Model,
  type PairLimits,
  STEPS_A_SECOND,
  WorstPairs,
} from '../engines/outages/model.js';
import { Reached } from '../engines/outages/reached.js';
import { Supplied } from '../engines/outages/supplied.js';
import { worstFirst } from '../engines/outages/worst-first.js';
import type { Weights } from '../graph/edges.js';
import { checkNetwork, type Network } from '../graph/network.js';
import { checkedCosts, type NodeCutOptions } from '../graph/node-cut.js';
import { checkedSupply, type Supply, type SupplyOptions } from '../graph/stakes.js';
import { type Context, contextOf } from '../support/context.js';
import { checkChoice, checkCount, checkEntries, PREFIX, show } from '../support/guards.js';
import { float64s, uint8s } from '../support/memory.js';
import type { Meter } from '../support/progress.js';

/** The name of one group, or of several. As with node keys, `7` and `'7'` are the same. */
export type GroupNames = string | number | readonly (string | number)[] | null | undefined;

export interface OutageOptions extends NodeCutOptions, SupplyOptions {
  /** What fails; `'both'` by default. An edge of infinite weight never does, nor a node of infinite cost. */
  fail?: Kind | 'both' | undefined;
  /** 1, the default, for single failures. 2 for two edges, or two nodes, that lose more than the sum of each alone. */
  depth?: 1 | 2 | undefined;
  /** How many to return: by default all at depth 1, and 100 at depth 2. */
  top?: number | undefined;
  /** By edge: its groups, such as a duct or a corridor. Each group is a further outage, of all its edges. */
  edgeGroups?: ArrayLike<GroupNames> | null | undefined;
  /** By edge: 1 if its infinite weight only says that it has no limit, so that it can fail. `readNetwork` gives this. */
  unlimited?: ArrayLike<number> | null | undefined;
}

export interface Outage<Key = number> {
  nodes: Key[];
  edges: Key[];
  /** The name of the group that these edges are. */
  group?: string;
  /** What is served before the failure, less what is served after it. */
  lost: number;
}

export interface Outages<Key = number> {
  /** The weight of all nodes. */
  total: number;
  /** How much of it the intact network serves. */
  served: number;
  /** Those that lose something, worst first. */
  outages: Outage<Key>[];
}

export const TOP_PAIRS = 100;
const AN_HOUR = 3600 * STEPS_A_SECOND;

/**
 * Every failure of one edge or node, or the worst pairs, by the node weight that is no longer served. That is the
 * heaviest remaining part of each component, or with `sources`, what a remaining source still reaches, or with
 * `nodeSupplies`, the greatest flow from those to the node weights. Every figure is exact.
 * Without capacities, singles take O(n + m), and pairs O(m log n), or under direction up to a search for each node.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, or an amount is no number.
 * @throws {RangeError} If an option or an amount is out of range. With the `code` `'too-many-pairs'`, if the search
 * for pairs would take hours or list millions.
 * @example
 * const [worst] = outages(network, { sources: 0, nodeWeights: people }).outages;
 * console.log(worst.nodes, worst.edges, worst.lost);
 */
export function outages(network: Network, options: OutageOptions = {}): Outages {
  const table = outageTable(network, options);
  const list = new Array<Outage>(table.ranked.length);
  for (let rank = 0; rank < list.length; rank++) list[rank] = outageAt(table, rank);
  return { total: table.total, served: table.served, outages: list };
}

/** The same in columns, since a network has as many single outages as it has nodes. */
export interface OutageTable extends Omit<Outages, 'outages'> {
  /** By edge and by node: what it loses alone, or `NaN` if it cannot fail. Empty for a kind that was not asked for. */
  singles: Record<Kind, Float64Array>;
  depth: 1 | 2;
  /** The pairs and the groups. */
  sets: Outage[];
  /** The outages, worst first, as positions among the single edges, the single nodes and the sets, in that order. */
  ranked: Int32Array;
  /** How many lose something. Of pairs there may be more, unless `isComplete`. */
  count: number;
  isComplete: boolean;
}

export function outageTable(network: Network, options: OutageOptions): OutageTable {
  const search = new OutageSearch(network, options);
  const table = search.table(options);
  search.meter.finish();
  return table;
}

/** What to list, of one network under one model. */
type Listing = Pick<OutageOptions, 'fail' | 'depth' | 'top'>;

/** The units of progress in one stage, and the stages that a search for pairs counts for. */
const STAGE = 1000;
const PAIR_STAGES = 9;

/** One model of a network, from which several tables can be made. Its progress counts to what `options` would list. */
export class OutageSearch {
  readonly total: number;
  readonly served: number;
  readonly meter: Meter;
  private readonly model: Model;
  /** By edge and by node: `Infinity` if it cannot fail. */
  private readonly prices: Record<Kind, Weights>;
  private readonly groups: Map<string, number[]>;
  private readonly known: Partial<Record<Kind, Float64Array>> = {};

  constructor(network: Network, options: OutageOptions) {
    checkNetwork(network);
    const { kinds, depth } = checkedListing(options);
    const supply = checkedSupply(network, options);
    this.prices = { edges: failureWeights(network, options.unlimited), nodes: checkedCosts(network.order, options) };
    this.groups = groupsOf(this.prices.edges, options.edgeGroups);
    const stages = kinds.length * (depth === 1 ? 1 : 1 + PAIR_STAGES) + Math.sign(this.groups.size);
    const context = contextOf(network, options, stages * STAGE);
    this.meter = context.meter;
    this.model = modelOf(network, supply, context);
    this.total = this.model.total;
    this.served = this.model.served;
  }

  /** By edge or node: what it loses alone, or `NaN` if it cannot fail. */
  singles(kind: Kind): Float64Array {
    if (this.known[kind]) return this.known[kind];
    this.meter.stage(STAGE);
    this.known[kind] = singlesOf(this.model, kind, this.prices[kind]);
    return this.known[kind];
  }

  /** `steps` is what the search for pairs of one kind may take. */
  table(listing: Listing, steps = AN_HOUR): OutageTable {
    const { kinds, depth, top } = checkedListing(listing);
    const singles = { edges: float64s(0), nodes: float64s(0) };
    for (const kind of depth === 2 ? kinds : [])
      if (!this.known[kind]) afford(kind, this.model.leastSteps?.(kind, failingOf(this.prices[kind])) ?? 0, steps);
    for (const kind of kinds) singles[kind] = this.singles(kind);
    let pairs: Outage[] = [];
    // One more than is asked for tells whether there are more.
    for (const kind of depth === 2 ? kinds : []) {
      pairs = pairs.concat(this.pairs(kind, { top: top + 1, floor: pairs[top]?.lost ?? 0, steps }));
    }
    const sets = pairs.concat(this.groupOutages());
    const columns = [singles.edges, singles.nodes, Float64Array.from(sets, ({ lost }) => lost)];
    const all = worstFirst(columns, depth === 1 ? 0 : 2);
    const [{ total, served }, ranked] = [this, all.length > top ? all.slice(0, top) : all];
    return { total, served, singles, depth, sets, ranked, count: all.length, isComplete: pairs.length <= top };
  }

  private pairs(kind: Kind, limits: Omit<PairLimits, 'noise'>): Outage[] {
    const worst = new WorstPairs(kind, this.singles(kind), { ...limits, noise: this.model.noise ?? 0 });
    this.meter.stage(PAIR_STAGES * STAGE);
    this.model.pairs(worst);
    return worst.list().map(({ first, second, lost }) => ({ nodes: [], edges: [], [kind]: [first, second], lost }));
  }

  private groupOutages(): Outage[] {
    if (this.groups.size === 0) return [];
    this.meter.stage(STAGE);
    const losses = this.model.groups([...this.groups.values()]);
    return Array.from(this.groups, ([group, edges], i) => ({ nodes: [], edges, group, lost: losses[i] }));
  }
}

function checkedListing({ fail = 'both', depth = 1, top = depth === 1 ? Infinity : TOP_PAIRS }: Listing) {
  checkChoice('fail', fail, ['edges', 'nodes', 'both']);
  if (depth !== 1 && depth !== 2) throw new RangeError(`${PREFIX}depth must be 1 or 2, but is ${show(depth)}.`);
  checkCount('top', top);
  // Pairs of nodes mostly lose more, and so spare the search for pairs of edges some work.
  const kinds: Kind[] = fail === 'both' ? ['nodes', 'edges'] : [fail];
  return { kinds, depth, top };
}

/** The weights, with 1 for an infinite one that can fail. */
export function failureWeights({ edges: { weights } }: Network, unlimited: OutageOptions['unlimited']): Weights {
  return unlimited ? weights.map((weight, e) => (unlimited[e] ? 1 : weight)) : weights;
}

export function* outagesIn(table: OutageTable): Iterable<Outage> {
  for (let rank = 0; rank < table.ranked.length; rank++) yield outageAt(table, rank);
}

export function outageAt({ singles, sets, ranked }: OutageTable, rank: number): Outage {
  const edge = ranked[rank];
  const node = edge - singles.edges.length;
  if (node < 0) return { nodes: [], edges: [edge], lost: singles.edges[edge] };
  if (node < singles.nodes.length) return { nodes: [node], edges: [], lost: singles.nodes[node] };
  return sets[node - singles.nodes.length];
}

function modelOf(network: Network, supply: Supply, context: Context): Model {
  const { supplies, isDirected } = supply;
  if (supplies) return new Supplied(network, { ...supply, supplies }, context);
  return isDirected ? new Reached(network, supply, context.meter) : new Joined(network, supply, context.meter);
}

/** By item: 1 if it can fail. */
function failingOf(prices: Weights): Uint8Array {
  const canFail = uint8s(prices.length).fill(1);
  if (prices instanceof Uint8Array) return canFail;
  for (let item = 0; item < prices.length; item++) if (prices[item] === Infinity) canFail[item] = 0;
  return canFail;
}

function singlesOf(model: Model, kind: Kind, prices: Weights): Float64Array {
  const canFail = failingOf(prices);
  const lost = model.singles(kind, canFail);
  for (let item = canFail.indexOf(0); item >= 0; item = canFail.indexOf(0, item + 1)) lost[item] = Number.NaN;
  return lost;
}

/** By name: the group's edges that can fail, ascending. */
function groupsOf(prices: Weights, given: OutageOptions['edgeGroups']): Map<string, number[]> {
  const size = prices.length;
  const groups = new Map<string, number[]>();
  if (given == null) return groups;
  if (typeof given !== 'object' || !Number.isInteger(given.length)) {
    throw new TypeError(`${PREFIX}edgeGroups must be an array, but is ${show(given)}.`);
  }
  checkEntries('edgeGroups', given, size, 'edges');
  for (let e = 0; e < size; e++) {
    for (const name of checkedNames(given[e], () => String(e))) {
      if (prices[e] === Infinity) continue;
      const group = groups.get(name);
      if (!group) groups.set(name, [e]);
      else if (group.at(-1) !== e) group.push(e);
    }
  }
  return groups;
}

/** The names of an edge's groups, of which an empty one is none. `edge` gives how the caller knows the edge. */
export function checkedNames(given: unknown, edge: () => string): string[] {
  const names: string[] = [];
  for (const name of Array.isArray(given) ? given : [given]) {
    if (name == null || name === '') continue;
    if (typeof name === 'string' || Number.isFinite(name)) names.push(String(name));
    else {
      const rule = 'a group is named by a string or a number, and several by an array of those';
      throw new TypeError(`${PREFIX}edge ${edge()} has the group ${show(name)}; ${rule}.`);
    }
  }
  return names;
}
