import { ours, pass } from '../harness/solvers.js';
import { derived, real } from '../instances.js';
import { passes } from '../report/figures.js';
import { instanceColumns, literal, passesColumn, show, table, timeColumns, timeOf } from '../report/format.js';

/** The real networks of about 500,000 edges: a sparse one and a dense one. */
const NETWORKS = ['tech-RL-caida.edges.gz', 'socfb-Northwestern25.edges.gz'];

const JOBS = {
  edgeComponents: { what: '`edgeComponents` at k = 5', args: [5] },
  edgeSubgraphs: { what: '`edgeSubgraphs` at k = 5', args: [5] },
  weakPoints: { what: '`weakPoints`', args: [], module: 'resilience' },
  weakNodes: { what: '`weakNodes`', args: [], module: 'resilience' },
  impact: { what: '`impact`', args: [], module: 'resilience' },
  fewest: { what: '`reinforce` at k = 3', args: [3], module: 'resilience' },
  budget: { what: '`reinforce` with a budget of 10', args: [], module: 'resilience' },
  split: { what: '`splitClusters` of one cluster', args: [] },
};

const on = (instance) =>
  Object.entries(JOBS).map(([job, { args, module = 'core' }]) => ({
    ...derived(instance, () => ({ args }), job),
    solvers: [pass, ours('core', `${module}/${job}`)],
  }));

export const large = {
  name: 'large',
  about:
    'The jobs that make many cuts, with their default options unless the summary names one. `split` starts from one cluster.',
  limit: 60,
  instances: () => NETWORKS.flatMap((file) => on(real(file))),
  on,
  report: (rows) =>
    table(rows, { ...instanceColumns, ...timeColumns(rows, { pass: 'Pass', core: 'Time' }), ...passesColumn('core') }),
  summary(rows) {
    const cell = (network) => (job) => {
      const row = rows.find(({ name }) => name === `${network}/${job}`) ?? { runs: {} };
      return `${show(passes(row, 'core'))} (${timeOf(row, 'core')})`;
    };
    const networks = [...new Set(rows.map(({ name }) => name.split('/')[0]))];
    return table(Object.keys(JOBS), {
      'Passes (time)': (job) => JOBS[job].what,
      ...Object.fromEntries(networks.map((network) => [literal(network), cell(network)])),
    });
  },
};
