import { InvalidArgumentError, Option } from 'commander';
import { cutKindOption, supplyOption } from '../../terminal/cut-flags.js';
import { topOption, weight } from '../../terminal/flags.js';
import type { Form } from '../../types.js';
import type { WeakFlags } from './flags.js';

export const weak: Form<WeakFlags> = {
  name: 'weak',
  usage: 'FILE',
  description: 'The few links that hold large parts on.',
  options: () => [
    cutKindOption(),
    supplyOption(),
    new Option('--rank <RULE>', 'by what is cut off for each unit of the cut, or by that alone').choices([
      'ratio',
      'size',
    ]),
    new Option('--limit <X>', 'the heaviest cut to consider').argParser(weight),
    new Option('--min-share <X>', 'the least share to cut off; near 0.5 it bisects').argParser(share),
    topOption('weak points'),
  ],
  load: () => import('./run.js'),
};

function share(text: string): number {
  if (weight(text) <= 1) return weight(text);
  throw new InvalidArgumentError('Expected a share from 0 to 1, such as 0.25.');
}
