import { type EndFlags, endOptions } from '../../terminal/cut-flags.js';
import type { Form } from '../../types.js';

export const flow: Form<EndFlags> = {
  name: 'flow',
  usage: 'FILE --from A --to B',
  description: 'The greatest flow, edge by edge.',
  options: () => endOptions('a node where flow enters', 'a node where flow leaves', 'let flow only follow the edges'),
  load: () => import('./run.js'),
};
