import { seedsUsed } from '../families.js';
import { timeOf } from '../report/format.js';
import { compare } from './compare.js';
import { describeMachine } from './machine.js';
import { peers } from './peers.js';

const SAMPLING_SECONDS = 0.25;

/** Whether any pattern, in which `*` stands for anything, is one of the names. No patterns choose everything. */
export function matches(patterns, names) {
  const expression = (pattern) => new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`, 'i');
  return patterns?.some((pattern) => names.some((name) => expression(pattern).test(name))) ?? true;
}

export const instanceNames = ({ name, group }) => [name, group, 'all', ...name.split('/')];

export const solverNames = ({ name, library }) => [name, 'all', ...(library ? [library, 'peers'] : ['ours'])];

/** The instances that the options choose, each with the solvers that they choose. */
export function choose(all, { instances, solvers }) {
  return all
    .filter((instance) => matches(instances, instanceNames(instance)))
    .map((instance) => ({
      ...instance,
      solvers: instance.solvers.filter((solver) => matches(solvers, solverNames(solver))),
    }))
    .filter((instance) => instance.solvers.length > 0);
}

const librariesOf = (instances) => [
  ...new Set(instances.flatMap(({ solvers }) => solvers.flatMap(({ library }) => library ?? []))),
];

/** Does beforehand the work that later runs find in the cache. */
export async function prepare(instances, log) {
  for (const library of librariesOf(instances)) peers[library]();
  for (const instance of instances.filter(({ isCached }) => isCached)) {
    log(instance.name);
    seedsUsed.clear();
    await instance.load();
  }
}

/** Measures the instances in turn, telling `log` of each. One that fails does not stop the others. */
export async function runSection(section, instances, { limit, time = section.time ?? SAMPLING_SECONDS, clock }, log) {
  const start = performance.now();
  const settings = { limit: limit ?? section.limit, fixed: limit !== undefined, time, clock };
  const rows = [];
  for (const instance of instances) {
    const row = await compare(instance, settings).catch((error) => failedRow(instance, error));
    const times = instance.solvers.map(({ name }) => `${name} ${timeOf(row, name)}`);
    log(`${section.name}: ${row.name}: ${times.join(', ')}`);
    rows.push(row);
  }
  const seconds = Math.round((performance.now() - start) / 1000);
  return { section: section.name, machine: describeMachine(librariesOf(instances)), settings, seconds, rows };
}

function failedRow({ name, group, solvers }, { message }) {
  const runs = solvers.map((solver) => [solver.name, { status: 'failed', reason: message }]);
  return { name, group, runs: Object.fromEntries(runs) };
}

/** Why runs are absent from these rows, each reason once. */
export function problems(rows) {
  const reasons = rows.flatMap(({ name, skipped, runs }) => [
    ...(skipped ? [`Skipped: ${skipped}`] : []),
    ...Object.values(runs).flatMap(({ status, reason }) => {
      if (status === 'failed') return [`Failed on ${name}: ${reason}`];
      return status === 'missing' ? [`Missing: ${reason}`] : [];
    }),
  ]);
  return [...new Set(reasons)];
}

export const hasFailed = (rows) => rows.some(({ runs }) => Object.values(runs).some((run) => run.status === 'failed'));
