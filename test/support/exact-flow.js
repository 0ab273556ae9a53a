// Maximum flows without rounding, by shortest augmenting paths over big integers. Shares no code with the library.

/** Every weight from 1e-14 up is a whole number of these units. */
const UNIT = 2 ** -100;
const INFINITE = 1n << 200n;

/** The weight of a minimum cut between two sets of nodes. */
export function exactFlow({ order, sources, targets, weights }, from, to, directed = false) {
  const arcs = Array.from({ length: order }, () => []);
  const [heads, room] = [[], []];
  for (let e = 0; e < sources.length; e++) {
    const capacity = weights[e] === Infinity ? INFINITE : BigInt(weights[e] / UNIT);
    arcs[sources[e]].push(2 * e);
    arcs[targets[e]].push(2 * e + 1);
    heads.push(targets[e], sources[e]);
    room.push(capacity, directed ? 0n : capacity);
  }
  for (let total = 0n; total < INFINITE; ) {
    const entries = new Map(from.map((node) => [node, -1]));
    for (const u of entries.keys()) {
      for (const a of arcs[u]) if (room[a] > 0n && !entries.has(heads[a])) entries.set(heads[a], a);
    }
    const end = to.find((node) => entries.has(node));
    if (end === undefined) return Number(total) * UNIT;
    const path = [];
    for (let a = entries.get(end); a >= 0; a = entries.get(heads[a ^ 1])) path.push(a);
    const amount = room[path.reduce((narrowest, a) => (room[a] < room[narrowest] ? a : narrowest))];
    for (const a of path) [room[a], room[a ^ 1]] = [room[a] - amount, room[a ^ 1] + amount];
    total += amount;
  }
  return Infinity;
}

/** The weight of a minimum cut: some node is apart from node 0. */
export function exactMinCut(graph, directed = false) {
  let least = Infinity;
  for (let v = 1; v < graph.order; v++) {
    least = Math.min(least, exactFlow(graph, [0], [v], directed), directed ? exactFlow(graph, [v], [0], true) : least);
  }
  return least;
}
