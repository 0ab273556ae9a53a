import type { AbstractGraph } from 'graphology-types';
import type { Cut as NumberedCut } from '../core/graph/cut.js';
import { type PackedCut, Sides, sideOf, strandedBy } from '../core/graph/listed-cut.js';
import type { NodeCut as NumberedNodeCut } from '../core/graph/node-cut.js';
import type { Parts as NumberedParts } from '../core/graph/parts.js';
import { PREFIX, show } from '../core/support/guards.js';

/** A split of the nodes in two. `value` is always the sum of the weights of `edges`. */
export interface Cut {
  value: number;
  /** The node keys of each side, in the graph's order. The first is the smaller side, or the one that flow leaves. */
  partition: [string[], string[]];
  /** The keys of the edges that cross, in the graph's order. */
  edges: string[];
}

/**
 * Nodes whose removal leaves two sides that no edge joins. Where there are no such nodes, or none of finite cost,
 * `value` is `Infinity` and all lists are empty.
 */
export interface NodeCut {
  /** The sum of the costs of `nodes`. */
  value: number;
  /** The keys of the nodes removed, in the graph's order. */
  nodes: string[];
  /** The keys of the other nodes. The first side is the smaller, or the one that no edge leaves for the other. */
  partition: [string[], string[]];
}

/** A division of all nodes into parts. `value` is always the sum of the weights of `edges`. */
export interface Parts {
  value: number;
  /** The node keys of each part, in the graph's order. */
  parts: string[][];
  /** The keys of the edges between different parts, in the graph's order. */
  edges: string[];
}

/** As in graphology, a number or a bigint stands for the key that it spells. */
export type NodeKey = string | number | bigint;

/** One node, or several. */
export type NodeKeys = NodeKey | Iterable<NodeKey>;

/** A graph's keys by number, and the conversions both ways. */
export class Keys {
  /** By node key: its number. It is made when a caller first names a node. */
  private numbers: Map<string, number> | undefined;

  constructor(
    readonly nodeKeys: string[],
    readonly edgeKeys: string[],
    /** The graph, if filters left some of it out. */
    private readonly whole?: AbstractGraph,
  ) {}

  /** The number of a node that the caller named. */
  node(key: NodeKey): number {
    if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'bigint') {
      throw new TypeError(`${PREFIX}expected a node key, but got ${show(key)}.`);
    }
    this.numbers ??= numbersOf(this.nodeKeys);
    const node = this.numbers.get(String(key));
    if (node === undefined) throw absentError('node', String(key), this.whole?.hasNode(key));
    return node;
  }

  /** The numbers of one node or several that the caller named. */
  nodeList(keys: unknown): number[] {
    const isList = typeof keys === 'object' && keys !== null && Symbol.iterator in keys;
    return Array.from((isList ? keys : [keys]) as Iterable<NodeKey>, (key) => this.node(key));
  }

  /** The numbers of one edge or several that the caller named, in ascending order. */
  edgeList(keys: NodeKeys): number[] {
    const missing = new Set(Array.from(typeof keys === 'object' ? keys : [keys], String));
    const edges = [...this.edgeKeys.keys()].filter((e) => missing.delete(this.edgeKeys[e]));
    for (const key of missing) throw absentError('edge', key, this.whole?.hasEdge(key));
    return edges;
  }

  /** The numbers of the two ends of a cut or a flow, which must share no node. */
  ends(sourceKeys: unknown, targetKeys: unknown): Record<'sources' | 'targets', number[]> {
    const [sources, targets] = [this.nodeList(sourceKeys), this.nodeList(targetKeys)];
    const isTarget = new Set(targets);
    const shared = sources.find((node) => isTarget.has(node));
    if (shared === undefined) return { sources, targets };
    throw new RangeError(`${PREFIX}the node ${show(this.nodeKeys[shared])} is both a source and a target.`);
  }

  nodes(numbers: ArrayLike<number>): string[] {
    return Array.from(numbers, (node) => this.nodeKeys[node]);
  }

  edges(numbers: ArrayLike<number>): string[] {
    return Array.from(numbers, (edge) => this.edgeKeys[edge]);
  }

  cut({ value, side, edges }: NumberedCut): Cut {
    const [first, second] = this.bySide(side);
    return { value, partition: [first, second], edges: this.edges(edges) };
  }

  nodeCut({ value, side }: NumberedNodeCut): NodeCut {
    const [first, second, nodes] = this.bySide(side);
    return { value, nodes, partition: [first, second] };
  }

  parts({ value, parts, edges }: NumberedParts): Parts {
    return { value, parts: parts.map((nodes) => this.nodes(nodes)), edges: this.edges(edges) };
  }

  private bySide(side: Uint8Array): string[][] {
    const lists: string[][] = [[], [], []];
    for (let v = 0; v < side.length; v++) lists[side[v]].push(this.nodeKeys[v]);
    return lists;
  }
}

function absentError(kind: 'node' | 'edge', key: string, isRejected?: boolean): Error {
  const cause = isRejected ? 'is left out by a filter' : 'is not in the graph';
  return new RangeError(`${PREFIX}the ${kind} ${show(key)} ${cause}.`);
}

export function numbersOf(keys: string[]): Map<string, number> {
  const numbers = new Map<string, number>();
  for (let i = 0; i < keys.length; i++) numbers.set(keys[i], i);
  return numbers;
}

/** What a key takes in an array. */
const KEY_BYTES = 8;

/** The `partition` of a cut in a list of `count`, which may be long. The nodes `removed` are on neither side. */
export function partitioner(keys: Keys, count: number): (cut: PackedCut, removed?: Int32Array) => Cut['partition'] {
  const { nodeKeys } = keys;
  const sides = new Sides(2 * count, KEY_BYTES * nodeKeys.length);
  return (cut, removed) => {
    const partition: string[][] = [];
    sides.give(partition, 0, () => keys.nodes(strandedBy(cut)));
    sides.give(partition, 1, () => {
      const side = sideOf(nodeKeys.length, cut, removed);
      return nodeKeys.filter((_, v) => side[v] === 1);
    });
    return partition as Cut['partition'];
  };
}
