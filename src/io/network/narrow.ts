/** The part of a network that the options ask for. */

import { marksWithout, positionsWhere } from '../../core/graph/subnetwork.js';
import { nodesToKeep } from '../../core/jobs/narrow.js';
import { listOf, option, phrase } from '../../core/support/declarations.js';
import { uint8s } from '../../core/support/memory.js';
import { counted } from '../../core/support/text.js';
import type { Listing } from '../listing/listing.js';
import { IN_SERVICE, outOfServiceBy, parseTests, testsColumn } from '../listing/tests.js';
import type { AttributeTable } from '../stores/attribute-table.js';
import { quote } from '../support/diagnostics.js';
import { attributesOf } from './attributes.js';
import { edgeDataOf } from './edge-data.js';
import { findFailure } from './find.js';
import { type KeptPart, partOf } from './interpret.js';
import { labelledNames, merged } from './node-data.js';
import { nodesWhere, type TestedNodes } from './where.js';

/** The nodes that pass `nodeWhere` and are in service. `tables` are by listed node. */
export function chosenNodes(listing: Listing, whole: KeptPart, tables: AttributeTable[]): KeptPart {
  const { options, diagnostics, gauge } = listing;
  const { order } = whole.network;
  const tests = parseTests('nodeWhere', options.nodeWhere);
  // Among nodes, a status of 0 or 1 may mean anything.
  const services = tables
    .filter((table) => !(listing.isOwn && table === listing.nodes.data))
    .flatMap(({ columns }) => [...columns].filter(([name]) => IN_SERVICE.test(name) && !testsColumn(tests, name)));
  if (tests.length === 0 && services.length === 0) return whole;
  const keep = uint8s(order).fill(tests.length > 0 ? 0 : 1);
  if (tests.length > 0) {
    const passed = nodesWhere(
      testedNodes(listing, whole, tables),
      'nodeWhere',
      listOf(options.nodeWhere),
      options.decimal,
    );
    for (const v of passed) keep[v] = 1;
    if (passed.length < order)
      diagnostics.note(
        'left-out',
        phrase`Left out ${counted(order - passed.length, 'node')} by ${option('nodeWhere')}`,
      );
  }
  for (const [name, column] of services.slice(0, 1)) {
    const isOut = outOfServiceBy(name, column);
    const out = positionsWhere(order, (v) => keep[v] === 1 && isOut?.(whole.nodes?.[v] ?? v) === true);
    for (const v of out) keep[v] = 0;
    const statement = `Left out ${counted(out.length, 'node')} that ${quote(name)} puts out of service`;
    if (out.length > 0)
      diagnostics.note('left-out', statement, phrase`${option('nodeWhere')} on that column overrules this`);
  }
  return keep.includes(0) ? partOf(whole, keep, gauge.stage(0.85)) : whole;
}

function testedNodes(listing: Listing, whole: KeptPart, tables: AttributeTable[]): TestedNodes {
  return { names: labelledNames(listing, whole, tables), nodeAttributes: attributesOf(merged(tables), whole.nodes) };
}

/** `tables` hold the labels by which nodes may be named. */
export function withoutRemoved(listing: Listing, whole: KeptPart, tables: AttributeTable[]): KeptPart {
  const { options, diagnostics, gauge } = listing;
  if ([options.remove, options.removeWhere, options.removeEdge].every((given) => listOf(given).length === 0))
    return whole;
  const { network } = whole;
  const named = { network, ...testedNodes(listing, whole, tables), ...edgeDataOf(listing, whole) };
  const { nodes, edges } = findFailure(named, options, ({ code, statement, advice }) =>
    diagnostics.note(code, statement, advice),
  );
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
