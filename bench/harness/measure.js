import { Bench } from 'tinybench';
import { sameAnswer } from './agreement.js';
import { Driver, TimeLimit } from './driver.js';

/** Calls are timed in batches this long, so that a short call is not timed on caches that cooled between replies. */
const BATCH_SECONDS = 0.02;
/** The solvers take turns, so that a slow spell of the machine falls on all of them. */
const ROUNDS = 5;
/** Building a graph, or repeating a call that kept its limit, has hung if it takes this long. */
const HANG_SECONDS = 120;
/** A call this long has given V8 the time to compile its loops. */
const WARM_SECONDS = 0.6;
/** V8 has settled when a batch takes at least this share of the time of the one before. */
const SETTLED = 0.95;

/** The median of some times as `seconds`, with their number and, of several, their spread. */
export function statisticsOf(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const samples = sorted.length;
  if (samples === 1) return { seconds: sorted[0], samples };
  const quantile = (share) => sorted[Math.floor(share * samples)];
  const mean = sorted.reduce((sum, time) => sum + time) / samples;
  const spread = { quartiles: [quantile(0.25), quantile(0.75)], range: [sorted[0], sorted.at(-1)] };
  return { seconds: quantile(0.5), mean, ...spread, samples };
}

/** The timing of one solver on one instance. `run` holds what is known so far; `seconds` is the median. */
export class Measurement {
  #driver;
  #clock;
  /** A call this long is its own warm-up, and is not repeated. */
  #longSeconds;
  #samples = [];

  constructor(run) {
    this.run = run;
  }

  /** Starts a driver and times its first call, which is stopped after `limit` seconds. */
  static async start(command, { limit, time, clock, warmup = 0, env }) {
    const measurement = new Measurement();
    measurement.#driver = new Driver(command, env);
    measurement.#clock = clock;
    measurement.#longSeconds = Math.max(1, 4 * time);
    await measurement.#guarded(() => measurement.#begin(limit, warmup));
    return measurement;
  }

  async #begin(limit, warmup) {
    await this.#driver.reply(HANG_SECONDS);
    const memory = this.#driver.watchMemory();
    const reply = await this.#driver.run(0, limit).catch((error) => {
      if (!(error instanceof TimeLimit)) throw error;
    });
    if (!reply) {
      this.run = { status: 'stopped', seconds: limit };
      return this.stop();
    }
    const { [this.#clock]: first, answer, details } = reply;
    this.run = {
      status: 'ok',
      seconds: first,
      first,
      samples: 1,
      memory: memory(),
      answer: answer.map(Number),
      details,
    };
    if (first > this.#longSeconds) await this.stop();
    else if (warmup > 0 && first < WARM_SECONDS) await this.#warmUp(warmup);
  }

  /**
   * Runs for `seconds`, and then in short batches for as long as they get faster. Also gives a better estimate than
   * the first call did, from which the peers' limits follow.
   */
  async #warmUp(seconds) {
    for (let length = seconds, previous = Infinity; ; length = seconds / 4) {
      const { [this.#clock]: time, calls } = await this.#batch(length);
      this.run.seconds = time / calls;
      if (calls === 1 || this.run.seconds >= SETTLED * previous) return;
      previous = this.run.seconds;
    }
  }

  async #batch(seconds) {
    const batch = await this.#driver.run(seconds, HANG_SECONDS);
    if (sameAnswer(batch.answer.map(Number), this.run.answer)) return batch;
    throw new Error('the answer changed from one call to the next');
  }

  /** Takes samples for `seconds`, and at least one, unless the driver has stopped. */
  async sample(seconds) {
    if (!this.#driver) return;
    const bench = new Bench({ throws: true, warmup: false, retainSamples: true, iterations: 1, time: 1000 * seconds });
    bench.add('batch', async () => {
      const { [this.#clock]: time, calls, wall } = await this.#batch(BATCH_SECONDS);
      return { overriddenDuration: (1000 * time) / calls, overriddenIterationCost: 1000 * wall };
    });
    await this.#guarded(async () => {
      const [{ result }] = await bench.run();
      this.#samples.push(...result.latency.samples.map((milliseconds) => milliseconds / 1000));
      Object.assign(this.run, statisticsOf(this.#samples));
    });
    if (this.#samples.length >= 3 && this.run.seconds > this.#longSeconds / 4) await this.stop();
  }

  async #guarded(work) {
    try {
      await work();
    } catch (error) {
      this.run = { status: 'failed', reason: error.message };
      await this.stop();
    }
  }

  async stop() {
    await this.#driver?.stop();
    this.#driver = undefined;
  }
}

/** Samples each measurement for `seconds` in all. */
export async function sampleInTurns(measurements, seconds) {
  for (let round = 0; round < ROUNDS; round++) {
    for (const measurement of measurements) await measurement.sample(seconds / ROUNDS);
  }
}
