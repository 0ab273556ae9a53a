// The primal-dual method, from Ford and Fulkerson, "Flows in Networks" (1962), section III.3.
import type { Arcs } from '../../flow/arcs.js';
import { Flow } from '../../flow/flow.js';
import type { Ends } from '../../graph/ends.js';
import { arcCount } from '../../graph/rows.js';
import { positionsWhere } from '../../graph/subnetwork.js';
import { IndexedQueue } from '../../queues/indexed-queue.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s, uint8s } from '../../support/memory.js';

/** After so many rounds, it pays to find a minimum cut and start again from that (`theta`). */
const PLAIN_ROUNDS = 8;

/**
 * By arc: a flow of whole amounts, as large as it can be up to `limit`, with the least total length for its value.
 * `lengths` is by arc: 0 or 1, and the same as that of its reverse.
 *
 * Every maximum flow fills the arcs of a minimum cut. So each side of it is a problem of its own, in which paths of all
 * lengths can go to the cut in one round.
 */
export function shortestFlow(arcs: Arcs, lengths: Uint8Array, ends: Ends, limit: number, context: Context): Int32Array {
  const plain = new ShortestFlow(arcs, lengths, ends, context);
  if (plain.run(limit, PLAIN_ROUNDS)) return plain.flows;
  const flow = new Flow(arcs, context);
  for (const target of ends.targets) flow.sinks.add(target);
  const value = flow.pushAcross(ends.sources, limit + 1);
  if (value > limit) {
    plain.run(limit);
    return plain.flows;
  }
  const isNear = uint8s(arcs.order);
  for (const v of flow.reached()) isNear[v] = 1;
  const toCut = (graph: Arcs, sources: number[], beyond: number): Int32Array => {
    const targets = Array.from(positionsWhere(arcs.order, (v) => isNear[v] === beyond));
    const half = new ShortestFlow(graph, lengths, { sources, targets }, context, 'all');
    half.run(value);
    return half.flows;
  };
  const flows = toCut(arcs, ends.sources, 0);
  const turned = { ...arcs, weights: arcs.backWeights ?? arcs.weights, backWeights: arcs.weights };
  const back = toCut(turned, ends.targets, 1);
  return flows.map((amount, a) => amount - back[a]);
}

/**
 * Invariant: no arc with room is shorter than the rise in *potential* along it. The arcs that are just as long are
 * *tight*. Each round raises the potentials until tight arcs lead to a target, and the flow engine then fills those.
 * So there is a round for each length of augmenting path, however many paths have it.
 */
class ShortestFlow {
  /** By arc: the net flow along it. Nothing is noted on the arcs that leave a target. */
  readonly flows: Int32Array;
  private sent = 0;
  private readonly potentials: Int32Array;
  private readonly isTarget: Uint8Array;
  /** The same rows, in which a tight arc weighs as much as it has room, and others nothing. */
  private readonly tight: Required<Arcs>;
  private readonly flow: Flow;
  /** By node, while weighing: its room along tight arcs to targets. */
  private readonly outlets: Float64Array;
  /** By node: minus its distance from the sources, in lengths less the rises in potential. */
  private readonly keys: Float64Array;
  private readonly queue: IndexedQueue;

  /** If it `fills` all arcs into the targets in the end, they always count as tight. */
  constructor(
    private readonly arcs: Arcs,
    private readonly lengths: Uint8Array,
    private readonly ends: Ends,
    private readonly context: Context,
    private readonly fills: 'all' | 'nearest' = 'nearest',
  ) {
    const count = arcCount(arcs);
    this.flows = int32s(count);
    this.potentials = int32s(arcs.order);
    this.isTarget = uint8s(arcs.order);
    for (const target of ends.targets) this.isTarget[target] = 1;
    this.tight = { ...arcs, weights: float64s(count), backWeights: float64s(count) };
    this.flow = new Flow(this.tight, context);
    this.outlets = float64s(arcs.order);
    this.keys = float64s(arcs.order);
    this.queue = new IndexedQueue(this.keys);
  }

