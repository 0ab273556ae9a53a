import { createHash } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { nearestNeighbours } from '../families.js';
import { benchPath, scratchPath } from '../harness/folders.js';
import { measureProgram } from '../harness/program.js';
import { instanceColumns, speedupColumn, table, timeColumns } from '../report/format.js';

const [CLUSTERS, ORDER] = [12, 60_000];

/** Each cluster is a loose mesh from which small parts have to be cut again and again, for about a second. */
function load() {
  const [file, clusters] = [scratchPath('.txt'), scratchPath('.tsv')];
  let edges = 0;
  for (let c = 0; c < CLUSTERS; c++) {
    const { sources, targets, weights } = nearestNeighbours(ORDER, 6, c);
    const name = (v) => c * ORDER + v;
    appendFileSync(file, Array.from(weights, (w, e) => `${name(sources[e])} ${name(targets[e])} ${w}\n`).join(''));
    appendFileSync(clusters, Array.from({ length: ORDER }, (_, v) => `${name(v)}\t${c}\n`).join(''));
    edges += weights.length;
  }
  return { file, clusters, nodes: CLUSTERS * ORDER, edges };
}

const digest = (text) => createHash('sha1').update(text).digest().readUInt32BE();

const splitWith = (jobs) => ({
  name: `jobs-${jobs}`,
  start({ file, clusters }, { limit }) {
    const args = ['split', file, '--clusters', clusters, '--jobs', String(jobs), '--json'];
    return measureProgram([process.execPath, benchPath('../dist/cli.js'), ...args], limit, ({ stdout, wall }) => ({
      seconds: wall,
      answer: [digest(stdout)],
    }));
  },
});

export const threads = {
  name: 'threads',
  about:
    'The whole command `mincut split FILE --clusters FILE`, reading and starting the threads included. Both runs must ' +
    'print the same text.',
  limit: 60,
  instances: () => [{ name: 'neighbour-clusters', group: 'synthetic', solvers: [splitWith(1), splitWith(2)], load }],
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...timeColumns(rows, { 'jobs-1': '`--jobs 1`', 'jobs-2': '`--jobs 2`' }),
      ...speedupColumn(rows, 'jobs-2', ['jobs-1']),
    }),
};
