/** The nodes and edges that flags name. */

import type { Network } from '../../core/graph/network.js';
import { positionsWhere } from '../../core/graph/subnetwork.js';
import { listOf, option, type Phrase, phrase } from '../../core/support/declarations.js';
import { nearMatches } from '../../core/support/near-matches.js';
import type { Names } from '../listing/names.js';
import { InputError, quote, quoteAll } from '../support/diagnostics.js';
import type { ReadOptions } from '../support/options.js';
import type { EdgeData } from './edge-data.js';
import { nodesWhere, type TestedNodes } from './where.js';

interface Named extends TestedNodes, Pick<EdgeData, 'edgeId'> {
  network: Network;
}

/** The node with this id or label. `where` says what was searched. */
export function findNode(names: Names, optionName: string, name: string, where = 'the network'): number {
  const node = names.find(name);
  if (node >= 0) return node;
  const near = nearMatches(name, namesAndLabels(names));
  const examples = [names.get(0), names.label(0)].filter((text) => text !== undefined).map(quote);
  const hint =
    near.length > 0 ? `Did you mean ${near.map(quote).join(' or ')}?` : `Its names look like ${examples.join(' or ')}`;
  throw new InputError(
    'not-found',
    phrase`${option(optionName, near)}: there is no node ${quote(name)} in ${where}. ${hint}`,
  );
}

function* namesAndLabels(names: Names): Iterable<string> {
  for (let v = 0; v < names.count; v++) {
    yield names.get(v);
    const label = names.label(v);
    if (label !== undefined) yield label;
  }
}

/** What `remove`, `removeWhere` and `removeEdge` name, each once and ascending. */
export function findFailure(
  named: Named,
  { remove, removeWhere, removeEdge, decimal }: ReadOptions,
  where = 'the network',
): { nodes: Int32Array; edges: Int32Array } {
  const passing = listOf(removeWhere).length > 0 ? nodesWhere(named, 'removeWhere', listOf(removeWhere), decimal) : [];
  const nodes = [...listOf(remove).map((name) => findNode(named.names, 'remove', name, where)), ...passing];
  const edges = listOf(removeEdge).flatMap((name) => [...findEdges(named, name, where)]);
  return { nodes: Int32Array.from(new Set(nodes)).sort(), edges: Int32Array.from(new Set(edges)).sort() };
}

/** The edges with this id, or else all those between the two nodes of `A--B`. */
function findEdges({ network, names, edgeId }: Named, name: string, where: string): Int32Array {
  const { sources, targets, size } = network;
  const withId = positionsWhere(size, (e) => edgeId?.(e) === name);
  if (withId.length > 0) return withId;
  const refusal = (cause: Phrase): Error => new InputError('not-found', phrase`${option('removeEdge')}: ${cause}`);
  const halves = halvesOf(name);
  if (halves.length === 0) {
    const ids = Array.from({ length: edgeId ? size : 0 }, (_, e) => edgeId?.(e) ?? '').filter(Boolean);
    const shared = [...new Set(ids.filter((id) => id.endsWith(`:${name}`)))];
    if (shared.length > 1) {
      throw new InputError(
        'ambiguous',
        `several files have an edge ${quote(name)}`,
        phrase`give ${option('removeEdge', shared)} one of ${quoteAll(shared)}`,
      );
    }
    const near = nearMatches(name, ids);
    const hint =
      near.length > 0
        ? `Did you mean ${near.map(quote).join(' or ')}?`
        : phrase`Name its ends, as in A--B, or the column of ids with ${option('edgeId')}`;
    throw refusal(phrase`no edge in ${where} has the id ${quote(name)}. ${hint}`);
  }
  // A name may hold two hyphens itself.
  const known = halves.filter((ends) => ends.every((end) => names.find(end) >= 0));
  if (known.length > 1) throw refusal(`${quote(name)} may start at ${quoteAll(known.map(([first]) => first))}`);
  const ends = known[0] ?? halves[0];
  const [u, v] = ends.map((end) => findNode(names, 'removeEdge', end, where));
  const between = positionsWhere(size, (e) =>
    sources[e] === u ? targets[e] === v : sources[e] === v && targets[e] === u,
  );
  if (between.length > 0) return between;
  throw refusal(`no edge joins ${quote(ends[0])} and ${quote(ends[1])} in ${where}`);
}

/** Each way to read the text as `A--B`, or as the `A -- B` of a summary. */
function halvesOf(text: string): string[][] {
  const positions = [...text.matchAll(/(?=--)/g)].map(({ index }) => index);
  return positions.map((at) => [text.slice(0, at).trim(), text.slice(at + 2).trim()]);
}
