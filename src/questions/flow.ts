/** How much can pass from these nodes to those, and where? */

import { positionsWhere } from '../core/graph/subnetwork.js';
import { maxFlow } from '../core/index.js';
import type { Column, ListOfEdges } from './support/answer.js';
import { ENDS, question } from './support/question.js';
import { cutAnswer, directionOf, wayInWords } from './support/shapes.js';
import { inUnit } from './support/words.js';

export default question({
  summary: 'The greatest flow, edge by edge.',
  options: ENDS,
  async run(input, { from, to }) {
    const { network, units } = input;
    const { value, flows, cut } = await input.track('Flowing', (onProgress) =>
      maxFlow(network, from, to, { direction: directionOf(input), onProgress }),
    );
    const listOfFlows = (items: Int32Array, column: Omit<Column, 'values'>): ListOfEdges => ({
      kind: 'edges',
      items,
      starts: items.map((e) => (flows[e] > 0 ? network.sources : network.targets)[e]),
      role: 'flow',
      columns: [{ ...column, values: Float64Array.from(items, (e) => Math.abs(flows[e])) }],
    });
    const used = positionsWhere(network.size, (e) => flows[e] !== 0);
    const largestFirst = used.toSorted((a, b) => Math.abs(flows[b]) - Math.abs(flows[a]) || a - b);
    const { lists, rest } = cutAnswer(input, cut, { from, to });
    const way = wayInWords(input, { from, to });
    const amount = value === 0 ? 'Nothing' : `At most ${inUnit(units.edge ?? '', value)}`;
    return {
      title: 'Maximum flow',
      findings: [`${value === Infinity ? 'Any amount' : amount} can flow ${way}.`],
      figures: [{ field: 'value', title: 'Maximum flow', value }],
      lists: [
        { ...listOfFlows(used, { name: 'flow' }), field: 'flows' },
        ...lists.map((list) => (list.kind === 'edges' && list.title ? { ...list, title: 'Bottleneck' } : list)),
        { ...listOfFlows(largestFirst, { title: 'Flow' }), title: 'Flows' },
      ],
      rest,
    };
  },
});
