import { before, peer } from '../harness/solvers.js';
import { real, synthetic, uniform } from '../instances.js';
import { speedup } from '../report/figures.js';
import {
  beforeColumns,
  instanceColumns,
  show,
  speedupColumn,
  table,
  timeColumns,
  times,
  valueColumn,
} from '../report/format.js';
import { cost, summary } from '../report/summary.js';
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

const besideIndexed = (instance) => ({
  ...instance,
  solvers: [withQueue('indexed'), withQueue('lazy'), ...before('core/stoerWagner', { queue: 'lazy' })],
});

const overIndexed = (row) => speedup(row, 'indexed', 'lazy');

export const lazyQueue = {
  name: 'lazy-queue',
  about: '`stoerWagner` with its default queue, `lazy`, on meshes from `shapes.js`.',
  limit: 15,
  instances: () =>
    ['road', 'knn', 'geo'].flatMap((shape) =>
      ['unit', 'int'].map((kind) =>
        besideIndexed(synthetic({ name: `${shape}/${kind}`, family: 'shaped', args: [shape, 1500, kind] })),
      ),
    ),
  on: besideIndexed,
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...timeColumns(rows, engineHeadings(rows, ['before'])),
      '`lazy` over `indexed`': (row) => show(overIndexed(row), times),
      ...beforeColumns(rows, 'lazy'),
    }),
  summary: (rows) => summary(cost('Time of `lazy` over `indexed`', rows, overIndexed, times)),
};
