import { type SupplyFlags, supplyOption } from '../../terminal/cut-flags.js';
import type { Form } from '../../types.js';

export const fail: Form<SupplyFlags> = {
  name: 'fail',
  usage: 'FILE --remove NODE',
  description: 'What given failures strand.',
  options: () => [supplyOption()],
  keepsRemoved: true,
  conflict: ({ remove, removeEdge }) =>
    remove || removeEdge ? undefined : 'name what fails, with --remove or --remove-edge',
  load: () => import('./run.js'),
};
