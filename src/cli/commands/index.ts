import type { Form } from '../types.js';
import { all } from './all/form.js';
import { between } from './between/form.js';
import { bridges } from './bridges/form.js';
import { components } from './components/form.js';
import { fail } from './fail/form.js';
import { flow } from './flow/form.js';
import { plain } from './plain/form.js';
import { reinforce } from './reinforce/form.js';
import { report } from './report/form.js';
import { routes } from './routes/form.js';
import { split } from './split/form.js';
import { tree } from './tree/form.js';
import { weak } from './weak/form.js';

export const PLAIN_CUT: Form = plain;

/** In the order of the help. */
export const NAMED_FORMS: readonly Form[] = [
  report,
  weak,
  fail,
  reinforce,
  between,
  flow,
  routes,
  all,
  tree,
  bridges,
  components,
  split,
];
