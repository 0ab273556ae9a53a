/** What becomes of a pair that is listed more than once. */

import type { Edges } from '../../core/graph/edges.js';
import { fromMirroredRows } from '../../core/graph/mirrored-rows.js';
import type { Rows } from '../../core/graph/rows.js';
import { phrase, setting } from '../../core/support/declarations.js';
import { int32s, uint8s } from '../../core/support/memory.js';
import { counted } from '../../core/support/text.js';
import type { Listing } from '../listing/listing.js';
import type { Gauge } from '../support/progress.js';
import { edgesWhere, type MixedEdges, networkOf, Repeats, repeatedPairs, type Traced } from './repeats.js';

/** The network of the listed edges, whose arrays it takes over. */
export function settleRepeats(listing: Listing, listed: MixedEdges): Traced {
  const { gauge } = listing;
  const { duplicates } = listing.options;
  if (listing.mustMirror) {
    const once = unmirrored(listed, gauge);
    if (!once) throw mirrorError(listing, listed);
    const { edges, size } = once.network;
    return duplicates === 'max' ? heaviestOf({ ...edges, undirected: twoWay(size) }, gauge) : once;
  }
  if (duplicates === 'max') return heaviestOf(listed, gauge);
  if (duplicates === 'sum') return networkOf(listed, gauge);
  // A file is mirrored or not on its own, whereas repeats are counted over all files.
  const once = listing.scope === 'joined' || listing.listsOnce ? undefined : countedOnce(listing, listed);
  return once ?? (listing.scope === 'part' ? networkOf(listed, gauge) : summed(listing, listed));
}

const twoWay = (size: number): Uint8Array => new Uint8Array(size).fill(1);

function heaviestOf(edges: MixedEdges, gauge: Gauge): Traced {
  const repeats = new Repeats(edges, gauge);
  return networkOf(repeats.pairs > 0 ? repeats.heaviest() : edges, gauge);
}

function countedOnce({ diagnostics, gauge }: Listing, edges: MixedEdges): Traced | undefined {
  if (edges.sources.length === 0 || edges.undirected.includes(0)) return undefined;
  const once = unmirrored(edges, gauge);
  const note = phrase`Every edge is listed in both directions and was counted once; ${setting('duplicates', 'sum')} adds them`;
  if (once) diagnostics.note('merged', note);
  return once;
}

function summed({ diagnostics, gauge }: Listing, edges: MixedEdges): Traced {
  const repeats = uint8s(edges.order);
  const traced = networkOf(edges, gauge, repeats);
  const count = repeatedPairs(edges, repeats, gauge);
  const pairs = counted(count, 'pair');
  const note = phrase`Summed the edges of ${pairs} listed more than once; ${setting('duplicates', 'max')} keeps the heaviest`;
  if (count > 0) diagnostics.note('merged', note);
  return traced;
}

function mirrorError({ nodes, diagnostics, gauge }: Listing, edges: MixedEdges): Error {
  const e = new Repeats(edges, gauge).unmirrored();
  const [u, v] = [edges.sources[e], edges.targets[e]].map((node) => nodes.name(node));
  const cause = `the rows of nodes ${u} and ${v} disagree about the edge between them`;
  return diagnostics.error('malformed', cause, 'list each edge from both ends, with the same weight');
}

/** The reverses of so many edges are searched for first: on `3M/edgelist`, sorting costs over 100 searches. */
const PROBES = 16;

/**
 * If the two-way edges are mirrored, their network with each counted once, in the direction in which its pair came
 * first. Otherwise `undefined`, and the edges are left as they are.
 */
export function unmirrored(edges: MixedEdges, gauge: Gauge): Traced | undefined {
  const size = edges.sources.length;
  if (size > 0 && !hasReverse(edges, 0)) return undefined;
  const network = edges.origins ? undefined : fromMirroredRows(edges, edges.undirected, gauge.stage(0.3));
  if (network) return { network };
  const once = unmirroredRows(edges, gauge);
  if (once) return once;
  for (let i = 1; i < PROBES; i++) if (!hasReverse(edges, Math.floor((i * size) / PROBES))) return undefined;
  const repeats = new Repeats(edges, gauge);
  if (repeats.unmirrored() >= 0) return undefined;
  return networkOf(repeats.oneDirection(), gauge);
}

function hasReverse({ sources, targets }: Edges, e: number): boolean {
  for (let other = sources.indexOf(targets[e]); other >= 0; other = sources.indexOf(targets[e], other + 1)) {
    if (targets[other] === sources[e]) return true;
  }
  return false;
}

/**
 * The same without sorting, for what most other mirrored files do: list each node's edges together, and no
 * pair twice. The edges to nodes that are listed later make the network, and its rows must then be the listing.
 */
function unmirroredRows(edges: MixedEdges, gauge: Gauge): Traced | undefined {
  const { order, sources } = edges;
  const starts = runStarts(sources, order);
  if (!starts) return undefined;
  const half = edgesWhere(edges, firstListings(edges, starts));
  if (2 * half.sources.length !== sources.length) return undefined;
  const once = networkOf({ ...half, distinct: true }, gauge);
  return listsRows(edges, once.network.rows, gauge) ? once : undefined;
}

/** By node: one past the first edge that it is the source of, or 0. `undefined` unless its edges stand together. */
function runStarts(sources: Int32Array, order: number): Int32Array | undefined {
  const starts = int32s(order);
  for (let e = 0, previous = -1; e < sources.length; e++) {
    if (sources[e] === previous) continue;
    previous = sources[e];
    if (starts[previous] > 0) return undefined;
    starts[previous] = e + 1;
  }
  return starts;
}

/** By edge: 1 if the run of its target comes later. */
function firstListings({ sources, targets }: Edges, starts: Int32Array): Uint8Array {
  const first = uint8s(sources.length);
  // A sign bit, since a branch would be mispredicted for every other edge.
  for (let e = 0; e < sources.length; e++) first[e] = (e + 1 - starts[targets[e]]) >>> 31;
  return first;
}

/** Whether each run of edges is the row of its source, in any order, and leads to no node twice. */
function listsRows({ sources, targets, weights }: Edges, rows: Rows, gauge: Gauge): boolean {
  const { offsets, heads } = rows;
  // By node: one past the arc that leads to it, until an edge has matched that arc.
  const after = int32s(rows.order);
  gauge.stage(0.5);
  for (let e = 0; e < sources.length; ) {
    const u = sources[e];
    const start = offsets[u];
    const end = offsets[u + 1];
    for (let a = start; a < end; a++) after[heads[a]] = a + 1;
    for (; e < sources.length && sources[e] === u; e++) {
      gauge.step(e, sources.length);
      const a = after[targets[e]] - 1;
      if (a < start || a >= end || rows.weights[a] !== weights[e]) return false;
      after[targets[e]] = 0;
    }
  }
  // There are as many edges as arcs, so no arc is left over.
  return true;
}
