// Slow, plain versions of the jobs on groups of nodes, sharing no code with the library.
import { everyCut } from '../support/oracle.js';

/** By node: the lowest node of its component, once the edges at the positions `without` are gone. */
export function componentLabels({ order, sources, targets }, without = []) {
  const gone = new Set(without);
  const links = Array.from({ length: order }, (_, v) => v);
  const find = (v) => {
    while (links[v] !== v) v = links[v] = links[links[v]];
    return v;
  };
  for (let e = 0; e < sources.length; e++) {
    const [a, b] = [find(sources[e]), find(targets[e])];
    if (!gone.has(e)) links[Math.max(a, b)] = Math.min(a, b);
  }
  return links.map((_, v) => find(v));
}

/** The nodes' own subgraph, renumbered in their order. */
export function induced({ sources, targets, weights }, nodes) {
  const places = new Map(nodes.map((node, i) => [node, i]));
  const part = { order: nodes.length, sources: [], targets: [], weights: [] };
  for (let e = 0; e < sources.length; e++) {
    if (!places.has(sources[e]) || !places.has(targets[e])) continue;
    part.sources.push(places.get(sources[e]));
    part.targets.push(places.get(targets[e]));
    part.weights.push(weights?.[e] ?? 1);
  }
  return part;
}

export const nodesOf = ({ order }) => Array.from({ length: order }, (_, v) => v);

/** Largest first, then by lowest node. */
export const sortedGroups = (groups) => groups.toSorted((a, b) => b.length - a.length || a[0] - b[0]);

/** By pair of nodes: the weight of the lightest of all bipartitions that parts them. */
export function pairValues(graph) {
  const values = nodesOf(graph).map(() => new Array(graph.order).fill(Infinity));
  for (const { side, value } of everyCut(graph)) {
    for (let u = 0; u < graph.order; u++) {
      for (let v = 0; v < graph.order; v++) if (side[u] !== side[v] && value < values[u][v]) values[u][v] = value;
    }
  }
  return values;
}

/** The maximum flow between two nodes, by shortest augmenting paths. For finite whole weights. */
export function maxFlow({ order, sources, targets, weights }, from, to, directed = false) {
  const arcs = Array.from({ length: order }, () => []);
  const [heads, room] = [[], []];
  for (let e = 0; e < sources.length; e++) {
    arcs[sources[e]].push(2 * e);
    arcs[targets[e]].push(2 * e + 1);
    heads.push(targets[e], sources[e]);
    room.push(weights[e], directed ? 0 : weights[e]);
  }
  for (let total = 0; ; ) {
    const entries = new Array(order).fill(-1);
    const queue = [from];
    for (const u of queue) {
      for (const a of arcs[u]) {
        if (room[a] === 0 || entries[heads[a]] >= 0 || heads[a] === from) continue;
        entries[heads[a]] = a;
        queue.push(heads[a]);
      }
    }
    if (entries[to] < 0) return total;
    const path = [];
    for (let v = to; v !== from; v = heads[entries[v] ^ 1]) path.push(entries[v]);
    const amount = Math.min(...path.map((a) => room[a]));
    for (const a of path) [room[a], room[a ^ 1]] = [room[a] - amount, room[a ^ 1] + amount];
    total += amount;
  }
}

/** Splits the nodes one cut at a time. `sideOf` gives the side of a subgraph to cut off, or nothing to keep it. */
export function splitRepeatedly(graph, sideOf) {
  const groups = [];
  const waiting = [nodesOf(graph)];
  for (const nodes of waiting) {
    const side = nodes.length > 1 && sideOf(induced(graph, nodes));
    if (side) waiting.push(...[0, 1].map((half) => nodes.filter((_, v) => side[v] === half)));
    else groups.push(nodes);
  }
  return sortedGroups(groups);
}
