import type { EndFlags } from '../terminal/cut-flags.js';
import type { Question } from '../types.js';

/** The nodes that `--from` and `--to` name. */
export function endsOf(question: Question<EndFlags>): { from: number[]; to: number[] } {
  const { names, flags } = question;
  const from = flags.from.map((name) => findNode(question, '--from', name));
  const to = flags.to.map((name) => findNode(question, '--to', name));
  const shared = from.find((node) => to.includes(node));
  if (shared === undefined) return { from, to };
  throw new Error(`the node "${names.get(shared)}" is in both --from and --to, so no cut can part them.`);
}

function findNode({ names, flags }: Question, flag: string, name: string): number {
  const node = names.find(name);
  if (node >= 0) return node;
  const where = flags.core || flags.largestComponent ? 'what narrowing left of the network' : 'the network';
  const examples = [names.get(0), names.label(0)].filter((text) => text !== undefined).join('" or "');
  throw new Error(`${flag}: there is no node "${name}" in ${where}. Its names look like "${examples}".`);
}
