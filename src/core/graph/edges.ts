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
