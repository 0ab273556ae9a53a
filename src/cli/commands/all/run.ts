import { allMinCuts, type Cut, cutsUpTo, type Network, type Progress } from '../../../core/index.js';
import { first } from '../../../core/support/iterables.js';
import { grouped, rounded } from '../../../core/support/text.js';
import { cutBlocks, cutListAnswer } from '../../answers/cut-list.js';
import { noteIfDisconnected } from '../../answers/parts.js';
import type { Answer, Question } from '../../types.js';
import type { AllFlags } from './flags.js';

const HOW_TO_LIST = '--top N lists more, and --top all every one.';

export function run(question: Question<AllFlags>): Promise<Answer> {
  noteIfDisconnected(question);
  return question.flags.limit === undefined ? listMinimum(question) : listUpTo(question, question.flags.limit);
}

async function listMinimum(question: Question<AllFlags>): Promise<Answer> {
  const { top } = question.flags;
  const all = await question.track('Cutting', (onProgress) => allMinCuts(question.network, { onProgress }));
  const cuts = { [Symbol.iterator]: () => first(top, all)[Symbol.iterator]() };
  const answer = cutListAnswer(question, cuts);
  return {
    ...answer,
    json: () => ({ count: all.count, ...answer.json() }),
    *summary(layout) {
      yield layout.row('Minimum cuts', `${countInWords(all.count)}, of weight ${rounded(all.value)}`);
      yield* cutBlocks(question, cuts, layout);
      if (all.count > top) yield `\nThese are the first ${grouped(top)}; ${HOW_TO_LIST}\n`;
    },
  };
}

function countInWords(count: number): string {
  if (count === Infinity) return 'too many to count';
  return Number.isSafeInteger(count) ? grouped(count) : `about ${count.toPrecision(3)}`;
}

/** The bytes that cuts may take, if they are kept so as to be found only once for all outputs. */
const KEPT_BYTES = 1 << 28;

async function listUpTo(question: Question<AllFlags>, limit: number): Promise<Answer> {
  const { network, flags } = question;
  const search = new Search(network, limit, flags.top);
  const fits = flags.top * (network.order + 4 * network.size) <= KEPT_BYTES && flags.top <= MOST_COUNTED;
  const cuts = fits ? await question.track('Listing', (onProgress) => [...search.run(onProgress)]) : search;
  const answer = cutListAnswer(question, cuts);
  return {
    ...answer,
    json: () => ({ ...answer.json(), count: () => (search.ended ? search.found : null) }),
    *summary(layout) {
      yield layout.row('Limit', rounded(limit));
      yield* cutBlocks(question, cuts, layout);
      const count = search.ended ? grouped(search.found) : `more than ${grouped(search.found - 1)}`;
      yield `\n${layout.row('Cuts in all', count)}`;
      if (search.found > flags.top) yield `\nThese are the lightest ${grouped(flags.top)}; ${HOW_TO_LIST}\n`;
    },
  };
}

/** Cuts up to a limit can be counted only by finding each, so the count goes on past `--top` only while it is cheap. */
const MOST_COUNTED = 1000;
const COUNTING_WORK = 2_000_000;

/** The first `top` cuts up to a limit. Once they have been iterated, `found` and `ended` tell how many there are. */
class Search implements Iterable<Cut> {
  found = 0;
  ended = false;

  constructor(
    private readonly network: Network,
    private readonly limit: number,
    private readonly top: number,
  ) {}

  [Symbol.iterator](): Iterator<Cut> {
    return this.run();
  }

  *run(onProgress?: (progress: Progress) => void): Generator<Cut> {
    const { network, limit, top } = this;
    const affordable = Math.min(MOST_COUNTED, Math.floor(COUNTING_WORK / (network.order + network.size)));
    const total = Math.max(top, affordable) + 1;
    this.found = 0;
    for (const cut of first(total, cutsUpTo(network, limit))) {
      onProgress?.({ done: this.found, total });
      if (++this.found <= top) yield cut;
    }
    this.ended = this.found < total;
  }
}
