/** The jobs that answer with one cut. */
import type { Attributes } from 'graphology-types';
import * as core from '../core/index.js';
import { PREFIX, show } from '../core/support/guards.js';
import { type AssignOptions, assignCut } from './assign.js';
import type { Cut, Keys, NodeKey } from './keys.js';
import { type Graph, networkOf, type WeightOptions } from './read.js';

/** One phase of `stoerWagner`. A merged node goes by the first of the nodes in it, in the graph's order. */
export interface PhaseReport {
  /** From 1 to n - 1. */
  phase: number;
  /** The nodes in maximum adjacency order. */
  order: string[];
  /** The last two, which are now merged. */
  last: [string, string];
  /** The weight of the cut of the phase, which is a minimum cut between the last two. */
  value: number;
  /** One side of that cut: the nodes that the very last one stands for. */
  side: string[];
}

export interface StoerWagnerOptions extends Omit<core.StoerWagnerOptions, 'onPhase'> {
  onPhase?: (report: PhaseReport) => void;
}

/** A job that finds a minimum cut, in the three forms that graphology's own functions have. */
export interface CutFunction<Options, Stats> {
  <N extends Attributes, E extends Attributes>(graph: Graph<N, E>, options?: Options & WeightOptions<N, E>): Cut;
  /** Also writes each node's side, and whether each edge is cut, to the graph. */
  assign<N extends Attributes, E extends Attributes>(
    graph: Graph<N, E>,
    options?: Options & WeightOptions<N, E> & AssignOptions,
  ): Cut;
  /** Also counts the work that the cut took. */
  detailed<N extends Attributes, E extends Attributes>(
    graph: Graph<N, E>,
    options?: Options & WeightOptions<N, E>,
  ): Cut & { stats: Stats };
}

/** An exact minimum cut, smaller side first; with `direction: 'respect'`, first the side that the edges leave. */
export const minCut: CutFunction<core.MinCutOptions, core.MinCutStats> = /* @__PURE__ */ cutFunction(
  'minCut',
  (network, options) => core.minCut.detailed(network, options),
);

/** A minimum cut by the algorithm as published, one merge a phase. `minCut` is the fast way to the same value. */
export const stoerWagner: CutFunction<StoerWagnerOptions, core.StoerWagnerStats> = /* @__PURE__ */ cutFunction(
  'stoerWagner',
  (network, { onPhase, ...options }, keys) =>
    core.stoerWagner.detailed(network, {
      ...options,
      onPhase: onPhase && ((report) => onPhase(keyedPhase(keys, report))),
    }),
);

/** A lightest cut with all of `sources` on the first side and all of `targets` on the second. */
export function minCutBetween<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  sources: NodeKey | Iterable<NodeKey>,
  targets: NodeKey | Iterable<NodeKey>,
  options: core.DirectedOptions & WeightOptions<N, E> = {},
): Cut {
  const { keys, network } = networkOf('minCutBetween', graph, options);
  return keys.cut(core.minCutBetween(network, ...numberedEnds(keys, sources, targets), options));
}

export function numberedEnds(
  keys: Keys,
  sources: NodeKey | Iterable<NodeKey>,
  targets: NodeKey | Iterable<NodeKey>,
): [number[], number[]] {
  const [from, to] = [sources, targets].map((nodes) =>
    typeof nodes === 'object' && nodes?.[Symbol.iterator]
      ? Array.from(nodes, (key) => keys.node(key))
      : [keys.node(nodes as NodeKey)],
  );
  const isTarget = new Uint8Array(keys.nodeKeys.length);
  for (const node of to) isTarget[node] = 1;
  const shared = from.find((node) => isTarget[node] === 1);
  if (shared === undefined) return [from, to];
  throw new RangeError(`${PREFIX}the node ${show(keys.nodeKeys[shared])} is both a source and a target.`);
}

export function keyedPhase(keys: Keys, { phase, order, last, value, side }: core.PhaseReport): PhaseReport {
  return { phase, order: keys.nodes(order), last: keys.nodes(last) as [string, string], value, side: keys.nodes(side) };
}

function cutFunction<Options extends core.DirectedOptions, Stats>(
  job: string,
  solve: (network: core.Network, options: Options, keys: Keys) => core.Cut & { stats: Stats },
): CutFunction<Options, Stats> {
  const run = (graph: Graph, options = {} as Options): { keys: Keys; cut: core.Cut & { stats: Stats } } => {
    const { keys, network } = networkOf(job, graph, options);
    return { keys, cut: solve(network, options, keys) };
  };
  const plain = (graph: Graph, options?: Options): Cut => {
    const { keys, cut } = run(graph, options);
    return keys.cut(cut);
  };
  const assign = (graph: Graph, options?: Options & AssignOptions): Cut => {
    const { keys, cut } = run(graph, options);
    assignCut(graph, cut, options ?? {});
    return keys.cut(cut);
  };
  const detailed = (graph: Graph, options?: Options): Cut & { stats: Stats } => {
    const { keys, cut } = run(graph, options);
    return { ...keys.cut(cut), stats: cut.stats };
  };
  return Object.assign(plain, { assign, detailed }) as CutFunction<Options, Stats>;
}
