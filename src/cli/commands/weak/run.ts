import { weakPoints } from '../../../core/index.js';
import { cutBlocks, cutListAnswer } from '../../answers/cut-list.js';
import type { Answer, Question } from '../../types.js';
import type { WeakFlags } from './flags.js';

export async function run(question: Question<WeakFlags>): Promise<Answer> {
  const { top, limit } = question.flags;
  const cuts = await question.track('Searching', (onProgress) =>
    weakPoints(question.network, { top, limit, onProgress }),
  );
  return {
    ...cutListAnswer(question, cuts),
    *summary(layout) {
      const ranking = `${cuts.length}, ranked by nodes cut off for each unit of weight`;
      yield layout.row('Weak points', cuts.length > 0 ? ranking : 'none; a higher --limit admits heavier cuts');
      yield* cutBlocks(question, cuts, layout);
      if (cuts.length === top) yield '\nThere may be more; --top N lists them.\n';
    },
  };
}
