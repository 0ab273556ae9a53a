import { Measurement, statisticsOf } from './measure.js';

/** How often a run of so many seconds is made. A slow spell of the machine could last for all of a short one. */
function repeatsOf(seconds) {
  if (seconds > 20) return 1;
  return seconds > 2 ? 3 : 5;
}

/** A run that needs a fresh process, made again in the turns of sampling. `run` is the one of median time. */
export class Repeated extends Measurement {
  #measure;
  #runs;

  /** `measure()` gives a Measurement, or a promise of one. */
  static async start(measure) {
    const repeated = new Repeated();
    repeated.#measure = measure;
    repeated.#runs = [];
    await repeated.#again();
    return repeated;
  }

  async sample() {
    if (this.run.status === 'ok' && this.#runs.length < repeatsOf(this.run.seconds)) await this.#again();
  }

  async #again() {
    const measurement = await this.#measure();
    await measurement.stop();
    const { run } = measurement;
    const runs = [...this.#runs, run].sort((a, b) => a.seconds - b.seconds);
    this.#runs = runs;
    this.run =
      run.status === 'ok' ? { ...runs[runs.length >> 1], ...statisticsOf(runs.map(({ seconds }) => seconds)) } : run;
  }
}
