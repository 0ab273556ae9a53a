import { ours, pass } from '../harness/solvers.js';
import { deepestCores, derived, solvedBy, synthetic } from '../instances.js';
import { ratio, seconds } from '../report/figures.js';
import {
  captioned,
  count,
  instanceColumns,
  paragraphs,
  passesColumn,
  show,
  timeColumns,
  times,
} from '../report/format.js';
import { cost, summary } from '../report/summary.js';

const FIRST = 100;
const RING = 100_000;

/** Any two edges of a cycle are a minimum cut. The answer is the value, the count and the most even side's size. */
const cycle = synthetic({
  name: 'cycle',
  family: 'cycle',
  args: [RING],
  value: [2, (RING * (RING - 1)) / 2, RING / 2],
});

const on = (instance) => ({
  ...derived(instance, () => ({ args: [FIRST] })),
  value: instance.value,
  solvers: [ours('minCut'), ours('allMinCuts', 'core/cactus'), ours('cutsUpTo', 'core/lightest')],
});

const inMinCuts = (solver) => (row) => ratio(seconds(row, solver), seconds(row, 'minCut'));
const byGroup = (rows) => [false, true].map((isCycle) => rows.filter(({ runs }) => 'mostEven' in runs === isCycle));

export const allCuts = {
  name: 'all-cuts',
  about: '`cutsUpTo` is given no limit (`Infinity`), and each cut comes with its sides and edges.',
  limit: 10,
  instances: () => [...deepestCores().map(on), ...solvedBy([cycle], pass, ours('mostEven'))],
  on,
  report(rows) {
    const [real, cycles] = byGroup(rows);
    return paragraphs(
      captioned(`The cactus, and the ${FIRST} lightest cuts:`, real, {
        Instance: instanceColumns.Instance,
        'Minimum cuts': ({ runs }) => count(runs.allMinCuts?.details?.count),
        ...timeColumns(real, { minCut: '`minCut`', allMinCuts: '`allMinCuts`', cutsUpTo: '`cutsUpTo`' }),
        '`allMinCuts` / `minCut`': (row) => show(inMinCuts('allMinCuts')(row), times),
        '`cutsUpTo` / `minCut`': (row) => show(inMinCuts('cutsUpTo')(row), times),
      }),
      captioned(`Counting all ${count(cycle.value[1])} cuts of a cycle, and then finding the most even one:`, cycles, {
        ...instanceColumns,
        ...timeColumns(cycles, { pass: 'Pass', mostEven: 'Both calls' }),
        ...passesColumn('mostEven'),
      }),
    );
  },
  summary(rows) {
    const [real] = byGroup(rows);
    return summary(
      cost('`allMinCuts` over one `minCut`', real, inMinCuts('allMinCuts'), times),
      cost(`The ${FIRST} lightest cuts over one \`minCut\``, real, inMinCuts('cutsUpTo'), times),
    );
  },
};
