/** Which single edges and nodes part the network? */

import { articulationPoints, bridges } from '../core/index.js';
import { counted } from '../core/support/text.js';
import { question } from './support/question.js';

export default question({
  summary: 'The single edges and nodes that part it.',
  options: {},
  uses: () => ({ nodeCosts: true }),
  async run({ network, nodeCosts }) {
    const edges = bridges(network);
    const nodes = articulationPoints(network).filter((v) => nodeCosts?.[v] !== Infinity);
    const [links, sites] = [counted(edges.length, 'link'), counted(nodes.length, 'node')];
    const none = 'No single link or node that can fail parts the network.';
    return {
      title: 'Bridges',
      findings: [
        edges.length + nodes.length > 0 ? `${links} and ${sites} would each part the network by failing alone.` : none,
      ],
      figures: [],
      lists: [
        { kind: 'edges', items: edges, field: 'bridges', title: 'Bridges', role: 'cut', flag: 'bridge' },
        {
          kind: 'nodes',
          items: nodes,
          field: 'articulationPoints',
          title: 'Articulations',
          role: 'removed',
          flag: 'articulation',
        },
      ],
    };
  },
});
