import { arcCount, type Rows } from '../../graph/rows.js';
import type { Context } from '../../support/context.js';
import { leastOf } from '../../support/least.js';
import { float64s } from '../../support/memory.js';
import { Corridors } from '../partitioning/corridor.js';
import { complementOf } from '../partitioning/distinct.js';
import { cutOffBy, positive, strictBadness } from '../partitioning/goal.js';
import { lightestArc } from '../partitioning/level.js';
import { byBadness, type Side } from '../partitioning/moves.js';
import { type Component, weightOfNodes } from '../weak-cuts/component.js';
import { regionalSides } from '../weak-cuts/regional.js';
import type { NodeGraph } from './node-graph.js';

/** This many single nodes are tried as sides. */
const SINGLES = 8;
/** A corridor takes in this many nodes of each side for each node around the side, and some more (`4elt`). */
const DEPTH = 4;
const LEAST_NODES = 32;
/** Prizes, as multiples of the side's own ratio. */
const PRIZES = [0, 1, 3];
const MOST_STEPS = 4;
/** The arcs of all corridors, for each arc of the component, and beyond that (`musae_git`, `rome99`). */
const WORK = 2;
const LEAST_WORK = 1 << 14;
/** The edges round a side weigh about this share of the nodes round it, where both are few (`delaunay_n15`). */
const EDGE_SHARE = 0.5;

/** For a caller that needs many separators: how many sides to improve, and after how many arcs to start no more flows. */
export interface Effort {
  readonly starts: number;
  readonly flowArcs: number;
}

/**
 * Sides whose neighbours cost little for what they strand. The multilevel search finds light cuts of edges, and flows
 * then find the best nodes near each.
 */
export class Separators {
  private readonly corridors: Corridors;
  private climbingLeft: number;

  constructor(
    private readonly component: Component,
    private readonly graph: NodeGraph,
    private readonly context: Context,
    private readonly effort: Effort = { starts: Infinity, flowArcs: Infinity },
  ) {
    this.corridors = new Corridors(graph, component.weights, component.supply, context);
    this.climbingLeft = LEAST_WORK * component.rounds;
  }

  sides(): Int32Array[] {
    const { component, context } = this;
    const { goal, rounds } = component;
    const rows = sharedCosts(this.graph);
    const limits = goal.limit < Infinity ? [goal.limit, EDGE_SHARE * goal.limit] : [Infinity];
    const wide = limits.flatMap((limit) => {
      const edgeGoal = { ...goal, limit, lightest: lightestArc(rows) };
      return regionalSides({ ...component, rows }, edgeGoal, Math.ceil(rounds / limits.length), [], context);
    });
    const starts = [...wide.map(({ nodes }) => nodes), ...this.singles()].map((nodes) => this.measure(nodes));
    const allowed = LEAST_WORK * rounds + WORK * arcCount(rows);
    starts.sort(byBadness).splice(this.effort.starts);
    const improved = starts.map((side, rank) => {
      // In a small world, a corridor may be most of the network. Only the best side is worth that (`HU_edges`).
      const isAffordable = this.corridors.work < allowed && (rank === 0 || this.stepWork(side) <= allowed);
      return isAffordable ? this.improve(side) : side;
    });
    const climbed = [...improved.toSorted(byBadness), ...starts].map((side) => this.climb(side));
    return Array.from(new Set([...improved, ...climbed]), ({ nodes }) => nodes);
  }

  /** The nodes that weigh most for the cost of their neighbours; and all that is not next to the supply. */
  private singles(): Int32Array[] {
    const { weights, supply, rows } = this.component;
    const { degrees } = this.graph.arcs;
    const singles = leastOf(SINGLES, rows.order, (v) => (v === supply ? Infinity : degrees[v] / weights[v]));
    const sides: Int32Array[] = singles.map((v) => Int32Array.of(v));
    if (supply >= 0) sides.push(complementOf(rows.order, [supply], this.graph.around([supply])));
    return sides;
  }

  /** About the arcs of the corridors of one step. */
  private stepWork({ nodes }: Side): number {
    const { rows } = this.component;
    const share = ((2 * DEPTH + 1) * this.graph.around(nodes).length) / rows.order;
    return PRIZES.length * Math.min(1, share) * arcCount(rows);
  }

  private improve(start: Side): Side {
    const { goal } = this.component;
    let best = start;
    for (let step = 0, before: Side | undefined; step < MOST_STEPS && best !== before; step++) {
      before = best;
      const nodes = LEAST_NODES + DEPTH * this.graph.around(best.nodes).length;
      for (const multiple of PRIZES) {
        const prize = multiple * (positive(goal, best.value) / best.cutOff);
        if ((multiple > 0 && !(prize < Infinity)) || this.corridors.work > this.effort.flowArcs) break;
        // A prize draws the side as far as the corridor goes, which must not be past the middle.
        const spare = goal.total / 2 - weightOfNodes(this.component, best.nodes);
        const weight = multiple > 0 && !goal.hasSupply ? spare : Infinity;
        const side = this.measure(this.corridors.bestSide(best.nodes, { nodes, weight }, multiple && prize));
        if (side.badness < best.badness) best = side;
      }
    }
    return best;
  }

  /** Flows see no balance, which matters most where a side is small. So single nodes join or leave while that helps. */
  private climb(start: Side): Side {
    const { graph, component } = this;
    let best = start;
    for (let before: Side | undefined; best !== before; ) {
      before = best;
      const { nodes } = best;
      const around = graph.around(nodes);
      const volume = nodes.reduce((sum, v) => sum + component.rows.offsets[v + 1] - component.rows.offsets[v], 1);
      const work = volume * (nodes.length + around.length);
      if (work > this.climbingLeft) break;
      this.climbingLeft -= work;
      const joined = around.filter((v) => v !== component.supply).map((v) => Int32Array.of(...nodes, v));
      const left = Array.from(nodes, (v) => nodes.filter((u) => u !== v));
      for (const side of [...joined, ...left].map((side) => this.measure(side)))
        if (side.badness < best.badness) best = side;
    }
    return best;
  }

  /** As if the side were one part, and so were the rest. */
  private measure(nodes: Int32Array): Side {
    const { component, graph } = this;
    const around = graph.around(nodes);
    const value = graph.costOf(around);
    const total = component.goal.total - weightOfNodes(component, around);
    const cutOff = cutOffBy({ ...component.goal, total }, weightOfNodes(component, nodes));
    return { nodes, value, cutOff, badness: strictBadness(component.goal, value, cutOff) };
  }
}

/**
 * The rows with each node's cost shared among its edges, and each edge weighing the lesser of its two shares. So the
 * many edges of a hub are together as cheap as the hub is.
 */
function sharedCosts({ rows, costs }: NodeGraph): Rows {
  const { order, offsets, heads } = rows;
  const shares = Float64Array.from(costs, (cost, v) => cost / (offsets[v + 1] - offsets[v]));
  const [weights, degrees] = [float64s(arcCount(rows)), float64s(order)];
  for (let u = 0; u < order; u++) {
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
      weights[a] = Math.min(shares[u], shares[heads[a]]);
      degrees[u] += weights[a];
    }
  }
  return { order, offsets, heads, weights, degrees };
}
