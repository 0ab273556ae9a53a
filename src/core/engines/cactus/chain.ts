import type { FlowView } from '../../flow/flow.js';
import { type Arena, float64s, int32s } from '../../support/memory.js';
import { StrongComponents } from './strong-components.js';

/** The position of a node that is not in the chain: after all that are. */
const OUTSIDE = 0x3fffffff;

/**
 * The minimum cuts between a source and the sinks, read from a maximum flow. The largest source side falls into
 * the strongly connected components of the residual graph, its *parts*. The source's comes first, and every prefix
 * of the parts is such a cut.
 */
export class Chain {
  readonly parts: StrongComponents;
  /** By part: the weight of the edges that leave it. */
  readonly degrees: Float64Array;
  /** By node: its position in `parts.nodes`. */
  private readonly positions: Int32Array;

  constructor(
    private readonly flow: FlowView,
    arena: Arena,
  ) {
    const { order } = flow.arcs;
    this.parts = new StrongComponents(flow, arena);
    this.degrees = float64s(order, arena);
    this.positions = int32s(order, arena).fill(OUTSIDE);
  }

  /** Divides a side, whose source is first. Returns the heaviest weight of a prefix; `Infinity` if one lacks the source. */
  divide(side: Int32Array, slack: number): number {
    const { parts, positions } = this;
    const { nodes, starts } = parts;
    for (let i = 0; i < starts[parts.count]; i++) positions[nodes[i]] = OUTSIDE;
    parts.split(side, slack);
    for (let i = 0; i < side.length; i++) positions[nodes[i]] = i;
    let heaviest = 0;
    for (let part = 0, prefix = 0; part < parts.count; part++) {
      const inward = this.weightTo(part, 0, starts[part]);
      const outward = this.weightTo(part, starts[part + 1], OUTSIDE + 1);
      this.degrees[part] = inward + outward;
      prefix += outward - inward;
      heaviest = Math.max(heaviest, prefix);
    }
    return positions[side[0]] < starts[1] ? heaviest : Infinity;
  }

  /** The weight of the edges between a part and the nodes at positions `from` up to `to`. */
  weightTo(part: number, from: number, to: number): number {
    const { positions } = this;
    const { nodes, starts } = this.parts;
    const { offsets, heads, weights } = this.flow.arcs;
    let weight = 0;
    for (let i = starts[part]; i < starts[part + 1] && from < to; i++) {
      for (let a = offsets[nodes[i]], end = offsets[nodes[i] + 1]; a < end; a++) {
        const position = positions[heads[a]];
        if (position >= from && position < to) weight += weights[a];
      }
    }
    return weight;
  }
}
