/** What becomes of a pair that is listed more than once. */
import { surveyOf } from '../../core/graph/survey.js';
import { counted } from '../../core/support/text.js';
import type { Gauge } from '../progress.js';
import type { Listing } from './listing.js';
import { unmirrored } from './mirror.js';
import { type MixedEdges, networkOf, Repeats, repeatedPairs, type Traced } from './repeats.js';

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
  const once = listing.scope === 'joined' ? undefined : countedOnce(listing, listed);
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
  const note = 'Every edge is listed in both directions and was counted once; --duplicates sum adds them.';
  if (once) diagnostics.note(note);
  return once;
}

function summed({ diagnostics, gauge }: Listing, edges: MixedEdges): Traced {
  const survey = surveyOf(edges);
  const counts = survey.counts.slice();
  const traced = networkOf(edges, gauge, survey);
  const count = repeatedPairs(edges, traced.network.rows, counts, gauge);
  const pairs = counted(count, 'pair');
  const note = `Summed the edges of ${pairs} listed more than once; --duplicates max keeps the heaviest.`;
  if (count > 0) diagnostics.note(note);
  return traced;
}

function mirrorError({ nodes, diagnostics, gauge }: Listing, edges: MixedEdges): Error {
  const e = new Repeats(edges, gauge).unmirrored();
  const [u, v] = [edges.sources[e], edges.targets[e]].map((node) => nodes.name(node));
  const cause = `the rows of nodes ${u} and ${v} disagree about the edge between them`;
  return diagnostics.error(cause, 'list each edge from both ends, with the same weight');
}
