import { type SearchForest, searchForest } from '../../graph/low-points.js';
import type { Rows } from '../../graph/rows.js';
import type { Stakes } from '../../graph/stakes.js';
import { float64s, int32s } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';

/**
 * A depth-first search with the weight of each subtree, from which every single loss can be read. Its arrays are by
 * place in the preorder, so a subtree is a run, and an ancestor has a lower place. With sources, the search starts
 * from them, and nodes that none reaches weigh 0. No loss is found by a subtraction that could cancel its digits.
 */
export class SearchTree {
  readonly forest: SearchForest;
  readonly served: number;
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
  private readonly roots: Int32Array;
  /** The weight before each place, as a sum and what rounding took from it. */
  private readonly sums: Float64Array;
  private readonly errors: Float64Array;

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
