import { Option } from 'commander';
import { supplyOption } from '../../terminal/cut-flags.js';
import { weight, wholeFrom } from '../../terminal/flags.js';
import type { Form } from '../../types.js';
import type { ReinforceFlags } from './flags.js';

export const reinforce: Form<ReinforceFlags> = {
  name: 'reinforce',
  usage: 'FILE',
  description: 'The links to build.',
  options: () => [
    new Option('-k <K>', 'afterwards, no K - 1 failed edges cut anything off').argParser(wholeFrom(1)).default(2),
    new Option('--budget <X>', 'spend at most X, on the links that protect most').argParser(weight),
    new Option('--candidates <FILE>', 'a table of the links that may be built, with their costs'),
    new Option('--cost <WHAT>', '"distance" between any two places, or a column of --candidates'),
    supplyOption(),
  ],
  needsNodeAttributes: ({ cost, candidates }) => cost !== undefined && candidates === undefined,
  conflict({ k, budget, cost, candidates }) {
    if (budget !== undefined && k === 1) return '--budget protects against K - 1 failures, so -k must be at least 2';
    if (candidates !== undefined || (cost ?? 'distance') === 'distance') return undefined;
    return `--cost ${cost} names a column of --candidates FILE, which is missing; --cost distance needs none`;
  },
  load: () => import('./run.js'),
};
