import { cutForest } from '../../engines/cut-forest/cut-forest.js';
import { Forest, type RootedForest, rooted } from '../../engines/cut-forest/forest.js';
import { buildRows } from '../../graph/build-rows.js';
import type { Edges } from '../../graph/edges.js';
import { type Groups, groupsOf } from '../../graph/groups.js';
import type { Stakes } from '../../graph/stakes.js';
import { UnionFind } from '../../graph/union-find.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s, range, uint8s } from '../../support/memory.js';
import type { Link } from './types.js';

/** A graph with each *class* of nodes that `k` disjoint paths join as one node. New links only ever merge classes. */
export interface Quotient {
  /** The edges between classes, each of weight 1. */
  readonly edges: Edges;
  /** By node of the graph that it was made from: its class. */
  readonly labels: Int32Array;
  /** A cut tree of each component, hung from its lowest class. All its values are below `k`. */
  readonly tree: RootedForest;
}

/** What is to be made safe: a quotient whose labels are by node of the network. */
export interface Problem extends Quotient {
  readonly k: number;
  readonly context: Context;
}

/** By set of nodes: what decides which of two is the main part. That is weight, then size, and then the lowest node. */
export interface Hefts {
  readonly weights: Float64Array;
  readonly sizes: Int32Array;
  readonly lowest: Int32Array;
}

/** The quotient of a network. The root of each tree is its main class: the supply, which is class 0, or the centroid. */
export interface Base extends Problem, Hefts {
  readonly hasSupply: boolean;
  /** By class: its node of most weight, at which links end if any node will do. */
  readonly leaders: Int32Array;
}

/** Links, as a flat list of the classes at their ends. */
export type Pairs = ArrayLike<number>;

export function pairsOf(links: readonly Link[], classOf: ArrayLike<number>): Pairs {
  return int32s(2 * links.length).map((_, i) => classOf[i % 2 === 0 ? links[i >> 1].source : links[i >> 1].target]);
}

/** The sources are one node, and so are the ends of an edge that cannot fail. */
export function baseOf(graph: Edges, k: number, stakes: Stakes, context: Context): Base {
  const { order } = graph;
  const { sources = [] } = stakes;
  const sets = new UnionFind(order);
  for (const source of sources) sets.union(sources[0], source);
  for (let e = 0; e < graph.sources.length; e++)
    if (graph.weights[e] === Infinity) sets.union(graph.sources[e], graph.targets[e]);
  const merged = groupsOf(sets, order);
  const inner = relabelled(graph, merged);
  const { classes, forest } = classesOf(inner, k, context);
  const { count } = classes;
  const nodes = { weights: stakes.weights, sizes: int32s(order).fill(1), lowest: range(order) };
  const unranked = merged.labels.map((v) => classes.labels[v]);
  const hefts = summed(nodes, { labels: unranked, count });

  const { tree } = contracted(inner, forest, classes);
  const centroids = centroidsOf(tree, hefts);
  const supply = sources.length > 0 ? unranked[sources[0]] : -1;
  const standing = (c: number): number => (c === supply ? 2 : Number(c === centroids[tree.roots[c]]));
  const compare = byHeft(hefts);
  const ranked = range(count).sort((a, b) => standing(b) - standing(a) || compare(a, b));
  const ranks = int32s(count);
  for (let rank = 0; rank < count; rank++) ranks[ranked[rank]] = rank;
  const labels = unranked.map((c) => ranks[c]);
  const leaders = int32s(count).fill(-1);
  for (let v = 0; v < order; v++) {
    if (leaders[labels[v]] < 0 || stakes.weights[v] > stakes.weights[leaders[labels[v]]]) leaders[labels[v]] = v;
  }
  const quotient = contracted(inner, forest, { labels: classes.labels.map((c) => ranks[c]), count });
  return {
    ...quotient,
    ...summed(hefts, { labels: ranks, count }),
    labels,
    k,
    context,
    hasSupply: supply >= 0,
    leaders,
  };
}

