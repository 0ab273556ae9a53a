import { ours, pass, peer } from '../harness/solvers.js';
import { derived, networkIndex, networkName, real, realCores, solvedBy, synthetic } from '../instances.js';
import { passes, ratio, seconds, speedup } from '../report/figures.js';
import {
  count,
  instanceColumns,
  passesColumn,
  show,
  speedupColumn,
  table,
  timeColumns,
  timeOf,
  times,
  valueColumn,
} from '../report/format.js';
import { cost, lead, summary } from '../report/summary.js';
import { randomPairs } from './pairs.js';

const MIN_NODE_CUT = ours('core', 'nodes/minNodeCut');

const passesTable = (rows) =>
  table(rows, {
    ...instanceColumns,
    ...valueColumn,
    ...timeColumns(rows, { pass: 'Pass', core: 'Time' }),
    ...passesColumn('core'),
  });

const NODE_VALUES = new Map(
  networkIndex.flatMap(({ file, cores = [] }) =>
    cores.map(({ k, nodeValue }) => [`${networkName(file)}/${k}-core`, nodeValue]),
  ),
);

const withPass = (instance) => ({ ...instance, value: NODE_VALUES.get(instance.name), solvers: [pass, MIN_NODE_CUT] });

export const nodeCuts = {
  name: 'node-cuts',
  about: '`minNodeCut` on the real cores.',
  limit: 15,
  instances: () => realCores().map(withPass),
  on: withPass,
  report: passesTable,
  summary: (rows) => summary(cost('Passes', rows, (row) => passes(row, 'core'))),
};

/** igraph is stopped once it has taken this many times as long, except on the smallest graph, where the answers are compared. */
const FAR_BEHIND = 200;

const againstIgraph = (instance, patience = 2) => {
  const igraph = peer('igraph', 'igraph', 'vertex-connectivity');
  const limit = (ourSeconds) => Math.max(patience, FAR_BEHIND * ourSeconds);
  return { ...instance, solvers: [MIN_NODE_CUT, { ...igraph, limit }] };
};

export const nodePeers = {
  name: 'node-peers',
  about: '`minNodeCut` against igraph’s `vertex_connectivity`, on graphs of 500 to 2,000 nodes.',
  limit: 60,
  instances: () => [
    againstIgraph(synthetic({ name: 'ring-with-chords', family: 'uniform', args: [500, 750, 1] }), Infinity),
    ...[
      synthetic({ name: 'torus', family: 'torus', args: [30, 30], value: 4 }),
      synthetic({ name: 'regular-6', family: 'regular', args: [1000, 3, 1] }),
      synthetic({ name: 'regular-32', family: 'regular', args: [500, 16, 2] }),
      synthetic({ name: 'preferential', family: 'preferential', args: [2000, 10, 7] }),
      real('facebook_combined.txt.gz', { core: 20 }),
      real('ca-HepPh.txt.gz', { core: 20 }),
    ].map((instance) => againstIgraph(instance)),
  ],
  on: (instance) => againstIgraph({ ...instance, value: undefined }),
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...valueColumn,
      ...timeColumns(rows, { core: '`minNodeCut`', igraph: 'igraph' }),
      ...speedupColumn(rows, 'core', ['igraph']),
    }),
  summary: (rows) => summary(lead('Against igraph', rows, (row) => speedup(row, 'core', 'igraph'))),
};

/** The shapes of the suite, whose weights play no part here: the family, and its arguments at two sizes. */
const SHAPES = {
  cycle: ['cycle', [10_000], [100_000]],
  torus: ['torus', [158, 158], [500, 500]],
  tube: ['torus', [8, 2000], [8, 20_000]],
  hypercube: ['hypercube', [12], [15]],
  'regular-6': ['regular', [5000, 3, 1], [50_000, 3, 1]],
  'regular-32': ['regular', [500, 16, 2], [5000, 16, 2]],
  'clustered-sparse': ['clustered', [10_000, 20, 2, 5], [100_000, 20, 2, 5]],
  'clustered-dense': ['clustered', [150, 70, 2, 3], [474, 221, 2, 3]],
  planted: ['planted', [10_000, 5, 7, 6], [100_000, 5, 7, 6]],
  preferential: ['preferential', [20_000, 10, 7], [200_000, 10, 7]],
  neighbours: ['nearestNeighbours', [20_000, 10, 8], [200_000, 10, 8]],
  'bicycle-wheel': ['bicycleWheel', [3200], [32_000]],
  'double-cycle': ['doubleCycle', [10_000], [100_000]],
  'hub-wheel': ['hubWheel', [20_000, 5], [200_000, 5]],
  'heavy-ladder': ['heavyLadder', [10_000], [100_000]],
};

