/** METIS and Chaco: a header `nodes edges [fmt [ncon]]`, then a line of neighbours for each node. */
import type { Source } from '../bytes/source.js';
import { quote } from '../diagnostics.js';
import { type Listing, UNDIRECTED } from '../rules/listing.js';
import { isRegular, type Sample } from '../tables/sample.js';
import { eachRow } from '../text/lines.js';
import { isDigits } from '../text/numbers.js';
import { BLANKS, type Row } from '../text/row.js';
import { checkFound, countAt, declareCounts, nodeAt } from './numbered.js';

const FORM = 'NODES EDGES [FMT [NCON]]';

interface Layout {
  /** The cells before the first neighbour: the node's size and weights. */
  skipped: number;
  /** The cells for each neighbour: 2 with edge weights, else 1. */
  step: number;
}

function layoutOf([, , fmt = '0', ncon = '1', ...extra]: string[]): Layout | undefined {
  if (!/^[01]{1,3}$/.test(fmt) || !isDigits(ncon) || extra.length > 0) return undefined;
  const [sizes, nodeWeights, edgeWeights] = [...fmt.padStart(3, '0')].map(Number);
  return { skipped: sizes + nodeWeights * Math.max(1, Number(ncon)), step: 1 + edgeWeights };
}

export async function readMetis(source: Source, listing: Listing): Promise<void> {
  const { diagnostics, nodes, weights } = listing;
  listing.direction = UNDIRECTED;
  listing.mustMirror = true;
  let header: (Layout & { size: number; line: number }) | undefined;
  let node = 0;
  let loops = 0;

  function readHeader(row: Row): typeof header {
    const size = countAt(row, 1, FORM, listing);
    declareCounts(listing, countAt(row, 0, FORM, listing), size);
    const layout = layoutOf(row.texts());
    if (layout) return { ...layout, size, line: diagnostics.line };
    const remedy = 'FMT must be up to three digits 0 or 1; or name another format with --format';
    throw diagnostics.error(`the header ${quote(row.texts().join(' '))} is not "${FORM}"`, remedy);
  }

  function readNeighbours(row: Row, { skipped, step }: Layout): void {
    if (row.count > 0 && (row.count < skipped || (row.count - skipped) % step !== 0)) {
      throw diagnostics.error(
        `the row of node ${node + 1} lacks a weight`,
        'complete it, or correct FMT in the header',
      );
    }
    for (let cell = skipped; cell < row.count; cell += step) {
      const neighbour = nodeAt(row, cell, listing);
      if (neighbour === node) loops++;
      if (step === 2) weights.offerCell(row, cell + 1);
      listing.edge(node, neighbour);
    }
    node++;
  }

  await eachRow(source, BLANKS, diagnostics, (row) => {
    if (row.marked) return;
    if (!header) header = row.count > 0 ? readHeader(row) : undefined;
    else if (node < nodes.numbered) readNeighbours(row, header);
    else if (row.count > 0) {
      const remedy = 'correct the header, delete blank lines that are not nodes, or name another format with --format';
      throw diagnostics.error(`there are more rows than the ${nodes.numbered} nodes of the header`, remedy);
    }
  });
  if (!header) return;
  // The empty row of a last node without neighbours often lacks its line end.
  if (node !== nodes.numbered - 1) checkFound('nodes', nodes.numbered, node, header.line, listing);
  // Writers count a loop as no edge, as half of one, or as one. An odd total is left for the test of mirroring.
  const fits = 2 * header.size >= listing.size && 2 * header.size <= listing.size + 2 * loops;
  if (!fits && listing.size % 2 === 0) checkFound('edges', header.size, listing.size / 2, header.line, listing);
}

/** Whether the rows bear out a METIS header: by their counts, or by listing each other both ways. */
export function looksLikeMetis({ separator, lines, rows, complete }: Sample): boolean {
  const layout = rows[0]?.cells.length >= 2 && rows[0].cells.every(isDigits) && layoutOf(rows[0].cells);
  if (!layout || (separator !== BLANKS && separator !== '\t')) return false;
  const [order, size] = rows[0].cells.map(Number);
  const body = lines.filter((row) => !row.marked && row.line > rows[0].line);
  if (body.slice(order).some(({ cells }) => cells.length > 0)) return false;
  const lists = body.slice(0, order).map(({ cells }) => {
    return new Set(cells.filter((_, i) => i >= layout.skipped && (i - layout.skipped) % layout.step === 0).map(Number));
  });

  let [arcs, mutual, oneWay] = [0, 0, 0];
  for (const [u, list] of lists.entries()) {
    for (const v of list) {
      if (!Number.isInteger(v) || v < 1 || v > order || v === u + 1) return false;
      arcs++;
      if (lists[v - 1]?.has(u + 1)) mutual++;
      else if (v <= lists.length) oneWay++;
    }
  }
  if (complete && lists.length === order && arcs === 2 * size && arcs > 0) return true;
  if (oneWay > 0) return complete && lists.length === order && !isRegular(rows) && mutual > 2 * oneWay;
  return isRegular(rows) ? mutual > 4 : mutual > 0 || !complete;
}