export function summed(parts: Hefts, { labels, count }: Groups): Hefts {
  const [weights, sizes, lowest] = [float64s(count), int32s(count), int32s(count).fill(2 ** 31 - 1)];
  for (let i = 0; i < labels.length; i++) {
    weights[labels[i]] += parts.weights[i];
    sizes[labels[i]] += parts.sizes[i];
    lowest[labels[i]] = Math.min(lowest[labels[i]], parts.lowest[i]);
  }
  return { weights, sizes, lowest };
}

/** Puts the main part first. */
export function byHeft({ weights, sizes, lowest }: Hefts): (a: number, b: number) => number {
  return (a, b) => weights[b] - weights[a] || sizes[b] - sizes[a] || lowest[a] - lowest[b];
}

/** By root: the class that is on the main side of every cut of its tree. */
export function centroidsOf({ parents, preorder, roots }: RootedForest, hefts: Hefts): Int32Array {
  const [weights, sizes, lowest] = [hefts.weights.slice(), hefts.sizes.slice(), hefts.lowest.slice()];
  for (let i = preorder.length - 1; i >= 0; i--) {
    const c = preorder[i];
    if (parents[c] < 0) continue;
    weights[parents[c]] += weights[c];
    sizes[parents[c]] += sizes[c];
    lowest[parents[c]] = Math.min(lowest[parents[c]], lowest[c]);
  }
  const centroids = range(parents.length);
  for (const c of preorder) {
    const root = roots[c];
    const lead = 2 * weights[c] - weights[root] || 2 * sizes[c] - sizes[root] || Number(lowest[c] === lowest[root]);
    if (lead > 0) centroids[root] = c;
  }
  return centroids;
}

/** The quotient once these links are built. Classes keep their order, so each root stays one. */
export function withLinks({ edges }: Quotient, pairs: Pairs, { k, context }: Problem): Quotient {
  const { length } = edges.sources;
  const size = length + pairs.length / 2;
  const [sources, targets] = [edges.sources, edges.targets].map((ends, which) => {
    const longer = int32s(size);
    longer.set(ends);
    for (let e = length; e < size; e++) longer[e] = pairs[2 * (e - length) + which];
    return longer;
  });
  const graph = { order: edges.order, sources, targets, weights: uint8s(size).fill(1) };
  const { classes, forest } = classesOf(graph, k, context);
  return contracted(graph, forest, classes);
}

function classesOf(graph: Edges, k: number, context: Context): { classes: Groups; forest: Forest } {
  const forest = cutForest(buildRows(graph), k, context);
  const sets = new UnionFind(graph.order);
  for (let e = 0; e < forest.count; e++)
    if (forest.values[e] >= k) sets.union(forest.ends[2 * e], forest.ends[2 * e + 1]);
  context.meter.tick(graph.sources.length);
  return { classes: groupsOf(sets, graph.order), forest };
}

function contracted(graph: Edges, { count, ends, values }: Forest, classes: Groups): Quotient {
  const { labels } = classes;
  const light = new Forest(classes.count);
  for (let e = 0; e < count; e++) {
    if (labels[ends[2 * e]] !== labels[ends[2 * e + 1]])
      light.addEdge(labels[ends[2 * e]], labels[ends[2 * e + 1]], values[e]);
  }
  return { edges: relabelled(graph, classes), labels, tree: rooted(light) };
}

/** The edges between different groups, with the weight 1. */
function relabelled(graph: Edges, { labels, count }: Groups): Edges {
  const [sources, targets] = [int32s(graph.sources.length), int32s(graph.sources.length)];
  let size = 0;
  for (let e = 0; e < sources.length; e++) {
    sources[size] = labels[graph.sources[e]];
    targets[size] = labels[graph.targets[e]];
    if (sources[size] !== targets[size]) size++;
  }
  return {
    order: count,
    sources: sources.subarray(0, size),
    targets: targets.subarray(0, size),
    weights: uint8s(size).fill(1),
  };
}
