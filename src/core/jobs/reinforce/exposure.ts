import { range } from '../../support/memory.js';
import { type Base, withLinks } from './quotient.js';
import type { Exposure, Link } from './types.js';

/** What `k - 1` failed edges can do once these links are built. What is apart already is not cut off. */
export function exposureOf(base: Base, links: readonly Link[], hasSupply: boolean): Exposure {
  const pairs = links.flatMap(({ source, target }) => [base.labels[source], base.labels[target]]);
  const { labels, tree } =
    links.length > 0 ? withLinks(base, pairs, base) : { ...base, labels: range(base.edges.order) };
  const exposure = { connectivity: base.k, nodes: 0, weight: 0 };
  const isExposed = (c: number): boolean => tree.parents[c] >= 0 && !(hasSupply && tree.roots[c] > 0);
  for (let c = 1; c < tree.parents.length; c++) {
    exposure.connectivity = Math.min(exposure.connectivity, tree.parents[c] < 0 ? 0 : tree.values[c]);
  }
  for (let c = 0; c < labels.length; c++) if (isExposed(labels[c])) exposure.weight += base.weights[c];
  for (let v = 0; v < base.labels.length; v++) if (isExposed(labels[base.labels[v]])) exposure.nodes++;
  return exposure;
}
