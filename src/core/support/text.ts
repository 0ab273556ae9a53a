/** Names, counts and weights as text that is safe to show, the same in messages, summaries and files. */

/** A count with its thousands marked. `toLocaleString` would add a tenth to the time of a small run of the command. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalized(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** Control characters, line separators, and the marks that reorder the text around them. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** `\u001b`: what JSON would write, and so valid inside a JSON string too. */
export function escapeCode(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escapeCode);
}

/** An amount for a person to read. A fraction keeps six digits, and at least two after the point. */
export function rounded(amount: number): string {
  if (Number.isInteger(amount)) return String(amount);
  return String(Number(Math.abs(amount) < 1e4 ? amount.toPrecision(6) : amount.toFixed(2)));
}
