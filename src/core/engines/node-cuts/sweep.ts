// Even, "An algorithm for determining whether the connectivity of a graph is at least k" (1975).
import { SourceOrder } from '../../flow/source-order.js';
import { int32s, range } from '../../support/memory.js';
import type { Fans } from './fans.js';
import type { NodeGraph } from './node-graph.js';

/** Nodes that join between reports. */
const REPORT_STEP = 1 << 10;

/**
 * Even's test: yields each node whose fan falls short of the members' bound, while the flow still shows why.
 * The caller may then lower the bound and add members.
 *
 * The *starters* together cost at least the bound, so a cheaper cut spares one. Take the first that it spares. Either
 * the cut parts a later starter from that one, or it leaves all starters that it spares on the far side. Then the first
 * node of the near side to be tested falls short. So each cut below the bound limits a fan that is yielded.
 */
export function* shortfalls(fans: Fans, starters: number[]): Generator<number> {
  const { sinks, graph, context } = fans;
  for (const [i, root] of starters.entries()) {
    const neighbours = graph.predecessors(root);
    const later = new Set(starters.slice(i + 1));
    for (const node of neighbours) later.delete(node);
    if (later.size === 0) continue;
    // To reach the root is to reach its neighbours; and the earlier starters are taken to be in the cut.
    fans.restart([...neighbours, ...starters.slice(0, i)]);
    context.meter.tick(neighbours.length);
    for (const node of later) {
      if (sinks.has(node)) continue;
      if (!fans.joinsFree(node) && fans.fallsShort(node)) yield node;
      sinks.add(node);
    }
  }

  fans.restart(starters);
  let tried = growFree(fans, 0);
  if (sinks.size === graph.rows.order) return;
  const sources = new SourceOrder(fans);
  sources.start(range(graph.rows.order, context.arena));
  for (let { scattered } = sources, node = sources.next(); node >= 0; node = sources.next()) {
    // The flow so far helps the nodes beside its paths, and is in the way of others.
    if (sources.scattered > scattered) fans.clear();
    scattered = sources.scattered;
    if (fans.fallsShort(node)) yield node;
    sinks.add(node);
    tried = growFree(fans, tried);
  }
}

/** Lets nodes join that need no flow. Each of the members' neighbours gets one try, from the first that is not `tried`. */
function growFree(fans: Fans, tried: number): number {
  const { sinks, arcs, context } = fans;
  let next = tried;
  for (let { volume } = sinks; ; volume = sinks.volume) {
    let hasMore = sinks.cascade(REPORT_STEP);
    while (!hasMore && next < sinks.touchedCount) {
      const node = sinks.touched[next++];
      hasMore = !sinks.has(node) && fans.joinsFree(node);
      if (hasMore) sinks.add(node);
    }
    context.meter.tick(sinks.volume - volume);
    context.meter.reach(sinks.size, arcs.order);
    if (!hasMore) return next;
  }
}

/**
 * Nodes that together cost at least `bound`, beginning with `first` if it is given. The costliest are taken, so that
 * they are few. Of equals, those with most neighbours among the chosen go first, since neighbours need no flow.
 */
export function startersOf({ rows, costs }: NodeGraph, bound: number, first?: number): number[] {
  const { order, offsets, heads } = rows;
  // By node: how many starters it has as neighbours; below 0 if it is one.
  const links = int32s(order);
  const lead = (u: number, v: number): number =>
    costs[u] - costs[v] || links[u] - links[v] || offsets[u + 1] - offsets[u] - (offsets[v + 1] - offsets[v]);
  const best = (): number => {
    let node = -1;
    for (let v = 0; v < order; v++) if (links[v] >= 0 && (node < 0 || lead(v, node) > 0)) node = v;
    return node;
  };
  const starters: number[] = [];
  for (let total = 0; total < bound && starters.length < order; ) {
    const node = starters.length === 0 ? (first ?? best()) : best();
    starters.push(node);
    total += costs[node];
    links[node] = -order;
    for (let a = offsets[node]; a < offsets[node + 1]; a++) links[heads[a]]++;
  }
  return starters;
}
