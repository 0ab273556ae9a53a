import type { Form } from '../../types.js';

export const bridges: Form = {
  name: 'bridges',
  usage: 'FILE',
  description: 'The single edges and nodes that part it.',
  options: () => [],
  load: () => import('./run.js'),
};
