import { oneWayRegular, oneWayTorus, strongComponent, twoWay } from '../directed-families.js';
import { ours, peer } from '../harness/solvers.js';
import { derived, real, realCores, saved, solvedBy, synthetic } from '../instances.js';
import { speedup } from '../report/figures.js';
import { instanceColumns, speedupColumn, table, timeColumns, valueColumn } from '../report/format.js';
import { atLeast, targetForEach } from '../report/targets.js';

const made = (name, make) => ({ name: `${name}/one-way`, group: 'synthetic', load: () => saved([make()]) });
const bothWays = (instance) => derived(instance, (graph) => ({ graph: twoWay(graph, 1) }), 'two-way');
const strong = (instance) => derived(instance, (graph) => ({ graph: strongComponent(graph) }), 'strong');

const RECIPES = [
  { name: 'torus', family: 'torus', args: [200, 200] },
  { name: 'planted', family: 'planted', args: [20_000, 5, 3, 6] },
  { name: 'preferential', family: 'preferential', args: [20_000, 10, 7] },
  { name: 'neighbours', family: 'nearestNeighbours', args: [20_000, 10, 8] },
];

function instances() {
  const networkOf = ({ name }) => name.split('/')[0];
  const deepestCores = new Map(realCores().map((core) => [networkOf(core), core]));
  return [
    strong(real('rome99.gr', { directed: true })),
    strong(real('flights-airport.csv', { directed: true, weight: 'count' })),
    ...[...deepestCores.values()].map(bothWays),
    made('torus', () => oneWayTorus(200)),
    made('regular', () => oneWayRegular(20_000, 4, 1)),
    ...RECIPES.map(synthetic).map(bothWays),
  ];
}

export const directed = {
  name: 'directed',
  limit: 10,
  instances: () =>
    solvedBy(instances(), ours('minCut', 'core/directed'), peer('lemon-ho', 'LEMON', 'hao-orlin-directed')),
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...valueColumn,
      ...timeColumns(rows, { minCut: '`minCut`', 'lemon-ho': 'LEMON `HaoOrlin`' }),
      ...speedupColumn(rows, 'minCut', 'lemon-ho'),
    }),
  targets: (rows) => [
    targetForEach('Directed `minCut` against LEMON’s `HaoOrlin`', atLeast(1, '×'), rows, (row) =>
      speedup(row, 'minCut', 'lemon-ho'),
    ),
  ],
};
