import { before, ours, peer } from '../harness/solvers.js';
import { onPairs } from './pairs.js';

const SOLVERS = [
  ours('minCutBetween', 'core/between'),
  ...before('core/between'),
  peer('lemon-preflow', 'LEMON', 'preflow', { patience: Infinity }),
];

export const between = {
  name: 'between',
  about:
    'On a real core, the time is for the same 10 random pairs, one after another. On a grid, the sources are the first ' +
    'column and the targets the last; LEMON gets each column merged into one node beforehand. `Preflow` runs only its ' +
    'first phase, which is enough for the cut.',
  ...onPairs(SOLVERS),
};
