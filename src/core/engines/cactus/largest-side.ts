import type { Flow } from '../../flow/flow.js';
import { type Arena, int32s } from '../../support/memory.js';

/**
 * After a maximum flow, finds the largest source side of a minimum cut: the nodes with no way into the sinks.
 * That side is connected, so it is grown from the source, and a small one costs only a few local searches.
 */
export class LargestSide {
  /** The side's nodes, and beyond them the queue of a search. */
  private readonly nodes: Int32Array;
  private size = 0;
  /** By node: `stamp` if it is known to have a way into the sinks, and `-stamp` if it is known to have none. */
  private readonly verdicts: Int32Array;
  private stamp = 0;
  /** By node: 1 while it is in the queue. */
  private readonly queued: Int32Array;

  constructor(
    private readonly flow: Flow,
    arena: Arena,
  ) {
    this.nodes = int32s(flow.arcs.order, arena);
    this.verdicts = int32s(flow.arcs.order, arena);
    this.queued = int32s(flow.arcs.order, arena);
  }

  /**
   * The side, source first; valid until the next call. Arcs with no more room than `slack` count as full.
   * A larger side would take in half of this one's edges, so the search ends once more than `half` lead away.
   */
  find(source: number, slack: number, half: number): Int32Array {
    const { flow, nodes, verdicts } = this;
    const { offsets, heads, weights } = flow.arcs;
    const stamp = ++this.stamp;
    this.size = 0;
    this.explore(source, slack);
    let away = 0;
    for (let next = 0; next < this.size && away <= half; next++) {
      const u = nodes[next];
      away += flow.sinks.capacities[u];
      for (let a = offsets[u], end = offsets[u + 1]; a < end && away <= half; a++) {
        const v = heads[a];
        if (flow.isSink(v) || verdicts[v] === -stamp) continue;
        if (verdicts[v] === stamp || this.explore(v, slack)) away += weights[a];
      }
    }
    return nodes.subarray(0, this.size);
  }

  /** Returns whether a node has a way into the sinks. If it has none, all that it reaches joins the side. */
  private explore(start: number, slack: number): boolean {
    const { flow, nodes, verdicts, stamp, queued } = this;
    const { offsets, heads } = flow.arcs;
    let escapes = flow.outlet(start) > slack;
    let size = this.size;
    queued[start] = 1;
    nodes[size++] = start;
    for (let next = this.size; next < size && !escapes; next++) {
      const u = nodes[next];
      let a = offsets[u];
      for (const end = offsets[u + 1]; a < end && !escapes; a++) {
        const v = heads[a];
        if (queued[v] === 1 || flow.isSink(v) || verdicts[v] === -stamp || flow.room(a) <= slack) continue;
        escapes = verdicts[v] === stamp || flow.outlet(v) > slack;
        queued[v] = 1;
        nodes[size++] = v;
      }
      flow.charge(a - offsets[u]);
    }
    for (let i = this.size; i < size; i++) queued[nodes[i]] = 0;
    if (escapes) verdicts[start] = stamp;
    else for (; this.size < size; this.size++) verdicts[nodes[this.size]] = -stamp;
    return escapes;
  }
}
