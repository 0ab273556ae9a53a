import type { Keys } from './keys.js';

const BATCH = 1024;

/**
 * The numbers of one end of each edge. Keys are looked up in batches: in a loop of their own the processor
 * overlaps their cache misses, which is faster than looking each up as it comes.
 */
export class EndColumn {
  private readonly numbers: Int32Array;
  private readonly batch: string[];
  private waiting = 0;
  private done = 0;

  constructor(
    private readonly keys: Keys,
    size: number,
  ) {
    this.numbers = new Int32Array(size);
    this.batch = new Array(Math.min(size, BATCH)).fill('');
  }

  add(key: string): void {
    this.batch[this.waiting++] = key;
    if (this.waiting === BATCH) this.flush();
  }

  /** Looks up the keys that wait, and returns all numbers so far. */
  flush(): Int32Array {
    const { numbers, batch, done, waiting } = this;
    const { numberOf } = this.keys;
    for (let i = 0; i < waiting; i++) {
      // Edges often come grouped by one end.
      numbers[done + i] = i > 0 && batch[i] === batch[i - 1] ? numbers[done + i - 1] : (numberOf(batch[i]) as number);
    }
    this.done += waiting;
    this.waiting = 0;
    return numbers;
  }
}
