import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { join, resolve } from 'node:path';
import { program, readingOptions } from './arguments.js';
import { benchPath, otherCheckout } from './harness/folders.js';
import {
  choose,
  hasFailed,
  instanceNames,
  matches,
  prepare,
  problems,
  runSection,
  solverNames,
} from './harness/run-section.js';
import { uniform, userFile } from './instances.js';
import { paragraphs } from './report/format.js';
import { placesIn, RECORDED, redraw, store } from './report/page.js';
import { printJson, save } from './report/save.js';
import { sections } from './sections/index.js';

/** The solvers of a run that names no section, solver or graph. */
const QUICK = ['pass', 'whole', 'before', 'without'];
/** The user's graphs may be of any size, so a call on one has at least this many seconds. */
const OWN_LIMIT = 60;
/** A table of up to this many rows is its own summary. */
const SHORT_TABLE = 20;

const refuse = (problem) => program.error(`error: ${problem}`);

function checkNames(kind, patterns, names) {
  const unknown = patterns?.find((pattern) => !matches([pattern], [...names, 'all']));
  if (unknown !== undefined) refuse(`no ${kind} matches '${unknown}'; see --help and --list`);
}

const namesOf = (items) => items.map(({ name }) => name);

/** The chosen sections, each with its `instances` as a list: its own, or the user's `graphs` if there are any. */
function chosenSections(graphs, options) {
  const { sections: names = [options.record ? 'all' : options.queue ? 'matrix' : 'suite'] } = options;
  checkNames('section', names, namesOf(sections));
  const chosen = sections.filter(({ name }) => matches(names, [name, 'all']));
  if (graphs.length === 0) return chosen.map((section) => ({ ...section, instances: section.instances(options) }));

  const able = sections.filter(({ on }) => on);
  const unable = chosen.find(({ name, on }) => !on && names.includes(name));
  if (unable) refuse(`${unable.name} has graphs of its own; yours can go to ${namesOf(able).join(', ')}`);
  return chosen
    .filter(({ on }) => on)
    .map((section) => ({
      ...section,
      limit: Math.max(section.limit, OWN_LIMIT),
      instances: graphs.flatMap((graph) => section.on(graph, options)),
    }));
}

function checkChoices(chosen, options) {
  const instances = chosen.flatMap((section) => section.instances);
  const solvers = instances.flatMap((instance) => instance.solvers);
  checkNames('instance', options.instances, instances.flatMap(instanceNames));
  checkNames('solver', options.solvers, solvers.flatMap(solverNames));
  for (const [flag, takers] of Object.entries({ queue: ['matrix', 'classic'], without: ['suite'] })) {
    if (options[flag] && !matches(takers, namesOf(chosen))) refuse(`--${flag} needs --sections ${takers.join(' or ')}`);
  }
  if (otherCheckout && !existsSync(join(otherCheckout, 'dist/core.js'))) {
    refuse(`MINCUT_BEFORE names ${otherCheckout}, which is no built checkout`);
  }
}

function placesOf({ record, output }) {
  if (output === undefined) return record ? RECORDED : undefined;
  if (resolve(output) === RECORDED.results) refuse('only --record writes to bench/results');
  return placesIn(output);
}

async function main(files, options) {
  if (options.redraw) return redraw(sections, placesOf(options) ?? RECORDED);
  if (options.record && files.length > 0) refuse('--record takes sections, not files; see --output');
  const graphs = [
    ...files.map((file) => userFile(file, readingOptions(options))),
    ...(options.size ?? []).map(({ order, size }) => ({ ...uniform(`${order}x${size}`, order, size), group: 'own' })),
  ];
  const chosen = chosenSections(graphs, options);
  checkChoices(chosen, options);
  const overwritten = files.find((file) => options.save?.includes(resolve(process.env.INIT_CWD ?? '', file)));
  if (overwritten) refuse(`--save would overwrite the network ${overwritten}`);
  const places = placesOf(options);
  if (options.build && !options.list) build();
  const isWhole = options.sections || options.record || options.queue;
  const solvers = options.solvers ?? (isWhole ? undefined : graphs.length > 0 ? ['ours'] : QUICK);

  const results = [];
  for (const section of chosen) {
    const instances = choose(section.instances, { ...options, solvers });
    if (options.list) {
      for (const { name, solvers } of instances) console.log(`${section.name}: ${name}: ${namesOf(solvers)}`);
    } else if (options.prepare) {
      await prepare(instances, (name) => console.error(`${section.name}: ${name}`));
    } else if (instances.length > 0) {
      const result = await runSection(section, instances, options, console.error);
      results.push(result);
      if (hasFailed(result.rows)) process.exitCode = 1;
      for (const file of options.save ?? []) save(results, file);
      if (places) store(result, places);
      if (places) redraw(sections, places);
      if (!options.json) print(section, result);
    }
  }
  if (options.json) printJson(results);
}

function build() {
  const { status } = spawnSync('npm run --silent build', {
    cwd: benchPath('..'),
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) process.exit(1);
}

function print(section, { rows, seconds }) {
  const summary = rows.length > SHORT_TABLE && section.summary?.(rows);
  const parts = [section.report(rows), summary, ...problems(rows)];
  console.log(`\n## ${section.name} (${seconds} s)\n\n${paragraphs(...parts)}\n`);
}

// Leaving through exit() stops the drivers and removes the scratch files.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
await program.action(main).parseAsync();
