// The primal-dual method, from Ford and Fulkerson, "Flows in Networks" (1962), section III.3.
import type { Arcs } from '../../flow/arcs.js';
import { Flow } from '../../flow/flow.js';
import type { Weights } from '../../graph/edges.js';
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
 * `lengths` is by arc: a whole number, and the same as that of its reverse. Where some are 0, the flow may have cycles.
 *
 * Every maximum flow fills the arcs of a minimum cut. So each side of it is a problem of its own, in which paths of all
 * lengths can go to the cut in one round.
 */
export function shortestFlow(arcs: Arcs, lengths: Weights, ends: Ends, limit: number, context: Context): Int32Array {
  const plain = new ShortestFlow(arcs, lengths, ends, context);
  if (plain.run(limit, PLAIN_ROUNDS)) return plain.flows;
  const flow = new Flow(arcs, context);
  for (const target of ends.targets) flow.sinks.add(target);
  const value = flow.pushAcross(ends.sources, limit + 1);
  if (value > limit) {
    plain.runInBatches(limit);
    return plain.flows;
  }
  const isNear = uint8s(arcs.order);
  for (const v of flow.reached()) isNear[v] = 1;
  const toCut = (graph: Arcs, sources: number[], beyond: number): Int32Array => {
    const targets = Array.from(positionsWhere(arcs.order, (v) => isNear[v] === beyond));
    const half = new ShortestFlow(graph, lengths, { sources, targets }, context);
    half.fillAll(value);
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
 * So there is a round for each length of augmenting path, however many paths have it. An arc into a target counts as
 * tight if the paths that end with it are no longer than the round's *horizon*.
 */
class ShortestFlow {
  /** By arc: the net flow along it. Nothing is noted on the arcs that leave a target. */
  readonly flows: Int32Array;
  private sent = 0;
  private readonly potentials: Float64Array;
  private readonly isTarget: Uint8Array;
  /** The same rows, in which a tight arc weighs as much as it has room, and others nothing. */
  private readonly tight: Required<Arcs>;
  private readonly flow: Flow;
  /** By node, while weighing: its room along tight arcs to targets. */
  private readonly outlets: Float64Array;
  /** By node: minus its distance from the sources, in lengths less the rises in potential. */
  private readonly keys: Float64Array;
  private readonly queue: IndexedQueue;

  constructor(
    private readonly arcs: Arcs,
    private readonly lengths: Weights,
    private readonly ends: Ends,
    private readonly context: Context,
  ) {
    const count = arcCount(arcs);
    this.flows = int32s(count);
    this.potentials = float64s(arcs.order);
    this.isTarget = uint8s(arcs.order);
    for (const target of ends.targets) this.isTarget[target] = 1;
    this.tight = { ...arcs, weights: float64s(count), backWeights: float64s(count) };
    this.flow = new Flow(this.tight, context);
    this.outlets = float64s(arcs.order);
    this.keys = float64s(arcs.order);
    this.queue = new IndexedQueue(this.keys);
  }

  /** Sends as much as it can, up to `limit` in all. Returns false if the rounds ran out first. */
  run(limit: number, rounds: number): boolean {
    for (let round = 0; this.sent < limit && this.raisePotentials('nearest'); round++) {
      if (round === rounds) return false;
      this.takeFlow(this.push(this.potentials[this.ends.targets[0]], limit), limit);
    }
    return true;
  }

  /** Sends `value`, which must be what the arcs into the targets take. All are filled in the end, so none need wait. */
  fillAll(value: number): void {
    while (this.sent < value && this.raisePotentials('all')) this.takeFlow(this.push(Infinity, value), value);
  }

  /**
   * Sends `limit` in all, which must be possible. Paths only grow longer. So if the nearest arcs into the targets can all
   * be filled at once along tight arcs, those are the shortest paths that there will be, however their lengths differ.
   */
  runInBatches(limit: number): void {
    for (let batch = limit; this.sent < limit && this.raisePotentials('all'); ) {
      const lengths = this.lengthsToTargets();
      // A batch ends where the length changes, since the engine would not take the shorter paths first.
      const count = lengths.indexOf(lengths[Math.min(batch, limit - this.sent, lengths.length - 1)]);
      let sent = count > 0 ? this.push(lengths[count - 1], limit) : 0;
      batch = sent < count ? Math.max(2, count >> 1) : 2 * batch;
      if (count === 0 || (sent < count && lengths[count - 1] > lengths[0])) sent = this.push(lengths[0], limit);
      this.takeFlow(sent, limit);
    }
  }

  /** For each unit of room on the arcs into the targets: the length of the shortest path that ends with it. Ascending. */
  private lengthsToTargets(): Float64Array {
    const { keys, potentials, flows, lengths, isTarget } = this;
    const { order, offsets, heads, weights } = this.arcs;
    const found: number[] = [];
    for (let u = 0; u < order; u++) {
      if (keys[u] === -Infinity) continue;
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        if (isTarget[heads[a]] === 0) continue;
        for (let room = weights[a] - flows[a]; room > 0; room--) found.push(potentials[u] + lengths[a]);
      }
    }
    return Float64Array.from(found).sort();
  }

  /** Has the engine send what it can along tight arcs, in place of any flow that it holds. Returns how much. */
  private push(horizon: number, limit: number): number {
    const { flow, ends } = this;
    flow.clear();
    flow.sinks.clear();
    this.weighTightArcs(horizon);
    for (const target of ends.targets) flow.sinks.add(target);
    this.context.meter.tick(arcCount(this.arcs));
    return flow.push(ends.sources, limit - this.sent);
  }

  /** Dijkstra's search as far as the nearest target, or else all the way. Returns false if the nearest is out of reach. */
  private raisePotentials(extent: 'nearest' | 'all'): boolean {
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
        if (key <= keys[v] || (isTarget[v] === 1 && extent === 'all')) continue;
        keys[v] = key;
        queue.raise(v);
      }
    }
    if (isTarget[last] === 0 && extent === 'nearest') return false;
    queue.clear();
    for (let v = 0; v < order; v++) potentials[v] -= Math.max(keys[v], keys[last]);
    return true;
  }

  private weighTightArcs(horizon: number): void {
    const { tight, potentials, flows, lengths, isTarget, outlets } = this;
    const { order, offsets, heads, weights, backWeights = weights } = this.arcs;
    for (let u = 0; u < order; u++) {
      if (isTarget[u] === 1) continue;
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const isOutlet = isTarget[heads[a]] === 1;
        const rise = isOutlet ? Math.min(lengths[a], horizon - potentials[u]) : potentials[heads[a]] - potentials[u];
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

  /** Adds the engine's flow, of which there is `sent`, to the whole. */
  private takeFlow(sent: number, limit: number): void {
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
    this.sent += sent;
    this.context.meter.reach(this.sent, limit);
  }
}

/** To take flow back shortens the whole, and to send more lengthens it. */
function tightRoom(capacity: number, flow: number, length: number, rise: number): number {
  const back = flow < 0 && rise === -length ? -flow : 0;
  return back + (rise === length ? capacity - Math.max(flow, 0) : 0);
}
