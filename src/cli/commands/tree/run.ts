import { cutTree } from '../../../core/index.js';
import { mapped } from '../../../core/support/iterables.js';
import { counted, rounded } from '../../../core/support/text.js';
import type { Table } from '../../../io/write/table.js';
import type { Answer, Question } from '../../types.js';

export async function run({ network, names, track }: Question): Promise<Answer> {
  const { edges } = await track('Cutting', (onProgress) => cutTree(network, { onProgress }));
  const rows = (): Iterable<[string, string, number]> =>
    mapped(edges, ({ source, target, value }) => [names.get(source), names.get(target), value]);
  const table = (): Table => ({ header: ['source', 'target', 'value'], rows: rows() });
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
    graph: () => ({
      edges: {
        order: network.order,
        sources: Int32Array.from(edges, ({ source }) => source),
        targets: Int32Array.from(edges, ({ target }) => target),
        weights: Float64Array.from(edges, ({ value }) => value),
      },
      nodeAttributes: [],
      edgeAttributes: [],
    }),
  };
}
