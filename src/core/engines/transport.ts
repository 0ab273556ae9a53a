// Kohli and Torr, "Dynamic Graph Cuts for Efficient Inference in Markov Random Fields" (2007), repair a flow this way.
import { arcsOfEdges } from '../flow/arcs.js';
import { Flow } from '../flow/flow.js';
import { builtFrom, Network } from '../graph/network.js';
import { arcCount, pairArcs, type Rows } from '../graph/rows.js';
import { positionsWhere } from '../graph/subnetwork.js';
import type { Context } from '../support/context.js';
import { float64s, int32s, uint8s } from '../support/memory.js';
import type { Meter } from '../support/progress.js';
import { decimalScale, Tolerance } from '../support/tolerance.js';
import { FlowBetween } from './between.js';
import { Outflows } from './routes/outflows.js';

/** By node: what it asks for and what it can give. The edges' weights are their capacities. */
export interface Loads {
  readonly weights: Float64Array;
  readonly supplies: Float64Array;
  readonly isDirected: boolean;
}

/** The demand that goes unserved, and why. */
export interface Shortage {
  /** The nodes among which it lies, ascending. More could be served at any of them only at the cost of another. */
  nodes: Int32Array;
  /** The edges that lead to them from the rest, ascending, all of which are full; and the end at which each starts. */
  edges: Int32Array;
  starts: Int32Array;
}

/** A state to return to. */
export type Mark = readonly [arcs: number, nodes: number, lost: number];

const [SPARE, SHORT] = [0, 1];

/** The numbers that the journals hold for an arc, and for a node. */
const [ARC_ENTRY, NODE_ENTRY] = [4, 3];

/**
 * The greatest flow from supplies to demands, kept so while edges and nodes fail. A failure costs about as much as the
 * detours that it causes, and so does taking it back.
 *
 * A node's *balance* is its supply and inflow less its demand and outflow: a *surplus* if positive, and a *shortage* if
 * negative. Flow that a failure interrupts is left where it is, as a surplus before the gap and a shortage behind it.
 * That changes no cut, so what goes unserved is still the sum of the shortages, once no surplus can reach one.
 *
 * Invariant: each node is on the *spare* side or the *short* side. The first has no shortage, the second no surplus,
 * and no arc from the first to the second has room. All amounts are whole numbers of `units`, so nothing is rounded.
 */
export class Transport {
  readonly units: Units;
  /** In the caller's terms: all demand, what the intact network serves of it, and what it does not. */
  readonly total: number;
  readonly served: number;
  readonly shortfall: number;
  /** How many units less it serves now. */
  lost = 0;
  private readonly arcOfEdge: Int32Array;
  private readonly reverses: Int32Array;
  /** By arc: the net flow along it, its room for more, and the room on its reverse. */
  private readonly flows: Float64Array;
  private readonly rooms: Float64Array;
  private readonly backRooms: Float64Array;
  private readonly balances: Float64Array;
  /** By edge, and by node. */
  private readonly capacities: Float64Array;
  private readonly demands: Float64Array;
  private readonly supplies: Float64Array;
  private readonly sides: Uint8Array;
  /** By side: the flow that keeps to it. On the spare side it runs against the arcs, from a shortage to surpluses. */
  private readonly engines: Flow[];
  /** What was overwritten: an arc, its flow and both rooms; and a node, its balance and its side. */
  private readonly arcJournal: number[] = [];
  private readonly nodeJournal: number[] = [];
  private undone = 0;
  /** By resource: the stamp of the latest visit to it. */
  private seen: Int32Array | undefined;
  private stamp = 0;
  private readonly rows: Rows;
  private readonly meter: Meter;

  constructor(
    private readonly network: Network,
    private readonly loads: Loads,
    jobContext: Context,
  ) {
    const context = { ...jobContext, tolerance: new Tolerance(true) };
    const { order, rows } = network;
    this.rows = rows;
    this.meter = context.meter;
    this.reverses = pairArcs(rows);
    this.arcOfEdge = arcsOfEdges(network);
    this.units = new Units(network, loads, this.arcOfEdge);
    [this.capacities, this.demands, this.supplies] = this.units.amounts;
    [this.flows, this.rooms, this.backRooms] = [0, 1, 2].map(() => float64s(arcCount(rows)));
    this.balances = this.supplies.map((supply, v) => supply - this.demands[v]);
    this.sides = uint8s(order);
    this.load(this.firstFlow(context));
    [this.total, this.served, this.shortfall] = this.intactService();
    const forward = { ...rows, weights: this.rooms, backWeights: this.backRooms };
    const backward = { ...rows, weights: this.backRooms, backWeights: this.rooms };
    this.engines = [new Flow(backward, context), new Flow(forward, context)];
    const isShort = this.reachingShortage(0);
    for (let v = 0; v < order; v++) this.place(v, this.balances[v], isShort[v]);
  }

