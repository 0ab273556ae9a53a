/** The tight loop for METIS: it takes the rows that have no loop and no fault, and leaves the rest to the rules. */
import { EdgeBatch, type Listing } from '../rules/listing.js';
import { MISSING } from '../stores/weight-column.js';
import type { MetisLayout } from '../tables/metis-shape.js';
import type { PlainLines } from '../text/plain-lines.js';

export class MetisLines {
  private readonly batch: EdgeBatch;

  constructor(
    private readonly layout: MetisLayout,
    private readonly listing: Listing,
  ) {
    this.batch = new EdgeBatch(layout.step === 2 && !listing.options.unweighted);
  }

  /** A `TakeLines`, where line `from` is the row of `firstNode`. */
  take(lines: PlainLines, from: number, firstNode: number): number {
    const { listing } = this;
    const end = Math.min(lines.count, from + listing.nodes.numbered - firstNode);
    let line = from;
    while (line < end && this.addRow(lines, line, firstNode + line - from)) line++;
    listing.addBatch(this.batch);
    return line;
  }

  /** Adds all edges of the row to the batch, or none. */
  private addRow(lines: PlainLines, line: number, node: number): boolean {
    const { batch, listing } = this;
    const { skipped, step } = this.layout;
    const { wholes, firstCells } = lines;
    const { ends, weights } = batch;
    const order = listing.nodes.numbered;
    const end = firstCells[line + 1];
    let cell = firstCells[line] + skipped;
    let e = batch.size;
    for (; cell + step <= end; cell += step, e++) {
      const neighbour = wholes[cell] - 1;
      if (neighbour < 0 || neighbour >= order || neighbour === node) return false;
      ends[2 * e] = node;
      ends[2 * e + 1] = neighbour;
      if (!weights) continue;
      weights[e] = listing.weights.plainWeight(lines, cell + 1);
      if (weights[e] === MISSING) return false;
    }
    if (cell === end) batch.size = e;
    return cell === end;
  }
}
