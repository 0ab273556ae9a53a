import { minCutBetween, minNodeCutBetween } from '../../../core/index.js';
import { endsOf } from '../../answers/ends.js';
import { ALL_CUTS_INFINITE, nodeCutAnswer, noteUnusedCosts } from '../../answers/node-cut.js';
import { cutAnswer } from '../../answers/one-cut.js';
import type { Answer, Question } from '../../types.js';
import type { BetweenFlags } from './flags.js';

const SIDES = ['with --from', 'with --to'] as const;

export async function run(question: Question<BetweenFlags>): Promise<Answer> {
  const { network, flags, nodeCosts, track } = question;
  const ends = endsOf(question);
  const { from, to } = ends;
  const direction = flags.directed ? 'respect' : 'ignore';
  if (flags.cut === 'nodes') {
    const cut = await track('Cutting', (onProgress) =>
      minNodeCutBetween(network, from, to, { direction, nodeCosts, onProgress }),
    );
    if (cut.value < Infinity) return nodeCutAnswer(question, cut, { sides: SIDES, ends });
    const areJoined = !nodeCosts || minNodeCutBetween(network, from, to, { direction }).value === Infinity;
    const joined =
      "An edge joins --from to --to, so no set of other nodes parts them; 'mincut routes' counts their routes.";
    question.note(areJoined ? joined : ALL_CUTS_INFINITE);
    return nodeCutAnswer(question, cut, { ends });
  }
  noteUnusedCosts(question, 'without --cut nodes');
  const cut = await track('Cutting', (onProgress) => minCutBetween(network, from, to, { direction, onProgress }));
  return cutAnswer(question, cut, { sides: SIDES, ends });
}
