import { type Phrase, phrase, setting } from '../../core/support/declarations.js';
import { parseNumber } from '../text/numbers.js';

/** A whole part in groups of three digits, or as in India, of two and then three. */
const inGroups = (other: string): RegExp =>
  new RegExp(`^[+-]?[1-9]\\d{0,2}([${other}'’\\s])(\\d{2,3}\\1)*\\d{3}(?![\\d${other}])`);
/** By decimal mark. */
const GROUPED = { '.': inGroups(','), ',': inGroups('.') };

/** Reads the numbers of one column, all with the same decimal mark. */
export class NumberRule {
  /** The decimal mark: the one that was named, else the first that was met. */
  mark: string;
  /** Whether an unnamed decimal mark may be a comma. */
  decimalCommas = true;

  constructor(private readonly named?: '.' | ',') {
    this.mark = named ?? '';
  }

  get guessedComma(): boolean {
    return this.mark === ',' && !this.named;
  }

  reset(): void {
    this.mark = this.named ?? '';
  }

  /** The number, or else what is wrong with the text, as the end of a sentence. */
  read(text: string): number | string {
    if (this.named) return readWith(this.named, text);
    const mark = text.includes(',') ? ',' : text.includes('.') ? '.' : '';
    const value = parseNumber(mark === ',' && this.decimalCommas ? text.replace(',', '.') : text);
    if (Number.isNaN(value)) {
      const isGrouped = /^-?\d+([,.'’\s]\d+)+$/.test(text);
      return isGrouped ? 'has a separator that may mark thousands or decimals' : 'is not a number';
    }
    if (mark && this.mark && mark !== this.mark) {
      return `is ambiguous, since earlier numbers have "${this.mark}" and one may mark thousands`;
    }
    this.mark ||= mark;
    return value + 0;
  }

  /** Like `read`, for a weight or a cost. */
  readAmount(text: string): number | string {
    const value = this.read(text);
    return typeof value === 'number' && value < 0 ? 'is negative' : value;
  }
}

function readWith(mark: '.' | ',', text: string): number | string {
  const digits = text.replace(GROUPED[mark], (whole, gap) => whole.replaceAll(gap, ''));
  const value = digits.includes(mark === ',' ? '.' : ',') ? Number.NaN : parseNumber(digits.replace(',', '.'));
  return Number.isNaN(value) ? `is not a number with the decimal mark "${mark}"` : value + 0;
}

/** What to do about a fault that `NumberRule` found, unless it is only to correct the text. */
export function decimalAdvice(fault: string): Phrase | undefined {
  return fault.includes('thousands')
    ? phrase`name the decimal mark with ${setting('decimal', '.')} or ${setting('decimal', ',')}`
    : undefined;
}

export function decimalCommaNote(what: string): Phrase {
  return phrase`Commas in ${what} were read as decimal commas, so 1,500 is 1.5; with ${setting('decimal', '.')} they group thousands`;
}
