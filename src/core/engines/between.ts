import { arcsOf } from '../flow/arcs.js';
import { edgeFlows } from '../flow/edge-flows.js';
import { Flow } from '../flow/flow.js';
import { type Cut, cutOf, directedCutOf } from '../graph/cut.js';
import type { Ends } from '../graph/ends.js';
import type { Network } from '../graph/network.js';
import { totalDegree } from '../graph/rows.js';
import type { Context } from '../support/context.js';

/**
 * A maximum flow between two ends, and its cut. The cut usually lies near the lighter end, and the last search covers
 * the side that it starts from; so the flow starts there, against the edges if that end is the targets.
 */
export class FlowBetween {
  readonly cut: Cut;
  private readonly flow: Flow;
  private readonly isForward: boolean;
  private readonly start: number[];

  constructor(
    private readonly network: Network,
    { sources, targets }: Ends,
    isDirected: boolean,
    context: Context,
  ) {
    const [forward, backward] = isDirected ? arcsOf(network) : [network.rows, network.rows];
    const isForward = totalDegree(forward, sources) <= totalDegree(backward, targets);
    const flow = new Flow(isForward ? forward : backward, context);
    for (const sink of isForward ? targets : sources) flow.sinks.add(sink);
    const start = isForward ? sources : targets;
    const limit = totalDegree(flow.arcs, start);
    const sent = flow.pushAcross(start, limit);
    const side = new Uint8Array(network.order).fill(isForward && sent < Infinity ? 1 : 0);
    if (sent === Infinity) for (const target of targets) side[target] = 1;
    else for (const node of sent < limit ? flow.reached() : start) side[node] = isForward ? 0 : 1;
    this.cut = isDirected ? directedCutOf(network, side) : cutOf(network.edges, side, network.rows);
    this.flow = flow;
    this.isForward = isForward;
    this.start = start;
  }

  /** By edge: the net flow from its source to its target, which may run in cycles. The cut must be finite. */
  edgeFlows(): Float64Array {
    const { network, flow } = this;
    if (!network.exact) {
      // A flood of far more than gets through loses small amounts on its way, so the flow is sent again without one.
      flow.clear();
      flow.pushAcross(this.start, this.cut.value);
    }
    const { edges, undirected } = network;
    const turned = { ...edges, sources: edges.targets, targets: edges.sources };
    return edgeFlows({ edges: this.isForward ? edges : turned, undirected }, flow);
  }
}
