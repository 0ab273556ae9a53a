import { impact } from '../../../core/index.js';
import { first } from '../../../core/support/iterables.js';
import { counted } from '../../../core/support/text.js';
import { findFailure } from '../../../io/network/find.js';
import { failureView } from '../../../view/shapes/changes.js';
import { single } from '../../../view/shapes/cuts.js';
import { placeSearched } from '../../answers/find.js';
import { groupsJson } from '../../answers/groups.js';
import { noteUnusedCosts } from '../../answers/node-cut.js';
import * as parts from '../../answers/parts.js';
import { stakeInWords, stakesOf } from '../../answers/stakes.js';
import type { SupplyFlags } from '../../terminal/cut-flags.js';
import type { Layout } from '../../terminal/layout.js';
import type { Answer, Question } from '../../types.js';

const MOST_SHOWN = 5;

export async function run(question: Question<SupplyFlags>): Promise<Answer> {
  const { network } = question;
  const flags = { ...question.flags, remove: undefined };
  const failure = findFailure(question, question.flags, placeSearched(flags));
  const { nodes, edges } = failure;
  noteUnusedCosts(question, 'in a given failure');
  const stakes = stakesOf({ ...question, flags });
  const { stranded, cutOff } = impact(network, { ...stakes, ...failure });
  const lost = { edges: Int32Array.from(new Set([...edges, ...parts.edgesAt(question, nodes)])).sort() };
  const nodeRows = (): Iterable<[number, number]> => parts.withRanks(stranded, (part) => part);
  return {
    *summary(layout) {
      if (nodes.length > 0) yield layout.nodes('Failed nodes', nodes, nodes.length);
      if (edges.length > 0)
        yield layout.column('Failed edges', parts.edgeLines(question, failure, layout), edges.length);
      yield* strandedBlocks(question, stranded, cutOff, layout);
    },
    json: () => ({
      nodes: parts.namesOf(question, nodes),
      edges: parts.edgesJson(question, failure),
      stranded: groupsJson(question, stranded),
      cutOff,
    }),
    table: () => parts.nodeTable(question, 'part', nodeRows()),
    edges: () => parts.edgeTable(question, parts.waysOf(question, lost)),
    picture: () => ({
      sections: [single('Failure', failureView(question, nodes, edges, { stranded, cutOff }))],
      supply: stakes.sources,
    }),
    graph() {
      const [partOf, failed] = [new Int32Array(network.order), new Set(nodes)];
      for (const [v, part] of nodeRows()) partOf[v] = part;
      return {
        edges: network,
        nodeAttributes: [
          { name: 'failed', type: 'boolean', get: (v) => failed.has(v) },
          parts.rankAttribute('part', partOf),
        ],
        edgeAttributes: [{ ...parts.cutAttribute(question, lost), name: 'failed' }],
      };
    },
  };
}

function* strandedBlocks(
  question: Question<SupplyFlags>,
  stranded: number[][],
  cutOff: number,
  layout: Layout,
): Iterable<string> {
  const { flags, nodeWeights } = question;
  if (stranded.length === 0) {
    const reason = flags.from ? 'all that reached the supply still do' : 'all that were connected still are';
    yield layout.row('Stranded', `none: of the other nodes, ${reason}`);
    return;
  }
  const count = stranded.reduce((sum, part) => sum + part.length, 0);
  yield layout.row('Stranded', `${stakeInWords(question, count, cutOff)}, in ${counted(stranded.length, 'part')}`);
  for (const [part, rank] of parts.ranked(first(MOST_SHOWN, stranded))) {
    const weight = nodeWeights && part.reduce((sum, v) => sum + nodeWeights[v], 0);
    yield `\n${layout.row(`Part ${rank}`, stakeInWords(question, part.length, weight))}`;
    yield layout.nodes('', part, part.length);
  }
  layout.shortened ||= stranded.length > MOST_SHOWN;
}
