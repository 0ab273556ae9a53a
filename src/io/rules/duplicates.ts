/** What becomes of a pair that is listed more than once. */
import type { Network } from '../../core/graph/network.js';
import { surveyOf } from '../../core/graph/survey.js';
import { counted } from '../../core/support/text.js';
import type { Gauge } from '../progress.js';
import { DIRECTED, type Listing } from './listing.js';
import { unmirrored } from './mirror.js';
import { type MixedEdges, networkOf, Repeats, repeatedPairs } from './repeats.js';

/** The network of the listed edges, whose arrays it takes over. */
export function settleRepeats(listing: Listing, listed: MixedEdges): Network {
  const { gauge } = listing;
  const { duplicates } = listing.options;
  if (listing.mustMirror) {
    const network = unmirrored(listed, gauge);
    if (!network) throw mirrorError(listing, listed);
    return duplicates === 'max' ? heaviestOf({ ...network.edges, undirected: twoWay(network.size) }, gauge) : network;
  }
  if (duplicates === 'max') return heaviestOf(listed, gauge);
  if (duplicates === 'sum') return networkOf(listed, gauge);
  const edges = listing.strict ? withoutRestatements(listing, listed) : listed;
  return countedOnce(listing, edges) ?? summed(listing, edges);
}

const twoWay = (size: number): Uint8Array => new Uint8Array(size).fill(1);

function heaviestOf(edges: MixedEdges, gauge: Gauge): Network {
  const repeats = new Repeats(edges, gauge);
  return networkOf(repeats.pairs > 0 ? repeats.heaviest() : edges, gauge);
}

function countedOnce({ diagnostics, gauge }: Listing, edges: MixedEdges): Network | undefined {
  if (edges.sources.length === 0 || edges.undirected.includes(0)) return undefined;
  const network = unmirrored(edges, gauge);
  const note = 'Every edge is listed in both directions and was counted once; --duplicates sum adds them.';
  if (network) diagnostics.note(note);
  return network;
}

function summed({ diagnostics, gauge }: Listing, edges: MixedEdges): Network {
  const survey = surveyOf(edges);
  const counts = survey.counts.slice();
  const network = networkOf(edges, gauge, survey);
  const count = repeatedPairs(edges, network.rows, counts, gauge);
  const pairs = counted(count, 'pair');
  const note = `Summed the edges of ${pairs} listed more than once; --duplicates max keeps the heaviest.`;
  if (count > 0) diagnostics.note(note);
  return network;
}

function mirrorError({ nodes, diagnostics, gauge }: Listing, edges: MixedEdges): Error {
  const e = new Repeats(edges, gauge).unmirrored();
  const [u, v] = [edges.sources[e], edges.targets[e]].map((node) => nodes.name(node));
  const cause = `the rows of nodes ${u} and ${v} disagree about the edge between them`;
  return diagnostics.error(cause, 'list each edge from both ends, with the same weight');
}

/** In a strict directed graph, opposite arcs are still two edges, even where direction is then ignored. */
function withoutRestatements({ direction, options, diagnostics, gauge }: Listing, edges: MixedEdges): MixedEdges {
  const ignoresArcs = direction === DIRECTED && !options.directed;
  const repeats = new Repeats(
    ignoresArcs ? { ...edges, undirected: new Uint8Array(edges.sources.length) } : edges,
    gauge,
  );
  if (repeats.pairs === 0) return edges;
  diagnostics.note('The graph is strict, so a repeated edge counts once, at its heaviest; --duplicates sum adds them.');
  const merged = repeats.heaviest();
  if (ignoresArcs) merged.undirected.fill(1);
  return merged;
}
