import { ours, pass } from '../harness/solvers.js';
import { derived, realCores, solvedBy, synthetic } from '../instances.js';
import { passes, ratio, seconds } from '../report/figures.js';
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
import { atMost, targetForEach } from '../report/targets.js';

const FIRST = 100;
const RING = 100_000;

/** Any two edges of a cycle are a minimum cut. The answer is the value, the count and the most even side's size. */
const cycle = synthetic({
  name: 'cycle',
  family: 'cycle',
  args: [RING],
  value: [2, (RING * (RING - 1)) / 2, RING / 2],
});

const cores = () => realCores().map((core) => ({ ...derived(core, () => ({ args: [FIRST] })), value: core.value }));

const inMinCuts = (solver) => (row) => ratio(seconds(row, solver), seconds(row, 'minCut'));
const byGroup = (rows) => ['real', 'synthetic'].map((group) => rows.filter((row) => row.group === group));

export const allCuts = {
  name: 'all-cuts',
  limit: 10,
  instances: () => [
    ...solvedBy(cores(), ours('minCut'), ours('allMinCuts', 'core/cactus'), ours('cutsUpTo', 'core/lightest')),
    ...solvedBy([cycle], pass, ours('mostEven')),
  ],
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
  targets(rows) {
    const [real, cycles] = byGroup(rows);
    return [
      targetForEach('The cactus over one `minCut`, every real core', atMost(10, '×'), real, inMinCuts('allMinCuts')),
      targetForEach(
        'Counting a cycle’s cuts and finding the most even, 100,000 nodes',
        atMost(200, ' passes'),
        cycles,
        (row) => passes(row, 'mostEven'),
      ),
      targetForEach(
        `The first ${FIRST} cuts over one \`minCut\`, every real core`,
        atMost(200, '×'),
        real,
        inMinCuts('cutsUpTo'),
      ),
    ];
  },
};
