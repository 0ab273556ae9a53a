import { Meter, type Progress } from '../../core/support/progress.js';
import { CHUNK_BYTES } from './limits.js';

/** `done` and `total` count the bytes as they are stored. `total` is `Infinity` for a stream. */
export interface ReadProgress extends Progress {
  /** Once all bytes are read: how far the network is built, from 0 to 1. A small network skips these reports. */
  built?: number;
}

/** A network of fewer edges is built in some 10 ms, at the rate of `3M/edgelist`. Loops report after as many steps. */
const REPORTED_STEPS = 1 << 16;
const BUILDING_TOTAL = 1e6;

/** How far the reading of one file has come: first through its bytes, then through the building of its network. */
export class Gauge {
  total = Infinity;
  private done = 0;
  private meter = new Meter(BUILDING_TOTAL);
  private left = BUILDING_TOTAL;

  constructor(private readonly onProgress?: (progress: ReadProgress) => void) {}

  addBytes(count: number): void {
    this.done += count;
    this.onProgress?.({ done: this.done, total: this.total });
  }

  /** A little more than what `count` will come to at the end, if the file goes on as it began; else `count`. */
  project(count: number): number {
    // The latest chunk is still being read, and at the start, one more has been read ahead.
    const behind = this.done - CHUNK_BYTES;
    if (this.total === Infinity || behind < 2 * CHUNK_BYTES) return count;
    return Math.ceil(1.05 * count * (this.total / behind));
  }

  /** Says that all bytes are read, and listed so many edges. */
  startBuilding(size: number): void {
    const { onProgress, done, total } = this;
    if (!onProgress || size < REPORTED_STEPS || this.left < BUILDING_TOTAL) return;
    this.meter = new Meter(BUILDING_TOTAL, (built) => onProgress({ done, total, built: built.done / built.total }));
  }

  /** Begins a stage of building. Which stages follow is not known yet, so it takes a share of what is left. */
  stage(share: number): Meter {
    const span = Math.floor(share * this.left);
    this.left -= span;
    return this.meter.stage(span);
  }

  /** For each turn of a stage's loop. */
  step(done: number, total: number): void {
    if ((done & (REPORTED_STEPS - 1)) === 0) this.meter.reach(done, total);
  }

  finish(): void {
    this.meter.finish();
  }
}