  /** Arcs read and steps walked by all failures so far. */
  get work(): number {
    return this.engines[SPARE].work + this.engines[SHORT].work + this.undone;
  }

  /** What a repair can use up is numbered: first the room on each arc, and then each node's surplus or shortage. */
  get resources(): number {
    return this.rooms.length + this.balances.length;
  }

  /** The most flow that the edge's failure can interrupt, whatever becomes of those beside it. */
  loadOfEdge(edge: number): number {
    const a = this.arcOfEdge[edge];
    return a < 0 ? 0 : Math.min(this.capacities[edge], Math.abs(this.flows[a]));
  }

  /** What the node sends on, and what it is served itself. */
  loadOfNode(node: number): number {
    const { offsets } = this.rows;
    let load = this.demands[node] + Math.min(0, this.balances[node]);
    for (let a = offsets[node]; a < offsets[node + 1]; a++) load += Math.max(0, this.flows[a]);
    return load;
  }

  /** Nothing may fail twice. */
  fail(nodes: Iterable<number>, edges: Iterable<number>): void {
    const start = this.nodeJournal.length;
    for (const e of edges) this.closeEdge(e);
    for (const v of nodes) this.closeNode(v);
    // Settling a node unsettles no other, so those that were touched by now are all.
    for (let i = start, end = this.nodeJournal.length; i < end; i += NODE_ENTRY) this.settle(this.nodeJournal[i]);
  }

  mark(): Mark {
    return [this.arcJournal.length, this.nodeJournal.length, this.lost];
  }

  /** Takes back all that has failed since the mark. */
  undo([arcs, nodes, lost]: Mark): void {
    const { arcJournal, nodeJournal } = this;
    for (let i = arcJournal.length - ARC_ENTRY; i >= arcs; i -= ARC_ENTRY) {
      this.write(arcJournal[i], arcJournal[i + 1], arcJournal[i + 2], arcJournal[i + 3]);
    }
    for (let i = nodeJournal.length - NODE_ENTRY; i >= nodes; i -= NODE_ENTRY) {
      this.place(nodeJournal[i], nodeJournal[i + 1], nodeJournal[i + 2]);
    }
    const entries = arcJournal.length - arcs + nodeJournal.length - nodes;
    this.undone += entries;
    this.meter.tick(entries);
    arcJournal.length = arcs;
    nodeJournal.length = nodes;
    this.lost = lost;
  }

  /** Visits each resource of which less is left than in the intact network, with how much less, and what was there. */
  forEachUse(visit: (resource: number, amount: number, room: number) => void): void {
    const { arcJournal, nodeJournal, rooms, balances, reverses } = this;
    this.seen ??= int32s(this.resources);
    const { seen } = this;
    // A journal's first entry for an arc or a node has its intact state.
    const stamp = ++this.stamp;
    const note = (resource: number, before: number, now: number): void => {
      if (seen[resource] !== stamp && now < before) visit(resource, before - now, before);
      seen[resource] = stamp;
    };
    for (let i = 0; i < arcJournal.length; i += ARC_ENTRY) {
      const a = arcJournal[i];
      note(a, arcJournal[i + 2], rooms[a]);
      note(reverses[a], arcJournal[i + 3], rooms[reverses[a]]);
    }
    for (let i = 0; i < nodeJournal.length; i += NODE_ENTRY) {
      const [v, before] = [nodeJournal[i], nodeJournal[i + 1]];
      note(rooms.length + v, Math.abs(before), Math.max(0, Math.sign(before) * balances[v]));
    }
  }

  /** The minimum cut that lies nearest the unserved demand. `hasFailed` tells the edges that are gone. O(n + m). */
  shortage(hasFailed: (edge: number) => boolean): Shortage {
    const { order, size, sources, targets } = this.network;
    const isShort = this.reachingShortage(this.units.noise);
    const enters = (e: number): boolean =>
      isShort[sources[e]] !== isShort[targets[e]] && (isShort[targets[e]] === 1 || this.isTwoWay(e));
    const edges = positionsWhere(size, (e) => enters(e) && !hasFailed(e));
    return {
      nodes: positionsWhere(order, (v) => isShort[v] === 1),
      edges,
      starts: edges.map((e) => (isShort[targets[e]] === 1 ? sources : targets)[e]),
    };
  }

  private isTwoWay(edge: number): boolean {
    return !this.loads.isDirected || this.network.undirected?.[edge] === 1;
  }

