import { InvalidArgumentError, Option } from 'commander';
import { RULES, type Rule } from '../../../core/engines/min-cut/rules.js';
import { QUEUE_NAMES } from '../../../core/queues/names.js';
import { cutKindOption, nodeCutConflict } from '../../terminal/cut-flags.js';
import { directedOption } from '../../terminal/flags.js';
import type { Form } from '../../types.js';
import type { CutFlags } from './flags.js';

export const plain: Form<CutFlags> = {
  name: '',
  usage: 'FILE',
  description: 'Find the lightest set of edges whose loss splits a network in two.',
  options: () => [
    cutKindOption(),
    new Option('--balanced', 'of all minimum cuts, take the most even'),
    directedOption().conflicts('balanced'),
    new Option('--algorithm <NAME>', 'the engine').choices(['auto', 'stoer-wagner', 'matrix']),
    new Option('--queue <NAME>', 'the queue of stoer-wagner').choices(QUEUE_NAMES),
    new Option('--stats', "also give the engine's counters, and the time of the solve"),
    new Option('--without <RULE>', `switch off a merge rule, repeatable: ${RULES.join(', ')}`).argParser(addRule),
  ],
  conflict: (flags) =>
    nodeCutConflict(flags, 'balanced', 'algorithm', 'queue', 'stats', 'without') ?? engineConflict(flags),
  load: () => import('./run.js'),
};

function addRule(name: string, earlier: Rule[] = []): Rule[] {
  const rule = RULES.find((known) => known === name);
  if (rule === undefined) throw new InvalidArgumentError(`Allowed choices are ${RULES.join(', ')}.`);
  return [...earlier, rule];
}

function engineConflict({ algorithm, queue, balanced, directed, without }: CutFlags): string | undefined {
  if (queue && algorithm && algorithm !== 'stoer-wagner') {
    return `--queue belongs to --algorithm stoer-wagner, not to ${algorithm}`;
  }
  if (directed && without?.includes('flow')) return '--directed needs flows, so it cannot be used with --without flow';
  const needy = (balanced && '--balanced') || (directed && '--directed') || (without && '--without');
  if (!needy || !(queue || (algorithm ?? 'auto') !== 'auto')) return undefined;
  const engineFlag = algorithm ? `--algorithm ${algorithm}` : '--queue';
  return `${needy} needs the default engine, so it cannot be used with ${engineFlag}`;
}
