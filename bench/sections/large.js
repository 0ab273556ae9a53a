import { ours, pass } from '../harness/solvers.js';
import { derived, real } from '../instances.js';
import { passes } from '../report/figures.js';
import { instanceColumns, passesColumn, table, timeColumns } from '../report/format.js';
import { atMost, targetForEach } from '../report/targets.js';

/** The real networks of about 500,000 edges: a sparse one and a dense one. */
const NETWORKS = ['tech-RL-caida.edges.gz', 'socfb-Northwestern25.edges.gz'];

const JOBS = {
  edgeComponents: { what: '`edgeComponents` at k = 5', args: [5], allowed: 2000 },
  edgeSubgraphs: { what: '`edgeSubgraphs` at k = 5', args: [5], allowed: 2000 },
  weakPoints: { what: '`weakPoints`', args: [], allowed: 1000 },
  split: { what: '`splitClusters` of one cluster', args: [], allowed: 2000 },
};

export const large = {
  name: 'large',
  limit: 60,
  instances: () =>
    Object.entries(JOBS).flatMap(([job, { args }]) =>
      NETWORKS.map((file) => ({
        ...derived(real(file), () => ({ args }), job),
        solvers: [pass, ours('core', `core/${job}`)],
      })),
    ),
  report: (rows) =>
    table(rows, { ...instanceColumns, ...timeColumns(rows, { pass: 'Pass', core: 'Time' }), ...passesColumn('core') }),
  targets: (rows) =>
    Object.entries(JOBS).map(([job, { what, allowed }]) =>
      targetForEach(
        `${what}, real networks of 500,000 edges`,
        atMost(allowed, ' passes'),
        rows.filter(({ name }) => name.endsWith(`/${job}`)),
        (row) => passes(row, 'core'),
      ),
    ),
};
