// Halving the terminals is from Li and Panigrahi, "Deterministic min-cut in poly-logarithmic max-flows" (2020).
import { Flow } from '../../flow/flow.js';
import { contract } from '../../graph/contract.js';
import { arcCount, type Rows, totalDegree } from '../../graph/rows.js';
import type { Context } from '../../support/context.js';
import { Arena, int32s, range, uint8s } from '../../support/memory.js';

/** Minimum cuts in graphs of finite weights. */
export class Cutter {
  /** The arcs of all those graphs, and those that their flows read. */
  work = 0;

  constructor(readonly context: Context) {}

  /** By node: 1 on the side of the sources. The flow starts from the lighter end, near which the cut usually lies. */
  sideOf(rows: Rows, sources: number[], targets: number[]): Uint8Array {
    const isForward = totalDegree(rows, sources) <= totalDegree(rows, targets);
    const [start, sinks] = isForward ? [sources, targets] : [targets, sources];
    const flow = new Flow(rows, { ...this.context, arena: new Arena() });
    for (const sink of sinks) flow.sinks.add(sink);
    const limit = totalDegree(rows, start);
    const side = uint8s(rows.order).fill(isForward ? 0 : 1);
    for (const v of flow.pushAcross(start, limit) < limit ? flow.reached() : start) side[v] ^= 1;
    this.work += arcCount(rows) + flow.work;
    return side;
  }
}

/** Part of a graph, whose first `count` nodes are terminals. If `hasRest`, the next node stands for all that is outside. */
interface Region {
  readonly rows: Rows;
  /** By node: its number in the whole graph. */
  readonly nodes: Int32Array;
  readonly count: number;
  readonly hasRest: boolean;
}

/**
 * By node: the terminal on whose side it is, in a lightest cut round that terminal and no other; or -1. The terminals
 * are the first `count` nodes. A minimum cut between two halves of them has such a cut of each on its own side, so the
 * flows of all terminals together cover the graph only log2(count) + 1 times.
 */
export function isolatingSides(rows: Rows, count: number, cutter: Cutter): Int32Array {
  const owners = int32s(rows.order).fill(-1);
  const waiting: Region[] = [{ rows, nodes: range(rows.order), count, hasRest: false }];
  for (let region = waiting.pop(), done = 0; region !== undefined; region = waiting.pop()) {
    const { nodes } = region;
    const half = Math.ceil(region.count / 2);
    const ends = Array.from(range(region.count + Number(region.hasRest)));
    const side = cutter.sideOf(region.rows, ends.slice(0, half), ends.slice(half));
    // A cut between just two ends is the lightest round either.
    const isSettled = [ends.length === 2, half === 1];
    for (const [which, first, terminals] of [
      [0, half, region.count - half],
      [1, 0, half],
    ]) {
      if (terminals === 0) continue;
      if (!isSettled[which]) waiting.push(regionOn(region, side, which, terminals));
      else {
        for (let v = 0; v < nodes.length; v++) if (side[v] === which) owners[nodes[v]] = nodes[first];
        cutter.context.meter.reach(++done, count);
      }
    }
  }
  return owners;
}

/** The nodes on one side, of which `count` are terminals, with all others as the rest. */
function regionOn(region: Region, side: Uint8Array, which: number, count: number): Region {
  const { order } = region.rows;
  const oldRest = region.hasRest ? region.count : -1;
  const [labels, nodes] = [int32s(order), int32s(order + 1)];
  let next = 0;
  for (let v = 0; v < order; v++) {
    labels[v] = side[v] === which && v !== oldRest ? next++ : count;
    nodes[labels[v]] = region.nodes[v];
    if (next === count) next++;
  }
  const rows = contract(region.rows, { labels, count: next }, new Arena());
  return { rows, nodes: nodes.subarray(0, next), count, hasRest: true };
}
