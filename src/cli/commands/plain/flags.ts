import type { Rule } from '../../../core/engines/min-cut/rules.js';
import type { QueueName } from '../../../core/index.js';
import type { Flags } from '../../types.js';

export interface CutFlags extends Flags {
  balanced?: boolean;
  algorithm?: 'auto' | 'stoer-wagner' | 'matrix';
  queue?: QueueName;
  stats?: boolean;
  without?: Rule[];
}
