import type * as core from '../../core/index.js';
import { checkedNames, outageAt, outageTable } from '../../core/jobs/outages.js';
import { show } from '../../core/support/guards.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import { withNodeCosts, withSupplies } from '../node-values.js';
import type { SupplyOptions } from '../options.js';

export interface OutageOptions
  extends core.DirectedOptions,
    SupplyOptions,
    Pick<core.OutageOptions, 'fail' | 'depth' | 'top'> {}

export type Outage = core.Outage<string>;
export type Outages = core.Outages<string>;

/**
 * Every failure of one edge or node, or the worst pairs, by the node weight that is no longer served. That is the
 * heaviest remaining part of each component, or with `sources`, what a remaining source still reaches, or with
 * `getNodeSupply`, the greatest flow from the supplies to the node weights. Every figure is exact.
 * Without capacities, singles take O(n + m), and pairs O(m log n), or under direction up to a search for each node.
 *
 * @throws {TypeError} If an amount is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If an option or an amount is out of range, or a source is unknown. With the `code`
 * `'too-many-pairs'`, if the search for pairs would take hours or list millions.
 * @example
 * const [worst] = outages(graph, { sources: 'reservoir', getNodeWeight: 'people' }).outages;
 * console.log(worst.nodes, worst.edges, worst.lost);
 */
export const outages: JobFunction<{
  args: [];
  options: OutageOptions;
  reads: 'getEdgeGroup' | 'getEdgeWeight' | 'getNodeCost' | 'getNodeSupply' | 'getNodeWeight';
  result: Outages;
  assign: {
    /** Gets what the node's failure alone loses, or `null` if it does not fail; `'lost'` by default. */
    nodeLostAttribute?: string;
    /** The same for an edge. */
    edgeLostAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'outages',
  options: ['fail', 'depth', 'top', 'sources', 'getEdgeGroup', 'getNodeCost', 'getNodeSupply', 'getNodeWeight'],
  ignoresWeights: (options) => options.getNodeSupply == null,
  keepsInfinity: true,
  hasDirection: true,
  encode: ({ getEdgeGroup, getNodeCost, ...given }, keys, nodes): core.OutageOptions => ({
    ...withSupplies(given, keys, nodes),
    ...withNodeCosts({ getNodeCost }, keys, nodes),
    edgeGroups:
      getEdgeGroup == null
        ? undefined
        : nodes
            .readEdges('getEdgeGroup', getEdgeGroup)
            .map((names, e) => checkedNames(names, () => show(keys.edgeKeys[e]))),
  }),
  solve: (network, question) => outageTable(network, question),
  decode(table, { keys: { nodeKeys, edgeKeys } }) {
    const list = Array.from(table.ranked, (_, rank) => {
      const outage = outageAt(table, rank);
      return { ...outage, nodes: outage.nodes.map((v) => nodeKeys[v]), edges: outage.edges.map((e) => edgeKeys[e]) };
    });
    return { total: table.total, served: table.served, outages: list };
  },
  assign: {
    nodeLostAttribute: ['lost', ({ singles }) => lossOrNull(singles.nodes)],
    edgeLostAttribute: ['lost', ({ singles }) => lossOrNull(singles.edges)],
  },
});

function lossOrNull(losses: Float64Array): (item: number) => number | null {
  return (item) => (losses[item] >= 0 ? losses[item] : null);
}
