import type { Kind } from '../../core/engines/outages/model.js';
import { SearchTree, type SingleCut, singleCuts } from '../../core/engines/outages/search-tree.js';
import type { Ranking, WeakCut } from '../../core/engines/weak-cuts/ranking.js';
import { checkedCosts } from '../../core/graph/node-cut.js';
import { countingFailures } from '../../core/graph/reweigh.js';
import { checkedStakes } from '../../core/graph/stakes.js';
import { edgeComponents } from '../../core/index.js';
import type { OutageSearch } from '../../core/jobs/outages.js';
import { once } from '../../core/support/memory.js';
import { Meter } from '../../core/support/progress.js';
import type { Column, List, ListOfCases } from '../support/answer.js';
import { lossColumns } from '../support/losses.js';
import type { Input } from '../support/question.js';
import { cutCases, groupOfEach, rankedByStake, tableOf, withinReason } from '../support/shapes.js';

/** Every link, and every node, whose failure alone cuts others off. A node of the supply may fail too. */
export function cutsOfOne(
  { network, nodeWeights, nodeCosts }: Input,
  search: OutageSearch,
  sources?: number[],
): Record<Kind, SingleCut[]> {
  const tree = new SearchTree(network.rows, checkedStakes(network, { nodeWeights, sources }), new Meter(1));
  const { edges } = network;
  return {
    edges: singleCuts(tree, edges, 'edges', edges.weights, search.singles('edges')),
    nodes: singleCuts(tree, edges, 'nodes', checkedCosts(network.order, { nodeCosts }), search.singles('nodes')),
  };
}

export function casesOfCuts(input: Input, kind: Kind, cuts: SingleCut[]): ListOfCases {
  const listed = () => withinReason(input, cuts, 0, "the report's tables have a row for every one");
  return cutCases(input, kind, listed, { rule: rankedByStake(input), total: cuts.length, shown: 0 });
}

/**
 * A row for every node and for every edge: the first weak point that it is in, what its own failure cuts off, its
 * group that no single link parts, all its weak points, and what it loses. What cannot fail has no figures.
 */
export function tablesOf(
  input: Input,
  sets: { ranking: Ranking }[],
  cuts: Record<Kind, SingleCut[]>,
  search: OutageSearch,
): List[] {
  const { network } = input;
  const { order, size, sources, targets } = network;
  const [links, sites] = sets.map(({ ranking }) => ranking.cuts);
  const [sides, members] = [(cut: WeakCut) => cut.stranded(), (cut: WeakCut) => cut.members];
  const groupsOf = once(() => groupOfEach(order, edgeComponents(countingFailures(network), 2)));
  const lossesOf = (kind: Kind): Column[] =>
    lossColumns(input, search.singles(kind)).map((column) => ({ ...column, isExtra: true }));
  return [
    tableOf(input, 'nodes', () => [
      ...columnsOf(search.singles('nodes'), cuts.nodes, groupsOf(), ranksOf(order, links.map(sides))),
      { name: 'weak_sites', values: ranksOf(order, sites.map(members)), isExtra: true },
      ...lossesOf('nodes'),
    ]),
    tableOf(input, 'edges', () => {
      const groups = groupsOf();
      const edgeGroups = Array.from(sources, (u, e) => (groups[u] === groups[targets[e]] ? groups[u] : undefined));
      return [
        ...columnsOf(search.singles('edges'), cuts.edges, edgeGroups, ranksOf(size, links.map(members))),
        ...lossesOf('edges'),
      ];
    }),
  ];
}

/** By item: the ranks of the lists that have it, as in "1 3 7". */
function ranksOf(count: number, lists: Int32Array[]): string[] {
  const ranks = new Array<string>(count);
  for (const [i, items] of lists.entries())
    for (const item of items) ranks[item] = `${ranks[item] ?? ''} ${i + 1}`.trim();
  return ranks;
}

function columnsOf(losses: Float64Array, singles: SingleCut[], group: Column['values'], ranks: string[]): Column[] {
  const weights = losses.map((lost) => (Number.isNaN(lost) ? lost : 0));
  const counts = Array.from(weights);
  for (const { members, cutOff, count } of singles) [weights[members[0]], counts[members[0]]] = [cutOff, count];
  const extras = { nodes_cut_off: counts, cut_off: weights, group, weak_points: ranks };
  return [
    { name: 'rank', values: Array.from(ranks, (all) => Number.parseInt(all, 10)) },
    ...Object.entries(extras).map(([name, values]) => ({ name, values, isExtra: true })),
  ];
}
