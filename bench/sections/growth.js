import { before, ours } from '../harness/solvers.js';
import { synthetic } from '../instances.js';
import { ratio, seconds } from '../report/figures.js';
import {
  beforeColumns,
  count,
  instanceColumns,
  paragraphs,
  show,
  table,
  timeColumns,
  timeOf,
  times,
} from '../report/format.js';

const [SMALL, LARGE] = [20_000, 200_000];

/** Meshes with uneven weights, in which a job makes many cuts and none of them is trivial. */
const CASES = [
  { name: 'cutTree', job: 'core/cutTree', shape: 'road', kind: 'int' },
  { name: 'splitClusters', job: 'core/split', shape: 'knn', kind: 'real' },
];

const nameOf = ({ name, shape, kind }, order) => `${shape}/${kind}/${name}/${order}`;

function growthTable(rows) {
  const rowOf = (one, order) => rows.find(({ name }) => name === nameOf(one, order)) ?? { runs: {} };
  const timeColumn = (order) => ({ [`${count(order)} nodes`]: (one) => timeOf(rowOf(one, order), 'core') });
  return table(CASES, {
    Job: ({ name, shape, kind }) => `\`${name}\` on \`${shape}\`, \`${kind}\` weights`,
    ...timeColumn(SMALL),
    ...timeColumn(LARGE),
    Growth: (one) => show(ratio(seconds(rowOf(one, LARGE), 'core'), seconds(rowOf(one, SMALL), 'core')), times),
  });
}

export const growth = {
  name: 'growth',
  about: 'Two jobs of many cuts on meshes from `shapes.js`, at one size and at ten times that.',
  limit: 40,
  instances: () =>
    CASES.flatMap((one) =>
      [SMALL, LARGE].map((order) => ({
        ...synthetic({ name: nameOf(one, order), family: 'shaped', args: [one.shape, order, one.kind] }),
        solvers: [ours('core', one.job), ...(order === SMALL ? before(one.job) : [])],
      })),
    ),
  report: (rows) =>
    paragraphs(
      growthTable(rows),
      table(rows, { ...instanceColumns, ...timeColumns(rows, { core: 'Time' }), ...beforeColumns(rows, 'core') }),
    ),
  summary: growthTable,
};
