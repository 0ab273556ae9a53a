import { type CutKindFlags, cutKindOption, type EndFlags, endOptions } from '../../terminal/cut-flags.js';
import type { Form } from '../../types.js';

export const routes: Form<EndFlags & CutKindFlags> = {
  name: 'routes',
  usage: 'FILE --from A --to B',
  description: 'The most routes that share no edge.',
  options: () => [
    ...endOptions('a node where routes start', 'a node where routes end', 'let routes only follow the edges'),
    cutKindOption('what no two routes share: edges by default, or nodes'),
  ],
  load: () => import('./run.js'),
};
