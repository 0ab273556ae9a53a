import { Option } from 'commander';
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
  ],
  hasPicture: true,
  load: () => import('./run.js'),
};
