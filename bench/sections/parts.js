import { kahipParts, metisParts } from '../harness/partitioners.js';
import { ours, pass, yardstick } from '../harness/solvers.js';
import { derived, real, solvedBy, synthetic, withoutWeights } from '../instances.js';
import { exactly, ratio, seconds } from '../report/figures.js';
import { count, instanceColumns, passesColumn, rounded, show, table, timeColumns, times } from '../report/format.js';
import { cost, summary } from '../report/summary.js';

const NETWORKS = ['power.graph', '4elt.graph', 'wing.graph.gz', 'as-22july06.gml.gz', 'HU_edges.csv.gz'];

const road = (order, weights = 'unit', name = 'road') =>
  synthetic({ name, family: 'shaped', args: ['road', order, weights] });
const withArgument = (instance, argument, suffix) => derived(instance, () => ({ args: [argument] }), suffix);
const cutOf = (row, solver) => exactly(row.runs[solver]?.details?.value);
const share = (solver, rival) => (row) => ratio(cutOf(row, solver), cutOf(row, rival));
const slowdown = (rival) => (row) => ratio(seconds(row, 'core'), seconds(row, rival));
const cutColumn = (solver) => (row) => show(cutOf(row, solver), count);

const SOLVERS = [pass, ours('core', 'parts/partition', { warmup: 0 }), metisParts, kahipParts];

function inParts(instance, counts = [2, 8, 32]) {
  const plain = withoutWeights(instance);
  return counts.map((k) => ({ ...withArgument(plain, k, `${k}-parts`), solvers: SOLVERS }));
}

export const partition = {
  name: 'partition',
  about:
    '`partition` beside `gpmetis` and KaHIP’s `kaffpa` with the preset `eco`, on the largest component without weights, ' +
    'at an imbalance of 3%. Ours is timed from a network that is built, and the peers as whole processes.',
  limit: 120,
  instances: () => [
    ...[...NETWORKS.map((file) => real(file)), road(100_000)].flatMap((instance) => inParts(instance)),
    ...inParts(road(1_000_000, 'unit', 'road/x10'), [8]),
  ],
  on: (instance) => inParts(instance),
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      Cut: cutColumn('core'),
      'Cut of gpmetis': cutColumn('gpmetis'),
      'Cut of KaHIP': cutColumn('kaffpa'),
      'Over gpmetis': (row) => show(share('core', 'gpmetis')(row)),
      ...timeColumns(rows, { core: 'Time', gpmetis: 'gpmetis', kaffpa: 'KaHIP' }),
      ...passesColumn('core'),
    }),
  summary(rows) {
    const large = rows.filter(({ edges }) => edges > 100_000);
    return summary(
      cost('Cut over that of gpmetis', rows, share('core', 'gpmetis')),
      cost('KaHIP’s cut over that of gpmetis', rows, share('kaffpa', 'gpmetis')),
      cost('Time over gpmetis, above 100,000 edges', large, slowdown('gpmetis'), times),
      cost('Time over KaHIP, above 100,000 edges', large, slowdown('kaffpa'), times),
    );
  },
};

const gap = ({ runs }) => exactly(runs.core?.details?.value / runs.core?.details?.lowerBound);

const withGroups = (instance) =>
  solvedBy(
    [1, 1000].map((size) => withArgument(instance, size, size === 1 ? 'nodes' : 'regions')),
    ours('core', 'parts/multiwayCut'),
    yardstick(ours('isolating', 'parts/isolatingCuts')),
  );

export const multiway = {
  name: 'multiway',
  about:
    '`multiwayCut` of eight random nodes, or of the regions of 1,000 nodes around them. The simple rule takes the ' +
    'minimum cut between each group and the others, and keeps all but the heaviest.',
  limit: 120,
  instances: () =>
    [
      road(750_000, 'int'),
      synthetic({ name: 'torus-weighted', family: 'torus', args: [700, 700], reweighed: [1, 100, 1] }),
      synthetic({ name: 'preferential', family: 'preferential', args: [200_000, 5, 1] }),
      real('tech-RL-caida.edges.gz'),
    ].flatMap(withGroups),
  on: withGroups,
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      Cut: cutColumn('core'),
      'Lower bound': ({ runs }) => count(runs.core?.details?.lowerBound),
      'Simple rule': cutColumn('isolating'),
      ...timeColumns(rows, { core: 'Time', isolating: 'Isolating cuts' }),
    }),
  summary: (rows) =>
    summary(
      cost('Multiway cut over its lower bound', rows, gap, rounded),
      cost('Over the sum of the simple rule', rows, share('core', 'isolating')),
      cost('Time over the eight isolating cuts', rows, slowdown('isolating'), times),
    ),
};
