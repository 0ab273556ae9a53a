import { weakPoints } from '../../core/index.js';
import type { Flags } from '../flags.js';
import type { Job, Report } from '../report.js';
import { cutBlocks, reportCuts } from './cut-list.js';

interface WeakFlags extends Flags {
  top: number;
  limit?: number;
}

export async function run(job: Job<WeakFlags>): Promise<Report> {
  const { top, limit } = job.flags;
  const cuts = await job.track('Searching', (onProgress) => weakPoints(job.network, { top, limit, onProgress }));
  return {
    ...reportCuts(job, cuts),
    *summary(layout) {
      const ranking = `${cuts.length}, ranked by nodes cut off for each unit of weight`;
      yield layout.row('Weak points', cuts.length > 0 ? ranking : 'none; a higher --limit admits heavier cuts');
      yield* cutBlocks(job, cuts, layout);
      if (cuts.length === top) yield '\nThere may be more; --top N lists them.\n';
    },
  };
}
