import { articulationPoints, bridges } from '../../../core/index.js';
import { mapped } from '../../../core/support/iterables.js';
import { counted } from '../../../core/support/text.js';
import { marked } from '../../../view/scene.js';
import { single } from '../../../view/shapes/cuts.js';
import * as parts from '../../answers/parts.js';
import type { Answer, Question } from '../../types.js';

export async function run(question: Question): Promise<Answer> {
  const { network } = question;
  const found = { edges: bridges(network) };
  const points = articulationPoints(network);
  const isPoint = new Uint8Array(network.order);
  for (const v of points) isPoint[v] = 1;
  return {
    *summary(layout) {
      const { length } = found.edges;
      yield layout.row('Bridges', inWords(length, 'edge'));
      if (length > 0) yield layout.column('', parts.edgeLines(question, found, layout), length);
      yield layout.row('Articulations', inWords(points.length, 'node'));
      if (points.length > 0) yield layout.nodes('', points, points.length);
    },
    json: () => ({ bridges: parts.edgesJson(question, found), articulationPoints: parts.namesOf(question, points) }),
    table: () =>
      parts.nodeTable(
        question,
        'articulation',
        mapped(points, (v) => [v, 1]),
      ),
    edges: () => parts.edgeTable(question, parts.waysOf(question, found)),
    picture() {
      const headline = `${counted(found.edges.length, 'link')} and ${counted(points.length, 'node')} each part the network alone.`;
      const marks = [...marked('cut', 'Bridges', found.edges), ...marked('removed', 'Articulation points', points)];
      return { sections: [single('Bridges', { headline, cells: [], marks })] };
    },
    graph: () => ({
      edges: network,
      nodeAttributes: [{ name: 'articulation', type: 'boolean', get: (v) => isPoint[v] === 1 }],
      edgeAttributes: [{ ...parts.cutAttribute(question, found), name: 'bridge' }],
    }),
  };
}

function inWords(count: number, noun: string): string {
  return count === 0 ? 'none' : `${counted(count, noun)} whose loss alone parts the network`;
}
