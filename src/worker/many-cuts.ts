/** The jobs that answer with many cuts. */
import type { Attributes } from 'graphology-types';
import { cutOf } from '../core/graph/cut.js';
import * as core from '../core/index.js';
import { cutsOfCactus } from '../core/jobs/all-min-cuts.js';
import type { Cut } from '../graphology/keys.js';
import { type AllMinCuts, type CutTree, keyedAllMinCuts, keyedCutTree } from '../graphology/many-cuts.js';
import type { Graph, WeightOptions } from '../graphology/read.js';
import { type AbortOptions, Job } from './job.js';

/** Every minimum cut, counted without listing them. Iterating reads them off the cactus, on the caller's thread. */
export async function allMinCuts<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: core.AllMinCutsOptions & WeightOptions<N, E> & AbortOptions = {},
): Promise<AllMinCuts> {
  const job = new Job('allMinCuts', graph, options);
  const all = await job.run();
  return keyedAllMinCuts(job.keys, { ...all, [Symbol.iterator]: () => cutsOfCactus(job.network, all.cactus) });
}

/** Every split of the nodes in two that weighs at most `limit`, lightest first. Each is found when it is asked for. */
export function cutsUpTo<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  limit: number,
  options: core.CutsUpToOptions & WeightOptions<N, E> & AbortOptions = {},
): AsyncIterable<Cut> {
  const job = new Job('cutsUpTo', graph, options);
  return {
    async *[Symbol.asyncIterator]() {
      for await (const cut of job.cuts([limit])) yield job.keys.cut(cut);
    },
  };
}

/** The Gomory-Hu tree: a minimum cut for every pair of nodes. It answers on the caller's thread. */
export async function cutTree<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: core.JobOptions & WeightOptions<N, E> & AbortOptions = {},
): Promise<CutTree> {
  const job = new Job('cutTree', graph, options);
  const { edges, links } = await job.run();
  let built: core.CutTree | undefined;
  const tree = (): core.CutTree => (built ??= treeOfLinks(job.keys.nodeKeys.length, links));
  return keyedCutTree(job.keys, {
    edges,
    value: (u, v) => tree().value(u, v),
    cut: (u, v) => cutOf(job.network, tree().cut(u, v).side),
  });
}

/** Light cuts, those that cut off the most nodes for each unit of weight first. The first side is the part cut off. */
export async function weakPoints<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: core.WeakPointOptions & WeightOptions<N, E> & AbortOptions = {},
): Promise<Cut[]> {
  const job = new Job('weakPoints', graph, options);
  return (await job.run()).map((cut) => job.keys.cut(cut));
}

/** A forest is its own cut tree, and all its edges are bridges: this takes no flow. */
function treeOfLinks(order: number, links: core.CutTreeEdge[]): core.CutTree {
  const column = (name: keyof core.CutTreeEdge): number[] => links.map((link) => link[name]);
  return core.cutTree(
    core.fromEdges({ order, sources: column('source'), targets: column('target'), weights: column('value') }),
  );
}
