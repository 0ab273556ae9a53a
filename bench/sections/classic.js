import { before, peer } from '../harness/solvers.js';
import { real, uniform } from '../instances.js';
import { beforeColumns, instanceColumns, speedupColumn, table, timeColumns, valueColumn } from '../report/format.js';
import { engineHeadings, ownQueues, withQueue } from './matrix.js';

const PEERS = { boost: 'Boost', igraph: 'igraph', networkx: 'NetworkX' };

const on = (instance, flags) => ({
  ...instance,
  solvers: [
    withQueue('indexed'),
    withQueue('lazy'),
    ...ownQueues(flags),
    ...before('core/stoerWagner', { queue: 'indexed' }),
    peer('boost', 'Boost', 'stoer-wagner', { patience: Infinity }),
    peer('igraph', 'igraph', 'mincut', { patience: Infinity }),
    peer('networkx', 'NetworkX', 'stoer-wagner', { patience: 3 }),
  ],
});

const columns = (rows) => ({
  ...timeColumns(rows, { ...engineHeadings(rows, ['before', ...Object.keys(PEERS)]), ...PEERS }),
  ...speedupColumn(rows, 'indexed', ['boost'], '`indexed` against Boost'),
});

export const classic = {
  name: 'classic',
  about: '`stoerWagner` with two of its queues, against `stoer_wagner_min_cut`, `mincut_value` and `stoer_wagner`.',
  limit: 15,
  instances: (flags) =>
    [uniform('sparse/500', 500, 2000), uniform('sparse/2000', 2000, 8000), real('power.graph', { core: 2 })].map(
      (instance) => on(instance, flags),
    ),
  on,
  report: (rows) =>
    table(rows, { ...instanceColumns, ...valueColumn, ...columns(rows), ...beforeColumns(rows, 'indexed') }),
  summary: (rows) => table(rows, { Instance: instanceColumns.Instance, ...columns(rows) }),
};
