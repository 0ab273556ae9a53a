import { writeFileSync } from 'node:fs';
import { build } from '../families.js';
import { scratchPath } from '../harness/folders.js';
import { ours } from '../harness/solvers.js';
import { saved, synthetic } from '../instances.js';
import { placed, placedShapes } from '../placed.js';
import { ratio, seconds } from '../report/figures.js';
import { count, show, table, timeOf, times } from '../report/format.js';
import { cost, summary } from '../report/summary.js';

const HEAP_MEGABYTES = 512;
const ORDERS = { feeder: 50_000, pieces: 100_000, theta: 200_000 };

const CASES = [
  ...Object.keys(placedShapes).flatMap((shape) => {
    const order = ORDERS[shape] ?? 20_000;
    return [
      { shape, call: 'reinforce', job: 'resilience/shortest', order, k: 2 },
      { shape, call: 'reinforce', job: 'resilience/shortest', order: 10_000, k: 3 },
      { shape, call: 'weakNodes', job: 'resilience/weakNodes', order },
      { shape, call: 'disjointPaths', job: 'nodes/nodeRoutes', order },
    ];
  }),
  ...['knn', 'geo'].map((shape) => ({ shape, call: 'splitClusters', job: 'core/split', order: 200_000 })),
];

const nameOf = ({ shape, call, k }, order) => `${shape}/${call}${k ? `-${k}` : ''}/${order}`;

function load({ shape, call, k }, order) {
  if (call === 'splitClusters') return synthetic({ family: 'shaped', args: [shape, order, 'real'] }).load();
  const { places, ...graph } = placed(shape, order);
  const input = saved([
    build(graph.order, (add) => {
      for (const [e, source] of graph.sources.entries()) add(source, graph.targets[e]);
    }),
  ]);
  if (call === 'disjointPaths') return { ...input, args: [0, shape === 'theta' ? 1 : graph.order >> 1] };
  if (call === 'weakNodes') return input;
  const file = scratchPath('.json');
  writeFileSync(file, JSON.stringify({ x: [...places.x], y: [...places.y] }));
  return { ...input, args: [file, k] };
}

const rowOf = (rows, one, order) => rows.find(({ name }) => name === nameOf(one, order)) ?? { runs: {} };
const secondsAt = (rows, one, share) => seconds(rowOf(rows, one, share * one.order), 'core');
const growthOf = (rows) => (one) => ratio(secondsAt(rows, one, 1), secondsAt(rows, one, 1 / 10));

export const stalls = {
  name: 'stalls',
  about: `Three jobs on each shape of \`placed.js\`, and \`splitClusters\` on two meshes with real weights, under a heap of ${HEAP_MEGABYTES} MB. \`reinforce\` is by distance.`,
  limit: 30,
  time: 0,
  instances: () =>
    CASES.flatMap((one) =>
      [one.order / 10, one.order].map((order) => ({
        name: nameOf(one, order),
        group: 'synthetic',
        load: () => load(one, order),
        solvers: [ours('core', one.job, { warmup: 0, heap: HEAP_MEGABYTES })],
      })),
    ),
  report: (rows) =>
    table(CASES, {
      Job: ({ call, k }) => `\`${call}\`${k ? `, k = ${k}` : ''}`,
      Shape: ({ shape }) => `\`${shape}\``,
      Nodes: ({ order }) => count(order),
      Time: (one) => timeOf(rowOf(rows, one, one.order), 'core'),
      'At a tenth of the size': (one) => timeOf(rowOf(rows, one, one.order / 10), 'core'),
      Growth: (one) => show(growthOf(rows)(one), times),
    }),
  summary: (rows) =>
    summary(
      cost(
        'Time at ten times the size',
        CASES.map((one) => ({ ...one, name: nameOf(one, one.order) })),
        growthOf(rows),
        times,
      ),
    ),
};
