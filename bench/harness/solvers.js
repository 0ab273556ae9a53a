// A solver is `{ name, start(input, settings) }`, which gives a Measurement of what the instance's `load()` gave.
import { benchPath } from './folders.js';
import { Measurement } from './measure.js';
import { peers } from './peers.js';

/** V8 compiles hot code in the background, so the first calls are not the ones to sample. */
const WARMUP_SECONDS = 0.3;

const argumentsOf = (job, { file, args = [] }) => [job, file, ...args.map(String)];

const NODE_DRIVER = [process.execPath, '--expose-gc', benchPath('drivers/node.js')];

/** A job of `drivers/node.js`, on the built package. */
export const ours = (name, job = `core/${name}`, warmup = WARMUP_SECONDS) => ({
  name,
  start: (input, settings) => Measurement.start([...NODE_DRIVER, ...argumentsOf(job, input)], { ...settings, warmup }),
});

/** A solver that is timed as a unit of cost. It answers another question, so its answer is compared with none. */
export const yardstick = (solver) => ({ ...solver, yardstick: true });

/** One small loop is compiled sooner than a whole solver. */
export const pass = yardstick(ours('pass', 'core/pass', WARMUP_SECONDS / 3));

/**
 * When to stop a peer whose target is met once it has run for `needed` seconds: at ten times that, though not
 * before a second has passed. Past five seconds, a margin of one half is enough.
 */
const patience = (needed) => Math.max(1, Math.min(10 * needed, 5), 1.5 * needed);

/** A job of a peer's driver. We mean to be `target` times as fast; with `Infinity`, the peer is left to finish. */
export const peer = (name, library, job, { target = 1, find = peers[library] } = {}) => ({
  name,
  library,
  limit: (ourSeconds) => patience(target * ourSeconds),
  start(input, settings) {
    const { command, install } = find();
    if (command) return Measurement.start([...command, ...argumentsOf(job, input)], settings);
    return new Measurement({ status: 'missing', reason: `${library} is not installed: ${install}` });
  },
});

/** LEMON has two algorithms for the minimum cut; the faster one counts. */
export const lemon = (options, suffix = '') => [
  peer('lemon-ni', 'LEMON', `nagamochi-ibaraki${suffix}`, options),
  peer('lemon-ho', 'LEMON', `hao-orlin${suffix}`, options),
];
