import { byRemainingDegree, Regrowth, type Weighted } from '../../engines/dismantling/curve.js';
import { Reinsertion } from '../../engines/dismantling/reinsertion.js';
import { DEFAULT_UNTIL, searchedCurve } from '../../engines/dismantling/search.js';
import { admits } from '../../engines/partitioning/goal.js';
import { levelWithin, sumOf } from '../../engines/partitioning/level.js';
import type { Component } from '../../engines/weak-cuts/component.js';
import { byScore, type Score } from '../../engines/weak-cuts/order.js';
import type { Weights } from '../../graph/edges.js';
import { Partition, wholeGraph } from '../../graph/subgraphs.js';
import { positionsWhere } from '../../graph/subnetwork.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s, range } from '../../support/memory.js';
import { Random } from '../../support/random.js';
import { articulationCuts } from './articulation-cuts.js';

/** Each exchange first removes further nodes for one of these shares of the limit (`as-22july06`). */
const EXTRA_SHARES = [1, 0.5, 0.25, 0.1];
const EXCHANGES = 16;
/** Its choices are shaken by up to this share. */
const NOISE = 0.3;

/** Nodes that fail together, anywhere in a component. */
export interface Attack extends Score {
  readonly nodes: Int32Array;
}

/** The failures of the most important nodes, which no search for one separator finds. */
export class Attacks {
  /** In it the supply outweighs all else, so that the heaviest part is always the one that is kept. */
  private readonly graph: Weighted;
  private readonly random = new Random(0);

  constructor(
    private readonly component: Component,
    private readonly costs: Weights,
    private readonly context: Context,
  ) {
    const { rows, supply, goal } = component;
    const weights = component.weights.slice();
    if (supply >= 0) weights[supply] = 2 * goal.total + 1;
    this.graph = { rows, weights };
  }

  /** The best start of the orders by degree and by remaining degree, if the goal admits any. */
  byDegree(): Attack[] {
    const { order, offsets } = this.graph.rows;
    const degreeOf = (v: number): number => offsets[v + 1] - offsets[v];
    const fixed = range(order).sort((u, v) => degreeOf(v) - degreeOf(u) || u - v);
    return [fixed, byRemainingDegree(this.graph, this.context.meter)].flatMap((nodes) => this.bestStartOf(nodes));
  }

  /** The same of the order that `dismantle` finds. */
  byDismantling(): Attack[] {
    const { component, context } = this;
    const share = DEFAULT_UNTIL * component.goal.total;
    return this.bestStartOf(searchedCurve(component, share + context.tolerance.rounding(share), 0, 0, context).nodes);
  }

  /** Removes more nodes than the limit allows, puts back those that matter least, and keeps what is better. */
  improved(start: Attack): Attack {
    const { limit } = this.component.goal;
    let best = start;
    for (let turn = 0; turn < EXCHANGES; turn++) {
      const budget = limit - best.value + EXTRA_SHARES[turn % EXTRA_SHARES.length] * limit;
      const next = this.withinLimit(Int32Array.from([...best.nodes, ...this.nextTargets(best.nodes, budget)]));
      if (next.cutOff >= best.cutOff) best = next;
    }
    return best;
  }

  private bestStartOf(order: Int32Array): Attack[] {
    const { costs, component } = this;
    const { goal } = component;
    const values = [0];
    const nodes = order.filter((v) => {
      const value = values[values.length - 1] + costs[v];
      return value < Infinity && value <= goal.limit && values.push(value);
    });
    const growth = new Regrowth(this.graph, nodes, this.context.meter);
    const compare = byScore(goal.rank);
    let left = this.weightLeft(growth);
    let best: Attack[] = [];
    for (let count = nodes.length; count > 0; count--) {
      const score = { value: values[count], cutOff: left - growth.largest };
      const isBetter = best.length === 0 || compare(score, best[0]) <= 0;
      if (isBetter && score.cutOff > 0 && admits(goal, score.value, score.cutOff))
        best = [{ ...score, nodes: nodes.subarray(0, count) }];
      growth.add(nodes[count - 1]);
      left += this.graph.weights[nodes[count - 1]];
    }
    return best;
  }

  /** Nodes of the main part, for about this cost: those on which most hangs, or nearly hangs. */
  private nextTargets(removed: Int32Array, budget: number): number[] {
    const { component, costs, context } = this;
    const { sets, isOut, weights, largest } = new Regrowth(this.graph, removed, context.meter);
    const main = weights.findIndex((weight, v) => weight === largest && isOut[v] === 0 && sets.find(v) === v);
    const labels = int32s(isOut.length).map((_, v) => Number(sets.find(v) !== main));
    const part = levelWithin(component, new Partition(wholeGraph(component.rows), { labels, count: 2 }), 0);
    const { order, offsets, heads } = part.rows;
    const goal = { ...component.goal, total: sumOf(part.weights) };
    const worth = float64s(order);
    for (let u = 0; u < order; u++) {
      const share = part.weights[u] / (offsets[u + 1] - offsets[u]) ** 2;
      for (let a = offsets[u]; a < offsets[u + 1]; a++) worth[heads[a]] += share;
    }
    const rest = { ...component, ...part, nodes: range(order), supply: component.supply, goal };
    for (const { member = 0, cutOff } of articulationCuts(rest, worth, context)) worth[member] += cutOff;
    for (let v = 0; v < order; v++) worth[v] *= this.noise() / costs[part.nodes[v]];
    const targets: number[] = [];
    let left = budget;
    for (const v of positionsWhere(order, (u) => worth[u] > 0).sort((u, w) => worth[w] - worth[u] || 0)) {
      if (left <= 0) break;
      targets.push(part.nodes[v]);
      left -= costs[part.nodes[v]];
    }
    return targets;
  }

  private withinLimit(removed: Int32Array): Attack {
    const { costs, graph } = this;
    const scales = float64s(costs.length);
    for (const v of removed) scales[v] = Math.min(this.noise() / costs[v], Number.MAX_SAFE_INTEGER);
    const reinsertion = new Reinsertion(graph, removed, scales, this.context.meter);
    const { growth } = reinsertion;
    reinsertion.offer(removed);
    let value = removed.reduce((sum, v) => sum + costs[v], 0);
    for (let count = removed.length; count > 0 && value > this.component.goal.limit; count--)
      value -= costs[reinsertion.step()];
    return {
      value,
      cutOff: this.weightLeft(growth) - growth.largest,
      nodes: removed.filter((v) => growth.isOut[v] === 1),
    };
  }

  private weightLeft({ isOut }: Regrowth): number {
    return this.graph.weights.reduce((sum, weight, v) => (isOut[v] === 1 ? sum : sum + weight), 0);
  }

  private noise(): number {
    return 1 + (NOISE * this.random.below(1024)) / 1024;
  }
}
