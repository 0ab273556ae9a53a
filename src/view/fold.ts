/** Reduces a network of any size to a drawing of a few hundred dots. */
import type { Network } from '../core/graph/network.js';
import type { Rows } from '../core/graph/rows.js';
import type { Dot, Drawing, Line } from './scene.js';

/** More lines than this are a grey smear, and slow the layout. */
const MAX_LINES = 5000;
/** How many neighbours a node brings in at a time, so that one hub does not take all the room. */
const TURN = 3;

/** Which dot stands for which nodes. */
export interface Folding {
  dots: Dot[];
  /** By node: its dot, or -1 if it is not drawn. */
  dotOf: Int32Array;
  notes: string[];
}

/** Up to `room` nodes of one side, nearest to the cut first. `groups` gives each node's side. */
export function surroundings(
  network: Network,
  { groups, edges }: { groups: ArrayLike<number>; edges: Int32Array },
  side: number,
  room: number,
): number[] {
  const chosen = new Set<number>();
  const isFresh = (v: number): boolean => groups[v] === side && !chosen.has(v);
  // The ends of a very wide cut leave some room for what lies behind them.
  for (let i = 0; i < edges.length && chosen.size < 0.6 * room; i++) {
    for (const v of [network.sources[edges[i]], network.targets[edges[i]]]) if (isFresh(v)) chosen.add(v);
  }
  const grow = (seeds: number[]): void => {
    for (const v of outwards(network.rows, seeds, isFresh)) {
      if (chosen.size === room) return;
      chosen.add(v);
    }
  };
  grow([...chosen]);
  // A side may lie in pieces that no cut edge touches.
  for (let v = 0; v < network.order && chosen.size < room; v++) {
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

/** The lines that these edges (by default, all) make between different dots. */
export function linesOf(network: Network, { dots, dotOf }: Folding, edges?: Int32Array): Line[] {
  const { sources, targets, weights } = network.edges;
  const lines: Line[] = [];
  // By pair of dots: one past the position of their line.
  const after = new Int32Array(dots.length ** 2);
  for (let i = 0, count = edges?.length ?? network.size; i < count; i++) {
    const e = edges ? edges[i] : i;
    const low = Math.min(dotOf[sources[e]], dotOf[targets[e]]);
    const high = Math.max(dotOf[sources[e]], dotOf[targets[e]]);
    if (low < 0 || low === high) continue;
    const pair = low * dots.length + high;
    after[pair] ||= lines.push([low, high, 0]);
    lines[after[pair] - 1][2] += weights[e];
  }
  return lines;
}

export function drawingOf(network: Network, folding: Folding): Drawing {
  const all = linesOf(network, folding);
  const kept = thinned(all, folding.dots.length);
  const notes = kept.length < all.length ? ['Of each node’s edges, only the heaviest are drawn.'] : [];
  return { dots: folding.dots, lines: kept.map(([u, v]) => [u, v]), notes: [...folding.notes, ...notes] };
}

/** At most `MAX_LINES` lines: every dot's heaviest, then every dot's second heaviest, and so on. */
export function thinned(lines: Line[], dotCount: number): Line[] {
  if (lines.length <= MAX_LINES) return lines;
  const seen = new Int32Array(dotCount);
  // Ties are scattered, or the first few dots would get all the lines of an unweighted network.
  const scatter = ([u, v]: Line): number => Math.imul(u * dotCount + v, 0x9e3779b1);
  return lines
    .toSorted((a, b) => b[2] - a[2] || scatter(a) - scatter(b))
    .map((line) => ({ line, rank: Math.min(seen[line[0]]++, seen[line[1]]++) }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_LINES)
    .map(({ line }) => line);
}
