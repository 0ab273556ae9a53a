/** The answers of forms that list cuts of edges. */
import type { ListedCut } from '../../core/graph/listed-cut.js';
import { mapped } from '../../core/support/iterables.js';
import { rounded } from '../../core/support/text.js';
import type { Attribute, MarkedGraph } from '../../io/write/graph.js';
import type { Layout } from '../terminal/layout.js';
import type { Answer, Question } from '../types.js';
import * as parts from './parts.js';
import { stakeInWords } from './stakes.js';

/** The data of a list. `cuts` is iterated afresh for each output. */
export function cutListAnswer(question: Question, cuts: Iterable<ListedCut>): Omit<Answer, 'summary' | 'picture'> {
  return {
    json: () => ({
      cuts: mapped(cuts, (cut) => ({
        value: cut.value,
        ...(cut.cutOff !== undefined && { cutOff: cut.cutOff }),
        side: parts.namesOf(question, cut.stranded()),
        edges: parts.edgesJson(question, { edges: cut.members }),
      })),
    }),
    table: () =>
      parts.nodeTable(
        question,
        'rank',
        parts.withRanks(cuts, (cut) => cut.stranded()),
      ),
    edges: () =>
      parts.rankedEdgeTable(
        question,
        parts.withRanks(cuts, (cut) => cut.members),
      ),
    graph: () => markCuts(question, cuts),
  };
}

export function* cutBlocks(question: Question, cuts: Iterable<ListedCut>, layout: Layout): Iterable<string> {
  for (const [{ value, cutOff, members, stranded }, rank] of parts.ranked(cuts)) {
    const nodes = stranded();
    yield `\n${layout.row(`Cut ${rank}`, `weight ${rounded(value)}, cuts off ${stakeInWords(question, nodes.length, cutOff)}`)}`;
    yield layout.nodes('  Nodes', nodes, nodes.length, 8);
    yield layout.column('  Edges', parts.edgeLines(question, { edges: members }, layout), members.length, 3);
  }
}

/** `side` and `cut` show the first cut; `rank` names the first cut that takes a node off or crosses an edge. */
function markCuts(question: Question, cuts: Iterable<ListedCut>): MarkedGraph {
  const { network } = question;
  const { stranded: nodeRanks, members: edgeRanks } = parts.firstRanks(question, cuts, network.size);
  const side: Attribute = { name: 'side', type: 'int', get: (v) => (nodeRanks[v] === 1 ? 0 : 1) };
  return {
    edges: network,
    nodeAttributes: [side, parts.rankAttribute('rank', nodeRanks)],
    edgeAttributes: [
      { name: 'cut', type: 'boolean', get: (e) => edgeRanks[e] === 1 },
      parts.rankAttribute('rank', edgeRanks),
    ],
  };
}
