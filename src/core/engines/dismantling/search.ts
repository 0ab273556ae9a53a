// Separators within separators are from George, "Nested dissection of a regular finite element mesh" (1973).
import { connectedComponents } from '../../graph/groups.js';
import { arcCount } from '../../graph/rows.js';
import { Partition, wholeGraph } from '../../graph/subgraphs.js';
import type { Context } from '../../support/context.js';
import { Arena, float64s, int32s, range, uint8s } from '../../support/memory.js';
import { Random } from '../../support/random.js';
import { NodeGraph } from '../node-cuts/node-graph.js';
import { Separators } from '../node-cuts/separators.js';
import { byRemainingDegree, type Curve, curveOf, Regrowth, type Weighted } from './curve.js';
import { type Plan, Planner } from './plan.js';

export const DEFAULT_UNTIL = 0.01;

/** A component below this share of all weight adds too little to the area to be searched by itself. */
const LEAST_SEARCHED = 1 / 256;
/** A separator should take off this share of its component (`facebook_combined`), and may leave at most that. */
const LEAST_SHARE = 0.25;
const MOST_LEFT = 0.85;
/** The area that a component has still to cost is taken to grow with this power of its weight, as on a plane mesh. */
const AREA_POWER = 1.5;
/** The rounds of the multilevel search for a separator, and the effort of the flows after it (`rome99`, `tech-RL-caida`). */
const ROUNDS = 2;
const EFFORT = { starts: 2, flowArcs: 1 << 18 };
/** The order by degree offers its first nodes as separators too: those that leave at most these shares. */
const HUB_SHARES = [MOST_LEFT, 0.7, 0.5, 0.25];
/** Random sweeps at the end: as many as read this many arcs, within these bounds (`PGPgiantcompo`, `tech-RL-caida`). */
const SWEEP_ARCS = 1 << 22;
const LEAST_SWEEPS = 6;
const MOST_SWEEPS = 24;
/** Separators may take this many times the steps of the order by degree. */
const MOST_STEPS = 1.1;

/**
 * The best curve that a heuristic search finds, whose area is never above that of the order by remaining degree.
 * It reports `span` of the meter's total.
 */
export function searchedCurve(graph: Weighted, most: number, seed: number, span: number, context: Context): Curve {
  const { meter } = context;
  const planner = new Planner(most, new Random(seed), meter);
  const byDegree = byRemainingDegree(graph, meter);
  const hubs = planner.reinserted(graph, planner.planOf(graph, byDegree));
  const sweeps = Math.max(LEAST_SWEEPS, Math.min(MOST_SWEEPS, Math.floor(SWEEP_ARCS / arcCount(graph.rows))));
  const sweepSpan = Math.floor(span / 8 / sweeps);
  const least = Math.max(most, LEAST_SEARCHED * totalOf(graph));
  const nested = new Dissection(least, planner, context).planWithout(graph, [], hubs, span - sweeps * sweepSpan);
  let plan = nested.cost < hubs.cost && nested.steps <= Math.ceil(MOST_STEPS * hubs.steps) ? nested : hubs;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    plan = planner.shaken(graph, plan);
    meter.add(sweepSpan);
  }
  const curves = [plan.nodes, hubs.nodes, byDegree].map((order) => curveOf(graph, order, most, meter));
  return curves.reduce((best, curve) => (curve.area < best.area ? curve : best));
}

/**
 * Removes a separator of each component, and so on in what is left. Among hubs, the order by degree is hard to beat, so
 * each component keeps the better of the two. Each call is for at most `MOST_LEFT` of the weight of the one before, so
 * the depth is bounded, whatever the size of the graph.
 */
class Dissection {
  constructor(
    /** No lighter component is searched. */
    private readonly least: number,
    private readonly planner: Planner,
    private readonly context: Context,
  ) {}

