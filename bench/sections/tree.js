import { ours, peer } from '../harness/solvers.js';
import { real } from '../instances.js';
import { speedup } from '../report/figures.js';
import { count, instanceColumns, speedupColumn, table, timeColumns } from '../report/format.js';
import { lead, summary } from '../report/summary.js';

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

const against = (patience) => (instance) => ({
  ...instance,
  solvers: [ours('cutTree'), peer('igraph', 'igraph', 'gomory-hu', { patience })],
});

const networks = (files) => files.map((file) => real(file));

export const tree = {
  name: 'tree',
  about:
    '`cutTree` against `gomory_hu_tree`. igraph is left to finish the first two, and the weights of the trees must agree.',
  limit: 60,
  instances: () => [...networks(SMALL).map(against(Infinity)), ...networks(MIDDLING).map(against(3))],
  on: against(Infinity),
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      'Weight of the tree': ({ value }) => count(value && Math.round(value)),
      ...timeColumns(rows, { cutTree: '`cutTree`', igraph: 'igraph' }),
      ...speedupColumn(rows, 'cutTree', ['igraph']),
    }),
  summary: (rows) => summary(lead('Against igraph', rows, (row) => speedup(row, 'cutTree', 'igraph'))),
};
