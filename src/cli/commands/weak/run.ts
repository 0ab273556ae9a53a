import { listWeakNodes } from '../../../core/jobs/weak-nodes/index.js';
import { listWeakPoints } from '../../../core/jobs/weak-points/index.js';
import { grouped, rounded } from '../../../core/support/text.js';
import { cutSection, rankingOf } from '../../../view/shapes/cuts.js';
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
  const { cuts } = await question.track('Searching', (onProgress) => kind.list(network, { ...options, onProgress }));
  const unit = cut === 'edges' ? 'unit of weight' : nodeCosts ? 'unit of cost' : 'node lost';
  const ranking = rankingOf(question, unit, options);
  const none = (): string => whyNone(question, (other) => kind.list(network, { ...options, ...other }).cuts);
  return {
    ...kind.answer(question, cuts),
    picture() {
      const rule = ranking + (limit === undefined ? '' : `, within a limit of ${rounded(limit)}`);
      const heading = {
        name: kind.title,
        rule,
        total: grouped(cuts.length),
        none: cuts.length === 0 ? none() : undefined,
      };
      return { sections: [cutSection(question, cut, cuts, heading)], supply: options.sources };
    },
    *summary(layout) {
      yield layout.row(kind.title, cuts.length > 0 ? `${grouped(cuts.length)}, ${ranking}` : 'none');
      if (limit !== undefined) yield layout.row('Limit', rounded(limit));
      yield* kind.blocks(question, cuts, layout);
      if (cuts.length === top) yield '\nThere may be more; --top N lists them.\n';
      else if (cuts.length === 0) yield `\n${none()}\n`;
    },
  };
}
