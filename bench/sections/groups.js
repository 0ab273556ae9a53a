import { ours, peer } from '../harness/solvers.js';
import { derived, real } from '../instances.js';
import { speedup } from '../report/figures.js';
import { instanceColumns, speedupColumn, table, timeColumns } from '../report/format.js';
import { lead, summary } from '../report/summary.js';

const JOBS = ['bridges', 'edgeComponents', 'edgeSubgraphs'];

/** NetworkX counts edges and ignores their weights. */
const unweightedAtThree = (graph) => ({ graph: { ...graph, weights: graph.weights.fill(1) }, args: [3] });

/** NetworkX is left to finish the small one, so that the groups are compared. */
const SMALL = 'netscience.gml';
const OTHERS = ['power.graph', 'PGPgiantcompo.graph', 'facebook_combined.txt.gz'];

const against = (instance, patience) =>
  JOBS.map((job) => ({
    ...derived(instance, unweightedAtThree, job),
    solvers: [ours('core', `core/${job}`), peer('networkx', 'NetworkX', job, { patience })],
  }));

export const groups = {
  name: 'groups',
  about:
    '`bridges`, and `edgeComponents` and `edgeSubgraphs` at k = 3, without weights, against NetworkX’s `bridges`, ' +
    '`k_edge_components` and `k_edge_subgraphs`.',
  limit: 30,
  instances: () => [...against(real(SMALL), Infinity), ...OTHERS.flatMap((file) => against(real(file), 2))],
  on: (instance) => against(instance, Infinity),
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...timeColumns(rows, { core: 'This package', networkx: 'NetworkX' }),
      ...speedupColumn(rows, 'core', ['networkx']),
    }),
  summary: (rows) =>
    summary(
      ...JOBS.map((job) =>
        lead(
          `\`${job}\``,
          rows.filter(({ name }) => name.endsWith(`/${job}`)),
          (row) => speedup(row, 'core', 'networkx'),
        ),
      ),
    ),
};
