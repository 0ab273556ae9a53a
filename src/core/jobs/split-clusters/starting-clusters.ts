import type { Edges } from '../../graph/edges.js';
import { connectedComponents, type Groups, type Members, membersOf } from '../../graph/groups.js';
import type { Network } from '../../graph/network.js';
import { weightsLike } from '../../graph/rows.js';
import { Partition, wholeGraph } from '../../graph/subgraphs.js';
import { positionOf } from '../../support/binary-search.js';
import { PREFIX, show } from '../../support/guards.js';
import { Arena, int32s } from '../../support/memory.js';

/** One starting cluster as an edge list of its own. Its buffers hold nothing else, so it is cheap to clone. */
export interface StartingCluster extends Edges {
  readonly label: number;
  /** By node: its number in the network. */
  readonly nodes: Int32Array;
  /** By edge: its position in the network. */
  readonly edges: Int32Array;
}

/** The clusters that the splitting starts from, by ascending label. Each is built only when it is asked for. */
export class StartingClusters {
  readonly count: number;
  private readonly labels: Float64Array | undefined;
  /** Group `count` holds the nodes that are in no cluster, and the edges that are inside none. */
  private readonly partition: Partition;
  private readonly edges: Members;

  /** Without `clusters`, they are the components, labelled in the order of their lowest nodes. */
  constructor(
    private readonly network: Network,
    clusters?: ArrayLike<number>,
  ) {
    const { order, size, sources, targets, rows } = network;
    this.labels = clusters === undefined ? undefined : distinctLabels(clusters, order);
    const { labels, count } =
      clusters && this.labels ? numberClusters(clusters, this.labels) : connectedComponents(rows);
    const edgeLabels = int32s(size);
    for (let e = 0; e < size; e++)
      edgeLabels[e] = labels[sources[e]] === labels[targets[e]] ? labels[sources[e]] : count;
    this.count = count;
    this.partition = new Partition(wholeGraph(rows), { labels, count: count + 1 });
    this.edges = membersOf({ labels: edgeLabels, count: count + 1 }, size);
  }

  /** The nodes that are in no cluster. */
  outsiders(): number[] {
    return this.partition.nodes(this.count);
  }

  edgeCount(index: number): number {
    return this.edges.starts[index + 1] - this.edges.starts[index];
  }

  get(index: number): StartingCluster {
    const { network, partition } = this;
    const order = partition.size(index);
    const size = this.edgeCount(index);
    const arena = new Arena(20 * size + 4 * order + 40);
    const weights = weightsLike(network.edges.weights, size, arena);
    const [sources, targets, edges, nodes] = [size, size, size, order].map((length) => int32s(length, arena));
    nodes.set(partition.nodes(index));
    for (let i = 0, first = this.edges.starts[index]; i < size; i++) {
      const e = this.edges.nodes[first + i];
      edges[i] = e;
      sources[i] = partition.places[network.sources[e]];
      targets[i] = partition.places[network.targets[e]];
      weights[i] = network.edges.weights[e];
    }
    return { label: this.labels?.[index] ?? index, order, sources, targets, weights, nodes, edges };
  }
}

/** Checks the labels, and returns those from 0 up, sorted and once each. */
function distinctLabels(clusters: ArrayLike<number>, order: number): Float64Array {
  if (typeof clusters !== 'object' || typeof clusters?.length !== 'number') {
    throw new TypeError(`${PREFIX}clusters must be an array or a typed array, but is ${show(clusters)}.`);
  }
  if (clusters.length !== order) {
    throw new RangeError(`${PREFIX}clusters must have a label for each of ${order} nodes, but has ${clusters.length}.`);
  }
  for (let v = 0; v < order; v++) {
    if (Number.isInteger(clusters[v])) continue;
    throw new TypeError(`${PREFIX}node ${v} has the cluster label ${show(clusters[v])}, which is not a whole number.`);
  }
  return new Float64Array(clusters).sort().filter((label, i, sorted) => label >= 0 && label !== sorted[i - 1]);
}

/** Numbers each node's cluster by the position of its label; nodes without one get the number of labels. */
function numberClusters(clusters: ArrayLike<number>, distinct: Float64Array): Groups {
  const labels = int32s(clusters.length);
  for (let v = 0; v < labels.length; v++)
    labels[v] = clusters[v] < 0 ? distinct.length : positionOf(distinct, clusters[v]);
  return { labels, count: distinct.length };
}
