import { float64s, range } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import type { Random } from '../../support/random.js';
import { Regrowth, type Weighted } from './curve.js';
import { Reinsertion } from './reinsertion.js';

/** Each step also costs this many times the weight to be reached, so that fewer steps win among like curves (`as-22july06`). */
const STEP_COST = 5;
/** In a random sweep, each node's gain is raised by up to this share (`PGPgiantcompo`). */
const NOISE = 0.2;

/**
 * An order of all nodes, in which each is taken from the heaviest component. The area under its curve is then the sum,
 * over the steps, of the weight of the component that the node is in. That sum can be lowered in each component apart.
 */
export interface Plan {
  readonly nodes: Int32Array;
  /** By step: the weight of the node's component, which never rises, and what the step costs. */
  readonly weights: Float64Array;
  readonly costs: Float64Array;
  readonly cost: number;
  /** After so many, no step costs anything. */
  readonly steps: number;
}

/** Makes and improves plans that leave no component of several nodes heavier than `most`. */
export class Planner {
  constructor(
    private readonly most: number,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {}

  /** The plan that takes the nodes of each component in this order. It is never worse than the order. */
  planOf(graph: Weighted, order: Int32Array): Plan {
    const growth = new Regrowth(graph, order, this.meter);
    const [weights, costs] = [float64s(order.length), float64s(order.length)];
    for (let i = order.length - 1; i >= 0; i--) {
      weights[i] = growth.weights[growth.add(order[i])];
      costs[i] = this.costOf(growth, order[i]);
    }
    // The steps that are not needed keep their order, and are most of them, so only the others are sorted.
    const all = range(order.length);
    const places = all.filter((i) => weights[i] > this.most).sort((a, b) => weights[b] - weights[a] || a - b);
    const light = all.filter((i) => weights[i] <= this.most);
    all.set(places);
    all.set(light, places.length);
    const sorted = (values: Float64Array): Float64Array => values.map((_, i) => values[all[i]]);
    return {
      nodes: all.map((i) => order[i]),
      weights: sorted(weights),
      costs: sorted(costs),
      cost: costs.reduce((sum, cost) => sum + cost, 0),
      steps: places.findLastIndex((i) => costs[i] > 0) + 1,
    };
  }

  /** All removed nodes are put back greedily, and that order is kept if it is no worse. */
  reinserted(graph: Weighted, plan: Plan): Plan {
    return this.sweep(graph, plan, plan.steps, 0, float64s(plan.nodes.length).fill(1));
  }

  /** The same with chance in it, in several runs of steps, and with some nodes that the plan leaves. */
  shaken(graph: Weighted, plan: Plan): Plan {
    const share = (): number => this.random.below(1024) / 1024;
    const reach = Math.min(plan.nodes.length, Math.ceil(plan.steps * (1 + share())));
    const scales = float64s(plan.nodes.length).map(() => 1 + NOISE * share());
    return this.sweep(graph, plan, reach, 0.9 * share(), scales);
  }

  /**
   * Goes backwards from step `reach`, in runs that each end at `ratio` of their start. The components between two runs
   * do not depend on the order within either, so each run keeps the better of its old order and its new one.
   */
  private sweep(graph: Weighted, plan: Plan, reach: number, ratio: number, scales: Float64Array): Plan {
    const nodes = plan.nodes.slice();
    const reinsertion = new Reinsertion(graph, nodes.subarray(0, reach), scales, this.meter);
    for (let end = reach; end > 0; end = Math.floor(end * ratio)) {
      const start = Math.floor(end * ratio);
      const run = plan.nodes.subarray(start, end);
      reinsertion.offer(run);
      let [before, after] = [0, 0];
      for (let i = end - 1; i >= start; i--) {
        nodes[i] = reinsertion.step();
        before += plan.costs[i];
        after += this.costOf(reinsertion.growth, nodes[i]);
      }
      if (after > before) nodes.set(run, start);
    }
    return this.planOf(graph, nodes);
  }

  /** For a node that has just been put back. */
  private costOf({ sets, weights }: Regrowth, v: number): number {
    const weight = weights[sets.find(v)];
    return weight > this.most && sets.sizeOf(v) > 1 ? weight + STEP_COST * this.most : 0;
  }
}
