/** Which nodes of a large network get a dot of their own, and which share one. */
import type { Groups } from '../../core/graph/groups.js';
import type { Network } from '../../core/graph/network.js';
import type { Rows } from '../../core/graph/rows.js';
import { first } from '../../core/support/iterables.js';
import { itemsWith, kindOf, type View } from './scene.js';

/** How many neighbours a node brings in at a time, so that one hub does not take all the room. */
const TURN = 3;
/** The ends of a very wide cut leave some room for what lies behind them. */
const ENDS_SHARE = 0.6;

/** `labels` gives each node's dot. The first `single` dots are nodes. */
export interface FoldedNodes extends Groups {
  readonly single: number;
  /** The dot of the nodes that had no room, and do not all belong together; or -1. */
  readonly mixed: number;
}

/**
 * About `room` nodes near what the views mark, and then dots for the others: up to `regions` of neighbouring nodes,
 * and about as many for what those do not reach. Nodes share a dot only if every view marks them alike.
 */
export function dotsOf(network: Network, views: View[], room: number, regions: number): FoldedNodes {
  const { order, rows } = network;
  const labels = new Int32Array(order).fill(-1);
  let count = 0;
  for (const view of views)
    for (const v of nodesToShow(network, view, room / views.length)) if (labels[v] < 0) labels[v] = count++;
  const single = count;

  const zones = zonesOf(order, views);
  const reached: number[] = [];
  for (let i = 0; i < regions; i++) {
    const seed = Math.floor((i * order) / regions);
    if (labels[seed] >= 0) continue;
    labels[seed] = count++;
    reached.push(seed);
  }
  for (const u of reached) {
    for (let a = rows.offsets[u]; a < rows.offsets[u + 1]; a++) {
      const v = rows.heads[a];
      if (labels[v] >= 0 || zones[v] !== zones[u]) continue;
      labels[v] = labels[u];
      reached.push(v);
    }
  }

  const dotOfZone = new Map<number, number>();
  let mixed = -1;
  for (let v = 0; v < order; v++) {
    if (labels[v] >= 0) continue;
    if (!dotOfZone.has(zones[v]) && dotOfZone.size < Math.max(room, regions)) dotOfZone.set(zones[v], count++);
    if (!dotOfZone.has(zones[v]) && mixed < 0) mixed = count++;
    labels[v] = dotOfZone.get(zones[v]) ?? mixed;
  }
  return { labels, count, single, mixed };
}

/** By node: a number that it shares with the nodes that have the same marks. */
function zonesOf(order: number, views: View[]): Int32Array {
  const zones = new Int32Array(order);
  let count = 1;
  for (const mark of views.flatMap(({ marks }) => marks).filter((mark) => kindOf(mark) === 'node')) {
    const [values] = Object.values(mark.columns ?? {});
    const refined = new Map<string | number, number>();
    for (const [i, v] of mark.items.entries()) {
      const key = mark.role === 'group' ? `${zones[v]} ${values[i]}` : zones[v];
      if (!refined.has(key)) refined.set(key, count++);
      zones[v] = refined.get(key) as number;
    }
  }
  return zones;
}

/** The nodes that a view names, and on each side those nearest to its edges. */
function nodesToShow(network: Network, view: View, room: number): number[] {
  const named = [...Object.keys(view.captions ?? {}).map(Number), ...itemsWith(view, 'removed')].slice(0, room);
  const ends = view.marks.toReversed().flatMap((mark) => {
    const items = mark.items.slice(0, room);
    if (kindOf(mark) === 'edge') return items.flatMap((e) => [network.sources[e], network.targets[e]]);
    return mark.targets ? items.flatMap((v, i) => [v, mark.targets?.[i] as number]) : [];
  });
  const { offsets, heads } = network.rows;
  const beside = itemsWith(view, 'removed')
    .slice(0, room)
    .flatMap((v) => Array.from(heads.subarray(offsets[v], offsets[v + 1])));
  const sides = sidesOf(network.order, view);
  const near = (side: number): number[] =>
    surroundings(network.rows, [...ends, ...beside], (v) => sides[v] === side, room / 2);
  return [...named, ...near(0), ...near(1)];
}

/** By node: 0 if the view cuts it off, 1 on the other side, 2 if it is removed, and -1 if the view is not about it. */
export function sidesOf(order: number, view: View): Int8Array {
  const kept = itemsWith(view, 'kept');
  const sides = new Int8Array(order).fill(kept.length > 0 ? -1 : 1);
  for (const [side, nodes] of [itemsWith(view, 'off'), kept, itemsWith(view, 'removed')].entries())
    for (const v of nodes) sides[v] = side;
  return sides;
}

/** Up to `room` nodes that belong, nearest to the seeds first. */
function surroundings(rows: Rows, seeds: number[], belongs: (v: number) => boolean, room: number): number[] {
  const chosen = new Set(first(Math.ceil(ENDS_SHARE * room), new Set(seeds.filter(belongs))));
  const isFresh = (v: number): boolean => belongs(v) && !chosen.has(v);
  const grow = (from: number[]): void => {
    for (const v of outwards(rows, from, isFresh)) {
      if (chosen.size >= room) return;
      chosen.add(v);
    }
  };
  grow([...chosen]);
  // A side may lie in pieces that no cut edge touches.
  for (let v = 0; v < rows.order && chosen.size < room; v++) {
    if (!isFresh(v)) continue;
    chosen.add(v);
    grow([v]);
  }
  return [...chosen];
}

/** A breadth-first search in which nodes take turns. The caller makes each yielded node stale. */
function* outwards({ offsets, heads }: Rows, seeds: number[], isFresh: (v: number) => boolean): Generator<number> {
  const queue = seeds.map((node) => ({ node, arc: offsets[node] }));
  for (const entry of queue) {
    const end = offsets[entry.node + 1];
    for (let taken = 0; taken < TURN && entry.arc < end; entry.arc++) {
      const node = heads[entry.arc];
      if (!isFresh(node)) continue;
      yield node;
      queue.push({ node, arc: offsets[node] });
      taken++;
    }
    if (entry.arc < end) queue.push(entry);
  }
}
