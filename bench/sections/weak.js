import { gpmetis } from '../harness/partitioners.js';
import { ours, pass } from '../harness/solvers.js';
import { derived, networkIndex, real, synthetic, withoutWeights } from '../instances.js';
import { exactly, passes } from '../report/figures.js';
import { count, instanceColumns, paragraphs, passesColumn, show, table, timeColumns, times } from '../report/format.js';
import { cost, lead, summary } from '../report/summary.js';

const WEAK_POINTS = ours('core', 'resilience/weakPoints');

const cutOf = (row, solver) => row.runs[solver]?.details;
const inWords = (cut) => (cut ? `${count(cut.cutOff)} for ${count(cut.value)}` : '–');

function score(row) {
  const [own, best] = [cutOf(row, 'core'), cutOf(row, 'gpmetis')];
  return exactly(own?.cutOff / own?.value / (best?.cutOff / best?.value));
}

const on = (instance) => ({ ...withoutWeights(instance), solvers: [pass, WEAK_POINTS, gpmetis] });
const shape = (name) => synthetic({ name, family: 'shaped', args: [name, 20_000, 'unit'] });

const bisection = () => ({
  ...derived(real('4elt.graph'), () => ({ args: ['{"minShare":0.485}'] }), 'bisection'),
  solvers: [pass, WEAK_POINTS],
});

export const weak = {
  name: 'weak',
  about:
    'The first cut of `weakPoints`, as nodes cut off for edges cut, on the largest component without weights. The score ' +
    'is that ratio over the best of any part that `gpmetis` finds in 18 runs: 2 to 32 parts, at three imbalances. ' +
    'The bisection has a `minShare` of 0.485.',
  limit: 120,
  instances: () => [
    ...[...networkIndex.map(({ file }) => real(file)), ...['road', 'knn', 'caves'].map(shape)].map(on),
    bisection(),
  ],
  on,
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      'First cut': (row) => inWords(cutOf(row, 'core')),
      'Best of gpmetis': (row) => inWords(cutOf(row, 'gpmetis')),
      Score: (row) => show(score(row), times),
      ...timeColumns(rows, { core: 'Time', gpmetis: 'gpmetis, all runs' }),
      ...passesColumn('core'),
    }),
  summary(rows) {
    const halves = rows.find(({ name }) => name.endsWith('/bisection'));
    const half = halves && cutOf(halves, 'core');
    const large = rows.filter(({ edges }) => edges >= 200_000);
    return paragraphs(
      summary(
        { ...lead('Score against gpmetis', rows, score), loss: 'Worse' },
        cost('Passes, 200,000 edges or more', large, (row) => passes(row, 'core')),
      ),
      half &&
        `Asked for two nearly equal halves of the mesh 4elt, it cuts ${count(half.value)} edges and takes off ${count(half.cutOff)} nodes.`,
    );
  },
};
