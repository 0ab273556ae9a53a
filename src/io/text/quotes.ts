import { BLANKS } from './row.js';

/** Splits a record that has quoted cells. Returns `undefined` if the last of them is not closed. */
export type QuotedSplitter = (record: string) => string[] | undefined;

export async function quotedSplitter(separator: string): Promise<QuotedSplitter> {
  if (separator === BLANKS) return splitAtBlanks;
  const { default: Papa } = await import('papaparse');
  const parser = new Papa.Parser({ delimiter: separator, newline: '\n' });
  const parse = (text: string): Papa.ParseResult<string[]> => parser.parse(text, 0, false);
  // papaparse sees a quote only at the very start of a cell.
  const padding = new RegExp(`(^|[\\${separator}]) *("[^"]*(?:""[^"]*)*"|")`, 'g');
  return (record) => {
    const text = record.includes(' "') ? record.replace(padding, '$1$2') : record;
    const { data, errors } = parse(text);
    if (errors.length === 0) return data.length === 1 ? data[0] : undefined;
    // R escapes a quote with a backslash.
    const mended = text.includes('\\"') ? parse(text.replaceAll('\\"', '""')) : undefined;
    if (mended?.errors.length === 0 && mended.data.length === 1) return mended.data[0];
    // Text after a closing quote, as in `"Weird Al" Yankovic`, means that the writer does not quote at all.
    return errors[0].code === 'InvalidQuotes' && !text.includes('\n') ? text.split(separator) : undefined;
  };
}

/** Quotes as R and Pajek write them. papaparse cannot serve, since it knows no runs of blanks. */
function splitAtBlanks(record: string): string[] {
  const cells: string[] = [];
  for (const [cell, inner] of record.matchAll(
    /"((?:[^\\"]|\\.|""|"(?![ \t"]|$)){0,4096})"(?=[ \t]|$)|\([^()]{0,200}, [^()]{0,200}\)|[^ \t]+/g,
  )) {
    if (cell === '#' && cells.length >= 2) break;
    cells.push(inner?.replace(/[\\"]"/g, '"') ?? cell);
  }
  return cells;
}