  /** By edge: a greatest flow without cycles, from a new source that feeds each surplus to a new target. */
  private firstFlow(context: Context): Float64Array {
    const { network, balances } = this;
    const { order, size } = network;
    const loaded = positionsWhere(order, (v) => balances[v] !== 0);
    const [source, feeder, collector, target] = [order, order + 1, order + 2, order + 3];
    const length = size + loaded.length + 2;
    const [sources, targets, weights] = [int32s(length), int32s(length), float64s(length)];
    sources.set(network.sources);
    targets.set(network.targets);
    weights.set(this.capacities);
    for (const [i, v] of loaded.entries()) {
      sources[size + i] = balances[v] > 0 ? feeder : v;
      targets[size + i] = balances[v] > 0 ? v : collector;
      weights[size + i] = Math.abs(balances[v]);
    }
    // One edge at each end keeps the flood small enough to be summed exactly.
    sources.set([source, collector], length - 2);
    targets.set([feeder, target], length - 2);
    weights.fill(this.units.ceiling, length - 2);
    const undirected = uint8s(length);
    undirected.set(network.undirected ?? []);
    const edges = { order: order + 4, sources, targets, weights };
    const whole = new Network(edges, undirected, { ...builtFrom(edges), isExact: true });
    const ends = { sources: [source], targets: [target] };
    const flows = new FlowBetween(whole, ends, this.loads.isDirected, context).edgeFlows();
    new Outflows(edges, flows, ends).cancelCycles(context.meter);
    return flows;
  }

  private load(edgeFlows: Float64Array): void {
    const { flows, rooms, backRooms, balances, capacities, arcOfEdge } = this;
    const { size, sources, targets } = this.network;
    for (let e = 0; e < size; e++) {
      const [a, flow] = [arcOfEdge[e], edgeFlows[e]];
      if (a < 0) continue;
      const back = this.isTwoWay(e) ? capacities[e] : 0;
      this.write(a, flows[a] + flow, rooms[a] + capacities[e] - flow, backRooms[a] + back + flow);
      balances[sources[e]] -= flow;
      balances[targets[e]] += flow;
    }
  }

  /** Sums in units are free of rounding, where the units hold every demand as it is. */
  private intactService(): [total: number, served: number, shortfall: number] {
    const { units, demands, balances } = this;
    const sum = (amounts: Float64Array): number => amounts.reduce((sofar, amount) => sofar + amount, 0);
    const isExact = units.noise === 0 && !demands.includes(units.ceiling);
    const total = isExact ? units.amountOf(sum(demands)) : sum(this.loads.weights);
    const shortfall = units.amountOf(sum(balances.map((balance) => Math.max(0, -balance))));
    if (shortfall === 0) return [total, total, 0];
    const served = units.amountOf(sum(demands.map((demand, v) => demand + Math.min(0, balances[v]))));
    return [total, served, isExact ? shortfall : total - served];
  }

  /** By node: 1 if it can send more to a shortage. Amounts up to `noise` count as none. */
  private reachingShortage(noise: number): Uint8Array {
    const { order, offsets, heads } = this.rows;
    const isReached = uint8s(order);
    const queue = Array.from(positionsWhere(order, (v) => this.balances[v] < -noise));
    for (const v of queue) isReached[v] = 1;
    for (const v of queue) {
      for (let a = offsets[v]; a < offsets[v + 1]; a++) {
        if (isReached[heads[a]] === 1 || this.backRooms[a] <= noise) continue;
        isReached[heads[a]] = 1;
        queue.push(heads[a]);
      }
    }
    return isReached;
  }

  private closeEdge(edge: number): void {
    const a = this.arcOfEdge[edge];
    const capacity = this.capacities[edge];
    if (a >= 0) this.narrow(a, capacity, this.isTwoWay(edge) ? capacity : 0);
  }

  private closeNode(node: number): void {
    const { flows, rooms, backRooms } = this;
    const { offsets } = this.rows;
    for (let a = offsets[node]; a < offsets[node + 1]; a++)
      this.narrow(a, rooms[a] + flows[a], backRooms[a] - flows[a]);
    this.shift(node, -this.supplies[node]);
  }

  /** Takes capacity from an arc and from its reverse, and interrupts the flow that no longer fits. */
  private narrow(arc: number, along: number, against: number): void {
    const { heads } = this.rows;
    const room = this.rooms[arc] - along;
    const backRoom = this.backRooms[arc] - against;
    const excess = Math.max(0, -room) - Math.max(0, -backRoom);
    this.change(arc, this.flows[arc] - excess, room + excess, backRoom - excess);
    if (excess === 0) return;
    this.shift(heads[this.reverses[arc]], excess);
    this.shift(heads[arc], -excess);
  }

