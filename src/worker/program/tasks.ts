/** The jobs of the core, with options and results that can be cloned. */
import { connectedComponents } from '../../core/graph/groups.js';
import * as core from '../../core/index.js';

/** A criterion that is a function travels as its value at every size. */
interface SplitOptions extends core.SplitOptions {
  criterionBySize?: number[];
}

export const TASKS = {
  minCut: core.minCut.detailed,
  stoerWagner: core.stoerWagner.detailed,
  minCutBetween: core.minCutBetween,
  cutsUpTo: core.cutsUpTo,
  weakPoints: core.weakPoints,
  bridges: (network: core.Network, _: object) => core.bridges(network),
  edgeComponents: core.edgeComponents,
  edgeSubgraphs: core.edgeSubgraphs,

  allMinCuts(network: core.Network, options: core.AllMinCutsOptions) {
    const { value, count, cactus } = core.allMinCuts(network, options);
    return { value, count, cactus };
  },

  /** `links` leaves out the edges that only hang one component from another. */
  cutTree(network: core.Network, options: core.JobOptions) {
    const { edges } = core.cutTree(network, options);
    const { labels } = connectedComponents(network.rows);
    return { edges, links: edges.filter(({ source, target }) => labels[source] === labels[target]) };
  },

  splitClusters(network: core.Network, { criterionBySize, ...options }: SplitOptions) {
    const criterion = criterionBySize ? (size: number) => criterionBySize[size] : options.criterion;
    return core.splitClusters(network, { ...options, criterion });
  },
};

export type JobName = keyof typeof TASKS;

export type ResultOf<Name extends JobName> = ReturnType<(typeof TASKS)[Name]>;
