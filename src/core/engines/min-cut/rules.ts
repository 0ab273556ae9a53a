/** The merge rules that can be switched off. The last two nodes of a phase always merge, so that the search ends. */
export const RULES = [
  'heavyEdge',
  'halfDegree',
  'triangle',
  'commonNeighbours',
  'heavyCycle',
  'phaseBound',
  'flow',
] as const;

export type Rule = (typeof RULES)[number];
