import { ours, peer } from '../harness/solvers.js';
import { real, solvedBy } from '../instances.js';
import { speedup } from '../report/figures.js';
import { count, instanceColumns, speedupColumn, table, timeColumns } from '../report/format.js';
import { atLeast, targetForEach } from '../report/targets.js';

const SPEEDUP = 10;

/** Small enough for igraph to finish, so that the two trees are compared. */
const SMALL = ['netscience.gml', 'power.graph'];

/** Every real network whose largest component has 5,000 to 25,000 nodes. */
const MIDDLING = [
  'PGPgiantcompo.graph',
  'as-22july06.gml.gz',
  '4elt.graph',
  'CA-CondMat.txt.gz',
  'ca-HepPh.txt.gz',
  'ca-AstroPh.txt.gz',
  'musae_facebook_edges.csv.gz',
  'iref_mitab_miscore_2013_08_12_interactome.txt.gz',
  'socfb-Northwestern25.edges.gz',
];

const against = (files, target) =>
  solvedBy(
    files.map((file) => real(file)),
    ours('cutTree'),
    peer('igraph', 'igraph', 'gomory-hu', { target }),
  );

export const tree = {
  name: 'tree',
  limit: 60,
  instances: () => [...against(SMALL, Infinity), ...against(MIDDLING, SPEEDUP)],
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      'Weight of the tree': ({ value }) => count(value && Math.round(value)),
      ...timeColumns(rows, { cutTree: '`cutTree`', igraph: 'igraph' }),
      ...speedupColumn(rows, 'cutTree', 'igraph'),
    }),
  targets: (rows) => [
    targetForEach(
      '`cutTree` against igraph, real networks of 5,000 to 25,000 nodes',
      atLeast(SPEEDUP, '×'),
      rows.filter(({ nodes }) => !(nodes < 5000)),
      (row) => speedup(row, 'cutTree', 'igraph'),
    ),
  ],
};
