/**
 * The rule `heavyCycle`. An edge is *heavy* here if three such edges weigh as much as the bound. A lighter cut that
 * parts a cycle of them takes off an interval of it, and has then no third heavy edge left: so it splits no other
 * component of the heavy edges. Flows are slow on such graphs, since each has to go all the way round.
 */
import { type Rows, weightAround } from '../../graph/rows.js';
import type { UnionFind } from '../../graph/union-find.js';
import { type Arena, float64s, int32s } from '../../support/memory.js';
import { Random } from '../../support/random.js';
import { Chords, lightestInterval } from './lightest-interval.js';
import type { SearchState } from './search-state.js';

/** A heavy path that goes on so long without a branch is taken for a cycle (`bicycle-wheel`). */
const LONG_PATH = 64;

/** Whether a random node seems to lie on such a cycle. It reads no more than `LONG_PATH` rows. */
export function hasHeavyCycles({ graph: { rows }, bound, without }: SearchState): boolean {
  if (bound === Infinity || without.includes('heavyCycle')) return false;
  const { offsets, heads, weights } = rows;
  const start = new Random(0).below(rows.order);
  for (let steps = 0, node = start, previous = -1; steps < LONG_PATH; steps++) {
    let count = 0;
    let onward = -1;
    for (let a = offsets[node]; a < offsets[node + 1]; a++) {
      if (3 * weights[a] < bound) continue;
      count++;
      if (heads[a] !== previous) onward = heads[a];
    }
    if (count !== 2) return false;
    if (onward === start) break;
    previous = node;
    node = onward;
  }
  return true;
}

/** Merges each heavy cycle that no lighter cut parts, and returns how many merges that made. O(m α(m)). */
export function mergeHeavyCycles(state: SearchState, sets: UnionFind): number {
  const { rows } = state.graph;
  const { arena, tolerance } = state.context;
  const components = new HeavyComponents(rows, state.bound, arena);
  const marks = int32s(rows.order, arena);
  let merges = 0;
  for (let component = 0; component < components.count; component++) {
    const cycle = components.asCycle(component);
    if (cycle === undefined) continue;
    const { nodes, rim } = cycle;
    const { value, start, end } = lightestInterval(rim, components.chordsOf(cycle), arena);
    if (value < state.bound) {
      const side = nodes.subarray(start, end);
      for (let i = 0; i < side.length; i++) marks[side[i]] = component + 1;
      state.offer(weightAround(rows, side, marks), side);
    }
    if (!(value >= tolerance.reaching(state.bound) && value < Infinity)) continue;
    for (let i = 1; i < nodes.length; i++) if (sets.union(nodes[0], nodes[i])) merges++;
  }
  state.stats.contractions.heavyCycle += merges;
  return merges;
}

/** A component that is a simple cycle. */
interface Cycle {
  /** Its nodes in order, and the weight of the edge after each, up to the bound. */
  nodes: Int32Array;
  rim: Float64Array;
  /** Weights are rounded down to a multiple of this, which is so large that every sum on the cycle is exact. */
  unit: number;
  lightArcs: number;
}

/** The components of the edges that are heavy by `bound`. The search's own bound may fall meanwhile. */
class HeavyComponents {
  count = 0;
  /** The nodes in depth-first order, which goes round a cycle. Component `c` is `starts[c]` up to `starts[c + 1]`. */
  private readonly nodes: Int32Array;
  private readonly starts: Int32Array;
  /** By node: its component, and its place in that. */
  private readonly labels: Int32Array;
  private readonly places: Int32Array;
  /** By component: the latest light edge to it from the cycle at hand, as the place of its end and its weight. */
  private readonly latestPlaces: Int32Array;
  private readonly latestWeights: Float64Array;

