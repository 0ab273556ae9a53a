import { Forest, type RootedForest, rooted } from '../../engines/cut-forest/forest.js';
import { UnionFind } from '../../graph/union-find.js';
import { IndexedQueue } from '../../queues/indexed-queue.js';
import { float64s, int32s } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import { HeavyPaths } from './heavy-paths.js';
import type { Link } from './types.js';

/** A look at an offer takes about as long as reading this many arcs. */
const LOOK_WORK = 32;

/** Links that close one more cycle through what is safe, and the weight on that cycle that was not safe before. */
export interface Ear {
  readonly links: Link[];
  readonly weight: number;
}

export interface Ground {
  readonly tree: RootedForest;
  /** By node of the network: its class. By class: its weight. */
  readonly classes: Int32Array;
  readonly weights: Float64Array;
  /** Whether only class 0 is safe at first, and not every root. */
  readonly hasSupply: boolean;
  /** Cheapest first. */
  readonly offers: Link[];
  readonly isRepeated: boolean;
}

/**
 * Ears by most weight for their cost, as if each edge of the cut tree were a bridge, which for k = 2 it is. A tree
 * without supply hangs on the cheapest link to it, which is built with the first ear that runs through it.
 * O(log² n) for each look at an offer, and an offer is looked at again only once it seems the best.
 */
export function* earsOf(ground: Ground, meter: Meter): Generator<Ear> {
  const { classes, weights, offers } = ground;
  const { tree, joins } = joined(ground);
  const { parents, preorder } = tree;
  const paths = new HeavyPaths(tree);
  const { heads, places } = paths;
  // By class: the weight and the cost of the joins on its way to the root. By head: the lowest safe class of its path.
  const [depths, tolls, lowestSafe] = [weights.slice(), float64s(weights.length), int32s(weights.length).fill(-1)];
  for (const c of preorder) {
    if (parents[c] < 0) continue;
    depths[c] += depths[parents[c]];
    tolls[c] = tolls[parents[c]] + (joins.get(c)?.cost ?? 0);
  }
  const safeAbove = (start: number): number => {
    let c = start;
    while (lowestSafe[heads[c]] < 0) c = parents[heads[c]];
    return places[c] < places[lowestSafe[heads[c]]] ? c : lowestSafe[heads[c]];
  };
  const scoreOf = ({ source, target, cost }: Link): number => {
    const a = classes[source];
    const b = classes[target];
    const topA = safeAbove(a);
    const topB = safeAbove(b);
    if (a === topA && b === topB) return -1;
    const weight = depths[a] - depths[topA] + (depths[b] - depths[topB]);
    return weight > 0 ? weight / (cost + (tolls[a] - tolls[topA]) + (tolls[b] - tolls[topB])) : 0;
  };

  // An offer waits until the class at which its two ways up meet is safe.
  const [firstWaiting, nextWaiting] = [int32s(weights.length).fill(-1), int32s(offers.length)];
  const used = new Set(ground.isRepeated ? [] : joins.values());
  for (let j = 0; j < offers.length; j++) {
    const offer = offers[j];
    const top = paths.meet(classes[offer.source], classes[offer.target]);
    if (top < 0 || used.has(offer)) continue;
    nextWaiting[j] = firstWaiting[top];
    firstWaiting[top] = j;
  }
  const scores = float64s(offers.length);
  const queue = new IndexedQueue(scores);
  const makeSafe = (downwards: Iterable<number>): void => {
    for (const c of downwards) lowestSafe[heads[c]] = c;
    for (const c of downwards) {
      for (let j = firstWaiting[c]; j >= 0; j = nextWaiting[j]) {
        scores[j] = scoreOf(offers[j]);
        if (scores[j] >= 0) queue.raise(j);
      }
    }
  };

  makeSafe(ground.hasSupply ? [0] : preorder.filter((c) => parents[c] < 0));
  for (let j = queue.pop(); j >= 0; j = queue.pop()) {
    meter.tick(LOOK_WORK);
    const score = scoreOf(offers[j]);
    if (score < scores[j]) {
      scores[j] = score;
      if (score >= 0) queue.raise(j);
      continue;
    }
    const cycle: number[] = [];
    for (const end of [classes[offers[j].source], classes[offers[j].target]]) {
      for (let c = end, top = safeAbove(end); c !== top; c = parents[c]) cycle.push(c);
    }
    makeSafe(cycle.reverse());
    const links = [...cycle.flatMap((c) => joins.get(c) ?? []), offers[j]];
    yield { links, weight: cycle.reduce((sum, c) => sum + weights[c], 0) };
  }
}

/** With a supply, the trees joined by Kruskal's rule; and by class, the link that joins it to its parent, if one does. */
function joined({ tree, classes, hasSupply, offers }: Ground): { tree: RootedForest; joins: Map<number, Link> } {
  const { parents, roots } = tree;
  if (!hasSupply || tree.sizes[0] === parents.length) return { tree, joins: new Map() };
  const forest = new Forest(parents.length);
  for (let c = 0; c < parents.length; c++) if (parents[c] >= 0) forest.addEdge(c, parents[c], -1);
  const sets = new UnionFind(parents.length);
  for (const [j, { source, target }] of offers.entries()) {
    if (sets.union(roots[classes[source]], roots[classes[target]])) forest.addEdge(classes[source], classes[target], j);
  }
  const whole = rooted(forest);
  const below = whole.preorder.filter((c) => whole.parents[c] >= 0 && whole.values[c] >= 0);
  return { tree: whole, joins: new Map(Array.from(below, (c) => [c, offers[whole.values[c]]])) };
}
