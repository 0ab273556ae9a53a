import type { Form } from '../../types.js';

export const tree: Form = {
  name: 'tree',
  usage: 'FILE',
  description: 'The cut of every pair, as a tree.',
  options: () => [],
  load: () => import('./run.js'),
};
