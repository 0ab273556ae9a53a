/** Apache Parquet: one table, decoded a row group at a time. */
import { gunzipSync } from 'fflate';
import { decompress } from 'fzstd';
import {
  type Compressors,
  type FileMetaData,
  parquetMetadata,
  parquetRead,
  parquetSchema,
  type SchemaElement,
  snappyUncompress,
} from 'hyparquet';
import { checkUnpacked } from '../bytes/gzip.js';
import { fromUtf8, heapShare, isUtf8 } from '../bytes/platform.js';
import { CUT_SHORT, type Diagnostics, InputError } from '../support/diagnostics.js';
import { ARCHIVE_ALLOWANCE } from '../support/limits.js';
import type { ReadOptions } from '../support/options.js';
import { crsOfGeoParquet, wktOf } from '../text/wkt.js';
import type { Sheet } from './descriptor.js';
import { CellWriter, isoDate } from './sheets.js';

/** What a decoded value takes on the heap, roughly, and what it counts for toward the limit on unpacking. */
const HELD_VALUE_BYTES = 32;
const UNPACKED_VALUE_BYTES = 8;
const ROWS_AT_A_TIME = 1 << 10;
/** What pandas calls row labels without a name. They stay nameless, as in its CSV. */
const NAMELESS = /^__index_level_\d+__$/;
/** What pandas, Spark, Polars, DuckDB and Arrow call the columns of a table that had no header. */
const NUMBERED = /^(0,1(,2)?|_c0,_c1(,_c2)?|column_1,column_2(,column_3)?|column0,column1(,column2)?|f0,f1(,f2)?)$/;

interface Column {
  name: string;
  /** What a stored value stands for. Row labels that pandas only describes have none, and follow from the row. */
  cellOf(value: unknown, row: number): string | number;
}

/** A column of row labels, or a range that is not stored. */
type PandasIndex = string | { name: string | null; start: number; step: number };

export async function sheetsOf(bytes: Uint8Array, options: ReadOptions, diagnostics: Diagnostics): Promise<Sheet[]> {
  const damaged = (error: unknown): Error =>
    error instanceof InputError
      ? error
      : diagnostics.error('damaged', `it cannot be read as Parquet (${(error as Error).message})`, CUT_SHORT, 0);
  async function open() {
    const file = new Uint8Array(bytes).buffer;
    const metadata = parquetMetadata(file);
    checkMetadata(metadata, bytes.length, diagnostics);
    const columns = columnsOf(metadata);
    const hasHeader = !NUMBERED.test(columns.map(({ name }) => name).join());
    const writer = new CellWriter(bytes.length, options, diagnostics);
    async function* groups(): AsyncGenerator<Iterable<string[]>> {
      if (hasHeader) yield [columns.map(({ name }) => writer.cell(name.replace(NAMELESS, '')))];
      try {
        yield* rowGroups(file, metadata, compressorsFor(bytes.length, diagnostics), columns, writer);
      } catch (error) {
        throw damaged(error);
      }
    }
    return { ...(await writer.sourceOf(groups(), hasHeader)), crs: crsOfGeoParquet(extra(metadata, 'geo')) };
  }
  return [{ name: '', open: () => open().catch((error) => Promise.reject(damaged(error))) }];
}

async function* rowGroups(
  file: ArrayBuffer,
  metadata: FileMetaData,
  compressors: Compressors,
  columns: Column[],
  writer: CellWriter,
): AsyncGenerator<string[][]> {
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const count = Number(group.num_rows);
    const pages = new Map(
      parquetSchema(metadata).children.map(({ element }) => [element.name, [] as ArrayLike<unknown>[]]),
    );
    await parquetRead({
      ...{ file, metadata, compressors, utf8: false, rowStart, rowEnd: rowStart + count },
      onChunk: ({ columnName, columnData }) => pages.get(columnName)?.push(columnData),
    });
    const values = columns.map(({ name }) => {
      const parts = pages.get(name);
      return parts?.length === 1 ? parts[0] : parts?.flatMap((part) => Array.from(part));
    });
    if (values.some((each) => each && each.length !== count)) throw new Error('its columns differ in length');
    for (let row = 0; row < count; ) {
      const rows: string[][] = [];
      for (; row < count && rows.length < ROWS_AT_A_TIME; row++) {
        rows.push(
          columns.map(({ cellOf }, c) =>
            values[c]?.[row] === null ? '' : writer.cell(cellOf(values[c]?.[row], rowStart + row)),
          ),
        );
      }
      yield rows;
    }
    rowStart += count;
  }
  if (rowStart !== Number(metadata.num_rows)) throw new Error('rows are missing');
}

function extra(metadata: FileMetaData, name: string): string {
  return metadata.key_value_metadata?.find(({ key }) => key === name)?.value ?? '{}';
}

