import { type Cut, cutOf, smallerFirst } from '../../graph/cut.js';
import { checkCuttable, type Network } from '../../graph/network.js';
import type { Rows } from '../../graph/rows.js';
import { PREFIX } from '../../support/guards.js';
import { float64s, int32s, range } from '../../support/memory.js';
import { checkUndirected, type JobOptions } from '../../support/options.js';
import { Meter } from '../../support/progress.js';

/** The matrix then takes 2 GiB, the most that every JavaScript engine gives one array. */
const MAX_ORDER = 16_384;

/**
 * A minimum cut by Stoer and Wagner's algorithm on an adjacency matrix: O(n³) time and 8n² bytes.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If it has fewer than two nodes, or more than 16,384.
 * @example
 * const { value } = stoerWagnerMatrix(network);
 */
export function stoerWagnerMatrix(network: Network, options: JobOptions = {}): Cut {
  checkCuttable(network);
  checkUndirected('stoerWagnerMatrix', options);
  const { order } = network;
  if (order > MAX_ORDER) {
    const size = `${order} nodes need a matrix of ${((8 * order ** 2) / 2 ** 30).toFixed(1)} GiB`;
    throw new RangeError(`${PREFIX}${size}, and the limit is ${MAX_ORDER} nodes; use minCut, which needs no matrix.`);
  }
  const matrix = new Matrix(network.rows);
  const side = new Uint8Array(order).fill(1, 1);
  const meter = new Meter(order - 1, options.onProgress);
  let best = Infinity;
  while (matrix.order > 1) {
    const { previous, last, value } = matrix.phase();
    if (value < best) {
      best = value;
      for (let v = 0; v < order; v++) side[v] = matrix.rowOf[v] === last ? 0 : 1;
    }
    matrix.merge(Math.min(previous, last), Math.max(previous, last));
    meter.add(1);
    meter.tick(matrix.order ** 2);
  }
  meter.finish();
  return cutOf(network.edges, smallerFirst(side));
}

/** Invariant: the live nodes are the first `order` rows and columns. The diagonal is never read. */
class Matrix {
  order: number;
  /** By original node: the row that it has been merged into. */
  readonly rowOf: Int32Array;
  private readonly stride: number;
  private readonly cells: Float64Array;
  /** The nodes that a phase has still to order, and beside them their keys. */
  private readonly waiting: Int32Array;
  private readonly keys: Float64Array;

  constructor({ order, offsets, heads, weights }: Rows) {
    this.order = order;
    this.stride = order;
    this.rowOf = range(order);
    this.cells = float64s(order * order);
    this.waiting = int32s(order);
    this.keys = float64s(order);
    for (let u = 0; u < order; u++) {
      for (let a = offsets[u]; a < offsets[u + 1]; a++) this.cells[u * order + heads[a]] = weights[a];
    }
  }

  phase(): { previous: number; last: number; value: number } {
    const { order, waiting, keys } = this;
    for (let i = 0; i < order; i++) waiting[i] = i;
    keys.fill(0);
    let previous = 0;
    let last = order - 1;
    let value = 0;
    for (let count = order - 1; count > 0; count--) {
      const best = this.addRow(last, count);
      previous = last;
      last = waiting[best];
      value = keys[best];
      // Closing the gap keeps the columns ascending, so that each row is read front to back.
      waiting.copyWithin(best, best + 1, count);
      keys.copyWithin(best, best + 1, count);
    }
    return { previous, last, value };
  }

  /** Adds `high` to `low`, and moves the final row and column into its place. */
  merge(low: number, high: number): void {
    const { cells, stride, rowOf } = this;
    const final = --this.order;
    for (let v = 0; v <= final; v++) cells[v * stride + low] = cells[low * stride + v] += cells[high * stride + v];
    for (let v = 0; v < final; v++) cells[v * stride + high] = cells[high * stride + v] = cells[final * stride + v];
    for (let v = 0; v < stride; v++) {
      if (rowOf[v] === high) rowOf[v] = low;
      else if (rowOf[v] === final) rowOf[v] = high;
    }
  }

  /** Adds a row to the first `count` keys, and returns the position of the greatest. */
  private addRow(node: number, count: number): number {
    const { cells, waiting, keys } = this;
    const row = node * this.stride;
    let best = 0;
    let bestKey = -1;
    for (let i = 0; i < count; i++) {
      const key = keys[i] + cells[row + waiting[i]];
      keys[i] = key;
      if (key > bestKey) {
        bestKey = key;
        best = i;
      }
    }
    return best;
  }
}
