/** Which cuts tie for the minimum, or stay within a limit? */

import type { Cut } from '../core/graph/cut.js';
import type { ListedCut } from '../core/graph/listed-cut.js';
import { listed } from '../core/graph/listed-cut.js';
import type { NodeCut } from '../core/graph/node-cut.js';
import type { AllMinCuts } from '../core/jobs/all-min-cuts.js';
import { allMinCuts } from '../core/jobs/all-min-cuts.js';
import { allMinNodeCuts } from '../core/jobs/all-min-node-cuts.js';
import { cutsUpTo } from '../core/jobs/cuts-up-to.js';
import { phrase, setting } from '../core/support/declarations.js';
import { first, mapped } from '../core/support/iterables.js';
import type { Answer, ListOfCases } from './support/answer.js';
import type { Input } from './support/question.js';
import { CUT, onlyForEdges, question, TOP } from './support/question.js';
import type { CutKind } from './support/shapes.js';
import {
  cutCases,
  FEW,
  firstSide,
  noteIfInPieces,
  noteNoNodeCut,
  UNASKED_STEPS,
  withinReason,
} from './support/shapes.js';
import { numeral } from './support/words.js';

/** Some cuts can be counted only by finding each. That goes on for this many at most, and for this many steps. */
const MOST_COUNTED = 1000;
const COUNTING_STEPS = 2_000_000;

/** The steps that such a search takes for a cut: so many for each node and edge, and so many more. */
const SEARCH_PASSES = 2;
const SEARCH_STEPS = 10_000;

const EVERY_ONE = phrase`${setting('top', 'all')} writes every one`;

export default question({
  summary: 'Every minimum cut, or all up to a limit.',
  options: {
    limit: { kind: 'amount', label: 'Heaviest cut', meaning: 'list the cuts of weight X or less, lightest first' },
    top: { ...TOP, meaning: 'how many cuts to list, or "all" (default: 10 on the terminal, and all in files)' },
    cut: CUT,
  },
  conflict: (options) => onlyForEdges(options, 'limit'),
  async run(input, { limit, top, cut }) {
    const { network } = input;
    noteIfInPieces(input);
    const heading = { title: limit === undefined ? 'Minimum cuts' : 'Cuts', shown: top ?? FEW };
    const answerWith = (list: ListOfCases, head: ListedCut | undefined, none: string): Answer => ({
      title: heading.title,
      findings: list.total === 0 ? [none] : [],
      figures: [{ field: 'count', value: () => (list.isOpen ? null : list.total) }],
      lists: [list, ...(cut === 'edges' ? [firstSide(input, top === 0 ? undefined : head)] : [])],
    });

    if (cut === 'nodes') {
      const rule = 'of the fewest nodes';
      const { list } = await searched({ ...input, nodeCosts: undefined }, cut, allMinNodeCuts(network), top, {
        ...heading,
        rule,
      });
      return answerWith(list, undefined, list.total === 0 ? noteNoNodeCut(input, true) : '');
    }
    const minimum = (): Promise<AllMinCuts> =>
      input.track('Cutting', (onProgress) => allMinCuts(network, { onProgress }));
    if (limit !== undefined) {
      const rule = `of weight ${numeral(limit)} or less, lightest first`;
      const { list, head } = await searched(input, cut, cutsUpTo(network, limit), top, { ...heading, rule });
      if (list.isOpen) list.total = Math.max(list.total, (await minimum()).count);
      return answerWith(list, head, `No cut weighs ${numeral(limit)} or less.`);
    }
    const all = await minimum();
    const steps = network.order + network.size;
    const cuts = (): Iterable<ListedCut> =>
      top === undefined
        ? withinReason(input, mapped(all, listed), all.count * steps > UNASKED_STEPS ? Infinity : steps, EVERY_ONE)
        : first(top, mapped(all, listed));
    const [head] = cuts();
    const rule = `of weight ${numeral(all.value)}`;
    const answer = answerWith(cutCases(input, cut, cuts, { ...heading, rule, total: all.count }), head, '');
    return { ...answer, figures: [{ field: 'count', value: all.count }] };
  },
});

/** The cuts of a lazy search. They are counted at once while that is cheap, and else by whoever goes through them. */
async function searched(
  input: Input,
  kind: CutKind,
  search: Iterable<Cut | NodeCut>,
  top: number | undefined,
  heading: Pick<ListOfCases, 'title' | 'rule' | 'shown'>,
): Promise<{ list: ListOfCases; head?: ListedCut }> {
  const steps = input.network.order + input.network.size;
  const most = Math.max(Math.min(top ?? FEW, FEW), Math.min(MOST_COUNTED, Math.floor(COUNTING_STEPS / steps))) + 1;
  const known = await input.track('Listing', (onProgress) =>
    Array.from(first(most, search), (cut, done) => {
      onProgress?.({ done, total: most });
      return listed(cut);
    }),
  );
  function* every(): Iterable<ListedCut> {
    yield* known;
    if (known.length < most) return;
    let found = 0;
    for (const cut of search) {
      list.total = Math.max(list.total, ++found);
      if (found > most) yield listed(cut);
    }
    Object.assign(list, { total: found, isOpen: false });
  }
  const cuts = (): Iterable<ListedCut> =>
    top === undefined
      ? withinReason(input, every(), SEARCH_PASSES * steps + SEARCH_STEPS, EVERY_ONE)
      : first(top, every());
  const list = cutCases(input, kind, cuts, { ...heading, total: known.length, isOpen: known.length === most });
  return { list, head: known[0] };
}
