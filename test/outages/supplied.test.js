// The model with capacities on networks that are large enough for its shortcuts, and on real grids.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { random } from '../../bench/families.js';
import { WorstPairs } from '../../src/core/engines/outages/model.js';
import { Supplied } from '../../src/core/engines/outages/supplied.js';
import { fromEdges } from '../../src/core/index.js';
import { contextOf } from '../../src/core/support/context.js';
import { parseNetwork, readNetwork } from '../../src/io/index.js';
import { core } from '../support/built.js';
import { edgeList, pick, weightKinds } from '../support/graphs.js';
import { hasShared, sharedPath } from '../support/shared.js';

const upTo = (count) => [...Array(count).keys()];

/** Each node is joined to one or two of the few before it. Supplies and capacities are from scarce to ample. */
function gridOf(seed, order, draw) {
  const rng = random(seed);
  const [rating, output] = [1 + pick(rng, 6), 2 + pick(rng, 12)];
  const edges = upTo(order).flatMap((v) =>
    upTo(v > 0 ? 1 + pick(rng, 2) : 0).map(() => {
      const u = Math.max(0, v - 1 - pick(rng, 6));
      return [...(rng() < 0.5 ? [u, v] : [v, u]), rating * draw(rng)];
    }),
  );
  return {
    graph: edgeList(order, edges),
    undirected: edges.map(() => seed % 2 === 0 || rng() < 0.6),
    nodeWeights: upTo(order).map(() => Math.min(draw(rng), 1e6)),
    nodeSupplies: upTo(order).map(() => (rng() < 0.25 ? output * draw(rng) : 0)),
  };
}

/** By a maximum flow from nothing, which the flows' own tests hold to be right. */
function servedAfter({ graph, undirected, nodeWeights, nodeSupplies }, kind, items) {
  const { order, sources, targets, weights } = graph;
  const isGone = (v) => kind === 'nodes' && items.includes(v);
  const works = (e) => !(kind === 'edges' && items.includes(e)) && !isGone(sources[e]) && !isGone(targets[e]);
  const edges = weights.map((weight, e) => [sources[e], targets[e], works(e) ? weight : 0]);
  for (const v of upTo(order)) if (!isGone(v)) edges.push([order, v, nodeSupplies[v]], [v, order + 1, nodeWeights[v]]);
  const network = core.fromEdges(edgeList(order + 2, edges), { undirected: edges.map((_, e) => undirected[e]) });
  return core.minCutBetween(network, order, order + 1, { direction: 'respect' }).value;
}

/** The model's own search, with so many uses in a block of its index. */
function search({ graph, undirected, nodeWeights, nodeSupplies }, kind, top, mostUses) {
  const network = fromEdges(graph, { undirected });
  const [weights, supplies] = [nodeWeights, nodeSupplies].map((amounts) => Float64Array.from(amounts));
  const model = new Supplied(network, { weights, supplies, isDirected: true }, contextOf(network), mostUses);
  const singles = model.singles(kind, new Uint8Array(kind === 'edges' ? network.size : network.order).fill(1));
  const worst = new WorstPairs(kind, singles, { top, floor: 0, noise: 0, steps: Infinity });
  model.pairs(worst);
  return { singles, pairs: worst.list(), ...model.stats };
}

const ROUNDS = 3 * Number(process.env.MINCUT_ROUNDS ?? 1);

test.each(Object.entries(weightKinds))('the pairs that are skipped add nothing, on %s weights', (name, draw) => {
  const counts = { all: 0, conflicts: 0, tried: 0, triedForFew: 0, found: 0, blocks: 0 };
  for (let seed = 1; seed <= ROUNDS; seed++) {
    const grid = gridOf(seed * 101 + name.length, 20, draw);
    const served = servedAfter(grid, 'edges', []);
    // Among weights of very unlike sizes, a loss may lie at the edge of what can be told from rounding.
    const [none, some] = [1e-14 * served, 1e-11 * served];
    for (const kind of ['edges', 'nodes']) {
      const lossOf = (...items) => served - servedAfter(grid, kind, items);
      const all = search(grid, kind, Infinity, seed % 3 ? 60 : undefined);
      const singles = Array.from(all.singles, (_, item) => lossOf(item));
      const listed = new Map(all.pairs.map(({ first, second, lost }) => [`${first} ${second}`, lost]));
      const wrong = singles.flatMap((lost, b) => [
        ...(Math.abs(all.singles[b] - lost) > some || (lost < none / 10 && all.singles[b] > 0) ? [b] : []),
        ...upTo(b).flatMap((a) => {
          const [both, given] = [lossOf(a, b), listed.get(`${a} ${b}`)];
          const more = both - singles[a] - lost;
          return (given === undefined ? more <= some : more > none && Math.abs(given - both) <= some) ? [] : [[a, b]];
        }),
      ]);
      expect([wrong, listed.size], `seed ${seed}, ${kind}`).toEqual([[], all.pairs.length]);
      const few = search(grid, kind, 3);
      expect(few.pairs.map(({ lost }) => lost)).toEqual(all.pairs.slice(0, 3).map(({ lost }) => lost));
      counts.all += (singles.length * (singles.length - 1)) / 2;
      counts.found += listed.size;
      counts.triedForFew += few.tried;
      for (const key of ['conflicts', 'tried', 'blocks']) counts[key] += all[key];
    }
  }
  expect(counts.found).toBeGreaterThan(0);
  expect(counts.blocks).toBeGreaterThan(2 * ROUNDS);
  const narrowing = [counts.all, counts.conflicts, counts.tried, counts.triedForFew];
  for (const i of [1, 2, 3]) expect(narrowing[i]).toBeLessThan(narrowing[i - 1]);
});

