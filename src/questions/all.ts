/** Which cuts tie for the minimum, or stay within a limit? */

import { type ListedCut, listed } from '../core/graph/listed-cut.js';
import { allMinCuts, allMinNodeCuts, type Cut, cutsUpTo, type NodeCut } from '../core/index.js';
import { first, mapped } from '../core/support/iterables.js';
import type { ListOfCases } from './support/answer.js';
import { CUT, type Input, onlyForEdges, question, TOP } from './support/question.js';
import {
  type CutKind,
  cutCases,
  FEW,
  noteIfInPieces,
  noteNoNodeCut,
  UNASKED_STEPS,
  withinReason,
} from './support/shapes.js';
import { numeral } from './support/words.js';

/** Some cuts can be counted only by finding each. That goes on for this many at most, and for this many steps. */
const MOST_COUNTED = 1000;
const COUNTING_STEPS = 2_000_000;

/** The steps that such a search takes for a cut, beside a pass over the network. */
const SEARCH_STEPS = 4000;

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
    const title = limit === undefined ? 'Minimum cuts' : 'Cuts';
    const headed = (rule: string) => ({ title, rule, shown: top ?? FEW });
    const minimum = () => input.track('Cutting', (onProgress) => allMinCuts(network, { onProgress }));
    let list: ListOfCases;
    if (cut === 'nodes') {
      const search = allMinNodeCuts(network);
      list = await searched({ ...input, nodeCosts: undefined }, cut, search, top, headed('of the fewest nodes'));
    } else if (limit !== undefined) {
      const rule = `of weight ${numeral(limit)} or less, lightest first`;
      list = await searched(input, cut, cutsUpTo(network, limit), top, headed(rule));
      if (list.isOpen) list.total = Math.max(list.total, (await minimum()).count);
    } else {
      const all = await minimum();
      const pass = network.order + network.size;
      const steps = all.count * pass > UNASKED_STEPS ? Infinity : pass;
      const cuts = () =>
        top === undefined ? withinReason(input, mapped(all, listed), steps) : first(top, mapped(all, listed));
      list = cutCases(input, cut, cuts, { ...headed(`of weight ${numeral(all.value)}`), total: all.count });
    }
    const none = () => (limit === undefined ? noteNoNodeCut(input, true) : `No cut weighs ${numeral(limit)} or less.`);
    const count = { field: 'count', value: list.isOpen ? () => (list.isOpen ? null : list.total) : list.total };
    return { title, findings: list.total === 0 ? [none()] : [], figures: [count], lists: [list] };
  },
});

/** The cuts of a lazy search. They are counted at once while that is cheap, and else by whoever goes through them. */
async function searched(
  input: Input,
  kind: CutKind,
  search: Iterable<Cut | NodeCut>,
  top: number | undefined,
  heading: Pick<ListOfCases, 'title' | 'rule' | 'shown'>,
): Promise<ListOfCases> {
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
    top === undefined ? withinReason(input, every(), steps + SEARCH_STEPS) : first(top, every());
  const list = cutCases(input, kind, cuts, { ...heading, total: known.length, isOpen: known.length === most });
  return list;
}
