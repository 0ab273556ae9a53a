import { Option } from 'commander';
import { cutKindOption, nodeCutConflict } from '../../terminal/cut-flags.js';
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
    cutKindOption('what a cut removes: edges by default, or nodes, of which K is the count'),
  ],
  conflict(flags) {
    const isCount = flags.cut !== 'nodes' || (Number.isInteger(flags.k) && flags.k >= 1);
    if (isCount) return nodeCutConflict(flags, 'subgraphs');
    return `with --cut nodes, -k counts nodes, so it must be a whole number of at least 1, but is ${flags.k}`;
  },
  load: () => import('./run.js'),
};
