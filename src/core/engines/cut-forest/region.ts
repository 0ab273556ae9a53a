import { buildRows, type Rows } from '../../graph/rows.js';
import { float64s, int32s, range } from '../../support/memory.js';
import type { Forest } from './forest.js';

/**
 * A part of the graph whose nodes the forest does not yet tell apart, with everything beyond each of its
 * links contracted to one *stand-in*. Gomory and Hu showed that this changes no cut between its *own* nodes.
 */
export interface Region {
  readonly rows: Rows;
  /** By node: an own node's number in the forest, or for a stand-in, `~end` of its link on this side. */
  readonly tags: Int32Array;
}

/**
 * Splits sets off a region, each a minimum cut between one of its nodes and a fixed root.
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
  /** By leader: its number in the region being built, plus one; otherwise 0. */
  private readonly places: Int32Array;

  constructor(
    { rows, tags }: Region,
    private readonly forest: Forest,
  ) {
    this.rows = rows;
    this.tags = tags;
    this.leaders = range(rows.order);
    this.ring = range(rows.order);
    this.places = int32s(rows.order);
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

  /** Splits off `set`, which holds the own node `leader`, and returns it as a region. */
  splitSet(leader: number, set: Int32Array): Region {
    const { leaders, places } = this;
    const units: number[] = [];
    for (let i = 0; i < set.length; i++) if (leaders[set[i]] === set[i]) places[set[i]] = units.push(set[i]);
    const rows = this.rowsOf(units);
    const end = this.forest.open(rows.degrees[units.length]);
    const tags = int32s(rows.order);
    for (const unit of units) {
      tags[places[unit] - 1] = this.tags[unit];
      places[unit] = 0;
      if (unit !== leader) this.join(leader, unit);
    }
    tags[units.length] = ~end;
    this.tags[leader] = ~(end + 1);
    return { rows, tags };
  }

  /** Ends all remaining links at `root`, the last own node. */
  finish(root: number): void {
    const { tags, leaders, forest } = this;
    for (let v = 0; v < tags.length; v++) if (tags[v] < 0 && leaders[v] === v) forest.ends[~tags[v]] = tags[root];
  }

  /** The graph with a node for each of `units`, and a last one for all the rest. */
  private rowsOf(units: number[]): Rows {
    const { leaders, ring, places } = this;
    const { offsets, heads, weights: arcWeights } = this.rows;
    const room = units.reduce((sum, unit) => sum + this.arcsOf(unit), 0);
    const [sources, targets, weights] = [int32s(room), int32s(room), float64s(room)];
    let size = 0;
    for (let u = 0; u < units.length; u++) {
      let member = units[u];
      do {
        for (let a = offsets[member], end = offsets[member + 1]; a < end; a++) {
          const v = (places[leaders[heads[a]]] || units.length + 1) - 1;
          if (v <= u) continue;
          sources[size] = u;
          targets[size] = v;
          weights[size++] = arcWeights[a];
        }
        member = ring[member];
      } while (member !== units[u]);
    }
    return buildRows({ order: units.length + 1, sources: sources.subarray(0, size), targets, weights });
  }

  private arcsOf(unit: number): number {
    const { offsets } = this.rows;
    let arcs = offsets[unit + 1] - offsets[unit];
    for (let v = this.ring[unit]; v !== unit; v = this.ring[v]) arcs += offsets[v + 1] - offsets[v];
    return arcs;
  }

  private join(leader: number, unit: number): void {
    const { leaders, ring } = this;
    for (let v = unit; leaders[v] === unit; v = ring[v]) leaders[v] = leader;
    [ring[leader], ring[unit]] = [ring[unit], ring[leader]];
  }
}
