/** Which groups does no cut below k part? */

import { positionsWhere } from '../core/graph/subnetwork.js';
import { edgeComponents, edgeSubgraphs, type Network, nodeComponents } from '../core/index.js';
import { positionOf } from '../core/support/binary-search.js';
import { option, phrase, setting } from '../core/support/declarations.js';
import { range } from '../core/support/memory.js';
import { counted } from '../core/support/text.js';
import type { List } from './support/answer.js';
import { CUT, onlyForEdges, question } from './support/question.js';
import { betweenGroups, edgesApart } from './support/shapes.js';
import { amountOf } from './support/words.js';

export default question({
  summary: 'The groups that no cut below K parts.',
  options: {
    k: {
      kind: 'amount',
      required: true,
      placeholder: 'K',
      label: 'Least cut',
      meaning: 'the least weight, or number of nodes, that parts two nodes of a group',
    },
    subgraphs: { kind: 'switch', label: 'Own links only', meaning: "count only a group's own edges" },
    cut: CUT,
  },
  conflict(options) {
    const { cut, k } = options;
    if (cut !== 'nodes' || (Number.isInteger(k) && k >= 1)) return onlyForEdges(options, 'subgraphs');
    return phrase`with ${setting('cut', cut)}, ${option('k')} counts nodes, so it must be a whole number of at least 1, but is ${k}`;
  },
  async run(input, { k, subgraphs, cut }) {
    const { network, units } = input;
    const find = cut === 'nodes' ? nodeComponents : subgraphs ? edgeSubgraphs : edgeComponents;
    const groups = await input.track('Grouping', (onProgress) => find(network, k, { onProgress }));
    const { apart, lists } = cut === 'nodes' ? overlapping(network, groups) : disjoint(network, groups);
    const count = groups.filter(({ length }) => length > 1).length;
    const heavy = units.edge && `links of total ${amountOf(units.edge, k)} or more`;
    const loss =
      cut === 'nodes' ? `${counted(k, 'node')} or more` : (heavy ?? `${counted(Math.ceil(k), 'link')} or more`);
    const where = subgraphs ? ', even without the rest of the network' : '';
    return {
      title: 'Groups',
      findings: [
        `The network has ${count === 0 ? 'no group' : counted(count, 'group')} whose nodes can be parted only by losing ${loss}${where}.`,
      ],
      figures: [],
      lists: [
        { kind: 'groups', items: groups, field: 'groups', title: 'Groups', role: 'group', noun: 'group' },
        { kind: 'edges', items: apart, flag: 'cut' },
        ...lists,
        betweenGroups(input, groups, apart),
      ],
    };
  },
});

/** The edges within no group, and the lists of the nodes that are not simply in one. */
interface Remainder {
  apart: Int32Array;
  lists: List[];
}

function disjoint(network: Network, groups: number[][]): Remainder {
  const items = groups.filter(({ length }) => length === 1).flat();
  return {
    apart: edgesApart(network, groups),
    lists: [{ kind: 'nodes', items, title: 'Single nodes', role: 'dropped' }],
  };
}

/** Groups that hold together against the loss of nodes may overlap, and leave nodes out. */
function overlapping({ order, size, sources, targets }: Network, groups: number[][]): Remainder {
  const groupsOf = Array.from({ length: order }, (): number[] => []);
  for (const [group, nodes] of groups.entries()) for (const v of nodes) groupsOf[v].push(group);
  const values = groupsOf.map((own) => own.join(' ') || undefined);
  return {
    apart: positionsWhere(size, (e) => !overlap(groupsOf[sources[e]], groupsOf[targets[e]])),
    lists: [
      { kind: 'nodes', items: range(order), columns: [{ name: 'groups', values }] },
      { kind: 'nodes', items: positionsWhere(order, (v) => groupsOf[v].length > 1), title: 'In several' },
      { kind: 'nodes', items: positionsWhere(order, (v) => !values[v]), title: 'In no group', role: 'dropped' },
    ],
  };
}

/** Whether two ascending lists share an entry. A hub may be in very many groups, so the longer one is only searched. */
function overlap(a: number[], b: number[]): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return short.some((group) => long[positionOf(long, group)] === group);
}
