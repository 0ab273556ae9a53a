import type { AbstractGraph } from 'graphology-types';

interface Internals {
  NodeDataClass: new (...args: never[]) => { clear(): void };
}

/**
 * Prepares a graph without nodes to take these node keys. graphology 0.26 indexes neighbours in plain objects, so an
 * edge to `constructor` or `__proto__` seems to exist already, or in a multigraph, writes to `Object.prototype`.
 * A graph with ordinary keys is left as it is.
 */
export function allowKeys(graph: AbstractGraph, keys: string[]): void {
  if (keys.some((key) => key in Object.prototype)) allowAnyKey(graph);
}

/** Gives the indexes no prototype, also in later nodes and in copies, and replaces the methods that need one. */
function allowAnyKey(graph: AbstractGraph): AbstractGraph {
  const internals = graph as unknown as Internals;
  internals.NodeDataClass = class extends internals.NodeDataClass {
    override clear(): void {
      super.clear();
      for (const [name, index] of Object.entries(this)) {
        if (['in', 'out', 'undirected'].includes(name)) Object.setPrototypeOf(index, null);
      }
    }
  };
  const replace = (name: keyof AbstractGraph, value: unknown): unknown =>
    Object.defineProperty(graph, name, { value, writable: true, configurable: true });
  const { nullCopy } = graph;
  replace('nullCopy', (...args: Parameters<typeof nullCopy>) => allowAnyKey(nullCopy.apply(graph, args)));
  for (const [name, areJoined] of [
    ['hasEdge', 'areOutboundNeighbors'],
    ['hasDirectedEdge', 'areOutNeighbors'],
    ['hasUndirectedEdge', 'areUndirectedNeighbors'],
  ] as const) {
    const original = graph[name];
    replace(name, (...args: unknown[]) =>
      args.length === 2
        ? graph.hasNode(args[0]) && graph[areJoined](args[0], args[1])
        : Reflect.apply(original, graph, args),
    );
  }
  return graph;
}
