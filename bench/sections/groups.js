import { ours, peer } from '../harness/solvers.js';
import { derived, real } from '../instances.js';
import { speedup } from '../report/figures.js';
import { instanceColumns, speedupColumn, table, timeColumns } from '../report/format.js';
import { atLeast, targetForEach } from '../report/targets.js';

const SPEEDUP = 100;
const GROUPINGS = ['edgeComponents', 'edgeSubgraphs'];

/** NetworkX counts edges and ignores their weights. */
const unweightedAtThree = (graph) => ({ graph: { ...graph, weights: graph.weights.fill(1) }, args: [3] });

/** NetworkX is left to finish the first, so that the groups are compared. */
const NETWORKS = {
  'netscience.gml': Infinity,
  'power.graph': SPEEDUP,
  'PGPgiantcompo.graph': SPEEDUP,
  'facebook_combined.txt.gz': SPEEDUP,
};

export const groups = {
  name: 'groups',
  limit: 30,
  instances: () =>
    ['bridges', ...GROUPINGS].flatMap((job) =>
      Object.entries(NETWORKS).map(([file, target]) => ({
        ...derived(real(file), unweightedAtThree, job),
        solvers: [ours('core', `core/${job}`), peer('networkx', 'NetworkX', job, { target })],
      })),
    ),
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...timeColumns(rows, { core: 'This package', networkx: 'NetworkX' }),
      ...speedupColumn(rows, 'core', 'networkx'),
    }),
  targets: (rows) =>
    GROUPINGS.map((job) =>
      targetForEach(
        `\`${job}\` against NetworkX, k = 3`,
        atLeast(SPEEDUP, '×'),
        rows.filter(({ name }) => name.endsWith(`/${job}`)),
        (row) => speedup(row, 'core', 'networkx'),
      ),
    ),
};
