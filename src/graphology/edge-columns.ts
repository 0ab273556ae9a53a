import type { Edges, Weights } from '../core/graph/edges.js';
import { MAX_BYTE } from '../core/graph/survey.js';
import { isWeight } from '../core/support/guards.js';
import type { Keys } from './keys.js';

const BATCH = 1024;

/** How a weight comes from the value that is added with an edge, and what to throw if it is none. */
export interface Weighing {
  /** The value is an object with the weight under this name or, without a name, the weight itself. */
  attribute?: string;
  errorOf(edge: number, weight: unknown): Error;
}

/**
 * The edges of a graph in numbers. A graph lies scattered in memory, so nearly every key and attribute is a cache
 * miss. `add` therefore touches none: they are read a batch at a time, in short loops whose misses the processor
 * overlaps. That takes a third off `minCut(graph)` on `preferential/named`.
 */
export class EdgeColumns {
  private readonly sources: Int32Array;
  private readonly targets: Int32Array;
  /** Bytes, until a weight needs more: V8 marks the whole graph again for every 64 MB of arrays left behind. */
  private weights: Weights;
  /** For each edge that waits: its source, its target and its value. */
  private readonly batch: unknown[];
  private waiting = 0;
  private done = 0;

  constructor(
    private readonly keys: Keys,
    private readonly weighing: Weighing,
  ) {
    const size = keys.edgeKeys.length;
    this.sources = new Int32Array(size);
    this.targets = new Int32Array(size);
    this.weights = new Uint8Array(size);
    this.batch = new Array(3 * Math.min(size, BATCH)).fill('');
  }

  add(source: string, target: string, value: unknown): void {
    const { batch, waiting } = this;
    batch[3 * waiting] = source;
    batch[3 * waiting + 1] = target;
    batch[3 * waiting + 2] = value;
    this.waiting = waiting + 1;
    if (waiting + 1 === BATCH) this.flush();
  }

  finish(): Omit<Edges, 'order'> {
    this.flush();
    const { sources, targets, weights } = this;
    return { sources, targets, weights };
  }

  private flush(): void {
    this.weigh();
    this.number(0, this.sources);
    this.number(1, this.targets);
    this.done += this.waiting;
    this.waiting = 0;
  }

  private weigh(): void {
    const { batch, done, waiting, weighing } = this;
    const { attribute } = weighing;
    let isWide = this.weights instanceof Float64Array;
    for (let i = 0; i < waiting; i++) {
      const value = batch[3 * i + 2];
      const weight = (attribute === undefined ? value : (value as Record<string, unknown>)[attribute]) ?? 1;
      if (!isWeight(weight)) throw weighing.errorOf(done + i, weight);
      if (!isWide && (weight & MAX_BYTE) !== weight) {
        this.weights = new Float64Array(this.weights);
        isWide = true;
      }
      this.weights[done + i] = weight;
    }
  }

  private number(end: number, numbers: Int32Array): void {
    const { batch, done, waiting } = this;
    const { numberOf } = this.keys;
    let previous = batch[end] as string;
    let number = numberOf(previous) as number;
    for (let i = 0; i < waiting; i++) {
      const key = batch[3 * i + end] as string;
      // Edges often come grouped by one end.
      if (key !== previous) number = numberOf(key) as number;
      previous = key;
      numbers[done + i] = number;
    }
  }
}
