import { phrase, setting } from '../../core/support/declarations.js';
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

/**
 * Reads the numbers of one column, all with the same decimal mark; the other mark groups thousands. The first number
 * that can be read in only one way shows which is which. Until then, `1,500` is taken for 1.5 and has to be read again.
 */
export class NumberRule {
  /** The decimal mark, once it is named or has shown itself. */
  mark: '.' | ',' | undefined;
  /** While there is no mark, a number that depends on it. */
  doubtful: string | undefined;
  /** Whether a lone point may group thousands. With `'padded'`, only before a last 0, which the writer's decimals never have. */
  pointsMayGroup: boolean | 'padded' = false;
  /** Whether some number had a comma, or thousands in groups. */
  private isLocal = false;

  constructor(private readonly named?: '.' | ',') {
    this.reset();
  }

  /** A rule that has looked through the column for its mark. */
  static forColumn(column: TextColumn | undefined, named?: '.' | ','): NumberRule {
    const rule = new NumberRule(named);
    rule.pointsMayGroup = column?.pointsMayGroup ?? false;
    for (const [, text] of column?.entries() ?? [])
      if (rule.mark || (typeof rule.read(text) !== 'number' && !ABSENT.test(text))) break;
    return rule;
  }

  /** The mark that was found, where a reader might not expect it. */
  get foundMark(): string | undefined {
    return this.named || !this.isLocal ? undefined : this.mark;
  }

  reset(): void {
    this.mark = this.named;
    this.doubtful = undefined;
    this.isLocal = false;
  }

  /** The number, or else what is wrong with the text, as the end of a sentence. */
  read(text: string): number | string {
    const plain = parseNumber(text);
    if (!Number.isNaN(plain) && (this.mark === '.' || !text.includes('.'))) return plain + 0;
    const byPoint = readWith('.', text);
    const byComma = Number.isNaN(plain) || this.pointsMayGroup || this.named ? readWith(',', text) : Number.NaN;
    const [hasPoint, hasComma] = [!Number.isNaN(byPoint), !Number.isNaN(byComma)];
    if (!hasPoint && !hasComma) return 'is not a number';
    if (!this.mark && hasPoint && hasComma) return byPoint === byComma ? byPoint : this.doubt(text, byPoint, byComma);
    this.mark ??= hasPoint ? '.' : ',';
    this.doubtful = undefined;
    this.isLocal ||= Number.isNaN(plain);
    const value = this.mark === '.' ? byPoint : byComma;
    if (!Number.isNaN(value)) return value;
    if (this.named) return `is not a number with the decimal mark "${this.mark}"`;
    return `is ambiguous, since earlier numbers have the decimal mark "${this.mark}"`;
  }

  /** Like `read`, for a weight or a cost. */
  readAmount(text: string): number | string {
    const value = this.read(text);
    return typeof value === 'number' && value < 0 ? 'is negative' : value;
  }

  /** The cause of the refusal that is due if all numbers have been read and one is still `doubtful`. */
  doubtAbout(what: string): string {
    const { doubtful = '' } = this;
    return `in ${what} such as ${quote(doubtful)}, "${doubtful.replace(/[^.,]/g, '')}" may mark thousands or decimals`;
  }

  private doubt(text: string, byPoint: number, byComma: number): number {
    const hasComma = text.includes(',');
    if (hasComma || this.pointsMayGroup === true || text.endsWith('0')) this.doubtful ??= text;
    return hasComma ? byComma : byPoint;
  }
}

/** `NaN` if the text is no number with this decimal mark. */
function readWith(mark: '.' | ',', text: string): number {
  const digits = text.replace(GROUPED[mark], (whole, gap) => whole.replaceAll(gap, ''));
  return digits.includes(mark === ',' ? '.' : ',') ? Number.NaN : parseNumber(digits.replace(',', '.')) + 0;
}
