import { random, shuffled } from '../families.js';
import { ours, peer } from '../harness/solvers.js';
import { derived, realCores, solvedBy, synthetic } from '../instances.js';
import { geometricMean, speedup } from '../report/figures.js';
import { count, instanceColumns, speedupColumn, table, timeColumns } from '../report/format.js';
import { atLeast, target, targetForEach } from '../report/targets.js';

const PAIRS = 10;
const SIDE = 300;

// The drivers' arguments are sets of nodes, such as '3,4,5': sources, targets, sources, targets...
const randomPairs = ({ order }) => ({ args: [...shuffled(order, random(1)).subarray(0, 2 * PAIRS)] });
const column = (c) => Array.from({ length: SIDE }, (_, row) => row * SIDE + c).join();
const oppositeFaces = () => ({ args: [column(0), column(SIDE - 1)] });

const grids = [{ name: 'grid' }, { name: 'grid-weighted', reweighed: [1, 100, 1] }].map((recipe) =>
  derived(synthetic({ ...recipe, family: 'grid', args: [SIDE, SIDE] }), oppositeFaces),
);

const lead = (row) => speedup(row, 'minCutBetween', 'lemon-preflow');

export const between = {
  name: 'between',
  limit: 15,
  instances: () =>
    solvedBy(
      [...realCores().map((core) => derived(core, randomPairs)), ...grids],
      ours('minCutBetween', 'core/between'),
      peer('lemon-preflow', 'LEMON', 'preflow', { target: Infinity }),
    ),
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      'Sum of values': ({ value }) => count(value),
      ...timeColumns(rows, { minCutBetween: '`minCutBetween`', 'lemon-preflow': 'LEMON `Preflow`' }),
      ...speedupColumn(rows, 'minCutBetween', 'lemon-preflow'),
    }),
  targets(rows) {
    const [cores, faces] = ['real', 'synthetic'].map((group) => rows.filter((row) => row.group === group));
    const what = '`minCutBetween` against LEMON’s `Preflow`';
    return [
      target(`${what}, random pairs in the real cores (mean)`, atLeast(1, '×'), geometricMean(cores.map(lead))),
      targetForEach(`${what}, opposite faces of a grid`, atLeast(1, '×'), faces, lead),
    ];
  },
};
