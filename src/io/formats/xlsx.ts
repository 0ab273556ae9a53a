/** Excel workbooks (Office Open XML). */
import type { FileEntry } from '@zip.js/zip.js';
import { dateFromSerial, format, isDateFormat, isValidFormat } from 'numfmt';
import { withRoom } from '../../core/support/memory.js';
import { evenChunks, peek, piecesOf } from '../bytes/chunks.js';
import { checkUnpacked } from '../bytes/gzip.js';
import { sourceOf } from '../bytes/source.js';
import { TextColumn } from '../stores/text-column.js';
import { CUT_SHORT, type Diagnostics, InputError, quote } from '../support/diagnostics.js';
import { ARCHIVE_ALLOWANCE, MAX_SHEETS, MAX_TOKEN_BYTES } from '../support/limits.js';
import type { ReadOptions } from '../support/options.js';
import { splitSample } from '../tables/separator.js';
import { matrixHeader } from '../tables/shape.js';
import { isDigits, isNumeric, parseNumber } from '../text/numbers.js';
import { tokenLimitError } from '../text/tokens.js';
import { eachElement, type XmlElement, type XmlVisitor } from '../text/xml.js';
import type { Sheet } from './descriptor.js';
import { CellWriter, isoDate } from './sheets.js';

/** The size of a sheet in Excel. */
const MAX_ROWS = 2 ** 20;
const MAX_COLUMNS = 2 ** 14;
/** Excel's own limit on a number format. */
const MAX_FORMAT_LENGTH = 255;
/** Days from Excel's usual epoch to that of old Macintosh workbooks. */
const DAYS_TO_1904 = 1462;

type Attributes = XmlElement['attributes'];
/** What a number format makes of a number. */
type Style = (value: number) => string | number;

export async function sheetsOf(bytes: Uint8Array, options: ReadOptions, diagnostics: Diagnostics): Promise<Sheet[]> {
  const book = new Workbook(await Package.open(bytes, diagnostics), diagnostics);
  return (await book.readIndex()).map(({ name, path, isHidden }) => {
    const writer = new CellWriter(bytes.length, options, diagnostics);
    let grid: Promise<Grid> | undefined;
    const open = async () => {
      grid ??= book.readSheet(path, writer);
      const cells = await grid;
      const sourceFrom = (left: number) => writer.sourceOf(cells.rows(left));
      // A matrix starts at its corner, wherever that is. A table keeps the numbers that its columns have in the sheet.
      const isInset = cells.left > 0 && matrixHeader(await splitSample(await sourceFrom(cells.left))) >= 0;
      return sourceFrom(isInset ? cells.left : 0);
    };
    return { name, isHidden, open };
  });
}

class Workbook {
  private readonly strings = new TextColumn();
  private stringCount = 0;
  private styles: (Style | undefined)[] = [];
  /** Whether the writer left it to the spreadsheet to work out the formulas. XlsxWriter stores 0 for each. */
  private isUncalculated = false;
  /** That of the open cell or shared string. */
  private text = '';

