/** Pieces that the answers of several forms are made of. */
import type { ListedCut } from '../../core/graph/listed-cut.js';
import { positionsWhere } from '../../core/graph/subnetwork.js';
import type { Cut } from '../../core/index.js';
import { mapped, nodesWhere } from '../../core/support/iterables.js';
import { counted, grouped } from '../../core/support/text.js';
import type { Attribute } from '../../io/write/graph.js';
import type { Json } from '../../io/write/json.js';
import type { Table } from '../../io/write/table.js';
import type { Layout } from '../terminal/layout.js';
import type { Question } from '../types.js';

/** Edges as positions in the network, and the sides that they lie between, if there are two. */
export type Crossing = Pick<Cut, 'edges'> & Partial<Cut>;

export function sideOf({ side }: Pick<Cut, 'side'>, which: number): Iterable<number> {
  return nodesWhere(side.length, (v) => side[v] === which);
}

export function sizeOfFirstSide({ side }: Cut): number {
  let second = 0;
  for (let v = 0; v < side.length; v++) second += side[v];
  return side.length - second;
}

/** With `names` where the order of the sides means more than their size. */
export function sidesRow(layout: Layout, sizes: number[], names?: readonly [string, string]): string {
  const named = names?.map((name, i) => `${counted(sizes[i], 'node')} ${name}`).join(', ');
  return layout.row('Sides', named ?? `${grouped(sizes[0])} and ${grouped(sizes[1])} nodes`);
}

/** Each item with its number, from 1. */
export function ranked<T>(items: Iterable<T>): Iterable<[T, number]> {
  return mapped(items, (item, index) => [item, index + 1]);
}

/** The nodes or edges of each item in turn, each with that item's number. */
export function* withRanks<T>(
  items: Iterable<T>,
  membersOf: (item: T) => Iterable<number>,
): Iterable<[number, number]> {
  for (const [item, rank] of ranked(items)) for (const member of membersOf(item)) yield [member, rank];
}

/** By node, and by each of `memberCount` edges or nodes: the first cut that strands it, or that fails it; else 0. */
export function firstRanks(
  { network }: Question,
  cuts: Iterable<ListedCut>,
  memberCount: number,
): { stranded: Int32Array; members: Int32Array } {
  const [stranded, members] = [new Int32Array(network.order), new Int32Array(memberCount)];
  for (const [cut, rank] of ranked(cuts)) {
    for (const v of cut.stranded()) stranded[v] ||= rank;
    for (const member of cut.members) members[member] ||= rank;
  }
  return { stranded, members };
}

/** The edges that go with these nodes. */
export function edgesAt({ network: { order, size, sources, targets } }: Question, nodes: Iterable<number>): Int32Array {
  const isGone = new Uint8Array(order);
  for (const v of nodes) isGone[v] = 1;
  return positionsWhere(size, (e) => isGone[sources[e]] === 1 || isGone[targets[e]] === 1);
}

export function namesOf({ names }: Question, nodes: Iterable<number>): Iterable<string> {
  return mapped(nodes, (v) => names.get(v));
}

/** An edge of the network, from one of its ends to the other. */
export type Way = [edge: number, source: number, target: number];

/** Each edge as listed, but under `--directed` always from the first side to the second. */
export function waysOf({ network, flags }: Question, { edges, side }: Crossing): Iterable<Way> {
  const { sources, targets } = network;
  return mapped(edges, (e) =>
    flags.directed && side?.[sources[e]] ? [e, targets[e], sources[e]] : [e, sources[e], targets[e]],
  );
}

/** Rows of edges, each followed by its numbers for the further `columns`, and by its id and labels if there are any. */
export function edgeTable(question: Question, rows: Iterable<[...Way, ...number[]]>, columns: string[] = []): Table {
  const { network, names, edgeId } = question;
  const labelled = hasLabels(question);
  return {
    header: ['source', 'target', 'weight', ...columns, ...(edgeId ? ['id'] : []), ...(labelled ? END_LABELS : [])],
    rows: mapped(rows, ([e, u, v, ...numbers]) => [
      names.get(u),
      names.get(v),
      network.edges.weights[e],
      ...numbers,
      ...(edgeId ? [edgeId(e) ?? ''] : []),
      ...(labelled ? [names.label(u) ?? '', names.label(v) ?? ''] : []),
    ]),
  };
}

export function rankedEdgeTable(question: Question, rows: Iterable<[edge: number, rank: number]>): Table {
  const { sources, targets } = question.network;
  return edgeTable(
    question,
    mapped(rows, ([e, rank]) => [e, sources[e], targets[e], rank]),
    ['rank'],
  );
}

export const END_LABELS = ['source_label', 'target_label'];

export function hasLabels({ names }: Question): boolean {
  const [first] = nodesWhere(names.count, (v) => names.label(v) !== undefined);
  return first !== undefined;
}

export function edgeJson({ network, names, edgeId }: Question, [e, u, v]: Way): Record<string, Json> {
  const id = edgeId?.(e);
  return { source: names.get(u), target: names.get(v), weight: network.edges.weights[e], ...(id && { id }) };
}

export function edgesJson(question: Question, cut: Crossing): Json {
  return mapped(waysOf(question, cut), (way) => edgeJson(question, way));
}

/** Weights are left out where all are 1. */
export function edgeLines(question: Question, cut: Crossing, layout: Layout): Iterable<string> {
  const { weights } = question.network.edges;
  const weighted = cut.edges.some((e) => weights[e] !== 1);
  return mapped(waysOf(question, cut), ([e, u, v]) =>
    layout.edge(u, v, weighted ? weights[e] : undefined, question.edgeId?.(e)),
  );
}

/** Rows of a node and a number. A network with labels gets a third column for them. */
export function nodeTable(question: Question, column: string, rows: Iterable<[number, number]>): Table {
  const { names } = question;
  if (!hasLabels(question)) return { header: ['node', column], rows: mapped(rows, ([v, n]) => [names.get(v), n]) };
  return { header: ['node', column, 'label'], rows: mapped(rows, ([v, n]) => [names.get(v), n, names.label(v) ?? '']) };
}

export function cutAttribute({ network, flags }: Question, { edges, side }: Crossing): Attribute {
  const crosses = new Uint8Array(network.size);
  for (const e of edges) crosses[e] = 1;
  return { name: 'cut', type: 'boolean', get: (e, source) => crosses[e] === 1 && !(flags.directed && side?.[source]) };
}

/** Absent where the rank is 0. */
export function rankAttribute(name: string, ranks: Int32Array): Attribute {
  return { name, type: 'int', get: (item) => ranks[item] || undefined };
}

export function sideAttribute({ side }: Cut): Attribute {
  return { name: 'side', type: 'int', get: (v) => side[v] };
}

export function noteIfDisconnected({ components, note }: Question): void {
  if (components === 1) return;
  const count = counted(components, 'component');
  note(`The network is already in ${count}, so its minimum cut is 0; --largest-component cuts the largest.`);
}