  /** The separator, and then the best plan for each part. The light parts go as they do in `fallback`. */
  planWithout(graph: Weighted, separator: number[], fallback: Plan, span: number): Plan {
    const { planner } = this;
    const { order } = graph.rows;
    const isLeft = uint8s(order).fill(1);
    for (const v of separator) isLeft[v] = 0;
    const { labels, count } = connectedComponents(graph.rows, undefined, isLeft);
    for (const v of separator) labels[v] = count;
    const parts = new Partition(wholeGraph(graph.rows), { labels, count: count + 1 });
    const totals = float64s(count + 1);
    for (let v = 0; v < order; v++) totals[labels[v]] += graph.weights[v];
    const heavy = range(count).filter((part) => parts.size(part) > 1 && totals[part] > this.least);
    const heavyOrder = heavy.reduce((sum, part) => sum + parts.size(part), 0);
    if (heavy.length === 0) this.context.meter.add(span);

    const sequence = int32s(order);
    sequence.set(separator);
    let next = separator.length;
    for (const part of heavy) {
      const { rows, nodes } = parts.subgraph(part);
      const weights = float64s(rows.order).map((_, v) => graph.weights[nodes[v]]);
      for (const v of this.planFor({ rows, weights }, Math.floor((span * rows.order) / heavyOrder)).nodes) {
        sequence[next++] = nodes[v];
        isLeft[nodes[v]] = 0;
      }
    }
    for (const v of fallback.nodes) if (isLeft[v] === 1) sequence[next++] = v;
    return planner.reinserted(graph, planner.planOf(graph, sequence));
  }

  private planFor(component: Weighted, span: number): Plan {
    const { planner, context } = this;
    const total = totalOf(component);
    const hubs = planner.reinserted(component, planner.planOf(component, byRemainingDegree(component, context.meter)));
    const separator = hubs.steps > 1 ? this.separatorOf(component, total, hubs) : undefined;
    const own = separator ? Math.floor(span / (1 + Math.log2(total / this.least))) : span;
    context.meter.add(own);
    const nested = separator && this.planWithout(component, separator, hubs, span - own);
    return nested && nested.cost < hubs.cost ? nested : hubs;
  }

  /** The one with the fewest nodes for the share of the area that it saves, if any leaves little enough. */
  private separatorOf(component: Weighted, total: number, hubs: Plan): number[] | undefined {
    const prefixes = HUB_SHARES.map((share) => hubs.weights.findIndex((weight) => weight <= share * total))
      .filter((steps) => steps > 0)
      .map((steps) => Array.from(hubs.nodes.subarray(0, steps)));
    let best: number[] | undefined;
    let bestScore = Infinity;
    for (const nodes of [...this.multilevelSeparators(component, total), ...prefixes]) {
      const { largest, isOut, sets, weights } = new Regrowth(component, Int32Array.from(nodes), this.context.meter);
      const areaOf = (v: number): number =>
        isOut[v] === 0 && sets.find(v) === v ? (weights[v] / total) ** AREA_POWER : 0;
      const score = nodes.length / (1 - weights.reduce((sum, _, v) => sum + areaOf(v), 0));
      if (largest <= MOST_LEFT * total && score < bestScore) [best, bestScore] = [nodes, score];
    }
    return best;
  }

  private multilevelSeparators({ rows, weights }: Weighted, total: number): number[][] {
    const ones = float64s(rows.order).fill(1);
    const graph = new NodeGraph(rows, ones);
    const bounds = { limit: Infinity, least: LEAST_SHARE * total, share: 0.5 };
    const goal = { ...bounds, rank: 'ratio' as const, total, hasSupply: false, lightest: 1 };
    const component = { ...wholeGraph(rows), weights, sizes: ones, supply: -1, goal, rounds: ROUNDS };
    const separators = new Separators(component, graph, { ...this.context, arena: new Arena() }, EFFORT);
    return separators.sides().map((side) => graph.around(side));
  }
}

function totalOf({ weights }: Weighted): number {
  return weights.reduce((sum, weight) => sum + weight, 0);
}
