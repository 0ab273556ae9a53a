// Reading is measured once, in a fresh process, as a user meets it.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { benchPath } from '../harness/folders.js';
import { Measurement } from '../harness/measure.js';
import { peers } from '../harness/peers.js';

const NODE = [process.execPath, '--import', pathToFileURL(benchPath('reading/peak.js')).href];

/** Runs a program to its end. `describe({ stdout, peak, wall })` gives the fields of a run that went well. */
function measure([program, ...args], limit, describe) {
  const start = performance.now();
  const { status, signal, error, output } = spawnSync(program, args, {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    timeout: Math.ceil(1000 * limit),
    killSignal: 'SIGKILL',
    // Options such as a raised heap limit would spoil the result.
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  const wall = (performance.now() - start) / 1000;
  if (error?.code === 'ETIMEDOUT') return new Measurement({ status: 'stopped', seconds: limit });
  if (status === 0) {
    return new Measurement({
      status: 'ok',
      samples: 1,
      ...describe({ stdout: output[1], peak: Number(output[3]), wall }),
    });
  }
  const reason = error?.message ?? `ended with ${signal ?? status}: ${output[2].trim().split('\n').at(-1)}`;
  return new Measurement({ status: 'failed', reason });
}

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
    measure([...NODE, benchPath('reading/read.js'), input.file], limit, ({ stdout, peak }) => {
      const found = JSON.parse(stdout);
      checkCounts(found, input);
      return { seconds: found[clock], memory: peak - found.before, details: { bytes: input.bytes } };
    }),
};

/** The whole command, from the start of Node to its exit, always by the wall clock. */
export const command = {
  name: 'mincut',
  start: ({ file, nodes }, { limit }) =>
    measure([...NODE, benchPath('../dist/cli.js'), file], limit, ({ stdout, peak, wall }) => {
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
    return measure([python, '-B', benchPath('reading/read_ncol.py'), input.file], limit, ({ stdout }) => {
      const found = JSON.parse(stdout);
      checkCounts(found, input);
      return { seconds: found.wall };
    });
  },
};
