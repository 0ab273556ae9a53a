import { writeFileSync } from 'node:fs';
import { scratchPath } from '../harness/folders.js';
import { ours, peer, yardstick } from '../harness/solvers.js';
import { derived, infrastructure, real, saved, withoutWeights } from '../instances.js';
import { exactly, speedup } from '../report/figures.js';
import { count, instanceColumns, rounded, show, speedupColumn, table, timeColumns, times } from '../report/format.js';
import { cost, lead, summary } from '../report/summary.js';

const detail = (row, solver, name) => row.runs[solver]?.details?.[name];

/** From k = 3 NetworkX is greedy, so its answer may be larger. */
const againstNetworkx = (instance) =>
  [2, 3].map((k) => {
    const networkx = peer('networkx', 'NetworkX', 'augmentation', { patience: 30 });
    return {
      ...derived(withoutWeights(instance), () => ({ args: [k] }), `k=${k}`),
      solvers: [ours('core', 'resilience/fewest'), k === 2 ? networkx : yardstick(networkx)],
    };
  });

export const fewestLinks = {
  name: 'fewest-links',
  about: '`reinforce` with `k` alone, against NetworkX’s `k_edge_augmentation`, which never doubles an edge.',
  limit: 30,
  instances: () =>
    ['flights-airport.csv', 'netscience.gml', 'rome99.gr', 'power.graph'].flatMap((file) =>
      againstNetworkx(real(file, file.endsWith('.gr') ? { weight: 'length' } : undefined)),
    ),
  on: againstNetworkx,
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      Links: (row) => count(detail(row, 'core', 'links')),
      'Links of NetworkX': (row) => count(detail(row, 'networkx', 'links')),
      ...timeColumns(rows, { core: '`reinforce`', networkx: 'NetworkX' }),
      ...speedupColumn(rows, 'core', ['networkx']),
    }),
  summary: (rows) =>
    summary(
      lead('Fewest links: against NetworkX', rows, (row) => speedup(row, 'core', 'networkx')),
      lead('Its links over ours', rows, (row) =>
        exactly(detail(row, 'networkx', 'links') / detail(row, 'core', 'links')),
      ),
    ),
};

/** The largest component of the nodes that have places. Those go to the drivers in a file of their own. */
async function loadPlaced({ files, nodes, args = [] }) {
  const { readNetwork } = await import('../../dist/io.js');
  const read = (options) =>
    readNetwork(files, {
      nodes,
      unweighted: true,
      duplicates: args.includes('--duplicates') ? 'max' : undefined,
      ...options,
    });
  const { names, places: all } = await read();
  const remove = [...all.x.keys()].filter((v) => Number.isNaN(all.x[v])).map(names.get);
  const { network, places } = await read({ remove, largestComponent: true });
  const file = scratchPath('.json');
  writeFileSync(file, JSON.stringify({ ...places, x: [...places.x], y: [...places.y] }));
  const { order, sources, targets, weights } = network;
  return { ...saved([{ order, sources, targets, weights }]), args: [file] };
}

/** The workbook is the German grid again. */
const placedNetworks = () =>
  infrastructure()
    .filter(({ files }) => !files?.[0].endsWith('.xlsx'))
    .map((entry) => ({ name: entry.name, load: () => (entry.skipped ? entry : loadPlaced(entry)) }));

const overOptimum = (name) => (row) => exactly(detail(row, 'core', name) / detail(row, 'highs', 'cost'));

export const shortestLinks = {
  name: 'shortest-links',
  about: '`reinforce` by distance at k = 2, against the optimum that HiGHS finds over all pairs of nodes.',
  limit: 600,
  instances: () =>
    placedNetworks().map((instance) => ({
      ...instance,
      group: 'real',
      solvers: [ours('core', 'resilience/shortest'), yardstick(ours('highs', 'resilience/optimum', { warmup: 0 }))],
    })),
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      Length: (row) => rounded(detail(row, 'core', 'cost')),
      'Over the optimum': (row) => show(overOptimum('cost')(row), times),
      'Lower bound over it': (row) => show(overOptimum('lowerBound')(row), times),
      ...timeColumns(rows, { core: '`reinforce`', highs: 'HiGHS' }),
    }),
  summary: (rows) => summary(cost('Shortest links: length over the optimum', rows, overOptimum('cost'), times)),
};
