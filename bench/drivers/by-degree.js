// The yardstick for `dismantle`: remove the node of highest remaining degree again and again, and then put back what
// was not needed. It uses nothing of the package. Graphs have no loops or repeated edges.

export function neighboursOf({ order, sources, targets }) {
  const lists = Array.from({ length: order }, () => []);
  for (const [e, u] of sources.entries()) {
    lists[u].push(targets[e]);
    lists[targets[e]].push(u);
  }
  return lists;
}

/** Components that grow as removed nodes come back. A root holds minus its size. */
class Components {
  largest = 0;

  constructor(neighbours, removed) {
    this.neighbours = neighbours;
    this.parents = new Int32Array(neighbours.length).fill(-1);
    this.isIn = new Uint8Array(neighbours.length);
    const gone = new Set(removed);
    for (const v of neighbours.keys()) if (!gone.has(v)) this.add(v);
  }

  rootsAt(v) {
    const rootOf = (u) => (this.parents[u] < 0 ? u : rootOf(this.parents[u]));
    return [...new Set(this.neighbours[v].filter((u) => this.isIn[u]).map(rootOf))];
  }

  sizeWith(v) {
    return this.rootsAt(v).reduce((size, root) => size - this.parents[root], 1);
  }

  add(v) {
    const { parents } = this;
    const [first, ...others] = [...this.rootsAt(v), v].sort((a, b) => parents[a] - parents[b]);
    for (const root of others) [parents[first], parents[root]] = [parents[first] + parents[root], first];
    this.isIn[v] = 1;
    this.largest = Math.max(this.largest, -parents[first]);
  }
}

/** The steps until no component has more than `most` nodes, and the sum of the largest one's shares over them. */
export function scoreOf(neighbours, removed, most) {
  const components = new Components(neighbours, removed);
  const score = { steps: 1, area: 0 };
  let last = 0;
  for (const v of removed.toReversed()) {
    if (components.largest <= most) last = components.largest;
    else [score.steps, score.area] = [score.steps + 1, score.area + components.largest];
    components.add(v);
  }
  return { ...score, area: (score.area + last) / neighbours.length };
}

function byRemainingDegree(neighbours) {
  const degrees = neighbours.map(({ length }) => length);
  const buckets = Array.from({ length: degrees.reduce((a, b) => Math.max(a, b)) + 1 }, () => []);
  for (const [v, degree] of degrees.entries()) buckets[degree].push(v);
  const removed = [];
  for (let degree = buckets.length - 1; degree >= 0; degree--) {
    for (const v of buckets[degree]) {
      if (degrees[v] !== degree) continue;
      removed.push(v);
      degrees[v] = -1;
      for (const u of neighbours[v]) if (degrees[u] > 0) buckets[--degrees[u]].push(u);
    }
  }
  return removed;
}

/** Puts the nodes back, always the one that makes the smallest component, and gives them in the opposite order. */
function reinserted(neighbours, removed) {
  const components = new Components(neighbours, removed);
  const bySize = Array.from({ length: neighbours.length + 1 }, () => []);
  for (const v of removed) bySize[components.sizeWith(v)].push(v);
  const back = [];
  for (const [size, nodes] of bySize.entries()) {
    for (const v of nodes) {
      const now = components.sizeWith(v);
      (now > size ? bySize[now] : back).push(v);
      if (now <= size) components.add(v);
    }
  }
  return back.reverse();
}

/** The fewer steps and the smaller area of the plain order and of that with reinsertion. */
export function bestByDegree(neighbours, most) {
  const order = byRemainingDegree(neighbours);
  const plain = scoreOf(neighbours, order, most);
  const mended = scoreOf(neighbours, reinserted(neighbours, order.slice(0, plain.steps)), most);
  return { steps: Math.min(plain.steps, mended.steps), area: Math.min(plain.area, mended.area) };
}
