import { type Phrase, phrase, setting } from '../../core/support/declarations.js';
import type { TextColumn } from '../stores/text-column.js';
import { quote } from '../support/diagnostics.js';
import { parseNumber } from '../text/numbers.js';

/** What stands for no value in the files of R, pandas and databases. */
export const ABSENT = /^(NA|N\/A|#N\/A|NaN|null|None|\\N|-)?$/i;

export const DECIMAL_ADVICE = phrase`name the decimal mark with ${setting('decimal', '.')} or ${setting('decimal', ',')} so that the other groups thousands`;

/** A whole part in groups of three digits, or as in India, of two and then three. */
const inGroups = (other: string): RegExp =>
  new RegExp(`^[+-]?[1-9]\\d{0,2}([${other}'’\\s])(\\d{2,3}\\1)*\\d{3}(?![\\d${other}])`);
/** By decimal mark. */
const GROUPED = { '.': inGroups(','), ',': inGroups('.') };
export const MAY_BE_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** What is wrong with a number, as the end of a sentence, and what to do unless that is only to correct it. */
export interface Fault {
  statement: string;
  advice?: Phrase;
}

/** Reads the numbers of one column, all with the same decimal mark. */
export class NumberRule {
  /** The decimal mark: the one that was named, else the first that was met. */
  mark = '';
  /** Whether the mark is known to be decimal: it was named, or it stood where it could not group thousands. */
  isSure = false;
  /** While the mark is not sure, a number that depends on it. */
  doubtful: string | undefined;
  /** Whether an unnamed decimal mark may be a comma. */
  decimalCommas = true;
  /** Whether a point may group thousands. With `'padded'`, only before a last 0, which the writer's decimals never have. */
  pointsMayGroup: boolean | 'padded' = false;

  constructor(private readonly named?: '.' | ',') {
    this.reset();
  }

  static forColumn(column: TextColumn | undefined, named?: '.' | ','): NumberRule {
    const rule = new NumberRule(named);
    rule.decimalCommas = column?.decimalCommas ?? true;
    rule.pointsMayGroup = column?.pointsMayGroup ?? false;
    return rule;
  }

  get guessedComma(): boolean {
    return this.mark === ',' && !this.named;
  }

  reset(): void {
    this.mark = this.named ?? '';
    this.isSure = this.named !== undefined;
    this.doubtful = undefined;
  }

  read(text: string): number | Fault {
    if (this.named) return readWith(this.named, text);
    const mark = text.includes(',') ? ',' : text.includes('.') ? '.' : '';
    const value = parseNumber(mark === ',' && this.decimalCommas ? text.replace(',', '.') : text);
    if (Number.isNaN(value)) {
      if (!/^-?\d+([,.'’\s]\d+)+$/.test(text)) return { statement: 'is not a number' };
      return { statement: 'has a separator that may mark thousands or decimals', advice: DECIMAL_ADVICE };
    }
    if (mark && this.mark && mark !== this.mark) {
      const statement = `is ambiguous, since earlier numbers have "${this.mark}" and one may mark thousands`;
      return { statement, advice: DECIMAL_ADVICE };
    }
    if (mark && !this.isSure) this.weigh(mark, text);
    return value + 0;
  }

  /** Like `read`, for a weight or a cost. */
  readAmount(text: string): number | Fault {
    const value = this.read(text);
    return typeof value === 'number' && value < 0 ? { statement: 'is negative' } : value;
  }

  /** The cause of the refusal that is due if all numbers have been read and one is still `doubtful`. */
  doubtAbout(what: string): string {
    return `in ${what} such as ${quote(this.doubtful ?? '')}, "${this.mark}" may mark thousands or decimals`;
  }

  private weigh(mark: string, text: string): void {
    this.mark = mark;
    this.isSure = !MAY_BE_THOUSANDS.test(text) || (mark === '.' && !this.pointsMayGroup);
    if (this.isSure) this.doubtful = undefined;
    else if (mark === ',' || this.pointsMayGroup === true || text.endsWith('0')) this.doubtful ??= text;
  }
}

function readWith(mark: '.' | ',', text: string): number | Fault {
  const digits = text.replace(GROUPED[mark], (whole, gap) => whole.replaceAll(gap, ''));
  const value = digits.includes(mark === ',' ? '.' : ',') ? Number.NaN : parseNumber(digits.replace(',', '.'));
  return Number.isNaN(value) ? { statement: `is not a number with the decimal mark "${mark}"` } : value + 0;
}
