import type { Rows } from '../../graph/rows.js';
import { type Arena, float64s, int32s } from '../../support/memory.js';

/** For each node, the lightest cut known that parts it from a root: the node alone, or a set, its *certificate*. */
export class UpperBounds {
  /** By node: the weight of that cut, or the cap if that is less. */
  readonly values: Float64Array;
  /** By node: one plus the position of its certificate, or 0 if it has none. */
  private readonly positions: Int32Array;
  private readonly certificates: Int32Array[] = [];

  constructor({ order, degrees }: Rows, cap: number, arena: Arena) {
    this.values = float64s(order, arena);
    this.positions = int32s(order, arena);
    for (let v = 0; v < order; v++) this.values[v] = Math.min(degrees[v], cap);
  }

  certificateOf(node: number): Int32Array | undefined {
    return this.positions[node] > 0 ? this.certificates[this.positions[node] - 1] : undefined;
  }

  /** Takes note of a set without the root, whose cut has this weight, for its members that are still open. */
  offer(set: Int32Array, weight: number, isOpen: (node: number) => boolean): void {
    const { values, positions, certificates } = this;
    let isUsed = false;
    for (const member of set) {
      if (values[member] <= weight || !isOpen(member)) continue;
      values[member] = weight;
      positions[member] = certificates.length + 1;
      isUsed = true;
    }
    if (isUsed) certificates.push(set.slice());
  }

  /**
   * Takes over the bounds of a larger graph, in which node `v` led what is here node `numberOf(v)`, or -1 if it led
   * none. A certificate that is a minimum cut stays one when it is uncrossed from those units, with the same weight.
   */
  inherit(larger: UpperBounds, numberOf: (node: number) => number, root: number): void {
    const positions = new Int32Array(larger.certificates.length).fill(-1);
    for (let v = 0; v < larger.values.length; v++) {
      const position = larger.positions[v] - 1;
      const node = position < 0 ? -1 : numberOf(v);
      if (node < 0 || larger.values[v] >= this.values[node]) continue;
      if (positions[position] < 0) {
        const set = larger.certificates[position].map(numberOf).filter((member) => member >= 0);
        positions[position] = set.includes(root) ? 0 : this.certificates.push(set);
      }
      this.positions[node] = positions[position];
      if (positions[position] > 0) this.values[node] = larger.values[v];
    }
  }
}
