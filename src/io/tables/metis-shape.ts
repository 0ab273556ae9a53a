/** How the rows of a METIS file are laid out, which is also how one is recognised. */
import { isDigits } from '../text/numbers.js';
import { BLANKS } from '../text/row.js';
import { isRegular, type Sample } from './sample.js';

export interface MetisLayout {
  /** The cells before the first neighbour: the node's size and weights. */
  skipped: number;
  /** The cells for each neighbour: 2 with edge weights, else 1. */
  step: number;
}

export function metisLayoutOf([, , fmt = '0', ncon = '1', ...extra]: string[]): MetisLayout | undefined {
  if (!/^[01]{1,3}$/.test(fmt) || !isDigits(ncon) || extra.length > 0) return undefined;
  const [sizes, nodeWeights, edgeWeights] = [...fmt.padStart(3, '0')].map(Number);
  return { skipped: sizes + nodeWeights * Math.max(1, Number(ncon)), step: 1 + edgeWeights };
}

/** Whether the rows bear out a METIS header: by their counts, or by listing each other both ways. */
export function looksLikeMetis({ separator, lines, rows, complete }: Sample): boolean {
  const layout = rows[0]?.cells.length >= 2 && rows[0].cells.every(isDigits) && metisLayoutOf(rows[0].cells);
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
