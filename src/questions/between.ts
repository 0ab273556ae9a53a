/** Which lightest set of edges, or of nodes, parts these nodes from those? */

import { minCutBetween, minNodeCutBetween } from '../core/index.js';
import { option, phrase } from '../core/support/declarations.js';
import { diagnostic } from '../io/support/diagnostics.js';
import { CUT, ENDS, question } from './support/question.js';
import { cutAnswer, directionOf, noteNoNodeCut, wayInWords } from './support/shapes.js';

export default question({
  summary: 'The lightest cut between given nodes.',
  options: { ...ENDS, cut: CUT },
  uses: ({ cut }) => ({ nodeCosts: cut === 'nodes' }),
  async run(input, { from, to, cut: kind }) {
    const { network, nodeCosts } = input;
    const direction = directionOf(input);
    const cut = await input.track('Cutting', (onProgress) =>
      kind === 'nodes'
        ? minNodeCutBetween(network, from, to, { direction, nodeCosts, onProgress })
        : minCutBetween(network, from, to, { direction, onProgress }),
    );
    const answer = cutAnswer(input, cut, { from, to });
    if (kind === 'edges' || cut.value < Infinity) return answer;
    if (nodeCosts && minNodeCutBetween(network, from, to, { direction }).value < Infinity) {
      return { ...answer, findings: [noteNoNodeCut(input, false)] };
    }
    const reason = phrase`An edge joins ${option('from')} to ${option('to')}, so no set of other nodes parts them`;
    input.note(diagnostic('unused', reason));
    return {
      ...answer,
      findings: [`A link leads straight ${wayInWords(input, { from, to })}, so no set of other nodes parts them.`],
      advice: "'mincut routes' counts their routes.",
    };
  },
});
