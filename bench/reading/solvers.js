// Reading is measured in a fresh process, as a user meets it.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { benchPath, otherCheckout } from '../harness/folders.js';
import { Measurement } from '../harness/measure.js';
import { peers } from '../harness/peers.js';
import { measureProgram } from '../harness/program.js';
import { Repeated } from '../harness/repeated.js';

const NODE = [process.execPath, '--import', pathToFileURL(benchPath('reading/peak.js')).href];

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
  return Repeated.start(() => measureProgram([...NODE, join(checkout, 'dist/cli.js'), file], limit, describe));
}

export const command = { name: 'mincut', start: (input, settings) => timeCommand(benchPath('..'), input, settings) };

/** A list with the command of the checkout that `MINCUT_BEFORE` names, or an empty one. */
export const commandBefore = otherCheckout
  ? [{ name: 'before', start: (input, settings) => timeCommand(otherCheckout, input, settings) }]
  : [];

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
