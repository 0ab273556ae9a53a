import { positionsWhere } from '../../../core/graph/subnetwork.js';
import { nodeComponents } from '../../../core/index.js';
import { positionOf } from '../../../core/support/binary-search.js';
import { counted, grouped } from '../../../core/support/text.js';
import { groupBlocks, groupsJson, groupsPicture, memberships } from '../../answers/groups.js';
import * as parts from '../../answers/parts.js';
import type { Answer, Question } from '../../types.js';
import type { ComponentsFlags } from './flags.js';

/** Groups that hold together against the loss of nodes. Unlike the others, they may overlap and leave nodes out. */
export async function groupByNodes(question: Question<ComponentsFlags>): Promise<Answer> {
  const { network, flags } = question;
  const { order, size, sources, targets } = network;
  const groups = await question.track('Grouping', (onProgress) => nodeComponents(network, flags.k, { onProgress }));
  const groupsOf = Array.from({ length: order }, (): number[] => []);
  for (const [v, group] of memberships(groups)) groupsOf[v].push(group);
  const outside = { edges: positionsWhere(size, (e) => !overlap(groupsOf[sources[e]], groupsOf[targets[e]])) };
  const rule = flags.k === 1 ? 'each connected' : `each connected without any ${counted(flags.k - 1, 'node')}`;
  return {
    json: () => ({ groups: groupsJson(question, groups) }),
    table: () => parts.nodeTable(question, 'group', memberships(groups)),
    edges: () => parts.edgeTable(question, parts.waysOf(question, outside)),
    graph: () => ({
      edges: network,
      nodeAttributes: [
        { name: 'group', type: 'int', get: (v) => groupsOf[v][0] ?? -1 },
        { name: 'groups', type: 'string', get: (v) => groupsOf[v].join(' ') || undefined },
      ],
      edgeAttributes: [parts.cutAttribute(question, outside)],
    }),
    picture: () => groupsPicture(question, `${counted(groups.length, 'group')}, ${rule}.`, { groups, ...outside }),
    *summary(layout) {
      yield layout.row('Groups', `${grouped(groups.length)}, ${rule}`);
      const shared = positionsWhere(order, (v) => groupsOf[v].length > 1);
      const alone = positionsWhere(order, (v) => groupsOf[v].length === 0);
      yield layout.nodes('In several', shared, shared.length, 8);
      yield layout.nodes('In no group', alone, alone.length, 8);
      yield* groupBlocks({ noun: 'group', groups, ...outside }, layout);
    },
  };
}

/** Whether two ascending lists share an entry. A hub may be in very many groups, so the longer one is only searched. */
function overlap(a: number[], b: number[]): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return short.some((group) => long[positionOf(long, group)] === group);
}
