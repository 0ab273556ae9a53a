/**
 * The unit of cost: one breadth-first search over compressed rows that sums every weight. An exact method must
 * read every edge, so none can be much faster. Returns the search, whose arrays are allocated here, off the clock.
 */
export function preparePass(rows) {
  const seen = new Uint8Array(rows.order);
  const queue = new Int32Array(rows.order);
  return () => search(rows, seen.fill(0), queue);
}

function search({ order, offsets, heads, weights }, seen, queue) {
  let total = 0;
  let front = 0;
  let back = 0;
  for (let root = 0; back < order; root++) {
    if (seen[root] === 1) continue;
    seen[root] = 1;
    queue[back++] = root;
    while (front < back) {
      const u = queue[front++];
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const v = heads[a];
        total += weights[a];
        if (seen[v] === 1) continue;
        seen[v] = 1;
        queue[back++] = v;
      }
    }
  }
  return total / 2;
}
