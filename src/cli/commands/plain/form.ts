import { Option } from 'commander';
import { QUEUE_NAMES } from '../../../core/queues/names.js';
import { directedOption } from '../../terminal/flags.js';
import type { Form } from '../../types.js';
import type { CutFlags } from './flags.js';

export const plain: Form<CutFlags> = {
  name: '',
  usage: 'FILE',
  description: 'Find the lightest set of edges whose loss splits a network in two.',
  options: () => [
    new Option('--balanced', 'of all minimum cuts, take the most even'),
    directedOption().conflicts('balanced'),
    new Option('--algorithm <NAME>', 'the engine').choices(['auto', 'stoer-wagner', 'matrix']),
    new Option('--queue <NAME>', 'the queue of stoer-wagner').choices(QUEUE_NAMES),
  ],
  hasPicture: true,
  conflict: engineConflict,
  load: () => import('./run.js'),
};

function engineConflict({ algorithm, queue, balanced, directed }: CutFlags): string | undefined {
  if (queue && algorithm && algorithm !== 'stoer-wagner') {
    return `--queue belongs to --algorithm stoer-wagner, not to ${algorithm}`;
  }
  if (!(balanced || directed) || !(queue || (algorithm ?? 'auto') !== 'auto')) return undefined;
  const engineFlag = algorithm ? `--algorithm ${algorithm}` : '--queue';
  return `${balanced ? '--balanced' : '--directed'} needs the default engine, so it cannot be used with ${engineFlag}`;
}
