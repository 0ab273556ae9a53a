const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITE = /^[+-]?(?:inf|infinity|∞)$/i;

/** The number that `text` spells, or `NaN`. Stricter than `Number`, which takes `''` and `0x10`. */
export function parseNumber(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  if (INFINITE.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  return Number.NaN;
}

/** Whether `text` is a number, with a decimal point or a decimal comma, and perhaps with its thousands in groups. */
export function isNumeric(text: string): boolean {
  return (
    !Number.isNaN(parseNumber(text.replace(',', '.'))) ||
    /^-?[1-9]\d{0,2}([,.'’\s])\d{3}(\1\d{3})*([.,]\d+)?$/.test(text)
  );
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

// Decimals are read from bytes, and rounded exactly as `Number` rounds them, without making a string.

/** Those that a double holds exactly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
/** Below this, a double has room for one more digit. */
const ROOMY = 1e14;
/** After the first 15: enough for the 17 digits that Python and R write, and for NumPy's 19. */
const MOST_LATE_DIGITS = 4;

/**
 * The value of digits with at most one `mark` among them, and perhaps an exponent. Returns -1 for any other text, and
 * for the few numbers whose rounding is not certain here.
 */
export function plainDecimal(bytes: Uint8Array, start: number, end: number, mark: number): number {
  let early = 0;
  let late = 0;
  let lateDigits = 0;
  let point = -1;
  let at = start;
  for (; at < end; at++) {
    const digit = bytes[at] - 48;
    if (digit < 0 || digit > 9) {
      if (bytes[at] !== mark || point >= 0) break;
      point = at;
    } else if (early < ROOMY) {
      early = early * 10 + digit;
    } else {
      if (++lateDigits > MOST_LATE_DIGITS) return -1;
      late = late * 10 + digit;
    }
  }
  const places = (point < 0 ? 0 : at - point - 1) - (at < end ? exponentOf(bytes, at, end) : 0);
  if (at - start === (point < 0 ? 0 : 1) || !(places >= 0 && places < POWERS_OF_TEN.length)) return -1;
  // One division of two exact terms rounds correctly.
  if (lateDigits === 0) return early / POWERS_OF_TEN[places];
  return longQuotient(early, POWERS_OF_TEN[lateDigits], late, POWERS_OF_TEN[places]);
}

/** The value of an exponent such as `e-05`; `NaN` for other text. */
function exponentOf(bytes: Uint8Array, start: number, end: number): number {
  if (end - start !== 4 || (bytes[start] | 0x20) !== 101) return Number.NaN;
  const sign = bytes[start + 1] === 43 ? 1 : bytes[start + 1] === 45 ? -1 : Number.NaN;
  const tens = bytes[start + 2] - 48;
  const ones = bytes[start + 3] - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? sign * (10 * tens + ones) : Number.NaN;
}

/**
 * `(early * scale + late) / divisor`, correctly rounded, or -1. The remainder of a first division is found exactly,
 * so the correction is off by a relative 2^-51 at most. If a far larger error would round the same way, all is well.
 */
function longQuotient(early: number, scale: number, late: number, divisor: number): number {
  const dividend = early * scale;
  const quotient = dividend / divisor;
  const remainder = dividend - quotient * divisor - productError(quotient, divisor);
  const correction = (remainder + (productError(early, scale) + late)) / divisor;
  const rounded = quotient + correction * (1 - 1e-9);
  return rounded === quotient + correction * (1 + 1e-9) ? rounded : -1;
}

/** What rounding takes from `a * b`, exactly (Dekker, 1971). */
function productError(a: number, b: number): number {
  const aHigh = highHalf(a);
  const bHigh = highHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function highHalf(x: number): number {
  const scaled = x * (2 ** 27 + 1);
  return scaled - (scaled - x);
}
