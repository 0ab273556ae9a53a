import { constants } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import { choose, hasFailed, instanceNames, matches, problems, runSection, solverNames } from './harness/run-section.js';
import { userFile } from './instances.js';
import { redraw, store } from './report/page.js';
import { targetTable } from './report/targets.js';
import { sections } from './sections/index.js';
import { cutTable, suite, withSolvers } from './sections/suite.js';

const list = (text, earlier = []) => [...earlier, ...text.split(',')];

function positive(text) {
  if (Number(text) > 0 && Number(text) <= 1e6) return Number(text);
  throw new InvalidArgumentError('Expected a number above 0, up to a million.');
}

const program = new Command('npm run bench --')
  .description('Measures the built package. With no flags: the quick set, which is the suite without peers.')
  .argument('[files...]', 'your own networks, in place of the suite')
  .option('--sections <names>', `all, or some of: ${sections.map(({ name }) => name).join(', ')}`, list)
  .option(
    '--instances <names>',
    'names, parts of names between slashes, real, synthetic or hard; * is a wildcard',
    list,
  )
  .option('--solvers <names>', 'names, libraries, ours, peers or all (default: all with --sections, else ours)', list)
  .option(
    '--limit <seconds>',
    'stop a call after this long (default: by section, and sooner for a beaten peer)',
    positive,
  )
  .option('--time <seconds>', 'sample each solver for this long (default: 0.25 in most sections)', positive)
  .addOption(
    new Option('--clock <name>', 'cpu suffers less on a busy machine').choices(['wall', 'cpu']).default('wall'),
  )
  .option('--core <k>', 'take the k-core of your files', positive)
  .option('--largest-component', 'take the largest component of your files')
  .option('--json', 'print the results as JSON, in place of tables')
  .option('--list', 'list the chosen instances and their solvers, and run nothing')
  .addOption(
    new Option(
      '--record',
      'run whole sections (default: all), store them in bench/results, and redraw docs/performance.md',
    ).conflicts(['instances', 'solvers', 'list']),
  )
  .option('--redraw', 'redraw docs/performance.md from bench/results, and run nothing')
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(main);

function chosenSections(files, { sections: names, core, largestComponent }) {
  if (files.length > 0) {
    const instances = () => files.map((file) => withSolvers(userFile(file, { core, largestComponent })));
    return [{ name: 'files', limit: 60, instances, report: cutTable, targets: () => [] }];
  }
  checkNames(
    'section',
    names,
    sections.map(({ name }) => name),
  );
  return names ? sections.filter(({ name }) => matches(names, [name, 'all'])) : [suite];
}

function checkNames(kind, patterns, names) {
  const unknown = patterns?.find((pattern) => !matches([pattern], [...names, 'all']));
  if (unknown !== undefined) program.error(`error: no ${kind} matches '${unknown}'; see --help and --list`);
}

async function main(files, options) {
  if (options.redraw) return redraw(sections);
  if (options.record && files.length > 0) program.error('error: --record takes sections, not files');
  if (options.record) options.sections ??= ['all'];
  const chosen = chosenSections(files, options);
  const all = chosen.flatMap((section) => section.instances());
  checkNames('instance', options.instances, all.flatMap(instanceNames));
  checkNames(
    'solver',
    options.solvers,
    all.flatMap(({ solvers }) => solvers.flatMap(solverNames)),
  );
  const solvers = options.solvers ?? (options.sections ? undefined : ['ours']);

  const results = [];
  for (const section of chosen) {
    const instances = choose(section, { ...options, solvers });
    if (options.list) {
      for (const { name, solvers } of instances) console.log(`${section.name}: ${name}: ${solvers.map((s) => s.name)}`);
    } else if (instances.length > 0) {
      const result = await runSection(section, instances, options, console.error);
      results.push(result);
      if (hasFailed(result.rows)) process.exitCode = 1;
      if (options.record) store(result);
      if (options.record) redraw(sections);
      if (!options.json) print(section, result);
    }
  }
  if (options.json) console.log(JSON.stringify(results, null, 2));
}

function print(section, { rows, seconds }) {
  const targets = section.targets(rows).filter(({ verdict }) => verdict !== 'not measured');
  const parts = [section.report(rows), ...(targets.length > 0 ? [targetTable(targets)] : []), ...problems(rows)];
  console.log(`\n## ${section.name} (${seconds} s)\n\n${parts.join('\n\n')}\n`);
}

// Leaving through exit() stops the drivers and removes the scratch files.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
await program.parseAsync();
