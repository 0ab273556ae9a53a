import type { Weights } from '../../core/graph/edges.js';
import { counted, grouped } from '../../core/support/text.js';
import { type Diagnostics, type InputError, quote, quoteAll } from '../diagnostics.js';
import { plainDecimal } from '../text/decimals.js';
import { isNumeric, parseNumber } from '../text/numbers.js';
import type { Cells, Row } from '../text/row.js';
import type { RuleOptions } from './options.js';
import { MISSING, WeightColumn } from './weight-column.js';

/** The names that mean a weight, best first. */
export const WEIGHT_NAMES = ['weight', 'value', 'capacity'];

const UNRANKED = WEIGHT_NAMES.length;
/** Attributes are remembered only to be listed in messages, which show 20. No real file comes near this. */
const MAX_ATTRIBUTES = 1000;

/**
 * The weights of the listed edges. A reader offers what the file says about an edge, and `commit` ends the edge.
 *
 * Which attribute is the weight is settled for the whole file, and a better one may first appear on the last edge.
 * So the best so far is stored; a better one voids what went before, and with it any complaint about those values.
 */
export class ListedWeights {
  /** Off where commas separate cells: there `"1,500"` is more likely to be in thousands. */
  decimalCommas = true;
  readonly column = new WeightColumn();
  private offered = MISSING;
  /** The offered text and what is wrong with it, until `complain` can name the edge. */
  private refused: [text: string, fault: string] | undefined;
  private complaint: InputError | undefined;
  private rank = UNRANKED;
  private chosen: string | undefined;
  private voidBefore = 0;
  private fallback = MISSING;
  private decimalMark = '';
  private readonly attributes = new Map<string, { rank: number; numeric: boolean }>();
  private readonly wanted: string | undefined;
  private readonly ignored: boolean;
  private readonly diagnostics: Diagnostics;

  constructor({ weight, unweighted = false }: RuleOptions, diagnostics: Diagnostics) {
    this.wanted = unweighted ? undefined : weight?.toString();
    this.ignored = unweighted;
    this.diagnostics = diagnostics;
  }

  /** Settles the weight of a table: a column that its reader has found by position, or `choose` by name. */
  useColumn(name: string): void {
    this.chosen = name;
    this.rank = 0;
  }

  /** The position of the best of these column names, or -1. */
  choose(names: string[]): number {
    const ranks = names.map((name) => this.rankOf(name));
    const rank = ranks.reduce((best, next) => Math.min(best, next), UNRANKED);
    return rank < UNRANKED ? ranks.indexOf(rank) : -1;
  }

  /** Records a column that is not the weight, for the note that lists them. */
  passOver(name: string, numeric: boolean): void {
    this.attributes.set(name, { rank: UNRANKED, numeric });
  }

  offerCell(row: Row, cell: number): void {
    if (this.ignored || row.length(cell) === 0) return;
    this.offered = this.plainWeight(row, cell);
    if (this.offered === MISSING) this.offerText(row.text(cell));
  }

  /** The weight in a cell on which no rule has anything to say; else `MISSING`. */
  plainWeight({ bytes, starts, ends, wholes }: Cells, cell: number): number {
    if (wholes[cell] >= 0) return wholes[cell];
    // The first decimal mark is left to `offerText`, which holds all later weights to it.
    return plainDecimal(bytes, starts[cell], ends[cell], this.decimalMark ? this.decimalMark.charCodeAt(0) : -1);
  }

  /** Offers a named attribute of the edge. Of two with one name, the first counts. */
  offer(name: string, text: string): void {
    if (this.adopt(name, text) && this.offered === MISSING && !this.refused) this.offerText(text.trim());
  }

  /** Declares the value of an attribute for the edges that lack it. */
  offerDefault(name: string, text: string): void {
    if (text.trim() === '' || !this.adopt(name, text)) return;
    this.offerText(text.trim());
    this.fallback = this.offered;
    this.complain('an edge by default');
    this.discard();
  }

  /** Whether the offered weight is refused, so that `complain` is due. */
  get faulty(): boolean {
    return this.refused !== undefined;
  }

