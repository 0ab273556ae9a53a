/** Pieces that the answers of several forms are made of. */
import type { Cut } from '../../core/index.js';
import { mapped, nodesWhere } from '../../core/support/iterables.js';
import { counted } from '../../core/support/text.js';
import type { Json } from '../../io/write/json.js';
import type { Table } from '../../io/write/table.js';
import type { Attribute } from '../../io/write/xml.js';
import type { Layout } from '../terminal/layout.js';
import type { Question } from '../types.js';

/** Edges as positions in the network, and the sides that they lie between, if there are two. */
export type Crossing = Pick<Cut, 'edges'> & Partial<Cut>;

export function sideOf({ side }: Cut, which: number): Iterable<number> {
  return nodesWhere(side.length, (v) => side[v] === which);
}

export function sizeOfFirstSide({ side }: Cut): number {
  let second = 0;
  for (let v = 0; v < side.length; v++) second += side[v];
  return side.length - second;
}

export function namesOf({ names }: Question, nodes: Iterable<number>): Iterable<string> {
  return mapped(nodes, (v) => names.get(v));
}

/** Each edge's ends and weight: as listed, but under `--directed` always from the first side to the second. */
function triplesOf({ network, flags }: Question, { edges, side }: Crossing): Iterable<[number, number, number]> {
  const { sources, targets, weights } = network.edges;
  return mapped(edges, (e) =>
    flags.directed && side?.[sources[e]] ? [targets[e], sources[e], weights[e]] : [sources[e], targets[e], weights[e]],
  );
}

export const EDGE_HEADER = ['source', 'target', 'weight'];

export function edgeRows(question: Question, crossing: Crossing): Iterable<[string, string, number]> {
  return mapped(triplesOf(question, crossing), ([u, v, weight]) => [
    question.names.get(u),
    question.names.get(v),
    weight,
  ]);
}

export function edgesJson(question: Question, cut: Cut): Json {
  return mapped(edgeRows(question, cut), ([source, target, weight]) => ({ source, target, weight }));
}

/** Weights are left out where all are 1. */
export function edgeLines(question: Question, cut: Cut, layout: Layout): Iterable<string> {
  const weighted = cut.edges.some((e) => question.network.edges.weights[e] !== 1);
  return mapped(triplesOf(question, cut), ([u, v, weight]) => layout.edge(u, v, weighted ? weight : undefined));
}

/** Rows of a node and a number. A network with labels gets a third column for them. */
export function nodeTable({ names, network }: Question, column: string, rows: Iterable<[number, number]>): Table {
  const [labelled] = nodesWhere(network.order, (v) => names.label(v) !== undefined);
  if (labelled === undefined) return { header: ['node', column], rows: mapped(rows, ([v, n]) => [names.get(v), n]) };
  return { header: ['node', column, 'label'], rows: mapped(rows, ([v, n]) => [names.get(v), n, names.label(v) ?? '']) };
}

export function cutAttribute({ network, flags }: Question, { edges, side }: Crossing): Attribute {
  const crosses = new Uint8Array(network.size);
  for (const e of edges) crosses[e] = 1;
  return { name: 'cut', type: 'boolean', get: (e, source) => crosses[e] === 1 && !(flags.directed && side?.[source]) };
}

export function sideAttribute({ side }: Cut): Attribute {
  return { name: 'side', type: 'int', get: (v) => side[v] };
}

export function noteIfDisconnected({ components, note }: Question): void {
  if (components === 1) return;
  const count = counted(components, 'component');
  note(`The network is already in ${count}, so its minimum cut is 0; --largest-component cuts the largest.`);
}
