import { minCutBetween } from '../../../core/index.js';
import { cutAnswer } from '../../answers/one-cut.js';
import type { Answer, Question } from '../../types.js';
import type { BetweenFlags } from './flags.js';

export async function run(question: Question<BetweenFlags>): Promise<Answer> {
  const { network, names, flags } = question;
  const sources = flags.from.map((name) => findNode(question, '--from', name));
  const targets = flags.to.map((name) => findNode(question, '--to', name));
  const shared = sources.find((node) => targets.includes(node));
  if (shared !== undefined) {
    throw new Error(`the node "${names.get(shared)}" is in both --from and --to, so no cut can part them.`);
  }
  const direction = flags.directed ? 'respect' : 'ignore';
  const cut = await question.track('Cutting', (onProgress) =>
    minCutBetween(network, sources, targets, { direction, onProgress }),
  );
  return {
    ...cutAnswer(question, cut, { sides: ['with --from', 'with --to'] }),
    picture: () => ({ cuts: [cut], ends: { from: sources, to: targets } }),
  };
}

function findNode({ names, flags }: Question, flag: string, name: string): number {
  const node = names.find(name);
  if (node >= 0) return node;
  const where = flags.core || flags.largestComponent ? 'what narrowing left of the network' : 'the network';
  const examples = [names.get(0), names.label(0)].filter((text) => text !== undefined).join('" or "');
  throw new Error(`${flag}: there is no node "${name}" in ${where}. Its names look like "${examples}".`);
}
