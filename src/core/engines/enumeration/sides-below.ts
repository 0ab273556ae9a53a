// Vazirani and Yannakakis, "Suboptimal cuts: their enumeration, weight and number" (1992).

import { Flow } from '../../flow/flow.js';
import { SourceOrder } from '../../flow/source-order.js';
import { expandSide } from '../../graph/bipartitions.js';
import { ContractedGraph } from '../../graph/contracted-graph.js';
import type { Weights } from '../../graph/edges.js';
import { allButHub, arcCount, type Rows, weightsLike } from '../../graph/rows.js';
import { UnionFind } from '../../graph/union-find.js';
import { heapOf } from '../../queues/heap.js';
import type { Context } from '../../support/context.js';
import { int32s } from '../../support/memory.js';
import { Phase } from '../phase.js';

const lightestOf = ({ subclasses }: Branching): Subclass => subclasses[subclasses.length - 1];

/**
 * The sides of every cut lighter than a finite `bound`, lightest first.
 *
 * The cuts not yet listed are kept in classes, each with its lightest cut known. Once that cut is listed, the rest
 * of its class branches into subclasses, none of which can be lighter. So while other classes tie with it, the
 * branching can wait; at most n wait, which keeps the delay between two cuts within n sweeps.
 */
export function* sidesBelow(original: Rows, bound: number, context: Context): Generator<Uint8Array> {
  const graph = shrink(original, bound, context);
  const { rows } = graph;
  const labels = graph.labels();
  const brancher = new Brancher(rows, bound, context);
  const queue = heapOf<Branching>((a, b) => lightestOf(a).value - lightestOf(b).value);
  const enqueue = (branching: Branching): void => {
    if (branching.subclasses.length > 0) queue.push(branching);
  };
  // The first class has all nodes on one side as its lightest member, which is no cut.
  enqueue(brancher.branch({ side: new Uint8Array(rows.order), free: allButHub(rows, context.arena) }));

  const waiting: [Branching, Subclass][] = [];
  for (;;) {
    const branching = queue.front();
    const listed = waiting.at(-1);
    const ties = branching && listed && lightestOf(branching).value <= listed[1].value;
    if (listed && (!ties || waiting.length > rows.order)) {
      waiting.pop();
      enqueue(brancher.branch(classOf(...listed)));
    } else if (branching) {
      const subclass = lightestOf(branching);
      queue.pop();
      branching.subclasses.pop();
      enqueue(branching);
      waiting.push([branching, subclass]);
      yield expandSide(classOf(branching, subclass).side, labels);
    } else return;
  }
}

/** A phase that keeps more than this share of the arcs is the last (`wing/3-core`). */
const STALLED = 0.8;

/**
 * Merges nodes that no cut lighter than `bound` parts, for as long as that pays, and so keeps every such cut.
 * It merges at least the ends of each edge that reaches `bound`, which must be above 0. Costs O(1) phases.
 */
function shrink(rows: Rows, bound: number, context: Context): ContractedGraph {
  const graph = new ContractedGraph(rows, context.arena);
  const phase = new Phase(rows.order, context);
  const sets = new UnionFind(rows.order, context.arena);
  for (let arcs = Infinity; arcCount(graph.rows) < STALLED * arcs; graph.contract(sets)) {
    arcs = arcCount(graph.rows);
    phase.run(graph.rows, bound);
    if (phase.mergeConnected(sets, bound) === 0) break;
  }
  return graph;
}

/** The cuts that agree with `side` on all but the `free` nodes. Of these, `side` itself is a lightest. */
interface CutClass {
  side: Uint8Array;
  free: Int32Array;
}

/** The cuts of a class that first differ from its side at the node `order[position]`. */
interface Subclass {
  /** The weight of its lightest cut, which moves the nodes `moved[from]` up to `moved[to]` to the other side. */
  value: number;
  from: number;
  to: number;
  position: number;
}

/** A class without its lightest cut, as the subclasses that hold a cut below the bound, heaviest first. */
interface Branching {
  side: Uint8Array;
  order: Int32Array;
  moved: Int32Array;
  subclasses: Subclass[];
}

function classOf({ side, order, moved }: Branching, { from, to, position }: Subclass): CutClass {
  const changed = side.slice();
  for (let i = from; i < to; i++) changed[moved[i]] ^= 1;
  return { side: changed, free: order.subarray(position + 1) };
}

/**
 * Branches classes of cuts into subclasses (Lawler), each class by a single sweep of flows.
 *
 * A class's lightest cut is saturated by a maximum flow. Think of it as entering each side at the cut's edges and
 * draining at that side's fixed nodes. Moving a set of nodes across then adds to the cut exactly the room that is
 * left on the arcs out of the set. So with the earlier nodes as sinks, the flow from a node is what its subclass adds.
 */
class Brancher {
  /** The graph's weights, but 0 on the edges of the cut in hand, which keeps the flows of its two sides apart. */
  private readonly weights: Weights;
  private readonly flow: Flow;
  private readonly sources: SourceOrder;

  constructor(
    private readonly rows: Rows,
    private readonly bound: number,
    private readonly context: Context,
  ) {
    this.weights = weightsLike(rows.weights, arcCount(rows), context.arena);
    this.weights.set(rows.weights.subarray(0, arcCount(rows)));
    this.flow = new Flow({ ...rows, weights: this.weights }, context);
    this.sources = new SourceOrder(this.flow);
  }

  branch({ side, free }: CutClass): Branching {
    const { rows, flow, sources, weights } = this;
    const { arena, meter } = this.context;
    const crossing = this.crossingArcs(side);
    let value = 0;
    for (const arc of crossing) {
      value += weights[arc] / 2;
      weights[arc] = 0;
    }
    const spare = this.bound - value;
    // A node that is ready then seldom needs a search.
    flow.sinks.bound = spare;
    sources.sweep(free);
    for (const arc of crossing) if (!flow.isSink(rows.heads[arc])) flow.pushFrom(rows.heads[arc], rows.weights[arc]);

    const order = int32s(free.length, arena);
    const moved: number[] = [];
    const subclasses: Subclass[] = [];
    for (let position = 0; position < order.length; position++) {
      meter.reach(position, order.length);
      const node = sources.next();
      order[position] = node;
      const added = flow.outlet(node) >= spare ? spare : flow.pushFrom(node, spare);
      if (added < spare) {
        const from = moved.length;
        for (const reached of flow.reached()) moved.push(reached);
        subclasses.push({ value: value + added, from, to: moved.length, position });
      }
      flow.sinks.add(node);
    }
    for (const arc of crossing) weights[arc] = rows.weights[arc];
    meter.tick(arcCount(rows));
    subclasses.sort((a, b) => b.value - a.value);
    return { side, order, moved: new Int32Array(moved), subclasses };
  }

  /** Both arcs of each edge of a cut. */
  private crossingArcs(side: Uint8Array): number[] {
    const { order, offsets, heads } = this.rows;
    const arcs: number[] = [];
    for (let u = 0; u < order; u++) {
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) if (side[heads[a]] !== side[u]) arcs.push(a);
    }
    return arcs;
  }
}
