/** The answers of forms that find one cut of nodes, or several. */
import { REMOVED } from '../../core/graph/node-cut.js';
import { positionsWhere } from '../../core/graph/subnetwork.js';
import type { NodeCut } from '../../core/index.js';
import { mapped } from '../../core/support/iterables.js';
import { counted, grouped, rounded } from '../../core/support/text.js';
import type { Attribute } from '../../io/write/graph.js';
import type { Layout } from '../terminal/layout.js';
import type { Answer, Question } from '../types.js';
import type { Wording } from './one-cut.js';
import * as parts from './parts.js';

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
    edges: () => parts.edgeTable(question, parts.waysOf(question, { edges: edgesLost(question, cut) })),
    graph: () => ({
      edges: network,
      directed: flags.directed,
      nodeAttributes: [{ name: 'side', type: 'int', get: (v) => side[v] }, cutAttribute((v) => side[v] === REMOVED)],
      edgeAttributes: [],
    }),
  };
}

/** All but the summary of a form that lists cuts of nodes. `cuts` is iterated afresh for each output. */
export function nodeCutListAnswer(question: Question, cuts: Iterable<NodeCut>): Omit<Answer, 'summary'> {
  function* ranked(itemsOf: (cut: NodeCut) => Iterable<number>): Iterable<[item: number, rank: number]> {
    for (const [cut, rank] of parts.ranked(cuts)) for (const item of itemsOf(cut)) yield [item, rank];
  }
  const { network } = question;
  const nodeRows = (): Iterable<[number, number]> => ranked((cut) => cut.nodes);
  const edgeRows = (): Iterable<[...parts.Way, number]> =>
    mapped(
      ranked((cut) => edgesLost(question, cut)),
      ([e, rank]) => [e, network.sources[e], network.targets[e], rank],
    );
  return {
    json: () => ({
      cuts: mapped(cuts, (cut) => ({
        value: cut.value,
        nodes: parts.namesOf(question, cut.nodes),
        side: parts.namesOf(question, parts.sideOf(cut, 0)),
      })),
    }),
    table: () => parts.nodeTable(question, 'rank', nodeRows()),
    edges: () => parts.edgeTable(question, edgeRows(), ['rank']),
    graph() {
      const ranks = new Int32Array(network.order);
      for (const [v, rank] of nodeRows()) ranks[v] ||= rank;
      const rank: Attribute = { name: 'rank', type: 'int', get: (v) => ranks[v] || undefined };
      return { edges: network, nodeAttributes: [cutAttribute((v) => ranks[v] === 1), rank], edgeAttributes: [] };
    },
  };
}

export function* nodeCutBlocks(cuts: Iterable<NodeCut>, layout: Layout): Iterable<string> {
  for (const [cut, rank] of parts.ranked(cuts)) {
    const [size] = sizesOf(cut);
    yield `\n${layout.row(`Cut ${rank}`, `${counted(cut.nodes.length, 'node')}, cuts off ${counted(size, 'node')}`)}`;
    yield layout.nodes('  Removed', cut.nodes, cut.nodes.length, 8);
    yield layout.nodes('  Cut off', parts.sideOf(cut, 0), size, 8);
  }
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

/** The edges that go with the removed nodes. */
function edgesLost({ network: { size, sources, targets } }: Question, { side }: NodeCut): Int32Array {
  return positionsWhere(size, (e) => side[sources[e]] === REMOVED || side[targets[e]] === REMOVED);
}

function cutAttribute(get: (node: number) => boolean): Attribute {
  return { name: 'cut', type: 'boolean', get };
}
