import { option, phrase, setting } from '../../core/support/declarations.js';
import { counted } from '../../core/support/text.js';
import { type Diagnostics, quote, quoteAll } from '../support/diagnostics.js';

/** So many graphs are offered in a message. */
const OFFERED = 21;

/** Which of a file's graphs is read: the one that the option `graph` names or numbers, or else the only one. */
export class GraphChoice {
  private count = 0;

  /** The names of the first graphs. */
  private readonly names: (string | undefined)[] = [];
  /** The numbers of the first two graphs that fit the option, and of the graph that was read. */
  private readonly fitting = new Set<number>();
  private chosen = 0;
  /** Whether the reader has asked about the open graph. The answer then stands, since the file is streamed. */
  private isDecided = false;
  /** Whether the name that was asked for came only after that. */
  private isLate = false;
  private readonly asked: string | undefined;

  constructor(
    asked: string | number | undefined,
    private readonly diagnostics: Diagnostics,
  ) {
    this.asked = asked?.toString();
  }

  /** Starts the next graph. */
  open(name?: string): void {
    const { asked = '1' } = this;
    if (++this.count <= OFFERED) this.names.push(undefined);
    this.isDecided = false;
    if (asked === `${this.count}` || asked === `#${this.count}`) this.fit();
    this.call(name);
  }

  /** Starts a graph that has no other name, and returns whether it is read. */
  enter(name?: string): boolean {
    this.open(name);
    return this.isRead;
  }

  /** Gives the open graph a name. It answers to each that it is given, and is offered under the first that is in time. */
  call(name: string | undefined): void {
    if (!name) return;
    if (this.count <= OFFERED && !this.isDecided) this.names[this.count - 1] ??= name;
    if (name !== this.asked) return;
    this.isLate ||= this.isDecided && !this.isRead;
    this.fit();
  }

  /** Whether the nodes and edges of the open graph are to be listed. */
  get isRead(): boolean {
    if (!this.isDecided && this.chosen === 0 && this.fitting.has(this.count)) this.chosen = this.count;
    this.isDecided = true;
    return this.chosen === this.count;
  }

  /** Throws unless the graph that was read is the one that is meant. */
  finish(): void {
    const { asked, count, diagnostics } = this;
    if (count === 0 && asked !== undefined && asked !== '1') {
      diagnostics.note('unused', phrase`The file holds one graph, so ${option('graph')} has no effect`);
    }
    if (count === 0 || (asked === undefined && count === 1)) return;
    const [first, second] = this.fitting;
    const byNumber = (number: number) => setting('graph', `#${number}`);
    if (asked === undefined || first === undefined) {
      const offers = this.offers();
      const advice = phrase`choose one of ${quoteAll(offers)} with ${option('graph', offers)}`;
      if (asked === undefined) throw diagnostics.error('ambiguous', `it holds ${counted(count, 'graph')}`, advice, 0);
      throw diagnostics.error('not-found', `it has no graph ${quote(asked)}`, advice, 0);
    }
    if (second !== undefined) {
      const advice = phrase`choose one by its position, with ${byNumber(first)} or ${byNumber(second)}`;
      throw diagnostics.error('ambiguous', `${quote(asked)} fits two of its graphs`, advice, 0);
    }
    if (this.isLate) {
      const cause = `the name of the graph ${quote(asked)} stands after its edges`;
      throw diagnostics.error('unsupported', cause, phrase`choose it by its position, with ${byNumber(first)}`, 0);
    }
  }

  private fit(): void {
    if (this.fitting.size < 2) this.fitting.add(this.count);
  }

  /** Each names just one graph. */
  private offers(): string[] {
    const { names } = this;
    const isPlain = (name = ''): boolean => !/^#?\d*$/.test(name) && names.indexOf(name) === names.lastIndexOf(name);
    return names.map((name, i) => (name && isPlain(name) ? name : `${names.includes(`${i + 1}`) ? '#' : ''}${i + 1}`));
  }
}
