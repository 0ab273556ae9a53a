import type { Dot } from './scene.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const WHOLE = new Intl.NumberFormat('en-US');

/** Text as it may stand in HTML or SVG. Characters that XML forbids become the replacement character. */
export function escaped(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => ENTITIES[character] ?? '\ufffd');
}

/** Whole numbers in full; fractions to six digits, which hides the noise of their sums. */
export function numeral(value: number): string {
  return Number.isSafeInteger(value) ? WHOLE.format(value) : String(Number(value.toPrecision(6)));
}

export function shortened(text: string, length: number): string {
  const characters = Array.from(text.slice(0, 2 * length + 1));
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

export function fullName({ name, label, remark }: Dot): string {
  const both = label === undefined || label === name ? name : `${label} (${name})`;
  return remark === undefined ? both : `${both} · ${remark}`;
}
