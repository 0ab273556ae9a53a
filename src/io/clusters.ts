import { counted } from '../core/support/text.js';
import { sourceOf, withBytes } from './bytes/source.js';
import type { Names } from './data/names.js';
import { Diagnostics, quote } from './diagnostics.js';
import { Gauge } from './progress.js';
import { NameTable } from './stores/name-table.js';
import { fillerTest } from './tables/filler.js';
import { findHeading, type Heading } from './tables/header.js';
import type { Sample } from './tables/sample.js';
import { splitSample } from './tables/separator.js';
import { eachRow } from './text/lines.js';

export interface ClusterTable {
  /** By node: its position in `clusterNames`, or -1 if it is not listed. */
  labels: Int32Array;
  clusterNames: string[];
  notes: string[];
}

const NODE_NAMES = ['node', 'node_id', 'id', 'name', 'vertex'];
const CLUSTER_NAMES = ['cluster', 'cluster_id', 'community', 'modularity_class', 'group', 'membership', 'side'];

/** Reads a table of `node, cluster` rows about the nodes of a network that has been read. */
export async function readClusters(path: string, names: Names): Promise<ClusterTable> {
  const diagnostics = new Diagnostics(path === '-' ? 'stdin' : path);
  const labels = new Int32Array(names.count).fill(-1);
  const clusters = new NameTable();
  let unknown = 0;
  let example = '';

  await withBytes(path, diagnostics, new Gauge(), async (bytes) => {
    const source = await sourceOf(bytes, diagnostics);
    const sample = await splitSample(source);
    const heading = headingOf(sample, names);
    const [nodeColumn, clusterColumn] = columnsOf(heading);
    const isFiller = fillerTest(heading, sample.separator, diagnostics);
    await eachRow(source, sample.separator, diagnostics, (row) => {
      // In JSON and XML a name may begin or end with a blank, which quotes keep.
      const untrimmed = row.untrimmed?.[nodeColumn];
      const name = untrimmed !== undefined && names.find(untrimmed) >= 0 ? untrimmed : row.text(nodeColumn);
      const node = row.count > 0 && diagnostics.line > (heading.header?.line ?? 0) ? names.find(name) : -1;
      // Here a known node tells `#tag` from a comment, with or without a header.
      if (node < 0 && isFiller(row)) return;
      if (row.width <= Math.max(nodeColumn, clusterColumn)) {
        throw diagnostics.error(
          `the row ${quote(row.texts().join(' '))} has no cluster`,
          'write NODE, a tab and CLUSTER',
        );
      }
      if (node < 0 && unknown++ === 0) example = name;
      if (node < 0 || row.length(clusterColumn) === 0) return;
      const label = clusters.addCell(row, clusterColumn);
      if (labels[node] >= 0 && labels[node] !== label) {
        throw diagnostics.error(`the node ${quote(name)} is in two clusters`, 'list each node once');
      }
      labels[node] = label;
    });
  });

  if (clusters.count === 0) {
    throw diagnostics.error(
      'it puts no node of the network in a cluster',
      'write NODE, a tab and CLUSTER in each row',
      0,
    );
  }
  if (unknown > 0) {
    diagnostics.note(
      `Skipped ${counted(unknown, 'clustered node')} that the network lacks, such as ${quote(example)}.`,
    );
  }
  const clusterNames = Array.from({ length: clusters.count }, (_, label) => clusters.get(label));
  return { labels, clusterNames, notes: diagnostics.notes };
}

/** A first row that names a node of the network and no cluster column is data, whatever it looks like. */
function headingOf(sample: Sample, names: Names): Heading {
  const [node = '', ...rest] = sample.rows[0]?.cells ?? [];
  const isData = names.find(node) >= 0 && columnNamed(CLUSTER_NAMES, rest) < 0;
  return findHeading(sample, isData ? { header: false } : {}, [...NODE_NAMES, ...CLUSTER_NAMES]);
}

function columnsOf({ header }: Heading): [node: number, cluster: number] {
  const node = columnNamed(NODE_NAMES, header?.cells ?? []);
  const cluster = columnNamed(CLUSTER_NAMES, header?.cells ?? []);
  if (node >= 0) return [node, cluster >= 0 ? cluster : node === 0 ? 1 : 0];
  return cluster === 0 ? [1, 0] : [0, Math.max(cluster, 1)];
}

/** The position of the cell that has the earliest of the names, or -1. */
function columnNamed(names: string[], cells: string[]): number {
  const lower = cells.map((cell) => cell.toLowerCase());
  return names.map((name) => lower.indexOf(name)).find((position) => position >= 0) ?? -1;
}
