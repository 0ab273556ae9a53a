import type { Edges, Weights } from '../../graph/edges.js';
import type { ListedCut } from '../../graph/listed-cut.js';
import { bridgesOf, type SearchForest, searchForest } from '../../graph/low-points.js';
import type { Rows } from '../../graph/rows.js';
import type { Stakes } from '../../graph/stakes.js';
import { positionsWhere } from '../../graph/subnetwork.js';
import { float64s, int32s } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import type { Kind } from './model.js';

/**
 * A depth-first search with the weight of each subtree, from which every single loss can be read. Its arrays are by
 * place in the preorder, so a subtree is a run, and an ancestor has a lower place. With sources, the search starts
 * from them, and nodes that none reaches weigh 0. No loss is found by a subtraction that could cancel its digits.
 */
export class SearchTree {
  readonly forest: SearchForest;
  readonly served: number;
  /** The weight that no source reaches. */
  unserved = 0;
  /** By node: its place. */
  readonly places: Int32Array;
  /** The parent's place or -1, and the place after the subtree. */
  readonly parents: Int32Array;
  readonly ends: Int32Array;
  readonly below: Float64Array;
  /** The node's own weight, with that of the subtrees that hang by it alone. */
  readonly held: Float64Array;
  /** The heaviest of those subtrees, or 0 if there is none. */
  readonly heaviest: Int32Array;
  readonly roots: Int32Array;
  /** The weight before each place, as a sum and what rounding took from it. */
  private readonly sums: Float64Array;
  private readonly errors: Float64Array;
  private servedCount = 0;

  constructor(
    readonly rows: Rows,
    readonly stakes: Stakes,
    meter: Meter,
  ) {
    const { order } = rows;
    this.forest = searchForest(rows, meter, -1, stakes.sources);
    [this.places, this.parents, this.ends, this.heaviest, this.roots] = Array.from({ length: 5 }, () => int32s(order));
    [this.sums, this.errors] = [float64s(order + 1), float64s(order + 1)];
    this.below = this.lineUp();
    this.held = this.below.slice();
    this.weighSubtrees();
    this.served = this.between(0, order);
  }

  /** The weight of the places from `start` to before `end`. */
  between(start: number, end: number): number {
    return this.sums[end] - this.sums[start] + (this.errors[end] - this.errors[start]);
  }

  /** What is lost if only this subtree is kept. That is never the part served if there are sources, or for place 0. */
  outside(place: number): number {
    if (place === 0 || this.stakes.sources) return Infinity;
    const root = this.roots[place];
    return this.between(root, place) + this.between(this.ends[place], this.ends[root]);
  }

  /** Whether nothing but its parent joins this subtree to the nodes before it. */
  hangs(place: number): boolean {
    return this.forest.hangs[this.forest.preorder[place]] > 0;
  }

  /** The sources' components come first. */
  isServed(place: number): boolean {
    return place < this.servedCount;
  }

  /** The lower end of a bridge. */
  placeBelow({ sources, targets }: Edges, edge: number): number {
    return Math.max(this.places[sources[edge]], this.places[targets[edge]]);
  }

  lossOfNode(place: number): number {
    return Math.min(this.held[place], this.outside(this.heaviest[place]));
  }

  /** Of the bridge that leads down to this place. */
  lossOfBridge(place: number): number {
    return Math.min(this.below[place], this.outside(place));
  }

  /** Returns the weights by place. */
  private lineUp(): Float64Array {
    const { forest, places, parents, roots, sums, errors, stakes } = this;
    const { preorder } = forest;
    const weights = float64s(preorder.length);
    const sources = stakes.sources && new Set(stakes.sources);
    let isServed = true;
    for (let place = 0, root = 0; place < preorder.length; place++) {
      const node = preorder[place];
      const parent = forest.parents[node];
      if (parent < 0) [root, isServed] = [place, sources?.has(node) ?? true];
      places[node] = place;
      parents[place] = parent < 0 ? -1 : places[parent];
      roots[place] = root;
      const weight = isServed ? stakes.weights[node] : 0;
      weights[place] = weight;
      if (isServed) this.servedCount++;
      else this.unserved += stakes.weights[node];
      // Knuth's two-sum.
      const sum = sums[place] + weight;
      const added = sum - sums[place];
      errors[place + 1] = errors[place] + (sums[place] - (sum - added) + (weight - added));
      sums[place + 1] = sum;
    }
    return weights;
  }

