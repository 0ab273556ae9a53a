import { ours, peer } from '../harness/solvers.js';
import { real, solvedBy } from '../instances.js';
import { speedup } from '../report/figures.js';
import { instanceColumns, table, timeColumns, valueColumn } from '../report/format.js';
import { moreThan, target } from '../report/targets.js';
import { uniform } from './matrix.js';

const HEADINGS = {
  minCut: '`minCut`',
  lazy: '`lazy`',
  indexed: '`indexed`',
  boost: 'Boost',
  igraph: 'igraph',
  networkx: 'NetworkX',
};

export const classic = {
  name: 'classic',
  limit: 15,
  instances: () =>
    solvedBy(
      [uniform('sparse/500', 500, 2000), uniform('sparse/2000', 2000, 8000), real('power.graph', { core: 2 })],
      ours('minCut'),
      ours('lazy'),
      ours('indexed'),
      peer('boost', 'Boost', 'stoer-wagner', { target: Infinity }),
      peer('igraph', 'igraph', 'mincut', { target: Infinity }),
      peer('networkx', 'NetworkX', 'stoer-wagner', { target: 10 }),
    ),
  report: (rows) => table(rows, { ...instanceColumns, ...valueColumn, ...timeColumns(rows, HEADINGS) }),
  targets(rows) {
    const row = rows.find(({ name }) => name === 'sparse/2000');
    return ['boost', 'igraph'].map((rival) =>
      target(
        `\`indexed\` against ${HEADINGS[rival]}, 2,000 nodes and 8,000 edges`,
        moreThan(1, '×'),
        speedup(row, 'indexed', rival),
      ),
    );
  },
};
