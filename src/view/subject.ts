import { fromEdges, type Network } from '../core/graph/network.js';
import type { NamedNetwork } from '../io/index.js';
import type { Drawing, Finding, Section, Units } from './scene.js';

/** The network that a picture is of. */
export interface Subject extends Pick<NamedNetwork, 'network' | 'edgeId' | 'course' | 'places'> {
  names: { get(node: number): string; label(node: number): string | undefined };
  nodeWeights?: ArrayLike<number>;
  /** As in a `Drawing`, if it was made from one. */
  folded?: number[];
  units: Units;
}

/** What there is to show of a result. */
export interface Picture {
  sections: Section[];
  findings?: Finding[];
  /** The nodes from which others are cut off. */
  supply?: number[];
  /** Other edges over the same nodes, to be drawn in place of the network's. */
  network?: Network;
}

export function subjectOf(drawing: Drawing, units: Units): Subject {
  const { names, labels, ids, sources, targets, nodeWeights, folded } = drawing;
  const weights = drawing.weights.map((weight) => weight ?? Infinity);
  return {
    network: fromEdges({ order: names.length, sources, targets, weights }),
    names: { get: (v) => names[v], label: (v) => labels?.[v] || undefined },
    edgeId: ids && ((e) => ids[e] || undefined),
    nodeWeights,
    folded,
    units,
  };
}

export function isWeighted({ network }: Subject): boolean {
  return network.edges.weights.some((weight) => weight !== 1);
}

/** A view may list every node, so a larger network gets fewer. */
export function mostViews({ network }: Subject): number {
  return Math.max(10, Math.min(100, Math.floor(1e6 / network.order)));
}
