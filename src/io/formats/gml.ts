/** GML: nested lists of `key value`, where `graph` holds `node` and `edge` lists. */

import type { Source } from '../bytes/source.js';
import { type Listing, type Stated, statedByFlag, UNDIRECTED } from '../listing/listing.js';

import { MAX_ATTRIBUTES, MAX_TOKEN_BYTES } from '../support/limits.js';
import { checkNesting, eachToken, endsEarly, tokenLimitError, unexpected } from '../text/tokens.js';

/** GML has no escapes, but Gephi writes `\"`. It is taken as one only where the line has another quote to end on. */
const TOKEN = String.raw`[[\]]|"[^"]*(?:(?<=\\)"(?=.{0,1000}"[ \t\r]*\n)(?!\s+\w+\s+")[^"]*)*"|#.*|[^\s[\]"]+`;

/** The keys that are no attributes. */
const STRUCTURE = new Map([
  ['node', ['id', 'gid', 'isgroup']],
  ['edge', ['source', 'target', 'directed']],
]);

const KEYS = /^(id|label|name|source|target|weight|value|graphics)$/;

export async function read(source: Source, listing: Listing): Promise<void> {
  const { nodes, graphs, diagnostics } = listing;
  nodes.expectDeclared = true;

  /** The keys of the lists that are open. */
  const path: string[] = [];
  /** The entries of the open node or edge, except the edge's attributes. */
  const fields = new Map<string, string>();
  /** Those of the open node, under their own spelling. */
  const attributes = new Map<string, string>();
  let key: string | undefined;
  /** The direction of the open graph, which counts once that is known to be read. */
  let direction: Stated = UNDIRECTED;
  /** Gephi leaves ids unquoted, so one that has a line to itself goes on to the end of that. */
  let words: { field: string; line: number } | undefined;
  let [isGephi, ownsLine, lastLine] = [false, false, 0];
  const inItem = (depth: number): boolean =>
    path.length === depth && path[0] === 'graph' && (path[1] === 'node' || path[1] === 'edge') && graphs.isRead;

  function required(field: string): string {
    const value = fields.get(field);
    if (value !== undefined) return value;
    throw diagnostics.error(
      'malformed',
      `the ${path[1]} that ends here has no ${field}`,
      `give it a line "${field} ..."`,
    );
  }

  function openList(name: string): void {
    checkNesting(path.push(name.toLowerCase()), diagnostics);
    if (path.length === 1 && path[0] === 'graph') {
      graphs.open();
      direction = UNDIRECTED;
    }
    if (inItem(2)) for (const entries of [fields, attributes]) entries.clear();
  }

  function closeList(): void {
    if (inItem(2) && path[1] === 'edge') {
      const [from, to] = [nodes.ids.add(required('source')), nodes.ids.add(required('target'))];
      listing.edge(from, to, statedByFlag(fields.get('directed')));
    } else if (inItem(2) && path[1] === 'node') {
      const node = nodes.declare(required('id'));
      for (const [name, value] of attributes) nodes.data.set(node, name, value);
      // yEd gives each member of a group the group's id.
      const group = fields.get('gid');
      if (group !== undefined) nodes.markGroup(nodes.ids.add(group));
      else if (fields.get('isgroup') === '1') nodes.markGroup(node);
    }
    if (path.pop() === 'graph' && path.length === 0 && graphs.isRead) listing.direction = direction;
  }

  function addEntry(name: string, value: string): void {
    const field = name.toLowerCase();
    if (path.length === 1 && path[0] === 'graph') {
      if (field === 'directed') direction = statedByFlag(value);
      if (/^(label|name|id)$/.test(field)) graphs.call(value);
    }
    const isPlace = inItem(3) && path[1] === 'node' && path[2] === 'graphics' && /^[xy]$/.test(field);
    if (isPlace && !attributes.has(field)) attributes.set(field, value);
    if (!inItem(2)) return;
    if (STRUCTURE.get(path[1])?.includes(field)) fields.set(field, value);
    else if (path[1] === 'edge') listing.attribute(name, value);
    else if (attributes.size <= MAX_ATTRIBUTES) attributes.set(name, value);
  }

  await eachToken(source, TOKEN, diagnostics, (token) => {
    if (token[0] === '#') return;
    if (words?.line === diagnostics.line && !/^["[\]]/.test(token) && (isGephi || !KEYS.test(token))) {
      const text = `${fields.get(words.field)} ${token}`;
      if (text.length > MAX_TOKEN_BYTES) throw tokenLimitError(diagnostics);
      fields.set(words.field, text);
      return;
    }
    words = undefined;
    if (key !== undefined) {
      const field = key.toLowerCase();
      if (field === 'creator' && path.length < 2) isGephi = token.includes('Gephi');
      const isName =
        inItem(2) && (path[1] === 'node' ? field === 'id' : path[1] === 'edge' && /^(source|target)$/.test(field));
      if (isName && ownsLine && (isGephi ? /^[^"[]/ : /^[^\d"[+-]/).test(token))
        words = { field, line: diagnostics.line };
      if (token === ']') throw unexpected(token, `a value for ${key}`, diagnostics);
      if (token === '[') openList(key);
      else addEntry(key, token[0] === '"' ? unquoted(token) : token);
      key = undefined;
    } else if (token === ']' && path.length > 0) closeList();
    else if (/^[^\d[\]"+.-]/.test(token)) key = token;
    else throw unexpected(token, 'a key such as node or edge', diagnostics);
    ownsLine = diagnostics.line > lastLine;
    lastLine = diagnostics.line;
  });
  if (path.length > 0 || key !== undefined) throw endsEarly(diagnostics);
}

function unquoted(token: string): string {
  return withoutEntities(token.slice(1, -1).replaceAll('\\"', '"'));
}

/** The names of the characters 160 to 255, in order. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2
  sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc
  Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve
  Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute
  acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde
  ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`.split(/\s+/);

const MARKUP = new Map(Object.entries({ amp: '&', quot: '"', lt: '<', gt: '>', apos: "'" }));

/** Undoes `&#252;`, `&#xfc;` and `&uuml;`, by which GML keeps to ASCII. Any other `&` stands for itself. */
export function withoutEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|([a-z\d]{2,6}));/gi, (match, code, name) => {
    if (code) return String.fromCodePoint(Number(`0${code}`));
    const position = LATIN_1.indexOf(name);
    return position >= 0 ? String.fromCharCode(160 + position) : (MARKUP.get(name.toLowerCase()) ?? match);
  });
}
