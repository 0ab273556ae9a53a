import { minNodeCut } from '../../../core/index.js';
import { ALL_CUTS_INFINITE, nodeCutAnswer, noteComplete } from '../../answers/node-cut.js';
import type { Answer, Question } from '../../types.js';

const MORE_POINTS = "Other single nodes may cut off more; 'mincut weak --cut nodes --limit 1' ranks them.";

export async function cutNodes(question: Question, sides?: readonly [string, string]): Promise<Answer> {
  const { network, flags, nodeCosts } = question;
  const direction = flags.directed ? 'respect' : 'ignore';
  const cut = await question.track('Cutting', (onProgress) =>
    minNodeCut(network, { direction, nodeCosts, onProgress }),
  );
  const hint = cut.nodes.length === 1 && !flags.directed ? MORE_POINTS : undefined;
  const answer = nodeCutAnswer(question, cut, { sides, hint });
  if (cut.value < Infinity) return answer;
  if (nodeCosts && minNodeCut(network, { direction }).value < Infinity) {
    question.note(ALL_CUTS_INFINITE);
    return answer;
  }
  noteComplete(question);
  return { ...answer, json: () => ({ ...answer.json(), connectivity: network.order - 1 }) };
}
