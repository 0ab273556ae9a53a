import * as core from '../../core/index.js';
import { isIn } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';

/**
 * The keys of the edges whose removal alone parts their ends. An edge of infinite weight cannot fail, so it is
 * no bridge; other weights play no part. O(n + m).
 *
 * @throws {TypeError} If the graph has directed edges and no `direction` is given.
 * @example
 * for (const edge of bridges(graph)) console.log(graph.extremities(edge));
 */
export const bridges: JobFunction<{
  args: [];
  options: Pick<core.JobOptions, 'direction'>;
  reads: 'getEdgeWeight';
  result: string[];
  assign: {
    /** Gets whether the edge is a bridge; `'bridge'` by default. */
    edgeBridgeAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'bridges',
  ignoresWeights: true,
  keepsInfinity: true,
  solve: (network) => core.bridges(network),
  decode: (edges, { keys }) => keys.edges(edges),
  assign: { edgeBridgeAttribute: ['bridge', (edges) => isIn(edges)] },
});
