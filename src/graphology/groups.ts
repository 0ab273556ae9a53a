/** The jobs that ask what holds together. */
import type { Attributes } from 'graphology-types';
import * as core from '../core/index.js';
import { checkUndirected } from '../core/options.js';
import { checkArguments, type Graph, networkOf } from './read.js';

/** The keys of the edges whose removal alone parts their ends. Weights play no part. */
export function bridges<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: Pick<core.JobOptions, 'direction'> = {},
): string[] {
  checkArguments('bridges', graph, options);
  checkUndirected('bridges', options);
  const { keys, network } = networkOf('bridges', graph, { ...options, getEdgeWeight: null });
  return keys.edges(core.bridges(network));
}
