import { isGreedy } from '../../engines/partitioning/goal.js';
import { type Candidate, type Component, weightOfNodes } from '../../engines/weak-cuts/component.js';
import { bestDistinct, byScore } from '../../engines/weak-cuts/order.js';
import { type Failing, Pairs } from '../../engines/weak-cuts/pairs.js';
import { partsOf } from '../../engines/weak-cuts/parts.js';
import type { CutKind, WeakCut } from '../../engines/weak-cuts/ranking.js';
import { regionalSides } from '../../engines/weak-cuts/regional.js';
import { unionsOf } from '../../engines/weak-cuts/unions.js';
import { buildRows } from '../../graph/build-rows.js';
import { weightOf } from '../../graph/cut.js';
import { type Members, membersOf } from '../../graph/groups.js';
import { BY_BRIDGE, searchForest } from '../../graph/low-points.js';
import type { Network } from '../../graph/network.js';
import { REMOVED } from '../../graph/node-cut.js';
import { arcCount, type Rows, weightAround } from '../../graph/rows.js';
import { positionsWhere } from '../../graph/subnetwork.js';
import type { Context } from '../../support/context.js';
import { Arena, float64s, int32s, uint8s } from '../../support/memory.js';
import { bridgeCuts, defaultTreeLimit, treeCuts } from './tree-cuts.js';

/** The search starts from this many cuts of the tree. */
const STARTS = 4;
/** So many start it where they are to grow, and a side that falls apart is grown again this often (`iref`). */
const GROWN_STARTS = 64;
const REGROWTHS = 2;

/** Cuts of edges: those of the cut tree, the worst pairs, those of the multilevel search, and unions of them. */
export class EdgeCuts implements CutKind {
  /** No two edges are within the limit together, so the cuts are bridges. */
  readonly isComplete: boolean;
  readonly pairs: Pairs;
  private treeLimit: number | undefined;
  /** By node: the ends of edges at it. Edge `e` has the ends `e` and `size + e`. */
  private ends: Members | undefined;
  /** By node: the exclusive or of the numbers of its edges. */
  private signatures: Int32Array | undefined;
  /** By node: 0, except while `cutAround` runs. */
  private readonly inside: Uint8Array;

  constructor(
    private readonly network: Network,
    limit: number,
    private readonly context: Context,
  ) {
    const { sources, targets, weights } = network.edges;
    this.pairs = new Pairs(
      network.size,
      (e) => (sources[e] === targets[e] ? Infinity : weights[e]),
      limit,
      context.meter,
    );
    this.isComplete = this.pairs.mostFailures < 2;
    this.inside = uint8s(network.order);
  }

  quickCuts(component: Component): Candidate[] {
    const { context } = this;
    const { rows, goal } = component;
    if (this.isComplete) {
      this.signatures ??= signaturesOf(this.network);
      return bridgeCuts(component, this.signatures, context);
    }
    this.treeLimit ??=
      goal.limit < Infinity ? goal.limit : context.tolerance.atMost(defaultTreeLimit(this.network.rows));
    context.meter.stage(rows.order);
    return treeCuts(component, this.treeLimit, context);
  }

  search(component: Component, light: Candidate[]): Candidate[] {
    // An arena of its own, so that no lasting array holds on to the search's memory.
    const context = { ...this.context, arena: new Arena() };
    const { rows, goal, rounds } = component;
    context.meter.stage(rows.order);
    const starts = (count: number): Int32Array[] => bestDistinct(light, goal.rank, count).map(({ nodes }) => nodes);
    const settled = (nodes: Int32Array): Candidate[] => this.settleRegional(component, nodes);
    if (!goal.hasSupply && isGreedy(goal)) {
      return [...this.connectedCuts(component, starts(GROWN_STARTS), context), ...this.worstPairs(component)];
    }
    const sides = regionalSides(component, goal, rounds, [...starts(STARTS), ...unionsOf(component, light)], context);
    const found = sides.flatMap(({ nodes }) => settled(nodes));
    const unions = unionsOf(component, [...light, ...found]).flatMap(settled);
    return [...found, ...unions, ...this.worstPairs(component)];
  }

  /** Each part that is stranded, and with a supply, where that may rank higher, all of them together. */
  settle(component: Component, nodes: Int32Array): Candidate[] {
    const { rows, goal } = component;
    const sides = uint8s(rows.order);
    for (let i = 0; i < nodes.length; i++) sides[nodes[i]] = 1;
    let parts = partsOf(component, sides, this.context.meter);
    // Edges between stranded parts are put back, and the part that they make may outweigh the main one.
    for (let count = Infinity; parts.weights.length > 2 && parts.weights.length < count; ) {
      count = parts.weights.length;
      for (let v = 0; v < rows.order; v++) sides[v] = parts.labels[v] === parts.main ? 0 : 1;
      parts = partsOf(component, sides, this.context.meter);
    }
    const { labels, weights, main } = parts;
    const members = membersOf({ labels, count: weights.length }, rows.order);
    const each = [...weights.keys()]
      .filter((part) => part !== main && (weights[part] > 0 || this.isComplete))
      .map((part) => {
        const nodes = members.nodes.slice(members.starts[part], members.starts[part + 1]);
        return { component, nodes, value: weightAround(rows, nodes, labels), cutOff: weights[part], isSettled: true };
      });
    if (each.length < 2 || !goal.hasSupply || !isGreedy(goal)) return each;
    const all = members.nodes.filter((v) => labels[v] !== main && weights[labels[v]] > 0);
    const value = each.reduce((sum, part) => sum + part.value, 0);
    return [...each, { component, nodes: all, value, cutOff: weightOfNodes(component, all), isSettled: true }];
  }

