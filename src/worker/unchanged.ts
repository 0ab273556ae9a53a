import type { Attributes } from 'graphology-types';
import { PREFIX } from '../core/support/guards.js';
import type { Keys } from '../graphology/keys.js';
import type { Graph } from '../graphology/read.js';

/** A result is assigned by position, so the graph must still have the nodes and edges that were read. */
export function checkUnchanged<N extends Attributes, E extends Attributes>(graph: Graph<N, E>, keys: Keys): void {
  if (areEqual(graph.nodes(), keys.nodeKeys) && areEqual(graph.edges(), keys.edgeKeys)) return;
  throw new Error(`${PREFIX}nodes or edges were added or dropped while the job ran, so nothing was assigned.`);
}

function areEqual(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((key, i) => key === b[i]);
}
