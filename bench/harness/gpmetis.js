// METIS divides a graph into even parts. Each part is a cut, and the best of many runs is the yardstick for weak points.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { readGraphs } from '../graph-file.js';
import { scratchPath } from './folders.js';
import { Measurement } from './measure.js';
import { peers } from './peers.js';

const PARTS = [2, 3, 4, 8, 16, 32];
/** How much larger than the mean a part may be, in thousandths. */
const IMBALANCES = [30, 200, 500];

function writeMetis({ order, sources, targets }) {
  const rows = Array.from({ length: order }, () => []);
  for (let e = 0; e < sources.length; e++) {
    rows[sources[e]].push(targets[e] + 1);
    rows[targets[e]].push(sources[e] + 1);
  }
  const file = scratchPath('.metis');
  writeFileSync(file, `${order} ${sources.length}\n${rows.map((row) => row.join(' ')).join('\n')}\n`);
  return file;
}

/** For each part: the nodes on the smaller side of its cut, and the edges of that. */
function cutsOf({ order, sources, targets }, partOf, count) {
  const cuts = Array.from({ length: count }, () => ({ size: 0, value: 0 }));
  for (let v = 0; v < order; v++) cuts[partOf[v]].size++;
  for (let e = 0; e < sources.length; e++) {
    const ends = [partOf[sources[e]], partOf[targets[e]]];
    if (ends[0] !== ends[1]) for (const part of ends) cuts[part].value++;
  }
  return cuts
    .filter(({ value }) => value > 0)
    .map(({ size, value }) => ({ cutOff: Math.min(size, order - size), value }));
}

/** For a connected, simple graph without weights. Its time is that of all runs, and its `details` the best cut. */
export const gpmetis = {
  name: 'gpmetis',
  library: 'METIS',
  yardstick: true,
  start(input) {
    const { command, install } = peers.METIS();
    if (!command) return new Measurement({ status: 'missing', reason: `METIS is not installed: ${install}` });
    const [graph] = readGraphs(input.file);
    const file = writeMetis(graph);
    const run = { status: 'ok', samples: 1, seconds: 0, details: { cutOff: 0, value: 1 } };
    for (const count of PARTS) {
      for (const imbalance of IMBALANCES) {
        const start = performance.now();
        execFileSync(command[0], [`-ufactor=${imbalance}`, file, String(count)], { stdio: 'ignore' });
        run.seconds += (performance.now() - start) / 1000;
        for (const cut of cutsOf(graph, readFileSync(`${file}.part.${count}`, 'utf8').split('\n'), count)) {
          if (cut.cutOff / cut.value > run.details.cutOff / run.details.value) run.details = cut;
        }
      }
    }
    return new Measurement(run);
  },
};
