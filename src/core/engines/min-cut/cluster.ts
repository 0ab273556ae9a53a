// The tests are from Padberg and Rinaldi, "An efficient algorithm for the minimum capacity cut problem" (1990).
import type { Arcs } from '../../flow/arcs.js';
import type { Frontier } from '../../flow/itinerary.js';
import type { UnionFind } from '../../graph/union-find.js';
import { float64s, int32s } from '../../support/memory.js';
import type { SearchState } from './search-state.js';

/** The link of a node that has joined a cluster. It stays so under addition, and passes no test. */
const TAKEN = Number.NaN;

/**
 * A set of merged nodes that grows by a cascade of two tests. A node joins when its link to the set
 * - reaches the bound, since no lighter cut can then part them; or
 * - is half its degree, since moving it to the set's side then makes no cut heavier.
 *
 * Nodes join one at a time, each tested against the set as it then stands. That makes the second test
 * safe: applied to two edges of a node at once, it would lose the minimum.
 */
export class Cluster {
  /** By node: the weight of its arcs into the set. */
  readonly links: Float64Array;
  readonly members: Int32Array;
  size = 0;
  readonly frontier: Frontier;
  private readonly inWeights: Float64Array;
  private readonly degrees: Float64Array;

  constructor(
    private readonly arcs: Arcs,
    private readonly state: Pick<SearchState, 'bound' | 'stats'>,
  ) {
    this.links = float64s(arcs.order);
    this.members = int32s(arcs.order);
    this.frontier = { nodes: int32s(arcs.order), size: 0 };
    this.inWeights = arcs.backWeights ?? arcs.weights;
    // The second test does not hold where direction counts, and no link is half of Infinity.
    this.degrees = arcs.backWeights ? float64s(arcs.order).fill(Infinity) : arcs.degrees;
  }

  isTaken(node: number): boolean {
    return Number.isNaN(this.links[node]);
  }

  /** Adds a node, and every node that the tests then admit. Costs their rows. */
  add(node: number): void {
    const { links, members, inWeights, degrees } = this;
    const { offsets, heads } = this.arcs;
    const { bound, stats } = this.state;
    const start = this.size;
    const frontier = this.frontier.nodes;
    let frontierSize = this.frontier.size;
    let { size } = this;
    let heavy = 0;
    links[node] = TAKEN;
    members[size++] = node;
    for (let next = start; next < size; next++) {
      const u = members[next];
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const v = heads[a];
        const before = links[v];
        if (Number.isNaN(before)) continue;
        const link = before + inWeights[a];
        if (link >= bound || link >= 0.5 * degrees[v]) {
          if (link >= bound) heavy++;
          links[v] = TAKEN;
          members[size++] = v;
        } else {
          links[v] = link;
          if (before === 0 && link > 0) frontier[frontierSize++] = v;
        }
      }
    }
    this.size = size;
    this.frontier.size = frontierSize;
    stats.contractions.heavyEdge += heavy;
    stats.contractions.halfDegree += size - start - 1 - heavy;
  }

  /** Records the set in `sets` and starts an empty one. A node that stayed alone may still join a later set. */
  close(sets: UnionFind): number {
    const { links, members, frontier, size } = this;
    for (let i = 1; i < size; i++) sets.union(members[0], members[i]);
    for (let i = 0; i < frontier.size; i++) if (!this.isTaken(frontier.nodes[i])) links[frontier.nodes[i]] = 0;
    if (size === 1) links[members[0]] = 0;
    this.size = 0;
    frontier.size = 0;
    return size - 1;
  }
}
