/** From what a file lists to the network that it means. The rules are the same for every format. */

import { subnetwork } from '../../core/graph/subnetwork.js';
import { option, phrase } from '../../core/support/declarations.js';
import { range } from '../../core/support/memory.js';
import type { Meter } from '../../core/support/progress.js';
import { counted } from '../../core/support/text.js';
import { DIRECTED, type Listing, UNDIRECTED } from '../listing/listing.js';
import { quote } from '../support/diagnostics.js';
import { COUNTED_NODES_ALLOWANCE, COUNTED_NODES_PER_EDGE } from '../support/limits.js';
import { settleRepeats } from './duplicates.js';
import type { Traced } from './repeats.js';
import { edgesWhere } from './repeats.js';
import { streetsOnce } from './streets.js';

/** A network, and by node, its number in the listing; `nodes` is absent while none has been dropped. */
export interface KeptPart extends Traced {
  nodes?: Int32Array;
}

export function interpret(listing: Listing): KeptPart {
  return withoutIdle(listing, settle(listing));
}

/** The network over all listed nodes, after the rules for weights, directions and repeats. */
export function settle(listing: Listing): Traced {
  listing.diagnostics.line = 0;
  listing.gauge.startBuilding(listing.size);
  checkNodes(listing);
  listing.nodes.ids.dropIndex();
  const { size, edgeIds, edgeData, sources, targets, leftOut } = listing;
  const listed = {
    order: listing.nodes.count,
    sources: sources.subarray(0, size),
    targets: targets.subarray(0, size),
    weights: listing.weights.finish({ leftOut, describe: (e) => listing.describe(sources[e], targets[e]) }),
    undirected: settleDirections(listing),
    origins: edgeIds.length > 0 || edgeData.columns.size > 0 ? range(size) : undefined,
  };
  const chosen =
    listing.lines?.split?.(listed) ??
    (leftOut
      ? edgesWhere(
          listed,
          leftOut.map((flag) => 1 - flag),
        )
      : listed);
  return settleRepeats(listing, listing.scope === 'joined' ? chosen : streetsOnce(listing, chosen));
}

function checkNodes(listing: Listing): void {
  const { nodes, size, diagnostics } = listing;
  listing.checkSize(nodes.count, size);
  if (nodes.count === 0)
    throw diagnostics.error('empty', 'it holds no nodes or edges', 'check that this is the right file');
  if (nodes.numbered > COUNTED_NODES_ALLOWANCE + COUNTED_NODES_PER_EDGE * size) {
    const cause = `the header declares ${nodes.numbered} nodes for only ${counted(size, 'edge')}, which is past the limit`;
    throw diagnostics.error('limit', cause, 'correct the header');
  }
  if (!nodes.expectDeclared) return;
  let undeclared = 0;
  let example = 0;
  for (let v = nodes.count - 1; v >= 0; v--) {
    if (nodes.isDeclared(v)) continue;
    undeclared++;
    example = v;
  }
  if (undeclared === 0) return;
  diagnostics.note(
    'added',
    `Added ${counted(undeclared, 'node')} that only edges mention, such as ${quote(nodes.name(example))}`,
  );
}

/** By edge: 1 if it runs both ways. */
function settleDirections(listing: Listing): Uint8Array {
  const { directions, direction, size, options, diagnostics } = listing;
  const runsBothWays = (stated: number): number =>
    Number(options.directed === 'declared' ? stated !== DIRECTED : stated === UNDIRECTED || !options.directed);
  const undirected = directions.subarray(0, size);
  let hasArcs = false;
  if (listing.edgesStateDirection) {
    for (let e = 0; e < size; e++) {
      const stated = directions[e] || direction;
      hasArcs ||= stated === DIRECTED;
      undirected[e] = runsBothWays(stated);
    }
  } else {
    hasArcs = size > 0 && direction === DIRECTED;
    undirected.fill(runsBothWays(direction));
  }
  listing.hasArcs = hasArcs;
  if (!options.directed && hasArcs) {
    diagnostics.note(
      'unused',
      'The file declares directed edges, but direction was ignored',
      phrase`${option('directed')} keeps it, in the questions that can respect direction`,
    );
  }
  if (options.directed === true && size > 0 && listing.scope !== 'joined' && !undirected.includes(0)) {
    diagnostics.note(
      'unused',
      phrase`The file declares its edges undirected, so they run both ways in spite of ${option('directed')}`,
    );
  }
  return undirected;
}

/** Drops the nodes without edges that only hold other nodes, or whose edges were all left out. */
function withoutIdle({ nodes, diagnostics, gauge }: Listing, whole: Traced): KeptPart {
  const { network } = whole;
  const isIdle = (v: number): boolean => network.rows.offsets[v] === network.rows.offsets[v + 1];
  const [groups, optional] = [nodes.groups().filter(isIdle), nodes.optional().filter(isIdle)];
  if (groups.length + optional.length === 0) return whole;
  if (groups.length > 0) {
    diagnostics.note(
      'left-out',
      `Dropped ${counted(groups.length, 'group node')} without edges, such as ${quote(nodes.name(groups[0]))}`,
    );
  }
  const keep = new Uint8Array(network.order).fill(1);
  for (const v of [...groups, ...optional]) keep[v] = 0;
  return partOf(whole, keep, gauge.stage(0.8));
}

export function partOf(whole: KeptPart, keep: Uint8Array, meter: Meter, isLost?: Uint8Array): KeptPart {
  const { network, nodes, edges } = subnetwork(whole.network, keep, meter, isLost);
  const { nodes: outer, origins } = whole;
  return {
    network,
    nodes: outer ? nodes.map((v) => outer[v]) : nodes,
    origins: origins && edges.map((e) => origins[e]),
  };
}
