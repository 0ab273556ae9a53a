import { statSync } from 'node:fs';
import { scratchPath } from '../harness/folders.js';
import { exactly, ratio, seconds, speedup } from '../report/figures.js';
import {
  count,
  instanceColumns,
  megabytes,
  rounded,
  show,
  speedupColumn,
  table,
  timeColumns,
  timeOf,
  times,
} from '../report/format.js';
import { atMost, moreThan, targetForEach } from '../report/targets.js';
import { FORMATS, writeFormat, writeHubs } from './files.js';
import { before, command as mincut, readNcol, readNetwork, thenDelete } from './solvers.js';

const EXTENSIONS = { csv: '.csv', metis: '.graph' };
const SIZES = { '10MB': 10e6, '100MB': 100e6 };

function formatInstance(format, size) {
  function load() {
    // Rows of equal length are an edge list, unless the extension says otherwise.
    const file = scratchPath(format === 'adjlist' ? '.adjlist' : '');
    return { ...writeFormat(file, format, SIZES[size]), file, bytes: statSync(file).size };
  }
  return { name: `${format}/${size}`, group: 'synthetic', solvers: [thenDelete(readNetwork)], load };
}

const runOf = (row) => row?.runs.readNetwork;
const bytesOf = (row) => exactly(runOf(row)?.details?.bytes);
const memoryOf = (row) => exactly(runOf(row)?.memory);
const timeOfRead = (row) => seconds(row, 'readNetwork');

/** One row for each format that was run, with its `small` and `large` files. */
function byFormat(rows) {
  const find = (format, size) => rows.find(({ name }) => name === `${format}/${size}`);
  const pairs = FORMATS.map((name) => ({ name, small: find(name, '10MB'), large: find(name, '100MB') }));
  return pairs.filter(({ small, large }) => small || large);
}

/** How the cost of a byte changes from the small file to the large one: 1 is proportion. */
const growth = (costOf) => (pair) => {
  const [small, large] = [pair.small, pair.large].map((row) => ratio(costOf(row), bytesOf(row)));
  return ratio(large, small);
};

const sizeColumns = (heading, key) => ({
  [`Time, ${heading}`]: (pair) => (pair[key] ? timeOf(pair[key], 'readNetwork') : count()),
  [`Memory, ${heading}`]: (pair) => megabytes(runOf(pair[key])?.memory),
});

export const formats = {
  name: 'formats',
  limit: 300,
  instances: () => FORMATS.flatMap((format) => Object.keys(SIZES).map((size) => formatInstance(format, size))),
  report: (rows) =>
    table(byFormat(rows), {
      Format: ({ name }) => name,
      ...sizeColumns('10 MB', 'small'),
      ...sizeColumns('100 MB', 'large'),
      'Edges, 100 MB': ({ large }) => count(large?.edges),
      'Growth in time a byte': (pair) => show(growth(timeOfRead)(pair), times),
    }),
  targets: (rows) => [
    targetForEach('Time to read a byte, 100 MB against 10 MB', atMost(1.5, '×'), byFormat(rows), growth(timeOfRead)),
    targetForEach('Memory to read a byte, 100 MB against 10 MB', atMost(1.5, '×'), byFormat(rows), growth(memoryOf)),
  ],
};

function hubInstance(name, shape, solvers) {
  function load() {
    const file = scratchPath(EXTENSIONS[shape.format] ?? '.txt');
    writeHubs(file, shape);
    return { ...shape, file };
  }
  return { name, group: 'synthetic', solvers: [...solvers.slice(0, -1), thenDelete(solvers.at(-1))], load };
}

/** Each format of numbered nodes, without weights and with the kind that its writers use most. */
const numberedInstances = () =>
  Object.entries({ edgelist: 'whole', csv: 'decimal', metis: 'whole' }).flatMap(([format, weights]) => {
    const shape = { nodes: 6e5, edges: 3e6, naming: 'numbers', format };
    return [
      hubInstance(`3M/${format}`, shape, [mincut, before]),
      hubInstance(`3M/${format}-${weights}`, { ...shape, weights }, [mincut, before]),
    ];
  });

const bytesAnEdge = (row) => exactly(row.runs.mincut?.memory / row.edges);
const finished = ({ runs }) => exactly({ ok: 1, failed: 0 }[runs.mincut?.status]);

export const command = {
  name: 'command',
  limit: 600,
  instances: () => [
    ...numberedInstances(),
    hubInstance('10M/numbers', { nodes: 2e6, edges: 10e6, naming: 'numbers' }, [mincut, before, readNcol]),
    hubInstance('10M/text', { nodes: 2e6, edges: 10e6, naming: 'text' }, [mincut, before, readNcol]),
    hubInstance('50M/text', { nodes: 20e6, edges: 50e6, naming: 'text' }, [mincut]),
  ],
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...timeColumns(rows, { mincut: '`mincut FILE`', before: 'Before', igraph: 'igraph `Read_Ncol`' }),
      ...speedupColumn(rows, 'mincut', 'before'),
      "Share of igraph's time": (row) => show(speedup(row, 'igraph', 'mincut')),
      'Peak memory': ({ runs }) => megabytes(runs.mincut?.memory),
      'Bytes an edge': (row) => show(bytesAnEdge(row), rounded),
    }),
  targets(rows) {
    const [ten, fifty] = ['10M/', '50M/'].map((start) => rows.filter(({ name }) => name.startsWith(start)));
    const lead = (row) => speedup(row, 'mincut', 'igraph');
    return [
      targetForEach('The whole command on 10 million edges against igraph reading them', moreThan(2, '×'), ten, lead),
      targetForEach('Peak memory of that command', atMost(100, ' bytes an edge'), ten, bytesAnEdge),
      targetForEach(
        '50 million edges and 20 million names under the default heap',
        moreThan(0, ' finished'),
        fifty,
        finished,
      ),
    ];
  },
};
