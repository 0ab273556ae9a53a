import { listWeakNodes } from '../../../core/jobs/weak-nodes/index.js';
import { listWeakPoints } from '../../../core/jobs/weak-points/index.js';
import { grouped, rounded } from '../../../core/support/text.js';
import { cutBlocks, cutListAnswer } from '../../answers/cut-list.js';
import { noteUnusedCosts } from '../../answers/node-cut.js';
import { nodeCutBlocks, nodeCutListAnswer } from '../../answers/node-cut-list.js';
import { stakesOf } from '../../answers/stakes.js';
import type { Answer, Question } from '../../types.js';
import type { WeakFlags } from './flags.js';
import { whyNone } from './none.js';

const KINDS = {
  edges: { title: 'Weak points', list: listWeakPoints, answer: cutListAnswer, blocks: cutBlocks },
  nodes: { title: 'Weak nodes', list: listWeakNodes, answer: nodeCutListAnswer, blocks: nodeCutBlocks },
};

export async function run(question: Question<WeakFlags>): Promise<Answer> {
  const { network, nodeCosts, flags } = question;
  const { cut = 'edges', top, limit, rank, minShare } = flags;
  const kind = KINDS[cut];
  if (cut === 'edges') noteUnusedCosts(question, 'without --cut nodes');
  const options = { ...stakesOf(question), nodeCosts, top, limit, rank, minShare };
  const cuts = await question.track('Searching', (onProgress) => kind.list(network, { ...options, onProgress }));
  return {
    ...kind.answer(question, cuts),
    *summary(layout) {
      yield layout.row(kind.title, cuts.length > 0 ? `${grouped(cuts.length)}, ${rankingOf(flags)}` : 'none');
      if (limit !== undefined) yield layout.row('Limit', rounded(limit));
      yield* kind.blocks(question, cuts, layout);
      if (cuts.length === top) yield '\nThere may be more; --top N lists them.\n';
      else if (cuts.length === 0)
        yield `\n${whyNone(question, (other) => kind.list(network, { ...options, ...other }))}\n`;
    },
  };
}

function rankingOf({ rank, cut, nodeWeight = 'nodes', nodeCost, from }: WeakFlags): string {
  const unit = cut !== 'nodes' ? 'unit of weight' : nodeCost === undefined ? 'node lost' : 'unit of cost';
  return `ranked by ${nodeWeight} cut off${from ? ' from the supply' : ''}${rank === 'size' ? '' : ` for each ${unit}`}`;
}
