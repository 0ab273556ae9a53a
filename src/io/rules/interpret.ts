/** From what a file lists to the network that it means. The rules are the same for every format. */

import { Network } from '../../core/graph/network.js';
import { subnetwork } from '../../core/graph/subnetwork.js';
import { narrow } from '../../core/jobs/narrow.js';
import { counted } from '../../core/support/text.js';
import { quote } from '../diagnostics.js';
import { COUNTED_NODES_ALLOWANCE, COUNTED_NODES_PER_EDGE } from '../limits.js';
import { DIRECTED, type Listing, UNDIRECTED } from './listing.js';
import { type Names, namesOf } from './nodes.js';
import { type MixedEdges, Repeats } from './repeats.js';

/** A network, and by node, its number in the file; `nodes` is absent while none has been dropped. */
interface Part {
  network: Network;
  nodes?: Int32Array;
}

export function interpret(listing: Listing): { network: Network; names: Names } {
  listing.diagnostics.line = 0;
  checkNodes(listing);
  const { size } = listing;
  const edges = settleRepeats(listing, {
    order: listing.nodes.count,
    sources: listing.sources.subarray(0, size),
    targets: listing.targets.subarray(0, size),
    weights: listing.weights.finish(),
    undirected: settleDirections(listing),
  });
  const whole = new Network(edges, edges.undirected.includes(1) ? edges.undirected : null);
  const { network, nodes } = narrowed(listing, withoutGroups(listing, whole));
  return { network, names: namesOf(listing.nodes, nodes) };
}

function checkNodes(listing: Listing): void {
  const { nodes, size, diagnostics } = listing;
  listing.checkSize(nodes.count, size);
  if (nodes.count === 0) throw diagnostics.error('it holds no nodes or edges', 'check that this is the right file');
  if (nodes.numbered > COUNTED_NODES_ALLOWANCE + COUNTED_NODES_PER_EDGE * size) {
    const cause = `the header declares ${nodes.numbered} nodes for only ${counted(size, 'edge')}, which is past the limit`;
    throw diagnostics.error(cause, 'correct the header');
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
    `Added ${counted(undeclared, 'node')} that only edges mention, such as ${quote(nodes.name(example))}.`,
  );
}

/** By edge: 1 if it runs both ways. */
function settleDirections({ directions, direction, size, options, diagnostics }: Listing): Uint8Array {
  const undirected = directions.subarray(0, size);
  let arcs = 0;
  for (let e = 0; e < size; e++) {
    const stated = directions[e] || direction;
    if (stated === DIRECTED) arcs++;
    undirected[e] = stated === UNDIRECTED || !options.directed ? 1 : 0;
  }
  if (!options.directed && arcs > 0) {
    diagnostics.note(
      'The file declares directed edges, but direction was ignored; for a single cut, --directed keeps it.',
    );
  }
  if (options.directed && size > 0 && !undirected.includes(0)) {
    diagnostics.note('The file declares its edges undirected, so they run both ways in spite of --directed.');
  }
  return undirected;
}

function settleRepeats(listing: Listing, listed: MixedEdges): MixedEdges {
  const { duplicates } = listing.options;
  let edges = listing.mustMirror ? unmirror(listing, listed) : listed;
  if (listing.strict && !duplicates) edges = withoutRestatements(listing, edges);
  if (duplicates === 'sum' || (listing.mustMirror && !duplicates)) return edges;
  const repeats = new Repeats(edges);
  if (repeats.pairs === 0) return edges;
  if (duplicates === 'max') return repeats.heaviest();
  if (!edges.undirected.includes(0) && repeats.unmirrored() < 0) {
    listing.diagnostics.note(
      'Every edge is listed in both directions and was counted once; --duplicates sum adds them.',
    );
    return repeats.oneDirection();
  }
  const pairs = counted(repeats.pairs, 'pair');
  listing.diagnostics.note(`Summed the edges of ${pairs} listed more than once; --duplicates max keeps the heaviest.`);
  return edges;
}

function unmirror({ nodes, diagnostics }: Listing, edges: MixedEdges): MixedEdges {
  const repeats = new Repeats(edges);
  const e = repeats.unmirrored();
  if (e < 0) return repeats.oneDirection();
  const [u, v] = [edges.sources[e], edges.targets[e]].map((node) => nodes.name(node));
  const cause = `the rows of nodes ${u} and ${v} disagree about the edge between them`;
  throw diagnostics.error(cause, 'list each edge from both ends, with the same weight');
}

/** In a strict directed graph, opposite arcs are still two edges, even where direction is then ignored. */
function withoutRestatements({ direction, options, diagnostics }: Listing, edges: MixedEdges): MixedEdges {
  const ignoresArcs = direction === DIRECTED && !options.directed;
  const repeats = new Repeats(ignoresArcs ? { ...edges, undirected: new Uint8Array(edges.sources.length) } : edges);
  if (repeats.pairs === 0) return edges;
  diagnostics.note('The graph is strict, so a repeated edge counts once, at its heaviest; --duplicates sum adds them.');
  const merged = repeats.heaviest();
  if (ignoresArcs) merged.undirected.fill(1);
  return merged;
}

function withoutGroups({ nodes, diagnostics }: Listing, network: Network): Part {
  const { offsets } = network.rows;
  const groups = nodes.groups().filter((v) => offsets[v] === offsets[v + 1]);
  if (groups.length === 0) return { network };
  const example = quote(nodes.name(groups[0]));
  diagnostics.note(`Dropped ${counted(groups.length, 'group node')} without edges, such as ${example}.`);
  const keep = new Uint8Array(network.order).fill(1);
  for (const v of groups) keep[v] = 0;
  return subnetwork(network, keep);
}

function narrowed({ options: { core, largestComponent }, diagnostics }: Listing, whole: Part): Part {
  if (!core && !largestComponent) return whole;
  const { network, nodes } = narrow(whole.network, { core, largestComponent });
  if (network.order === 0) throw diagnostics.error(`its ${core}-core is empty`, 'give a smaller number to --core');
  const outer = whole.nodes;
  return { network, nodes: outer ? nodes.map((v) => outer[v]) : nodes };
}
