/** What each starting cluster was like, and what became of it. */
import { type Clustering, fromEdges, minCut } from '../../../core/index.js';
import { checkRules, StartingClusters } from '../../../core/jobs/split-clusters/index.js';
import { thresholdAt } from '../../../core/jobs/split-clusters/rules.js';
import { mapped } from '../../../core/support/iterables.js';
import { counted, grouped, rounded } from '../../../core/support/text.js';
import type { ClusterTable } from '../../../io/network/clusters.js';
import type { Table } from '../../../io/write/table.js';
import type { Layout } from '../../terminal/layout.js';
import type { Question } from '../../types.js';
import type { SplitFlags } from './flags.js';

export interface AuditRow {
  /** Its own label; a component's is its number. */
  cluster: string;
  size: number;
  /** Its minimum cut, and whether that is above the criterion. A single node has no cut, and is not. */
  value: number;
  wellConnected: boolean;
  /** The final clusters that came of it, by their numbers, and how many of its nodes are in none. */
  became: number[];
  dropped: number;
}

export function auditOf(
  { network, flags }: Question<SplitFlags>,
  start: ClusterTable | undefined,
  { splits }: Clustering,
): AuditRow[] {
  const rules = checkRules(network, { criterion: flags.criterion });
  const starts = new StartingClusters(network, start?.labels);
  const examined = new Map(splits.filter(({ parent }) => parent < 0).map((split) => [split.label, split]));
  const tooSmall = (label: number) => {
    const cluster = starts.get(label);
    const value = cluster.order < 2 ? Infinity : minCut(fromEdges(cluster)).value;
    return { size: cluster.order, value, firstCluster: 0, clusterCount: 0, droppedCount: cluster.order };
  };
  return Array.from({ length: starts.count }, (_, label) => {
    const { size, value, firstCluster, clusterCount, droppedCount } = examined.get(label) ?? tooSmall(label);
    return {
      cluster: start?.clusterNames[label] ?? String(label),
      size,
      value,
      wellConnected: size > 1 && value > thresholdAt(rules, size),
      became: Array.from({ length: clusterCount }, (_, i) => firstCluster + i),
      dropped: droppedCount,
    };
  });
}

export function auditTable(rows: AuditRow[]): Table {
  return {
    header: ['cluster', 'size', 'value', 'well_connected', 'became', 'dropped'],
    rows: mapped(rows, (row) => [
      row.cluster,
      row.size,
      row.value,
      String(row.wellConnected),
      row.became.join(' '),
      row.dropped,
    ]),
  };
}

/** The weak clusters, largest first. */
export function* auditLines(rows: AuditRow[], layout: Layout): Iterable<string> {
  const weak = rows.filter(({ size, wellConnected }) => size > 1 && !wellConnected).sort((a, b) => b.size - a.size);
  const single = rows.filter(({ size }) => size === 1).length;
  const verdicts = [`${grouped(rows.length - weak.length - single)} well connected`, `${grouped(weak.length)} weak`];
  yield layout.row('', [...verdicts, ...(single > 0 ? [counted(single, 'single node')] : [])].join(', '));
  const lineOf = ({ cluster, size, value, became, dropped }: AuditRow): string => {
    const fate = became.length === 0 ? 'dropped' : `became ${counted(became.length, 'cluster')}`;
    const loss = became.length > 0 && dropped > 0 ? `, less ${counted(dropped, 'node')}` : '';
    return `${layout.clip(cluster)}: ${counted(size, 'node')}, cut ${rounded(value)}, ${fate}${loss}`;
  };
  if (weak.length > 0) yield layout.column('Weak', mapped(weak, lineOf), weak.length);
}
