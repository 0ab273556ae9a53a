/** Apache Parquet: one table, decoded a row group at a time. */
import { gunzipSync } from 'fflate';
import { decompress } from 'fzstd';
import {
  type Compressors,
  type FileMetaData,
  parquetMetadata,
  parquetRead,
  parquetSchema,
  snappyUncompress,
} from 'hyparquet';
import { checkUnpacked } from '../bytes/gzip.js';
import { heapShare } from '../bytes/platform.js';
import { CUT_SHORT, type Diagnostics, InputError } from '../support/diagnostics.js';
import { ARCHIVE_ALLOWANCE } from '../support/limits.js';
import type { ReadOptions } from '../support/options.js';
import { crsOfGeoParquet, wktOf } from '../text/wkt.js';
import type { Sheet } from './descriptor.js';
import { CsvBuilder, csvSource } from './sheet.js';

/** What a decoded value takes on the heap, roughly, and what it counts for toward the limit on unpacking. */
const HELD_VALUE_BYTES = 32;
const UNPACKED_VALUE_BYTES = 8;
const ROWS_AT_A_TIME = 1 << 14;
/** pandas stores its row labels under such a name. They become a nameless first column, as in its CSV. */
const PANDAS_INDEX = '__index_level_0__';

export async function sheetsOf(bytes: Uint8Array, options: ReadOptions, diagnostics: Diagnostics): Promise<Sheet[]> {
  let crs: string | undefined;
  async function* pieces(): AsyncGenerator<Uint8Array> {
    try {
      const file = new Uint8Array(bytes).buffer;
      const metadata = parquetMetadata(file);
      crs = crsOfGeoParquet(metadata.key_value_metadata?.find(({ key }) => key === 'geo')?.value);
      yield* csvOf(file, metadata, new CsvBuilder(bytes.length, options.decimal, diagnostics), diagnostics);
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw diagnostics.error('damaged', `it cannot be read as Parquet (${(error as Error).message})`, CUT_SHORT, 0);
    }
  }
  return [{ name: '', hasHeader: true, open: async () => ({ ...(await csvSource(pieces(), diagnostics)), crs }) }];
}

async function* csvOf(
  file: ArrayBuffer,
  metadata: FileMetaData,
  csv: CsvBuilder,
  diagnostics: Diagnostics,
): AsyncGenerator<Uint8Array> {
  checkMetadata(metadata, file.byteLength, diagnostics);
  const compressors = compressorsFor(file.byteLength, diagnostics);
  const stored = parquetSchema(metadata).children.map(({ element }) => element.name);
  const names = stored.toSorted((a, b) => Number(b === PANDAS_INDEX) - Number(a === PANDAS_INDEX));
  const addRow = (valueAt: (column: number) => unknown): void => {
    for (let column = 0; column < names.length; column++) {
      if (column > 0) csv.add(',');
      csv.cell(cellOf(valueAt(column)));
    }
    csv.add('\n');
  };
  addRow((column) => (names[column] === PANDAS_INDEX ? '' : names[column]));

  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const count = Number(group.num_rows);
    const pages = names.map((): ArrayLike<unknown>[] => []);
    await parquetRead({
      ...{ file, metadata, compressors, rowStart, rowEnd: rowStart + count },
      onChunk: ({ columnName, columnData }) => pages[names.indexOf(columnName)].push(columnData),
    });
    const columns = pages.map((parts) => (parts.length === 1 ? parts[0] : parts.flatMap((part) => Array.from(part))));
    if (count > 0 && columns.some(({ length }) => length !== count)) throw new Error('its columns differ in length');
    for (let row = 0; row < count; row++) {
      addRow((column) => columns[column][row]);
      if (row % ROWS_AT_A_TIME === 0) yield* csv.take();
    }
    rowStart += count;
  }
  if (rowStart !== Number(metadata.num_rows)) throw new Error('rows are missing');
  yield* csv.take();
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

function cellOf(value: unknown): string | number {
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (value === null || value === undefined) return '';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return value.toJSON() ?? '';
  return wktOf(value) ?? JSON.stringify(value, (_, member) => (typeof member === 'bigint' ? String(member) : member));
}