test('a sample tells about how much work all failures take', () => {
  const { graph, undirected, nodeWeights, nodeSupplies } = gridOf(1, 1500, weightKinds.whole);
  const network = fromEdges(graph, { undirected });
  const [weights, supplies] = [nodeWeights, nodeSupplies].map((amounts) => Float64Array.from(amounts));
  const model = new Supplied(network, { weights, supplies, isDirected: true }, contextOf(network));
  const canFail = new Uint8Array(network.size).fill(1);
  const forecast = model.leastSteps('edges', canFail);
  model.singles('edges', canFail);
  const steps = 9 * model.alone.edges.costs.reduce((sum, cost) => sum + cost);
  expect([forecast > steps / 3, forecast < 3 * steps]).toEqual([true, true]);
});

test('sums of decimals are those on paper', () => {
  const network = core.fromEdges(
    edgeList(4, [
      [0, 1, 0.3],
      [0, 1, 0.3],
      [1, 2, 0.1],
      [1, 3, 0.2],
    ]),
  );
  const options = { nodeWeights: [0, 0, 0.1, 0.2], nodeSupplies: [0.3, 0, 0, 0], fail: 'edges' };
  const listed = (depth) =>
    core.outages(network, { ...options, depth }).outages.map(({ edges, lost }) => [edges, lost]);
  expect(core.outages(network, options)).toMatchObject({ total: 0.3, served: 0.3 });
  expect(listed(1)).toEqual([
    [[3], 0.2],
    [[2], 0.1],
  ]);
  expect(listed(2)).toEqual([[[0, 1], 0.3]]);
});

test('an edge to which the file sets no limit can fail, unlike one that it calls infinite', async () => {
  const nodes = 'node,load,output\na,0,9\nb,4,0\n';
  const lost = async (edges) => {
    const read = await parseNetwork(edges, { nodes, nodeWeight: 'load', supply: 'output' });
    const { network, nodeWeights, nodeSupplies, unlimited } = read;
    const options = { nodeWeights, nodeSupplies, unlimited, fail: 'edges', edgeGroups: ['duct'] };
    return core.outages(network, options).outages.map((outage) => outage.lost);
  };
  expect(await lost('from,to\na,b\n')).toEqual([4, 4]);
  expect(await lost('from,to,capacity\na,b,Infinity\n')).toEqual([]);
});

describe.runIf(hasShared('outages'))('published grids', () => {
  test.each(['118_ieee', '2736sp_k'])('case%s loses what a flow of igraph for each outage finds', async (name) => {
    const path = sharedPath('outages', `pglib_opf_case${name}`);
    const expected = JSON.parse(readFileSync(`${path}.json`, 'utf8'));
    const read = await readNetwork(`${path}.m`, { nodeWeight: 'Pd', supply: 'Pmax' });
    const { names, nodeWeights, nodeSupplies } = read;
    const { sources, targets } = read.network;
    const network = core.fromEdges(read.network);
    const outages = (options) => core.outages(network, { nodeWeights, nodeSupplies, ...options });

    const { total, served, outages: nodes } = outages({ fail: 'nodes' });
    expect([total, served]).toEqual([expected.total, expected.served]);
    expect(Object.fromEntries(nodes.map(({ nodes: [v], lost }) => [names.get(v), lost]))).toEqual(expected.nodes);
    const rowOf = ({ edges: [e], lost }) => [names.get(sources[e]), names.get(targets[e]), lost];
    expect(outages({ fail: 'edges' }).outages.map(rowOf).sort()).toEqual(expected.edges.toSorted());

    const pairs = outages({ fail: 'edges', depth: 2, top: 20 }).outages;
    const losses = pairs.map(({ lost }) => lost);
    if (expected.worstEdgePairs) expect(losses).toEqual(expected.worstEdgePairs);
    expect(pairs.map(({ edges }) => core.impact(network, { nodeWeights, nodeSupplies, edges }).lost)).toEqual(losses);
  });
});
