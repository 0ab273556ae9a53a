import type { QueueName } from '../../../core/index.js';
import type { Flags } from '../../types.js';

export interface CutFlags extends Flags {
  balanced?: boolean;
  algorithm?: 'auto' | 'stoer-wagner' | 'matrix';
  queue?: QueueName;
}
