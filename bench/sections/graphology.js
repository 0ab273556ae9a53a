import { before, ours, yardstick } from '../harness/solvers.js';
import { derived, solvedBy, synthetic } from '../instances.js';
import { exactly, ratio, seconds } from '../report/figures.js';
import { beforeColumns, duration, instanceColumns, show, table, times } from '../report/format.js';

const DEGREE = 10;
const preferential = synthetic({
  name: 'preferential',
  family: 'preferential',
  args: [100_000, DEGREE, 7],
  value: DEGREE,
});

/** V8 looks up keys such as '17' faster than keys such as 'node-17', so both kinds are measured. */
const on = (instance) =>
  solvedBy(
    Object.entries({ numbered: '', named: 'node-' }).map(([keys, prefix]) => ({
      ...derived(instance, () => ({ args: [prefix] }), keys),
      value: instance.value,
    })),
    yardstick(ours('readingLoop', 'graphology/readingLoop')),
    ours('minCut', 'graphology/minCut'),
    ...before('graphology/minCut'),
  );

const loop = (row) => seconds(row, 'readingLoop');
const first = ({ runs }) => exactly(runs.minCut?.first);
/** Collections of so large a heap fall on some calls and not on others, and a median would hide them. */
const repeated = ({ runs }) => exactly(runs.minCut?.mean ?? runs.minCut?.seconds);

const overLoop = (time) => (row) => `${show(time(row), duration)} (${show(ratio(time(row), loop(row)), times)})`;

const COLUMNS = {
  'Reading loop': (row) => show(loop(row), duration),
  'First call (over the loop)': overLoop(first),
  'Repeated (over the loop)': overLoop(repeated),
};

export const graphology = {
  name: 'graphology',
  about:
    '`minCut(graph)` beside a `forEachEdge` that only reads each weight and both keys. Numbered keys are `0`, `1` and ' +
    'so on; named keys are `node-0`, `node-1`. "Repeated" is the mean of the later calls, collections included.',
  limit: 20,
  time: 2,
  instances: () => on(preferential),
  on,
  report: (rows) => table(rows, { ...instanceColumns, ...COLUMNS, ...beforeColumns(rows, 'minCut') }),
  summary: (rows) => table(rows, { Instance: instanceColumns.Instance, ...COLUMNS }),
};
