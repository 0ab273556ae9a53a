import { type Cut, minCut, type Progress, type QueueName, stoerWagner, stoerWagnerMatrix } from '../../core/index.js';
import type { Flags } from '../flags.js';
import type { Job, Report } from '../report.js';
import { reportCut } from './one-cut.js';
import { noteIfDisconnected, sizeOfFirstSide } from './parts.js';

export interface CutFlags extends Flags {
  balanced?: boolean;
  algorithm?: 'auto' | 'stoer-wagner' | 'matrix';
  queue?: QueueName;
}

export async function run(job: Job<CutFlags>): Promise<Report> {
  noteIfDisconnected(job);
  const cut = await job.track('Cutting', (onProgress) => solve(job, onProgress));
  const sides = job.flags.directed ? (['before the cut', 'after it'] as const) : undefined;
  return reportCut(job, cut, { sides, hint: trimHint(job, cut) });
}

function solve({ network, flags }: Job<CutFlags>, onProgress?: (progress: Progress) => void): Cut {
  const { algorithm, queue, balanced, directed } = flags;
  if (algorithm === 'matrix') return stoerWagnerMatrix(network, { onProgress });
  if (algorithm === 'stoer-wagner' || queue) return stoerWagner(network, { queue, onProgress });
  return minCut(network, { balanced, direction: directed ? 'respect' : 'ignore', onProgress });
}

/** A cut of one node says little about a network. The least core without that node may say more. */
function trimHint({ network, components }: Job, cut: Cut): string | undefined {
  const { order, offsets } = network.rows;
  const firstSize = sizeOfFirstSide(cut);
  if (components > 1 || order === 2 || Math.min(firstSize, order - firstSize) > 1) return undefined;
  const node = cut.side.indexOf(firstSize === 1 ? 0 : 1);
  const flags = `--core ${offsets[node + 1] - offsets[node] + 1} --largest-component`;
  return `This cut only trims one node. To look deeper, try ${flags};\n'mincut weak' finds the links that hold larger parts on.`;
}
