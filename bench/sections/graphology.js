import { ours, yardstick } from '../harness/solvers.js';
import { derived, solvedBy, synthetic } from '../instances.js';
import { exactly, ratio, seconds } from '../report/figures.js';
import { duration, instanceColumns, show, table, timeColumns, times } from '../report/format.js';
import { atMost, targetForEach } from '../report/targets.js';

const DEGREE = 10;
const preferential = synthetic({ name: 'preferential', family: 'preferential', args: [100_000, DEGREE, 7] });

/** V8 looks up keys such as '17' faster than keys such as 'node-17', so both kinds are measured. */
const instances = Object.entries({ numbered: '', named: 'node-' }).map(([keys, prefix]) => ({
  ...derived(preferential, () => ({ args: [prefix] }), keys),
  value: DEGREE,
}));

const job = (name) => ours(name, `graphology/${name}`);
const over = (loop) => (row) => ratio(seconds(row, 'minCut'), seconds(row, loop));

export const graphology = {
  name: 'graphology',
  limit: 20,
  // Collections of so large a heap fall on some calls and not on others, so one call says little.
  time: 1,
  instances: () => solvedBy(instances, yardstick(job('emptyLoop')), yardstick(job('readingLoop')), job('minCut')),
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...timeColumns(rows, { minCut: '`minCut(graph)`', emptyLoop: 'Empty loop', readingLoop: 'Reading loop' }),
      'First call': ({ runs }) => show(exactly(runs.minCut?.first), duration),
      'Over the empty loop': (row) => show(over('emptyLoop')(row), times),
      'Over the reading loop': (row) => show(over('readingLoop')(row), times),
    }),
  targets: (rows) => [
    targetForEach(
      '`minCut(graph)` over an empty `forEachEdge`, a million edges',
      atMost(4, '×'),
      rows,
      over('emptyLoop'),
    ),
  ],
};
