/** Pseudo-random numbers. The same seed always gives the same ones, so results never vary from run to run. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
  }

  /** A whole number in `0..count-1`. */
  below(count: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) | 0;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * count);
  }
}

/** Shuffles in place. */
export function shuffle(items: Int32Array, seed: number): Int32Array {
  const random = new Random(seed);
  for (let i = items.length - 1; i > 0; i--) {
    const j = random.below(i + 1);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}
