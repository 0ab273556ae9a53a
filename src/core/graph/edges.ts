/** Whole weights up to 255 may take one byte each: on a large graph, time goes with the memory touched. */
export type Weights = Float64Array | Uint8Array;

/** Edges over the nodes `0..order-1`, already checked. Loops and parallel edges may occur. */
export interface Edges {
  readonly order: number;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Weights;
  /** True if it is known that no pair is listed twice. */
  readonly distinct?: boolean;
}

/** Whether some edge weighs other than 1. A typed array's own `some` takes ten times as long. */
export function isWeighted({ weights }: Edges): boolean {
  for (let e = 0; e < weights.length; e++) if (weights[e] !== 1) return true;
  return false;
}

/** The edges followed by new ones, each of this weight. */
export function withNewEdges(
  edges: Edges,
  added: readonly { source: number; target: number }[],
  weight: number,
): Edges {
  const { length } = edges.sources;
  const size = length + added.length;
  const [sources, targets, weights] = [new Int32Array(size), new Int32Array(size), new Float64Array(size)];
  sources.set(edges.sources);
  targets.set(edges.targets);
  weights.fill(weight, length).set(edges.weights);
  for (const [i, { source, target }] of added.entries()) {
    sources[length + i] = source;
    targets[length + i] = target;
  }
  return { order: edges.order, sources, targets, weights };
}
