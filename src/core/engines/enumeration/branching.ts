import { Flow } from '../../flow/flow.js';
import { SourceOrder } from '../../flow/source-order.js';
import type { Weights } from '../../graph/edges.js';
import { arcCount, type Rows, weightsLike } from '../../graph/rows.js';
import type { Context } from '../../support/context.js';
import { int32s } from '../../support/memory.js';

/** The cuts that agree with `side` on all but the `free` nodes. Of these, `side` itself is a lightest. */
export interface CutClass {
  side: Uint8Array;
  free: Int32Array;
}

/** The cuts of a class that first differ from its side at the node `order[position]`. */
export interface Subclass {
  /** The weight of its lightest cut, which moves the nodes `moved[from]` up to `moved[to]` to the other side. */
  value: number;
  from: number;
  to: number;
  position: number;
}

/** A class without its lightest cut, as the subclasses that hold a cut below the bound, heaviest first. */
export interface Branching {
  side: Uint8Array;
  order: Int32Array;
  moved: Int32Array;
  subclasses: Subclass[];
}

export function classOf({ side, order, moved }: Branching, { from, to, position }: Subclass): CutClass {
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
export class Brancher {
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
