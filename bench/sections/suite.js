import { lemon, ours, pass } from '../harness/solvers.js';
import { realCores, recipes, synthetic } from '../instances.js';
import { exactly, geometricMean, passes, speedup } from '../report/figures.js';
import { count, duration, instanceColumns, show, table, timeColumns, times } from '../report/format.js';
import { atLeast, atMost, target, targetForEach } from '../report/targets.js';

const REAL_SPEEDUP = 4;

const cost = (row) => passes(row, 'minCut');
const lead = (row) => speedup(row, 'minCut', 'lemon-ni', 'lemon-ho');

export const withSolvers = (instance) => ({
  ...instance,
  solvers: [pass, ours('minCut'), ...lemon({ target: instance.group === 'real' ? REAL_SPEEDUP : 1 })],
});

export function cutTable(rows) {
  const peers = timeColumns(rows, { 'lemon-ni': 'LEMON NI', 'lemon-ho': 'LEMON HO' });
  return table(rows, {
    ...instanceColumns,
    Value: ({ value }) => count(value),
    ...timeColumns(rows, { pass: 'Pass', minCut: '`minCut`' }),
    Passes: (row) => show(cost(row)),
    'First call': ({ runs }) => show(exactly(runs.minCut?.first), duration),
    ...peers,
    ...(Object.keys(peers).length > 0 && { 'Speed-up': (row) => show(lead(row), times) }),
  });
}

export const suite = {
  name: 'suite',
  limit: 10,
  instances: () => [...recipes.map(synthetic), ...realCores()].map(withSolvers),
  report: cutTable,
  targets(rows) {
    const cores = rows.filter(({ group }) => group === 'real');
    return [
      target('`minCut` against LEMON, real cores (mean)', atLeast(REAL_SPEEDUP, '×'), geometricMean(cores.map(lead))),
      target('`minCut`, real cores (mean)', atMost(5, ' passes'), geometricMean(cores.map(cost))),
      targetForEach('`minCut` against LEMON, every instance', atLeast(1, '×'), rows, lead),
      targetForEach('`minCut`, every instance', atMost(60, ' passes'), rows, cost),
    ];
  },
};
