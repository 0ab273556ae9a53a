import { Option } from 'commander';
import { weight } from '../../terminal/flags.js';
import type { Form } from '../../types.js';
import type { ComponentsFlags } from './flags.js';

export const components: Form<ComponentsFlags> = {
  name: 'components',
  usage: 'FILE -k K',
  description: 'The groups that no cut below K parts.',
  options: () => [
    new Option('-k <K>', 'the least weight that parts two nodes of a group').argParser(weight).makeOptionMandatory(),
    new Option('--subgraphs', "count only a group's own edges"),
  ],
  hasPicture: false,
  load: () => import('./run.js'),
};
