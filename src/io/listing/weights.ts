import type { Weights } from '../../core/graph/edges.js';
import { listOf, option, phrase } from '../../core/support/declarations.js';
import { counted, grouped } from '../../core/support/text.js';
import { MISSING, WeightColumn } from '../stores/weight-column.js';
import {
  ALL_TIMES_NOTE,
  choiceAmong,
  type Diagnostics,
  type InputError,
  quote,
  quoteAll,
} from '../support/diagnostics.js';
import { MAX_ATTRIBUTES } from '../support/limits.js';
import type { ReadOptions } from '../support/options.js';
import { isNumeric, plainDecimal } from '../text/numbers.js';
import type { Cells, Row } from '../text/row.js';
import { decimalAdvice, decimalCommaNote, NumberRule } from './number-rule.js';
import { namesTimeOrLength } from './vocabulary.js';

/** The names that mean a weight, best first. */
export const WEIGHT_NAMES = ['weight', 'value', 'capacity'];

export const LENGTHS_NOTE = phrase`The weights look like times or lengths, but a cut takes them for strengths; ${option('unweighted')} counts the edges instead`;

const UNRANKED = WEIGHT_NAMES.length;

/**
 * The weights of the listed edges. A reader offers what the file says about an edge, and `commit` ends the edge.
 *
 * Which attribute is the weight is settled for the whole file, and a better one may first appear on the last edge.
 * So the best so far is stored; a better one voids what went before, and with it any complaint about those values.
 */
export class ListedWeights {
  readonly numbers: NumberRule;
  /** What to do about a weight that is refused. */
  advice = phrase`correct it, choose another weight with ${option('weight')}, or use ${option('unweighted')}`;
  /** Whether the file gave any edge a weight. It is known after `finish`. */
  given = false;
  readonly column = new WeightColumn();
  private offered = MISSING;
  /** The offered text and what is wrong with it, until `complain` can name the edge. */
  private refused: [text: string, fault: string] | undefined;
  private complaint: InputError | undefined;
  private rank = UNRANKED;
  private chosen: string | undefined;
  private aliased: string | undefined;
  private fallback = MISSING;
  private readonly defaultWeight: number | undefined;
  private readonly attributes = new Map<string, { rank: number; numeric: boolean }>();
  private readonly wanted: string | undefined;
  private readonly ignored: boolean;
  private readonly diagnostics: Diagnostics;

  constructor({ weight, unweighted = false, decimal, defaultWeight }: ReadOptions, diagnostics: Diagnostics) {
    this.wanted = unweighted ? undefined : listOf(weight)[0]?.toString();
    this.ignored = unweighted;
    this.numbers = new NumberRule(decimal);
    this.defaultWeight = unweighted ? undefined : defaultWeight;
    this.diagnostics = diagnostics;
  }