  constructor(
    private readonly parts: Package,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** Reads what all sheets share, and lists them. */
  async readIndex(): Promise<{ name: string; path: string; isHidden: boolean }[]> {
    const { parts, diagnostics } = this;
    const main = (await parts.links('')).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
    const links = await parts.links(main);
    if (!main.endsWith('.xml') || !links.some(({ type }) => type === 'worksheet')) throw parts.notWorkbook();
    const pathOf = (kind: string): string => links.find(({ type }) => type === kind)?.path ?? `xl/${kind}.xml`;
    const tags = await parts.tags(main, 'workbook', /^(sheet|workbookpr|calcpr)$/);
    const says = (flag: string): boolean => tags.some((attributes) => /^(1|true)$/.test(attributes[flag] ?? ''));
    this.isUncalculated = says('fullCalcOnLoad');
    await this.readStyles(pathOf('styles'), says('date1904') ? DAYS_TO_1904 : 0);
    await this.readStrings(pathOf('sharedStrings'));
    const sheets = tags.flatMap((attributes) => {
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const path = links.find((link) => link.id === id && link.type === 'worksheet')?.path;
      return path ? [{ name: attributes.name ?? '', path, isHidden: /hidden/i.test(attributes.state ?? '') }] : [];
    });
    if (sheets.length === 0) throw diagnostics.error('damaged', 'the workbook lists no sheets', CUT_SHORT, 0);
    return sheets;
  }

  private async readStyles(path: string, epoch: number): Promise<void> {
    const own = new Map<string | undefined, Style | undefined>();
    const open = ({ name, attributes: { numFmtId, formatCode = '' }, parent }: XmlElement): void => {
      if (parent?.name === 'numfmts' && own.size < MAX_SHEETS) own.set(numFmtId, styleOf(formatCode, epoch));
      if (name !== 'xf' || parent?.name !== 'cellxfs') return;
      this.styles.push(own.has(numFmtId) ? own.get(numFmtId) : builtInStyle(Number(numFmtId), epoch));
    };
    await this.parts.parse(path, 'stylesheet', { open, close() {} });
  }

  private async readStrings(path: string): Promise<void> {
    const close = (element: XmlElement): void => {
      this.gather(element);
      if (element.name === 'si') this.strings.set(this.stringCount++, this.takeText());
    };
    await this.parts.parse(path, 'sst', { open: collect, close });
  }

  async readSheet(path: string, writer: CellWriter): Promise<Grid> {
    const { diagnostics } = this;
    const grid = new Grid();
    let [row, column] = [0, 0];
    let formula: string | undefined;
    const misplaced = (place = ''): Error =>
      diagnostics.error('damaged', `the cell or row ${quote(place)} is out of place`, CUT_SHORT, 0);
    const open = (element: XmlElement): void => {
      collect(element);
      const { name, attributes } = element;
      if (name === 'mergecell') grid.merge(attributes.ref ?? '');
      if (name !== 'row') return;
      const number = Number(attributes.r ?? row + 1);
      if (!(number > row && number <= MAX_ROWS)) throw misplaced(attributes.r);
      [row, column] = [number, 0];
    };
    const close = (element: XmlElement): void => {
      const { name, attributes, text } = element;
      this.gather(element);
      if (name === 'f') formula = text;
      if (name !== 'c') return;
      const position = attributes.r === undefined ? column : columnOf(attributes.r);
      if (position < column || position >= MAX_COLUMNS) throw misplaced(attributes.r);
      const cell = this.cellOf(attributes, this.takeText(), formula, writer);
      if (cell !== '') grid.add(row, position, cell, /^(SUM|SUBTOTAL)\(/i.test(formula ?? ''));
      [column, formula] = [position + 1, undefined];
    };
    if (await this.parts.parse(path, 'worksheet', { open, close })) return grid;
    throw diagnostics.error('damaged', 'a sheet is missing', CUT_SHORT, 0);
  }

  private cellOf(
    { t: type = 'n', s }: Attributes,
    text: string,
    formula: string | undefined,
    writer: CellWriter,
  ): string {
    if (formula !== undefined && (text === '' ? type !== 'str' : text === '0' && this.isUncalculated)) {
      return writer.fault(`=${formula}`, 'open the workbook in a spreadsheet, recalculate it and save it');
    }
    if (text === '') return text;
    if (type === 'b') return String(text === '1' || text === 'true');
    if (type === 's') {
      if (isDigits(text) && Number(text) < this.stringCount) return writer.cell(this.strings.get(Number(text)) ?? '');
      throw this.diagnostics.error('damaged', 'a cell refers to a text that the workbook lacks', CUT_SHORT, 0);
    }
    const value = type === 'n' ? parseNumber(text) : Number.NaN;
    // Some writers store more digits of an id than a number holds.
    if (Number.isNaN(value) || (text.length > 15 && isDigits(text))) return writer.cell(text);
    return writer.cell(this.styles[Number(s ?? 0)]?.(value) ?? withoutNoise(value));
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

/** A spreadsheet shows 15 digits, so the 1.2000000000000002 that 1.1 + 0.1 gives is the same id as a typed 1.2. */
function withoutNoise(value: number): number {
  if (Number.isInteger(value)) return value;
  const shown = Number(value.toPrecision(15));
  return shown === Number(value.toPrecision(10)) ? shown : value;
}

/** Of the formats that have only a number, these show dates and times (ECMA-376, part 1, 18.8.30). */
function builtInStyle(id: number, epoch: number): Style | undefined {
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || id === 45 || id === 47 || (id >= 50 && id <= 58);
  return isDate ? dateStyle(epoch) : undefined;
}

/**
 * Only two kinds of format change what a number is: those of dates, and those that spell an id, such as `00000` or
 * `"N"000`. Any other rounds or adorns an amount, which keeps its value.
 */
function styleOf(code: string, epoch: number): Style | undefined {
  if (code.length > MAX_FORMAT_LENGTH || !isValidFormat(code) || /\[(h+|m+|s+)\]/i.test(code)) return undefined;
  if (isDateFormat(code)) return dateStyle(epoch);
  const isId = !/[.,%?]|E[+-]/.test(code.replace(/"[^"]*"|\\./g, '')) && ID.test(format(code, 1));
  return isId ? (value) => (Number.isInteger(value) && value >= 0 ? format(code, value) : value) : undefined;
}

/** The number 1 after zeros or a word. Three capitals and a blank are a currency. */
const ID = /^(?![A-Z]{3}\s1$)[\p{L}0][\p{L}\d _./-]*1$/u;

function dateStyle(epoch: number): Style {
  return (value) => {
    if (!(value >= 0 && value < 2_958_466 - epoch)) return value;
    const [year, month, ...rest] = dateFromSerial(value + epoch);
    const date = new Date(Date.UTC(year, month - 1, ...rest));
    return value < 1 ? date.toISOString().slice(11, 19) : isoDate(date);
  };
}

/** The cells of a sheet that are not empty, in the order of reading. They are held, since merged ranges are listed last. */
class Grid {
  private readonly cells = new TextColumn();
  private rowOf = new Int32Array(64);
  private columnOf = new Int32Array(64);
  private count = 0;
  /** By column, whether it has a cell. */
  private readonly isUsed: boolean[] = [];
  /** By row, whether it has a cell other than a sum. */
  private hasData = new Uint8Array(64);
  /** By `row * MAX_COLUMNS + column` of its first cell, the last row of a range that is merged down a column. */
  private readonly merged = new Map<number, number>();

  /** The first column that has a cell. */
  get left(): number {
    return this.isUsed.indexOf(true);
  }

  add(row: number, column: number, cell: string, isSum: boolean): void {
    const at = this.count++;
    this.rowOf = withRoom(this.rowOf, this.count);
    this.columnOf = withRoom(this.columnOf, this.count);
    this.rowOf[at] = row;
    this.columnOf[at] = column;
    this.cells.set(at, cell);
    this.isUsed[column] = true;
    this.hasData = withRoom(this.hasData, row + 1);
    if (!isSum) this.hasData[row] = 1;
  }

  /** A range across columns is a title, and stays one cell. */
  merge(range: string): void {
    const [, column, first, last] = /^([A-Z]+)(\d+):\1(\d+)$/.exec(range) ?? [];
    if (column) this.merged.set(Number(first) * MAX_COLUMNS + columnOf(column), Number(last));
  }

  /**
   * From the column `left` on, all of one width. A row that is empty, or has only sums or a remark beside the table,
   * is kept without cells, so that the number of a line is that of its row.
   */
  *rows(left: number): Generator<string[]> {
    const { cells, rowOf, columnOf, count, isUsed, hasData, merged } = this;
    const width = isUsed.length;
    const gap = isUsed.findIndex((used, column) => !used && isUsed[column - 1] && isUsed[column - 2]);
    const isBeside = (text: string, column: number): boolean => text === '' || (column > gap && !isNumeric(text));
    const above = Array<string>(width).fill('');
    const mergedUntil = new Int32Array(width);
    for (let at = 0, row = 1; at < count; row++) {
      const texts = rowOf[at] > row ? [] : above.map((text, column) => (row <= mergedUntil[column] ? text : ''));
      for (; at < count && rowOf[at] <= row; at++) {
        const column = columnOf[at];
        texts[column] = above[column] = cells.get(at) ?? '';
        mergedUntil[column] = merged.get(row * MAX_COLUMNS + column) ?? 0;
      }
      yield !hasData[row] || (gap >= 0 && texts.every(isBeside)) ? [] : texts.slice(left);
    }
  }
}

/** The parts of a ZIP archive in memory. Each is held to its checksum, and all count toward one limit on unpacking. */
class Package {
  private unpacked = 0;

  private constructor(
    private readonly entries: Map<string, FileEntry>,
    private readonly packed: number,
    private readonly diagnostics: Diagnostics,
  ) {}

  static async open(bytes: Uint8Array, diagnostics: Diagnostics): Promise<Package> {
    const { Uint8ArrayReader, ZipReader } = await import('@zip.js/zip.js/lib/zip-core-custom.js');
    const reader = new ZipReader(new Uint8ArrayReader(bytes), { checkSignature: true, useWebWorkers: false });
    const entries = new Map<string, FileEntry>();
    const parts = new Package(entries, bytes.length, diagnostics);
    try {
      for await (const entry of reader.getEntriesGenerator()) {
        if (!entry.directory) entries.set(entry.filename.toLowerCase().replaceAll('\\', '/'), entry);
        if (entries.size > 10 * MAX_SHEETS) throw parts.tooManyParts();
      }
    } catch (error) {
      throw parts.damaged(error);
    }
    return parts;
  }

  /** The parts that this one refers to. Those of the whole archive are listed under the empty path. */
  async links(from: string): Promise<{ id?: string; type?: string; path: string }[]> {
    const tags = await this.tags(from.replace(/[^/]*$/, '_rels/$&.rels'), 'relationships', /^relationship$/);
    return tags.map(({ Id, Type = '', Target = '' }) => {
      const path = Target.startsWith('/') ? Target : from.replace(/[^/]*$/, '') + Target;
      return { id: Id, type: Type.split('/').at(-1), path: path.replace(/^\/|[^/]+\/\.\.\/|(?<![^/])\.\//g, '') };
    });
  }

  async tags(path: string, root: string, names: RegExp): Promise<Attributes[]> {
    const found: Attributes[] = [];
    const open = ({ name, attributes }: XmlElement): void => {
      if (names.test(name) && found.push(attributes) > MAX_SHEETS) throw this.tooManyParts();
    };
    await this.parse(path, root, { open, close() {} });
    return found;
  }

  /** Returns false if there is no such part. */
  async parse(path: string, root: string, visitor: XmlVisitor): Promise<boolean> {
    const { diagnostics } = this;
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) return false;
    // zip.js stops at the size that an entry declares.
    this.unpacked += entry.uncompressedSize;
    checkUnpacked(this.unpacked, this.packed, ARCHIVE_ALLOWANCE, diagnostics);
    const source = async () => sourceOf(await peek(evenChunks(this.unpack(entry))), diagnostics);
    try {
      await eachElement(await source(), root, diagnostics, visitor);
    } catch (error) {
      // Nobody writes a part by hand, so one that is not well formed was damaged.
      if (!(error instanceof InputError) || error.code !== 'malformed') throw error;
      throw diagnostics.error('damaged', `its part ${quote(path)} is not well formed`, CUT_SHORT, 0);
    }
    diagnostics.line = 0;
    return true;
  }

  notWorkbook(): Error {
    const paths = [...this.entries.keys()];
    const holds = (ending: string): boolean => paths.some((path) => path.endsWith(ending));
    if (holds('.shp')) {
      const remedy = 'unpack it, and convert it with ogr2ogr -f GeoJSON lines.geojson FILE.shp';
      return this.diagnostics.error('unsupported', 'this is a zipped Shapefile', remedy, 0);
    }
    if (holds('stop_times.txt')) {
      const remedy = 'unpack it, and give its stop_times.txt to see how to list them';
      return this.diagnostics.error('unsupported', 'this is a GTFS timetable, which lists no edges', remedy, 0);
    }
    const remedy = 'unpack it, or save it as .xlsx or CSV';
    return this.diagnostics.error(
      'unsupported',
      'this is a zip archive or a project, but no Excel workbook',
      remedy,
      0,
    );
  }

  private async *unpack(entry: FileEntry): AsyncGenerator<Uint8Array> {
    let fail = (_: unknown): void => {};
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
      start(controller) {
        fail = (error) => controller.error(error);
      },
    });
    entry
      .getData(writable, { preventClose: true })
      .then(() => writable.close())
      .catch(fail);
    try {
      yield* piecesOf(readable);
    } catch (error) {
      throw this.damaged(error);
    }
  }

  private damaged(error: unknown): Error {
    if (error instanceof InputError) return error;
    return this.diagnostics.error('damaged', `zip cannot unpack it (${(error as Error).message})`, CUT_SHORT, 0);
  }

  private tooManyParts(): Error {
    return this.diagnostics.error(
      'limit',
      `it has more sheets or parts than the limit of ${MAX_SHEETS}`,
      'save the sheet as CSV',
      0,
    );
  }
}
