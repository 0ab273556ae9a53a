import { type ListedCut, listed } from '../../../core/graph/listed-cut.js';
import { arcCount } from '../../../core/graph/rows.js';
import { allMinCuts, allMinNodeCuts, cutsUpTo } from '../../../core/index.js';
import { first, mapped } from '../../../core/support/iterables.js';
import { grouped, rounded } from '../../../core/support/text.js';
import { cutSection } from '../../../view/shapes/cuts.js';
import type { Picture } from '../../../view/subject.js';
import { cutBlocks, cutListAnswer } from '../../answers/cut-list.js';
import { noteComplete, noteUnusedCosts } from '../../answers/node-cut.js';
import { nodeCutBlocks, nodeCutListAnswer } from '../../answers/node-cut-list.js';
import { noteIfDisconnected } from '../../answers/parts.js';
import type { Answer, Question } from '../../types.js';
import type { AllFlags } from './flags.js';
import { Search } from './search.js';

const HOW_TO_LIST = '--top N lists more, and --top all every one.';

export function run(question: Question<AllFlags>): Promise<Answer> {
  noteIfDisconnected(question);
  noteUnusedCosts(question, 'in a list of cuts');
  if (question.flags.cut === 'nodes') return listNodeCuts(question);
  return question.flags.limit === undefined ? listMinimum(question) : listUpTo(question, question.flags.limit);
}

async function listMinimum(question: Question<AllFlags>): Promise<Answer> {
  const { top } = question.flags;
  const all = await question.track('Cutting', (onProgress) => allMinCuts(question.network, { onProgress }));
  const cuts = { [Symbol.iterator]: () => mapped(first(top, all), listed)[Symbol.iterator]() };
  const answer = cutListAnswer(question, cuts);
  return {
    ...answer,
    json: () => ({ count: all.count, ...answer.json() }),
    picture: () =>
      pictureOf(question, cuts, `each of the least weight, ${rounded(all.value)}`, () => countInWords(all.count)),
    *summary(layout) {
      yield layout.row('Minimum cuts', `${countInWords(all.count)}, of weight ${rounded(all.value)}`);
      yield* cutBlocks(question, cuts, layout);
      if (all.count > top) yield `\nThese are the first ${grouped(top)}; ${HOW_TO_LIST}\n`;
    },
  };
}

function pictureOf(
  question: Question<AllFlags>,
  cuts: Iterable<ListedCut>,
  rule: string,
  total: () => string,
): Picture {
  // A search knows its count only once it has run to its end, which the summary or the JSON has seen to.
  return {
    sections: [cutSection(question, question.flags.cut ?? 'edges', cuts, { name: 'Cuts', rule, total: total() })],
  };
}

function countInWords(count: number): string {
  if (count === Infinity) return 'too many to count';
  return Number.isSafeInteger(count) ? grouped(count) : `about ${count.toPrecision(3)}`;
}

async function listUpTo(question: Question<AllFlags>, limit: number): Promise<Answer> {
  const { network, flags } = question;
  const search = new Search(question, cutsUpTo(network, limit));
  const cuts = await search.cuts();
  const answer = cutListAnswer(question, cuts);
  return {
    ...answer,
    json: () => ({ ...answer.json(), count: () => search.count() }),
    picture: () =>
      pictureOf(question, cuts, `of weight ${rounded(limit)} or less, lightest first`, () => search.countInWords()),
    *summary(layout) {
      yield layout.row('Limit', rounded(limit));
      yield* cutBlocks(question, cuts, layout);
      yield `\n${layout.row('Cuts in all', search.countInWords())}`;
      if (search.found > flags.top) yield `\nThese are the lightest ${grouped(flags.top)}; ${HOW_TO_LIST}\n`;
    },
  };
}

async function listNodeCuts(question: Question<AllFlags>): Promise<Answer> {
  const { network, flags } = question;
  const search = new Search(question, allMinNodeCuts(network));
  const cuts = await search.cuts();
  if (arcCount(network.rows) === network.order * (network.order - 1)) noteComplete(question);
  const answer = nodeCutListAnswer(question, cuts);
  return {
    ...answer,
    json: () => ({ ...answer.json(), count: () => search.count() }),
    picture: () => pictureOf(question, cuts, 'each of the fewest nodes', () => search.countInWords()),
    *summary(layout) {
      yield* nodeCutBlocks(question, cuts, layout);
      yield `\n${layout.row('Cuts in all', search.countInWords())}`;
      if (search.found > flags.top) yield `\nThese are the first ${grouped(flags.top)}; ${HOW_TO_LIST}\n`;
    },
  };
}
