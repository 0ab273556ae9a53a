import { rmSync, statSync, writeFileSync } from 'node:fs';
import { scratchPath } from '../harness/folders.js';
import { yardstick } from '../harness/solvers.js';
import { cachedInput } from '../instances.js';
import { exactly, ratio, seconds, speedup } from '../report/figures.js';
import {
  beforeColumns,
  count,
  duration,
  hasRun,
  instanceColumns,
  megabytes,
  paragraphs,
  rounded,
  show,
  table,
  timeColumns,
  timeOf,
  times,
} from '../report/format.js';
import { cost, summary } from '../report/summary.js';
import { FORMATS, writeFormat, writeHubs, writeRandom } from './files.js';
import { commands, cutCommands, printedCut, readNcol, readNetwork, timeNode } from './solvers.js';

const EXTENSIONS = { csv: '.csv', metis: '.graph' };
const SIZES = { '10MB': 10e6, '100MB': 100e6 };

function formatInstance(format, size) {
  function load() {
    // Rows of equal length are an edge list, unless the extension says otherwise.
    const file = scratchPath(format === 'adjlist' ? '.adjlist' : '');
    return { ...writeFormat(file, format, SIZES[size]), file, bytes: statSync(file).size, discard: () => rmSync(file) };
  }
  return { name: `${format}/${size}`, group: 'synthetic', solvers: [readNetwork], load };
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
  about:
    '`readNetwork` in a fresh process, on files of about 10 MB and 100 MB. Memory is the peak resident size beyond that ' +
    'of the loaded package.',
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
  summary(rows) {
    const pairs = byFormat(rows);
    return summary(
      cost('Time to read 100 MB', pairs, ({ large }) => timeOfRead(large), duration),
      cost('Memory to read 100 MB', pairs, ({ large }) => memoryOf(large), megabytes),
    );
  },
};

function fileInstance(name, shape, solvers, writeShape = writeHubs) {
  const sources = ['families.js', 'reading/files.js'];
  const write = (file) => {
    writeShape(file, shape);
    return shape;
  };
  const load = () => cachedInput({ sources, recipe: shape, extension: EXTENSIONS[shape.format] ?? '.txt' }, write);
  return { name, group: 'synthetic', solvers, isCached: true, load };
}

/** Each format of numbered nodes, without weights and with the kind that its writers use most. */
const numberedInstances = () =>
  Object.entries({ edgelist: 'whole', csv: 'decimal', metis: 'whole' }).flatMap(([format, weights]) => {
    const shape = { nodes: 6e5, edges: 3e6, naming: 'numbers', format };
    return [
      fileInstance(`3M/${format}`, shape, cutCommands),
      fileInstance(`3M/${format}-${weights}`, { ...shape, weights }, cutCommands),
    ];
  });

const bytesAnEdge = (row) => exactly(row.runs.mincut?.memory / row.edges);

const commandColumns = (rows) => ({
  ...timeColumns(rows, { mincut: '`mincut FILE`' }),
  'Peak memory': ({ runs }) => megabytes(runs.mincut?.memory),
  'Bytes an edge': (row) => show(bytesAnEdge(row), rounded),
  ...timeColumns(rows, { igraph: 'igraph `Read_Ncol`' }),
  ...(hasRun(rows, 'igraph') && { 'Share of igraph’s time': (row) => show(speedup(row, 'igraph', 'mincut')) }),
});

const commandTable = (rows) =>
  table(rows, { ...instanceColumns, ...commandColumns(rows), ...beforeColumns(rows, 'mincut') });

export const command = {
  name: 'command',
  about:
    '`mincut FILE` from the start of Node to its exit, on a connected network with hubs. Its nodes are scattered ' +
    'numbers or, in `text`, names such as `user_1k3f9`. igraph only reads the file, and its start is not counted.',
  limit: 600,
  instances: () => [
    ...numberedInstances(),
    ...['numbers', 'text'].map((naming) =>
      fileInstance(`10M/${naming}`, { nodes: 2e6, edges: 10e6, naming }, [...cutCommands, readNcol]),
    ),
  ],
  report: commandTable,
  summary: (rows) => table(rows, { 'Edges/file': instanceColumns.Instance, ...commandColumns(rows) }),
};

export const huge = {
  name: 'huge',
  about: 'The same command on more names than a `Map` can hold, under the default heap limit.',
  limit: 600,
  instances: () => [fileInstance('50M/text', { nodes: 20e6, edges: 50e6, naming: 'text' }, cutCommands.slice(0, 1))],
  report: commandTable,
};

function randomTable(rows) {
  const growthOf = (solver) => show(ratio(seconds(rows[1], solver), seconds(rows[0], solver)), times);
  const isBeside = hasRun(rows, 'before');
  return paragraphs(
    table(rows, {
      ...instanceColumns,
      ...commandColumns(rows),
      ...beforeColumns(rows, 'mincut'),
      ...(isBeside && { 'Memory before': ({ runs }) => megabytes(runs.before?.memory) }),
    }),
    rows.length === 2 &&
      `Growth in time, for ten times the edges: ${growthOf('mincut')}${isBeside ? `; before, ${growthOf('before')}` : ''}.`,
  );
}

export const randomEdges = {
  name: 'random-edges',
  about: 'The same command on random pairs of numbers, where nearly every step misses the cache.',
  limit: 600,
  instances: () =>
    [10, 100].map((millions) =>
      fileInstance(`${millions}M`, { nodes: millions * 1e5, edges: millions * 1e6 }, cutCommands, writeRandom),
    ),
  report: randomTable,
};

function smallRing() {
  const file = scratchPath('.csv');
  const lines = Array.from({ length: 12 }, (_, v) => `n${v},n${(v + 1) % 12},${1 + v}\n`);
  writeFileSync(file, `source,target,weight\n${lines.join('')}`);
  return { file, nodes: 12, edges: 12 };
}

const emptyNode = yardstick({ name: 'node', start: (_, settings) => timeNode(['-e', ''], settings) });

export const startUp = {
  name: 'start-up',
  about: '`mincut FILE` on a table of 12 nodes, beside a Node that runs nothing.',
  limit: 10,
  instances: () => [
    {
      name: 'ring',
      group: 'synthetic',
      value: 3,
      solvers: [emptyNode, ...commands((cli, { file }, settings) => timeNode([cli, file], settings, printedCut))],
      load: smallRing,
    },
  ],
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...timeColumns(rows, { mincut: '`mincut FILE`', node: 'Empty Node' }),
      'Times that': (row) => show(speedup(row, 'node', 'mincut')),
      ...beforeColumns(rows, 'mincut'),
    }),
};
