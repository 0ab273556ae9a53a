import { option, phrase } from '../../core/support/declarations.js';
import { counted } from '../../core/support/text.js';
import { sourceOf, withBytes } from '../bytes/source.js';
import type { Names } from '../listing/names.js';
import { CLUSTER_NAMES, positionOfName, ranked } from '../listing/vocabulary.js';
import { NameTable } from '../stores/name-table.js';
import { choiceAmong, Diagnostics, type Note, quote, quoteAll } from '../support/diagnostics.js';
import { Gauge } from '../support/progress.js';
import { fillerTest } from '../tables/filler.js';
import { findHeading, type Heading, namesKnownColumn } from '../tables/header.js';
import { longestLength, type Sample } from '../tables/sample.js';
import { splitSample } from '../tables/separator.js';
import { eachRow } from '../text/lines.js';
import type { Attribute } from './attributes.js';

export interface ClusterTable {
  /** By node: its position in `clusterNames`, or -1 if it is not listed. */
  labels: Int32Array;
  clusterNames: string[];
  notes: Note[];
}

/** These mark a header. */
const NODE_NAMES = ['node', 'node_id', 'id', 'name', 'vertex'];
const USUAL_NAMES = ['cluster', 'cluster_id', 'community', 'modularity_class', 'group', 'membership', 'side'];

/** The clusters that an attribute of the nodes gives. */
export function clustersIn({ text }: Attribute, order: number): ClusterTable {
  const clusters = new NameTable();
  const labels = new Int32Array(order).map((_, v) => (text(v) ? clusters.add(text(v) as string) : -1));
  return { labels, clusterNames: namesIn(clusters), notes: [] };
}

function namesIn(clusters: NameTable): string[] {
  return Array.from({ length: clusters.count }, (_, label) => clusters.get(label));
}

/** Reads a table of `node, cluster` rows about the nodes of a network that has been read. */
export async function readClusters(
  path: string,
  names: Names,
  column?: string,
  encoding?: string,
): Promise<ClusterTable> {
  const diagnostics = new Diagnostics(path === '-' ? 'stdin' : path);
  const labels = new Int32Array(names.count).fill(-1);
  const clusters = new NameTable();
  let unknown = 0;
  let example = '';

  await withBytes(path, diagnostics, new Gauge(), async (bytes) => {
    const source = await sourceOf(bytes, diagnostics, encoding);
    const sample = await splitSample(source);
    const heading = headingOf(sample, names, column);
    const [nodeColumn, clusterColumn] = columnsOf(heading, names, diagnostics, column);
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
          'malformed',
          `the row ${quote(row.texts().join(' '))} has no cluster`,
          'write NODE, a tab and CLUSTER',
        );
      }
      if (node < 0 && unknown++ === 0) example = name;
      if (node < 0 || row.length(clusterColumn) === 0) return;
      const label = clusters.addCell(row, clusterColumn);
      if (labels[node] >= 0 && labels[node] !== label) {
        throw diagnostics.error('malformed', `the node ${quote(name)} is in two clusters`, 'list each node once');
      }
      labels[node] = label;
    });
  });

  if (clusters.count === 0) {
    throw diagnostics.error(
      'empty',
      'it puts no node of the network in a cluster',
      'write NODE, a tab and CLUSTER in each row',
      0,
    );
  }
  if (unknown > 0) {
    diagnostics.note(
      'left-out',
      `Skipped ${counted(unknown, 'clustered node')} that the network lacks, such as ${quote(example)}`,
    );
  }
  return { labels, clusterNames: namesIn(clusters), notes: diagnostics.notes };
}

/** A first row that names a node of the network and no cluster column is data, whatever it looks like. */
function headingOf(sample: Sample, names: Names, asked?: string): Heading {
  const [node = '', ...rest] = sample.rows[0]?.cells ?? [];
  const known = asked === undefined || /^\d+$/.test(asked) ? USUAL_NAMES : [asked.toLowerCase()];
  if (names.find(node) >= 0 && !namesKnownColumn(rest, known)) return findHeading(sample, { header: false });
  const isNamed = names.find(node) < 0 && ranked(rest, CLUSTER_NAMES).length > 0;
  return findHeading(sample, isNamed && rest.every((cell) => !/\d$/.test(cell)) ? { header: true } : {}, [
    ...NODE_NAMES,
    ...known,
  ]);
}

function columnsOf(
  heading: Heading,
  names: Names,
  diagnostics: Diagnostics,
  asked?: string,
): [node: number, cluster: number] {
  const { header, body } = heading;
  const cells = header?.cells ?? [];
  const width = Math.max(cells.length, longestLength(body));
  const cluster =
    asked === undefined ? likelyColumn(cells, width, diagnostics) : askedColumn(cells, width, asked, diagnostics);
  const matchesOf = (column: number): number => body.filter((row) => names.find(row.cells[column] ?? '') >= 0).length;
  const named = NODE_NAMES.map((name) => positionOfName(cells, name)).filter((column) => column >= 0);
  const others = [...named, ...Array(Math.max(2, width)).keys()].filter((column) => column !== cluster);
  const node = others.find((column) => matchesOf(column) > 0) ?? others[0];
  return [node, cluster >= 0 ? cluster : node === 0 ? 1 : 0];
}

/** Or -1, for the column beside the nodes. */
function likelyColumn(cells: string[], width: number, diagnostics: Diagnostics): number {
  const [likeliest] = CLUSTER_NAMES.map((pattern) => ranked(cells, [pattern])).filter(({ length }) => length > 0);
  if (width > 2 && cells.length > 0 && likeliest?.length !== 1) {
    const remedy = phrase`name one of ${quoteAll(likeliest ?? cells)} with ${option('clusterColumn')}`;
    throw diagnostics.error('ambiguous', 'it is not clear which column holds the clusters', remedy, 0);
  }
  if (width > 2 && !USUAL_NAMES.includes(likeliest?.[0].toLowerCase())) {
    diagnostics.note(
      'chosen',
      `Clusters were taken from ${likeliest ? quote(likeliest[0]) : 'column 2'}`,
      phrase`change this with ${option('clusterColumn')}`,
    );
  }
  return likeliest ? cells.indexOf(likeliest[0]) : -1;
}

function askedColumn(cells: string[], width: number, asked: string, diagnostics: Diagnostics): number {
  const named = positionOfName(cells, asked);
  if (named >= 0) return named;
  if (/^[1-9]\d*$/.test(asked) && Number(asked) <= width) return Number(asked) - 1;
  const remedy = cells.length > 0 ? choiceAmong(cells, asked) : `give a number from 1 to ${width}`;
  throw diagnostics.error(
    'not-found',
    phrase`${option('clusterColumn')} names ${quote(asked)}, which the table lacks`,
    remedy,
    0,
  );
}