  /**
   * Restores the invariant at a node whose balance does not suit its side. If it cannot be evened out within that side,
   * the node changes sides, with all that it could still reach.
   */
  private settle(node: number): void {
    const side = this.sides[node];
    const sign = side === SHORT ? 1 : -1;
    const need = sign * this.balances[node];
    if (need <= 0) return;
    const engine = this.engines[side];
    const sent = engine.pushFrom(node, need);
    if (sent > 0) this.adopt(engine, sign);
    engine.clear();
    this.shift(node, -sign * sent);
    if (sent < need) for (const v of engine.reached()) this.shift(v, 0, 1 - side);
  }

  /** Adds an engine's flow to the whole. A flow shows in the rows of both its ends, so the longest row is left unread. */
  private adopt(engine: Flow, sign: number): void {
    const { flows, rooms, backRooms } = this;
    const { offsets, heads } = this.rows;
    const carriers = engine.carriers();
    let hub = carriers[0];
    for (const u of carriers) if (offsets[u + 1] - offsets[u] > offsets[hub + 1] - offsets[hub]) hub = u;
    for (const u of carriers) {
      if (engine.drained(u) > 0) this.shift(u, sign * engine.drained(u));
      if (u === hub) continue;
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const along = engine.along(a);
        if (along === 0 || (along < 0 && heads[a] !== hub)) continue;
        const amount = sign * along;
        this.change(a, flows[a] + amount, rooms[a] - amount, backRooms[a] + amount);
      }
    }
  }

  private change(arc: number, flow: number, room: number, backRoom: number): void {
    this.arcJournal.push(arc, this.flows[arc], this.rooms[arc], this.backRooms[arc]);
    this.write(arc, flow, room, backRoom);
  }

  private write(arc: number, flow: number, room: number, backRoom: number): void {
    const reverse = this.reverses[arc];
    this.flows[arc] = flow;
    this.flows[reverse] = -flow;
    this.rooms[arc] = this.backRooms[reverse] = room;
    this.backRooms[arc] = this.rooms[reverse] = backRoom;
  }

  private shift(node: number, amount: number, side = this.sides[node]): void {
    const balance = this.balances[node];
    this.nodeJournal.push(node, balance, this.sides[node]);
    this.lost += Math.min(0, balance) - Math.min(0, balance + amount);
    this.place(node, balance + amount, side);
  }

  private place(node: number, balance: number, side: number): void {
    this.balances[node] = balance;
    this.sides[node] = side;
    this.engines[side].sinks.open(node, Math.max(0, side === SHORT ? -balance : balance));
    this.engines[1 - side].sinks.close(node);
  }
}

/** A balance or a room is the sum of a few amounts. */
const TERMS = 3;

/**
 * Amounts as whole numbers of the least power of ten that keeps all sums exact, which leaves 14 digits or more for the
 * whole flow. So decimals as people write them add up as they do on paper.
 */
export class Units {
  /** More than can ever flow, which stands for all greater amounts and for `Infinity`. */
  readonly ceiling: number;
  /** The capacities, the demands and the supplies. */
  readonly amounts: Float64Array[];
  /** The most that rounding can make of a loss of nothing. It is 0 unless some amount has too many digits. */
  readonly noise: number;
  private readonly scale: number;

  constructor({ edges, rows }: Network, { weights, supplies }: Loads, arcOfEdge: Int32Array) {
    const passable = (own: Float64Array, other: Float64Array): number =>
      own.reduce((sum, amount, v) => sum + Math.min(amount, other[v] + rows.degrees[v]), 0);
    const most = Math.min(passable(weights, supplies), passable(supplies, weights), Number.MAX_VALUE / 16);
    const ceiling = 2 * most || 1;
    const sums = float64s(arcCount(rows));
    let widest = 1;
    for (const [e, a] of arcOfEdge.entries()) {
      if (a < 0) continue;
      sums[a] += Math.min(edges.weights[e] / ceiling, 1);
      widest = Math.max(widest, sums[a]);
    }
    // Parallel edges may be listed from either end, and so come to twice the widest arc.
    const scale = decimalScale(ceiling, 2 * widest + TERMS);
    this.scale = scale;
    this.ceiling = Math.ceil(ceiling * scale);
    let rounded = 0;
    const inUnits = (amount: number): number => {
      if (amount >= ceiling) return this.ceiling;
      const units = amount > 0 ? Math.max(1, Math.round(amount * scale)) : 0;
      if (units / scale !== amount) rounded++;
      return units;
    };
    this.amounts = [edges.weights, weights, supplies].map((amounts) => new Float64Array(amounts).map(inUnits));
    // A pair is compared by four cuts, each of which may have every amount once, half a unit off.
    this.noise = Math.min(2 * rounded, new Tolerance(false).slack(most * scale));
  }

  /** A loss in the caller's terms. */
  amountOf(units: number): number {
    return units > this.noise ? units / this.scale : 0;
  }
}
