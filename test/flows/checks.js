import assert from 'node:assert/strict';
import { assertCut } from '../support/oracle.js';

/** Asserts that the flow keeps to capacity and direction, is conserved, has no cycle, and fills a cut of `expected`. */
export function assertMaxFlow(graph, [from, to], { value, flows, cut }, expected, { directed = false, message }) {
  const { order, sources, targets, weights, undirected } = graph;
  if (!undirected) assertCut(graph, cut, expected, { directed, message });
  assert.equal(value, cut.value, message);
  assert.ok(from.every((v) => cut.side[v] === 0) && to.every((v) => cut.side[v] === 1), message);
  const arcs = [];
  for (const [e, flow] of flows.entries()) {
    assert.ok(Math.abs(flow) <= weights[e] && (flow >= 0 || !directed || undirected?.[e]), `${message}: edge ${e}`);
    const [tail, head] = flow > 0 ? [sources[e], targets[e]] : [targets[e], sources[e]];
    if (flow === 0) continue;
    assert.ok(!from.includes(head) && !to.includes(tail), `${message}: edge ${e} runs back`);
    assert.ok(value < Infinity || Math.abs(flow) === Infinity, message);
    arcs.push({ tail, head, amount: value < Infinity ? Math.abs(flow) : 1 });
  }
  const surplus = new Float64Array(order);
  for (const { tail, head, amount } of arcs) {
    surplus[from.includes(tail) ? from[0] : tail] -= amount;
    surplus[to.includes(head) ? to[0] : head] += amount;
  }
  const sent = value < Infinity ? value : 1;
  surplus[from[0]] += sent;
  surplus[to[0]] -= sent;
  const slack = weights.every((weight) => Math.floor(weight) === weight) ? 0 : 1e-12 * sent;
  for (const [v, left] of surplus.entries())
    assert.ok(Math.abs(left) <= slack, `${message}: ${left} of ${sent} at ${v}`);
  assertAcyclic(order, arcs, message);
}

function assertAcyclic(order, arcs, message) {
  const entering = new Int32Array(order);
  const leaving = Array.from({ length: order }, () => []);
  for (const { tail, head } of arcs) {
    entering[head]++;
    leaving[tail].push(head);
  }
  const sorted = [...entering.keys()].filter((v) => entering[v] === 0);
  for (const u of sorted) for (const v of leaving[u]) if (--entering[v] === 0) sorted.push(v);
  assert.equal(sorted.length, order, `${message}: the flow has a cycle`);
}

/** Asserts that the paths are simple, disjoint and shortest first. Returns their number and their total length. */
export function measurePaths(graph, [from, to], paths, { directed = false, disjoint, message }) {
  const { sources, targets, undirected } = graph;
  const areDistinct = (items) => new Set(items).size === items.length;
  for (const [p, { nodes, edges, length }] of paths.entries()) {
    assert.ok(from.includes(nodes[0]) && to.includes(nodes.at(-1)) && areDistinct(nodes), message);
    assert.ok(nodes.length === edges.length + 1 && (p === 0 || length >= paths[p - 1].length), message);
    assert.equal(
      length,
      edges.reduce((sum, e) => sum + (graph.lengths?.[e] ?? 1), 0),
      message,
    );
    for (const [i, e] of edges.entries()) {
      const runs = (tails, heads) => tails[e] === nodes[i] && heads[e] === nodes[i + 1];
      assert.ok(runs(sources, targets) || ((!directed || undirected?.[e]) && runs(targets, sources)), message);
    }
  }
  const edges = paths.flatMap((path) => path.edges);
  assert.ok(areDistinct(edges), message);
  assert.ok(disjoint === 'edges' || areDistinct(paths.flatMap(({ nodes }) => nodes.slice(1, -1))), message);
  return [paths.length, paths.reduce((sum, { length }) => sum + length, 0)];
}
