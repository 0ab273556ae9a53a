// Dahlhaus and others, "The complexity of multiterminal cuts" (1994).
import { Expansions, weightAcross } from '../engines/multiway/expansion.js';
import { Cutter, isolatingSides } from '../engines/multiway/isolating.js';
import { contract } from '../graph/contract.js';
import { type Nodes, nodeList } from '../graph/ends.js';
import type { Groups } from '../graph/groups.js';
import { checkNetwork, type Network } from '../graph/network.js';
import { type Parts, partsFrom } from '../graph/parts.js';
import { arcCount, type Rows } from '../graph/rows.js';
import { UnionFind } from '../graph/union-find.js';
import { type Context, contextOf } from '../support/context.js';
import { PREFIX, show } from '../support/guards.js';
import { int32s, range, uint8s } from '../support/memory.js';
import { checkUndirected, type JobOptions } from '../support/options.js';

/** Improving may take this many times the work of the isolating cuts, and so much beyond that (`road`, `power`). */
const WORK = 2;
const LEAST_WORK = 1 << 21;
/** The meter counts so far for the isolating cuts, and as far again for the rest. */
const STAGE = 500;

export interface MultiwayCut extends Parts {
  /** No cut that parts the groups weighs less. It is at least half of `value`, and equal to it if that is proved the least. */
  lowerBound: number;
}

/**
 * Puts each group of nodes in a part of its own, in their order, with little weight on the edges between the parts.
 * Two groups are solved exactly. For more this is a heuristic, whose cut weighs less than twice the `lowerBound`. A
 * component without a group goes to the first part. It takes about as long as a few flows for each group.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, or `groups` is no array.
 * @throws {RangeError} If there are fewer than two groups, one is empty, or a node is unknown or in two of them.
 * @example
 * const { value, lowerBound, parts } = multiwayCut(network, [0, [4, 5], 9]);
 */
export function multiwayCut(network: Network, groups: readonly Nodes[], options: JobOptions = {}): MultiwayCut {
  checkNetwork(network);
  checkUndirected('multiwayCut', options);
  const lists = checkedGroups(groups, (group) => nodeList(network, group as Nodes), String);
  const context = contextOf(network, options, 2 * STAGE);
  const { labels, lowerBound } = divide(network.rows, lists, context);
  const parts = partsFrom(network, { labels: withoutScraps(network.rows, lists, labels), count: lists.length });
  context.meter.finish();
  const slack = network.exact || lowerBound === Infinity ? 0 : context.tolerance.rounding(lowerBound);
  return { ...parts, lowerBound: lowerBound + slack >= parts.value ? parts.value : lowerBound - slack };
}

/** The groups as lists of numbers. `nameOf` is how the caller knows a node. */
export function checkedGroups(
  groups: unknown,
  numbersIn: (group: unknown) => number[],
  nameOf: (node: number) => string,
): number[][] {
  if (!Array.isArray(groups)) {
    throw new TypeError(`${PREFIX}groups must be an array of nodes or of lists of nodes, but is ${show(groups)}.`);
  }
  if (groups.length < 2) {
    throw new RangeError(`${PREFIX}there is nothing to part with fewer than two groups; give one for each part.`);
  }
  const owners = new Map<number, number>();
  return Array.from(groups, (group, index) => {
    const nodes = numbersIn(group);
    if (nodes.length === 0)
      throw new RangeError(`${PREFIX}groups[${index}] is empty; give it a node, or leave it out.`);
    for (const node of nodes) {
      const owner = owners.get(node) ?? index;
      owners.set(node, owner);
      if (owner === index) continue;
      const both = `groups[${owner}] and groups[${index}]`;
      throw new RangeError(
        `${PREFIX}the node ${nameOf(node)} is in both ${both}; take it out of one, or join the two.`,
      );
    }
    return nodes;
  });
}

/**
 * By node: its part. Each edge of a multiway cut is on the boundary of two parts, and no boundary is lighter than its
 * group's isolating cut, which gives the bound. Some best division has each of those sides whole, so they are contracted.
 */
