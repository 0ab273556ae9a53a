// The primal-dual method, from Ford and Fulkerson, "Flows in Networks" (1962), section III.3.
import type { Arcs } from '../../flow/arcs.js';
import { Flow } from '../../flow/flow.js';
import type { Ends } from '../../graph/ends.js';
import { arcCount } from '../../graph/rows.js';
import { IndexedQueue } from '../../queues/indexed-queue.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s, uint8s } from '../../support/memory.js';

/**
 * A flow of whole amounts with the least total length for its value: a minimum-cost flow.
 *
 * Invariant: no arc with room is shorter than the rise in *potential* along it. The arcs that are just as long are
 * *tight*. Each round raises the potentials until tight arcs lead to a target, and the flow engine then fills those.
 * So there is a round for each length of augmenting path, however many paths have it.
 */
export class ShortestFlow {
  /** By arc: the net flow along it. Nothing is noted on the arcs that leave a target. */
  private readonly flows: Int32Array;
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

  /** `lengths` is by arc: 0 or 1, and the same as that of its reverse. */
  constructor(
    private readonly arcs: Arcs,
    private readonly lengths: Uint8Array,
    private readonly ends: Ends,
    private readonly context: Context,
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

  /** Sends as much as it can, up to `limit`, and returns the flow by arc. */
  run(limit: number): Int32Array {
    const { flow, ends, context } = this;
    for (let sent = 0; sent < limit && this.raisePotentials(); ) {
      this.weighTightArcs();
      for (const target of ends.targets) flow.sinks.add(target);
      sent += flow.push(ends.sources, limit - sent);
      this.takeFlow();
      context.meter.tick(arcCount(this.arcs));
      context.meter.reach(sent, limit);
    }
    return this.flows;
  }

  /** Dijkstra's search as far as the nearest target. Returns false if there is none in reach. */
  private raisePotentials(): boolean {
    const { keys, queue, potentials, flows, lengths, isTarget } = this;
    const { order, offsets, heads, weights } = this.arcs;
    keys.fill(-Infinity);
    for (const source of this.ends.sources) {
      keys[source] = 0;
      queue.raise(source);
    }
    let u = queue.pop();
    for (; u >= 0 && isTarget[u] === 0; u = queue.pop()) {
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        if (flows[a] >= weights[a]) continue;
        const v = heads[a];
        const key = keys[u] - (flows[a] < 0 ? -lengths[a] : lengths[a]) + potentials[v] - potentials[u];
        if (key <= keys[v]) continue;
        keys[v] = key;
        queue.raise(v);
      }
    }
    if (u < 0) return false;
    queue.clear();
    for (let v = 0; v < order; v++) potentials[v] -= Math.max(keys[v], keys[u]);
    return true;
  }

  private weighTightArcs(): void {
    const { tight, potentials, flows, lengths, isTarget, outlets } = this;
    const { order, offsets, heads, weights, backWeights = weights } = this.arcs;
    for (let u = 0; u < order; u++) {
      if (isTarget[u] === 1) continue;
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const rise = potentials[heads[a]] - potentials[u];
        tight.weights[a] = tightRoom(weights[a], flows[a], lengths[a], rise);
        tight.backWeights[a] = tightRoom(backWeights[a], -flows[a], lengths[a], -rise);
        if (isTarget[heads[a]] === 1) outlets[u] += tight.weights[a];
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
