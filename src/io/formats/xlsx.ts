/** Excel workbooks (Office Open XML): the values of the cells, without their formats. */
import { evenChunks, peek } from '../bytes/chunks.js';
import { sourceOf } from '../bytes/source.js';
import { Zip } from '../bytes/zip.js';
import { TextColumn } from '../stores/text-column.js';
import { CUT_SHORT, type Diagnostics, quote } from '../support/diagnostics.js';
import { MAX_SHEETS, MAX_TOKEN_BYTES } from '../support/limits.js';
import type { ReadOptions } from '../support/options.js';
import { isDigits, parseNumber } from '../text/numbers.js';
import { tokenLimitError } from '../text/tokens.js';
import { eachElement, type XmlElement, type XmlVisitor } from '../text/xml.js';
import type { Sheet } from './descriptor.js';
import { CsvBuilder, csvSource } from './sheet.js';

/** The size of a sheet in Excel. */
const MAX_ROWS = 2 ** 20;
const MAX_COLUMNS = 2 ** 14;

export async function sheetsOf(bytes: Uint8Array, options: ReadOptions, diagnostics: Diagnostics): Promise<Sheet[]> {
  const book = new Workbook(new Zip(bytes, diagnostics), diagnostics);
  const parts = await book.sheetParts();
  if (parts.length === 0) {
    const remedy = 'unpack it, or save it as .xlsx or CSV';
    throw diagnostics.error('unsupported', 'this is a zip archive or a project, but no Excel workbook', remedy, 0);
  }
  await book.readStrings();
  return parts.map(({ name, path, isHidden }) => {
    let pieces: Promise<Uint8Array[]> | undefined;
    const open = async () => {
      pieces ??= book.readSheet(path, new CsvBuilder(bytes.length, options.decimal, diagnostics));
      return csvSource(await pieces, diagnostics);
    };
    return { name, isHidden, open };
  });
}

class Workbook {
  private readonly strings = new TextColumn();
  private stringsPath = 'xl/sharedStrings.xml';
  private stringCount = 0;
  /** That of the open cell or shared string. */
  private text = '';

  constructor(
    private readonly zip: Zip,
    private readonly diagnostics: Diagnostics,
  ) {}

  async sheetParts(): Promise<{ name: string; path: string; isHidden: boolean }[]> {
    const paths = new Map<string | undefined, string>();
    for (const { Id, Type = '', Target = '' } of await this.tags(
      'xl/_rels/workbook.xml.rels',
      'relationships',
      'relationship',
    )) {
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      if (Type.endsWith('/worksheet')) paths.set(Id, path);
      if (Type.endsWith('/sharedStrings')) this.stringsPath = path;
    }
    return (await this.tags('xl/workbook.xml', 'workbook', 'sheet')).flatMap((attributes) => {
      const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      return path ? [{ name: attributes.name ?? '', path, isHidden: /hidden/i.test(attributes.state ?? '') }] : [];
    });
  }

  async readStrings(): Promise<void> {
    const close = (element: XmlElement): void => {
      this.gather(element);
      if (element.name === 'si') this.strings.set(this.stringCount++, this.takeText());
    };
    await this.parse(this.stringsPath, 'sst', { open: collect, close });
  }

  /** Empty rows are kept, so that the number of a line is that of its row. */
  async readSheet(path: string, csv: CsvBuilder): Promise<Uint8Array[]> {
    const { diagnostics } = this;
    let [row, column, commas] = [1, 0, 0];
    let formula: string | undefined;
    const misplaced = (place = ''): Error =>
      diagnostics.error('damaged', `the cell or row ${quote(place)} is out of place`, CUT_SHORT, 0);
    const open = (element: XmlElement): void => {
      collect(element);
      const { name, attributes } = element;
      if (name !== 'row') return;
      const number = Number(attributes.r ?? row);
      if (!(number >= row && number <= MAX_ROWS)) throw misplaced(attributes.r);
      csv.add('\n'.repeat(number - row));
      [row, column, commas] = [number, 0, 0];
    };
    const close = (element: XmlElement): void => {
      const { name, attributes, text } = element;
      this.gather(element);
      if (name === 'f') formula = text;
      if (name === 'row') {
        csv.add('\n');
        row++;
      }
      if (name !== 'c') return;
      const position = attributes.r === undefined ? column : columnOf(attributes.r);
      if (position < column || position >= MAX_COLUMNS) throw misplaced(attributes.r);
      const value = this.valueOf(attributes.t, this.takeText(), formula);
      [column, formula] = [position + 1, undefined];
      if (value === '') return;
      csv.add(','.repeat(position - commas));
      csv.cell(value);
      commas = position;
    };
    if (!(await this.parse(path, 'worksheet', { open, close })))
      throw diagnostics.error('damaged', 'a sheet is missing', CUT_SHORT, 0);
    return csv.take();
  }

  private valueOf(type: string | undefined, text: string, formula?: string): string | number {
    const { diagnostics } = this;
    if (text === '' && formula !== undefined && type !== 'str') {
      diagnostics.note(
        'chosen',
        'Some formulas have no stored value and were read as text; saving it from a spreadsheet stores them',
      );
      return `=${formula}`;
    }
    if (text === '') return text;
    if (type === 'b') return String(text === '1');
    if (type === 's') {
      if (isDigits(text) && Number(text) < this.stringCount) return this.strings.get(Number(text)) ?? '';
      throw diagnostics.error('damaged', 'a cell refers to a text that the workbook lacks', CUT_SHORT, 0);
    }
    const isNumber = (type ?? 'n') === 'n' && !isDigits(text) && !Number.isNaN(parseNumber(text));
    return isNumber ? Number(text) : text;
  }

  /** The reading aids of Japanese text are no part of it. */
  private gather({ name, text = '', parent }: XmlElement): void {
    if (name === 'v' || (name === 't' && parent?.name !== 'rph')) this.text += text;
    if (this.text.length > MAX_TOKEN_BYTES) throw tokenLimitError(this.diagnostics);
  }

  private takeText(): string {
    const { text } = this;
    this.text = '';
    return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  }

  private async tags(path: string, root: string, name: string): Promise<XmlElement['attributes'][]> {
    const found: XmlElement['attributes'][] = [];
    const open = (element: XmlElement): void => {
      if (element.name !== name || found.push(element.attributes) <= MAX_SHEETS) return;
      throw this.diagnostics.error(
        'limit',
        `it has more parts than the limit of ${MAX_SHEETS}`,
        'save the sheet as CSV',
        0,
      );
    };
    await this.parse(path, root, { open, close() {} });
    return found;
  }

  /** Returns false if there is no such part. */
  private async parse(path: string, root: string, visitor: XmlVisitor): Promise<boolean> {
    const { zip, diagnostics } = this;
    const bytes = await peek(evenChunks(zip.member(path)));
    if (bytes.first.length > 0) await eachElement(await sourceOf(bytes, diagnostics), root, diagnostics, visitor);
    diagnostics.line = 0;
    return bytes.first.length > 0;
  }
}

function collect(element: XmlElement): void {
  if (element.name === 't' || element.name === 'v' || element.name === 'f') element.text = '';
}

/** From 0, for a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = 26 * column + (reference.charCodeAt(i) & 31);
  return column - 1;
}
