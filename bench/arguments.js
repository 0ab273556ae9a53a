import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { sections } from './sections/index.js';

const list = (text, earlier = []) => [...earlier, ...text.split(',')];

function positive(text) {
  if (Number(text) > 0 && Number(text) <= 1e6) return Number(text);
  throw new InvalidArgumentError('Expected a number above 0, up to a million.');
}

function sizes(text, earlier = []) {
  const sizeOf = (item) => {
    const [order, size] = /^(\d+)x(\d+)$/.exec(item)?.slice(1).map(Number) ?? [];
    if (order >= 3 && size >= order && size <= (order * (order - 1)) / 2) return { order, size };
    throw new InvalidArgumentError('Expected NODESxEDGES, such as 1000x4000: from a ring up to a complete graph.');
  };
  return [...earlier, ...text.split(',').map(sizeOf)];
}

function modules(file, earlier = []) {
  // npm runs a script in the package's folder, wherever it was called.
  const path = resolve(process.env.INIT_CWD ?? '', file);
  if (existsSync(path)) return [...earlier, path];
  throw new InvalidArgumentError('There is no such file.');
}

function resultFiles(file, earlier = []) {
  if (/\.(json|csv)$/i.test(file)) return [...earlier, resolve(process.env.INIT_CWD ?? '', file)];
  throw new InvalidArgumentError('Expected a name that ends in .json or .csv.');
}

const READING = [
  new Option('--format <name>', 'the format, where the content misleads'),
  new Option('--source <column>', "the column of each edge's first end, by name or number"),
  new Option('--target <column>', 'the column of its second end'),
  new Option('--weight <column>', 'the column or attribute that holds the weights'),
  new Option('--unweighted', 'give every listed edge the weight 1').conflicts('weight'),
  new Option('--duplicates <rule>', 'how repeated edges combine').choices(['sum', 'max']),
  new Option('--header', "a table's first row names its columns"),
  new Option('--no-header', "a table's first row is data"),
  new Option('--core <k>', 'take the k-core').argParser(positive),
  new Option('--largest-component', 'then take the largest component'),
];

/** The options of `readNetwork` among the flags. */
export const readingOptions = (options) =>
  Object.fromEntries(READING.map((option) => [option.attributeName(), options[option.attributeName()]]));

export const program = new Command('npm run bench --')
  .description('Measures the built package. With no flags: fromEdges and minCut on the suite, without peers.')
  .argument('[files...]', "your own networks, in place of the sections' instances")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .optionsGroup('What to measure:')
  .option('--sections <names>', `all, or some of: ${sections.map(({ name }) => name).join(', ')}`, list)
  .option('--instances <names>', 'names, parts between slashes, real, synthetic or hard; * is a wildcard', list)
  .option('--solvers <names>', 'names, libraries, ours, peers or all (default: all with --sections)', list)
  .option('--size <NODESxEDGES>', "random graphs of these sizes, in place of the sections' instances", sizes)
  .option('--queue <file>', 'in matrix and classic, also time the queue that this module exports', modules)
  .option('--without <rules>', 'in suite, also time minCut without these rules', list)
  .optionsGroup('How:')
  .option('--limit <seconds>', 'stop a call after this long (default: by section and peer)', positive)
  .option('--time <seconds>', 'sample each solver for this long (default: 0.25 in most sections)', positive)
  .addOption(
    new Option('--clock <name>', 'cpu suffers less on a busy machine').choices(['wall', 'cpu']).default('wall'),
  )
  .optionsGroup('Results:')
  .option('--json', 'print the results as JSON, in place of tables')
  .option('--save <file>', 'also write the results to this .json or .csv file', resultFiles)
  .option('--output <folder>', 'also write the results, their tables and their plots to this folder')
  .addOption(
    new Option('--record', 'run whole sections (default: all), store them in bench/results, and redraw').conflicts([
      'instances',
      'solvers',
      'size',
      'queue',
      'without',
      'output',
      'list',
    ]),
  )
  .option('--redraw', 'redraw docs/performance.md and bench/tables.md from bench/results, and run nothing')
  .option('--list', 'list the chosen instances and their solvers, and run nothing')
  .option('--prepare', 'generate the chosen instances and compile the peers for later runs, and time nothing')
  .addOption(new Option('--build', 'build the package before measuring it').hideHelp())
  .optionsGroup('Reading your files, as the mincut command does:');

for (const option of READING) program.addOption(option);
