import { readGraphs } from '../graph-file.js';
import { scratchPath } from '../harness/folders.js';
import { firstCall } from '../harness/solvers.js';
import { cachedInput, synthetic } from '../instances.js';
import { writeMetis } from '../reading/files.js';
import { cutCommands, metisLimit, vieCut } from '../reading/solvers.js';
import { ratio, seconds } from '../report/figures.js';
import { beforeColumns, instanceColumns, paragraphs, show, table, timeColumns, valueColumn } from '../report/format.js';

const RECIPES = [
  { name: 'preferential', family: 'preferential', args: [500_000, 10, 7] },
  { name: 'torus-weighted', family: 'torus', args: [1000, 1000], reweighed: [1, 100, 10] },
  { name: 'clustered', family: 'clustered', args: [200_000, 20, 4, 5] },
];

const solve = firstCall('solve', 'core/minCut');

const SOLVERS = [
  ...cutCommands,
  metisLimit,
  vieCut('viecut', ({ wall }) => wall),
  { ...solve, start: (input, settings) => solve.start({ file: input.graphFile }, settings) },
  vieCut('viecut-solve', ({ solve }) => solve),
];

/** The instance as a METIS file, beside its `graphFile`. VieCut reads whole weights only. */
const on = (instance) => ({
  ...instance,
  solvers: SOLVERS,
  async load() {
    const input = await instance.load();
    if (input.skipped) return input;
    const write = (file) => {
      const [graph] = readGraphs(input.file);
      if (!graph.weights.every(Number.isSafeInteger)) throw new Error('a METIS file needs whole weights');
      writeMetis(file, graph);
      return { file };
    };
    const cache = { sources: ['families.js', 'reading/files.js'], recipe: input.recipe, extension: '.graph' };
    const { file } = input.recipe ? cachedInput(cache, write) : write(scratchPath('.graph'));
    return { ...input, file, graphFile: input.file };
  },
});

const over = (solver, other) => (row) => show(ratio(seconds(row, solver), seconds(row, other)));

const wholeColumns = (rows) => ({
  ...timeColumns(rows, { mincut: '`mincut FILE`', viecut: 'VieCut' }),
  'Share of its time': over('mincut', 'viecut'),
  ...timeColumns(rows, { 'only-read': 'Only reading' }),
  'Times that': over('mincut', 'only-read'),
});

const solveTable = (rows) =>
  table(rows, {
    'Solve alone': instanceColumns.Instance,
    ...timeColumns(rows, { solve: '`minCut`, first call', 'viecut-solve': 'VieCut' }),
    'Share of its time': over('solve', 'viecut-solve'),
  });

export const viecut = {
  name: 'viecut',
  about:
    '`mincut FILE` and VieCut’s `mincut FILE noi` on a weighted METIS file, from the start of each process to its exit. ' +
    '"Only reading" is `reading/metis-limit.js`. VieCut’s solve is the time that it prints, and does not find the sides.',
  limit: 120,
  instances: () => RECIPES.map(synthetic).map(on),
  on,
  report: (rows) =>
    paragraphs(
      table(rows, { ...instanceColumns, ...valueColumn, ...wholeColumns(rows), ...beforeColumns(rows, 'mincut') }),
      solveTable(rows),
    ),
  summary: (rows) =>
    paragraphs(table(rows, { 'Whole process': instanceColumns.Instance, ...wholeColumns(rows) }), solveTable(rows)),
};
