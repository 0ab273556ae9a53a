import type { EndFlags } from '../terminal/cut-flags.js';
import type { Question } from '../types.js';
import { nodesNamed } from './find.js';

/** The nodes that `--from` and `--to` name. */
export function endsOf(question: Question<EndFlags>): { from: number[]; to: number[] } {
  const { names, flags } = question;
  const from = nodesNamed(question, '--from', flags.from);
  const to = nodesNamed(question, '--to', flags.to);
  const shared = from.find((node) => to.includes(node));
  if (shared === undefined) return { from, to };
  throw new Error(`the node "${names.get(shared)}" is in both --from and --to, so no cut can part them.`);
}
