import { uint8s } from '../../support/memory.js';
import { isGreedy } from '../partitioning/goal.js';
import type { Candidate, Component } from './component.js';
import { bestDistinct } from './order.js';

/** Unions are made of this many of the best cuts, and this many cuts of each ranking start one (`tech-RL-caida`). */
const POOL = 256;
const STARTS = 6;

/**
 * Sides made of several cuts that lie apart. Failures in two places may strand more than any one cut within the limit,
 * or reach a share that none does; but their ratio is no better. It is a knapsack, filled greedily from a few starts.
 */
export function unionsOf(component: Component, candidates: Candidate[]): Int32Array[] {
  const { limit } = component.goal;
  if (!isGreedy(component.goal)) return [];
  const useful = candidates.filter(({ value, cutOff }) => value <= limit && cutOff > 0);
  const pools = [bestDistinct(useful, 'ratio', POOL), bestDistinct(useful, 'size', POOL)];
  const starts = new Set(pools.flatMap((pool) => pool.slice(0, STARTS)));
  const unions = [...starts].flatMap((start) => pools.map((pool) => fill(component, [start, ...pool])));
  const distinct = new Map(unions.map((union) => [`${union.value} ${union.cutOff}`, union]));
  return [...distinct.values()].filter(({ count }) => count > 1).map(({ nodes }) => Int32Array.from(nodes));
}

/** Takes each cut in turn that fits, and that leaves the rest heavier than any one of them. */
function fill({ goal, rows }: Component, cuts: Candidate[]) {
  const union = { nodes: [] as number[], value: 0, cutOff: 0, count: 0 };
  const isTaken = uint8s(rows.order);
  let heaviest = 0;
  for (const { nodes, value, cutOff } of cuts) {
    if (goal.rank === 'ratio' && union.cutOff >= goal.least && union.nodes.length >= (goal.leastSize ?? 0)) break;
    const rest = goal.total - union.cutOff - cutOff;
    if (union.value + value > goal.limit || (!goal.hasSupply && rest < Math.max(heaviest, cutOff))) continue;
    if (nodes.some((v) => isTaken[v] === 1)) continue;
    for (const v of nodes) {
      isTaken[v] = 1;
      union.nodes.push(v);
    }
    union.value += value;
    union.cutOff += cutOff;
    union.count++;
    heaviest = Math.max(heaviest, cutOff);
  }
  return union;
}
