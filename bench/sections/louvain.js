import { writeFileSync } from 'node:fs';
import louvainLabels from 'graphology-communities-louvain';
import { random } from '../families.js';
import { scratchPath } from '../harness/folders.js';
import { ours, peer } from '../harness/solvers.js';
import { derived, real, solvedBy } from '../instances.js';
import { speedup } from '../report/figures.js';
import { count, instanceColumns, speedupColumn, table, timeColumns } from '../report/format.js';
import { atLeast, targetForEach } from '../report/targets.js';
import { toGraphology } from '../to-graphology.js';

const SPEEDUP = 20;
const NETWORKS = ['facebook_combined.txt.gz', 'CA-CondMat.txt.gz', 'ca-AstroPh.txt.gz', 'musae_facebook_edges.csv.gz'];

/** Saves a seeded Louvain clustering, as a list of lists of nodes, for the drivers. */
function clustered(graph) {
  const clusters = [];
  for (const [node, label] of Object.entries(louvainLabels(toGraphology(graph), { rng: random(1) }))) {
    clusters[label] ??= [];
    clusters[label].push(Number(node));
  }
  const file = scratchPath('.json');
  writeFileSync(file, JSON.stringify(clusters));
  return { args: [file] };
}

export const louvain = {
  name: 'louvain',
  limit: 30,
  instances: () =>
    solvedBy(
      NETWORKS.map((file) => derived(real(file), clustered)),
      ours('splitClusters', 'core/split'),
      peer('igraph', 'igraph', 'split', { target: SPEEDUP }),
    ),
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      'Clusters left whole': ({ value }) => count(value),
      'Clusters after': ({ runs }) => count(runs.splitClusters?.details?.clusters),
      ...timeColumns(rows, { splitClusters: '`splitClusters`', igraph: 'Loop over igraph' }),
      ...speedupColumn(rows, 'splitClusters', 'igraph'),
    }),
  targets: (rows) => [
    targetForEach('`splitClusters` against a loop over igraph, Louvain clusters', atLeast(SPEEDUP, '×'), rows, (row) =>
      speedup(row, 'splitClusters', 'igraph'),
    ),
  ],
};
