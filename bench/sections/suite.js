import { lemon, ours, pass } from '../harness/solvers.js';
import { realCores, recipes, synthetic } from '../instances.js';
import { exactly, geometricMean, passes, speedup } from '../report/figures.js';
import {
  duration,
  instanceColumns,
  passesColumn,
  show,
  speedupColumn,
  table,
  timeColumns,
  valueColumn,
} from '../report/format.js';
import { logLogPlot } from '../report/plot.js';
import { atLeast, atMost, target, targetForEach } from '../report/targets.js';

const REAL_SPEEDUP = 4;

const cost = (row) => passes(row, 'minCut');
const lead = (row) => speedup(row, 'minCut', 'lemon-ni', 'lemon-ho');

export const withSolvers = (instance) => ({
  ...instance,
  solvers: [pass, ours('minCut'), ...lemon({ target: instance.group === 'real' ? REAL_SPEEDUP : 1 })],
});

export const cutTable = (rows) =>
  table(rows, {
    ...instanceColumns,
    ...valueColumn,
    ...timeColumns(rows, { pass: 'Pass', minCut: '`minCut`' }),
    ...passesColumn('minCut'),
    'First call': ({ runs }) => show(exactly(runs.minCut?.first), duration),
    ...timeColumns(rows, { 'lemon-ni': 'LEMON NI', 'lemon-ho': 'LEMON HO' }),
    ...speedupColumn(rows, 'minCut', 'lemon-ni', 'lemon-ho'),
  });

export const suite = {
  name: 'suite',
  limit: 10,
  instances: () => [...recipes.map(synthetic), ...realCores()].map(withSolvers),
  report: cutTable,
  plots: (rows) => ({
    lemon: logLogPlot({
      title: 'minCut against the faster of LEMON’s two algorithms',
      xLabel: 'edges',
      yLabel: 'times as fast (LEMON wins below the dashed line)',
      series: ['real', 'synthetic', 'hard'].map((group) => ({
        label: group,
        points: rows.filter((row) => row.group === group).map((row) => [row.edges, lead(row)]),
      })),
      joined: false,
      level: 1,
    }),
  }),
  targets(rows) {
    const cores = rows.filter(({ group }) => group === 'real');
    const hard = rows.filter(({ group }) => group === 'hard');
    const others = rows.filter(({ group }) => group !== 'hard');
    return [
      target('`minCut` against LEMON, real cores (mean)', atLeast(REAL_SPEEDUP, '×'), geometricMean(cores.map(lead))),
      target('`minCut`, real cores (mean)', atMost(5, ' passes'), geometricMean(cores.map(cost))),
      targetForEach('`minCut` against LEMON, every instance', atLeast(1, '×'), rows, lead),
      targetForEach('`minCut`, every real and synthetic instance', atMost(60, ' passes'), others, cost),
      targetForEach('`minCut`, every hard instance', atMost(60, ' passes'), hard, cost),
    ];
  },
};
