import { SpanningTrees } from '../engines/partitioning/connected.js';
import type { Terms } from '../engines/partitioning/division.js';
import { evenParts } from '../engines/partitioning/even-parts.js';
import { type Level, levelWithin, sumOf, withoutUncuttableEdges, zonesBelow } from '../engines/partitioning/level.js';
import { connectedComponents } from '../graph/groups.js';
import { checkNetwork, type Network } from '../graph/network.js';
import { type Parts, partsFrom } from '../graph/parts.js';
import { reweighed } from '../graph/reweigh.js';
import { arcCount } from '../graph/rows.js';
import { checkedStakes, type StakeOptions } from '../graph/stakes.js';
import { Partition, wholeGraph } from '../graph/subgraphs.js';
import { heapOf } from '../queues/heap.js';
import { type Context, contextOf } from '../support/context.js';
import { asOption, option, type Phrase, phrase, setting, spelled } from '../support/declarations.js';
import { checkCount, checkNumber, PREFIX, show } from '../support/guards.js';
import { float64s, int32s } from '../support/memory.js';
import { checkUndirected, type JobOptions } from '../support/options.js';
import { Random } from '../support/random.js';
import { counted, grouped, rounded } from '../support/text.js';

/** The search may do this much work for each arc and node. A small graph gets more, up to a bound (`power`). */
const WORK = 60;
const SMALL_WORK = 4000;
const MOST_SMALL_WORK = 2e7;
/** So many ways to share connected parts among the components are tried. */
const ALLOTMENTS = 4;
/** The relative error that sums of fractions are allowed. */
const ROUNDING = 1e-12;
/** Edge weights whose sum is beyond this are scaled down, so that no sum in the search overflows. */
const HUGE = 1e200;

export interface PartitionOptions extends JobOptions, Pick<StakeOptions, 'nodeWeights'> {
  /** By what share a part may be heavier than an even one; 0.03 by default. */
  imbalance?: number | undefined;
  /** Whether each part must be connected. */
  connected?: boolean | undefined;
  /** Another whole number gives another search; 0 by default. */
  seed?: number | undefined;
}

/** Parts that cannot be had. The command words it with its own flags. */
export class NoPartsError extends RangeError {
  constructor(
    readonly statement: Phrase,
    readonly advice: Phrase,
  ) {
    super(`${PREFIX}${spelled(phrase`${statement}; ${advice}`, asOption)}.`);
  }
}

/**
 * Divides the nodes into `k` parts of about even weight, with little weight on the edges between them. No part is empty,
 * or heavier than `1 + imbalance` times the even share, which is rounded up if the weights are whole. The parts are in
 * the order of their first nodes. This is a heuristic, which gives the same result for the same `seed`, and takes as
 * long as some hundreds of passes over the edges. It cuts an infinite edge only if it finds no parts otherwise.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, or a node weight is no number.
 * @throws {RangeError} If an option is out of range, or no such parts are found. The message says what to change.
 * @example
 * const { value, parts, edges } = partition(network, 4, { connected: true });
 */
export function partition(network: Network, k: number, options: PartitionOptions = {}): Parts {
  checkNetwork(network);
  checkUndirected('partition', options);
  const { order } = network;
  const { connected: isConnected = false, seed = 0 } = options;
  if (typeof isConnected !== 'boolean') {
    throw new TypeError(`${PREFIX}connected must be true or false, but is ${show(isConnected)}.`);
  }
  checkCount('seed', seed);
  const { weights } = checkedStakes(network, { nodeWeights: options.nodeWeights });
  const terms = { count: k, most: partLimit(weights, k, options.imbalance), isConnected };
  const { finite, heaviest } = withFiniteSums(network);
  const context = contextOf(finite, options, 2 * order);
  const level = { rows: finite.rows, weights, sizes: float64s(order).fill(1), supply: -1 };
  const welded = heaviest < Infinity ? withoutUncuttableEdges(level, heaviest, context.arena) : undefined;
  const whole = welded && divided(welded, terms, seed, context);
  const found =
    welded && whole instanceof Int32Array ? zonesBelow(welded, whole) : divided(level, terms, seed, context);
  if (found instanceof NoPartsError) throw found;
  context.meter.finish();
  const result = partsFrom(network, { labels: found, count: k });
  result.parts.sort((a, b) => a[0] - b[0]);
  return result;
}

/** The most that one of `k` parts may weigh. It throws if that plainly cannot be met, and calls a node by `nameOf`. */
export function partLimit(
  weights: Float64Array,
  k: number,
  imbalance = 0.03,
  nameOf: (node: number) => string = String,
): number {
  checkCount('k', k, 1);
  checkNumber('imbalance', imbalance);
  if (k > weights.length) {
    const statement = `${counted(weights.length, 'node')} cannot make ${counted(k, 'part')}`;
    throw new NoPartsError(statement, phrase`${option('k')} can be at most the number of nodes`);
  }
  const total = sumOf(weights);
  if (total === Infinity) throw new RangeError(`${PREFIX}the node weights are too large to add up; scale them down.`);
  const share = total / k;
  const factor = Math.min(1 + imbalance, k);
  // Rounding up lets whole weights fit. The second bound keeps it from giving more than one unit.
  const most = weights.every(Number.isInteger)
    ? Math.min(Math.floor(factor * Math.ceil(share) * (1 + ROUNDING)), Math.ceil(factor * share * (1 - ROUNDING)))
    : factor * share * (1 + ROUNDING);
  const heaviest = weights.reduce((best, weight, v) => (weight > weights[best] ? v : best), 0);
  if (weights[heaviest] <= most) return most;
  const enough = Math.ceil(100 * (weights[heaviest] / share - 1)) / 100;
  throw new NoPartsError(
    `the node ${nameOf(heaviest)} weighs ${rounded(weights[heaviest])}, but each of ${grouped(k)} parts may weigh only ${rounded(most)}`,
    phrase`lower ${option('k')}, or allow ${setting('imbalance', enough)} or more`,
  );
}

