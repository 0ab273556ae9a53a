/** The two models without direction or capacities: each component's heaviest part, or what is joined to a source. */

import type { Edges } from '../../graph/edges.js';
import { BY_BRIDGE, bridgesOf } from '../../graph/low-points.js';
import { builtFrom, type Network } from '../../graph/network.js';
import type { Stakes } from '../../graph/stakes.js';
import { UnionFind } from '../../graph/union-find.js';
import { Arena, float64s, int32s, range, uint8s } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import { Random } from '../../support/random.js';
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

  /** An edge fails as a node of no weight in its middle would. Most are in no cut of two, and are contracted first. */
  pairs(worst: WorstPairs): void {
    const { network, tree, meter } = this;
    if (worst.kind === 'nodes') {
      offerSeparationPairs(tree, worst, range(network.order), meter);
      return;
    }
    const suspects = edgesInPairs(network.edges, tree, meter);
    if (suspects.length < 2) return;
    const { edges, stakes } = contracted({ edges: network.edges, stakes: this.stakes, groups: [suspects] });
    const { rows } = builtFrom(subdivided(edges), undefined, { meter });
    const [weights, items] = [float64s(rows.order), int32s(rows.order).fill(-1)];
    weights.set(stakes.weights);
    items.set(suspects, edges.order);
    offerSeparationPairs(new SearchTree(rows, { ...stakes, weights }, meter), worst, items, meter);
  }
}

/**
 * Every edge that is in a cut of two, and by chance a few others. Each edge outside the tree gets a random label, and
 * a tree edge the exclusive or of those that pass it, so the two edges of a cut have the same (Pritchard and Thurimella,
 * "Fast computation of small cuts via cycle space sampling", 2011). Bridges have 0, and are a pair only between sources.
 */
function edgesInPairs({ order, sources, targets }: Edges, { forest, stakes }: SearchTree, meter: Meter): number[] {
  const { parents, preorder } = forest;
  const random = new Random(0);
  const labels = int32s(sources.length);
  // By node: the edge to its parent, and the labels that lead out of its subtree.
  const [above, leaving] = [int32s(order).fill(-1), int32s(order)];
  for (let e = 0; e < labels.length; e++) {
    const [u, v] = [sources[e], targets[e]];
    const child = parents[u] === v ? u : parents[v] === u ? v : -1;
    if (child >= 0 && above[child] < 0) above[child] = e;
    else {
      labels[e] = 1 + random.below(2 ** 31 - 1);
      leaving[u] ^= labels[e];
      leaving[v] ^= labels[e];
    }
  }
  for (let place = order - 1; place >= 0; place--) {
    const v = preorder[place];
    if (parents[v] < 0) continue;
    labels[above[v]] = leaving[v];
    leaving[parents[v]] ^= leaving[v];
  }
  const sorted = labels.slice().sort();
  const repeated = new Set(sorted.filter((label, i) => label === sorted[i + 1]));
  const suspects: number[] = [];
  for (let e = 0; e < labels.length; e++) {
    const isBridge = labels[e] === 0 && forest.hangs[above[sources[e]] === e ? sources[e] : targets[e]] === BY_BRIDGE;
    if (repeated.has(labels[e]) && (stakes.sources || !isBridge)) suspects.push(e);
  }
  meter.tick(labels.length);
  return suspects;
}

/** The edge `e` becomes the node `order + e`. */
function subdivided({ order, sources, targets }: Edges): Edges {
  const size = sources.length;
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
