import type { Weights } from '../../core/graph/edges.js';
import { listOf, option, phrase, setting } from '../../core/support/declarations.js';
import { counted, grouped } from '../../core/support/text.js';
import { TextColumn } from '../stores/text-column.js';
import { MISSING, WeightColumn } from '../stores/weight-column.js';
import { ALL_TIMES_NOTE, type Diagnostics, type InputError, quote, quoteAll } from '../support/diagnostics.js';
import { MAX_ATTRIBUTES } from '../support/limits.js';
import type { ReadOptions } from '../support/options.js';
import { isNumeric, plainDecimal } from '../text/numbers.js';
import type { Cells, Row } from '../text/row.js';
import { DECIMAL_ADVICE, NumberRule } from './number-rule.js';
import { bare, COST_NAMES, namesTimeOrLength } from './vocabulary.js';

/** The names that mean a weight, best first. */
export const WEIGHT_NAMES = ['weight', 'value', 'capacity'];

export const LENGTHS_NOTE = phrase`The weights look like times or lengths, but a cut takes them for strengths; ${option('unweighted')} counts the edges instead`;

export const CAPACITY = /^capacity$/i;
const UNRANKED = Infinity;

/** What `finish` has to know of the edges. */
interface Listed {
  leftOut: Uint8Array | undefined;
  describe(edge: number): string;
}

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
  /** Whether an infinite weight only stands for a capacity without a limit, and not for an edge that cannot fail. */
  areUnlimited = false;
  /** The attribute or column that is the weight, unless that is the format's own field. */
  chosen: string | undefined;
  readonly column = new WeightColumn();
  private offered = MISSING;
  /** The offered text and what is wrong with it, until `complain` can name the edge. */
  private refused: [text: string, fault: string] | undefined;
  /** By edge without a weight: its line, and after a blank the text that was refused, if there was one. */
  private gaps = new TextColumn();
  private hasDeferred = false;
  /** By edge: a weight that was read before the decimal mark was known, and depends on it. */
  private early = new TextColumn();
  private earlyText: string | undefined;
  private rank = UNRANKED;
  private isColumn = false;
  private aliased: string | undefined;
  private fallback = MISSING;
  /** The capacity of the next edge, and whether some edge's has differed from its weight. */
  private capacity: string | undefined;
  private capacityDiffers = false;
  private readonly defaultWeight: number | undefined;
  private readonly attributes = new Map<string, { rank: number; numeric: boolean }>();
  private readonly wanted: string[];
  private readonly ignored: boolean;
  private readonly areCosts: boolean;
  /** Whether they limit what a supply can serve, so that a file without any sets no limit. */
  private readonly areLimits: boolean;
  /** Whether the edges are wanted for their lengths, so that nothing need be said of their weights. */
  private readonly areIdle: boolean;
  private readonly diagnostics: Diagnostics;

  constructor(
    { weight, unweighted = false, decimal, defaultWeight, weightsAre, supply, length }: ReadOptions,
    diagnostics: Diagnostics,
  ) {
    this.wanted = unweighted ? [] : listOf(weight).map(String);
    this.ignored = unweighted;
    this.areCosts = weightsAre === 'costs';
    this.areIdle = length !== undefined;
    this.areLimits = supply !== undefined && !unweighted;
    if (this.areCosts) this.advice = phrase`correct it, or choose another column with ${option('weight')}`;
    this.numbers = new NumberRule(decimal);
    this.defaultWeight = unweighted ? undefined : defaultWeight;
    this.diagnostics = diagnostics;
  }

  /** Says that the format itself declares this attribute to be the weight. */
  alias(name: string): void {
    this.aliased = name;
  }

  /** Settles the weight of a table: a column that its reader has found by position, or `choose` by name. */
  useColumn(name: string): void {
    this.chosen = name;
    this.rank = 0;
    this.isColumn = true;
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

  /** Whether no later attribute can take the place of the weight. */
  get isSettled(): boolean {
    return this.rank === 0 || this.rank === UNRANKED;
  }

  /** Whether some edge so far has a weight. */
  get hasAny(): boolean {
    return this.column.missing < this.column.count || this.given;
  }

  /** Whether the option `weight` names nothing that this file has. A format's own field answers to `weight`. */
  get lacksWanted(): boolean {
    return this.wanted.length > 0 && this.chosen === undefined && !(this.hasAny && this.rankOf('weight') < UNRANKED);
  }

  /** Records a column that is not the weight, for the note that lists them. */
  passOver(name: string, numeric: boolean): void {
    this.attributes.set(name, { rank: UNRANKED, numeric });
  }

  /** Records that the edges have a capacity which is not their weight. */
  doubtCapacity(): void {
    this.capacityDiffers = true;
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
    return wholes[cell] >= 0 ? wholes[cell] : this.plainDecimal(bytes, starts[cell], ends[cell]);
  }

  plainDecimal(bytes: Uint8Array, start: number, end: number): number {
    // Until the decimal mark is known, it is left to `offerText`, which holds all later weights to it.
    const { mark } = this.numbers;
    return plainDecimal(bytes, start, end, mark ? mark.charCodeAt(0) : -1);
  }

  /** Offers a named attribute of the edge. Of two with one name, the first counts. */
  offer(name: string, text: string): void {
    if (name.length === 8 && CAPACITY.test(name)) this.capacity = text;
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
    if (this.refused) throw this.refusal(edge, ...this.refused, this.diagnostics.line);
  }

  /** Leaves the complaint to `finish`, which makes it if the edge and this attribute still count by then. */
  defer(edge: number): void {
    this.gaps.set(edge, `${this.diagnostics.line} ${this.refused?.[0]}`);
    this.hasDeferred = true;
  }

  commit(): void {
    const { column, offered, capacity } = this;
    if (offered === MISSING) {
      if (!this.refused && this.rank < UNRANKED) this.gaps.set(column.count, String(this.diagnostics.line));
    } else if (capacity !== undefined && !this.capacityDiffers) {
      this.capacityDiffers = isNumeric(capacity) && Number(capacity) !== offered;
    }
    if (this.earlyText) this.early.set(column.count, this.earlyText);
    column.push(offered);
    this.discard();
  }

  /** Like `commit`, for an earlier edge, which keeps its weight if none was offered. */
  revise(edge: number): void {
    if (this.offered !== MISSING) {
      this.column.set(edge, this.offered);
      this.early.clear(edge);
      if (this.earlyText) this.early.set(edge, this.earlyText);
    }
    this.discard();
  }

  discard(): void {
    this.offered = MISSING;
    this.refused = this.capacity = this.earlyText = undefined;
  }

  finish(listed: Listed): Weights {
    const { column, numbers } = this;
    const fallback = this.defaultWeight ?? this.fallback;
    this.given = column.missing < column.count || this.fallback !== MISSING;
    const gaps = this.given || this.hasDeferred || this.wanted.length > 0 ? this.gapsAmong(listed) : undefined;
    if (gaps && gaps.count > 0 && fallback === MISSING) this.settleGaps(gaps, listed);
    if (numbers.doubtful) throw this.diagnostics.error('ambiguous', numbers.doubtAbout('weights'), DECIMAL_ADVICE, 0);
    for (const [edge, text] of numbers.mark ? this.early.entries() : []) {
      const weight = numbers.read(text);
      if (typeof weight === 'number') column.set(edge, weight);
    }
    this.areUnlimited ||= this.areLimits && !this.given && fallback === MISSING;
    column.fillMissing(fallback !== MISSING ? fallback : this.areUnlimited ? Infinity : 1);
    if (!this.ignored && !this.areIdle) this.explain(fallback);
    return column.values;
  }

  /** The edges of the network that have no weight. Throws if the weight of one was refused. */
  private gapsAmong({ leftOut, describe }: Listed): { count: number; first: number } {
    const { column } = this;
    const gaps = { count: 0, first: -1 };
    for (let e = 0; e < column.count && column.missing > 0; e++) {
      if (column.get(e) !== undefined || leftOut?.[e]) continue;
      if (gaps.count++ === 0) gaps.first = e;
      const [, line, text] = (this.hasDeferred && /^(\d+) (.*)$/s.exec(this.gaps.get(e) ?? '')) || [];
      if (line) throw this.refusal(describe(e), text, this.numbers.readAmount(text) as string, Number(line));
    }
    return gaps;
  }

  /** Only a graph's own `weight` is 1 where it is absent. Elsewhere, a 1 among hundreds would become the minimum cut. */
  private settleGaps({ count, first }: { count: number; first: number }, { describe }: Listed): void {
    const { chosen = 'weight', diagnostics } = this;
    const advice = phrase`give such edges a weight with ${option('defaultWeight')}`;
    if (this.isColumn || this.areLimits || (meaningOf(chosen) !== 'weight' && chosen !== this.aliased)) {
      const others = count > 1 ? `, like ${counted(count - 1, 'other')}` : '';
      const cause = `${describe(first)} has no ${/^\d+$/.test(chosen) ? 'weight' : quote(chosen)}${others}`;
      throw diagnostics.error(
        'missing-value',
        cause,
        phrase`${advice}, or use ${option('unweighted')}`,
        Number(this.gaps.get(first) ?? 0),
      );
    }
    if (this.given)
      diagnostics.note(
        'added',
        `${grouped(count)} of ${counted(this.column.count, 'edge')} had no weight and got 1`,
        advice,
      );
  }

  private refusal(edge: string, text: string, fault: string, line: number): InputError {
    const cause = `${edge} has the weight ${quote(text)}, which ${fault}`;
    return this.diagnostics.error('bad-value', cause, this.advice, line);
  }

  private explain(fallback: number): void {
    const { diagnostics, chosen, names, given } = this;
    if (this.wanted.length === 0 && given && chosen !== undefined) this.explainChoice(chosen);
    if (given && !this.areCosts && namesTimeOrLength(chosen ?? '')) {
      const statement = 'The weights look like times or lengths, but a cut takes them for strengths';
      diagnostics.note('chosen', statement, phrase`${option('unweighted')} counts the edges instead`);
    }
    const unused = names.filter((name) => this.attributes.get(name)?.numeric && !/^(id|key|osmid)$/i.test(name));
    if (!given && fallback === MISSING && (unused.length > 0 || this.areLimits)) {
      const advice = phrase`to use the numbers in ${quoteAll(unused)}, name one with ${option('weight', unused)}`;
      const statement = this.areLimits
        ? 'The edges have no capacities, so each carries any amount'
        : `Every edge ${this.areCosts ? 'costs' : 'weighs'} 1`;
      diagnostics.note('unused', statement, unused.length > 0 ? advice : undefined);
    }
    const { foundMark } = this.numbers;
    if (foundMark)
      diagnostics.note('chosen', `The weights were read with decimal ${foundMark === ',' ? 'commas' : 'points'}`);
  }

  private explainChoice(chosen: string): void {
    const { diagnostics, names } = this;
    if (this.areCosts) {
      const advice = phrase`change this with ${option('weight', names)}`;
      if (!/^(cost|\d+)$/i.test(chosen)) diagnostics.note('chosen', `Costs were taken from ${quote(chosen)}`, advice);
      return;
    }
    const capacity = names.find((name) => CAPACITY.test(name) && name !== chosen);
    if (capacity && this.capacityDiffers && chosen !== this.aliased) {
      const cause = `the edges have both ${quote(chosen)} and ${quote(capacity)}, and beside a capacity, a weight is often a cost`;
      throw diagnostics.error(
        'ambiguous',
        cause,
        phrase`choose ${setting('weight', capacity)} or ${setting('weight', chosen)} as their strength`,
        0,
      );
    }
    if (this.rankOf(chosen) === 0 || this.rankOf(chosen) === UNRANKED) return;
    const advice = phrase`change this with ${option('weight', names)} or ${option('unweighted')}`;
    diagnostics.note('chosen', `Weights were taken from ${quote(chosen)}`, advice);
  }

  /** Lower is better. A name that is asked for counts as written before it counts in another letter case. */
  private rankOf(name: string): number {
    const { wanted } = this;
    if (this.areCosts && wanted.length === 0) {
      const rank = [...COST_NAMES, /^weight$/].findIndex((pattern) => pattern.test(bare(name)));
      return rank < 0 ? UNRANKED : 2 * rank;
    }
    const meanings = [name === this.aliased ? 'weight' : meaningOf(name), name.toLowerCase()];
    const rank = (wanted.length > 0 ? wanted : WEIGHT_NAMES).findIndex((each) => meanings.includes(each.toLowerCase()));
    if (rank < 0 || this.ignored) return UNRANKED;
    return 2 * rank + Number(wanted.length > 0 && name !== wanted[rank]);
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
      this.gaps = new TextColumn();
      this.early = new TextColumn();
      this.hasDeferred = this.capacityDiffers = false;
      this.numbers.reset();
      this.offered = MISSING;
      this.refused = undefined;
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
    if (!this.numbers.mark && /[.,]/.test(timed ?? text)) this.earlyText = timed ?? text;
    if (typeof value === 'number') this.offered = value;
    else this.refused = [timed ?? text, value];
  }
}

function meaningOf(name: string): string {
  return /^edge[ _]?weight$/i.test(name) ? 'weight' : name.trim().toLowerCase();
}
