import { spawnSync } from 'node:child_process';
import { Measurement } from './measure.js';

/**
 * Times a whole program once, in place of a driver. `describe({ stdout, peak, wall })` gives the fields of a run
 * that went well; `peak` is the number that the program wrote to descriptor 3.
 */
export function measureProgram([program, ...args], limit, describe) {
  const start = performance.now();
  const { status, signal, error, output } = spawnSync(program, args, {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: Math.ceil(1000 * limit),
    killSignal: 'SIGKILL',
    // A raised heap limit would spoil the result, and so would a file of certificates that Node reads at every start.
    env: { ...process.env, NODE_OPTIONS: '', NODE_EXTRA_CA_CERTS: undefined },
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
