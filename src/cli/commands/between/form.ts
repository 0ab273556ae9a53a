import { cutKindOption, endOptions, nodeCutConflict } from '../../terminal/cut-flags.js';
import type { Form } from '../../types.js';
import type { BetweenFlags } from './flags.js';

export const between: Form<BetweenFlags> = {
  name: 'between',
  usage: 'FILE --from A --to B',
  description: 'The lightest cut between given nodes.',
  options: () => [...endOptions('a node of the first side', 'a node of the second side'), cutKindOption()],
  conflict: nodeCutConflict,
  load: () => import('./run.js'),
};