/** In the order in which their owner sees them: pandas stores row labels last, and shows them first. */
function columnsOf(metadata: FileMetaData): Column[] {
  const geo = JSON.parse(extra(metadata, 'geo'));
  const stored = parquetSchema(metadata).children.map(({ element }) => ({
    name: element.name,
    cellOf: readerOf(element, geo.columns?.[element.name]?.encoding),
  }));
  const index: PandasIndex[] = JSON.parse(extra(metadata, 'pandas')).index_columns ?? ['__index_level_0__'];
  const labels = index.flatMap((each): Column[] => {
    if (typeof each === 'string') return stored.filter(({ name }) => name === each);
    return each.name ? [{ name: String(each.name), cellOf: (_, row) => each.start + row * each.step }] : [];
  });
  return [...new Set([...labels, ...stored])];
}

/** Where hyparquet would lose something of a value, this changes `element` so that it hands that on as it is stored. */
function readerOf(element: SchemaElement, geoEncoding = ''): Column['cellOf'] {
  const { name, type, scale = 0, converted_type, logical_type } = element;
  if (converted_type === 'DECIMAL') {
    element.converted_type = element.logical_type = undefined;
    return (value) => decimalOf(value as Uint8Array | bigint | number, scale);
  }
  if (type === 'BYTE_ARRAY' && !converted_type && !logical_type && /^(wkb_|the_)?(geom|geometry|wkb)$/i.test(name)) {
    element.logical_type = { type: 'GEOMETRY' };
  }
  if (/^GEO/.test(element.logical_type?.type ?? '')) return (value) => wktOf(Object(value)) ?? '';
  if (geoEncoding)
    return (value) => `${geoEncoding.toUpperCase()} ${geoEncoding === 'point' ? pointsIn([value]) : pointsIn(value)}`;
  return type === 'FLOAT' ? (value) => cellOf(typeof value === 'number' ? shortestFloat(value) : value) : cellOf;
}

/** A decimal is an exact integer, and the number of its digits that are after the point. */
function decimalOf(value: Uint8Array | bigint | number, scale: number): string | number {
  const whole =
    typeof value === 'object' ? BigInt.asIntN(8 * value.length, BigInt(`0x0${hexOf(value)}`)) : BigInt(value);
  const unit = 10n ** BigInt(Math.min(scale, 400));
  return whole % unit === 0n ? String(whole / unit) : Number(`${whole}e-${scale}`);
}

/** The 0.1 that was stored in 32 bits, and not the 0.10000000149 that those are in 64. */
function shortestFloat(value: number): number {
  for (let digits = 6; digits < 9 && !Number.isInteger(value); digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** GeoArrow's nested lists of coordinates, as in WKT. */
function pointsIn(value: unknown): string {
  if (Array.isArray(value)) return value.length > 0 ? `(${value.map(pointsIn).join(', ')})` : 'EMPTY';
  const { x, y } = Object(value);
  return `${x} ${y}`;
}

function checkMetadata({ row_groups: groups }: FileMetaData, packed: number, diagnostics: Diagnostics): void {
  let unpacked = 0;
  for (const { num_rows: rows, columns } of groups) {
    let [values, size] = [0, 0];
    for (const { meta_data: column } of columns) {
      values += Math.max(Number(rows), Number(column?.num_values ?? 0));
      size += Number(column?.total_uncompressed_size ?? 0);
      if (column && !/^(UNCOMPRESSED|SNAPPY|GZIP|ZSTD)$/.test(column.codec)) {
        throw diagnostics.error(
          'unsupported',
          `it is packed with ${column.codec}`,
          'write it with snappy, gzip or zstd',
          0,
        );
      }
    }
    unpacked += Math.max(size, UNPACKED_VALUE_BYTES * values);
    checkUnpacked(unpacked, packed, ARCHIVE_ALLOWANCE, diagnostics);
    if (HELD_VALUE_BYTES * values + size <= heapShare()) continue;
    const remedy = 'write smaller row groups, or give Node more with --max-old-space-size';
    throw diagnostics.error('limit', 'a row group is past the limit of a third of the heap', remedy, 0);
  }
}

/** Each page says what it unpacks to, which counts toward the limit before any room is made for it. */
function compressorsFor(packed: number, diagnostics: Diagnostics): Compressors {
  let unpacked = 0;
  const counting =
    (unpack: (input: Uint8Array, output: Uint8Array) => unknown) =>
    (input: Uint8Array, length: number): Uint8Array => {
      unpacked += length;
      checkUnpacked(unpacked, packed, ARCHIVE_ALLOWANCE, diagnostics);
      const output = new Uint8Array(length);
      unpack(input, output);
      return output;
    };
  return {
    SNAPPY: counting(snappyUncompress),
    GZIP: counting((input, out) => gunzipSync(input, { out })),
    ZSTD: counting(decompress),
  };
}

/** NaN is how pandas and NumPy write that a value is missing. */
function cellOf(value: unknown): string | number {
  if (value === undefined || Number.isNaN(value)) return '';
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return isoDate(value);
  if (value instanceof Uint8Array)
    return isUtf8(value) && value.every((byte) => byte >= 32) ? fromUtf8(value) : hexOf(value);
  return JSON.stringify(value, (_, member) =>
    typeof member === 'bigint' || member instanceof Uint8Array ? cellOf(member) : member,
  );
}

function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
