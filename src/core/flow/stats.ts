export interface FlowStats {
  /** Breadth-first searches for paths. */
  searches: number;
  /** Those that passed over narrow arcs. */
  wideSearches: number;
  /** Those that sent flow down their whole tree at once. */
  treeFills: number;
  /** Runs of push-relabel. */
  floods: number;
}

export function emptyFlowStats(): FlowStats {
  return { searches: 0, wideSearches: 0, treeFills: 0, floods: 0 };
}
