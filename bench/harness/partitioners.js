// METIS and KaHIP, which divide a graph into even parts.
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

/** A partitioner as a solver, for a connected, simple graph without weights. `measure` gives the fields of its run. */
const partitioner = (name, library, measure) => ({
  name,
  library,
  yardstick: true,
  start(input) {
    const { command, install } = peers[library]();
    if (!command) return new Measurement({ status: 'missing', reason: `${library} is not installed: ${install}` });
    const [graph] = readGraphs(input.file);
    const file = writeMetis(graph);
    /** One whole process, which is to write the parts to `FILE.part.COUNT`. */
    const divide = (count, args) => {
      const start = performance.now();
      execFileSync(command[0], args, { stdio: 'ignore' });
      const seconds = (performance.now() - start) / 1000;
      return { seconds, cuts: cutsOf(graph, readFileSync(`${file}.part.${count}`, 'utf8').split('\n'), count) };
    };
    return new Measurement({ status: 'ok', samples: 1, ...measure(divide, file, input.args?.[0]) });
  },
});

/** Each part is a cut, and the best of many runs is the yardstick for weak points. Its time is that of all runs. */
export const gpmetis = partitioner('gpmetis', 'METIS', (divide, file) => {
  const runs = PARTS.flatMap((count) => IMBALANCES.map((room) => divide(count, [`-ufactor=${room}`, file, count])));
  const [best] = runs.flatMap(({ cuts }) => cuts).sort((a, b) => b.cutOff / b.value - a.cutOff / a.value);
  return { seconds: runs.reduce((sum, { seconds }) => sum + seconds, 0), details: best };
});

const whole = ({ seconds, cuts }) => ({
  seconds,
  details: { value: cuts.reduce((sum, { value }) => sum + value, 0) / 2 },
});

/** These make as many parts as the instance's argument says, with an imbalance of 3%. */
export const metisParts = partitioner('gpmetis', 'METIS', (divide, file, count) =>
  whole(divide(count, ['-ufactor=30', file, count])),
);
export const kahipParts = partitioner('kaffpa', 'KaHIP', (divide, file, count) =>
  whole(
    divide(count, [
      file,
      `--k=${count}`,
      '--imbalance=3',
      '--preconfiguration=eco',
      `--output_filename=${file}.part.${count}`,
    ]),
  ),
);