  constructor(
    private readonly rows: Rows,
    private readonly bound: number,
    private readonly arena: Arena,
  ) {
    this.nodes = int32s(rows.order, arena);
    this.starts = int32s(rows.order + 1, arena);
    this.labels = int32s(rows.order, arena).fill(-1);
    this.places = int32s(rows.order, arena);
    const stack = int32s(rows.order, arena);
    for (let root = 0; root < rows.order; root++) if (this.labels[root] < 0) this.search(root, stack);
    this.latestPlaces = int32s(this.count, arena);
    this.latestWeights = float64s(this.count, arena);
  }

  /** The two ends of an edge may disagree by rounding about whether it is heavy, so each row is checked on its own. */
  asCycle(component: number): Cycle | undefined {
    const { labels, latestPlaces, latestWeights, bound } = this;
    const { offsets, heads, weights } = this.rows;
    const length = this.starts[component + 1] - this.starts[component];
    if (length < 3) return undefined;
    const nodes = this.nodes.subarray(this.starts[component], this.starts[component + 1]);
    const rim = float64s(length, this.arena);
    let total = 2 * bound;
    let lightArcs = 0;
    for (let i = 0; i < length; i++) {
      const next = nodes[i + 1 < length ? i + 1 : 0];
      const previous = nodes[(i || length) - 1];
      let heavyArcs = 0;
      for (let a = offsets[nodes[i]], end = offsets[nodes[i] + 1]; a < end; a++) {
        if (3 * weights[a] < bound) {
          total += weights[a];
          lightArcs++;
          latestPlaces[labels[heads[a]]] = i;
          latestWeights[labels[heads[a]]] = weights[a];
          continue;
        }
        if (heads[a] === next) rim[i] = Math.min(bound, weights[a]);
        else if (heads[a] !== previous) return undefined;
        heavyArcs++;
      }
      if (heavyArcs < 2) return undefined;
    }
    const unit = Math.max(2 ** (Math.ceil(Math.log2(total)) - 52), Number.MIN_VALUE);
    for (let i = 0; i < length; i++) rim[i] = roundedDown(rim[i], unit);
    return { nodes, rim, unit, lightArcs };
  }

  /**
   * Chords that weigh no more across any interval of the latest cycle than its light edges must. Those within the cycle
   * are chords already. Another component that has edges to both sides loses all to one side, so its ends are linked in
   * a ring: two of those links cross, and each has half the weight of the lighter of its edges. `asCycle` has left each
   * component's last edge as its latest, which closes the ring.
   */
  chordsOf({ nodes, unit, lightArcs }: Cycle): Chords {
    const { labels, places, latestPlaces, latestWeights, bound } = this;
    const { offsets, heads, weights } = this.rows;
    const chords = new Chords(nodes.length, lightArcs, this.arena);
    const own = labels[nodes[0]];
    for (let i = 0; i < nodes.length; i++) {
      for (let a = offsets[nodes[i]], end = offsets[nodes[i] + 1]; a < end; a++) {
        if (3 * weights[a] >= bound) continue;
        const other = labels[heads[a]];
        if (other === own) {
          if (places[heads[a]] < i) chords.add(places[heads[a]], i, roundedDown(weights[a], unit));
          continue;
        }
        chords.add(latestPlaces[other], i, roundedDown(Math.min(weights[a], latestWeights[other]) / 2, unit));
        latestPlaces[other] = i;
        latestWeights[other] = weights[a];
      }
    }
    return chords;
  }

  private search(root: number, stack: Int32Array): void {
    const { nodes, labels, places, bound, count: component } = this;
    const { offsets, heads, weights } = this.rows;
    const start = this.starts[component];
    let length = 0;
    labels[root] = component;
    stack[0] = root;
    for (let height = 1; height > 0; length++) {
      const node = stack[--height];
      nodes[start + length] = node;
      places[node] = length;
      for (let a = offsets[node], end = offsets[node + 1]; a < end; a++) {
        if (3 * weights[a] < bound || labels[heads[a]] >= 0) continue;
        labels[heads[a]] = component;
        stack[height++] = heads[a];
      }
    }
    this.starts[++this.count] = start + length;
  }
}

function roundedDown(weight: number, unit: number): number {
  return Math.floor(weight / unit) * unit;
}
