import { directedOption, listOption } from '../../terminal/flags.js';
import type { Form } from '../../types.js';
import type { BetweenFlags } from './flags.js';

export const between: Form<BetweenFlags> = {
  name: 'between',
  usage: 'FILE --from A --to B',
  description: 'The lightest cut between given nodes.',
  options: () => [
    listOption('--from <NODE>', 'a node of the first side').makeOptionMandatory(),
    listOption('--to <NODE>', 'a node of the second side').makeOptionMandatory(),
    directedOption(),
  ],
  hasPicture: true,
  load: () => import('./run.js'),
};
