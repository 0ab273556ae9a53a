import { basename } from 'node:path';
import { ours } from '../harness/solvers.js';
import { uniform } from '../instances.js';
import { crossing, fittedExponent, isExact, seconds, speedup } from '../report/figures.js';
import {
  captioned,
  count,
  instanceColumns,
  literal,
  megabytes,
  paragraphs,
  rounded,
  table,
  timeColumns,
} from '../report/format.js';
import { logLogPlot } from '../report/plot.js';

const QUEUES = ['lazy', 'indexed', 'hollow'];
const DENSITY_ORDER = 400;

const pairs = (n) => (n * (n - 1)) / 2;

export const withQueue = (queue) => ours(queue, 'core/stoerWagner', { queue });

/** The queues of `--queue`, each named after its file. */
export const ownQueues = ({ queue: files = [] }) =>
  files.map((queueFile) => ours(basename(queueFile), 'core/stoerWagner', { queueFile }));

const on = (instance, flags) => ({
  ...instance,
  solvers: [ours('matrix'), ...QUEUES.map(withQueue), ...ownQueues(flags), ours('minCut')],
});

const enginesOf = (rows) => [...new Set(rows.flatMap(({ runs }) => Object.keys(runs)))];

export const engineHeadings = (rows, others = []) =>
  Object.fromEntries(enginesOf(rows).flatMap((engine) => (others.includes(engine) ? [] : [[engine, `\`${engine}\``]])));

const instances = () => [
  ...[250, 500, 1000, 2000, 4000].map((n) => uniform(`sparse/${n}`, n, 4 * n)),
  ...[75, 150, 300, 600].map((n) => uniform(`complete/${n}`, n, pairs(n))),
  ...[0.6, 1.25, 2.5, 5, 10, 20, 50, 100].map((percent) =>
    uniform(`density/${percent}%`, DENSITY_ORDER, Math.round((pairs(DENSITY_ORDER) * percent) / 100)),
  ),
];

const series = (rows, name) => rows.filter((row) => row.name.startsWith(`${name}/`));
const ownRows = (rows) => rows.filter(({ group }) => group === 'own');
const density = ({ nodes, edges }) => (100 * edges) / pairs(nodes);
const exactPoints = (points) => points.flatMap(([x, figure]) => (isExact(figure) ? [[x, figure.value]] : []));
const timePoints = (rows, engine, x) => rows.map((row) => [x(row), seconds(row, engine)]);

function exponent(rows, engine) {
  return fittedExponent(exactPoints(timePoints(rows, engine, ({ nodes }) => nodes)))?.toFixed(2) ?? '–';
}

function matrixWins(rows, engine) {
  const points = exactPoints(rows.map((row) => [density(row), speedup(row, engine, 'matrix')]));
  const at = crossing(points);
  if (at !== undefined) return `above ${rounded(at)}%`;
  if (points.length === 0) return '–';
  return points.at(-1)[1] < 1 ? 'at all that were tried' : `not even at ${rounded(points.at(-1)[0])}%`;
}

/** Growth in time as the exponent b of the best fit to a·nᵇ, and the memory that a call adds. */
function fits(rows) {
  if (ownRows(rows).length > 0) return '';
  const memory = (name) => {
    const largest = series(rows, name).at(-1);
    return largest && { [`Memory, ${largest.name}`]: (engine) => megabytes(largest.runs[engine]?.memory) };
  };
  return table(enginesOf(rows), {
    Engine: (engine) => `\`${engine}\``,
    'Exponent of n, sparse': (engine) => exponent(series(rows, 'sparse'), engine),
    'Exponent of n, complete': (engine) => exponent(series(rows, 'complete'), engine),
    ...memory('sparse'),
    ...memory('complete'),
    'Density at which the matrix wins': (engine) =>
      engine === 'matrix' ? '' : matrixWins(series(rows, 'density'), engine),
  });
}

function operations(rows) {
  const bound = ({ nodes: n, edges: m }) => n * m + n * n * Math.log2(n);
  const counted = rows
    .filter(({ name }) => !name.startsWith('density/'))
    .flatMap((row) => Object.entries(row.runs).map(([name, { details }]) => ({ row, name, ...details })))
    .filter(({ name, queue }) => queue && name !== 'minCut');
  return captioned('Operations of `stoerWagner`, beside the bound nm + n² log₂ n:', counted, {
    'Instance, queue': ({ row, name }) => `${literal(row.name)}, \`${name}\``,
    'Arc scans': ({ arcScans }) => count(arcScans),
    'Key increases': ({ queue }) => count(queue.increases),
    'Stale pops': ({ queue }) => count(queue.stalePops),
    Comparisons: ({ queue }) => count(queue.comparisons),
    Bound: ({ row }) => count(Math.round(bound(row))),
    '(Scans + comparisons) / bound': ({ row, arcScans, queue }) =>
      ((arcScans + queue.comparisons) / bound(row)).toFixed(2),
  });
}

function plot(rows, title, xLabel, x) {
  const sorted = rows.toSorted((a, b) => x(a) - x(b));
  const lines = enginesOf(rows).map((engine) => ({ label: engine, points: timePoints(sorted, engine, x) }));
  return logLogPlot({ title, xLabel, yLabel: 'seconds', series: lines });
}

export const matrix = {
  name: 'matrix',
  about:
    '`stoerWagnerMatrix`, `stoerWagner` with each queue, and `minCut`. Generated graphs are a ring with random chords and ' +
    'weights from 1 to 100, and density is the share of all pairs that have an edge. Fits use the runs that finished. ' +
    'Memory is the growth of the peak resident size during the first call, with a few megabytes for V8’s compiler.',
  limit: 10,
  instances: (flags) => instances().map((instance) => on(instance, flags)),
  on,
  report: (rows) =>
    paragraphs(
      fits(rows),
      captioned('Times:', rows, {
        ...instanceColumns,
        ...timeColumns(rows, engineHeadings(rows)),
      }),
      operations(rows),
    ),
  summary: fits,
  plots: (rows) => ({
    engines: plot(ownRows(rows), 'The queues and the matrix', 'edges', ({ edges }) => edges),
    sparse: plot(series(rows, 'sparse'), 'Sparse graphs: four edges a node', 'nodes', ({ nodes }) => nodes),
    complete: plot(series(rows, 'complete'), 'Complete graphs', 'nodes', ({ nodes }) => nodes),
    density: plot(
      series(rows, 'density'),
      `From sparse to complete, on ${DENSITY_ORDER} nodes`,
      'density (%)',
      density,
    ),
  }),
};
