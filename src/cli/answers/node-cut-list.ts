/** The answers of forms that list cuts of nodes. */
import type { ListedCut } from '../../core/graph/listed-cut.js';
import { mapped } from '../../core/support/iterables.js';
import { counted, rounded } from '../../core/support/text.js';
import type { Layout } from '../terminal/layout.js';
import type { Answer, Question } from '../types.js';
import * as parts from './parts.js';
import { stakeInWords } from './stakes.js';

/** The data of a list. `cuts` is iterated afresh for each output. */
export function nodeCutListAnswer(question: Question, cuts: Iterable<ListedCut>): Omit<Answer, 'summary' | 'picture'> {
  const { network } = question;
  return {
    json: () => ({
      cuts: mapped(cuts, (cut) => ({
        value: cut.value,
        ...(cut.cutOff !== undefined && { cutOff: cut.cutOff }),
        nodes: parts.namesOf(question, cut.members),
        side: parts.namesOf(question, cut.stranded()),
      })),
    }),
    table: () =>
      parts.nodeTable(
        question,
        'rank',
        parts.withRanks(cuts, (cut) => cut.members),
      ),
    edges: () =>
      parts.rankedEdgeTable(
        question,
        parts.withRanks(cuts, (cut) => parts.edgesAt(question, cut.members)),
      ),
    graph() {
      const { stranded, members: removed } = parts.firstRanks(question, cuts, network.order);
      const cut = { name: 'cut', type: 'boolean', get: (v: number) => removed[v] === 1 } as const;
      const nodeAttributes = [cut, parts.rankAttribute('rank', removed), parts.rankAttribute('stranded', stranded)];
      return { edges: network, nodeAttributes, edgeAttributes: [] };
    },
  };
}

export function* nodeCutBlocks(question: Question, cuts: Iterable<ListedCut>, layout: Layout): Iterable<string> {
  for (const [{ value, cutOff, members, stranded }, rank] of parts.ranked(cuts)) {
    const nodes = stranded();
    const cost = value === members.length ? '' : ` at a cost of ${rounded(value)}`;
    const loss = `${counted(members.length, 'node')}${cost}, cuts off ${stakeInWords(question, nodes.length, cutOff)}`;
    yield `\n${layout.row(`Cut ${rank}`, loss)}`;
    yield layout.nodes('  Removed', members, members.length, 8);
    yield layout.nodes('  Cut off', nodes, nodes.length, 8);
  }
}
