/** Several files as one network: each is settled by its own rules, and their nodes meet by id. */

import { option, phrase } from '../../core/support/declarations.js';
import { int32s } from '../../core/support/memory.js';
import { DIRECTED, type Listing, UNDIRECTED } from '../listing/listing.js';
import { NameTable } from '../stores/name-table.js';
import { quoteAll } from '../support/diagnostics.js';
import { idColumn, tellsApart } from './edge-data.js';
import { settle } from './interpret.js';

/** Fills the empty listing `whole`. The notes of each part go to it, under the name of that file. */
export function join(parts: Listing[], whole: Listing): void {
  whole.scope = 'joined';
  whole.isOwn = parts.every(({ isOwn }) => isOwn);
  whole.weights.useColumn('weight');
  const starts = parts.map((part) => {
    const start = whole.size;
    part.scope = 'part';
    addPart(part, whole);
    whole.diagnostics.adopt(part.diagnostics);
    return start;
  });
  checkAllWeighted(parts);
  tellIdsApart(parts, [...starts, whole.size], whole);
}

function addPart(part: Listing, whole: Listing): void {
  const { network, origins } = settle(part);
  const ids = idColumn(part);
  const { nodes, size } = whole;
  const numbers = int32s(network.order);
  for (let v = 0; v < network.order; v++) numbers[v] = nodes.ids.add(part.nodes.name(v));
  for (const v of part.nodes.groups()) nodes.markGroup(numbers[v]);
  for (let v = 0; v < network.order; v++) if (part.nodes.isSupply(v)) nodes.markSupply(numbers[v]);
  for (const v of part.nodes.optional()) nodes.markOptional(numbers[v]);
  nodes.data.fillFrom(part.nodes.data, (v) => numbers[v]);

  const { sources, targets, weights } = network.edges;
  const files = whole.edgeData.column('file');
  for (let e = 0; e < network.size; e++) {
    whole.weights.offerValue(weights[e]);
    whole.edge(numbers[sources[e]], numbers[targets[e]], network.undirected?.[e] ? UNDIRECTED : DIRECTED);
  }
  const rows = int32s(part.size).fill(-1);
  for (const [e, origin] of origins?.entries() ?? []) rows[origin] = size + e;
  if (ids && (whole.options.edgeId !== undefined || tellsApart(ids, origins))) {
    whole.edgeIds.fillFrom(ids, (origin) => rows[origin] ?? -1);
  }
  whole.edgeData.fillFrom(part.edgeData, (origin) => rows[origin] ?? -1);
  const file = withoutFolder(part.diagnostics.file);
  for (let e = size; files && e < whole.size; e++) if (!files.has(e)) files.set(e, file);
}

const withoutFolder = (path: string): string => path.replace(/^[^"]*[/\\]/, '');

/** Beside lines of hundreds, transformers that weigh 1 would be the minimum cut. */
function checkAllWeighted(parts: Listing[]): void {
  const bare = parts.find(({ weights, size, leftOut }) => !weights.given && size > 0 && leftOut?.includes(0) !== false);
  if (!bare || bare.options.defaultWeight !== undefined || !parts.some(({ weights }) => weights.given)) return;
  const { names } = bare.weights;
  const others =
    names.length > 0 ? phrase`add one of ${quoteAll(names)} as a further ${option('weight', names)}, or ` : '';
  const remedy = phrase`${others}give them a weight with ${option('defaultWeight')}`;
  throw bare.diagnostics.error('missing-value', 'unlike the others, its edges have no weights', remedy, 0);
}

/** An id that two files share gets its file in front, or its sheet. The edges of part `i` begin at `starts[i]`. */
function tellIdsApart(parts: Listing[], starts: number[], { edgeIds }: Listing): void {
  const ids = new NameTable();
  const holders: number[] = [];
  const eachId = (visit: (id: string, edge: number, part: number) => void): void => {
    let part = 0;
    for (const [edge, id] of edgeIds.entries()) {
      while (edge >= starts[part + 1]) part++;
      visit(id, edge, part);
    }
  };
  eachId((id, _, part) => {
    const number = ids.add(id);
    holders[number] = (holders[number] ?? part) === part ? part : -1;
  });
  const paths = parts.map(({ diagnostics }) => diagnostics.file);
  const short = paths.map((path) => /, sheet "(.*)"$/.exec(path)?.[1] ?? withoutFolder(path));
  const prefixes = new Set(short).size === parts.length ? short : parts.map((_, i) => `file${i + 1}`);
  eachId((id, edge, part) => {
    if (holders[ids.find(id)] < 0) edgeIds.set(edge, `${prefixes[part]}:${id}`);
  });
}
