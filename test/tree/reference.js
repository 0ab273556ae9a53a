// Slow, plain versions of the jobs on groups of nodes, sharing no code with the library.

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
