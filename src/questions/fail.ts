/** Who is cut off when these nodes and edges fail? */

import { impact } from '../core/index.js';
import { option, phrase } from '../core/support/declarations.js';
import { counted } from '../core/support/text.js';
import { READ_OPTIONS } from '../io/support/options.js';
import { edgesAt } from './support/answer.js';
import { question, SUPPLY } from './support/question.js';
import { ifTheyFail, stakeIs } from './support/words.js';

export default question({
  summary: 'What given failures strand.',
  options: {
    remove: { ...READ_OPTIONS.remove, label: 'Failed nodes', meaning: 'a node that fails' },
    removeWhere: { ...READ_OPTIONS.removeWhere, label: 'Failed nodes where', meaning: 'the nodes that pass fail' },
    removeEdge: {
      ...READ_OPTIONS.removeEdge,
      label: 'Failed links',
      meaning: 'an edge that fails, or all between two nodes',
    },
    ...SUPPLY,
  },
  conflict: ({ remove, removeWhere, removeEdge }) =>
    !(remove ?? removeWhere ?? removeEdge) &&
    phrase`name what fails, with ${option('remove')}, ${option('removeWhere')} or ${option('removeEdge')}`,
  async run(input, { remove = [], removeEdge = [], from }) {
    const { network, nodeWeights } = input;
    const [nodes, edges] = [remove, removeEdge].map((items) => Int32Array.from(items).sort());
    const { stranded, cutOff } = impact(network, { nodeWeights, sources: from, nodes, edges });
    const count = stranded.reduce((sum, { length }) => sum + length, 0);
    const stake = count > 0 ? stakeIs(input, count, cutOff) : `no ${nodes.length > 0 ? 'other ' : ''}node is`;
    const pieces = stranded.length > 1 ? `, in ${counted(stranded.length, 'part')}` : '';
    const lost = Int32Array.from(new Set([...edges, ...edgesAt(network, nodes)])).sort();
    return {
      title: 'Failure',
      findings: [`${ifTheyFail(input, nodes, edges)}, ${stake} cut off${from ? ' from the supply' : ''}${pieces}.`],
      figures: [{ field: 'cutOff', value: cutOff }],
      lists: [
        { kind: 'groups', items: stranded, field: 'stranded', title: 'Cut off', role: 'off', noun: 'part', first: 1 },
        { kind: 'edges', items: lost, flag: 'failed' },
        { kind: 'nodes', items: nodes, field: 'nodes', title: 'Lost nodes', role: 'removed', flag: 'failed' },
        { kind: 'edges', items: edges, field: 'edges', title: 'Lost links', role: 'cut' },
      ],
      rest: 'The rest',
    };
  },
});
