// A solver is `{ name, start(input, settings) }`, which gives a Measurement of what the instance's `load()` gave.
import { benchPath, otherCheckout } from './folders.js';
import { Measurement } from './measure.js';
import { peers } from './peers.js';
import { Repeated } from './repeated.js';

/** V8 compiles hot code in the background, so the first calls are not the ones to sample. */
const WARMUP_SECONDS = 0.2;
/** A peer that has taken this many times as long as this package has lost, and may be stopped. */
const LOST = 4;

const argumentsOf = (job, { file, args = [] }) => [job, file, ...args.map(String)];

const NODE_DRIVER = [process.execPath, '--expose-gc', benchPath('drivers/node.js')];

/** A job of `drivers/node.js`, on the built package. `heap` is in megabytes; `drivers/setup.js` describes `setup`. */
export const ours = (name, job = `core/${name}`, { warmup = WARMUP_SECONDS, heap, ...setup } = {}) => ({
  name,
  start: (input, settings) =>
    Measurement.start([...NODE_DRIVER, ...argumentsOf(job, input)], {
      ...settings,
      warmup,
      env: { MINCUT_SETUP: JSON.stringify(setup), ...(heap && { NODE_OPTIONS: `--max-old-space-size=${heap}` }) },
    }),
});

/** The first call of a job in a process, as the median of several processes. */
export const firstCall = (name, job) => ({
  name,
  start: (input, settings) => Repeated.start(() => ours(name, job, { warmup: 0 }).start(input, settings)),
});

/** A list with the job on the checkout that `MINCUT_BEFORE` names, or an empty one. */
export const before = (job, options) =>
  otherCheckout ? [ours('before', job, { ...options, checkout: otherCheckout })] : [];

/** A solver that is timed as a unit of cost. It answers another question, so its answer is compared with none. */
export const yardstick = (solver) => ({ ...solver, yardstick: true });

/** One small loop is compiled sooner than a whole solver. */
export const pass = yardstick(ours('pass', 'core/pass', { warmup: WARMUP_SECONDS / 3 }));

/** A job of a peer's driver, which has at least `patience` seconds for a call; with `Infinity`, it is left to finish. */
export const peer = (name, library, job, { patience = 1, find = peers[library] } = {}) => ({
  name,
  library,
  limit: (ourSeconds) => Math.max(patience, LOST * ourSeconds),
  start(input, settings) {
    const { command, install } = find();
    if (command) return Measurement.start([...command, ...argumentsOf(job, input)], settings);
    return new Measurement({ status: 'missing', reason: `${library} is not installed: ${install}` });
  },
});

/** LEMON has two algorithms for the minimum cut. The faster one counts, so the second may stop once it is beaten. */
export function lemon(suffix = '') {
  const second = peer('lemon-ho', 'LEMON', `hao-orlin${suffix}`);
  const limit = (ourSeconds, runs) =>
    Math.min(second.limit(ourSeconds), 0.05 + 2 * (runs['lemon-ni']?.seconds ?? Infinity));
  return [peer('lemon-ni', 'LEMON', `nagamochi-ibaraki${suffix}`), { ...second, limit }];
}
