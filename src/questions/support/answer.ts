/**
 * What a question gives back: plain data, from which `src/output` makes every kind of output.
 *
 * One rule runs through it. Programs get what has a name (`field` in JSON, `column` or `name` in tables and graph
 * files), and people get what has a `title`. Nodes and edges are their numbers in the network.
 */

import type { Edges } from '../../core/graph/edges.js';
import { positionsWhere } from '../../core/graph/subnetwork.js';
import type { Network } from '../../core/index.js';
import type { Phrase } from '../../core/support/declarations.js';
import { capitalized } from '../../core/support/text.js';
import type { NamedNetwork } from '../../io/index.js';
import type { Json } from '../../io/write/json.js';

/** The columns that say what edges and nodes weigh. Each is absent where they all weigh 1. */
export interface Units {
  edge?: string;
  node?: string;
}

/** The network that an answer is about. */
export interface Subject
  extends Pick<
      NamedNetwork,
      | 'network'
      | 'names'
      | 'edgeId'
      | 'course'
      | 'places'
      | 'nodeCosts'
      | 'nodeSupplies'
      | 'edgeGroups'
      | 'edgeLengths'
      | 'unlimited'
    >,
    Partial<Pick<NamedNetwork, 'directed' | 'declaresDirection' | 'nodeAttributes'>> {
  nodeWeights?: Float64Array;
  /** Their sum, or the number of nodes. */
  totalWeight: number;
  units: Units;
  /** As in a `Drawing`, if it was made from one. */
  folded?: number[];
  /** The nodes that were named as the supply. Every picture marks them. */
  sources?: number[];
}

export interface Answer {
  /** What a page calls it. */
  title: string;
  /** Whole sentences. The first is the headline of the picture. */
  findings: string[];
  figures: Figure[];
  /**
   * The first list of nodes is the table of nodes, and the first list of edges is the table of edges. New links serve
   * as either. Without a list of edges, that table has the edges at the removed nodes.
   */
  lists: List[];
  /** What a person at a terminal might ask next. */
  advice?: Phrase;
  /** What the picture's legend calls the nodes that no list has. */
  rest?: string;
  /** The answers that it was put together from. Each gets a section of the page. */
  parts?: Answer[];
  /** By finding: the part that shows what the finding says, and the case in it, unless its own lists do. */
  evidence?: ([part: number, item?: number] | undefined)[];
  /** It is the answer's still picture. A page plots it, and plays it on the map. */
  curve?: Curve;
}

/** What is left as nodes are removed one by one. */
export interface Curve {
  /** In the order of their removal. */
  nodes: Numbers;
  /** The titles of the steps and of the values. */
  axes: [string, string];
  /** Each has a value before the first step, and one after every step. The first series is that of `nodes`. */
  series: { name: string; values: ArrayLike<number> }[];
}

export interface Figure {
  /** A function stands for a value that is costly, or is known only once the lists have been gone through. */
  value: Json;
  field?: string;
  /** For a figure of a case: its column in tables. For records that JSON is not to have: the option that writes them. */
  column?: string;
  title?: string;
  /** What people read in place of the value. */
  text?: string;
}

export type List = ListOfNodes | ListOfEdges | ListOfLinks | ListOfGroups | ListOfCases;

/**
 * What the items are to the answer, which decides how they are drawn. Each is drawn over those before it.
 *
 * A `flow`, a `tree` and a `loss` are drawn by the amounts in their first column, and a `loss` may be of nodes or of
 * edges. A `limit` is the full edges that hold back what is served, and `short` the nodes behind them.
 * Every `part` has its own entry in the legend.
 */
export const ROLES = [
  ...(['kept', 'off', 'short', 'group', 'part', 'dropped'] as const),
  ...(['loss', 'flow', 'tree', 'route', 'limit', 'cut', 'link'] as const),
  ...(['removed', 'supply', 'end'] as const),
];

export type Role = (typeof ROLES)[number];

export type Numbers = readonly number[] | Int32Array;

interface Listed {
  field?: string;
  title?: string;
  /** A list without one is not drawn. */
  role?: Role;
  /** Whether the terminal leaves it out, since its sentences or other lists say as much. */
  isDrawnOnly?: boolean;
  /** The attribute of graph files that is true for its items. Of a list of cases, only the first case counts. */
  flag?: string;
  columns?: Column[];
  /** By item: a number from 0. Items with the same one are drawn in the same colour. */
  series?: Numbers;
  /** By series, or by part: its entry in the legend, as in "Route 2: 14 links, 310 km". */
  legend?: string[];
}

/** A value for each item of a list. With a `name`, it is an attribute of graph files too. */
export interface Column {
  name?: string;
  title?: string;
  /** Numbers are whole unless this is a `Float64Array`. `NaN` stands for no value. */
  values: ArrayLike<string | number | undefined>;
  /** Whether tables have it after the ids and labels. A column that is added to a released table must be. */
  isExtra?: boolean;
}

export interface ListOfNodes extends Listed {
  kind: 'nodes';
  items: Numbers;
  /** Within a case: the attribute of graph files that has the number of the node's first case. */
  firstCase?: string;
  /** Within the first case: whether graph files have a `side`, which is 0 for these nodes and 1 for the others. */
  isSide?: boolean;
}

export interface ListOfEdges extends Listed {
  kind: 'edges';
  items: Numbers;
  /** By item: the end at which travel or flow enters it. */
  starts?: Numbers;
  /** As for nodes. */
  firstCase?: string;
}

