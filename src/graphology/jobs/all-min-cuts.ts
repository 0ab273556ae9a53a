import * as core from '../../core/index.js';
import { cutsOfCactus } from '../../core/jobs/all-min-cuts.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { Cut, Keys } from '../keys.js';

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

/** Iterating gives each minimum cut once, smaller side first. It can be done again, even if the graph has changed. */
export interface AllMinCuts extends Iterable<Cut> {
  value: number;
  /** Exact below 2^53. */
  count: number;
  cactus: Cactus;
}

/**
 * Every minimum cut, counted without listing them. It takes a few times as long as `minCut`, and O(n + m) for each
 * cut that is then read.
 *
 * @throws {TypeError} If a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a weight is negative or `NaN`, `tolerance` is above 0.1, or there are fewer than two nodes.
 * @example
 * const all = allMinCuts(graph);
 * if (all.count < 100) for (const { partition } of all) console.log(partition[0]);
 */
export const allMinCuts: JobFunction<{
  args: [];
  options: core.AllMinCutsOptions;
  reads: 'getEdgeWeight';
  result: AllMinCuts;
  assign: {
    /** Gets the node's position in `cactus.nodes`, shared by those that no minimum cut parts; `'group'` by default. */
    nodeGroupAttribute?: string;
    /** Gets whether the edge is in any minimum cut; `'cut'` by default. */
    edgeCutAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'allMinCuts',
  options: ['tolerance'],
  solve(network, options: core.AllMinCutsOptions) {
    const { value, count, cactus } = core.allMinCuts(network, options);
    return { value, count, cactus };
  },
  decode: ({ value, count, cactus }, { keys, edges }) => ({
    value,
    count,
    cactus: keyedCactus(keys, cactus),
    *[Symbol.iterator]() {
      for (const cut of cutsOfCactus(edges, cactus)) yield keys.cut(cut);
    },
  }),
  assign: {
    nodeGroupAttribute: ['group', (all) => (v) => all.cactus.holders[v]],
    edgeCutAttribute: [
      'cut',
      ({ cactus: { holders } }, edges) =>
        (e) =>
          holders[edges.sources[e]] !== holders[edges.targets[e]],
    ],
  },
});

function keyedCactus(keys: Keys, { order, holders, cycles }: core.Cactus): Cactus {
  const nodes = Array.from({ length: order }, (): string[] => []);
  for (let v = 0; v < holders.length; v++) nodes[holders[v]].push(keys.nodeKeys[v]);
  // Iteration reads the original cycles, whatever the caller does to these.
  return { nodes, cycles: cycles.map((cycle) => cycle.slice()) };
}