  /** Sends as much as it can, up to `limit` in all. Returns false if the rounds ran out first. */
  run(limit: number, rounds = Infinity): boolean {
    const { flow, ends, context } = this;
    for (let round = 0; this.sent < limit && this.raisePotentials(); round++) {
      if (round === rounds) return false;
      this.weighTightArcs();
      for (const target of ends.targets) flow.sinks.add(target);
      this.sent += flow.push(ends.sources, limit - this.sent);
      this.takeFlow();
      context.meter.tick(arcCount(this.arcs));
      context.meter.reach(this.sent, limit);
    }
    return true;
  }

  /** Dijkstra's search as far as the nearest target, or else all the way. Returns false if there is none in reach. */
  private raisePotentials(): boolean {
    const { keys, queue, potentials, flows, lengths, isTarget } = this;
    const { order, offsets, heads, weights } = this.arcs;
    keys.fill(-Infinity);
    for (const source of this.ends.sources) {
      keys[source] = 0;
      queue.raise(source);
    }
    let last = -1;
    for (let u = queue.pop(); u >= 0; u = queue.pop()) {
      last = u;
      if (isTarget[u] === 1) break;
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        if (flows[a] >= weights[a]) continue;
        const v = heads[a];
        const key = keys[u] - (flows[a] < 0 ? -lengths[a] : lengths[a]) + potentials[v] - potentials[u];
        if (key <= keys[v] || (isTarget[v] === 1 && this.fills === 'all')) continue;
        keys[v] = key;
        queue.raise(v);
      }
    }
    if (isTarget[last] === 0 && this.fills === 'nearest') return false;
    queue.clear();
    for (let v = 0; v < order; v++) potentials[v] -= Math.max(keys[v], keys[last]);
    return true;
  }

  private weighTightArcs(): void {
    const { tight, potentials, flows, lengths, isTarget, outlets } = this;
    const { order, offsets, heads, weights, backWeights = weights } = this.arcs;
    for (let u = 0; u < order; u++) {
      if (isTarget[u] === 1) continue;
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const isOutlet = isTarget[heads[a]] === 1;
        const rise = isOutlet && this.fills === 'all' ? lengths[a] : potentials[heads[a]] - potentials[u];
        tight.weights[a] = tightRoom(weights[a], flows[a], lengths[a], rise);
        tight.backWeights[a] = tightRoom(backWeights[a], -flows[a], lengths[a], -rise);
        if (isOutlet) outlets[u] += tight.weights[a];
      }
    }
    // The engine only sums a node's room into the sinks, so one arc from a target can stand for all.
    for (const target of this.ends.targets) {
      for (let a = offsets[target]; a < offsets[target + 1]; a++) {
        tight.backWeights[a] = outlets[heads[a]];
        outlets[heads[a]] = 0;
      }
    }
  }

  /** Adds the engine's flow to the whole, and empties the engine. */
  private takeFlow(): void {
    const { flow, flows, isTarget, tight } = this;
    const { order, offsets, heads } = this.arcs;
    for (let u = 0; u < order; u++) {
      if (!flow.carries(u)) continue;
      let drained = flow.drained(u);
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const amount = isTarget[heads[a]] === 1 ? Math.min(drained, tight.weights[a]) : flow.along(a);
        if (isTarget[heads[a]] === 1) drained -= amount;
        flows[a] += amount;
      }
    }
    flow.clear();
    flow.sinks.clear();
  }
}

/** To take flow back shortens the whole, and to send more lengthens it. */
function tightRoom(capacity: number, flow: number, length: number, rise: number): number {
  const back = flow < 0 && rise === -length ? -flow : 0;
  return back + (rise === length ? capacity - Math.max(flow, 0) : 0);
}
