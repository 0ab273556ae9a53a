import { random, shuffled } from '../families.js';
import { before, ours, peer } from '../harness/solvers.js';
import { derived, realCores, solvedBy, synthetic } from '../instances.js';
import { speedup } from '../report/figures.js';
import { beforeColumns, count, instanceColumns, speedupColumn, table, timeColumns } from '../report/format.js';
import { lead, summary } from '../report/summary.js';

const PAIRS = 10;
const SIDE = 300;

// The drivers' arguments are sets of nodes, such as '3,4,5': sources, targets, sources, targets...
export const randomPairs = ({ order }) => ({
  args: [...shuffled(order, random(1)).subarray(0, 2 * Math.min(PAIRS, order >> 1))],
});
const column = (c) => Array.from({ length: SIDE }, (_, row) => row * SIDE + c).join();
const oppositeFaces = () => ({ args: [column(0), column(SIDE - 1)] });

export const grids = [{ name: 'grid' }, { name: 'grid-weighted', reweighed: [1, 100, 1] }].map((recipe) =>
  derived(synthetic({ ...recipe, family: 'grid', args: [SIDE, SIDE] }), oppositeFaces),
);

const SOLVERS = [
  ours('minCutBetween', 'core/between'),
  ...before('core/between'),
  peer('lemon-preflow', 'LEMON', 'preflow', { patience: Infinity }),
];

const on = (instance) => ({ ...derived(instance, randomPairs), solvers: SOLVERS });

const againstLemon = (row) => speedup(row, 'minCutBetween', 'lemon-preflow');

export const between = {
  name: 'between',
  about:
    'On a real core, the time is for the same 10 random pairs, one after another. On a grid, the sources are the first ' +
    'column and the targets the last; LEMON gets each column merged into one node beforehand. `Preflow` runs only its ' +
    'first phase, which is enough for the cut.',
  limit: 15,
  instances: () => [...realCores().map(on), ...solvedBy(grids, ...SOLVERS)],
  on,
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      'Sum of values': ({ value }) => count(value),
      ...timeColumns(rows, { minCutBetween: '`minCutBetween`', 'lemon-preflow': 'LEMON `Preflow`' }),
      ...speedupColumn(rows, 'minCutBetween', ['lemon-preflow']),
      ...beforeColumns(rows, 'minCutBetween'),
    }),
  summary(rows) {
    const [cores, faces] = ['real', 'synthetic'].map((group) => rows.filter((row) => row.group === group));
    return summary(
      lead('Random pairs in real cores', cores, againstLemon),
      lead('Opposite faces of a grid', faces, againstLemon),
    );
  },
};
