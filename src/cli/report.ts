/** What a form is given, and what it gives back to the printers and the file writers. */

import type { Edges } from '../core/graph/rows.js';
import type { Clustering, Cut, Network } from '../core/index.js';
import type { Names } from '../io/index.js';
import type { Flags } from './flags.js';
import type { Track } from './progress.js';
import type { Layout } from './summary.js';

export interface Job<F extends Flags = Flags> {
  flags: F;
  /** Already narrowed, and with at least two nodes. */
  network: Network;
  names: Names;
  components: number;
  track: Track;
  note(text: string): void;
}

/** One result in every shape. Each is made on demand, and lists are iterables, so that none is held whole. */
export interface Report {
  /** Lines for a person. */
  summary(layout: Layout): Iterable<string>;
  /** The fields of `--json` between `graph` and `notes`. */
  json(): Record<string, Json>;
  table(extension: string): Table;
  edges(): Table;
  graph(): MarkedGraph;
  picture?(): { cuts: Cut[]; ends?: { from: number[]; to: number[] } } | { split: Clustering };
}

/** A function stands for a value that is known only once the fields before it have been written. */
export type Json = string | number | null | Iterable<Json> | { [key: string]: Json } | (() => Json);

export interface Table {
  header?: readonly string[];
  rows: Iterable<readonly (string | number)[]>;
}

/** A graph over the network's nodes, with the result as attributes. */
export interface MarkedGraph {
  edges: Edges & { readonly undirected?: Uint8Array | null };
  directed?: boolean;
  nodeAttributes: Attribute[];
  edgeAttributes: Attribute[];
}

export interface Attribute {
  name: string;
  type: 'int' | 'boolean';
  /** The value of a node, or of an edge when it is crossed from `source`. */
  get(item: number, source: number): number | boolean | undefined;
}
