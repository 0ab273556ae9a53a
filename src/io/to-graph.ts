import graphology from 'graphology';
import type { AbstractGraph as Graph, GraphOptions } from 'graphology-types';
import { allowKeys } from '../graphology/any-key.js';
import { type Attribute, beside } from './network/attributes.js';
import { Repeats } from './network/repeats.js';
import type { NamedNetwork } from './read.js';
import { Gauge } from './support/progress.js';

/** The class has no named export, and TypeScript takes the default one for the whole module. */
const GraphClass = graphology as unknown as new (options: GraphOptions) => Graph;

/**
 * The network as a graphology graph. Node keys are the names, and edge keys the positions in the network. Both have
 * the attributes that were read; a node also has its `label`, and an edge its `weight` and `id`. The graph is a multigraph if a pair is
 * repeated, and undirected unless the network was read with `directed`.
 *
 * Cost: O(n + m), but on the JavaScript heap, where graphology takes some hundreds of bytes for each edge. It throws
 * nothing for a result of `readNetwork` or `parseNetwork`.
 *
 * @example
 * const graph = toGraph(await parseNetwork('a b 2\nb c 3'));
 * graph.getEdgeAttribute('a', 'b', 'weight'); // 2
 */
export function toGraph(named: NamedNetwork): Graph {
  const { network, names, nodeAttributes = [], edgeAttributes = [], edgeId } = named;
  const { order, size, sources, targets } = network;
  const { weights } = network.edges;
  const undirected = network.undirected ?? new Uint8Array(size);
  const type = !undirected.includes(0) ? 'undirected' : undirected.includes(1) ? 'mixed' : 'directed';
  const multi = !network.edges.distinct && new Repeats({ ...network.edges, undirected }, new Gauge()).pairs > 0;
  const graph = new GraphClass({ type, multi });
  const keys = Array.from({ length: order }, (_, node) => names.get(node));
  allowKeys(graph, keys);
  for (let node = 0; node < order; node++) {
    const label = names.label(node);
    graph.addNode(keys[node], { ...valuesOf(nodeAttributes, node), ...(label !== undefined && { label }) });
  }
  const others = beside(['weight'], edgeAttributes);
  for (let e = 0; e < size; e++) {
    const add = undirected[e] ? graph.addUndirectedEdgeWithKey : graph.addDirectedEdgeWithKey;
    const id = edgeId?.(e);
    const attributes = { ...valuesOf(others, e), ...(id !== undefined && { id }), weight: weights[e] };
    add.call(graph, e, keys[sources[e]], keys[targets[e]], attributes);
  }
  return graph;
}

function valuesOf(attributes: Pick<Attribute, 'name' | 'get'>[], item: number): Record<string, unknown> {
  const entries = attributes.map(({ name, get }) => [name, get(item)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
