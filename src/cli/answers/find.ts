import type { Question } from '../types.js';

/** The node that a flag names by its id or label. */
export function findNode({ names, flags }: Pick<Question, 'names' | 'flags'>, flag: string, name: string): number {
  const node = names.find(name);
  if (node >= 0) return node;
  const where = flags.core || flags.largestComponent ? 'what narrowing left of the network' : 'the network';
  const examples = [names.get(0), names.label(0)].filter((text) => text !== undefined).join('" or "');
  throw new Error(`${flag}: there is no node "${name}" in ${where}. Its names look like "${examples}".`);
}
