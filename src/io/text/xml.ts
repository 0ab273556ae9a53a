import { SaxesParser } from 'saxes';
import { fromUtf8 } from '../bytes/platform.js';
import type { Source } from '../bytes/source.js';
import { type Diagnostics, quote } from '../support/diagnostics.js';
import { MAX_TOKEN_BYTES } from '../support/limits.js';
import { checkNesting, endsEarly, tokenLimitError } from './tokens.js';

export interface XmlElement {
  /** In lower case, and without its namespace prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  parent?: XmlElement;
  /** The text directly inside. It is collected only if `open` sets this to `''`. */
  text?: string;
}

export interface XmlVisitor {
  /** Asked at each `<graph>` directly below the root. If the answer is no, all of it is passed over. */
  enter?(graph: XmlElement): boolean;
  open(element: XmlElement): void;
  close(element: XmlElement): void;
}

/**
 * Streams the elements of a document that has `<graph>` elements below `root`.
 * saxes reads no DTD, so no entity is expanded or fetched: one that XML does not predefine is an error.
 */
export async function eachElement(
  source: Source,
  root: string,
  diagnostics: Diagnostics,
  visitor: XmlVisitor,
): Promise<void> {
  const parser = new SaxesParser();
  let current: XmlElement | undefined;
  let [depth, skippedLines, lastEvent] = [0, 0, 0];
  let skipping = false;
  let ended = false;
  const locate = (): void => {
    diagnostics.line = parser.line + skippedLines;
    lastEvent = parser.position;
  };
  const addText = (text: string): void => {
    lastEvent = parser.position;
    if (current?.text === undefined) return;
    current.text += text;
    if (current.text.length > MAX_TOKEN_BYTES) throw tokenLimitError(diagnostics);
  };

  parser.on('opentag', (tag) => {
    locate();
    checkNesting(++depth, diagnostics);
    const name = tag.name.slice(tag.name.indexOf(':') + 1).toLowerCase();
    if (depth === 1 && name !== root) {
      throw diagnostics.error(
        'unsupported',
        `the document is ${quote(tag.name)}, not ${root}`,
        'export the network as GraphML or GEXF',
      );
    }
    current = { name, attributes: tag.attributes, parent: current, text: undefined };
    if (depth === 2) skipping = name === 'graph' && visitor.enter?.(current) === false;
    if (!skipping) visitor.open(current);
  });
  parser.on('closetag', () => {
    locate();
    depth--;
    if (current && !skipping) visitor.close(current);
    current = current?.parent;
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    locate();
    if (ended) throw endsEarly(diagnostics);
    const cause = `the XML is not well formed (${message.replace(/^\d+:\d+: |\.$/g, '')})`;
    throw diagnostics.error(
      'malformed',
      cause,
      'correct it; in text, write & as &amp; and < as &lt;, and use no entities from a DTD',
    );
  });

  let written = 0;
  for await (const chunk of source.chunks) {
    const whole = fromUtf8(chunk);
    // XML forbids blanks before its declaration, but editors leave them.
    const text = written === 0 ? whole.trimStart() : whole;
    skippedLines += whole.slice(0, whole.length - text.length).split('\n').length - 1;
    parser.write(text);
    written += text.length;
    if (written - lastEvent > MAX_TOKEN_BYTES) throw tokenLimitError(diagnostics);
  }
  ended = true;
  parser.close();
}

export function requiredAttribute(
  { name, attributes }: XmlElement,
  attribute: string,
  diagnostics: Diagnostics,
): string {
  const value = attributes[attribute];
  if (value !== undefined) return value;
  throw diagnostics.error('malformed', `a <${name}> has no ${attribute}`, `give it ${attribute}="..."`);
}
