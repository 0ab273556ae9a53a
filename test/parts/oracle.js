// What parts must be, and the best ones by exhaustion. Nothing here comes from the source.
import { expect } from 'vitest';

const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);

export const weightsOf = ({ order }, { nodeWeights }) => nodeWeights ?? new Array(order).fill(1);

/** Whole weights get the even share rounded up, but never more than one unit by rounding. */
export function limitOf(weights, k, imbalance = 0.03) {
  const share = sum(weights) / k;
  if (!weights.every(Number.isInteger)) return (1 + imbalance) * share * (1 + 2e-12);
  return Math.min((1 + imbalance) * Math.ceil(share) + 1e-9, Math.ceil((1 + imbalance) * share - 1e-9));
}

/** How many pieces remain once the edges between different labels are gone. */
export function pieceCount({ order, sources, targets }, labels) {
  const roots = Array.from({ length: order }, (_, v) => v);
  const find = (v) => {
    while (roots[v] !== v) v = roots[v] = roots[roots[v]];
    return v;
  };
  for (let e = 0; e < sources.length; e++) {
    if (labels[sources[e]] === labels[targets[e]]) roots[find(sources[e])] = find(targets[e]);
  }
  return roots.filter((root, v) => root === v).length;
}

export function checkParts(graph, k, options, { value, parts, edges }) {
  const { order, sources, targets, weights } = graph;
  const nodeWeights = weightsOf(graph, options);
  const labels = new Array(order).fill(-1);
  for (const [part, nodes] of parts.entries()) for (const v of nodes) labels[v] = part;
  expect([parts.length, new Set(labels).size, parts.flat().length, labels.includes(-1)]).toEqual([k, k, order, false]);
  const heaviest = Math.max(...parts.map((nodes) => sum(nodes.map((v) => nodeWeights[v]))));
  expect(heaviest).toBeLessThanOrEqual(limitOf(nodeWeights, k, options.imbalance));
  const crossing = [...sources.keys()].filter((e) => labels[sources[e]] !== labels[targets[e]]);
  expect([...edges]).toEqual(crossing);
  const total = sum(crossing.map((e) => weights[e]));
  expect(value === total || Math.abs(value - total) <= 1e-12 * total).toBe(true);
  if (options.connected) expect(pieceCount(graph, labels)).toBe(k);
}

/** The value of the best valid parts, or undefined if there are none. */
export function optimum(graph, k, options) {
  const { order, sources, targets, weights } = graph;
  const nodeWeights = weightsOf(graph, options);
  const limit = limitOf(nodeWeights, k, options.imbalance);
  const [labels, loads] = [[], new Array(k).fill(0)];
  let best;
  const place = (v, used) => {
    if (order - v < k - used) return;
    if (v === order) {
      let value = 0;
      for (let e = 0; e < sources.length; e++) if (labels[sources[e]] !== labels[targets[e]]) value += weights[e];
      if (!(value >= best) && (!options.connected || pieceCount(graph, labels) === k)) best = value;
      return;
    }
    for (let part = 0; part < Math.min(k, used + 1); part++) {
      const before = loads[part];
      labels[v] = part;
      loads[part] += nodeWeights[v];
      if (loads[part] <= limit) place(v + 1, Math.max(used, part + 1));
      loads[part] = before;
    }
  };
  place(0, 0);
  return best;
}
