import type { NarrowOptions } from '../../core/jobs/narrow.js';

/** The options that decide which network a file means. Columns are named, or numbered from 1. */
export interface RuleOptions extends NarrowOptions {
  /** Keep the direction of the edges. By default every edge runs both ways. */
  directed?: boolean;
  source?: string | number;
  target?: string | number;
  /** The column or edge attribute that holds the weight. */
  weight?: string | number;
  /** Give every listed edge the weight 1. */
  unweighted?: boolean;
  /** What a pair that is listed more than once weighs. By default the sum, but a mirrored listing counts once. */
  duplicates?: 'sum' | 'max';
  /** Whether a table's first row names its columns. By default this is found from the content. */
  header?: boolean;
  /** The character between the cells of a table; a space stands for any run of blanks. By default it is found. */
  separator?: string;
  /** The decimal mark of weights and costs. The other mark then groups thousands. */
  decimal?: '.' | ',';
  /** What an edge without a weight weighs. By default 1, unless the file declares another. */
  defaultWeight?: number;
  /** The sheet of a workbook that lists the edges, or several to join. */
  sheet?: string | string[];
  /** The column or attribute that holds the ids of the edges. */
  edgeId?: string;
  /** A table with a row for each node, given as the network is: by path or stream, or to `parseNetwork`, as content. */
  nodes?: string | Uint8Array | AsyncIterable<Uint8Array | string>;
  /** Its column of ids. By default, the one that matches most nodes. */
  nodeId?: string;
  /** The column or node attribute that holds the labels. */
  nodeLabel?: string;
  /** The one that says what each node counts for when it is cut off. It gives `nodeWeights`. */
  nodeWeight?: string;
  /** The one that says what it takes to remove each node. It gives `nodeCosts`. */
  nodeCost?: string;
  /** Those that hold the coordinates. */
  x?: string;
  y?: string;
  /** Whether they are longitude and latitude, although their names do not say so. */
  geographic?: boolean;
  /** Nodes to leave out, by id or label. Like the edges of `removeEdge`, they go before the network is narrowed. */
  remove?: string[];
  /** Edges to leave out: by id, or all those between two nodes, as `'A--B'`. */
  removeEdge?: string[];
  /** Which attributes to keep: all (the default), those of nodes, or with `false`, only labels and ids. */
  attributes?: boolean | 'nodes';
}

export function choosesEnds({ source, target }: RuleOptions): boolean {
  return source !== undefined || target !== undefined;
}

export function keepsNodeData({ attributes, nodeLabel, nodeWeight, nodeCost, x, y }: RuleOptions): boolean {
  return attributes !== false || (nodeLabel ?? nodeWeight ?? nodeCost ?? x ?? y) !== undefined;
}

export function keepsEdgeData({ attributes = true }: RuleOptions): boolean {
  return attributes === true;
}

export function isSeparator(text: string): boolean {
  return /^[\t !#-/:-@[-`{-~]$/.test(text);
}
