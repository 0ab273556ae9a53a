import { first, mapped } from '../../core/support/iterables.js';
import { grouped, printable, rounded } from '../../core/support/text.js';
import type { Names } from '../../io/index.js';

const TITLE_WIDTH = 15;
const TEXT_WIDTH = 80 - TITLE_WIDTH;
const LONGEST_NAME = 50;

/** Lays out rows of a title and a text, each ending in a line break, and remembers whether it left anything out. */
export class Layout {
  shortened = false;

  constructor(
    private readonly names: Names,
    private readonly arrow: string,
  ) {}

  row(title: string, text: string): string {
    return `${title.padEnd(TITLE_WIDTH - 1)} ${text}\n`;
  }

  /** Sentences that may hold text from the input, broken at blanks. */
  paragraph(text: string): string {
    return printable(text).replace(/(.{1,80}|\S+)(?: +|$)/gu, '$1\n');
  }

  /** One item a line: the first `room` of `count`. */
  column(title: string, items: Iterable<string>, count: number, room = 10): string {
    return this.rows(title, this.shorten(items, count, room));
  }

  /** Nodes on as few lines as hold them: the first `room` of `count`. */
  nodes(title: string, nodes: Iterable<number>, count: number, room = 20): string {
    return this.list(
      title,
      mapped(nodes, (v) => this.name(v)),
      count,
      room,
    );
  }

  /** The same for texts from the input, such as the ids of edges. */
  words(title: string, texts: Iterable<string>, count: number, room = 20): string {
    return this.list(
      title,
      mapped(texts, (text) => this.clip(text)),
      count,
      room,
    );
  }

  private list(title: string, items: Iterable<string>, count: number, room: number): string {
    const lines: string[] = [];
    for (const item of this.shorten(items, count, room)) {
      const last = lines.length - 1;
      if (last >= 0) lines[last] += ',';
      if (last >= 0 && lines[last].length + item.length + 2 <= TEXT_WIDTH) lines[last] += ` ${item}`;
      else lines.push(item);
    }
    return this.rows(title, lines);
  }

  /** A node's name, with its label beside it. */
  name(node: number): string {
    const name = this.names.get(node);
    const label = this.names.label(node);
    // Quotes show where a name ends, if it could be taken for two or for none.
    const shown = /^$|^\s|\s$|,/.test(name) ? `"${this.clip(name)}"` : this.clip(name);
    return label ? `${shown} (${this.clip(label)})` : shown;
  }

  edge(source: number, target: number, weight?: number, id?: string): string {
    const ends = `${this.name(source)} ${this.arrow} ${this.name(target)}`;
    return ends + (weight === undefined ? '' : `  weight ${rounded(weight)}`) + this.id(id);
  }

  /** What follows an edge that has an id. */
  id(id?: string): string {
    return id ? `  id ${this.clip(id)}` : '';
  }

  private rows(title: string, lines: readonly string[]): string {
    if (lines.length === 0) return this.row(title, 'none');
    return lines.map((line, i) => this.row(i === 0 ? title : '', line)).join('');
  }

  private shorten(items: Iterable<string>, count: number, room: number): string[] {
    // "and 1 more" would take the room of the item that it hides.
    if (count <= room + 1) return [...items];
    this.shortened = true;
    return [...first(room, items), `and ${grouped(count - room)} more`];
  }

  /** Text from the input, made safe and short. */
  clip(text: string): string {
    if (text.length <= LONGEST_NAME) return printable(text);
    this.shortened = true;
    return `${printable(text.slice(0, LONGEST_NAME - 3))}...`;
  }
}
