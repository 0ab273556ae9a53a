import { ours } from '../harness/solvers.js';
import { solvedBy, synthetic } from '../instances.js';
import { crossing, fittedExponent, isExact, least, ratio, seconds, speedup } from '../report/figures.js';
import { captioned, count, instanceColumns, megabytes, paragraphs, rounded, timeColumns } from '../report/format.js';
import { logLogPlot } from '../report/plot.js';
import { moreThan, target } from '../report/targets.js';

const QUEUES = ['lazy', 'indexed', 'hollow'];
const ENGINES = ['matrix', ...QUEUES, 'minCut'];
const DENSITY_ORDER = 400;

const pairs = (n) => (n * (n - 1)) / 2;

export const uniform = (name, order, size) =>
  synthetic({ name, family: 'uniform', args: [order, size, 1], reweighed: [1, 100, 2] });

const instances = () => [
  ...[250, 500, 1000, 2000, 4000].map((n) => uniform(`sparse/${n}`, n, 4 * n)),
  ...[75, 150, 300, 600].map((n) => uniform(`complete/${n}`, n, pairs(n))),
  ...[0.6, 1.25, 2.5, 5, 10, 20, 50, 100].map((percent) =>
    uniform(`density/${percent}%`, DENSITY_ORDER, Math.round((pairs(DENSITY_ORDER) * percent) / 100)),
  ),
];

const series = (rows, name) => rows.filter((row) => row.name.startsWith(`${name}/`));
const density = ({ nodes, edges }) => (100 * edges) / pairs(nodes);
const exactPoints = (points) => points.flatMap(([x, figure]) => (isExact(figure) ? [[x, figure.low]] : []));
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

function summary(rows) {
  const memory = (name) => {
    const largest = series(rows, name).at(-1);
    return largest && { [`Memory, ${largest.name}`]: (engine) => megabytes(largest.runs[engine]?.memory) };
  };
  return captioned('The exponent b of the best fit to time = a·nᵇ, and the memory that a call adds:', ENGINES, {
    Engine: (engine) => `\`${engine}\``,
    'b, sparse': (engine) => exponent(series(rows, 'sparse'), engine),
    'b, complete': (engine) => exponent(series(rows, 'complete'), engine),
    ...memory('sparse'),
    ...memory('complete'),
    'Density at which the matrix wins': (engine) =>
      engine === 'matrix' ? '' : matrixWins(series(rows, 'density'), engine),
  });
}

function operations(rows) {
  const bound = ({ nodes: n, edges: m }) => n * m + n * n * Math.log2(n);
  const counted = ['sparse', 'complete']
    .flatMap((name) => series(rows, name))
    .flatMap((row) => QUEUES.map((queue) => ({ row, name: queue, ...row.runs[queue]?.details })))
    .filter(({ queue }) => queue);
  return captioned('Operations of `stoerWagner`, beside the bound nm + n² log₂ n:', counted, {
    'Instance, queue': ({ row, name }) => `${row.name}, \`${name}\``,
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
  const lines = ENGINES.map((engine) => ({ label: engine, points: timePoints(rows, engine, x) }));
  return logLogPlot({ title, xLabel, yLabel: 'seconds', series: lines });
}

export const matrix = {
  name: 'matrix',
  limit: 40,
  instances: () => solvedBy(instances(), ...ENGINES.map((engine) => ours(engine))),
  report: (rows) =>
    paragraphs(
      summary(rows),
      captioned('Times:', rows, {
        ...instanceColumns,
        ...timeColumns(rows, Object.fromEntries(ENGINES.map((engine) => [engine, `\`${engine}\``]))),
      }),
      operations(rows),
    ),
  plots: (rows) => ({
    sparse: plot(series(rows, 'sparse'), 'Sparse graphs: four edges a node', 'nodes', ({ nodes }) => nodes),
    complete: plot(series(rows, 'complete'), 'Complete graphs', 'nodes', ({ nodes }) => nodes),
    density: plot(
      series(rows, 'density'),
      `From sparse to complete, on ${DENSITY_ORDER} nodes`,
      'density (%)',
      density,
    ),
  }),
  targets(rows) {
    const sparse = series(rows, 'sparse');
    const lead = (row) => speedup(row, 'lazy', 'matrix');
    const growth = sparse.slice(1).map((row, i) => ratio(lead(row), lead(sparse[i])));
    return [
      target(
        '`lazy` against the matrix, 2,000 nodes and 8,000 edges',
        moreThan(1, '×'),
        lead(sparse.find(({ nodes }) => nodes === 2000)),
      ),
      target('That ratio’s least growth as n doubles', moreThan(1, '×'), least(growth)),
    ];
  },
};
