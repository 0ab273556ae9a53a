/** How far a job has come. `done` never falls within one job; the unit is the job's own. */
export interface Progress {
  done: number;
  total: number;
}

/** Enough steps for a smooth bar. */
const STEPS = 200;
/** A millisecond or a few of arcs read. */
const WORK_A_REPORT = 1 << 18;

/**
 * Tells the caller how far a job has come. The job divides its total into stages, and the engine at work says what
 * share of its stage is done. Every loop that may run long calls `tick`, so that reports keep coming while `done`
 * stands still, and the caller can always abandon the job by throwing from one.
 */
export class Meter {
  private start = 0;
  private span = 0;
  private done = 0;
  private reported = -Infinity;
  private work = 0;

  constructor(
    private readonly total: number,
    private readonly onProgress?: (progress: Progress) => void,
  ) {}

  /** Ends the stage under way, and begins one that is worth `span` of the total. */
  stage(span: number): this {
    this.start += this.span;
    this.span = span;
    return this;
  }

  /** Counts `amount` more of the total as done, between stages. */
  add(amount: number): void {
    this.stage(amount).reach(1, 1);
    this.stage(0);
  }

  /** Says that the stage under way has done `done` of `total`, in any unit. */
  reach(done: number, total: number): void {
    if (this.onProgress === undefined) return;
    const share = done < total ? done / total : 1;
    this.done = Math.max(this.done, Math.min(this.total, this.start + Math.floor(share * this.span)));
    if (this.done - this.reported >= this.total / STEPS) this.report();
  }

  /** Counts arcs read, or steps of about that cost. */
  tick(work: number): void {
    if (this.onProgress === undefined) return;
    this.work += work;
    if (this.work >= WORK_A_REPORT) this.report();
  }

  finish(): void {
    this.done = this.total;
    if (this.reported < this.total) this.report();
  }

  private report(): void {
    this.work = 0;
    this.reported = this.done;
    this.onProgress?.({ done: this.done, total: this.total });
  }
}
