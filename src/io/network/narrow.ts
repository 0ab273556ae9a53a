/** The part of a network that the options ask for. */

import { marksWithout } from '../../core/graph/subnetwork.js';
import { nodesToKeep } from '../../core/jobs/narrow.js';
import { option, phrase } from '../../core/support/declarations.js';
import { counted } from '../../core/support/text.js';
import type { Listing } from '../listing/listing.js';
import type { AttributeTable } from '../stores/attribute-table.js';
import { edgeDataOf } from './edge-data.js';
import { findFailure } from './find.js';
import { type KeptPart, partOf } from './interpret.js';
import { labelledNames } from './node-data.js';

/** `tables` hold the labels by which nodes may be named. */
export function withoutRemoved(listing: Listing, whole: KeptPart, tables: AttributeTable[]): KeptPart {
  const { options, diagnostics, gauge } = listing;
  if (!options.remove?.length && !options.removeEdge?.length) return whole;
  const { network } = whole;
  const named = { network, names: labelledNames(listing, whole, tables), ...edgeDataOf(listing, whole) };
  const { nodes, edges } = findFailure(named, options);
  const { keep, isLost } = marksWithout(network, { nodes, edges });
  const part = partOf(whole, keep, gauge.stage(0.85), isLost);
  const lost = counted(network.size - part.network.size, 'edge');
  diagnostics.note('left-out', `Removed ${nodes.length > 0 ? `${counted(nodes.length, 'node')} and ` : ''}${lost}`);
  return part;
}

export function narrowed(
  { options: { core, largestComponent }, diagnostics, gauge }: Listing,
  whole: KeptPart,
): KeptPart {
  if (!core && !largestComponent) return whole;
  const keep = nodesToKeep(whole.network.rows, { core, largestComponent });
  const part = partOf(whole, keep, gauge.stage(0.9));
  if (part.network.order > 0 || !core) return part;
  throw diagnostics.error('empty', `its ${core}-core is empty`, phrase`give a smaller number to ${option('core')}`);
}
