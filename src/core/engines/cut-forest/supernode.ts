import { contractRest } from '../../graph/contract.js';
import type { Rows } from '../../graph/rows.js';
import { type Arena, int32s, range } from '../../support/memory.js';
import type { Forest } from './forest.js';

/**
 * A part of the graph whose nodes the forest does not yet tell apart, with everything beyond each of its
 * tree edges contracted to one *stand-in*. Gomory and Hu showed that this changes no cut between its *own* nodes.
 */
export interface Supernode {
  readonly rows: Rows;
  /** By node: an own node's number in the forest, or for a stand-in, `~end` of its tree edge on this side. */
  readonly tags: Int32Array;
}

/** A supernode made of units of a larger one. Its node 0 is all the rest, and node `i + 1` is the unit of `units[i]`. */
export interface Child extends Supernode {
  readonly units: number[];
}

/**
 * Splits sets off a supernode, each a minimum cut between one of its nodes and a fixed root.
 *
 * Invariant: the nodes fall into units, each an own node or a stand-in for a set that is gone. A set takes along
 * exactly the units whose leaders it holds. That uncrosses it from the earlier sets and keeps its weight (Gusfield).
 */
export class Splitter {
  private readonly rows: Rows;
  private readonly tags: Int32Array;
  /** By node: the leader of its unit. */
  private readonly leaders: Int32Array;
  /** By node: the next member of its unit, in a ring. */
  private readonly ring: Int32Array;
  /** By node: its number in the graph being built, or 0; and the nodes that have one. */
  private readonly labels: Int32Array;
  private readonly members: Int32Array;

  constructor(
    { rows, tags }: Supernode,
    private readonly forest: Forest,
    private readonly arena: Arena,
  ) {
    this.rows = rows;
    this.tags = tags;
    this.leaders = range(rows.order, arena);
    this.ring = range(rows.order, arena);
    this.labels = int32s(rows.order, arena);
    this.members = int32s(rows.order, arena);
  }

  /** Whether `node` is an own node that is still with the root. */
  isOwn(node: number): boolean {
    return this.tags[node] >= 0 && this.leaders[node] === node;
  }

  splitLeaf(node: number, value: number): void {
    const end = this.forest.open(value);
    this.forest.ends[end] = this.tags[node];
    this.tags[node] = ~(end + 1);
  }

  /** Splits off `set`, which holds the own node `leader`. It is one unit from then on. */
  splitSet(leader: number, set: Int32Array): Child {
    const units: number[] = [];
    for (let i = 0; i < set.length; i++) if (this.leaders[set[i]] === set[i]) units.push(set[i]);
    const child = this.extract(units, leader);
    const end = this.forest.open(child.rows.degrees[0]);
    child.tags[0] = ~end;
    this.tags[leader] = ~(end + 1);
    return child;
  }

  /** All but the unit of the stand-in `leader`, with every unit contracted. That is the last use of this splitter. */
  remainder(leader: number): Child {
    const units: number[] = [];
    for (let v = 0; v < this.rows.order; v++) if (this.leaders[v] === v && v !== leader) units.push(v);
    const child = this.extract(units, units[0]);
    child.tags[0] = this.tags[leader];
    return child;
  }

  /** Ends all remaining tree edges at `root`, the last own node. */
  finish(root: number): void {
    const { tags, leaders, forest } = this;
    for (let v = 0; v < tags.length; v++) if (tags[v] < 0 && leaders[v] === v) forest.ends[~tags[v]] = tags[root];
  }

  /** Builds the graph of some units, and joins them under one leader. */
  private extract(units: number[], leader: number): Child {
    const { leaders, ring, labels, members: nodes, arena } = this;
    const starts = int32s(units.length + 2, arena);
    const tags = int32s(units.length + 1, arena);
    let size = 0;
    for (let group = 1; group <= units.length; group++) {
      const unit = units[group - 1];
      for (let v = unit; labels[v] === 0; v = ring[v]) {
        labels[v] = group;
        nodes[size++] = v;
      }
      starts[group + 1] = size;
      tags[group] = this.tags[unit];
    }
    const members = { starts, nodes: nodes.subarray(0, size) };
    const rows = contractRest(this.rows, { labels, count: units.length + 1 }, members, arena);
    for (let i = 0; i < size; i++) {
      labels[nodes[i]] = 0;
      leaders[nodes[i]] = leader;
      ring[nodes[i]] = nodes[(i + 1) % size];
    }
    return { rows, tags, units };
  }
}