/** Pairs of nodes that are no edges of the network. With the role `tree`, they are shown in place of its edges. */
export interface ListOfLinks extends Listed {
  kind: 'links';
  items: readonly { source: number; target: number; id?: string }[];
}

/** Sets of nodes, which may overlap. With the role `group`, people are shown only those of two nodes or more. */
export interface ListOfGroups extends Listed {
  kind: 'groups';
  items: readonly Numbers[];
  /** What one is called, in lower case. It is also the column and the attribute that hold its number. */
  noun?: string;
  /** The number of the first; 0 by default. */
  first?: number;
  /** By group: the name that the user gave it. Tables and graph files have it as `group`. */
  names?: string[];
  /** Whether a .tsv has only the node and the number, without a header, as clustering tools expect. */
  isExchanged?: boolean;
}

/** Answers of one shape, such as cuts or routes, numbered from 1. */
export interface ListOfCases {
  kind: 'cases';
  /** They are made one at a time, and afresh for each output. There may be fewer than `total`. */
  items: Iterable<Case>;
  /** How many there are. While `isOpen`, there are at least so many; going through `items` may settle that. */
  total: number;
  isOpen?: boolean;
  /** How many the terminal shows. */
  shown: number;
  /** What one is called, in lower case. */
  noun: string;
  /** How they were chosen and ordered, in words that follow their number. */
  rule: string;
  field?: string;
  title?: string;
  /** The column of tables that holds a case's number. Without it, the cases are in no table or graph file. */
  column?: string;
  /** A case with empty lists. Where there is no other, it gives tables and graph files their columns. */
  blank?: Case;
  /** The titles of two figures of the cases, of which a page plots the second against the first. */
  axes?: [string, string];
  /** Whether each case lists only what fails, so that a page is to work out what follows from that. */
  isFailures?: boolean;
  /** How to get those that are not listed. */
  more?: Phrase;
}

/** Its `title`, if it has one, stands in place of its number. */
export type Case = Pick<Answer, 'findings' | 'figures' | 'lists' | 'rest'> & { title?: string };

/** An iterable that calls `make` each time it is gone through. */
export function afresh<T>(make: () => Iterable<T>): Iterable<T> {
  return { [Symbol.iterator]: () => make()[Symbol.iterator]() };
}

/** The ends of the item at this position, in the direction of travel if it has one. */
export function endsAt(
  { sources, targets }: Network,
  list: ListOfEdges | ListOfLinks,
  position: number,
): [number, number] {
  if (list.kind === 'links') return [list.items[position].source, list.items[position].target];
  const [u, v] = [sources[list.items[position]], targets[list.items[position]]];
  return list.starts?.[position] === v ? [v, u] : [u, v];
}

/** The edges that go with these nodes. */
export function edgesAt({ order, size, sources, targets }: Network, nodes: Numbers): Int32Array {
  const isGone = new Uint8Array(order);
  for (const v of nodes) isGone[v] = 1;
  return positionsWhere(size, (e) => isGone[sources[e]] === 1 || isGone[targets[e]] === 1);
}

/** The groups as one list of nodes, with their numbers as a column. */
export function membersIn({ items: groups, noun, first = 0, names, ...list }: ListOfGroups): ListOfNodes {
  const items = new Int32Array(groups.reduce((sum, { length }) => sum + length, 0));
  const values = new Int32Array(items.length);
  for (let group = 0, at = 0; group < groups.length; at += groups[group++].length) {
    items.set(groups[group], at);
    values.fill(first + group, at, at + groups[group].length);
  }
  const columns: Column[] = [{ name: noun, title: noun && capitalized(noun), values }];
  if (names) columns.push({ name: 'group', values: Array.from(values, (number) => names[number - first]) });
  return { ...list, kind: 'nodes', items, columns };
}

/** "Part 2", or "Part 2 (North)". */
export function groupTitle({ noun = 'group', first = 0, names }: ListOfGroups, group: number): string {
  return `${capitalized(noun)} ${first + group}${names ? ` (${names[group]})` : ''}`;
}

/** The positions of the groups that people are shown, largest first. */
export function groupsShown({ items, role }: ListOfGroups): number[] {
  if (role !== 'group') return [...items.keys()];
  return [...items.keys()].filter((i) => items[i].length > 1).sort((a, b) => items[b].length - items[a].length);
}

export function cellAt({ values }: Column, position: number): string | number | undefined {
  const value = values[position];
  return Number.isNaN(value) ? undefined : value;
}

/** The links that stand in place of the network's edges, if the answer has such, with their first column as weights. */
export function treeOf({ order }: Network, { lists }: Answer): Edges | undefined {
  const tree = lists.find((list): list is ListOfLinks => list.kind === 'links' && list.role === 'tree');
  if (!tree) return undefined;
  const [sources, targets] = (['source', 'target'] as const).map((end) =>
    Int32Array.from(tree.items, (link) => link[end]),
  );
  return { order, sources, targets, weights: tree.columns?.[0].values as Float64Array };
}

/** The id of the edge or the link at this position, if it has one. */
export function idAt({ edgeId }: Subject, list: ListOfEdges | ListOfLinks, position: number): string | undefined {
  return list.kind === 'links' ? list.items[position].id : edgeId?.(list.items[position]);
}

export function hasLabels({ names }: Subject): boolean {
  for (let v = 0; v < names.count; v++) if (names.label(v) !== undefined) return true;
  return false;
}
