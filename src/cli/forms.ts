/** The forms of the command. Their code, in `forms/`, is loaded only when they run. */
import { InvalidArgumentError, Option } from 'commander';
import { type Flags, listOption, topOption, weight, wholeFrom } from './flags.js';
import type { CutFlags } from './forms/cut.js';
import type { SplitFlags } from './forms/split.js';
import type { Job, Report } from './report.js';

export interface Form {
  /** The first argument; the plain cut has none. */
  name: string;
  usage: string;
  description: string;
  options(): Option[];
  /** The extensions that `--output` may have. */
  outputs: readonly string[];
  /** Says what is wrong, if the form's flags contradict each other. */
  conflict?(flags: Flags): string | undefined;
  load(): Promise<{ run(job: Job): Promise<Report> }>;
}

const DATA = ['.json', '.csv', '.tsv', '.gexf', '.graphml'];
const DATA_AND_PICTURES = [...DATA, '.html', '.svg'];

const directed = (): Option => new Option('--directed', 'count only edges that leave the first side');

export const PLAIN_CUT: Form = {
  name: '',
  usage: 'FILE',
  description: 'Find the lightest set of edges whose loss splits a network in two.',
  options: () => [
    new Option('--balanced', 'of all minimum cuts, take the most even'),
    directed().conflicts('balanced'),
    new Option('--algorithm <NAME>', 'the engine').choices(['auto', 'stoer-wagner', 'matrix']),
    new Option('--queue <NAME>', 'the queue of stoer-wagner').choices(['lazy', 'indexed', 'hollow']),
  ],
  outputs: DATA_AND_PICTURES,
  conflict: engineConflict,
  load: () => import('./forms/cut.js'),
};

export const NAMED_FORMS: readonly Form[] = [
  {
    name: 'between',
    usage: 'FILE --from A --to B',
    description: 'The lightest cut between given nodes.',
    options: () => [
      listOption('--from <NODE>', 'a node of the first side').makeOptionMandatory(),
      listOption('--to <NODE>', 'a node of the second side').makeOptionMandatory(),
      directed(),
    ],
    outputs: DATA_AND_PICTURES,
    load: () => import('./forms/between.js'),
  },
  {
    name: 'all',
    usage: 'FILE',
    description: 'Every minimum cut, or all up to a limit.',
    options: () => [
      new Option('--limit <X>', 'list the cuts of weight X or less, lightest first').argParser(weight),
      topOption('cuts'),
    ],
    outputs: DATA_AND_PICTURES,
    load: () => import('./forms/all.js'),
  },
  {
    name: 'tree',
    usage: 'FILE',
    description: 'The cut of every pair, as a tree.',
    options: () => [],
    outputs: DATA,
    load: () => import('./forms/tree.js'),
  },
  {
    name: 'components',
    usage: 'FILE -k K',
    description: 'The groups that no cut below K parts.',
    options: () => [
      new Option('-k <K>', 'the least weight that parts two nodes of a group').argParser(weight).makeOptionMandatory(),
      new Option('--subgraphs', "count only a group's own edges"),
    ],
    outputs: DATA,
    load: () => import('./forms/components.js'),
  },
  {
    name: 'weak',
    usage: 'FILE',
    description: 'The few links that hold large parts on.',
    options: () => [
      new Option('--limit <X>', 'the heaviest cut to consider (default: 3 times the median weight)').argParser(weight),
      topOption('weak points'),
    ],
    outputs: DATA_AND_PICTURES,
    load: () => import('./forms/weak.js'),
  },
  {
    name: 'split',
    usage: 'FILE',
    description: 'Clusters, cut until well connected.',
    options: () => [
      new Option('--clusters <FILE>', 'node<TAB>cluster lines to start from (default: the components)'),
      new Option('--criterion <RULE>', "what a cluster's cut must exceed: log10 or half of its size, or a number")
        .argParser(criterion)
        .default('log10'),
      new Option('--min-size <N>', 'drop smaller clusters (default: 2)').argParser(wholeFrom(1)),
      new Option('--max-size <N>', 'force larger clusters apart').argParser(wholeFrom(1)),
      new Option('--jobs <N>', 'how many threads share the clusters').argParser(wholeFrom(1)).default(1),
    ],
    outputs: DATA_AND_PICTURES,
    conflict: splitConflict,
    load: () => import('./forms/split.js'),
  },
];

function criterion(text: string): SplitFlags['criterion'] {
  if (text === 'log10' || text === 'half') return text;
  if (/^[\d.]/.test(text)) return weight(text);
  throw new InvalidArgumentError('Expected log10, half or a number of at least 0.');
}

function engineConflict({ algorithm, queue, balanced, directed }: CutFlags): string | undefined {
  if (queue && algorithm && algorithm !== 'stoer-wagner') {
    return `--queue belongs to --algorithm stoer-wagner, not to ${algorithm}`;
  }
  if (!(balanced || directed) || !(queue || (algorithm ?? 'auto') !== 'auto')) return undefined;
  const engineFlag = algorithm ? `--algorithm ${algorithm}` : '--queue';
  return `${balanced ? '--balanced' : '--directed'} needs the default engine, so it cannot be used with ${engineFlag}`;
}

function splitConflict({ minSize = 2, maxSize = Infinity, file, clusters }: SplitFlags): string | undefined {
  if (minSize > maxSize) return `--max-size ${maxSize} is below --min-size ${minSize}, so no cluster could be kept`;
  if (file === '-' && clusters === '-') return 'the network and --clusters cannot both come from stdin';
  return undefined;
}
