import type { Rule } from '../../../core/engines/min-cut/rules.js';
import type { QueueName } from '../../../core/index.js';
import type { CutKindFlags } from '../../terminal/cut-flags.js';

export interface CutFlags extends CutKindFlags {
  balanced?: boolean;
  algorithm?: 'auto' | 'stoer-wagner' | 'matrix';
  queue?: QueueName;
  stats?: boolean;
  without?: Rule[];
}
