import { before, firstCall, lemon, ours, pass } from '../harness/solvers.js';
import { realCores, recipes, synthetic } from '../instances.js';
import { passes, ratio, seconds, speedup } from '../report/figures.js';
import {
  beforeColumns,
  hasRun,
  instanceColumns,
  passesColumn,
  show,
  speedupColumn,
  table,
  timeColumns,
  times,
  valueColumn,
} from '../report/format.js';
import { logLogPlot } from '../report/plot.js';
import { cost, lead, summary } from '../report/summary.js';

/** `minCut` has dozens of functions that run once a call, and V8 compiles those last (`HU_edges/5-core`). */
const SETTLED = { warmup: 0.6 };
const LARGE = 400_000;
const LEMON = ['lemon-ni', 'lemon-ho'];

const againstLemon = (solver) => (row) => speedup(row, solver, ...LEMON);

const on = (instance, { without }) => ({
  ...instance,
  solvers: [
    pass,
    ours('whole', 'core/whole', SETTLED),
    firstCall('first', 'core/whole'),
    ours('minCut', 'core/minCut', SETTLED),
    ...(without ? [ours('without', 'core/whole', { ...SETTLED, options: { without } })] : []),
    ...before('core/whole', SETTLED),
    ...lemon(),
  ],
});

const leadColumn = (rows, heading, solver) =>
  hasRun(rows, solver) ? speedupColumn(rows, solver, LEMON, `${heading} against LEMON`) : {};

export const suite = {
  name: 'suite',
  about:
    '"Whole" is `fromEdges` and `minCut` together, warm; "first" is the same on a process’s first call; "solve" is ' +
    '`minCut` alone, warm. LEMON’s `NagamochiIbaraki` (NI) and `HaoOrlin` (HO) are timed on a graph that is already ' +
    'built, and the faster one counts.',
  limit: 10,
  instances: (flags) => [...realCores(), ...recipes.map(synthetic)].map((instance) => on(instance, flags)),
  on,
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...valueColumn,
      ...timeColumns(rows, { whole: 'Whole', first: 'First', minCut: 'Solve', pass: 'Pass' }),
      ...(hasRun(rows, 'minCut') ? passesColumn('minCut', 'Solve in passes') : passesColumn('whole')),
      ...timeColumns(rows, { 'lemon-ni': 'LEMON NI', 'lemon-ho': 'LEMON HO' }),
      ...leadColumn(rows, 'Whole', 'whole'),
      ...leadColumn(rows, 'First', 'first'),
      ...timeColumns(rows, { without: 'Whole, without the rules' }),
      ...(hasRun(rows, 'without') && {
        'Slowed by': (row) => show(ratio(seconds(row, 'without'), seconds(row, 'whole')), times),
      }),
      ...beforeColumns(rows, 'whole'),
    }),
  summary(rows) {
    const cores = rows.filter(({ group }) => group === 'real');
    const made = rows.filter(({ group }) => group === 'synthetic' || group === 'hard');
    const large = rows.filter(({ edges }) => edges >= LARGE);
    return summary(
      lead('Warm, real cores', cores, againstLemon('whole')),
      lead('Warm, synthetic graphs', made, againstLemon('whole')),
      lead('First call, real cores', cores, againstLemon('first')),
      lead('First call, synthetic graphs', made, againstLemon('first')),
      lead('First call, 400,000 edges or more', large, againstLemon('first')),
      lead('`minCut` alone, warm, real cores', cores, againstLemon('minCut')),
      cost('The same in passes', cores, (row) => passes(row, 'minCut')),
    );
  },
  plots: (rows) => ({
    lemon: logLogPlot({
      title: 'fromEdges and minCut against LEMON’s solve',
      xLabel: 'edges',
      yLabel: 'times as fast (LEMON wins below the dashed line)',
      series: Object.entries({ warm: 'whole', 'first call': 'first' }).map(([label, solver]) => ({
        label,
        points: rows.map((row) => [row.edges, againstLemon(solver)(row)]),
      })),
      joined: false,
      level: 1,
    }),
  }),
};
