const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITE = /^[+-]?(?:inf|infinity|∞)$/i;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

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

/**
 * The value of digits around one point, without making a string; -1 for anything else. Up to 15 digits, both
 * terms of the division are exact, so it rounds as `Number` does.
 */
export function shortDecimal(bytes: Uint8Array, start: number, end: number): number {
  if (end - start < 2 || end - start > 16) return -1;
  let digits = 0;
  let point = -1;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - 48;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (bytes[at] === 46 && point < 0) point = at;
    else return -1;
  }
  return point < 0 ? -1 : digits / POWERS_OF_TEN[end - point - 1];
}
