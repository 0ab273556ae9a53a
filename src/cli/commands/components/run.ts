import { edgeComponents, edgeSubgraphs } from '../../../core/index.js';
import { mapped } from '../../../core/support/iterables.js';
import { counted, grouped, rounded } from '../../../core/support/text.js';
import { type Grouping, groupBlocks, groupFiles, groupsJson, groupsPicture, labelsOf } from '../../answers/groups.js';
import { noteUnusedCosts } from '../../answers/node-cut.js';
import type { Answer, Question } from '../../types.js';
import type { ComponentsFlags } from './flags.js';
import { groupByNodes } from './nodes.js';

export async function run(question: Question<ComponentsFlags>): Promise<Answer> {
  const { network, flags } = question;
  noteUnusedCosts(question, 'in groups');
  if (flags.cut === 'nodes') return groupByNodes(question);
  const find = flags.subgraphs ? edgeSubgraphs : edgeComponents;
  const groups = await question.track('Grouping', (onProgress) => find(network, flags.k, { onProgress }));
  const labels = labelsOf(network.order, groups);
  const edges = network.sources
    .map((_, e) => e)
    .filter((e) => labels[network.sources[e]] !== labels[network.targets[e]]);
  const grouping: Grouping = { noun: 'group', groups, edges };
  const single = groups.filter((nodes) => nodes.length === 1);
  const rule = `each held together by a weight of ${rounded(flags.k)} or more${flags.subgraphs ? ' of its own' : ''}`;
  return {
    ...groupFiles(question, grouping),
    json: () => ({ groups: groupsJson(question, groups) }),
    picture: () => groupsPicture(question, `${counted(groups.length - single.length, 'group')}, ${rule}.`, grouping),
    *summary(layout) {
      yield layout.row('Groups', `${grouped(groups.length - single.length)}, ${rule}`);
      const alone = mapped(single, ([node]) => node);
      yield layout.nodes('Single nodes', alone, single.length, 8);
      yield* groupBlocks(grouping, layout, 2);
    },
  };
}