function divide(rows: Rows, groups: number[][], context: Context): { labels: Int32Array; lowerBound: number } {
  const { arena, meter, tolerance } = context;
  const count = groups.length;
  const terminals = withTerminalsFirst(rows, groups);
  if (terminals === undefined) return { labels: int32s(rows.order).fill(-1), lowerBound: Infinity };
  const merged = contract(rows, terminals, arena);
  const cutter = new Cutter(context);
  meter.stage(STAGE);
  const owners = isolatingSides(merged, count, cutter);
  let order = count;
  const inKernel = owners.map((owner) => (owner < 0 ? order++ : owner));
  const kernel = contract(merged, { labels: inKernel, count: order }, arena);
  const half = kernel.degrees.subarray(0, count).reduce((sum, weight) => sum + weight / 2, 0);
  const lowerBound = tolerance.exact ? Math.ceil(half) : half;
  meter.stage(STAGE);
  const parts = bestDivision(kernel, count, lowerBound, cutter);
  return { labels: terminals.labels.map((v) => parts[inKernel[v]]), lowerBound };
}

/** Each group as one node, in their order, and no infinite edge left. Undefined if such edges join two groups. */
function withTerminalsFirst({ order, offsets, heads, weights, degrees }: Rows, groups: number[][]): Groups | undefined {
  const sets = new UnionFind(order);
  for (const nodes of groups) for (const v of nodes) sets.union(nodes[0], v);
  for (let u = 0; u < order; u++) {
    if (degrees[u] < Infinity) continue;
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) if (weights[a] === Infinity) sets.union(u, heads[a]);
  }
  const labels = int32s(order).fill(-1);
  let count = 0;
  for (const [v] of groups) {
    if (labels[sets.find(v)] >= 0) return undefined;
    labels[sets.find(v)] = count++;
  }
  for (let v = 0; v < order; v++) {
    const root = sets.find(v);
    if (labels[root] < 0) labels[root] = count++;
    labels[v] = labels[root];
  }
  return { labels, count };
}

/** Gives all free nodes to one terminal and improves on that: first to the one with the heaviest cut, while work is left. */
function bestDivision(kernel: Rows, count: number, lowerBound: number, cutter: Cutter): Int32Array {
  if (kernel.order === count) return range(count);
  const allowed = LEAST_WORK + cutter.work + WORK * (cutter.work + arcCount(kernel));
  const expansions = new Expansions(kernel, count, cutter);
  let best: { labels: Int32Array; value: number } | undefined;
  for (const first of range(count).sort((a, b) => kernel.degrees[b] - kernel.degrees[a] || a - b)) {
    const labels = range(kernel.order).fill(first, count);
    if (weightAcross(kernel, labels) > lowerBound) expansions.improve(labels, allowed);
    const value = weightAcross(kernel, labels);
    if (!best || value < best.value) best = { labels, value };
    if (best.value <= lowerBound || cutter.work > allowed) break;
  }
  return best?.labels as Int32Array;
}

/**
 * Gives each connected piece of a part that holds no node of its group to a part that it touches. All edges round such a
 * piece were cut, so the cut gets no heavier.
 */
function withoutScraps({ order, offsets, heads }: Rows, groups: number[][], labels: Int32Array): Int32Array {
  const [parts, isTaken, queue] = [int32s(order), uint8s(order), int32s(order)];
  let size = 0;
  const take = (v: number, part: number): void => {
    isTaken[v] = 1;
    parts[v] = part;
    queue[size++] = v;
  };
  const takePieces = (from: number): void => {
    for (let i = from; i < size; i++) {
      const u = queue[i];
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        if (isTaken[heads[a]] === 0 && labels[heads[a]] === labels[u]) take(heads[a], parts[u]);
      }
    }
  };
  for (const [part, nodes] of groups.entries()) for (const v of nodes) if (isTaken[v] === 0) take(v, part);
  takePieces(0);
  for (let i = 0; i < size && size < order; i++) {
    for (let a = offsets[queue[i]], end = offsets[queue[i] + 1]; a < end; a++) {
      if (isTaken[heads[a]] === 1) continue;
      take(heads[a], parts[queue[i]]);
      takePieces(size - 1);
    }
  }
  return parts;
}
