// What `between` and `flow` share: the same ends in the same graphs, against LEMON's Preflow.
import { random, shuffled } from '../families.js';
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

const grids = [{ name: 'grid' }, { name: 'grid-weighted', reweighed: [1, 100, 1] }].map((recipe) =>
  derived(synthetic({ ...recipe, family: 'grid', args: [SIDE, SIDE] }), oppositeFaces),
);

/** The fields of a section. Of its solvers, ours is the first and LEMON the last. */
export function onPairs(solvers) {
  const [own, lemon] = [solvers[0].name, solvers.at(-1).name];
  const on = (instance) => ({ ...derived(instance, randomPairs), solvers });
  const againstLemon = (row) => speedup(row, own, lemon);
  return {
    limit: 15,
    instances: () => [...realCores().map(on), ...solvedBy(grids, ...solvers)],
    on,
    report: (rows) =>
      table(rows, {
        ...instanceColumns,
        'Sum of values': ({ value }) => count(value),
        ...timeColumns(rows, { [own]: `\`${own}\``, [lemon]: 'LEMON `Preflow`' }),
        ...speedupColumn(rows, own, [lemon]),
        ...beforeColumns(rows, own),
      }),
    summary(rows) {
      const [cores, faces] = ['real', 'synthetic'].map((group) => rows.filter((row) => row.group === group));
      return summary(
        lead('Random pairs in real cores', cores, againstLemon),
        lead('Opposite faces of a grid', faces, againstLemon),
      );
    },
  };
}
