/** Several files as one network: each is settled by its own rules, and their nodes meet by id. */

import { option, phrase } from '../../core/support/declarations.js';
import { int32s } from '../../core/support/memory.js';
import { DIRECTED, type Listing, UNDIRECTED } from '../listing/listing.js';
import { idColumn } from './edge-data.js';
import { settle } from './interpret.js';

/** Fills the empty listing `whole`. The notes of each part go to it, under the name of that file. */
export function join(parts: Listing[], whole: Listing): void {
  whole.scope = 'joined';
  whole.weights.useColumn('weight');
  for (const part of parts) {
    part.scope = 'part';
    addPart(part, whole);
    whole.diagnostics.adopt(part.diagnostics);
  }
  if (!parts.some(({ weights }) => weights.given)) return;
  for (const { diagnostics, size } of parts.filter(({ weights }) => !weights.given)) {
    if (size === 0) continue;
    whole.diagnostics.note(
      'added',
      `${diagnostics.file}: Unlike the others, its edges have no weights and got 1`,
      phrase`${option('defaultWeight')} gives them another`,
    );
  }
}

function addPart(part: Listing, whole: Listing): void {
  const { network, origins } = settle(part);
  const ids = idColumn(part);
  const { nodes, size } = whole;
  const numbers = int32s(network.order);
  for (let v = 0; v < network.order; v++) numbers[v] = nodes.ids.add(part.nodes.name(v));
  for (const v of part.nodes.groups()) nodes.markGroup(numbers[v]);
  for (let v = 0; v < network.order; v++) if (part.nodes.isSupply(v)) nodes.markSupply(numbers[v]);
  nodes.data.fillFrom(part.nodes.data, (v) => numbers[v]);

  const { sources, targets, weights } = network.edges;
  const files = whole.edgeData.column('file');
  for (let e = 0; e < network.size; e++) {
    whole.weights.offerValue(weights[e]);
    whole.edge(numbers[sources[e]], numbers[targets[e]], network.undirected?.[e] ? UNDIRECTED : DIRECTED);
  }
  const rows = int32s(part.size).fill(-1);
  for (const [e, origin] of origins?.entries() ?? []) rows[origin] = size + e;
  if (ids) whole.edgeIds.fillFrom(ids, (origin) => rows[origin] ?? -1);
  whole.edgeData.fillFrom(part.edgeData, (origin) => rows[origin] ?? -1);
  const file = part.diagnostics.file.replace(/.*[/\\]/, '');
  for (let e = size; files && e < whole.size; e++) if (!files.has(e)) files.set(e, file);
}
