import { positionsWhere } from '../../graph/subnetwork.js';
import { IndexedQueue } from '../../queues/indexed-queue.js';
import { float64s, int32s } from '../../support/memory.js';
import type { Terms } from './division.js';
import { sumOf } from './level.js';

/** The parts that the search for a packing may look at, beyond one look at each for each node. */
const SEARCH_STEPS = 2e6;

/**
 * Parts that are light enough, whatever they cut, or undefined if none are found. This is bin packing: the heaviest
 * nodes are placed first. As many nodes stay in their `wished` parts as seems possible.
 */
export function packed(weights: Float64Array, wished: Int32Array, terms: Terms): Int32Array | undefined {
  const { count, most } = terms;
  const nodes = positionsWhere(weights.length, (v) => weights[v] > 0).sort((u, v) => weights[v] - weights[u]);
  // The lightest part always has this much room, so only heavier nodes can be left over.
  const spare = (count * most - sumOf(weights)) / (count - 1);
  const heavy = nodes.filter((v) => weights[v] > spare);
  const finished = (labels: Int32Array | undefined, placed: number): Int32Array | undefined =>
    labels && fillGreedily(weights, nodes, labels, placed, terms) ? labels : undefined;
  return (
    finished(wished.slice(), 0) ??
    finished(withLightestFirst(weights, heavy, wished, terms), heavy.length) ??
    finished(searched(weights, heavy, wished, terms), heavy.length)
  );
}

/** Leaves each node where it is if it fits there, and else puts it in the lightest part. The first `placed` must stay. */
function fillGreedily(
  weights: Float64Array,
  nodes: Int32Array,
  labels: Int32Array,
  placed: number,
  terms: Terms,
): boolean {
  const parts = new Loads(terms.count);
  return nodes.every((v, i) => {
    if (i >= placed && parts.loads[labels[v]] + weights[v] > terms.most) labels[v] = parts.lightest();
    parts.loads[labels[v]] += weights[v];
    return parts.loads[labels[v]] <= terms.most;
  });
}

/** Graham's rule: each node goes to the lightest part. */
function withLightestFirst(weights: Float64Array, nodes: Int32Array, wished: Int32Array, terms: Terms): Int32Array {
  const labels = wished.slice();
  const parts = new Loads(terms.count);
  for (const v of nodes) {
    labels[v] = parts.lightest();
    parts.loads[labels[v]] += weights[v];
  }
  return labels;
}

/** Each node goes to the first part with room, and where a node finds none, the earlier ones try their next. */
function searched(
  weights: Float64Array,
  nodes: Int32Array,
  wished: Int32Array,
  { count, most }: Terms,
): Int32Array | undefined {
  const labels = wished.slice();
  const loads = float64s(count);
  // By turn: the part that the node took, and what that weighed before.
  const [taken, before] = [int32s(nodes.length).fill(-1), float64s(nodes.length)];
  for (let turn = 0, steps = SEARCH_STEPS + nodes.length * count; turn < nodes.length; ) {
    if (turn < 0 || steps < 0) return undefined;
    const weight = weights[nodes[turn]];
    const last = taken[turn];
    if (last >= 0) loads[last] = before[turn];
    // Equal nodes are placed in ascending parts, and of equal parts in a row only one is tried.
    let part = last >= 0 ? last + 1 : turn > 0 && weights[nodes[turn - 1]] === weight ? taken[turn - 1] : 0;
    for (; part < count && (loads[part] + weight > most || (last >= 0 && loads[part] === before[turn])); part++)
      steps--;
    steps--;
    if (part === count) taken[turn--] = -1;
    else {
      labels[nodes[turn]] = taken[turn] = part;
      before[turn++] = loads[part];
      loads[part] += weight;
    }
  }
  return labels;
}

/** The weights of parts, which may only rise. */
class Loads {
  readonly loads: Float64Array;
  private readonly keys: Float64Array;
  private readonly queue: IndexedQueue;

  constructor(count: number) {
    this.loads = float64s(count);
    this.keys = float64s(count);
    this.queue = new IndexedQueue(this.keys);
    for (let part = 0; part < count; part++) this.queue.raise(part);
  }

  lightest(): number {
    const { loads, keys, queue } = this;
    for (;;) {
      const part = queue.pop();
      const isCurrent = keys[part] === -loads[part];
      keys[part] = -loads[part];
      queue.raise(part);
      if (isCurrent) return part;
    }
  }
}
