import type { Cut } from '../../core/index.js';
import { first, mapped } from '../../core/support/iterables.js';
import { counted, rounded } from '../../core/support/text.js';
import type { Attribute, MarkedGraph } from '../../io/write/graph.js';
import type { Layout } from '../terminal/layout.js';
import type { Answer, Question } from '../types.js';
import * as parts from './parts.js';

/** A page holds the sides of every cut that it lists. */
const MOST_PICTURED = 100;

/** All but the summary of a form that lists cuts. `cuts` is iterated afresh for each output. */
export function cutListAnswer(question: Question, cuts: Iterable<Cut>): Omit<Answer, 'summary'> {
  function* nodeRows(): Iterable<[number, number]> {
    for (const [cut, rank] of parts.ranked(cuts))
      yield* mapped(parts.sideOf(cut, 0), (v): [number, number] => [v, rank]);
  }
  function* edgeRows(): Iterable<[...parts.Way, number]> {
    for (const [cut, rank] of parts.ranked(cuts)) for (const way of parts.waysOf(question, cut)) yield [...way, rank];
  }
  return {
    json: () => ({
      cuts: mapped(cuts, (cut) => ({
        value: cut.value,
        side: parts.namesOf(question, parts.sideOf(cut, 0)),
        edges: parts.edgesJson(question, cut),
      })),
    }),
    table: () => parts.nodeTable(question, 'rank', nodeRows()),
    edges: () => parts.edgeTable(question, edgeRows(), ['rank']),
    graph: () => markCuts(question, cuts),
    picture: () => ({ cuts: [...first(MOST_PICTURED, cuts)] }),
  };
}

export function* cutBlocks(question: Question, cuts: Iterable<Cut>, layout: Layout): Iterable<string> {
  for (const [cut, rank] of parts.ranked(cuts)) {
    const size = parts.sizeOfFirstSide(cut);
    yield `\n${layout.row(`Cut ${rank}`, `weight ${rounded(cut.value)}, cuts off ${counted(size, 'node')}`)}`;
    yield layout.nodes('  Nodes', parts.sideOf(cut, 0), size, 8);
    yield layout.column('  Edges', parts.edgeLines(question, cut, layout), cut.edges.length, 3);
  }
}

/** `side` and `cut` show the first cut; `rank` names the first cut that takes a node off or crosses an edge. */
function markCuts(question: Question, cuts: Iterable<Cut>): MarkedGraph {
  const { network } = question;
  const nodeRanks = new Int32Array(network.order);
  const edgeRanks = new Int32Array(network.size);
  for (const [cut, rank] of parts.ranked(cuts)) {
    for (const v of parts.sideOf(cut, 0)) nodeRanks[v] ||= rank;
    for (const e of cut.edges) edgeRanks[e] ||= rank;
  }
  const rankOf = (ranks: Int32Array): Attribute => ({ name: 'rank', type: 'int', get: (i) => ranks[i] || undefined });
  return {
    edges: network,
    nodeAttributes: [{ name: 'side', type: 'int', get: (v) => (nodeRanks[v] === 1 ? 0 : 1) }, rankOf(nodeRanks)],
    edgeAttributes: [{ name: 'cut', type: 'boolean', get: (e) => edgeRanks[e] === 1 }, rankOf(edgeRanks)],
  };
}
