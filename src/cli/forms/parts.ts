/** Pieces that the reports of several forms are made of. */
import type { Cut } from '../../core/index.js';
import { counted } from '../../core/support/text.js';
import { mapped, nodesWhere } from '../lazy.js';
import type { Attribute, Job, Json, Table } from '../report.js';
import type { Layout } from '../summary.js';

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

export function namesOf({ names }: Job, nodes: Iterable<number>): Iterable<string> {
  return mapped(nodes, (v) => names.get(v));
}

/** Each edge's ends and weight: as listed, but under `--directed` always from the first side to the second. */
function triplesOf({ network, flags }: Job, { edges, side }: Crossing): Iterable<[number, number, number]> {
  const { sources, targets, weights } = network;
  return mapped(edges, (e) =>
    flags.directed && side?.[sources[e]] ? [targets[e], sources[e], weights[e]] : [sources[e], targets[e], weights[e]],
  );
}

export const EDGE_HEADER = ['source', 'target', 'weight'];

export function edgeRows(job: Job, crossing: Crossing): Iterable<[string, string, number]> {
  return mapped(triplesOf(job, crossing), ([u, v, weight]) => [job.names.get(u), job.names.get(v), weight]);
}

export function edgesJson(job: Job, cut: Cut): Json {
  return mapped(edgeRows(job, cut), ([source, target, weight]) => ({ source, target, weight }));
}

/** Weights are left out where all are 1. */
export function edgeLines(job: Job, cut: Cut, layout: Layout): Iterable<string> {
  const weighted = cut.edges.some((e) => job.network.weights[e] !== 1);
  return mapped(triplesOf(job, cut), ([u, v, weight]) => layout.edge(u, v, weighted ? weight : undefined));
}

/** Rows of a node and a number. A network with labels gets a third column for them. */
export function nodeTable({ names, network }: Job, column: string, rows: Iterable<[number, number]>): Table {
  const [labelled] = nodesWhere(network.order, (v) => names.label(v) !== undefined);
  if (labelled === undefined) return { header: ['node', column], rows: mapped(rows, ([v, n]) => [names.get(v), n]) };
  return { header: ['node', column, 'label'], rows: mapped(rows, ([v, n]) => [names.get(v), n, names.label(v) ?? '']) };
}

export function cutAttribute({ network, flags }: Job, { edges, side }: Crossing): Attribute {
  const crosses = new Uint8Array(network.size);
  for (const e of edges) crosses[e] = 1;
  return { name: 'cut', type: 'boolean', get: (e, source) => crosses[e] === 1 && !(flags.directed && side?.[source]) };
}

export function sideAttribute({ side }: Cut): Attribute {
  return { name: 'side', type: 'int', get: (v) => side[v] };
}

export function noteIfDisconnected({ components, note }: Job): void {
  if (components === 1) return;
  const count = counted(components, 'component');
  note(`The network is already in ${count}, so its minimum cut is 0; --largest-component cuts the largest.`);
}
