import { reweighed, uniform } from '../families.js';
import { lemon, ours } from '../harness/solvers.js';
import { saved, solvedBy } from '../instances.js';
import { speedup } from '../report/figures.js';
import { instanceColumns, speedupColumn, table, timeColumns } from '../report/format.js';
import { moreThan, targetForEach } from '../report/targets.js';

const [GRAPHS, ORDER] = [10_000, 50];

/** Sums of 128ths are exact. On hundredths, LEMON's NagamochiIbaraki did not end, which would flatter us. */
function fractional(graph) {
  return { ...graph, weights: graph.weights.map((weight) => weight / 128) };
}

/** Like the clusters of a network, with and without weights, and like the supports of a linear program. */
const KINDS = {
  unweighted: (seed) => uniform(ORDER, 200, seed),
  weighted: (seed) => reweighed(uniform(ORDER, 200, seed), 1, 100, GRAPHS + seed),
  fractional: (seed) => fractional(reweighed(uniform(ORDER, 100, seed), 1, 100, GRAPHS + seed)),
};

const instances = Object.entries(KINDS).map(([name, draw]) => ({
  name,
  group: 'synthetic',
  load: () => saved(Array.from({ length: GRAPHS }, (_, seed) => draw(seed))),
}));

export const small = {
  name: 'small',
  limit: 10,
  instances: () => solvedBy(instances, ours('minCut', 'core/each'), ...lemon({}, '-each')),
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...timeColumns(rows, { minCut: '`fromEdges` and `minCut`', 'lemon-ni': 'LEMON NI', 'lemon-ho': 'LEMON HO' }),
      ...speedupColumn(rows, 'minCut', 'lemon-ni', 'lemon-ho'),
    }),
  targets: (rows) => [
    targetForEach('10,000 graphs of 50 nodes against LEMON, building included', moreThan(1, '×'), rows, (row) =>
      speedup(row, 'minCut', 'lemon-ni', 'lemon-ho'),
    ),
  ],
};
