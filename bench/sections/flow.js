import { ours, peer } from '../harness/solvers.js';
import { onPairs } from './pairs.js';

const SOLVERS = [ours('maxFlow', 'nodes/maxFlow'), peer('lemon-flow', 'LEMON', 'full-flow', { patience: Infinity })];

export const flow = {
  name: 'flow',
  about:
    'The instances of `between`. `Preflow` runs both phases, and leaves a flow that may have cycles. `maxFlow` also ' +
    'takes the cycles out, and lists the edges of its cut.',
  ...onPairs(SOLVERS),
};