  private weighSubtrees(): void {
    const { parents, ends, below, held, heaviest } = this;
    const { preorder, hangs } = this.forest;
    for (let place = preorder.length - 1; place >= 0; place--) {
      const parent = parents[place];
      ends[place] ||= place + 1;
      if (parent < 0) continue;
      ends[parent] ||= ends[place];
      below[parent] += below[place];
      if (hangs[preorder[place]] === 0) continue;
      held[parent] += below[place];
      if (heaviest[parent] === 0 || below[place] > below[heaviest[parent]]) heaviest[parent] = place;
    }
  }
}

export interface SingleCut extends Required<ListedCut> {
  /** How many nodes it cuts off. */
  readonly count: number;
}

/**
 * Every edge or node that alone cuts others off, with what `strandedBy` would give for it, worst first. Its price is
 * the cut's value, and one whose entry in `losses` is `NaN` cannot fail. O(m + n log n).
 */
export function singleCuts(
  tree: SearchTree,
  edges: Edges,
  kind: Kind,
  prices: Weights,
  losses: Float64Array,
): SingleCut[] {
  const { forest, places } = tree;
  const cuts: SingleCut[] = [];
  const holders = positionsWhere(kind === 'nodes' ? places.length : 0, (v) => tree.heaviest[places[v]] > 0);
  for (const item of kind === 'edges' ? bridgesOf(edges, forest) : holders) {
    const place = kind === 'edges' ? tree.placeBelow(edges, item) : places[item];
    if (Number.isNaN(losses[item]) || !tree.isServed(place)) continue;
    const lostParts = (): Part[] => partsCutOff(tree, kind, place);
    let [cutOff, count] = [0, 0];
    for (const { weight, size } of lostParts()) [cutOff, count] = [cutOff + weight, count + size];
    const stranded = (): Int32Array => nodesIn(tree, lostParts()).sort();
    if (count > 0) cuts.push({ value: prices[item], members: Int32Array.of(item), cutOff, count, stranded });
  }
  return cuts.sort((a, b) => b.cutOff - a.cutOff || a.count - b.count);
}

/** A connected set of nodes, as runs of places. */
interface Part {
  readonly runs: [start: number, end: number][];
  readonly weight: number;
  readonly size: number;
}

/** The parts that are cut off by the node at this place, or by the bridge above it. */
function partsCutOff(tree: SearchTree, kind: Kind, place: number): Part[] {
  const { ends, below } = tree;
  const subtree = (top: number): Part => ({ runs: [[top, ends[top]]], weight: below[top], size: ends[top] - top });
  const root = tree.roots[place];
  const runs: Part['runs'] = [
    [root, place],
    [ends[place], ends[root]],
  ];
  const parts = kind === 'edges' ? [subtree(place)] : [];
  for (let child = place + 1; kind === 'nodes' && child < ends[place]; child = ends[child]) {
    if (tree.hangs(child)) parts.push(subtree(child));
    else runs.push([child, ends[child]]);
  }
  if (tree.stakes.sources) return parts;
  const sumOf = (amount: (start: number, end: number) => number): number =>
    runs.reduce((sum, run) => sum + amount(...run), 0);
  parts.push({
    runs,
    weight: sumOf((start, end) => tree.between(start, end)),
    size: sumOf((start, end) => end - start),
  });
  const lowestOf = (part: Part): number => nodesIn(tree, [part]).reduce((a, b) => Math.min(a, b), Infinity);
  const kept = parts.reduce((best, part) =>
    (part.weight - best.weight || part.size - best.size || lowestOf(best) - lowestOf(part)) > 0 ? part : best,
  );
  return parts.filter((part) => part !== kept);
}

function nodesIn({ forest: { preorder } }: SearchTree, parts: Part[]): Int32Array {
  const nodes = new Int32Array(parts.reduce((sum, { size }) => sum + size, 0));
  let count = 0;
  for (const { runs } of parts) {
    for (const [start, end] of runs) for (let place = start; place < end; place++) nodes[count++] = preorder[place];
  }
  return nodes;
}
