import type { Cut } from './cut.js';
import type { NodeCut } from './node-cut.js';
import { positionsWhere } from './subnetwork.js';

/** A cut of a list that may be long, and so without an array over all nodes. */
export interface ListedCut {
  readonly value: number;
  /** The weight of the nodes cut off, where the list is ranked by it. */
  readonly cutOff?: number;
  /** The edges or nodes that fail, ascending. */
  readonly members: Int32Array;
  /** Lists the nodes cut off, ascending. */
  stranded(): Int32Array;
}

export function listed(cut: Cut | NodeCut): ListedCut {
  const { value, side } = cut;
  const members = 'edges' in cut ? cut.edges : cut.nodes;
  return { value, members, stranded: () => positionsWhere(side.length, (v) => side[v] === 0) };
}
