/** Which few links, or nodes, hold large parts on? */

import type { Ranking, WeakOptions } from '../core/engines/weak-cuts/ranking.js';
import { type ListedCut, type PackedCut, strandedBy } from '../core/graph/listed-cut.js';
import { listWeakNodes } from '../core/jobs/weak-nodes/index.js';
import { listWeakPoints } from '../core/jobs/weak-points/index.js';
import { option, type Phrase, phrase } from '../core/support/declarations.js';
import { counted } from '../core/support/text.js';
import type { RunTask } from '../threads/messages.js';
import { CUT, type Input, question, SUPPLY, TOP } from './support/question.js';
import { type CutKind, cutCases, FEW, rankedByStake, withinReason } from './support/shapes.js';
import { nounOf, numeral } from './support/words.js';

export default question({
  summary: 'The few links that hold large parts on.',
  options: {
    cut: CUT,
    ...SUPPLY,
    rank: {
      kind: 'choice',
      choices: ['ratio', 'size'],
      placeholder: 'RULE',
      label: 'Ranking',
      meaning: 'by what is cut off for each unit of the cut, or by that alone',
    },
    limit: { kind: 'amount', label: 'Heaviest cut', meaning: 'the heaviest cut to consider' },
    minShare: {
      kind: 'amount',
      most: 1,
      label: 'Least share',
      meaning: 'the least share to cut off; near 0.5 it bisects',
    },
    minSize: { kind: 'count', label: 'Fewest nodes', meaning: 'the fewest nodes to cut off' },
    top: { ...TOP, meaning: `how many weak points to list, or "all" (default: ${FEW})` },
  },
  uses: ({ cut }) => ({ nodeCosts: cut === 'nodes' }),
  async run(input, { cut, from, rank, limit, minShare, minSize, top }) {
    const { network, nodeWeights, nodeCosts, units } = input;
    const options = { nodeWeights, sources: from, rank, limit, minShare, minSize, top };
    const search = (changes: WeakOptions): Ranking =>
      cut === 'edges'
        ? listWeakPoints(network, { ...options, ...changes })
        : listWeakNodes(network, { ...options, nodeCosts, ...changes });
    const ranking = await input.track('Searching', (onProgress) =>
      input.runTask ? searchInThread(input.runTask, input, cut, { ...options, onProgress }) : search({ onProgress }),
    );
    const { cuts, total, complete, proved } = ranking;
    // A list that can be counted is whole in files, unless its length was asked for.
    const listed = (): Iterable<ListedCut> =>
      top === undefined && complete && total > cuts.length ? withinReason(input, search({ top: Infinity }).cuts) : cuts;

    const each =
      cut === 'edges' ? (units.edge ? `unit of ${nounOf(units.edge)}` : 'link') : nodeCosts ? 'unit of cost' : 'node';
    const rule = [
      rankedByStake(input),
      rank === 'size' ? '' : ` for each ${each} lost`,
      limit === undefined ? '' : `, within a limit of ${numeral(limit)}`,
    ].join('');
    const title = cut === 'edges' ? 'Weak links' : 'Weak sites';
    const heading = { title, rule, total, isOpen: !complete && (total > 0 || !proved), shown: top ?? FEW };
    const none = total === 0 && top !== 0 ? whyNone(input, cut, { ...options, proved }, search) : undefined;
    return {
      title,
      findings: [
        none?.finding ??
          (proved ? 'No cut ranks above the first.' : 'The search does not try every cut, so a worse one may exist.'),
      ],
      advice: none?.advice,
      figures: [
        { field: 'count', value: complete ? total : null },
        { field: 'proved', value: proved },
      ],
      lists: [cutCases(input, cut, listed, heading, from !== undefined)],
      ranking,
    };
  },
});

async function searchInThread(
  runTask: RunTask,
  { network: { edges, undirected }, nodeCosts }: Input,
  cut: CutKind,
  options: WeakOptions,
): Promise<Ranking> {
  const [job, own] = cut === 'edges' ? ['weakPoints', {}] : ['weakNodes', { nodeCosts }];
  const ranking = (await runTask(job, { edges, undirected }, { ...options, ...own })) as Ranking<PackedCut>;
  return { ...ranking, cuts: ranking.cuts.map((each) => ({ ...each, stranded: () => strandedBy(each) })) };
}

/** Says why a search found nothing, by searching again with one condition after another lifted. */
function whyNone(
  { network, nodeCosts, units }: Input,
  cut: CutKind,
  { limit, minShare, minSize, sources, proved }: WeakOptions & { proved: boolean },
  search: (changes: WeakOptions) => Ranking,
): { finding: string; advice?: Phrase } {
  if (network.size === 0) return { finding: 'The network has no links, so there is nothing to cut.' };
  const set = cut === 'edges' ? 'set of links' : `set of nodes${sources ? ' outside the supply' : ''}`;
  const none = (deed: string): string => `No ${set} ${proved ? '' : 'was found that '}${deed}.`;
  const group = cut === 'edges' && !sources ? ' in one piece' : '';
  const lifted: [given: unknown, without: WeakOptions, finding: string, advice?: Phrase][] = [
    [
      limit,
      { limit: undefined },
      none(`cuts off ${minShare || minSize ? 'enough' : 'anything'} within a limit of ${numeral(limit ?? 0)}`),
      phrase`A higher ${option('limit')} admits heavier cuts.`,
    ],
    [
      minShare,
      { minShare: undefined },
      none(`cuts off a share of ${minShare}${group}${limit === undefined ? '' : ' within the limit'}`),
      phrase`Try a lower ${option('minShare')}.`,
    ],
    [
      minSize,
      { minSize: undefined },
      none(`cuts off ${counted(minSize ?? 0, 'node')}${group}${limit === undefined ? '' : ' within the limit'}`),
      phrase`Try a lower ${option('minSize')}.`,
    ],
    [units.node, { nodeWeights: undefined }, none(`cuts off any ${nounOf(units.node ?? '')}`)],
    [sources, { sources: undefined }, none('parts a node from the supply')],
  ];
  let changes: WeakOptions = { top: 1 };
  for (const [given, without, finding, advice] of lifted) {
    changes = { ...changes, ...without };
    if (given !== undefined && search(changes).total > 0) return { finding, advice };
  }
  if (cut === 'edges') return { finding: 'Every cut has a link of infinite weight, so there is none that can fail.' };
  if (nodeCosts) return { finding: none('can fail and so part the others') };
  return { finding: 'Every node is joined to all others in its component, so no set of nodes parts them.' };
}
