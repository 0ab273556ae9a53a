import type { Cut } from '../../core/index.js';
import { mapped, nodesWhere } from '../../core/support/iterables.js';
import { rounded } from '../../core/support/text.js';
import type { EndNodes } from '../../view/shapes/ends.js';
import type { Layout } from '../terminal/layout.js';
import type { Answer, Question } from '../types.js';
import * as parts from './parts.js';
import { cutPicture } from './picture.js';

export interface Wording {
  /** What to call the two sides, where their order means more than their size. */
  sides?: readonly [string, string];
  hint?: string;
  ends?: EndNodes;
}

/** The answer of a form that finds a single cut. */
export function cutAnswer(question: Question, cut: Cut, wording: Wording): Answer {
  const { network, flags } = question;
  const sides = (): Iterable<[number, number]> => mapped(nodesWhere(network.order), (v) => [v, cut.side[v]]);
  return {
    summary: (layout) => summaryOf(question, cut, layout, wording),
    json: () => ({
      value: cut.value,
      partition: [0, 1].map((which) => parts.namesOf(question, parts.sideOf(cut, which))),
      edges: parts.edgesJson(question, cut),
    }),
    table: () => parts.nodeTable(question, 'side', sides()),
    edges: () => parts.edgeTable(question, parts.waysOf(question, cut)),
    graph: () => ({
      edges: network,
      directed: flags.directed,
      nodeAttributes: [parts.sideAttribute(cut)],
      edgeAttributes: [parts.cutAttribute(question, cut)],
    }),
    picture: () => cutPicture(question, cut, wording.ends),
  };
}

function* summaryOf(question: Question, cut: Cut, layout: Layout, { sides, hint }: Wording): Iterable<string> {
  const firstSize = parts.sizeOfFirstSide(cut);
  const sizes = [firstSize, question.network.order - firstSize];
  const smaller = sizes[0] <= sizes[1] ? 0 : 1;
  yield layout.row('Minimum cut', rounded(cut.value));
  yield parts.sidesRow(layout, sizes, sides);
  yield layout.nodes('Smaller side', parts.sideOf(cut, smaller), sizes[smaller]);
  yield layout.column('Cut edges', parts.edgeLines(question, cut, layout), cut.edges.length);
  if (hint) yield `\n${hint}\n`;
}
