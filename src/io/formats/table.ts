/** Edge lists, CSV and TSV: one edge a row. */
import type { Source } from '../bytes/source.js';
import { counted, quote } from '../report.js';
import { type Listing, statedBy, UNSTATED } from '../rules/listing.js';
import { type Columns, findColumns } from '../tables/columns.js';
import { fillerTest, repeatTest, saysTotal } from '../tables/filler.js';
import { findHeading, type Heading } from '../tables/header.js';
import type { Sample } from '../tables/sample.js';
import { eachRow } from '../text/lines.js';
import { isDigits, isNumeric } from '../text/numbers.js';
import { offerDictionary } from '../text/python.js';
import type { Row } from '../text/row.js';

export async function readTable(source: Source, listing: Listing, sample: Sample): Promise<void> {
  const { report, weights } = listing;
  const { ids } = listing.nodes;
  const { separator } = sample;
  const heading = findHeading(sample, listing.options);
  const columns = findColumns(heading, listing);
  const isFiller = fillerTest(heading, separator, report);
  const repeatsHeader = repeatTest(columns.names, columns.source, columns.target);
  weights.decimalCommas = separator !== ',';
  listing.direction = statedBy(/^[#%]\s*(\w+)/.exec(source.head.toString('latin1', 0, 100))?.[1]);

  let rows = 0;
  let totals = 0;
  let hashtags = 0;
  await eachRow(source, separator, report, (row) => {
    if (isFiller(row)) {
      if (rows > 0 && row.marked && row.count === columns.count && /^#[^\s#]/.test(row.text(0))) hashtags++;
    } else if (isTotal(row, columns, listing)) {
      totals++;
    } else if (!repeatsHeader(row)) {
      checkRow(row, columns, listing);
      if (columns.weight >= 0) weights.offerCell(row, columns.weight);
      if (columns.attributes >= 0) offerDictionary(row.texts(columns.attributes).join(separator), listing);
      const direction = columns.direction < 0 ? UNSTATED : statedBy(row.text(columns.direction));
      listing.edge(ids.addCell(row, columns.source), ids.addCell(row, columns.target), direction);
      rows++;
    }
  });
  if (totals > 0) report.note(`Skipped ${counted(totals, 'row')} of totals.`);
  if (hashtags > 0) {
    report.note(`Skipped ${counted(hashtags, 'row')} starting with # as comments; under a header row they are edges.`);
  }
  doubtFirstRow(heading, rows, listing);
}

/** A row that says "Total" and has no second node, or a sum in its place. */
function isTotal(row: Row, { source, target }: Columns, { nodes }: Listing): boolean {
  if (!saysTotal(row, 0) && !saysTotal(row, source)) return false;
  if (row.length(source) === 0 || row.length(target) === 0) return true;
  const other = row.text(source > 0 && target === 0 ? source : target);
  return isNumeric(other) && nodes.find(other) < 0 && nodes.find(row.text(0)) < 0 && nodes.count > 0;
}

function checkRow(row: Row, { source, target, count, names }: Columns, { report }: Listing): void {
  if (row.count <= count && row.length(source) > 0 && row.length(target) > 0) return;
  const orList = names.length > 0 ? '' : ', or use --format adjlist if each row lists the neighbours of a node';
  const shown = quote(row.texts().join(' ').trim());
  if (row.count > count) {
    const cause = `the row ${shown} has ${row.count} cells, but the table has ${counted(count, 'column')}`;
    throw report.error(cause, `put quotes around a cell that holds the separator${orList}`);
  }
  throw report.error(`the row ${shown} does not name two nodes`, `complete or delete it${orList}`);
}

/** Notes a first row that was read as an edge, but may be something else. */
function doubtFirstRow({ header, body }: Heading, rows: number, listing: Listing): void {
  const { report, options, sources, targets, size } = listing;
  if (header || options.header === false || rows < 2) return;
  const { cells, line } = body[0];
  if (rows > 5 && cells.length <= 3 && cells.every(isDigits) && Number(cells.at(-1)) === rows - 1) {
    report.note(`Line ${line} was read as an edge; if it counts the nodes and edges, put # before it.`);
  }
  if (cells.some(isNumeric) || cells.at(-1)?.endsWith('}')) return;
  // The first row's nodes are 0 and 1.
  for (let e = 1; e < size; e++) if (sources[e] < 2 || targets[e] < 2) return;
  report.note(`Line ${line} was read as an edge, though its names never recur; --header or --no-header decides.`);
}
