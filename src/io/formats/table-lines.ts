/** The tight loop for tables: it takes the lines that are an edge and nothing else, and leaves the rest to the rules. */

import { EdgeBatch, type Listing } from '../rules/listing.js';
import type { TextColumn } from '../stores/text-column.js';
import { MISSING } from '../stores/weight-column.js';
import type { Columns } from '../tables/columns.js';
import { type RepeatTest, saysTotal } from '../tables/filler.js';
import { MAX_PLAIN_CELLS, type PlainLines } from '../text/plain-lines.js';
import { opensRemark } from '../text/row.js';

/** Where the cell at one position of each row is stored, by edge. */
export interface KeptColumn {
  cell: number;
  column: TextColumn;
}

export class TableLines {
  /** The cells that name the ends of the edges in `batch`. */
  private readonly picks = new Int32Array(MAX_PLAIN_CELLS);
  private readonly batch: EdgeBatch;

  constructor(
    private readonly columns: Columns,
    private readonly kept: KeptColumn[],
    private readonly repeatsHeader: RepeatTest,
    private readonly listing: Listing,
  ) {
    this.batch = new EdgeBatch(columns.weight >= 0);
    // A file has room for about so many nodes. Scattered numbers would otherwise be hashed until they are dense.
    const { total } = listing.gauge;
    if (total < Infinity) listing.nodes.ids.denseBelow += total / 8;
  }

  /** A `TakeLines`, for lines below the heading. */
  take(lines: PlainLines, from: number): number {
    const { listing, picks, batch } = this;
    const end = this.pick(lines, from);
    batch.size = end - from;
    listing.nodes.ids.addCells(lines, picks, 2 * batch.size, batch.ends);
    for (const kept of this.kept) this.keep(kept, lines, from);
    listing.addBatch(batch);
    return end;
  }

  private keep({ cell, column }: KeptColumn, lines: PlainLines, from: number): void {
    const { ends, size } = this.batch;
    const { firstCells } = lines;
    for (let e = 0, edge = this.listing.size; e < size; e++) {
      if (ends[2 * e] === ends[2 * e + 1]) continue;
      const at = firstCells[from + e] + cell;
      if (at < firstCells[from + e + 1]) column.setCell(edge, lines, at);
      edge++;
    }
  }

  /** Fills `picks` and the weights of the batch, and returns the line at which it had to stop. */
  private pick(lines: PlainLines, from: number): number {
    const { picks, batch, repeatsHeader, listing } = this;
    const { source, target, weight, attributes, count } = this.columns;
    const { firstCells, wholes } = lines;
    const needed = Math.max(source, target, weight, attributes) + 1;
    let line = from;
    for (let e = 0; line < lines.count; line++, e++) {
      const first = firstCells[line];
      const width = firstCells[line + 1] - first;
      if (width < needed || width > count || repeatsHeader(lines, first)) break;
      const numbered = (wholes[first] | wholes[first + source] | wholes[first + target]) >= 0;
      if (!numbered && !this.namesTwoNodes(lines, first)) break;
      if (attributes >= 0 && (width > attributes + 1 || !isEmptyDictionary(lines, first + attributes))) break;
      if (batch.weights) {
        batch.weights[e] = listing.weights.plainWeight(lines, first + weight);
        if (batch.weights[e] === MISSING) break;
      }
      picks[2 * e] = first + source;
      picks[2 * e + 1] = first + target;
    }
    return line;
  }

  private namesTwoNodes(lines: PlainLines, first: number): boolean {
    const { starts, ends } = lines;
    const source = first + this.columns.source;
    const target = first + this.columns.target;
    if (opensRemark(lines.bytes, starts[first])) return false;
    if (starts[source] === ends[source] || starts[target] === ends[target]) return false;
    return !saysTotal(lines, source) && (source === first || !saysTotal(lines, first));
  }
}

/** What NetworkX writes after an edge without attributes. */
function isEmptyDictionary({ bytes, starts, ends }: PlainLines, cell: number): boolean {
  return ends[cell] - starts[cell] === 2 && bytes[starts[cell]] === 123 && bytes[starts[cell] + 1] === 125;
}
