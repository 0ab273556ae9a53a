import { type Cut, minCut, type Progress, stoerWagner, stoerWagnerMatrix } from '../../../core/index.js';
import { cutAnswer } from '../../answers/one-cut.js';
import { noteIfDisconnected, sizeOfFirstSide } from '../../answers/parts.js';
import type { Answer, Question } from '../../types.js';
import type { CutFlags } from './flags.js';

export async function run(question: Question<CutFlags>): Promise<Answer> {
  noteIfDisconnected(question);
  const cut = await question.track('Cutting', (onProgress) => solve(question, onProgress));
  const sides = question.flags.directed ? (['before the cut', 'after it'] as const) : undefined;
  return cutAnswer(question, cut, { sides, hint: trimHint(question, cut) });
}

function solve({ network, flags }: Question<CutFlags>, onProgress?: (progress: Progress) => void): Cut {
  const { algorithm, queue, balanced, directed } = flags;
  if (algorithm === 'matrix') return stoerWagnerMatrix(network, { onProgress });
  if (algorithm === 'stoer-wagner' || queue) return stoerWagner(network, { queue, onProgress });
  return minCut(network, { balanced, direction: directed ? 'respect' : 'ignore', onProgress });
}

/** A cut of one node says little about a network. The least core without that node may say more. */
function trimHint({ network, components }: Question, cut: Cut): string | undefined {
  const { order, offsets } = network.rows;
  const firstSize = sizeOfFirstSide(cut);
  if (components > 1 || order === 2 || Math.min(firstSize, order - firstSize) > 1) return undefined;
  const node = cut.side.indexOf(firstSize === 1 ? 0 : 1);
  const flags = `--core ${offsets[node + 1] - offsets[node] + 1} --largest-component`;
  return `This cut only trims one node. To look deeper, try ${flags};\n'mincut weak' finds the links that hold larger parts on.`;
}
