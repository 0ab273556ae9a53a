import type { Rows } from '../../graph/rows.js';
import type { UnionFind } from '../../graph/union-find.js';
import { Random } from '../../support/random.js';
import { Cluster } from './cluster.js';
import type { SearchState } from './search-state.js';
import { emptyStats } from './stats.js';

/** A seed's partner may have a row this many times as long, which keeps the triangle tests linear in all. */
const PARTNER_RATIO = 2;
const LARGE_PART = 1 / 16;

type TestContext = Pick<SearchState, 'graph' | 'bound' | 'stats'>;

/** Grows a cluster from every node in turn, and returns how many merges that made. O(n + m). */
export function mergeByLocalTests(state: SearchState, sets: UnionFind): number {
  const { rows } = state.graph;
  const cluster = new Cluster(rows, state);
  let merges = 0;
  for (let seed = 0; seed < rows.order; seed++) {
    if (cluster.isTaken(seed)) continue;
    grow(state, cluster, seed);
    merges += cluster.close(sets);
  }
  return merges;
}

/** Whether the tests, started at a random node, take in a large part of the graph. It merges nothing. */
export function testsCascade({ graph, bound }: SearchState): boolean {
  const trial = { graph, bound, stats: emptyStats() };
  const cluster = new Cluster(graph.rows, trial);
  grow(trial, cluster, new Random(0).below(graph.rows.order));
  return cluster.size > LARGE_PART * graph.rows.order;
}

function grow(context: TestContext, cluster: Cluster, seed: number): void {
  cluster.add(seed);
  if (cluster.size > 1) return;
  const partner = heaviestNeighbour(context.graph.rows, cluster, seed);
  if (partner >= 0 && passesTriangleTests(context, cluster, partner)) cluster.add(partner);
}

function heaviestNeighbour({ offsets }: Rows, { links, frontier }: Cluster, seed: number): number {
  const longest = PARTNER_RATIO * (offsets[seed + 1] - offsets[seed]);
  let heaviest = -1;
  for (let i = 0; i < frontier.size; i++) {
    const v = frontier.nodes[i];
    if ((heaviest < 0 || links[v] > links[heaviest]) && offsets[v + 1] - offsets[v] <= longest) heaviest = v;
  }
  return heaviest;
}

/** Padberg and Rinaldi's two tests on the triangles over the edge from a lone seed to `partner`. */
function passesTriangleTests(
  { graph, bound, stats }: TestContext,
  { links, members }: Cluster,
  partner: number,
): boolean {
  const { offsets, heads, weights, degrees } = graph.rows;
  const edge = links[partner];
  let paths = edge;
  for (let a = offsets[partner], end = offsets[partner + 1]; a < end; a++) {
    const link = links[heads[a]];
    if (!(link > 0)) continue;
    // A cut between the two also parts one of them from the apex, and is no heavier with that one moved over.
    if (edge + link >= 0.5 * degrees[members[0]] && edge + weights[a] >= 0.5 * degrees[partner]) {
      stats.contractions.triangle++;
      return true;
    }
    paths += Math.min(link, weights[a]);
  }
  if (paths < bound) return false;
  stats.contractions.commonNeighbours++;
  return true;
}
