import { ours, peer } from '../harness/solvers.js';
import { derived, realCores, solvedBy } from '../instances.js';
import { speedup } from '../report/figures.js';
import { count, instanceColumns, speedupColumn, table, timeColumns } from '../report/format.js';
import { lead, summary } from '../report/summary.js';
import { grids, randomPairs } from './between.js';

const SOLVERS = [ours('maxFlow', 'nodes/maxFlow'), peer('lemon-flow', 'LEMON', 'full-flow', { patience: Infinity })];

const on = (instance) => ({ ...derived(instance, randomPairs), solvers: SOLVERS });

export const flow = {
  name: 'flow',
  about:
    'The instances of `between`. `Preflow` runs both phases, and leaves a flow that may have cycles. `maxFlow` also ' +
    'takes the cycles out, and lists the edges of its cut.',
  limit: 15,
  instances: () => [...realCores().map(on), ...solvedBy(grids, ...SOLVERS)],
  on,
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      'Sum of values': ({ value }) => count(value),
      ...timeColumns(rows, { maxFlow: '`maxFlow`', 'lemon-flow': 'LEMON `Preflow`' }),
      ...speedupColumn(rows, 'maxFlow', ['lemon-flow']),
    }),
  summary: (rows) =>
    summary(
      ...Object.entries({ real: 'Random pairs in real cores', synthetic: 'Opposite faces of a grid' }).map(
        ([kind, what]) =>
          lead(
            what,
            rows.filter(({ group }) => group === kind),
            (row) => speedup(row, 'maxFlow', 'lemon-flow'),
          ),
      ),
    ),
};
