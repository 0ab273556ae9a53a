/** The part of a graph that a job sees, as the records in which graphology stores it. Nothing is copied. */

import type { AbstractGraph, Attributes, EdgeMapper, NodeMapper } from 'graphology-types';
import { checkCallbacks } from '../core/support/guards.js';
import type { FilterOptions } from './options.js';

export type Graph<N extends Attributes = Attributes, E extends Attributes = Attributes> = AbstractGraph<N, E>;

export interface NodeRecord {
  key: string;
  attributes: Attributes;
}

export interface EdgeRecord extends NodeRecord {
  source: NodeRecord;
  target: NodeRecord;
  undirected: boolean;
}

/** The nodes and edges that the filters accept, in the graph's order. Their positions are their numbers. */
export class Subgraph {
  readonly nodes: NodeRecord[];
  readonly edges: EdgeRecord[];
  /** With a `nodeFilter`, by a node's position in the whole graph: its number, or -1. */
  private readonly numbers: Int32Array | undefined;

  constructor(
    readonly graph: Graph,
    { nodeFilter, edgeFilter }: FilterOptions,
  ) {
    checkCallbacks({ nodeFilter, edgeFilter });
    let [nodes, edges] = recordsOf(graph);
    Placed.place(nodes);
    if (nodeFilter) {
      const numbers = new Int32Array(nodes.length).fill(-1);
      let order = 0;
      nodes = nodes.filter(({ key, attributes }) => nodeFilter(key, attributes));
      for (const node of nodes) numbers[Placed.of(node)] = order++;
      edges = edges.filter(({ source, target }) => numbers[Placed.of(source)] >= 0 && numbers[Placed.of(target)] >= 0);
      this.numbers = numbers;
    }
    this.nodes = nodes;
    this.edges = edgeFilter ? edges.filter(onRecord(edgeFilter)) : edges;
  }

  /** Puts in the numbers of the ends of the edges from `start` to before `end`. */
  ends(start: number, end: number, sources: Int32Array, targets: Int32Array): void {
    const { edges, numbers } = this;
    for (let e = start; e < end; e++) {
      sources[e] = Placed.of(edges[e].source);
      targets[e] = Placed.of(edges[e].target);
    }
    if (!numbers) return;
    for (let e = start; e < end; e++) {
      sources[e] = numbers[sources[e]];
      targets[e] = numbers[targets[e]];
    }
  }

  mapNodes<T>(mapper: NodeMapper<T>): T[] {
    return this.nodes.map(({ key, attributes }) => mapper(key, attributes));
  }

  mapEdges<T>(mapper: EdgeMapper<T>): T[] {
    return this.edges.map(onRecord(mapper));
  }
}

/** From a function with graphology's edge arguments to one of an edge's record. */
export function onRecord<T>(mapper: EdgeMapper<T>): (edge: EdgeRecord) => T {
  return ({ key, attributes, source, target, undirected }) =>
    mapper(key, attributes, source.key, target.key, source.attributes, target.attributes, undirected);
}

/**
 * The graph's own records. Its methods give only the keys of an edge's ends, and looking those up takes longer
 * than all of a reading (`preferential/named`). A graph that is stored in another way is asked through them.
 */
function recordsOf(graph: Graph): [NodeRecord[], EdgeRecord[]] {
  const { _nodes: nodes, _edges: edges } = graph as { _nodes?: unknown; _edges?: unknown };
  if (nodes instanceof Map && edges instanceof Map && nodes.size === graph.order && edges.size === graph.size) {
    const [node, end] = [nodes.values().next().value, edges.values().next().value?.source];
    if (Object.isExtensible(node) && (edges.size === 0 || (end && nodes.get(end.key) === end)))
      return [Array.from(nodes.values()), Array.from(edges.values())];
  }
  const byKey = new Map(graph.mapNodes((key, attributes) => [key, { key, attributes }]));
  return [
    [...byKey.values()],
    graph.mapEdges((key, attributes, from, to, _, __, undirected) => {
      const [source, target] = [byKey.get(from), byKey.get(to)] as NodeRecord[];
      return { key, attributes, source, target, undirected };
    }),
  ];
}

/** A subclass of this adds its private fields to the object that it is given. */
class Existing {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose.
    return object;
  }
}

/**
 * A node's position in the whole graph, in a private field of its record. No other code can see it, and each reading
 * sets it anew. It does not depend on filters, so a callback may run another job on the graph during a reading.
 */
class Placed extends Existing {
  #place = 0;

  static place(nodes: object[]): void {
    let place = 0;
    for (const node of nodes) (#place in node ? node : new Placed(node)).#place = place++;
  }

  static of(node: object): number {
    return (node as Placed).#place;
  }
}
