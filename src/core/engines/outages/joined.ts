/** The two models without direction or capacities: each component's heaviest part, or what is joined to a source. */

import type { Edges } from '../../graph/edges.js';
import { bridgesOf } from '../../graph/low-points.js';
import { builtFrom, type Network } from '../../graph/network.js';
import type { Stakes } from '../../graph/stakes.js';
import { UnionFind } from '../../graph/union-find.js';
import { Arena, float64s, int32s, uint8s } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import { strandedBy } from '../stranding.js';
import type { Kind, Model, WorstPairs } from './model.js';
import { SearchTree } from './search-tree.js';
import { offerSeparationPairs } from './separation-pairs.js';

export class Joined implements Model {
  readonly total: number;
  readonly served: number;
  private readonly tree: SearchTree;

  constructor(
    private readonly network: Network,
    private readonly stakes: Stakes,
    private readonly meter: Meter,
  ) {
    this.tree = new SearchTree(network.rows, stakes, meter);
    this.served = this.tree.served;
    this.total = this.served + this.tree.unserved;
  }

  /** O(n + m). */
  singles(kind: Kind): Float64Array {
    const { tree } = this;
    const { order, size, edges } = this.network;
    const lost = float64s(kind === 'nodes' ? order : size);
    if (kind === 'nodes')
      for (let place = 0; place < order; place++) lost[tree.forest.preorder[place]] = tree.lossOfNode(place);
    else {
      for (const e of bridgesOf(edges, tree.forest)) lost[e] = tree.lossOfBridge(tree.placeBelow(edges, e));
    }
    return lost;
  }

  /**
   * The edges that no group has are contracted, and so on for each half of the groups, until a group is alone in a
   * graph of its own size. O(n + m + s log s), if the groups list s edges in all.
   */
  groups(groups: readonly number[][]): Float64Array {
    const lost = float64s(groups.length);
    const solve = (outer: Grouped, first: number): void => {
      const inner = contracted(outer);
      const count = inner.groups.length;
      this.meter.tick(outer.edges.sources.length);
      this.meter.reach(first, groups.length);
      if (count === 1) lost[first] = strandedBy(inner.edges, inner.stakes, { edges: inner.groups[0] }).cutOff;
      if (count <= 1) return;
      solve({ ...inner, groups: inner.groups.slice(0, count >> 1) }, first);
      solve({ ...inner, groups: inner.groups.slice(count >> 1) }, first + (count >> 1));
    };
    solve({ edges: this.network.edges, stakes: this.stakes, groups }, 0);
    return lost;
  }

  /** An edge fails as a node of no weight in its middle would. */
  pairs(worst: WorstPairs): void {
    const { network, stakes, meter } = this;
    if (worst.kind === 'nodes') offerSeparationPairs(this.tree, worst, 0, meter);
    else {
      const { rows } = builtFrom(subdivided(network), undefined, { meter });
      const weights = float64s(rows.order);
      weights.set(stakes.weights);
      offerSeparationPairs(new SearchTree(rows, { ...stakes, weights }, meter), worst, network.order, meter);
    }
  }
}

/** The edge `e` becomes the node `order + e`. */
function subdivided({ order, size, sources, targets }: Network): Edges {
  const [ends, middles] = [int32s(2 * size), int32s(2 * size)];
  ends.set(sources);
  ends.set(targets, size);
  for (let e = 0; e < size; e++) middles[e] = middles[size + e] = order + e;
  return { order: order + size, sources: ends, targets: middles, weights: uint8s(2 * size).fill(1) };
}

interface Grouped {
  readonly edges: Edges;
  readonly stakes: Stakes;
  readonly groups: readonly number[][];
}

/** The same groups with all other edges contracted, and without the components that they do not touch. */
function contracted({ edges, stakes, groups }: Grouped): Grouped {
  const arena = new Arena();
  const [kept, ends] = [new Numbering(edges.sources.length, arena), new Numbering(edges.order, arena)];
  const renumbered = groups.map((group) => group.map((e) => kept.add(e)));
  const sets = new UnionFind(edges.order, arena);
  for (let e = 0; e < edges.sources.length; e++) if (kept.of(e) < 0) sets.union(edges.sources[e], edges.targets[e]);
  const [sources, targets] = [edges.sources, edges.targets].map((nodes) =>
    Int32Array.from(kept.items, (e) => ends.add(sets.find(nodes[e]))),
  );
  const numberOf = (v: number): number => ends.of(sets.find(v));
  const weights = float64s(ends.items.length, arena);
  for (let v = 0; v < edges.order; v++) if (numberOf(v) >= 0) weights[numberOf(v)] += stakes.weights[v];
  return {
    edges: { order: weights.length, sources, targets, weights: uint8s(sources.length, arena) },
    stakes: { weights, sources: stakes.sources && [...new Set(stakes.sources.map(numberOf))].filter((v) => v >= 0) },
    groups: renumbered,
  };
}

/** New numbers for some of `0..count-1`, in the order in which they are added. */
class Numbering {
  readonly items: number[] = [];
  /** Each is one more than the number. */
  private readonly numbers: Int32Array;

  constructor(count: number, arena: Arena) {
    this.numbers = int32s(count, arena);
  }

  /** -1 if it was not added. */
  of(item: number): number {
    return this.numbers[item] - 1;
  }

  add(item: number): number {
    this.numbers[item] ||= this.items.push(item);
    return this.of(item);
  }
}
