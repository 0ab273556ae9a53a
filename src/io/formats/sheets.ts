/** Files that hold tables in binary form, and which of their sheets list edges. */
import { option, phrase } from '../../core/support/declarations.js';
import type { Peeked } from '../bytes/chunks.js';
import { joinBytes } from '../bytes/platform.js';
import { positionOfName } from '../listing/vocabulary.js';
import { choiceAmong, type Diagnostics, quote, quoteAll } from '../support/diagnostics.js';
import { MAX_ARCHIVE_BYTES, MEBIBYTE } from '../support/limits.js';
import type { ReadOptions } from '../support/options.js';
import { EndFinder } from '../tables/ends.js';
import { columnNames, findHeading } from '../tables/header.js';
import { splitSample } from '../tables/separator.js';
import { matrixHeader } from '../tables/shape.js';
import type { FormatDescriptor, Sheet } from './descriptor.js';

/** Such a file has its index at the end, so it is held whole. */
export async function sheetsIn(
  bytes: Peeked,
  format: FormatDescriptor,
  options: ReadOptions,
  diagnostics: Diagnostics,
): Promise<Sheet[]> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of bytes.chunks) {
    size += chunk.length;
    if (size > MAX_ARCHIVE_BYTES) {
      throw diagnostics.error(
        'limit',
        `it is larger than the limit of ${MAX_ARCHIVE_BYTES / MEBIBYTE} MiB`,
        'split it into several',
        0,
      );
    }
    chunks.push(joinBytes([chunk]));
  }
  return (await (await format.load()).sheetsOf?.(joinBytes(chunks.splice(0)), options, diagnostics)) ?? [];
}

/** Those that are asked for; else the first of those that look most like edges. */
export async function edgeSheets(sheets: Sheet[], options: ReadOptions, diagnostics: Diagnostics): Promise<Sheet[]> {
  if (sheets[0].name === '') return sheets;
  const asked = [...new Set([options.sheet ?? []].flat().map((name) => askedSheet(name, sheets, diagnostics)))];
  if (asked.length > 0) return asked;
  const shown = sheets.filter(({ isHidden }) => !isHidden);
  if (shown.length < 2) return [shown[0] ?? sheets[0]];
  const marks: number[] = [];
  for (const sheet of shown) marks.push(await markOf(sheet, options));
  const best = Math.max(...marks);
  const [sheet, ...equals] = shown.filter((_, i) => marks[i] === best);
  const others = shown.filter(
    (other, i) => other !== sheet && (marks[i] >= NAMED || (equals.includes(other) && best > 0)),
  );
  const rest = others.length > 0 ? `, and not from ${quoteAll(others.map(({ name }) => name))}` : '';
  diagnostics.note(
    'chosen',
    `The edges were taken from the sheet ${quote(sheet.name)}${rest}`,
    phrase`${option('sheet')} names another, or several to join`,
  );
  return [sheet];
}

function askedSheet(name: string, sheets: Sheet[], diagnostics: Diagnostics): Sheet {
  const names = sheets.map((sheet) => sheet.name);
  const sheet = sheets[positionOfName(names, name)] ?? sheets[Number(name) - 1];
  if (sheet) return sheet;
  throw diagnostics.error(
    'not-found',
    phrase`${option('sheet')} names ${quote(name)}, which the workbook does not have`,
    choiceAmong(names, name),
    0,
  );
}

/** The mark of a sheet with a pair of ends by name. Each column that a flag names adds as much again. */
const NAMED = 3;

async function markOf(sheet: Sheet, options: ReadOptions): Promise<number> {
  const sample = await splitSample(await sheet.open());
  const heading = findHeading(sample, options);
  const names = columnNames(heading);
  const finder = new EndFinder(heading.header ? names : ['a', 'b'], heading.body);
  const asked = [options.source, options.target, options.weight].filter(
    (name) => name && positionOfName(names, String(name)) >= 0,
  );
  if (!heading.body.some(({ cells }) => cells.length > 1)) return 0;
  if (heading.header && finder.named()) return NAMED * (1 + asked.length);
  if (finder.overlapping([]) || matrixHeader(sample) >= 0) return 2 + NAMED * asked.length;
  return (finder.listsNodes() ? 0 : 1) + NAMED * asked.length;
}
