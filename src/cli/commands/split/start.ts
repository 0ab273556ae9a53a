import { asFlag } from '../../../core/support/declarations.js';
import { counted } from '../../../core/support/text.js';
import { positionOfName } from '../../../io/listing/vocabulary.js';
import { type ClusterTable, clustersIn, readClusters } from '../../../io/network/clusters.js';
import { choiceAmong, quote, worded } from '../../../io/support/diagnostics.js';
import { unguarded } from '../../../io/text/formula-guard.js';
import type { Question } from '../../types.js';
import { isFile, type SplitFlags } from './flags.js';

/** The clusters of `--clusters`, if it is given. */
export async function readStart(question: Question<SplitFlags>): Promise<ClusterTable | undefined> {
  const { flags, note } = question;
  if (flags.clusters === undefined) return undefined;
  const start = isFile(flags.clusters)
    ? await fromFile(question, flags.clusters)
    : fromColumn(question, flags.clusters);
  for (const each of start.notes) note(worded(each, asFlag));
  const unlisted = start.labels.reduce((count, label) => count + (label < 0 ? 1 : 0), 0);
  if (unlisted > 0) note(`Dropped ${counted(unlisted, 'node')} that --clusters puts in no cluster.`);
  return start;
}

function fromFile({ names, flags }: Question<SplitFlags>, file: string): Promise<ClusterTable> {
  const find = (cell: string): number => {
    const node = names.find(unguarded(cell));
    return node >= 0 || unguarded(cell) === cell ? node : names.find(cell);
  };
  return readClusters(file, { ...names, find }, flags.clusterColumn, flags.encoding);
}

function fromColumn({ network, nodeAttributes }: Question, name: string): ClusterTable {
  const columns = nodeAttributes.map((attribute) => attribute.name);
  const attribute = nodeAttributes[positionOfName(columns, name)];
  if (attribute) return clustersIn(attribute, network.order);
  const remedy = columns.length > 0 ? choiceAmong(columns, name) : 'check the path';
  throw new Error(
    `--clusters: there is no such file as ${quote(name)}, and no node attribute of that name; ${remedy}.`,
  );
}
