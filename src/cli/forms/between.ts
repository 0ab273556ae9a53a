import { minCutBetween } from '../../core/index.js';
import type { Flags } from '../flags.js';
import type { Job, Report } from '../report.js';
import { reportCut } from './one-cut.js';

interface BetweenFlags extends Flags {
  from: string[];
  to: string[];
}

export async function run(job: Job<BetweenFlags>): Promise<Report> {
  const { network, names, flags } = job;
  const sources = flags.from.map((name) => findNode(job, '--from', name));
  const targets = flags.to.map((name) => findNode(job, '--to', name));
  const shared = sources.find((node) => targets.includes(node));
  if (shared !== undefined) {
    throw new Error(`the node "${names.get(shared)}" is in both --from and --to, so no cut can part them.`);
  }
  const direction = flags.directed ? 'respect' : 'ignore';
  const cut = await job.track('Cutting', (onProgress) =>
    minCutBetween(network, sources, targets, { direction, onProgress }),
  );
  return {
    ...reportCut(job, cut, { sides: ['with --from', 'with --to'] }),
    picture: () => ({ cuts: [cut], ends: { from: sources, to: targets } }),
  };
}

function findNode({ names, flags }: Job, flag: string, name: string): number {
  const node = names.find(name);
  if (node >= 0) return node;
  const where = flags.core || flags.largestComponent ? 'what narrowing left of the network' : 'the network';
  const examples = [names.get(0), names.label(0)].filter((text) => text !== undefined).join('" or "');
  throw new Error(`${flag}: there is no node "${name}" in ${where}. Its names look like "${examples}".`);
}
