import { Option } from 'commander';
import { cutKindOption, nodeCutConflict } from '../../terminal/cut-flags.js';
import { topOption, weight } from '../../terminal/flags.js';
import type { Form } from '../../types.js';
import type { AllFlags } from './flags.js';

export const all: Form<AllFlags> = {
  name: 'all',
  usage: 'FILE',
  description: 'Every minimum cut, or all up to a limit.',
  options: () => [
    new Option('--limit <X>', 'list the cuts of weight X or less, lightest first').argParser(weight),
    topOption('cuts'),
    cutKindOption(),
  ],
  conflict: (flags) => nodeCutConflict(flags, 'limit'),
  load: () => import('./run.js'),
};
