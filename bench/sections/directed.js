import { oneWayRegular, oneWayTorus, strongComponent, twoWay } from '../directed-families.js';
import { ours, peer } from '../harness/solvers.js';
import { deepestCores, derived, real, saved, solvedBy, synthetic } from '../instances.js';
import { speedup } from '../report/figures.js';
import { instanceColumns, speedupColumn, table, timeColumns, valueColumn } from '../report/format.js';
import { lead, summary } from '../report/summary.js';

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
  return [
    strong(real('rome99.gr', { directed: true, weight: 'length' })),
    strong(real('flights-airport.csv', { directed: true, weight: 'count' })),
    ...deepestCores().map(bothWays),
    made('torus', () => oneWayTorus(200)),
    made('regular', () => oneWayRegular(20_000, 4, 1)),
    ...RECIPES.map(synthetic).map(bothWays),
  ];
}

export const directed = {
  name: 'directed',
  about:
    'Every instance is strongly connected, since any other has a cut of 0 that one search finds. `strong` is the main ' +
    'strong component of a directed network; `two-way` turns each edge of an undirected graph into two arcs with ' +
    'independent weights from 1 to 100; `one-way` graphs are unweighted, and every node of them is a minimum cut.',
  limit: 10,
  instances: () =>
    solvedBy(instances(), ours('minCut', 'core/directed'), peer('lemon-ho', 'LEMON', 'hao-orlin-directed')),
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...valueColumn,
      ...timeColumns(rows, { minCut: '`minCut`', 'lemon-ho': 'LEMON `HaoOrlin`' }),
      ...speedupColumn(rows, 'minCut', ['lemon-ho']),
    }),
  summary: (rows) => summary(lead('Against `HaoOrlin`', rows, (row) => speedup(row, 'minCut', 'lemon-ho'))),
};
