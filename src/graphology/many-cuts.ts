/** The jobs that answer with many cuts. Their results hold a copy of the graph, so the graph may change afterwards. */
import type { Attributes } from 'graphology-types';
import * as core from '../core/index.js';
import { PREFIX, show } from '../core/support/guards.js';
import type { Cut, Keys, NodeKey } from './keys.js';
import { type Graph, networkOf, type WeightOptions } from './read.js';

/**
 * Every minimum cut, in O(n) space. Removing two edges of one cycle splits the cactus in two, and the graph's nodes
 * with it: these splits are the minimum cuts. Where the minimum is 0 or `Infinity` there are no cycles, and every
 * split of the cactus's nodes is a minimum cut.
 */
export interface Cactus {
  /** By cactus node: the keys of the graph's nodes that it holds, which may be many or none. */
  nodes: string[][];
  /** Each cycle as positions in `nodes`, in order. A cycle of two stands for a single cut. */
  cycles: number[][];
}

/** Iterating gives each minimum cut once, smaller side first. It can be done again. */
export interface AllMinCuts extends Iterable<Cut> {
  value: number;
  /** Exact below 2^53. */
  count: number;
  cactus: Cactus;
}

export interface CutTreeEdge {
  source: string;
  target: string;
  /** The weight of the cut between the two parts that the tree falls into without this edge. */
  value: number;
}

/** A tree on the graph's nodes. The lightest edge on the path between two nodes is a minimum cut between them. */
export interface CutTree {
  edges: CutTreeEdge[];
  /** The weight of a minimum cut between two nodes. */
  value(u: NodeKey, v: NodeKey): number;
  /** A minimum cut between two nodes, with `u` on the first side. */
  cut(u: NodeKey, v: NodeKey): Cut;
}

/** Every minimum cut, counted without listing them. */
export function allMinCuts<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: core.AllMinCutsOptions & WeightOptions<N, E> = {},
): AllMinCuts {
  const { keys, network } = networkOf('allMinCuts', graph, options);
  return keyedAllMinCuts(keys, core.allMinCuts(network, options));
}

/** Every split of the nodes in two that weighs at most `limit`, lightest first. Each is found when it is asked for. */
export function cutsUpTo<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  limit: number,
  options: core.CutsUpToOptions & WeightOptions<N, E> = {},
): Iterable<Cut> {
  const { keys, network } = networkOf('cutsUpTo', graph, options);
  return keys.cuts(core.cutsUpTo(network, limit, options));
}

/** The Gomory-Hu tree: a minimum cut for every pair of nodes. */
export function cutTree<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: core.JobOptions & WeightOptions<N, E> = {},
): CutTree {
  const { keys, network } = networkOf('cutTree', graph, options);
  return keyedCutTree(keys, core.cutTree(network, options));
}

/** Light cuts, those that cut off the most nodes for each unit of weight first. The first side is the part cut off. */
export function weakPoints<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: core.WeakPointOptions & WeightOptions<N, E> = {},
): Cut[] {
  const { keys, network } = networkOf('weakPoints', graph, options);
  return core.weakPoints(network, options).map((cut) => keys.cut(cut));
}

export function keyedAllMinCuts(keys: Keys, all: core.AllMinCuts): AllMinCuts {
  const { order, holders, cycles } = all.cactus;
  const nodes = Array.from({ length: order }, (): string[] => []);
  for (let v = 0; v < holders.length; v++) nodes[holders[v]].push(keys.nodeKeys[v]);
  // Iteration reads the original cycles, whatever the caller does to these.
  const cactus = { nodes, cycles: cycles.map((cycle) => cycle.slice()) };
  return { value: all.value, count: all.count, cactus, ...keys.cuts(all) };
}

export function keyedCutTree(keys: Keys, tree: core.CutTree): CutTree {
  const { nodeKeys } = keys;
  const pair = (u: NodeKey, v: NodeKey): [number, number] => {
    const [first, second] = [keys.node(u), keys.node(v)];
    if (first !== second) return [first, second];
    throw new RangeError(`${PREFIX}a cut needs two different nodes, but both are ${show(nodeKeys[first])}.`);
  };
  return {
    edges: tree.edges.map(({ source, target, value }) => ({
      source: nodeKeys[source],
      target: nodeKeys[target],
      value,
    })),
    value: (u, v) => tree.value(...pair(u, v)),
    cut: (u, v) => keys.cut(tree.cut(...pair(u, v))),
  };
}
