import { cutForest } from '../../engines/cut-forest/cut-forest.js';
import { Forest, type RootedForest, rooted } from '../../engines/cut-forest/forest.js';
import { buildRows } from '../../graph/build-rows.js';
import type { Edges } from '../../graph/edges.js';
import { type Groups, groupsOf } from '../../graph/groups.js';
import type { Stakes } from '../../graph/stakes.js';
import { UnionFind } from '../../graph/union-find.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s, range, uint8s } from '../../support/memory.js';

/** A graph with each *class* of nodes that `k` disjoint paths join as one node. New links only ever merge classes. */
export interface Quotient {
  /** The edges between classes, each of weight 1. */
  readonly edges: Edges;
  /** By node of the graph that it was made from: its class. */
  readonly labels: Int32Array;
  /** A cut tree of each component, hung from its lowest class. All its values are below `k`. */
  readonly tree: RootedForest;
}

/** The quotient of a network, with its supply as one node. That class comes first, and the others by falling weight. */
export interface Base extends Quotient {
  readonly k: number;
  readonly context: Context;
  /** By class: its node weight, and its node of most weight, at which links end if any node will do. */
  readonly weights: Float64Array;
  readonly leaders: Int32Array;
}

/** Links, as a flat list of the classes at their ends. */
export type Pairs = ArrayLike<number>;

export function baseOf(graph: Edges, k: number, stakes: Stakes, context: Context): Base {
  const { order } = graph;
  const { sources = [] } = stakes;
  const supply = new UnionFind(order);
  for (const source of sources) supply.union(sources[0], source);
  const merged = groupsOf(supply, order);
  const inner = relabelled(graph, merged);
  const { classes, forest } = classesOf(inner, k, context);
  const classOf = (node: number): number => classes.labels[merged.labels[node]];

  const [sums, sizes] = [float64s(classes.count), int32s(classes.count)];
  for (let v = 0; v < order; v++) {
    sums[classOf(v)] += stakes.weights[v];
    sizes[classOf(v)]++;
  }
  const first = sources.length > 0 ? classOf(sources[0]) : -1;
  const ranked = range(classes.count).sort(
    (a, b) => Number(b === first) - Number(a === first) || sums[b] - sums[a] || sizes[b] - sizes[a] || a - b,
  );
  const ranks = int32s(classes.count);
  for (let rank = 0; rank < ranked.length; rank++) ranks[ranked[rank]] = rank;
  const labels = int32s(order).map((_, v) => ranks[classOf(v)]);
  const leaders = int32s(classes.count).fill(-1);
  for (let v = 0; v < order; v++) {
    if (leaders[labels[v]] < 0 || stakes.weights[v] > stakes.weights[leaders[labels[v]]]) leaders[labels[v]] = v;
  }
  const renumbered = { labels: classes.labels.map((label) => ranks[label]), count: classes.count };
  const weights = float64s(classes.count).map((_, rank) => sums[ranked[rank]]);
  return { ...contracted(inner, forest, renumbered), labels, k, context, weights, leaders };
}

/** The quotient once these links are built. Classes keep their order, so each root stays one. */
export function withLinks({ edges }: Quotient, pairs: Pairs, { k, context }: Base): Quotient {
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