  complain(edge: string): void {
    if (!this.refused) return;
    const [text, fault] = this.refused;
    const cause = `${edge} has the weight ${quote(text)}, which ${fault}`;
    this.complaint ??= this.diagnostics.error(
      cause,
      'correct it, choose another weight with --weight, or use --unweighted',
    );
    if (this.rank === 0 || this.rank === UNRANKED) throw this.complaint;
  }

  commit(): void {
    this.column.push(this.offered);
    this.discard();
  }

  discard(): void {
    this.offered = MISSING;
    this.refused = undefined;
  }

  finish(): Weights {
    if (this.complaint) throw this.complaint;
    this.column.erase(this.voidBefore);
    const missing = this.column.fillMissing(this.fallback === MISSING ? 1 : this.fallback);
    if (!this.ignored) this.explain(this.fallback === MISSING ? missing : 0);
    return this.column.values;
  }

  private explain(missing: number): void {
    const { diagnostics, chosen, wanted } = this;
    const { count } = this.column;
    const names = [...this.attributes.keys()];
    // A format's own weight field answers to --weight weight.
    if (wanted !== undefined && chosen === undefined && (missing === count || this.rankOf('weight') === UNRANKED)) {
      const remedy = names.length > 0 ? `choose one of ${quoteAll(names)}` : 'the edges have none, so leave it out';
      throw diagnostics.error(`--weight names ${quote(wanted)}, but no edge attribute has that name`, remedy, 0);
    }
    if (missing > 0 && missing < count) {
      diagnostics.note(
        `${grouped(missing)} of ${counted(count, 'edge')} had no weight and got 1; --unweighted gives 1 to all.`,
      );
    }
    if (wanted === undefined && chosen !== undefined && this.rankOf(chosen) % UNRANKED > 0) {
      diagnostics.note(`Weights were taken from ${quote(chosen)}; change this with --weight or --unweighted.`);
    }
    const unused = names.filter((name) => this.attributes.get(name)?.numeric && !/^(id|key)$/i.test(name));
    if (missing === count && unused.length > 0) {
      diagnostics.note(`Every edge weighs 1; to use the numbers in ${quoteAll(unused)}, name one with --weight.`);
    }
    if (this.decimalMark === ',') diagnostics.note('Commas in weights were read as decimal commas: 1,500 is 1.5.');
  }

  /** Lower is better. */
  private rankOf(name: string): number {
    const names = this.wanted === undefined ? WEIGHT_NAMES : [undefined, this.wanted.toLowerCase()];
    const rank = name === this.wanted ? 0 : names.indexOf(name.trim().toLowerCase());
    return rank < 0 || this.ignored ? UNRANKED : rank;
  }

  /** Whether this attribute is the weight, as far as the file has been read. */
  private adopt(name: string, text: string): boolean {
    let attribute = this.attributes.get(name);
    if (!attribute) {
      attribute = { rank: this.rankOf(name), numeric: true };
      if (this.attributes.size < MAX_ATTRIBUTES) this.attributes.set(name, attribute);
    }
    if (attribute.rank < this.rank) {
      this.rank = attribute.rank;
      this.chosen = name;
      this.voidBefore = this.column.count;
      this.fallback = MISSING;
      this.complaint = undefined;
      this.decimalMark = '';
      this.discard();
    }
    if (this.rank === UNRANKED) attribute.numeric &&= isNumeric(text.trim());
    return attribute.rank === this.rank && this.rank < UNRANKED;
  }

  private offerText(text: string): void {
    if (text === '' || /^null$/i.test(text)) return;
    const mark = text.includes(',') ? ',' : text.includes('.') ? '.' : '';
    const value = parseNumber(mark === ',' && this.decimalCommas ? text.replace(',', '.') : text);
    if (Number.isNaN(value)) {
      const isGrouped = /^\d+([,.'\s]\d+)+$/.test(text);
      this.refused = [text, isGrouped ? 'has a separator that may mark thousands or decimals' : 'is not a number'];
    } else if (value < 0) {
      this.refused = [text, 'is negative'];
    } else if (mark && this.decimalMark && mark !== this.decimalMark) {
      this.refused = [
        text,
        `is ambiguous, since earlier weights have "${this.decimalMark}" and one may mark thousands`,
      ];
    } else {
      this.decimalMark ||= mark;
      this.offered = value + 0;
    }
  }
}