/** The network with an infinite edge as heavy as all finite ones twice over. If it has such, `heaviest` is below them alone. */
function withFiniteSums(network: Network): { finite: Network; heaviest: number } {
  const { weights } = network.edges;
  if (sumOf(weights) < HUGE) return { finite: network, heaviest: Infinity };
  const given = Float64Array.from(weights);
  const unit = given.reduce((most, weight) => (weight < Infinity ? Math.max(most, weight) : most), Number.MIN_VALUE);
  const heaviest = given.reduce((sum, weight) => (weight < Infinity ? sum + weight / unit : sum), 1);
  const finite = reweighed(
    network,
    given.map((weight) => (weight < Infinity ? weight / unit : 2 * heaviest)),
  );
  return { finite, heaviest: given.includes(Infinity) ? heaviest : Infinity };
}

/** By node: its part. */
function divided(level: Level, terms: Terms, seed: number, context: Context): Int32Array | NoPartsError {
  const { count, most, isConnected } = terms;
  const size = sizeOf(level);
  const allowed = Math.max(WORK * size, Math.min(SMALL_WORK * size, MOST_SMALL_WORK));
  const none = new NoPartsError(
    `no ${grouped(count)} ${isConnected ? 'connected ' : ''}parts were found that each weigh at most ${rounded(most)}`,
    phrase`raise ${option('imbalance')}${isConnected ? phrase`, change ${option('k')}, or do without ${option('connected')}` : phrase` or change ${option('k')}`}`,
  );
  if (level.rows.order < count || level.weights.some((weight) => weight > most)) return none;
  const search = (piece: Level, parts: number): Int32Array | undefined =>
    evenParts(piece, { ...terms, count: parts }, (allowed * sizeOf(piece)) / size, seed, context);
  const components = isConnected ? componentsOf(level) : [];
  context.meter.stage(level.rows.order);
  if (components.length < 2) return search(level, count) ?? none;
  const needs = needsOf(components, most, context);
  const shortage = shortageOf(needs, terms);
  if (shortage) return shortage;
  // A component that cannot do with its parts is given another, at the expense of the others.
  for (let tries = 0; tries < ALLOTMENTS && !shortageOf(needs, terms); tries++) {
    const counts = allotted(needs, count);
    const labels = int32s(level.rows.order);
    let first = 0;
    const failed = components.findIndex((component, i) => {
      const parts = search(component, counts[i]);
      for (const [v, part] of parts?.entries() ?? []) labels[component.nodes[v]] = first + part;
      first += counts[i];
      return parts === undefined;
    });
    if (failed < 0) return labels;
    needs[failed].least = counts[failed] + 1;
  }
  return none;
}

function sizeOf({ rows }: Level): number {
  return arcCount(rows) + 2 * rows.order;
}

function componentsOf(level: Level): (Level & { nodes: Int32Array })[] {
  const components = new Partition(wholeGraph(level.rows), connectedComponents(level.rows));
  return Array.from({ length: components.count }, (_, i) => levelWithin(level, components, i));
}

/** How many connected parts a component needs at least, and how many are known to be enough. */
interface Need {
  least: number;
  readonly enough: number;
  readonly weight: number;
  readonly order: number;
}

function needsOf(components: Level[], most: number, context: Context): Need[] {
  return components.map((component) => {
    const { order } = component.rows;
    const weight = sumOf(component.weights);
    const enough = weight <= most ? 1 : new SpanningTrees(component, new Random(0), context).fewestParts(most).count;
    const isTree = arcCount(component.rows) < 2 * order;
    return { least: isTree ? enough : Math.min(enough, Math.ceil(weight / most) || 1), enough, weight, order };
  });
}

function shortageOf(needs: Need[], { count, most }: Terms): NoPartsError | undefined {
  const needed = needs.reduce((sum, { least }) => sum + least, 0);
  if (needed <= count) return undefined;
  const isHopeless = needs.length > count;
  const need = isHopeless
    ? ''
    : `, which need at least ${grouped(needed)} parts that each weigh at most ${rounded(most)}`;
  return new NoPartsError(
    `${counted(count, 'connected part')} cannot cover the network's ${grouped(needs.length)} components${need}`,
    phrase`raise ${option(isHopeless ? 'k' : 'imbalance')}, keep only the largest component, or do without ${option('connected')}`,
  );
}

/** How many parts each component gets. The spare ones go first where they may be needed, and then where parts are heaviest. */
function allotted(needs: Need[], count: number): number[] {
  const counts = needs.map(({ least }) => least);
  const isShort = (i: number): number => +(counts[i] < needs[i].enough);
  const load = (i: number): number => needs[i].weight / counts[i];
  const waiting = heapOf<number>((a, b) => isShort(b) - isShort(a) || load(b) - load(a));
  for (const i of needs.keys()) waiting.push(i);
  for (let left = counts.reduce((rest, each) => rest - each, count); left > 0; ) {
    const i = waiting.pop() as number;
    if (counts[i] === needs[i].order) continue;
    counts[i]++;
    left--;
    waiting.push(i);
  }
  return counts;
}
