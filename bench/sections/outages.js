import { existsSync, writeFileSync } from 'node:fs';
import { networkPath, scratchPath } from '../harness/folders.js';
import { ours, pass, peer, yardstick } from '../harness/solvers.js';
import { real, saved, solvedBy, synthetic } from '../instances.js';
import { passes, speedup } from '../report/figures.js';
import { instanceColumns, paragraphs, passesColumn, speedupColumn, table, timeColumns } from '../report/format.js';
import { cost, lead, summary } from '../report/summary.js';

const job = (name) => ours(name, `failures/${name}`);
const SINGLES = job('singles');
const [EDGE_PAIRS, NODE_PAIRS, FEW_PAIRS] = ['edgePairs', 'nodePairs', 'fewEdgePairs'].map((name) =>
  yardstick(job(name)),
);

const shape = (name, order) => synthetic({ name, family: 'shaped', args: [name, order, 'unit'] });

/** A grid of the IEEE PES Power Grid Library, with its demands and supplies. */
function grid(name) {
  const path = networkPath(`../outages/pglib_opf_${name}.m`);
  return {
    name,
    group: 'real',
    solvers: [SINGLES, peer('igraph', 'igraph', 'outages', { patience: Infinity }), FEW_PAIRS],
    async load() {
      if (!existsSync(path))
        return { skipped: 'the grids are absent: set MINCUT_DATA to the folder that holds outages' };
      const { readNetwork } = await import('../../dist/io.js');
      const { network, nodeWeights, nodeSupplies } = await readNetwork(path, { nodeWeight: 'Pd', supply: 'Pmax' });
      const file = scratchPath('.json');
      writeFileSync(file, JSON.stringify({ nodeWeights: [...nodeWeights], nodeSupplies: [...nodeSupplies] }));
      return { ...saved([network]), args: [file] };
    },
  };
}

const on = (instance) => ({ ...instance, solvers: [pass, SINGLES, EDGE_PAIRS, NODE_PAIRS] });

const HEADINGS = {
  singles: 'Every single',
  edgePairs: '100 pairs of edges',
  nodePairs: '100 pairs of nodes',
  fewEdgePairs: '20 pairs of edges',
};

export const outages = {
  name: 'outages',
  about:
    '`outages` of every edge and node, and of the worst pairs. The two power grids have supplies, demands and ' +
    'capacities, and there igraph finds one maximum flow for each outage.',
  limit: 120,
  instances: () => [
    ...['power.graph', 'rome99.gr', 'as-22july06.gml.gz'].map((file) => on(real(file))),
    ...solvedBy(
      [real('HU_edges.csv.gz'), real('tech-RL-caida.edges.gz'), shape('road', 750_000), shape('knn', 250_000)],
      pass,
      SINGLES,
    ),
    ...['case118_ieee', 'case2736sp_k'].map(grid),
  ],
  on,
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...timeColumns(rows, { ...HEADINGS, igraph: 'igraph' }),
      ...passesColumn('singles'),
      ...speedupColumn(rows, 'singles', ['igraph']),
    }),
  summary(rows) {
    const paired = rows.filter(({ runs }) => runs.edgePairs || runs.fewEdgePairs);
    return paragraphs(
      summary(
        cost('Passes for every single, without capacities', rows, (row) => passes(row, 'singles')),
        lead('With capacities, against igraph', rows, (row) => speedup(row, 'singles', 'igraph')),
      ),
      table(paired, { Instance: instanceColumns.Instance, ...timeColumns(paired, HEADINGS) }),
    );
  },
};
