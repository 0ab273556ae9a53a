import { edgeComponents, edgeSubgraphs } from '../../core/index.js';
import { grouped } from '../../core/support/text.js';
import type { Flags } from '../flags.js';
import { mapped } from '../lazy.js';
import type { Job, Report } from '../report.js';
import { rounded } from '../text.js';
import { type Grouping, groupBlocks, groupsJson, labelsOf, reportGroups } from './grouping.js';

interface ComponentsFlags extends Flags {
  k: number;
  subgraphs?: boolean;
}

export async function run(job: Job<ComponentsFlags>): Promise<Report> {
  const { network, flags } = job;
  const find = flags.subgraphs ? edgeSubgraphs : edgeComponents;
  const groups = await job.track('Grouping', (onProgress) => find(network, flags.k, { onProgress }));
  const labels = labelsOf(network.order, groups);
  const edges = network.sources
    .map((_, e) => e)
    .filter((e) => labels[network.sources[e]] !== labels[network.targets[e]]);
  const grouping: Grouping = { noun: 'group', groups, edges };
  return {
    ...reportGroups(job, grouping),
    json: () => ({ groups: groupsJson(job, groups) }),
    *summary(layout) {
      const single = groups.filter((nodes) => nodes.length === 1);
      const rule = `each held together by a weight of ${rounded(flags.k)} or more${flags.subgraphs ? ' of its own' : ''}`;
      yield layout.row('Groups', `${grouped(groups.length - single.length)}, ${rule}`);
      const alone = mapped(single, ([node]) => node);
      yield layout.nodes('Single nodes', alone, single.length, 8);
      yield* groupBlocks(grouping, layout, 2);
    },
  };
}
