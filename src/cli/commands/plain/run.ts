import { type Cut, minCut, type Progress, stoerWagner, stoerWagnerMatrix } from '../../../core/index.js';
import { noteUnusedCosts } from '../../answers/node-cut.js';
import { cutAnswer } from '../../answers/one-cut.js';
import { noteIfDisconnected, sizeOfFirstSide } from '../../answers/parts.js';
import type { Answer, Question } from '../../types.js';
import type { CutFlags } from './flags.js';
import { cutNodes } from './nodes.js';
import { withStats } from './stats.js';

export async function run(question: Question<CutFlags>): Promise<Answer> {
  noteIfDisconnected(question);
  const sides = question.flags.directed ? (['before the cut', 'after it'] as const) : undefined;
  if (question.flags.cut === 'nodes') return cutNodes(question, sides);
  noteUnusedCosts(question, 'without --cut nodes');
  const start = performance.now();
  const cut = await question.track('Cutting', (onProgress) => solve(question, onProgress));
  const milliseconds = performance.now() - start;
  const answer = cutAnswer(question, cut, { sides, hint: trimHint(question, cut) });
  return question.flags.stats ? withStats(answer, { milliseconds, ...cut.stats }) : answer;
}

function solve(question: Question<CutFlags>, onProgress?: (progress: Progress) => void): Cut & { stats?: object } {
  const { network, flags } = question;
  const { algorithm, queue, balanced, directed, without } = flags;
  if (algorithm === 'matrix') return stoerWagnerMatrix(network, { onProgress });
  if (algorithm === 'stoer-wagner' || queue) return stoerWagner.detailed(network, { queue, onProgress });
  return minCut.detailed(network, { balanced, direction: directed ? 'respect' : 'ignore', without, onProgress });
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