  /** Lets an attribute count as one that is named weight. */
  alias(name: string): void {
    this.aliased = name;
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

  /** The attributes that edges were seen to have, and the columns that were passed over. */
  get names(): string[] {
    return [...this.attributes.keys()];
  }

  /** Records a column that is not the weight, for the note that lists them. */
  passOver(name: string, numeric: boolean): void {
    this.attributes.set(name, { rank: UNRANKED, numeric });
  }

  offerValue(weight: number): void {
    if (!this.ignored) this.offered = weight;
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
    const { mark } = this.numbers;
    return plainDecimal(bytes, starts[cell], ends[cell], mark ? mark.charCodeAt(0) : -1);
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
    this.complaint ??= this.diagnostics.error('bad-value', cause, decimalAdvice(fault) ?? this.advice);
    if (this.rank === 0 || this.rank === UNRANKED) throw this.complaint;
  }

  commit(): void {
    this.column.push(this.offered);
    this.discard();
  }

  /** Like `commit`, for an earlier edge, which keeps its weight if none was offered. */
  revise(edge: number): void {
    if (this.offered !== MISSING) this.column.set(edge, this.offered);
    this.discard();
  }

  discard(): void {
    this.offered = MISSING;
    this.refused = undefined;
  }

  finish(): Weights {
    if (this.complaint) throw this.complaint;
    const fallback = this.defaultWeight ?? this.fallback;
    const missing = this.column.fillMissing(fallback === MISSING ? 1 : fallback);
    this.given = missing < this.column.count || fallback !== MISSING;
    if (!this.ignored) this.explain(fallback === MISSING ? missing : 0);
    return this.column.values;
  }

  private explain(missing: number): void {
    const { diagnostics, chosen, wanted, names } = this;
    const { count } = this.column;
    // A format's own weight field answers to --weight weight.
    if (wanted !== undefined && chosen === undefined && (!this.given || this.rankOf('weight') === UNRANKED)) {
      const remedy = names.length > 0 ? choiceAmong(names, wanted) : 'the edges have none, so leave it out';
      throw diagnostics.error(
        'not-found',
        phrase`${option('weight')} names ${quote(wanted)}, but no edge attribute has that name`,
        remedy,
        0,
      );
    }
    if (missing > 0 && missing < count) {
      diagnostics.note(
        'added',
        `${grouped(missing)} of ${counted(count, 'edge')} had no weight and got 1`,
        phrase`${option('defaultWeight')} gives them another`,
      );
    }
    if (wanted === undefined && chosen !== undefined && this.rankOf(chosen) % UNRANKED > 0) {
      diagnostics.note(
        'chosen',
        `Weights were taken from ${quote(chosen)}`,
        phrase`change this with ${option('weight')} or ${option('unweighted')}`,
      );
    }
    const capacity =
      wanted === undefined && this.given && names.find((name) => /^capacity$/i.test(name) && name !== chosen);
    if (capacity) {
      diagnostics.note(
        'chosen',
        `Weights were taken from ${quote(chosen ?? 'weight')} and not ${quote(capacity)}`,
        phrase`${option('weight')} ${capacity} takes that`,
      );
    }
    if (this.given && (namesTimeOrLength(chosen ?? '') || areTimes(this.column.values)))
      diagnostics.note('chosen', LENGTHS_NOTE);
    const unused = names.filter((name) => this.attributes.get(name)?.numeric && !/^(id|key)$/i.test(name));
    if (missing === count && unused.length > 0) {
      diagnostics.note(
        'unused',
        `Every edge weighs 1`,
        phrase`to use the numbers in ${quoteAll(unused)}, name one with ${option('weight')}`,
      );
    }
    if (this.numbers.guessedComma) diagnostics.note('chosen', decimalCommaNote('weights'));
  }

  /** Lower is better. */
  private rankOf(name: string): number {
    const names = this.wanted === undefined ? WEIGHT_NAMES : [undefined, this.wanted.toLowerCase()];
    const meaning = name === this.aliased || /^edge[ _]?weight$/i.test(name) ? 'weight' : name.trim().toLowerCase();
    const rank = name === this.wanted ? 0 : Math.max(names.indexOf(meaning), names.indexOf(name.toLowerCase()));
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
      this.column.erase();
      this.fallback = MISSING;
      this.complaint = undefined;
      this.numbers.reset();
      this.discard();
    }
    if (this.rank === UNRANKED) attribute.numeric &&= isNumeric(text.trim());
    return attribute.rank === this.rank && this.rank < UNRANKED;
  }

  private offerText(text: string): void {
    if (text === '' || /^null$/i.test(text)) return;
    // Gephi writes a weight with its span of time as `<[start, end, value]>`. Of several, none is the weight.
    const timed = /^<[[(][^\])]*, *([^,\])]+)[\])]>$/.exec(text.slice(0, 200))?.[1];
    if (timed) this.diagnostics.note('merged', ALL_TIMES_NOTE);
    const value = this.numbers.readAmount(timed ?? text);
    if (typeof value === 'number') this.offered = value;
    else this.refused = [text, value];
  }
}

/** Whether the first weights are all Unix times since 1985, in seconds or milliseconds, and not round like bandwidths. */
function areTimes(weights: Weights): boolean {
  const first = Array.from(weights.subarray(0, 100));
  const areIn = (unit: number): boolean => first.every((weight) => weight > 4.7e8 * unit && weight < 2.2e9 * unit);
  return (areIn(1) || areIn(1000)) && first.some((weight) => weight % 1e6 > 0);
}
