/** An answer as attributes on the network's nodes and edges, for GraphML, GEXF and GeoJSON. */

import { withNewEdges } from '../core/graph/edges.js';
import { range } from '../core/support/memory.js';
import type { Attribute, MarkedGraph } from '../io/write/graph.js';
import {
  cellAt,
  type ListOfCases,
  type ListOfEdges,
  type ListOfLinks,
  type ListOfNodes,
  membersIn,
  treeOf,
} from '../questions/support/answer.js';
import type { Outcome } from '../questions/support/question.js';
import { groupOfEach } from '../questions/support/shapes.js';

type Flat = ListOfNodes | ListOfEdges;

/** Of two attributes with one name, the first counts. New links weigh 1. */
export function markedGraph({ network, directed, answer }: Outcome): MarkedGraph {
  const tree = treeOf(network, answer);
  if (tree) return { edges: tree, nodeAttributes: [], edgeAttributes: [] };
  const links = answer.lists.find((list): list is ListOfLinks => list.kind === 'links' && list.flag !== undefined);
  const edges = links ? withNewEdges(network.edges, links.items, 1) : network;
  const lists = answer.lists.flatMap((list): Flat[] => {
    if (list.kind === 'links') {
      return list === links
        ? [{ ...list, kind: 'edges', items: range(list.items.length).map((i) => network.size + i) }]
        : [];
    }
    if (list.kind === 'cases') return list.column ? firstCases(list, network.order) : [];
    if (list.kind !== 'groups') return [list];
    if (!list.noun || list.first || list.names) return list.noun ? [membersIn(list)] : [];
    // Groups that are numbered from 0 have -1 for a node in none.
    const columns = [{ name: list.noun, values: groupOfEach(network.order, list.items) }];
    return [{ kind: 'nodes', items: range(network.order), columns }];
  });
  const attributesOf = (kind: 'nodes' | 'edges', count: number): Attribute[] =>
    lists
      .flatMap((list) => (list.kind === kind ? listAttributes(list, count, directed) : []))
      .filter(({ name }, i, all) => all.findIndex((other) => other.name === name) === i);
  return {
    edges,
    extendsNetwork: links !== undefined,
    directed,
    nodeAttributes: attributesOf('nodes', network.order),
    edgeAttributes: attributesOf('edges', edges.sources.length),
  };
}

/** The flags of the first case, and for each node and edge the number of the first case that has it. */
function firstCases({ items, total, blank }: ListOfCases, order: number): Flat[] {
  const flagged: Flat[] = [];
  const ranks = new Map<string, { kind: Flat['kind']; name: string; firsts: Map<number, number>; starts: number[] }>();
  let number = 0;
  for (const { lists } of total === 0 && blank ? [blank] : items) {
    number++;
    for (const list of lists) {
      if (list.kind !== 'nodes' && list.kind !== 'edges') continue;
      const { kind, flag, firstCase: name, starts } = list as ListOfEdges;
      if (number === 1 && flag) flagged.push(list);
      if (number === 1 && list.kind === 'nodes' && list.isSide) {
        const values = groupOfEach(order, [list.items]).map(Math.abs);
        flagged.push({ kind: 'nodes', items: range(order), columns: [{ name: 'side', values }] });
      }
      if (!name) continue;
      const rank = ranks.get(kind + name) ?? { kind, name, firsts: new Map(), starts: [] as number[] };
      ranks.set(kind + name, rank);
      for (const [i, item] of list.items.entries()) {
        if (rank.firsts.has(item)) continue;
        rank.firsts.set(item, number);
        if (starts) rank.starts.push(starts[i]);
      }
    }
  }
  const numbered = Array.from(ranks.values(), ({ kind, name, firsts, starts }) => {
    return { kind, items: [...firsts.keys()], starts, columns: [{ name, values: [...firsts.values()] }] };
  });
  return [...flagged, ...numbered];
}

/** A directed file has an edge that runs both ways once for each way, and only the way of travel is marked. */
function listAttributes(list: Flat, count: number, directed: boolean): Attribute[] {
  const { items, flag, role, columns = [] } = list;
  const named = columns.filter(({ name }) => name !== undefined);
  if (!flag && named.length === 0) return [];
  const positions = new Int32Array(count).fill(-1);
  for (let i = items.length - 1; i >= 0; i--) positions[items[i]] = i;
  const isAgainst = (item: number, source: number): boolean =>
    ((list as ListOfEdges).starts?.[positions[item]] ?? source) !== source;
  const has = (item: number, source: number): boolean => positions[item] >= 0 && !(directed && isAgainst(item, source));
  const attributes = named.map((column): Attribute => {
    const { name = '', values } = column;
    const isText = Array.isArray(values) && values.some((value) => typeof value === 'string');
    const get = (item: number, source: number): string | number | undefined => {
      const value = has(item, source) ? cellAt(column, positions[item]) : undefined;
      // Without direction, a flow against the order of the ends is negative.
      return role !== 'flow' ? value : Number(value ?? 0) * (value && isAgainst(item, source) ? -1 : 1);
    };
    return { name, type: values instanceof Float64Array ? 'double' : isText ? 'string' : 'int', get };
  });
  return flag ? [{ name: flag, type: 'boolean', get: has }, ...attributes] : attributes;
}
