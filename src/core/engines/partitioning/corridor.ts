// Flows in a corridor round a cut are from Sanders and Schulz, "Engineering multilevel graph partitioning algorithms"
// (2011), and the prize for each node from Lang and Rao, "A flow-based method for improving the expansion or
// conductance of graph cuts" (2004).
import { Flow } from '../../flow/flow.js';
import { buildRows } from '../../graph/build-rows.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s, uint8s } from '../../support/memory.js';
import { Tolerance } from '../../support/tolerance.js';
import type { NodeGraph } from '../node-cuts/node-graph.js';
import { splitNodes } from '../split-graph.js';

/** In the graph of the flow, all that lies beyond the corridor on the side, and on the other. */
const SOURCE = 0;
const SINK = 1;

/** How far a corridor reaches from the boundary. */
export interface Reach {
  /** The most nodes of either side, beyond those on the boundary. */
  nodes: number;
  /** The most weight of the other side. */
  weight: number;
}

/** Finds the best set of nodes to remove near the boundary of a side. */
export class Corridors {
  /** The arcs of all corridors so far. */
  work = 0;
  /** By node: 1 if it is in the side, and its number in the graph of the flow if it is in the corridor. */
  private readonly inside: Uint8Array;
  private readonly places: Int32Array;
  private readonly context: Context;

  constructor(
    private readonly graph: NodeGraph,
    private readonly weights: Float64Array,
    private readonly supply: number,
    context: Context,
  ) {
    this.inside = uint8s(graph.rows.order, context.arena);
    this.places = int32s(graph.rows.order, context.arena);
    this.context = { ...context, tolerance: new Tolerance(false) };
  }

  /**
   * Of the sides that differ from this one only within the corridor, the one whose neighbours cost least, less `prize`
   * for each unit of its weight. It is empty if no such neighbours have a finite cost.
   */
  bestSide(side: Int32Array, reach: Reach, prize: number): Int32Array {
    const { inside, places } = this;
    for (const v of side) inside[v] = 1;
    const corridor = this.corridorOf(side, reach);
    const flow = this.flowThrough(corridor, prize);
    const best = [];
    if (flow.pushAcross([SOURCE], Infinity) < Infinity) {
      for (const v of side) if (places[v] === 0) best.push(v);
      for (const place of flow.reached()) if (place > SINK && place < corridor.length) best.push(corridor[place]);
    }
    for (const v of side) inside[v] = 0;
    for (let place = SINK + 1; place < corridor.length; place++) places[corridor[place]] = 0;
    return Int32Array.from(best);
  }

  /** The nodes by their places: those with a neighbour across the boundary, and then the nearest on each side. */
  private corridorOf(side: Int32Array, reach: Reach): number[] {
    const { graph, inside, places, weights, supply } = this;
    const { offsets, heads } = graph.rows;
    const corridor = [-1, -1];
    const admit = (v: number): void => {
      if (v !== supply) places[v] = corridor.push(v) - 1;
    };
    const around = graph.around(side);
    around.forEach(admit);
    for (const v of graph.around(around)) if (inside[v] === 1) admit(v);
    const room = [reach.nodes, reach.nodes];
    let { weight } = reach;
    for (let place = SINK + 1; place < corridor.length; place++) {
      for (let a = offsets[corridor[place]], end = offsets[corridor[place] + 1]; a < end; a++) {
        const v = heads[a];
        if (places[v] > 0 || room[inside[v]] < 1 || (inside[v] === 0 && weights[v] > weight)) continue;
        if (inside[v] === 0) weight -= weights[v];
        room[inside[v]]--;
        admit(v);
      }
    }
    return corridor;
  }

  /** The source offers each node its prize, which a cut loses unless the node stays on the source's side. */
  private flowThrough(corridor: number[], prize: number): Flow {
    const { inside, places, context } = this;
    const { offsets, heads } = this.graph.rows;
    const order = corridor.length;
    let room = order;
    for (let place = SINK + 1; place < order; place++) room += offsets[corridor[place] + 1] - offsets[corridor[place]];
    const [sources, targets] = [int32s(room, context.arena), int32s(room, context.arena)];
    const capacities = float64s(room, context.arena).fill(Infinity);
    const costs = float64s(order, context.arena).fill(Infinity);
    let size = 0;
    const link = (from: number, to: number): void => {
      sources[size] = from;
      targets[size++] = to;
    };
    for (let place = SINK + 1; place < order; place++) {
      const u = corridor[place];
      let offer = prize * this.weights[u];
      let meetsSink = false;
      costs[place] = this.graph.costs[u] + offer;
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const v = heads[a];
        if (places[v] > place) link(place, places[v]);
        else if (places[v] === 0 && inside[v] === 1) offer = Infinity;
        else if (places[v] === 0) meetsSink = true;
      }
      if (meetsSink) link(place, SINK);
      capacities[size] = offer;
      link(place, SOURCE);
    }
    const ends = { sources: sources.subarray(0, size), targets: targets.subarray(0, size) };
    const rows = buildRows({ order, ...ends, weights: capacities.subarray(0, size), distinct: true }, context.arena);
    const weights = rows.weights instanceof Float64Array ? rows.weights : Float64Array.from(rows.weights);
    const flow = new Flow(splitNodes({ ...rows, weights }, costs, context.arena), context);
    flow.sinks.add(SINK);
    this.work += room;
    context.meter.tick(room);
    return flow;
  }
}
