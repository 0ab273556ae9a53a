/** What is the minimum cut between every pair of nodes? */

import { type CutTreeEdge, cutTree } from '../core/index.js';
import { counted } from '../core/support/text.js';
import type { Column, ListOfLinks } from './support/answer.js';
import { question } from './support/question.js';
import { numeral } from './support/words.js';

export default question({
  summary: 'The cut of every pair, as a tree.',
  options: {},
  async run({ network, track }) {
    const { edges } = await track('Cutting', (onProgress) => cutTree(network, { onProgress }));
    const listOfLinks = (items: CutTreeEdge[], column: Omit<Column, 'values'>): ListOfLinks => ({
      kind: 'links',
      items,
      role: 'tree',
      columns: [{ ...column, values: Float64Array.from(items, ({ value }) => value) }],
    });
    const sorted = edges.toSorted((a, b) => a.value - b.value || 0);
    const [least, most] = [sorted[0], sorted[sorted.length - 1]].map(({ value }) => numeral(value));
    return {
      title: 'Cut tree',
      findings: [
        'In the cut tree, the lightest link on the path between two nodes gives their minimum cut.',
        `Its ${counted(edges.length, 'link')} stand for cuts of ${least === most ? least : `${least} to ${most}`}, and need not be links of the network.`,
      ],
      figures: [],
      lists: [
        { ...listOfLinks(edges, { name: 'value' }), field: 'tree' },
        { ...listOfLinks(sorted, { title: 'Cut' }), title: 'Tree' },
      ],
    };
  },
});
