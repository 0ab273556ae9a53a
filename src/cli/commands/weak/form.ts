import { Option } from 'commander';
import { topOption, weight } from '../../terminal/flags.js';
import type { Form } from '../../types.js';
import type { WeakFlags } from './flags.js';

export const weak: Form<WeakFlags> = {
  name: 'weak',
  usage: 'FILE',
  description: 'The few links that hold large parts on.',
  options: () => [
    new Option('--limit <X>', 'the heaviest cut to consider (default: 3 times the median weight)').argParser(weight),
    topOption('weak points'),
  ],
  hasPicture: true,
  load: () => import('./run.js'),
};
