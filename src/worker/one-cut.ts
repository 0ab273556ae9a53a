/** The jobs that answer with one cut. */
import type { Attributes } from 'graphology-types';
import type * as core from '../core/index.js';
import { type AssignOptions, assignCut } from '../graphology/assign.js';
import type { Cut, NodeKey } from '../graphology/keys.js';
import { numberedEnds, type StoerWagnerOptions } from '../graphology/one-cut.js';
import type { Graph, WeightOptions } from '../graphology/read.js';
import { type AbortOptions, Job } from './job.js';
import { checkUnchanged } from './unchanged.js';

/** A job that finds a minimum cut in a thread, in the three forms that graphology's own functions have. */
export interface AsyncCutFunction<Options, Stats> {
  <N extends Attributes, E extends Attributes>(
    graph: Graph<N, E>,
    options?: Options & WeightOptions<N, E> & AbortOptions,
  ): Promise<Cut>;
  /** Also writes each node's side, and whether each edge is cut, to the graph. */
  assign<N extends Attributes, E extends Attributes>(
    graph: Graph<N, E>,
    options?: Options & WeightOptions<N, E> & AbortOptions & AssignOptions,
  ): Promise<Cut>;
  /** Also counts the work that the cut took. */
  detailed<N extends Attributes, E extends Attributes>(
    graph: Graph<N, E>,
    options?: Options & WeightOptions<N, E> & AbortOptions,
  ): Promise<Cut & { stats: Stats }>;
}

/** An exact minimum cut, smaller side first; with `direction: 'respect'`, first the side that the edges leave. */
export const minCut: AsyncCutFunction<core.MinCutOptions, core.MinCutStats> = /* @__PURE__ */ cutFunction('minCut');

/** A minimum cut by the algorithm as published, one merge a phase. `minCut` is the fast way to the same value. */
export const stoerWagner: AsyncCutFunction<StoerWagnerOptions, core.StoerWagnerStats> =
  /* @__PURE__ */ cutFunction('stoerWagner');

/** A lightest cut with all of `sources` on the first side and all of `targets` on the second. */
export async function minCutBetween<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  sources: NodeKey | Iterable<NodeKey>,
  targets: NodeKey | Iterable<NodeKey>,
  options: core.DirectedOptions & WeightOptions<N, E> & AbortOptions = {},
): Promise<Cut> {
  const job = new Job('minCutBetween', graph, options);
  return job.keys.cut(await job.run(numberedEnds(job.keys, sources, targets)));
}

function cutFunction<Options, Stats>(name: 'minCut' | 'stoerWagner'): AsyncCutFunction<Options, Stats> {
  const plain = async (graph: Graph, options = {}): Promise<Cut> => {
    const job = new Job(name, graph, options);
    return job.keys.cut(await job.run());
  };
  const assign = async (graph: Graph, options = {}): Promise<Cut> => {
    const job = new Job(name, graph, options);
    const cut = await job.run();
    checkUnchanged(graph, job.keys);
    assignCut(graph, cut, options);
    return job.keys.cut(cut);
  };
  const detailed = async (graph: Graph, options = {}): Promise<Cut & { stats: unknown }> => {
    const job = new Job(name, graph, options);
    const cut = await job.run();
    return { ...job.keys.cut(cut), stats: cut.stats };
  };
  return Object.assign(plain, { assign, detailed }) as AsyncCutFunction<Options, Stats>;
}
