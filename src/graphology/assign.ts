/** The only code that changes a caller's graph. */
import type { Cut } from '../core/graph/cut.js';
import type { Edges } from '../core/graph/edges.js';
import { type NodeCut, REMOVED } from '../core/graph/node-cut.js';
import { PREFIX, show } from '../core/support/guards.js';
import type { Graph } from './read.js';

export interface AssignOptions {
  /** Gets 0 on the first side and 1 on the second; `'side'` by default. */
  nodeSideAttribute?: string;
  /** Gets whether the edge is cut; `'cut'` by default. */
  edgeCutAttribute?: string;
}

export interface NodeCutAssignOptions {
  /** Gets 0 on the first side, 1 on the second, and `null` on neither; `'side'` by default. */
  nodeSideAttribute?: string;
  /** Gets whether the node is removed; `'cut'` by default. */
  nodeCutAttribute?: string;
}

export interface CutListAssignOptions {
  /** Gets the position of the first cut that has the node on its first side, or `null`; `'rank'` by default. */
  nodeRankAttribute?: string;
  /** Gets the position of the first cut that the edge is in, or `null`; `'rank'` by default. */
  edgeRankAttribute?: string;
}

export interface ClusterAssignOptions {
  /** Gets the position of the node's cluster in `clusters`, or `null` if it was dropped; `'cluster'` by default. */
  nodeClusterAttribute?: string;
}

/** An attribute's value, by the number of a node or an edge. */
type Values = (item: number) => unknown;

/** As a method it lets TypeScript take a descriptor's `Data` from `solve`, which it reads later. */
interface Reader<Data> {
  valuesOf(data: Data, edges: Edges): Values;
}

/**
 * What a job's `.assign` writes: for each option that names an attribute, the default name and the values.
 * Whether it goes to the nodes or to the edges is the option's first word.
 */
export type Assignment<Options, Data> = {
  [Option in keyof Options]-?: [name: string, valuesOf: Reader<Data>['valuesOf']];
};

export const assignCut: Assignment<AssignOptions, Cut> = {
  nodeSideAttribute: ['side', (cut) => (v) => cut.side[v]],
  edgeCutAttribute: ['cut', (cut) => isIn(cut.edges)],
};

export const assignNodeCut: Assignment<NodeCutAssignOptions, NodeCut> = {
  nodeSideAttribute: ['side', (cut) => (v) => (cut.side[v] < REMOVED ? cut.side[v] : null)],
  nodeCutAttribute: ['cut', (cut) => isIn(cut.nodes)],
};

export const assignCutList: Assignment<CutListAssignOptions, Iterable<Cut>> = {
  nodeRankAttribute: ['rank', (cuts, { order }) => firstListOf(Array.from(cuts, firstSide), order)],
  edgeRankAttribute: [
    'rank',
    (cuts, { sources }) =>
      firstListOf(
        Array.from(cuts, (cut) => cut.edges),
        sources.length,
      ),
  ],
};

export function isIn(items: Iterable<number>): Values {
  const set = new Set(items);
  return (item) => set.has(item);
}

/** For each of `count` items: the position of the first list that holds it, or `null`. */
export function firstListOf(lists: Iterable<Iterable<number>>, count: number): Values {
  const positions = new Int32Array(count).fill(-1);
  let position = 0;
  for (const list of lists) {
    for (const item of list) if (positions[item] < 0) positions[item] = position;
    position++;
  }
  return (item) => (positions[item] < 0 ? null : positions[item]);
}

function* firstSide({ side }: Pick<Cut, 'side'>): Iterable<number> {
  for (let v = side.indexOf(0); v >= 0; v = side.indexOf(0, v + 1)) yield v;
}

/** Writes nothing unless all names are strings. */
export function assign<Data>(
  assignment: Assignment<Record<string, string>, Data>,
  data: Data,
  { graph, edges, options }: { graph: Graph; edges: Edges; options: object },
): void {
  const writes = Object.entries(assignment).map(([option, [fallback, valuesOf]]) => {
    const { [option]: name = fallback } = options as Record<string, unknown>;
    if (typeof name !== 'string') throw new TypeError(`${PREFIX}${option} must be a string, but is ${show(name)}.`);
    return { name, values: valuesOf(data, edges), isOfNodes: option.startsWith('node') };
  });
  for (const { name, values, isOfNodes } of writes) {
    let item = 0;
    // Attributes are replaced, not changed in place: one object may have been given to many nodes or edges.
    const update = (_: string, attributes: object): object => ({ ...attributes, [name]: values(item++) });
    if (isOfNodes) graph.updateEachNodeAttributes(update, { attributes: [name] });
    else graph.updateEachEdgeAttributes(update, { attributes: [name] });
  }
}
