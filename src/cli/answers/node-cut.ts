/** The answers of forms that find one cut of nodes. */

import { REMOVED } from '../../core/graph/node-cut.js';
import type { NodeCut } from '../../core/index.js';
import { counted, grouped, rounded } from '../../core/support/text.js';
import type { Layout } from '../terminal/layout.js';
import type { Answer, Question } from '../types.js';
import type { Wording } from './one-cut.js';
import * as parts from './parts.js';
import { cutPicture } from './picture.js';

export const ALL_CUTS_INFINITE = 'Every cut has a node of infinite cost, so there is none that can fail.';

export function nodeCutAnswer(question: Question, cut: NodeCut, wording: Wording): Answer {
  const { network, flags } = question;
  const { side, nodes } = cut;
  return {
    summary: (layout) => summaryOf(question, cut, layout, wording),
    json: () => ({
      value: cut.value,
      nodes: parts.namesOf(question, nodes),
      partition: [0, 1].map((which) => parts.namesOf(question, parts.sideOf(cut, which))),
    }),
    table: () => parts.nodeTable(question, 'side', side.entries()),
    edges: () => parts.edgeTable(question, parts.waysOf(question, { edges: parts.edgesAt(question, nodes) })),
    graph: () => ({
      edges: network,
      directed: flags.directed,
      nodeAttributes: [
        { name: 'side', type: 'int', get: (v) => side[v] },
        { name: 'cut', type: 'boolean', get: (v) => side[v] === REMOVED },
      ],
      edgeAttributes: [],
    }),
    picture: () => cutPicture(question, cut, wording.ends),
  };
}

export function noteComplete({ network, note }: Question): void {
  const conventional = `By convention its node connectivity is n - 1 = ${grouped(network.order - 1)}.`;
  note(`The network is complete: every node is joined to every other, so no set of nodes parts it. ${conventional}`);
}

export function noteUnusedCosts({ nodeCosts, note }: Question, where: string): void {
  if (nodeCosts) note(`--node-cost plays no part ${where}.`);
}

function sizesOf({ side, nodes }: NodeCut): [number, number] {
  const first = side.reduce((count, which) => count + (which === 0 ? 1 : 0), 0);
  return [first, side.length - nodes.length - first];
}

function* summaryOf(question: Question, cut: NodeCut, layout: Layout, { sides, hint }: Wording): Iterable<string> {
  if (cut.value === Infinity) {
    yield layout.row('Minimum cut', 'none');
    return;
  }
  const sizes = sizesOf(cut);
  const smaller = sizes[0] <= sizes[1] ? 0 : 1;
  const cost = question.nodeCosts ? `, at a cost of ${rounded(cut.value)}` : '';
  yield layout.row('Minimum cut', counted(cut.nodes.length, 'node') + cost);
  yield layout.nodes('Cut nodes', cut.nodes, cut.nodes.length);
  yield parts.sidesRow(layout, sizes, sides);
  yield layout.nodes('Smaller side', parts.sideOf(cut, smaller), sizes[smaller]);
  if (hint) yield `\n${hint}\n`;
}
