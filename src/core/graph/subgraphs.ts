import { type Arena, int32s, range } from '../support/memory.js';
import { type Groups, membersOf } from './groups.js';
import { allocateRows, type Rows } from './rows.js';

/** Some nodes of a larger graph, as a graph of their own. */
export interface Subgraph {
  readonly rows: Rows;
  /** By node of the subgraph: its number in the larger graph. */
  readonly nodes: Int32Array;
}

export function wholeGraph(rows: Rows, arena?: Arena): Subgraph {
  return { rows, nodes: range(rows.order, arena) };
}

/** A subgraph divided into groups, each of which can be had as a subgraph, with its nodes in the same order. */
export class Partition {
  readonly count: number;
  private readonly labels: Int32Array;
  private readonly starts: Int32Array;
  private readonly members: Int32Array;
  /** By node: its number within its group. */
  readonly places: Int32Array;

  constructor(
    private readonly whole: Subgraph,
    groups: Groups,
    private readonly arena?: Arena,
  ) {
    const { starts, nodes } = membersOf(groups, whole.rows.order, arena);
    this.count = groups.count;
    this.labels = groups.labels;
    this.starts = starts;
    this.members = nodes;
    this.places = int32s(nodes.length, arena);
    for (let i = 0; i < nodes.length; i++) this.places[nodes[i]] = i - starts[groups.labels[nodes[i]]];
  }

  size(group: number): number {
    return this.starts[group + 1] - this.starts[group];
  }

  /** Appends the group's nodes, by their numbers in the larger graph, to `list`. */
  nodes(group: number, list: number[] = []): number[] {
    const { starts, members, whole } = this;
    for (let i = starts[group]; i < starts[group + 1]; i++) list.push(whole.nodes[members[i]]);
    return list;
  }

  /** The group's nodes and the edges among them, in time proportional to their arcs. */
  subgraph(group: number): Subgraph {
    const { whole, labels, places, arena } = this;
    if (this.size(group) === whole.rows.order) return whole;
    const { offsets, heads, weights } = whole.rows;
    const members = this.members.subarray(this.starts[group], this.starts[group + 1]);
    let room = 0;
    for (let v = 0; v < members.length; v++) room += offsets[members[v] + 1] - offsets[members[v]];
    const rows = allocateRows(members.length, room, arena, weights);
    const { heads: newHeads, weights: newWeights } = rows;
    const nodes = int32s(members.length, arena);
    for (let v = 0, kept = 0; v < members.length; v++) {
      let degree = 0;
      for (let a = offsets[members[v]], end = offsets[members[v] + 1]; a < end; a++) {
        if (labels[heads[a]] !== group) continue;
        newHeads[kept] = places[heads[a]];
        newWeights[kept++] = weights[a];
        degree += weights[a];
      }
      rows.offsets[v + 1] = kept;
      rows.degrees[v] = degree;
      nodes[v] = whole.nodes[members[v]];
    }
    return { rows, nodes };
  }
}