  /** Costs the edges of the side. */
  cutAround({ component, nodes }: Candidate): Pick<WeakCut, 'value' | 'members'> {
    const { network, inside } = this;
    const { sources, targets, size } = network;
    this.ends ??= endsByNode(network);
    const { starts, nodes: ends } = this.ends;
    const side = nodes.map((v) => component.nodes[v]);
    const crossing: number[] = [];
    for (const u of side) inside[u] = 1;
    for (const u of side) {
      for (let i = starts[u]; i < starts[u + 1]; i++) {
        const e = ends[i] < size ? ends[i] : ends[i] - size;
        if (inside[sources[e]] !== inside[targets[e]]) crossing.push(e);
      }
    }
    for (const u of side) inside[u] = 0;
    const members = new Int32Array(crossing).sort();
    return { value: weightOf(network.edges, members), members };
  }

  /** Where a side comes out in pieces, its best piece is grown again. */
  private connectedCuts(component: Component, starts: Int32Array[], context: Context): Candidate[] {
    const goal = { ...component.goal, staysWhole: true };
    const cuts: Candidate[] = [];
    for (let tries = 0, sides = starts; tries === 0 || (tries <= REGROWTHS && sides.length > 0); tries++) {
      const found = regionalSides(component, goal, tries === 0 ? component.rounds : 0, sides, context);
      const pieces = found.map(({ nodes }) => this.settleRegional(component, nodes).sort(byScore('size')));
      for (const each of pieces) for (const piece of each) cuts.push(piece);
      sides = pieces.filter(({ length }) => length > 1).map(([{ nodes }]) => nodes);
    }
    return cuts;
  }

  private worstPairs(component: Component): Candidate[] {
    const { order } = component.rows;
    const size = arcCount(component.rows) / 2;
    if (!this.pairs.affords(size, order + size, 4 * size)) return [];
    const graph = subdivided(component);
    // A bridge and another edge leave three parts, so they take off no one group.
    const isUnwanted = component.goal.hasSupply ? undefined : bridgesOf(graph.rows);
    return this.pairs.best({ ...graph, isUnwanted }).flatMap(({ nodes }) => {
      const sides = uint8s(graph.rows.order);
      for (const v of nodes) sides[v] = REMOVED;
      const { labels, main } = partsOf(graph, sides, this.context.meter);
      const stranded = positionsWhere(order, (v) => labels[v] !== main);
      return this.settleRegional(component, stranded);
    });
  }

  private settleRegional(component: Component, nodes: Int32Array): Candidate[] {
    return this.settle(component, nodes).map((candidate) => ({ ...candidate, isRegional: true }));
  }
}

/** The component with a further node on each edge, which weighs nothing and fails in its place. */
function subdivided({ rows, weights: nodeWeights, goal }: Component): Failing {
  const arcs = arcCount(rows);
  const order = rows.order + arcs / 2;
  const [sources, targets] = [int32s(arcs), int32s(arcs)];
  const [costs, weights] = [float64s(order).fill(Infinity), float64s(order)];
  weights.set(nodeWeights);
  for (let u = 0, middle = rows.order, e = 0; u < rows.order; u++) {
    for (let a = rows.offsets[u]; a < rows.offsets[u + 1]; a++) {
      if (u > rows.heads[a]) continue;
      sources[e] = sources[e + 1] = middle;
      targets[e++] = u;
      targets[e++] = rows.heads[a];
      costs[middle++] = rows.weights[a];
    }
  }
  return { rows: buildRows({ order, sources, targets, weights: uint8s(arcs).fill(1) }), costs, weights, goal };
}

/** By node: 1 if it hangs on its parent by a bridge. */
function bridgesOf(rows: Rows): Uint8Array {
  return Uint8Array.from(searchForest(rows).hangs, (how) => +(how === BY_BRIDGE));
}

function signaturesOf({ order, size, sources, targets }: Network): Int32Array {
  const signatures = int32s(order);
  for (let e = 0; e < size; e++) {
    signatures[sources[e]] ^= e;
    signatures[targets[e]] ^= e;
  }
  return signatures;
}

function endsByNode({ order, size, sources, targets }: Network): Members {
  const labels = int32s(2 * size);
  labels.set(sources);
  labels.set(targets, size);
  return membersOf({ labels, count: order }, 2 * size);
}
