// Reading is measured once, in a fresh process, as a user meets it.
import { rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { benchPath } from '../harness/folders.js';
import { Measurement } from '../harness/measure.js';
import { peers } from '../harness/peers.js';
import { measureProgram } from '../harness/program.js';

const NODE = [process.execPath, '--import', pathToFileURL(benchPath('reading/peak.js')).href];

/** The files are large, so each is deleted by the last solver that needs it, and not when the whole run ends. */
export const thenDelete = (solver) => ({
  ...solver,
  start(input, settings) {
    try {
      return solver.start(input, settings);
    } finally {
      rmSync(input.file);
    }
  },
});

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

/** The whole command, from the start of Node to its exit, always by the wall clock. */
export const command = {
  name: 'mincut',
  start: ({ file, nodes }, { limit }) =>
    measureProgram([...NODE, benchPath('../dist/cli.js'), file], limit, ({ stdout, peak, wall }) => {
      if (!stdout.replaceAll(',', '').includes(`${nodes} nodes`)) throw new Error(`did not print ${nodes} nodes`);
      return { seconds: wall, memory: peak };
    }),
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
