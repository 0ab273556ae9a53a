import { int32s, uint8s } from '../support/memory.js';
import { buildRows } from './build-rows.js';
import { arcCount, type Rows } from './rows.js';

/**
 * Makes the subgraphs of sets of nodes that may overlap, with the weight 1 between neighbours. Each edge is kept only
 * at its end with fewer neighbours, so a hub that is in many sets costs each of them little (Chiba and Nishizeki, 1985).
 */
export class InducedSubgraphs {
  private readonly offsets: Int32Array;
  private readonly heads: Int32Array;
  /** By node: one plus its number in the subgraph that is being made, or 0. */
  private readonly places: Int32Array;

  constructor(rows: Rows) {
    const { order, offsets, heads } = rows;
    this.offsets = int32s(order + 1);
    this.heads = int32s(arcCount(rows) / 2);
    this.places = int32s(order);
    for (let u = 0, kept = 0; u < order; u++) {
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const v = heads[a];
        if ((offsets[v + 1] - offsets[v] - (end - offsets[u]) || v - u) > 0) this.heads[kept++] = v;
      }
      this.offsets[u + 1] = kept;
    }
  }

  /** Its nodes are numbered by their positions in the list. */
  of(nodes: number[]): Rows {
    const { offsets, heads, places } = this;
    let room = 0;
    for (let i = 0; i < nodes.length; i++) {
      places[nodes[i]] = i + 1;
      room += offsets[nodes[i] + 1] - offsets[nodes[i]];
    }
    const [sources, targets] = [int32s(room), int32s(room)];
    let size = 0;
    for (let i = 0; i < nodes.length; i++) {
      for (let a = offsets[nodes[i]], end = offsets[nodes[i] + 1]; a < end; a++) {
        if (places[heads[a]] === 0) continue;
        sources[size] = i;
        targets[size++] = places[heads[a]] - 1;
      }
    }
    for (const node of nodes) places[node] = 0;
    const ends = { sources: sources.subarray(0, size), targets: targets.subarray(0, size) };
    return buildRows({ order: nodes.length, ...ends, weights: uint8s(size).fill(1), distinct: true });
  }
}
