/**
 * The rule `heavyCycle`. An edge is *heavy* here if three such edges weigh as much as the bound. A lighter cut that
 * parts a cycle of them takes off an interval of it, and has then no third heavy edge left: so it splits no other
 * component of the heavy edges. Flows are slow on such graphs, since each has to go all the way round.
 */
import { type Rows, weightAround } from '../../graph/rows.js';
import { UnionFind } from '../../graph/union-find.js';
import { int32s } from '../../support/memory.js';
import { Random } from '../../support/random.js';
import { Chords, lightestInterval } from './lightest-interval.js';
import type { SearchState } from './search-state.js';

/** A component of the heavy edges that is a simple cycle: its nodes in order, and the weight of the edge after each. */
interface Cycle {
  nodes: number[];
  rim: number[];
}

/** Where the edges from one component end on a cycle: the first and the latest position, with half their weights. */
interface Attachments {
  first: number;
  firstHalf: number;
  latest: number;
  latestHalf: number;
}

interface Setting {
  /** The bound by which edges are heavy. The search's own may have fallen since. */
  bound: number;
  components: UnionFind;
  /** By node of the cycle: its place on it. */
  positions: Int32Array;
  rounded(weight: number): number;
}

/** Whether a random node lies on such a cycle. Costs no more than the cycle's rows. */
export function hasHeavyCycles({ graph: { rows }, bound, without }: SearchState): boolean {
  if (bound === Infinity || without.includes('heavyCycle')) return false;
  return cycleThrough(rows, new Random(0).below(rows.order), bound) !== undefined;
}

/** Merges each heavy cycle that no lighter cut parts, and returns how many merges that made. O(m α(m)). */
export function mergeHeavyCycles(state: SearchState, sets: UnionFind): number {
  const { graph, bound, context } = state;
  const { rows } = graph;
  const components = heavyComponents(state);
  const positions = int32s(rows.order, context.arena);
  const marks = int32s(rows.order, context.arena);
  let merges = 0;
  for (let root = 0; root < rows.order; root++) {
    const cycle = components.find(root) === root ? cycleThrough(rows, root, bound) : undefined;
    // The two ends of an edge may disagree by rounding about whether it is heavy.
    if (cycle === undefined || cycle.nodes.length < components.sizeOf(root)) continue;
    const { nodes } = cycle;
    for (let i = 0; i < nodes.length; i++) positions[nodes[i]] = i;
    const rounded = roundingFor(rows, cycle, bound);
    const chords = chordsOf(state, cycle, { bound, components, positions, rounded });
    const { value, start, end } = lightestInterval(cycle.rim.map(rounded), chords, context.arena);
    if (value < state.bound) {
      const side = Int32Array.from(nodes.slice(start, end));
      for (const node of side) marks[node] = root + 1;
      state.offer(weightAround(rows, side, marks), side);
    }
    if (!(value >= context.tolerance.reaching(state.bound) && value < Infinity)) continue;
    for (const node of nodes) sets.union(root, node);
    merges += nodes.length - 1;
  }
  state.stats.contractions.heavyCycle += merges;
  return merges;
}

function heavyComponents({ graph: { rows }, bound, context }: SearchState): UnionFind {
  const { order, offsets, heads, weights } = rows;
  const components = new UnionFind(order, context.arena);
  for (let u = 0, a = 0; u < order; u++) {
    for (; a < offsets[u + 1]; a++) if (3 * weights[a] >= bound) components.union(u, heads[a]);
  }
  return components;
}

/** Walks on while each node has just two heavy arcs, one of them back. No weight of the rim is above the bound. */
function cycleThrough({ offsets, heads, weights }: Rows, start: number, bound: number): Cycle | undefined {
  const cycle: Cycle = { nodes: [], rim: [] };
  for (let node = start, previous = -1; previous < 0 || node !== start; ) {
    let count = 0;
    let onward = -1;
    for (let a = offsets[node]; a < offsets[node + 1]; a++) {
      if (3 * weights[a] < bound) continue;
      count++;
      if (heads[a] !== previous) onward = onward < 0 || previous < 0 ? a : -1;
    }
    if (count !== 2 || onward < 0) return undefined;
    cycle.nodes.push(node);
    cycle.rim.push(Math.min(bound, weights[onward]));
    previous = node;
    node = heads[onward];
  }
  return cycle;
}

/** Rounds weights down to a multiple of a unit so large that every sum on this cycle is exact. */
function roundingFor({ offsets, weights }: Rows, { nodes }: Cycle, bound: number): (weight: number) => number {
  let total = 2 * bound;
  for (const node of nodes) {
    for (let a = offsets[node]; a < offsets[node + 1]; a++) if (3 * weights[a] < bound) total += weights[a];
  }
  const unit = Math.max(2 ** (Math.ceil(Math.log2(total)) - 52), Number.MIN_VALUE);
  return (weight) => Math.floor(weight / unit) * unit;
}

/**
 * Chords that weigh no more across any interval than the cycle's light edges must. Those within the cycle are chords
 * already. Another component that has edges to both sides loses all to one side, so its ends are linked in a ring:
 * two of those links cross, and each has half the weight of the lighter of its edges.
 */
function chordsOf(state: SearchState, { nodes }: Cycle, { components, positions, rounded, bound }: Setting): Chords {
  const { offsets, heads, weights } = state.graph.rows;
  const chords = new Chords(nodes.length, state.context.arena);
  const own = components.find(nodes[0]);
  const others = new Map<number, Attachments>();
  for (let i = 0; i < nodes.length; i++) {
    for (let a = offsets[nodes[i]]; a < offsets[nodes[i] + 1]; a++) {
      if (3 * weights[a] >= bound) continue;
      const component = components.find(heads[a]);
      if (component === own) {
        if (positions[heads[a]] < i) chords.add(positions[heads[a]], i, rounded(weights[a]));
        continue;
      }
      const half = rounded(weights[a] / 2);
      const ends = others.get(component);
      if (ends === undefined) {
        others.set(component, { first: i, firstHalf: half, latest: i, latestHalf: half });
        continue;
      }
      chords.add(ends.latest, i, Math.min(half, ends.latestHalf));
      ends.latest = i;
      ends.latestHalf = half;
    }
  }
  for (const ends of others.values()) chords.add(ends.first, ends.latest, Math.min(ends.firstHalf, ends.latestHalf));
  return chords;
}
