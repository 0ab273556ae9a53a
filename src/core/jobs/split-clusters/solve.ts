import { buildRows } from '../../graph/build-rows.js';
import type { Groups } from '../../graph/groups.js';
import { arcCount } from '../../graph/rows.js';
import { Partition, type Subgraph, wholeGraph } from '../../graph/subgraphs.js';
import { positionOf } from '../../support/binary-search.js';
import { type Context, contextOf } from '../../support/context.js';
import { PREFIX, show } from '../../support/guards.js';
import { int32s } from '../../support/memory.js';
import type { JobOptions } from '../../support/options.js';
import { examine } from './examine.js';
import type { Rules } from './rules.js';
import type { StartingCluster } from './starting-clusters.js';
import type { Clustering, Split } from './types.js';

/** What became of one starting cluster, in the network's numbers for nodes and edges. Plain data. */
export interface Solution extends Omit<Clustering, 'edges'> {
  edges: number[];
}

/**
 * Splits one starting cluster until all its parts are well connected. The result depends on the arguments alone.
 * Each node that has found its final place adds 1 to the progress.
 */
export function solveCluster(cluster: StartingCluster, rules: Rules, context: Context): Solution {
  return new Solver(cluster, rules, context).run();
}

/** Some of the starting clusters, as a job of its own that a thread can do. */
export function solveClusters(
  clusters: StartingCluster[],
  options: Rules & Pick<JobOptions, 'onProgress'>,
): Solution[] {
  const order = clusters.reduce((sum, cluster) => sum + cluster.order, 0);
  const context = contextOf(options, { onProgress: options.onProgress }, order);
  const solutions = clusters.map((cluster) => solveCluster(cluster, options, context));
  context.meter.finish();
  return solutions;
}

/** A part that is yet to be examined. Its rows are built only then. */
interface Waiting {
  readonly partition: Partition;
  readonly group: number;
  readonly parent: number;
}

class Solver {
  private readonly clusters: number[][] = [];
  private readonly dropped: number[] = [];
  private readonly splits: Split[] = [];
  private readonly waiting: Waiting[] = [];
  /** By node: a number that it shares with the nodes that it ends with, whether kept or dropped. */
  private readonly places: Int32Array;
  private settled = 0;

  constructor(
    private readonly cluster: StartingCluster,
    private readonly rules: Rules,
    private readonly context: Context,
  ) {
    this.places = int32s(cluster.order, context.arena);
  }

  run(): Solution {
    const { cluster, clusters, dropped, splits, waiting, places } = this;
    const { arena } = this.context;
    this.enqueue(wholeGraph(buildRows(cluster, arena), arena), { labels: int32s(cluster.order, arena), count: 1 }, -1);
    for (let next = waiting.pop(); next; next = waiting.pop()) this.solve(next);
    for (let i = splits.length - 1; i > 0; i--) {
      splits[splits[i].parent].clusterCount += splits[i].clusterCount;
      splits[splits[i].parent].droppedCount += splits[i].droppedCount;
    }
    const edges: number[] = [];
    const { sources, targets } = cluster;
    for (let e = 0; e < sources.length; e++)
      if (places[sources[e]] !== places[targets[e]]) edges.push(cluster.edges[e]);
    return { clusters, dropped, edges, splits };
  }

  private solve({ partition, group, parent }: Waiting): void {
    const { clusters, dropped, rules } = this;
    const subgraph = partition.subgraph(group);
    const { value, action, parts } = examine(subgraph.rows, rules, this.context);
    const split: Split = {
      parent,
      label: this.cluster.label,
      size: subgraph.rows.order,
      value,
      action,
      firstCluster: clusters.length,
      clusterCount: parts ? 0 : 1,
      firstDropped: dropped.length,
      droppedCount: 0,
    };
    const index = this.splits.push(split) - 1;
    if (!parts) clusters.push(this.settle(partition.nodes(group), []));
    else if (rules.recluster) this.recluster(subgraph, parts, index, rules.recluster);
    else this.enqueue(subgraph, parts, index);
    split.droppedCount = dropped.length - split.firstDropped;
    this.context.meter.tick(arcCount(subgraph.rows));
  }

  /** Drops the parts that are too small and those from `keptCount` on; the rest will be examined in order. */
  private enqueue(subgraph: Subgraph, parts: Groups, parent: number, keptCount = parts.count): void {
    const partition = new Partition(subgraph, parts, this.context.arena);
    const isKept = (group: number): boolean => group < keptCount && partition.size(group) >= this.rules.minSize;
    for (let group = 0; group < parts.count; group++)
      if (!isKept(group)) this.settle(partition.nodes(group), this.dropped);
    for (let group = keptCount - 1; group >= 0; group--)
      if (isKept(group)) this.waiting.push({ partition, group, parent });
  }

  /** Gives the nodes their final place, and appends their numbers in the network to `list`. */
  private settle(nodes: number[], list: number[]): number[] {
    for (const node of nodes) {
      this.places[node] = this.settled;
      list.push(this.cluster.nodes[node]);
    }
    this.settled += nodes.length;
    this.context.meter.add(nodes.length);
    return list;
  }

  /** Lets the callback divide each part that is large enough. A node that it leaves out is dropped on its own. */
  private recluster(
    subgraph: Subgraph,
    parts: Groups,
    parent: number,
    callback: NonNullable<Rules['recluster']>,
  ): void {
    const names = subgraph.nodes.map((node) => this.cluster.nodes[node]);
    const partition = new Partition({ rows: subgraph.rows, nodes: names }, parts);
    const labels = int32s(names.length).fill(-1);
    let count = 0;
    for (let part = 0; part < parts.count; part++) {
      const nodes = partition.nodes(part);
      for (const group of nodes.length > 1 && nodes.length >= this.rules.minSize ? listsOf(callback(nodes)) : [nodes]) {
        for (const name of group) {
          const node = positionOf(names, name);
          if (names[node] !== name || parts.labels[node] !== part) throw reclusterError(name, 'which it was not given');
          if (labels[node] >= 0) throw reclusterError(name, 'more than once');
          labels[node] = count;
        }
        if (group.length > 0) count++;
      }
    }
    const keptCount = count;
    for (let v = 0; v < labels.length; v++) if (labels[v] < 0) labels[v] = count++;
    this.enqueue(subgraph, { labels, count }, parent, keptCount);
  }
}

function listsOf(groups: number[][]): number[][] {
  if (Array.isArray(groups) && groups.every(Array.isArray)) return groups;
  throw new TypeError(`${PREFIX}recluster must return an array of arrays of nodes, but gave ${show(groups)}.`);
}

function reclusterError(node: unknown, fault: string): RangeError {
  return new RangeError(`${PREFIX}recluster returned the node ${show(node)}, ${fault}.`);
}
