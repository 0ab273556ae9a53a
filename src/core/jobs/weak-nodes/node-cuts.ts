import { cheapestSeparator } from '../../engines/node-cuts/cheapest.js';
import { NodeGraph } from '../../engines/node-cuts/node-graph.js';
import { Separators } from '../../engines/node-cuts/separators.js';
import { admits, isGreedy } from '../../engines/partitioning/goal.js';
import { type Candidate, type Component, weightOfNodes } from '../../engines/weak-cuts/component.js';
import { byScore } from '../../engines/weak-cuts/order.js';
import { Pairs } from '../../engines/weak-cuts/pairs.js';
import { partsOf } from '../../engines/weak-cuts/parts.js';
import type { CutKind, WeakCut } from '../../engines/weak-cuts/ranking.js';
import { unionsOf } from '../../engines/weak-cuts/unions.js';
import type { Weights } from '../../graph/edges.js';
import { REMOVED } from '../../graph/node-cut.js';
import { arcCount } from '../../graph/rows.js';
import { positionsWhere } from '../../graph/subnetwork.js';
import type { Context } from '../../support/context.js';
import { Arena, uint8s } from '../../support/memory.js';
import { articulationCuts } from './articulation-cuts.js';
import { Attacks } from './attacks.js';

/** Cuts of nodes: the articulation points, the worst pairs, those of the search, unions of them, and attacks on hubs. */
export class NodeCuts implements CutKind {
  /** No two nodes are within the limit together. */
  readonly isComplete: boolean;
  readonly pairs: Pairs;
  private readonly graphs = new Map<Component, NodeGraph>();

  constructor(
    private readonly costs: Weights,
    private readonly limit: number,
    private readonly context: Context,
  ) {
    this.pairs = new Pairs(costs.length, (v) => costs[v], limit, context.meter);
    this.isComplete = this.pairs.mostFailures < 2;
  }

  quickCuts(component: Component): Candidate[] {
    return articulationCuts(component, this.graphOf(component).costs, this.context).filter(
      ({ value }) => value < Infinity,
    );
  }

  search(component: Component, quick: Candidate[]): Candidate[] {
    // An arena of its own, so that no lasting array holds on to the search's memory.
    const context = { ...this.context, arena: new Arena() };
    const graph = this.graphOf(component);
    const settled = (sides: Int32Array[]): Candidate[] =>
      sides.flatMap((nodes) => this.settle(component, nodes)).map((candidate) => ({ ...candidate, isRegional: true }));
    // The search may miss a small cut in a large network, and must not find nothing where there is something.
    const cheapest = quick.length === 0 ? cheapestSeparator([graph], context) : undefined;
    const found = cheapest ? this.strand(component, Array.from(cheapest.nodes)) : [];
    context.meter.stage(component.rows.order);
    found.push(...settled(new Separators(component, graph, context).sides()));
    found.push(...settled(unionsOf(component, [...quick, ...found])), ...this.worstPairs(component));
    return isGreedy(component.goal) ? [...found, ...this.attacks(component, [...quick, ...found], context)] : found;
  }

  settle(component: Component, nodes: Int32Array): Candidate[] {
    return this.strand(component, this.graphOf(component).around(nodes));
  }

  cutAround({ component, nodes }: Candidate): Pick<WeakCut, 'value' | 'members'> {
    const graph = this.graphOf(component);
    const around = Int32Array.from(graph.around(nodes)).sort();
    return { value: graph.costOf(around), members: around.map((v) => component.nodes[v]) };
  }

  /** What the simple rules find, and ranked by size within a limit, what exchanges make of those and of the best cut. */
  private attacks(component: Component, known: Candidate[], context: Context): Candidate[] {
    const { goal } = component;
    const graph = this.graphOf(component);
    const compare = byScore(goal.rank);
    let best: Candidate | undefined;
    for (const cut of known)
      if (admits(goal, cut.value, cut.cutOff, cut.nodes.length) && (!best || compare(cut, best) < 0)) best = cut;
    const attacks = new Attacks(component, graph.costs, context);
    let found = attacks.byDegree();
    if (goal.rank === 'size' && goal.limit < Infinity) {
      const own = best ? [{ ...best, nodes: Int32Array.from(graph.around(best.nodes)) }] : [];
      found = [...found, ...attacks.byDismantling(), ...own].map((start) => attacks.improved(start));
    }
    // Such a set lies all over the network, so it is listed only if it beats every cut of one place.
    return found
      .filter((attack) => !best || compare(attack, best) < 0)
      .flatMap(({ nodes }) => this.strand(component, Array.from(nodes)))
      .map((candidate) => ({ ...candidate, isRegional: true }));
  }

  private worstPairs(component: Component): Candidate[] {
    const { rows, costs } = this.graphOf(component);
    if (!this.pairs.affords(rows.order, rows.order, arcCount(rows))) return [];
    return this.pairs
      .best({ ...component, costs })
      .flatMap(({ nodes }) => this.strand(component, nodes))
      .map((candidate) => ({ ...candidate, isRegional: true }));
  }

  /**
   * The cut of those of the nodes that have neighbours both in the main part and among what is stranded, if any. A node
   * that only keeps stranded parts from each other counts too, where without it they would outweigh the main part.
   */
  private strand(component: Component, nodes: number[]): Candidate[] {
    const graph = this.graphOf(component);
    const { order } = component.rows;
    const cuts: Candidate[] = [];
    for (let removed = nodes; removed.length > 0 && graph.costOf(removed) < Infinity; ) {
      const sides = uint8s(order);
      for (const v of removed) sides[v] = REMOVED;
      const { labels, main } = partsOf(component, sides, this.context.meter);
      const stranded = positionsWhere(order, (v) => labels[v] >= 0 && labels[v] !== main);
      let needed = graph.around(stranded);
      if (needed.length === removed.length) {
        const cutOff = weightOfNodes(component, stranded);
        while (cuts.length > 0 && cuts[cuts.length - 1].cutOff <= cutOff) cuts.pop();
        cuts.push({ component, nodes: stranded, value: graph.costOf(needed), cutOff, isSettled: true });
        needed = needed.filter((v) => graph.successors(v).some((u) => labels[u] === main));
        if (needed.length === removed.length) break;
      }
      removed = needed;
    }
    return cuts;
  }

  /** The supply cannot fail, and neither can a node that is beyond the limit by itself. */
  private graphOf(component: Component): NodeGraph {
    let graph = this.graphs.get(component);
    if (graph === undefined) {
      const costs = Float64Array.from(component.nodes, (node, v) =>
        v === component.supply || this.costs[node] > this.limit ? Infinity : this.costs[node],
      );
      graph = new NodeGraph(component.rows, costs);
      this.graphs.set(component, graph);
    }
    return graph;
  }
}
