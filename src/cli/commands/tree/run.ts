import { cutTree, fromEdges } from '../../../core/index.js';
import { mapped } from '../../../core/support/iterables.js';
import { counted, rounded } from '../../../core/support/text.js';
import type { Table } from '../../../io/write/table.js';
import { marked } from '../../../view/scene.js';
import { single } from '../../../view/shapes/cuts.js';
import { END_LABELS, hasLabels } from '../../answers/parts.js';
import type { Answer, Question } from '../../types.js';

export async function run(question: Question): Promise<Answer> {
  const { network, names, track } = question;
  const { edges } = await track('Cutting', (onProgress) => cutTree(network, { onProgress }));
  const rows = (): Iterable<[string, string, number]> =>
    mapped(edges, ({ source, target, value }) => [names.get(source), names.get(target), value]);
  const header = ['source', 'target', 'value'];
  const labelsOf = ({ source, target }: (typeof edges)[number]): string[] =>
    [source, target].map((v) => names.label(v) ?? '');
  const table = (): Table =>
    hasLabels(question)
      ? { header: [...header, ...END_LABELS], rows: mapped(rows(), (row, i) => [...row, ...labelsOf(edges[i])]) }
      : { header, rows: rows() };
  const treeEdges = () => ({
    order: network.order,
    sources: Int32Array.from(edges, ({ source }) => source),
    targets: Int32Array.from(edges, ({ target }) => target),
    weights: Float64Array.from(edges, ({ value }) => value),
  });
  return {
    *summary(layout) {
      const sorted = edges.toSorted((a, b) => a.value - b.value || 0);
      const range = `${rounded(sorted[0].value)} to ${rounded(sorted[sorted.length - 1].value)}`;
      yield layout.row('Cut tree', `${counted(edges.length, 'edge')}, of weight ${range}`);
      const lines = mapped(sorted, ({ source, target, value }) => layout.edge(source, target, value));
      yield layout.column('Lightest', lines, edges.length);
      yield '\nThe lightest edge on the tree path between two nodes is their minimum cut.\n';
    },
    json: () => ({ tree: mapped(rows(), ([source, target, value]) => ({ source, target, value })) }),
    table,
    edges: table,
    graph: () => ({ edges: treeEdges(), nodeAttributes: [], edgeAttributes: [] }),
    picture() {
      const headline = 'The cut tree: the lightest link on the path between two nodes is their minimum cut.';
      const marks = marked('flow', 'Links of the tree', edges.keys());
      return { sections: [single('Cut tree', { headline, cells: [], marks })], network: fromEdges(treeEdges()) };
    },
  };
}
