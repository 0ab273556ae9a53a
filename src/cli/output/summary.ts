/** The short form of a result, for a person. */
import { counted, rounded } from '../../core/support/text.js';
import { Layout } from '../terminal/layout.js';
import type { Outcome } from '../types.js';

export function* summaryOf({ graph, names, answer, flags }: Outcome): Iterable<string> {
  const layout = new Layout(names, flags.directed ? '->' : '--');
  const facts = [counted(graph.nodes, 'node'), counted(graph.edges, 'edge')];
  if (graph.totalWeight !== graph.edges) facts.push(`total weight ${rounded(graph.totalWeight)}`);
  if (graph.components > 1) facts.push(counted(graph.components, 'component'));
  yield layout.row('Network', facts.join(', '));
  yield* answer.summary(layout);
  if (layout.shortened) yield '\nLists are shortened. For all of it, add --json, or --output and --edges.\n';
}
