import { writeFileSync } from 'node:fs';
import louvainLabels from 'graphology-communities-louvain';
import { random } from '../families.js';
import { scratchPath } from '../harness/folders.js';
import { ours, peer } from '../harness/solvers.js';
import { derived, real, solvedBy } from '../instances.js';
import { speedup } from '../report/figures.js';
import { count, instanceColumns, speedupColumn, table, timeColumns } from '../report/format.js';
import { lead, summary } from '../report/summary.js';
import { toGraphology } from '../to-graphology.js';

const NETWORKS = ['facebook_combined.txt.gz', 'CA-CondMat.txt.gz', 'ca-AstroPh.txt.gz', 'musae_facebook_edges.csv.gz'];

/** Saves a seeded Louvain clustering, as a list of lists of nodes, for the drivers. */
function clustered(graph) {
  const clusters = [];
  for (const [node, label] of Object.entries(
    louvainLabels(toGraphology(graph), { getEdgeWeight: null, rng: random(1) }),
  )) {
    clusters[label] ??= [];
    clusters[label].push(Number(node));
  }
  const file = scratchPath('.json');
  writeFileSync(file, JSON.stringify(clusters));
  return { args: [file] };
}

export const louvain = {
  name: 'louvain',
  about:
    '`splitClusters` with the `log10` criterion, against the same loop in Python over igraph’s `mincut`. That loop too ' +
    'removes nodes of low degree and separates components in bulk. It takes whichever minimum cut igraph gives, so the ' +
    'two may end in different clusters; they must agree on which clusters stay whole.',
  limit: 30,
  instances: () =>
    solvedBy(
      NETWORKS.map((file) => derived(real(file), clustered)),
      ours('splitClusters', 'core/split'),
      peer('igraph', 'igraph', 'split', { patience: 4 }),
    ),
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      'Clusters left whole': ({ value }) => count(value),
      'Clusters after': ({ runs }) => count(runs.splitClusters?.details?.clusters),
      ...timeColumns(rows, { splitClusters: '`splitClusters`', igraph: 'Loop over igraph' }),
      ...speedupColumn(rows, 'splitClusters', ['igraph']),
    }),
  summary: (rows) => summary(lead('Against the loop', rows, (row) => speedup(row, 'splitClusters', 'igraph'))),
};
