import type { Residual } from '../../flow/residual.js';
import { SINK } from '../../flow/residual.js';
import { int32s } from '../../support/memory.js';

/**
 * After a maximum flow, finds the largest source side of a minimum cut: the nodes with no way into the sinks.
 * That side is connected, so it is grown from the source, and a small one costs only a few local searches.
 */
export class Branch {
  /** The side's nodes, and beyond them the queue of a search. */
  private readonly nodes: Int32Array;
  private size = 0;
  /** By node: `stamp` if it is known to have a way into the sinks, and `-stamp` if it is known to have none. */
  private readonly verdicts: Int32Array;
  private stamp = 0;

  constructor(private readonly residual: Residual) {
    this.nodes = int32s(residual.arcs.order);
    this.verdicts = int32s(residual.arcs.order);
  }

  /**
   * The side, source first; valid until the next call. Arcs with no more room than `slack` count as full.
   * A larger side would take in half of this one's edges, so the search ends once more than `half` lead away.
   */
  find(source: number, slack: number, half: number): Int32Array {
    const { nodes, verdicts } = this;
    const { marks } = this.residual;
    const { offsets, heads, weights } = this.residual.arcs;
    const stamp = ++this.stamp;
    this.size = 0;
    this.explore(source, slack);
    let away = 0;
    for (let next = 0; next < this.size && away <= half; next++) {
      const u = nodes[next];
      away += this.residual.links[u];
      for (let a = offsets[u], end = offsets[u + 1]; a < end && away <= half; a++) {
        const v = heads[a];
        if (marks[v] === SINK || verdicts[v] === -stamp) continue;
        if (verdicts[v] === stamp || this.explore(v, slack)) away += weights[a];
      }
    }
    return nodes.subarray(0, this.size);
  }

  /** Returns whether a node has a way into the sinks. If it has none, all that it reaches joins the side. */
  private explore(start: number, slack: number): boolean {
    const { residual, nodes, verdicts, stamp } = this;
    const { flows, marks, links, drained } = residual;
    const { offsets, heads, weights } = residual.arcs;
    const mark = residual.newMark();
    let escapes = links[start] - drained[start] > slack;
    let size = this.size;
    marks[start] = mark;
    nodes[size++] = start;
    for (let next = this.size; next < size && !escapes; next++) {
      const u = nodes[next];
      let a = offsets[u];
      for (const end = offsets[u + 1]; a < end && !escapes; a++) {
        const v = heads[a];
        if (marks[v] >= mark || verdicts[v] === -stamp || weights[a] - flows[a] <= slack) continue;
        escapes = verdicts[v] === stamp || links[v] - drained[v] > slack;
        marks[v] = mark;
        nodes[size++] = v;
      }
      residual.work += a - offsets[u];
    }
    if (escapes) verdicts[start] = stamp;
    else for (; this.size < size; this.size++) verdicts[nodes[this.size]] = -stamp;
    return escapes;
  }
}
