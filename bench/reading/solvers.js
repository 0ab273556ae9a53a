// Reading is measured in a fresh process, as a user meets it.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { benchPath, otherCheckout } from '../harness/folders.js';
import { Measurement } from '../harness/measure.js';
import { peers } from '../harness/peers.js';
import { measureProgram } from '../harness/program.js';
import { Repeated } from '../harness/repeated.js';
import { yardstick } from '../harness/solvers.js';

const PEAK = ['--import', pathToFileURL(benchPath('reading/peak.js')).href];

function checkCounts(found, { nodes, edges }) {
  if (found.nodes !== nodes || found.edges !== edges)
    throw new Error(`read ${found.nodes} nodes, ${found.edges} edges`);
}

export const readNetwork = {
  name: 'readNetwork',
  start: (input, { limit, clock }) =>
    measureProgram([process.execPath, ...PEAK, benchPath('reading/read.js'), input.file], limit, ({ stdout, peak }) => {
      const found = JSON.parse(stdout);
      checkCounts(found, input);
      return { seconds: found[clock], memory: peak - found.before, details: { bytes: input.bytes } };
    }),
};

/** A Node program from its start to its exit, always by the wall clock. `describe` may add to the run. */
export const timeNode = (args, { limit }, describe) =>
  Repeated.start(() =>
    measureProgram([process.execPath, ...args], limit, (end) => ({ seconds: end.wall, ...describe?.(end) })),
  );

/** The solvers `mincut` and, if `MINCUT_BEFORE` names a checkout, `before`. `start` gets the path of a built command. */
export const commands = (start) =>
  Object.entries({ mincut: benchPath('..'), ...(otherCheckout && { before: otherCheckout }) }).map(
    ([name, checkout]) => ({ name, start: (input, settings) => start(join(checkout, 'dist/cli.js'), input, settings) }),
  );

export const printedCut = ({ stdout }) => ({
  answer: [Number(/^Minimum cut +(\S+)/m.exec(stdout.replaceAll(',', ''))[1])],
});

/** `mincut FILE`, with its peak memory. */
export const cutCommands = commands((cli, { file, nodes }, settings) =>
  timeNode([...PEAK, cli, file], settings, ({ stdout, peak }) => {
    if (!stdout.replaceAll(',', '').includes(`${nodes} nodes`)) throw new Error(`did not print ${nodes} nodes`);
    return { memory: peak, ...printedCut({ stdout }) };
  }),
);

/** The least that reading a weighted METIS file costs in JavaScript, from the start of Node to its exit. */
export const metisLimit = yardstick({
  name: 'only-read',
  start: ({ file }, settings) => timeNode([benchPath('reading/metis-limit.js'), file], settings),
});

/** VieCut's exact algorithm on a METIS file. `timeOf({ wall, solve })` chooses between the whole process and its own clock. */
export const vieCut = (name, timeOf) => ({
  name,
  library: 'VieCut',
  start({ file }, { limit }) {
    const { command, install } = peers.VieCut();
    if (!command) return new Measurement({ status: 'missing', reason: `VieCut is not installed: ${install}` });
    const describe = ({ stdout, wall }) => {
      const [solve, value] = / time=(\S+) cut=(\d+)/.exec(stdout).slice(1).map(Number);
      return { seconds: timeOf({ wall, solve }), answer: [value] };
    };
    return Repeated.start(() => measureProgram([...command, file, 'noi'], limit, describe));
  },
});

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
