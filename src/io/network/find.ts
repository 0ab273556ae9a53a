/** The nodes and edges that flags name. */

import type { Network } from '../../core/graph/network.js';
import { positionsWhere } from '../../core/graph/subnetwork.js';
import { listOf, option, type Phrase, phrase, setting } from '../../core/support/declarations.js';
import { nearMatches } from '../../core/support/near-matches.js';
import type { Names } from '../listing/names.js';
import { diagnostic, InputError, type Note, quote, quoteAll } from '../support/diagnostics.js';
import type { ReadOptions } from '../support/options.js';
import type { EdgeData } from './edge-data.js';
import { nodesWhere, type TestedNodes } from './where.js';

interface Named extends TestedNodes, Pick<EdgeData, 'edgeId'> {
  network: Network;
}

/**
 * The node with this id, else with this label, else the one that answers write so. `where` says what was searched.
 * `note` is told where the text is one node's id and another's label.
 */
export function findNode(
  names: Names,
  optionName: string,
  name: string,
  where = 'the network',
  note?: (note: Note) => void,
): number {
  const node = nodeWritten(names, name);
  if (note && node >= 0 && names.get(node) === name) noteNamesake(names, optionName, name, note);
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

/** Answers write `Label (id)`, with a long label cut short, and put an id with outer blanks in quotes. */
function nodeWritten(names: Names, text: string): number {
  const node = names.find(text);
  if (node >= 0) return node;
  if (/^".*"$/s.test(text)) return names.find(text.slice(1, -1));
  for (const { index } of text.endsWith(')') ? text.matchAll(/ \(/g) : []) {
    const [label, id] = [text.slice(0, index), text.slice(index + 2, -1)];
    const found = names.find(id);
    const own = found >= 0 && names.get(found) === id ? names.label(found) : undefined;
    if (own === label || (label.endsWith('…') && own?.startsWith(label.slice(0, -1)))) return found;
  }
  return -1;
}

function noteNamesake(names: Names, optionName: string, id: string, note: (note: Note) => void): void {
  for (let v = 0; v < names.count; v++) {
    if (names.label(v) !== id) continue;
    const advice = phrase`for the node with that label, give ${setting(optionName, `${id} (${names.get(v)})`)}`;
    note(diagnostic('chosen', `${quote(id)} was taken as a node's id`, advice));
    return;
  }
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
  note?: (note: Note) => void,
): { nodes: Int32Array; edges: Int32Array } {
  const passing = listOf(removeWhere).length > 0 ? nodesWhere(named, 'removeWhere', listOf(removeWhere), decimal) : [];
  const nodes = [...listOf(remove).map((name) => findNode(named.names, 'remove', name, undefined, note)), ...passing];
  const edges = listOf(removeEdge).flatMap((name) => [...findEdges(named, name, 'the network', note)]);
  return { nodes: Int32Array.from(new Set(nodes)).sort(), edges: Int32Array.from(new Set(edges)).sort() };
}

/** The edges with this id, or else all those between the two nodes of `A--B`; or those that an answer writes so. */
export function findEdges(
  { network, names, edgeId }: Named,
  name: string,
  where: string,
  note?: (note: Note) => void,
): Int32Array {
  const { sources, targets, size } = network;
  // A list has `A -- B  weight 2  id L7`, and a sentence `link L7 from A to B`.
  const writtenId = (/ {2}id (.+)$/s.exec(name) ?? /^link (.+?) from /s.exec(name))?.[1];
  for (const id of writtenId === undefined ? [name] : [name, writtenId]) {
    const withId = positionsWhere(size, (e) => edgeId?.(e) === id);
    if (withId.length > 0) return withId;
  }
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
  const known = halves.filter((ends) => ends.every((end) => nodeWritten(names, end) >= 0));
  if (known.length > 1) throw refusal(`${quote(name)} may start at ${quoteAll(known.map(([first]) => first))}`);
  const ends = known[0] ?? halves[0];
  const [u, v] = ends.map((end) => findNode(names, 'removeEdge', end, where, note));
  const between = positionsWhere(size, (e) =>
    sources[e] === u ? targets[e] === v : sources[e] === v && targets[e] === u,
  );
  if (between.length > 0) return between;
  throw refusal(`no edge joins ${quote(ends[0])} and ${quote(ends[1])} in ${where}`);
}

/** Each way to read the text as two ends: `A--B`, or as answers write a link. */
function halvesOf(written: string): string[][] {
  const [, sentence] = /^(?:the )?link from (.+)$/s.exec(written) ?? [];
  const text = sentence ?? written.replace(/( {2}\S.* ([\d,.]+|Infinity)( \S+)?)$/s, '');
  return Array.from(text.matchAll(sentence ? /(?=( to ))/g : /(?=(--| -> ))/g), ({ index, 1: joint }) => [
    text.slice(0, index).trim(),
    text.slice(index + joint.length).trim(),
  ]);
}
