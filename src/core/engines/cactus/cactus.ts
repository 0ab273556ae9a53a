import { evenestSplit, everySplit } from '../../graph/bipartitions.js';
import { type Arena, int32s } from '../../support/memory.js';

/**
 * Every minimum cut of a network, in O(n) space (Dinitz, Karzanov and Lomonosov).
 *
 * A cactus is a graph whose cycles share no edge. Removing two edges of one cycle splits it in two, and the
 * network's nodes with it: these splits are exactly the minimum cuts. Where the minimum is 0 or `Infinity` there
 * are no cycles, and every split of the cactus's nodes is a minimum cut.
 */
export interface Cactus {
  /** The cactus has the nodes `0..order-1`. */
  order: number;
  /** By node of the network: the cactus node that holds it. A cactus node may hold many, or none. */
  holders: Int32Array;
  /**
   * Each cycle as its nodes in order; a cycle of two stands for a single cut. A cycle's first node is 0 or lies on
   * an earlier cycle, and its other nodes are new.
   */
  cycles: number[][];
}

/**
 * The network's nodes lined up so that every cut is an interval. A cactus node's branch is what it holds, followed
 * by the branches that hang from it; the branches of one cycle are side by side, in the cycle's order.
 */
interface Lineup {
  /** By cactus node: where its branch starts, and how many of the network's nodes are in it. */
  starts: Int32Array;
  sizes: Int32Array;
}

/** The number of minimum cuts. O(n). */
export function countCuts(cactus: Cactus): number {
  if (cactus.cycles.length === 0) return 2 ** (cactus.order - 1) - 1;
  const lineup = lineUp(cactus);
  let count = 0;
  for (const cycle of cactus.cycles) {
    count += (cycle.length * (cycle.length - 1)) / 2 - (repeatsCut(lineup, cycle) ? 1 : 0);
  }
  return count;
}

/** The sides of each minimum cut, once. O(n) for each. */
export function* everySide(cactus: Cactus): Generator<Uint8Array> {
  if (cactus.cycles.length === 0) return yield* everySplit({ labels: cactus.holders, count: cactus.order });
  const lineup = lineUp(cactus);
  const { starts, sizes } = lineup;
  for (const cycle of cactus.cycles) {
    for (let first = 1; first < cycle.length; first++) {
      const end = first === 1 && repeatsCut(lineup, cycle) ? cycle.length - 1 : cycle.length;
      for (let last = first; last < end; last++) {
        yield sideOf(cactus, lineup, starts[cycle[first]], starts[cycle[last]] + sizes[cycle[last]]);
      }
    }
  }
}

/** The sides of a minimum cut whose smaller side is largest. O(n) if the cactus has cycles. */
export function evenestSide(cactus: Cactus, arena?: Arena): Uint8Array {
  if (cactus.cycles.length === 0) return evenestSplit({ labels: cactus.holders, count: cactus.order });
  const lineup = lineUp(cactus, arena);
  const { starts, sizes } = lineup;
  const half = cactus.holders.length / 2;
  let bestStart = 0;
  let bestSize = 0;
  for (const cycle of cactus.cycles) {
    // A window slides round the cycle, growing while it holds less than half and shrinking while it holds more.
    for (let first = 1, last = 1; last < cycle.length; ) {
      const start = starts[cycle[first]];
      const size = starts[cycle[last]] + sizes[cycle[last]] - start;
      if (Math.abs(size - half) < Math.abs(bestSize - half)) {
        bestStart = start;
        bestSize = size;
      }
      if (size > half && first < last) first++;
      else last++;
    }
  }
  return sideOf(cactus, lineup, bestStart, bestStart + bestSize);
}

function lineUp({ order, holders, cycles }: Cactus, arena?: Arena): Lineup {
  const sizes = int32s(order, arena);
  const starts = int32s(order, arena);
  // By cactus node: how much of its branch is given out.
  const used = int32s(order, arena);
  for (let v = 0; v < holders.length; v++) used[holders[v]]++;
  sizes.set(used);
  for (let c = cycles.length - 1; c >= 0; c--) {
    const cycle = cycles[c];
    for (let i = 1; i < cycle.length; i++) sizes[cycle[0]] += sizes[cycle[i]];
  }
  for (const cycle of cycles) {
    for (let i = 1; i < cycle.length; i++) {
      starts[cycle[i]] = starts[cycle[0]] + used[cycle[0]];
      used[cycle[0]] += sizes[cycle[i]];
    }
  }
  return { starts, sizes };
}

/** Two cycles that meet at an empty node, with nothing else there, both show the cut between them. */
function repeatsCut({ starts, sizes }: Lineup, cycle: number[]): boolean {
  const last = cycle[cycle.length - 1];
  return starts[last] + sizes[last] - starts[cycle[1]] === sizes[cycle[0]];
}

function sideOf({ holders }: Cactus, { starts }: Lineup, start: number, end: number): Uint8Array {
  const side = new Uint8Array(holders.length);
  for (let v = 0; v < side.length; v++) {
    const place = starts[holders[v]];
    side[v] = place >= start && place < end ? 0 : 1;
  }
  return side;
}
