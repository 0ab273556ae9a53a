import type { Groups } from '../../graph/groups.js';
import { buildRows } from '../../graph/rows.js';
import { Division, type Piece, wholePiece } from '../../graph/subgraphs.js';
import { positionOf } from '../../support/binary-search.js';
import { PREFIX, show } from '../../support/guards.js';
import { int32s } from '../../support/memory.js';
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
 * `onSettled` is told now and then how many of its nodes have their final place.
 */
export function solveCluster(cluster: StartingCluster, rules: Rules, onSettled?: (count: number) => void): Solution {
  return new Solver(cluster, rules, onSettled).run();
}

/** A part that is yet to be examined. Its rows are built only then. */
interface Waiting {
  readonly division: Division;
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
    private readonly onSettled?: (count: number) => void,
  ) {
    this.places = int32s(cluster.order);
  }

  run(): Solution {
    const { cluster, clusters, dropped, splits, waiting, places } = this;
    this.enqueue(wholePiece(buildRows(cluster)), { labels: int32s(cluster.order), count: 1 }, -1);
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

  private solve({ division, group, parent }: Waiting): void {
    const { clusters, dropped, rules } = this;
    const piece = division.piece(group);
    const report = (): void => this.onSettled?.(this.settled);
    const { value, action, parts } = examine(piece.rows, rules, report);
    const split: Split = {
      parent,
      label: this.cluster.label,
      size: piece.rows.order,
      value,
      action,
      firstCluster: clusters.length,
      clusterCount: parts ? 0 : 1,
      firstDropped: dropped.length,
      droppedCount: 0,
    };
    const index = this.splits.push(split) - 1;
    if (!parts) clusters.push(this.settle(division.nodes(group), []));
    else if (rules.recluster) this.recluster(piece, parts, index, rules.recluster);
    else this.enqueue(piece, parts, index);
    split.droppedCount = dropped.length - split.firstDropped;
    report();
  }

  /** Drops the parts that are too small and those from `keptCount` on; the rest will be examined in order. */
  private enqueue(piece: Piece, parts: Groups, parent: number, keptCount = parts.count): void {
    const division = new Division(piece, parts);
    const isKept = (group: number): boolean => group < keptCount && division.size(group) >= this.rules.minSize;
    for (let group = 0; group < parts.count; group++)
      if (!isKept(group)) this.settle(division.nodes(group), this.dropped);
    for (let group = keptCount - 1; group >= 0; group--)
      if (isKept(group)) this.waiting.push({ division, group, parent });
  }

  /** Gives the nodes their final place, and appends their numbers in the network to `list`. */
  private settle(nodes: number[], list: number[]): number[] {
    for (const node of nodes) {
      this.places[node] = this.settled;
      list.push(this.cluster.nodes[node]);
    }
    this.settled += nodes.length;
    return list;
  }

  /** Lets the callback divide each part that is large enough. A node that it leaves out is dropped on its own. */
  private recluster(piece: Piece, parts: Groups, parent: number, callback: NonNullable<Rules['recluster']>): void {
    const names = piece.nodes.map((node) => this.cluster.nodes[node]);
    const division = new Division({ rows: piece.rows, nodes: names }, parts);
    const labels = int32s(names.length).fill(-1);
    let count = 0;
    for (let part = 0; part < parts.count; part++) {
      const nodes = division.nodes(part);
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
    this.enqueue(piece, { labels, count }, parent, keptCount);
  }
}

function listsOf(groups: number[][]): number[][] {
  if (Array.isArray(groups) && groups.every(Array.isArray)) return groups;
  throw new TypeError(`${PREFIX}recluster must return an array of arrays of nodes, but gave ${show(groups)}.`);
}

function reclusterError(node: unknown, fault: string): RangeError {
  return new RangeError(`${PREFIX}recluster returned the node ${show(node)}, ${fault}.`);
}
