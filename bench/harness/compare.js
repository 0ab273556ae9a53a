import { seedsUsed } from '../families.js';
import { sameAnswer } from './agreement.js';
import { sampleInTurns } from './measure.js';

/**
 * Times the solvers of one instance side by side, and checks their answers against each other and against the
 * known value. Gives the row `{ name, group, nodes, edges, recipe, seeds, value, runs }`, with a run for each solver.
 *
 * `settings` has the `time` to sample for, the `clock`, the longest `limit` for a call, and whether that limit
 * is `fixed`. If it is not, a peer is stopped sooner, once it has lost by a wide margin to the first of our solvers.
 */
export async function compare({ name, group, value, solvers, load }, settings) {
  seedsUsed.clear();
  const input = await load();
  const seeds = [...seedsUsed];
  if (input.skipped) return { name, group, skipped: input.skipped, runs: {} };

  const measurements = [];
  try {
    const earlier = {};
    const leader = solvers.find(({ library, yardstick }) => !library && !yardstick);
    for (const solver of solvers) {
      const patience = settings.fixed ? undefined : solver.limit?.(earlier[leader?.name]?.seconds ?? Infinity, earlier);
      const limit = Math.min(settings.limit, patience ?? Infinity);
      const measurement = await solver.start(input, { ...settings, limit });
      measurements.push(measurement);
      earlier[solver.name] = measurement.run;
    }
    await sampleInTurns(measurements, settings.time);
  } finally {
    for (const measurement of measurements) await measurement.stop();
    input.discard?.();
  }
  const runs = measurements.map(({ run }, i) => [solvers[i].name, solvers[i].yardstick ? withoutAnswer(run) : run]);
  const { nodes, edges, recipe } = input;
  return { name, group, nodes, edges, recipe, seeds, ...checked(runs, value) };
}

const withoutAnswer = ({ answer: _, ...run }) => run;

/** Long answers, such as the values of 10,000 graphs, are compared whole but shown as their sum. */
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** When answers differ, none of the times that gave them may stand. */
function checked(runs, known) {
  const answers = runs.flatMap(([name, { answer }]) => (answer ? [[name, answer]] : []));
  if (known !== undefined) answers.unshift(['known', [known].flat()]);
  const agreed = answers.every(([, answer]) => sameAnswer(answer, answers[0][1]));
  const reason = `answers differ: ${answers.map(([name, answer]) => `${name} ${sum(answer)}`).join(', ')}`;
  const stored = (run) => (run.answer && !agreed ? { status: 'failed', reason } : withoutAnswer(run));
  const total = agreed && answers.length > 0 ? sum(answers[0][1]) : undefined;
  return {
    value: total === Infinity ? 'Infinity' : total,
    runs: Object.fromEntries(runs.map(([name, run]) => [name, stored(run)])),
  };
}
