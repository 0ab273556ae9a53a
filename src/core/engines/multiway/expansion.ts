// Boykov, Veksler and Zabih, "Fast approximate energy minimization via graph cuts" (2001).
import { membersOf } from '../../graph/groups.js';
import { allocateRows, arcCount, type Rows } from '../../graph/rows.js';
import { int32s } from '../../support/memory.js';
import type { Cutter } from './isolating.js';

/** A part looks at this many even shares of all arcs around it, and at least at so many arcs (`road`). */
const REACH = 2;
const LEAST_REACH = 1 << 14;

/** In the graph of a move: the part that grows, and all that stays as it is. */
const GROWING = 0;
const STAYING = 1;

/**
 * Improves a division by letting one part after another take whichever nodes near it make the cut lightest. One flow
 * finds those. The first `count` nodes are terminals, which stay in their own parts. All weights are finite.
 */
export class Expansions {
  /** By node: its number in the graph of the move, or 0 if it is not in it. */
  private readonly places: Int32Array;
  /** By number in that graph: the node. */
  private readonly nodes: Int32Array;
  private readonly move: Rows;

  constructor(
    private readonly rows: Rows,
    private readonly count: number,
    private readonly cutter: Cutter,
  ) {
    this.places = int32s(rows.order);
    this.nodes = int32s(rows.order + 2);
    this.move = allocateRows(rows.order + 2, arcCount(rows) + 4 * rows.order);
  }

  /** Changes `labels` until no part gains, or the cutter's work passes `allowed`. Each part gets at least one turn. */
  improve(labels: Int32Array, allowed: number): void {
    const { rows, count, cutter } = this;
    for (let idle = 0, turns = 0; idle < count; ) {
      const { starts, nodes } = membersOf({ labels, count }, rows.order);
      for (let part = 0; part < count && idle < count; part++, turns++) {
        if (turns >= count && cutter.work > allowed) return;
        idle = this.expand(labels, part, nodes.subarray(starts[part], starts[part + 1])) ? 0 : idle + 1;
        cutter.context.meter.reach(cutter.work, allowed);
      }
    }
  }

  /** `members` has all nodes of the part, and perhaps some that it has lost. Returns whether the cut became lighter. */
  private expand(labels: Int32Array, part: number, members: Int32Array): boolean {
    const { nodes, places, move, cutter } = this;
    const order = this.gather(labels, part, members);
    this.link(labels, part, order);
    const side = cutter.sideOf(move, [GROWING], [STAYING]);
    const before = move.degrees[GROWING];
    const gains = weightAcross(move, side) < before - cutter.context.tolerance.rounding(before);
    for (let place = STAYING + 1; place < order; place++) {
      if (gains && side[place] === 1) labels[nodes[place]] = part;
      places[nodes[place]] = 0;
    }
    return gains;
  }

  /** Numbers the nearest nodes that may join the part, and returns the order of the move's graph. */
  private gather(labels: Int32Array, part: number, members: Int32Array): number {
    const { nodes, places, count, rows } = this;
    const { offsets, heads } = rows;
    let room = LEAST_REACH + (REACH * arcCount(rows)) / count;
    let order = STAYING + 1;
    const admitAround = (u: number): void => {
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const v = heads[a];
        if (places[v] > 0 || labels[v] === part || v < count || offsets[v + 1] - offsets[v] > room) continue;
        room -= offsets[v + 1] - offsets[v];
        places[v] = order;
        nodes[order++] = v;
      }
    };
    const meanDegree = arcCount(rows) / rows.order;
    for (let i = 0; i < members.length && room > meanDegree; i++)
      if (labels[members[i]] === part) admitAround(members[i]);
    for (let place = STAYING + 1; place < order && room > meanDegree; place++) admitAround(nodes[place]);
    // In their own order, the rows are read with far fewer waits for memory.
    nodes.subarray(STAYING + 1, order).sort();
    for (let place = STAYING + 1; place < order; place++) places[nodes[place]] = place;
    return order;
  }

  /**
   * Makes the graph whose cuts weigh twice what the moves would, but for a constant. An edge between two other parts is
   * saved only if both ends join. That is half its weight between them, and half from each to the growing part.
   */
  private link(labels: Int32Array, part: number, order: number): void {
    const { nodes, places, move } = this;
    const { offsets, heads, weights } = this.rows;
    // The rows of the two ends come first, with an arc to every other node.
    const others = order - 2;
    let next = 2 * others;
    move.order = order;
    move.offsets[STAYING] = others;
    move.offsets[STAYING + 1] = next;
    move.degrees[GROWING] = move.degrees[STAYING] = 0;
    const addArc = (tail: number, arc: number, head: number, weight: number): void => {
      move.heads[arc] = head;
      move.weights[arc] = weight;
      move.degrees[tail] += weight;
    };
    for (let place = STAYING + 1; place < order; place++) {
      const u = nodes[place];
      let [toGrowing, toStaying] = [0, 0];
      move.degrees[place] = 0;
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const v = heads[a];
        const isInside = labels[v] === labels[u];
        if (labels[v] === part) toGrowing += 2 * weights[a];
        else if (places[v] === 0) toStaying += isInside ? 2 * weights[a] : 0;
        else {
          addArc(place, next++, places[v], isInside ? 2 * weights[a] : weights[a]);
          if (!isInside) toGrowing += weights[a];
        }
      }
      addArc(place, next++, GROWING, toGrowing);
      addArc(place, next++, STAYING, toStaying);
      addArc(GROWING, place - 2, place, toGrowing);
      addArc(STAYING, others + place - 2, place, toStaying);
      move.offsets[place + 1] = next;
    }
  }
}

/** The weight of the edges whose ends have different labels. */
export function weightAcross({ order, offsets, heads, weights }: Rows, labels: Int32Array | Uint8Array): number {
  let weight = 0;
  for (let u = 0; u < order; u++) {
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) if (labels[heads[a]] > labels[u]) weight += weights[a];
  }
  return weight;
}
