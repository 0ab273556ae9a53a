const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITE = /^[+-]?(?:inf|infinity|∞)$/i;

/** The number that `text` spells, or `NaN`. Stricter than `Number`, which takes `''` and `0x10`. */
export function parseNumber(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  if (INFINITE.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  return Number.NaN;
}

/** Whether `text` is a number, with a decimal point or a decimal comma. */
export function isNumeric(text: string): boolean {
  return !Number.isNaN(parseNumber(text.replace(',', '.')));
}

export function isDigits(text: string): boolean {
  return /^\d+$/.test(text);
}

/** pandas writes whole numbers as `7.0` once their column has had a gap. Other text stays as it is. */
export function withoutPointZero(text: string): string {
  return text.replace(/^(\d+)\.0$/, '$1');
}

/** The value of up to nine digits without leading zeros, else -1. Such a value determines its text. */
export function wholeNumber(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - 48;
    if (digit < 0 || digit > 9) return -1;
    value = (Math.imul(value, 10) + digit) | 0;
  }
  return wholeOf(value, end - start, bytes[start]);
}

/** What `wholeNumber` gives for `length` digits that start with the byte `first`, and came to `value`. */
export function wholeOf(value: number, length: number, first: number): number {
  return length === 1 || (length > 1 && length <= 9 && first !== 48) ? value : -1;
}