/** For each shape, its `name` and its rows. */
function byShape(rows) {
  const find = (name) => rows.find((row) => row.name === name) ?? { runs: {} };
  const names = new Set(rows.map(({ name }) => name.split('/')[0]));
  return Array.from(names, (name) => ({ name, small: find(`${name}/small`), large: find(`${name}/large`) }));
}

const growthOf = ({ small, large }, solver = 'core') => ratio(seconds(large, solver), seconds(small, solver));

export const nodeGrowth = {
  name: 'node-growth',
  about: '`minNodeCut` on the shapes of the suite, at two sizes that differ about ten times in edges.',
  limit: 30,
  instances: () =>
    Object.entries(SHAPES).flatMap(([name, [family, small, large]]) =>
      solvedBy(
        Object.entries({ small, large }).map(([size, args]) => synthetic({ name: `${name}/${size}`, family, args })),
        pass,
        MIN_NODE_CUT,
      ),
    ),
  report: (rows) =>
    table(byShape(rows), {
      Shape: ({ name }) => name,
      'Edges, large': ({ large }) => count(large.edges),
      Small: ({ small }) => timeOf(small, 'core'),
      Large: ({ large }) => timeOf(large, 'core'),
      Growth: (shape) => show(growthOf(shape), times),
      'Growth of a pass': (shape) => show(growthOf(shape, 'pass'), times),
    }),
  summary: (rows) =>
    summary(
      cost('Time, for ten times the edges', byShape(rows), growthOf, times),
      cost('The same of a pass', byShape(rows), (shape) => growthOf(shape, 'pass'), times),
    ),
};

/** The real networks of about 500,000 edges: a sparse one and a dense one. */
const LARGE = ['tech-RL-caida.edges.gz', 'socfb-Northwestern25.edges.gz'];

const onePair = (graph) => ({ args: randomPairs(graph).args.slice(0, 2) });

const JOBS = {
  articulationPoints: ['`articulationPoints`', () => ({})],
  nodeComponents: ['`nodeComponents` at k = 4', () => ({ args: [4] })],
  minNodeCutBetween: ['`minNodeCutBetween`', onePair],
  edgeRoutes: ['`disjointPaths`', onePair],
  nodeRoutes: ['`disjointPaths` by nodes', onePair],
};

const job = (instance, name, change) => ({
  ...derived(instance, change, name),
  solvers: [pass, ours('core', `nodes/${name}`)],
});

const everyJob = (instance) => Object.entries(JOBS).map(([name, [, change]]) => job(instance, name, change));

export const nodeJobs = {
  name: 'node-jobs',
  about:
    'The other jobs on nodes, and routes. The ends are one random pair. `allMinNodeCuts` lists the four cuts of a ' +
    '100 by 100 grid. The value is the sum of the sizes of what was found.',
  limit: 30,
  instances: () => [
    job(synthetic({ name: 'grid', family: 'grid', args: [100, 100] }), 'allMinNodeCuts', () => ({})),
    ...LARGE.flatMap((file) => everyJob(real(file))),
  ],
  on: everyJob,
  report: passesTable,
  summary: (rows) =>
    summary(
      ...Object.entries({ allMinNodeCuts: ['`allMinNodeCuts`'], ...JOBS }).map(([name, [what]]) =>
        cost(
          `Passes: ${what}`,
          rows.filter((row) => row.name.endsWith(`/${name}`)),
          (row) => passes(row, 'core'),
        ),
      ),
    ),
};
