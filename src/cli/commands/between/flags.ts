import type { CutKindFlags, EndFlags } from '../../terminal/cut-flags.js';

export interface BetweenFlags extends EndFlags, CutKindFlags {}
