import { reweighed, uniform } from '../families.js';
import { lemon, ours } from '../harness/solvers.js';
import { saved, solvedBy } from '../instances.js';
import { speedup } from '../report/figures.js';
import { instanceColumns, speedupColumn, table, timeColumns } from '../report/format.js';
import { lead, summary } from '../report/summary.js';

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
  about:
    '10,000 random graphs of 50 nodes. Both sides build each graph on the clock. Nodes, edges and times are totals.',
  limit: 10,
  instances: () => solvedBy(instances, ours('minCut', 'core/each'), ...lemon('-each')),
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...timeColumns(rows, { minCut: '`fromEdges` and `minCut`', 'lemon-ni': 'LEMON NI', 'lemon-ho': 'LEMON HO' }),
      ...speedupColumn(rows, 'minCut', ['lemon-ni', 'lemon-ho']),
    }),
  summary: (rows) => summary(lead('Against LEMON', rows, (row) => speedup(row, 'minCut', 'lemon-ni', 'lemon-ho'))),
};
