import type { Edges } from '../../core/graph/edges.js';
import * as core from '../../core/index.js';
import { type AssignOptions, isIn } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { Cut, Keys, NodeKeys } from '../keys.js';

/** `flow` is above 0, and runs from `source` to `target`, whichever way round the edge has them. */
export interface EdgeFlow {
  edge: string;
  source: string;
  target: string;
  flow: number;
}

export interface MaxFlow {
  value: number;
  /** The edges with flow, in the graph's order. */
  flows: EdgeFlow[];
  /** A minimum cut between the ends, with the sources on the first side. The flow fills its edges. */
  cut: Cut;
}

/**
 * A greatest flow from `sources` to `targets`, with the weights as capacities. It has no cycle, enters no source and
 * leaves no target. If a whole path has the weight `Infinity`, so has `value`, and a shortest such path is the flow.
 * It takes one maximum flow, or two where weights have fractions.
 *
 * @throws {TypeError} If a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a weight is negative or `NaN`, an end is empty or unknown, or a node is in both ends.
 * @example
 * const { value, flows, cut } = maxFlow(graph, 'plant', ['north', 'south'], { getEdgeWeight: 'capacity' });
 */
export const maxFlow: JobFunction<{
  args: [sources: NodeKeys, targets: NodeKeys];
  options: core.DirectedOptions;
  reads: 'getEdgeWeight';
  result: MaxFlow;
  assign: AssignOptions & {
    /** Gets the flow from the edge's source to its target, negative if it runs the other way; `'flow'` by default. */
    edgeFlowAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'maxFlow',
  hasDirection: true,
  args: ['sources', 'targets'],
  encode: (given, keys) => ({ ...given, ...keys.ends(given.sources, given.targets) }),
  solve: (network, question) => core.maxFlow(network, question.sources, question.targets, question),
  decode: ({ value, flows, cut }, { keys, edges }) => ({
    value,
    flows: keyedFlows(keys, edges, flows),
    cut: keys.cut(cut),
  }),
  assign: {
    nodeSideAttribute: ['side', (flow) => (v) => flow.cut.side[v]],
    edgeCutAttribute: ['cut', (flow) => isIn(flow.cut.edges)],
    edgeFlowAttribute: ['flow', (flow) => (e) => flow.flows[e]],
  },
});

function keyedFlows({ nodeKeys, edgeKeys }: Keys, { sources, targets }: Edges, flows: Float64Array): EdgeFlow[] {
  const list: EdgeFlow[] = [];
  for (let e = 0; e < flows.length; e++) {
    if (flows[e] === 0) continue;
    const [u, v] = flows[e] > 0 ? [sources[e], targets[e]] : [targets[e], sources[e]];
    list.push({ edge: edgeKeys[e], source: nodeKeys[u], target: nodeKeys[v], flow: Math.abs(flows[e]) });
  }
  return list;
}
