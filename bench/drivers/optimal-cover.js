// The shortest links that leave no bridge, as an integer program: each bridge needs a link across it.

const RADIANS = Math.PI / 180;
const EARTH_KM = 6371.0088;

function distance({ x, y, geographic }, u, v) {
  if (!geographic) return Math.hypot(x[u] - x[v], y[u] - y[v]);
  const half = (a, b) => Math.sin(((a - b) * RADIANS) / 2) ** 2;
  const spread = half(y[u], y[v]) + Math.cos(y[u] * RADIANS) * Math.cos(y[v] * RADIANS) * half(x[u], x[v]);
  return 2 * EARTH_KM * Math.asin(Math.sqrt(spread));
}

/** By class, the classes on its way to class 0. The bridge above a class goes by its number. */
function waysToRoot({ sources, targets }, classOf, count) {
  const neighbours = Array.from({ length: count }, () => []);
  for (const [e, source] of sources.entries()) {
    neighbours[classOf[source]].push(classOf[targets[e]]);
    neighbours[classOf[targets[e]]].push(classOf[source]);
  }
  const ways = new Map([[0, []]]);
  for (const [c, way] of ways) for (const next of neighbours[c]) if (!ways.has(next)) ways.set(next, [next, ...way]);
  return ways;
}

/** `classes` are the parts that the bridges of a connected graph leave. Any two nodes may be linked. */
export function optimalCover(highs, graph, classes, places) {
  const classOf = [];
  for (const [c, nodes] of classes.entries()) for (const v of nodes) classOf[v] = c;
  const ways = waysToRoot(graph, classOf, classes.length);
  const [costs, across] = [[], classes.map(() => [])];
  for (let a = 0; a < classes.length; a++) {
    for (let b = 0; b < a; b++) {
      let length = Infinity;
      for (const u of classes[a]) for (const v of classes[b]) length = Math.min(length, distance(places, u, v));
      const [up, down] = [ways.get(a), ways.get(b)];
      const covered = [...up.filter((c) => !down.includes(c)), ...down.filter((c) => !up.includes(c))];
      for (const bridge of covered) across[bridge].push(`x${costs.length}`);
      costs.push(length);
    }
  }
  const program = [
    `Minimize\n${costs.map((cost, i) => `${cost.toFixed(9)} x${i}`).join('\n+ ')}`,
    `Subject To\n${across
      .slice(1)
      .map((links) => `${links.join('\n+ ')} >= 1`)
      .join('\n')}`,
    `Binary\n${costs.map((_, i) => `x${i}`).join('\n')}\nEnd`,
  ];
  const { Status, ObjectiveValue } = highs.solve(program.join('\n'), { mip_rel_gap: 0, presolve: 'off' });
  if (Status !== 'Optimal') throw new Error(`HiGHS ended with ${Status}`);
  return ObjectiveValue;
}
