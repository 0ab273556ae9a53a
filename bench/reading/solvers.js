// Reading is measured in a fresh process, as a user meets it.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { benchPath } from '../harness/folders.js';
import { Measurement } from '../harness/measure.js';
import { peers } from '../harness/peers.js';
import { measureProgram } from '../harness/program.js';

const NODE = [process.execPath, '--import', pathToFileURL(benchPath('reading/peak.js')).href];

/** A run of up to so many seconds is repeated, since a slow spell of the machine could last for all of it. */
const SHORT_SECONDS = 5;

/** The files are large, so each is deleted with the last solver that needs it, and not when the whole run ends. */
export const thenDelete = (solver) => ({
  ...solver,
  start(input, settings) {
    return Object.assign(solver.start(input, settings), { stop: () => rmSync(input.file, { force: true }) });
  },
});

/** A program that is run again in each turn of sampling, if it is short. `run` is the run of median time. */
class Repeated extends Measurement {
  #measure;
  #runs;

  constructor(measure) {
    super(measure().run);
    this.#measure = measure;
    this.#runs = [this.run];
  }

  sample() {
    if (this.run.status !== 'ok' || this.#runs[0].seconds > SHORT_SECONDS) return;
    const { run } = this.#measure();
    const runs = [...this.#runs, run].sort((a, b) => a.seconds - b.seconds);
    this.#runs = runs;
    this.run = run.status === 'ok' ? { ...runs[runs.length >> 1], samples: runs.length } : run;
  }
}

function checkCounts(found, { nodes, edges }) {
  if (found.nodes !== nodes || found.edges !== edges)
    throw new Error(`read ${found.nodes} nodes, ${found.edges} edges`);
}

export const readNetwork = {
  name: 'readNetwork',
  start: (input, { limit, clock }) =>
    measureProgram([...NODE, benchPath('reading/read.js'), input.file], limit, ({ stdout, peak }) => {
      const found = JSON.parse(stdout);
      checkCounts(found, input);
      return { seconds: found[clock], memory: peak - found.before, details: { bytes: input.bytes } };
    }),
};

/** The whole command of a built checkout, from the start of Node to its exit, always by the wall clock. */
function timeCommand(checkout, { file, nodes }, { limit }) {
  const describe = ({ stdout, peak, wall }) => {
    const text = stdout.replaceAll(',', '');
    if (!text.includes(`${nodes} nodes`)) throw new Error(`did not print ${nodes} nodes`);
    return { seconds: wall, memory: peak, answer: [Number(/^Minimum cut +(\S+)/m.exec(text)[1])] };
  };
  return new Repeated(() => measureProgram([...NODE, join(checkout, 'dist/cli.js'), file], limit, describe));
}

export const command = { name: 'mincut', start: (input, settings) => timeCommand(benchPath('..'), input, settings) };

/** The command of another checkout, such as the last release. */
export const before = {
  name: 'before',
  start(input, settings) {
    const checkout = process.env.MINCUT_BEFORE;
    if (checkout && existsSync(join(checkout, 'dist/cli.js'))) return timeCommand(checkout, input, settings);
    return new Measurement({ status: 'missing', reason: 'set MINCUT_BEFORE to the folder of another built checkout' });
  },
};

export const readNcol = {
  name: 'igraph',
  library: 'igraph',
  start(input, { limit }) {
    const { command: [python] = [], install } = peers.igraph();
    if (!python) return new Measurement({ status: 'missing', reason: `igraph is not installed: ${install}` });
    return measureProgram([python, '-B', benchPath('reading/read_ncol.py'), input.file], limit, ({ stdout }) => {
      const found = JSON.parse(stdout);
      checkCounts(found, input);
      return { seconds: found.wall };
    });
  },
};
