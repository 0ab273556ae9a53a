/** OSMnx lists a two-way street as two opposite arcs, beside one-way streets that it lists once. */

import { phrase, setting } from '../../core/support/declarations.js';
import { int32s, uint8s } from '../../core/support/memory.js';
import { counted } from '../../core/support/text.js';
import type { Listing } from '../listing/listing.js';
import { NameTable } from '../stores/name-table.js';
import { edgesWhere, type MixedEdges } from './repeats.js';

const ONE_WAY = /^(t|true|yes|-?1(\.0)?)$/i;

/**
 * The edges with each street once, where direction is ignored. It keeps the arc that leaves the lower node, so that
 * two streets between the same corners never look like the arcs of one when they are written and read again.
 */
export function streetsOnce(listing: Listing, edges: MixedEdges): MixedEdges {
  const { edgeData, options, diagnostics } = listing;
  const [ways, oneWay, lengths] = ['osmid', 'oneway', 'length'].map((name) => edgeData.columns.get(name));
  const { sources, targets, weights, undirected, origins } = edges;
  if (!ways || !oneWay || !origins || options.duplicates === 'sum') return edges;
  if (listing.isOwn && !listing.hasArcs) return edges;
  listing.listsOnce = true;
  // Without `reversed`, lines that meet by place are OpenStreetMap's own ways, and each is listed once.
  if (listing.lines && !listing.weights.names.includes('reversed')) return edges;

  // The arcs of one way between two corners form a chain. It has more than two where the way is a ring.
  const streets = new NameTable();
  const [heads, next] = [int32s(sources.length).fill(-1), int32s(sources.length)];
  for (let e = sources.length - 1; e >= 0; e--) {
    const way = ways.get(origins[e]);
    if (!undirected[e] || way === undefined || ONE_WAY.test(oneWay.get(origins[e]) ?? '')) continue;
    const street = streets.add(
      `${Math.min(sources[e], targets[e])} ${Math.max(sources[e], targets[e])} ${waysIn(way)}`,
    );
    next[e] = heads[street];
    heads[street] = e;
  }

  const keep = uint8s(sources.length).fill(1);
  const lengthOf = (e: number): number => Number(lengths?.get(origins[e]));
  let [count, uneven] = [0, 0];
  for (const head of heads.subarray(0, streets.count)) {
    const [ups, downs]: number[][] = [[], []];
    for (let e = head; e >= 0; e = next[e]) (sources[e] < targets[e] ? ups : downs).push(e);
    for (const arcs of [ups, downs]) arcs.sort((a, b) => lengthOf(b) - lengthOf(a) || weights[b] - weights[a]);
    for (const [up, down] of twins(ups, downs, lengthOf)) {
      if (differ(weights[up], weights[down])) uneven++;
      weights[up] = Math.max(weights[up], weights[down]);
      keep[down] = 0;
      count++;
    }
  }
  if (count === 0) return edges;
  const heavier = uneven > 0 ? `, by the heavier direction for the ${uneven} whose directions differ` : '';
  const statement = `Counted ${counted(count, 'two-way street')} once, though listed in both directions${heavier}`;
  diagnostics.note('merged', statement, phrase`${setting('duplicates', 'sum')} adds the directions`);
  return edgesWhere(edges, keep);
}

/** A street that was made of several ways lists them in any order. GDAL puts their count in front, as `(2:7,5)`. */
function waysIn(text: string): string {
  const ids = text.replace(/^\(\d+:/, '').match(/\d+(\.\d+)?/g);
  return ids?.map(Number).sort().join() ?? text;
}

/** A length is summed from the other end for the other direction, and may be rounded after that. */
const differ = (a: number, b: number): boolean => Math.abs(a - b) > 0.01 * Math.min(a, b) + 0.002;

/** Pairs the arcs of two lists, longest first, that are of one length or have none. */
function* twins(ups: number[], downs: number[], lengthOf: (edge: number) => number): Iterable<[number, number]> {
  for (let i = 0, j = 0; i < ups.length && j < downs.length; ) {
    const [up, down] = [lengthOf(ups[i]), lengthOf(downs[j])];
    if (!differ(up, down)) yield [ups[i++], downs[j++]];
    else if (up > down) i++;
    else j++;
  }
}
