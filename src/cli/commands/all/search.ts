import { type ListedCut, listed } from '../../../core/graph/listed-cut.js';
import type { Cut, NodeCut, Progress } from '../../../core/index.js';
import { first } from '../../../core/support/iterables.js';
import { grouped } from '../../../core/support/text.js';
import type { Question } from '../../types.js';
import type { AllFlags } from './flags.js';

/** The bytes that cuts may take, if they are kept so as to be found only once for all outputs. */
const KEPT_BYTES = 1 << 28;
/** These cuts can be counted only by finding each, so the count goes on past `--top` only while it is cheap. */
const MOST_COUNTED = 1000;
const COUNTING_WORK = 2_000_000;

/** The first `--top` cuts of a lazy job. Once they have been iterated, it can tell how many there are. */
export class Search {
  found = 0;
  private ended = false;

  constructor(
    private readonly question: Question<AllFlags>,
    private readonly all: Iterable<Cut | NodeCut>,
  ) {}

  /** They can be iterated once for each output. */
  async cuts(): Promise<Iterable<ListedCut>> {
    const { network, flags, track } = this.question;
    const fits = flags.top * (network.order + 4 * network.size) <= KEPT_BYTES && flags.top <= MOST_COUNTED;
    return fits ? track('Listing', (onProgress) => [...this.run(onProgress)]) : { [Symbol.iterator]: () => this.run() };
  }

  count(): number | null {
    return this.ended ? this.found : null;
  }

  countInWords(): string {
    return this.ended ? grouped(this.found) : `more than ${grouped(this.found - 1)}`;
  }

  private *run(onProgress?: (progress: Progress) => void): Generator<ListedCut> {
    const { network, flags } = this.question;
    const affordable = Math.min(MOST_COUNTED, Math.floor(COUNTING_WORK / (network.order + network.size)));
    const total = Math.max(flags.top, affordable) + 1;
    let found = 0;
    for (const cut of first(total, this.all)) {
      onProgress?.({ done: found, total });
      if (++found <= flags.top) yield listed(cut);
    }
    // A run that is left early, as for a picture, must not spoil the count.
    this.found = found;
    this.ended = found < total;
  }
}
