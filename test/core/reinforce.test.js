import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { random } from '../../bench/families.js';
import { placed, placedShapes } from '../../bench/placed.js';
import { shaped, shapes } from '../../bench/shapes.js';
import { core, watched } from '../support/built.js';
import { exactFlow, exactMinCut } from '../support/exact-flow.js';
import { edgeList, pick } from '../support/graphs.js';

const solve = (graph, options) => core.reinforce(core.fromEdges(graph), watched(options));
const upTo = (count) => [...Array(count).keys()];
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** Sparse, often disconnected, with loops, parallel edges, and weights that must not count. */
function sparse(rng, order) {
  const edges = upTo(pick(rng, 2 * order)).map(() => [pick(rng, order), pick(rng, order), pick(rng, 3)]);
  if (rng() < 0.6) for (let v = 1; v < order; v++) edges.push([v, pick(rng, v), 0.5]);
  return edgeList(order, edges);
}

function built({ order, sources, targets }, links) {
  const edges = [...Array.from(sources, (source, e) => ({ source, target: targets[e] })), ...links];
  return edgeList(
    order,
    edges.map(({ source, target }) => [source, target]),
  );
}

const crossings = (mask, links) =>
  links.filter(({ source, target }) => ((mask >> source) ^ (mask >> target)) & 1).length;

/** Each proper subset of the nodes, as a bit mask, with how many edges it lacks. */
function lacking(graph, k) {
  const edges = graph.sources.map((source, e) => ({ source, target: graph.targets[e] }));
  return upTo(2 ** graph.order - 1)
    .slice(1)
    .map((mask) => [mask, k - crossings(mask, edges)])
    .filter(([, lack]) => lack > 0);
}

/** The least cost of links that serve every set, by trying each link across the first set that lacks one. */
function optimum(sets, offers, repeats, chosen = [], best = Infinity) {
  const cost = sum(chosen.map((link) => link.cost));
  if (cost >= best) return best;
  const open = sets.find(([mask, lack]) => crossings(mask, chosen) < lack);
  if (!open) return cost;
  const across = offers.filter((link) => crossings(open[0], [link]) && (repeats || !chosen.includes(link)));
  return across.reduce((least, link, i) => {
    const rest = offers.filter((other) => !across.slice(0, i).includes(other));
    return optimum(sets, rest, repeats, [...chosen, link], least);
  }, best);
}

const allPairs = (order, costOf) =>
  upTo(order).flatMap((source) => upTo(source).map((target) => ({ source, target, cost: costOf(source, target) })));
const columnsOf = (links) => ({
  sources: links.map((link) => link.source),
  targets: links.map((link) => link.target),
  costs: links.map((link) => link.cost),
});

describe('the fewest links', () => {
  test('are as few as brute force finds', () => {
    for (let seed = 1; seed <= 300; seed++) {
      const rng = random(seed);
      const graph = sparse(rng, 2 + pick(rng, 4));
      const k = 1 + pick(rng, 3);
      const { links, cost, lowerBound } = solve(graph, { k });
      const fewest = optimum(
        lacking(graph, k),
        allPairs(graph.order, () => 1),
        true,
        [],
        links.length + 1,
      );
      expect([links.length, cost, lowerBound], `seed ${seed}`).toEqual([fewest, fewest, fewest]);
      expect(exactMinCut(built(graph, links))).toBeGreaterThanOrEqual(k);
    }
  });

  test('are half of what disjoint sets lack at most, for any k', () => {
    for (let seed = 1; seed <= 300; seed++) {
      const rng = random(seed);
      const graph = sparse(rng, 3 + pick(rng, 7));
      const k = 2 + pick(rng, 7);
      const most = new Array(2 ** graph.order).fill(0);
      for (const [set, lack] of lacking(graph, k)) {
        for (let mask = most.length - 1; mask >= set; mask--)
          if ((mask & set) === set) most[mask] = Math.max(most[mask], most[mask ^ set] + lack);
      }
      const { links } = solve(graph, { k });
      expect(links.length, `seed ${seed}`).toBe(Math.ceil(most.at(-1) / 2));
      expect(exactMinCut(built(graph, links)), `seed ${seed}`).toBeGreaterThanOrEqual(k);
    }
  });

  test.each(Object.keys(shapes))('reach k on %s', (shape) => {
    const graph = shaped(shape, 400, 'real');
    for (const k of [2, 3, 5])
      expect(core.minCut(core.fromEdges(built(graph, solve(graph, { k }).links))).value).toBeGreaterThanOrEqual(k);
  });

  test('need only join each node to one of several sources', () => {
    const path = edgeList(
      5,
      upTo(4).map((v) => [v, v + 1]),
    );
    expect(solve(path, { sources: [0, 4] }).links).toEqual([]);
    expect(solve(path, { sources: [0, 3] }).links).toHaveLength(1);
  });
});

describe('a cheap set', () => {
  test('of candidates reaches k, with the optimum between its bound and its cost; or a cut says why none can', () => {
    const ratios = [];
    let refusals = 0;
    for (let seed = 1; seed <= 300; seed++) {
      const rng = random(seed);
      const graph = sparse(rng, 3 + pick(rng, 5));
      const k = 1 + pick(rng, 3);
      const costOf = () => (seed % 2 ? pick(rng, 9) : rng());
      const offers = upTo(4 + pick(rng, 10)).map(() => ({
        source: pick(rng, graph.order),
        target: pick(rng, graph.order),
        cost: costOf(),
      }));
      const best = optimum(lacking(graph, k), offers, false);
      const { links, cost, lowerBound, cut } = solve(graph, { k, candidates: columnsOf(offers) });
      if (best === Infinity) {
        const across = offers.filter(({ source, target }) => cut.side[source] !== cut.side[target]);
        expect([links, cost, cut.value + across.length < k, new Set(cut.side).size]).toEqual([[], Infinity, true, 2]);
        refusals++;
        continue;
      }
      const left = offers.map((offer) => JSON.stringify(offer));
      for (const link of links) expect(left.splice(left.indexOf(JSON.stringify(link)) >>> 0, 1)).toHaveLength(1);
      expect(exactMinCut(built(graph, links)), `seed ${seed}`).toBeGreaterThanOrEqual(k);
      expect(lowerBound, `seed ${seed}`).toBeLessThanOrEqual(best + 1e-12);
      if (best > 0) ratios.push(cost / best);
    }
    expect([refusals > 30, ratios.length > 80]).toEqual([true, true]);
    expect(sum(ratios) / ratios.length).toBeLessThan(1.005);
  });

  test('by distance has a bound that holds for all pairs of places', () => {
    const ratios = [];
    for (let seed = 1; seed <= 40; seed++) {
      const rng = random(seed);
      const graph = sparse(rng, seed <= 30 ? 3 + pick(rng, 3) : 25);
      const [x, y] = [0, 1].map(() => upTo(graph.order).map(() => rng() ** 3));
      const k = 2 + (seed % 2);
      const { links, cost, lowerBound } = solve(graph, { k, places: { x, y } });
      const offers = allPairs(graph.order, (u, v) => Math.hypot(x[u] - x[v], y[u] - y[v]));
      for (const link of links)
        expect(link.cost).toBeCloseTo(Math.hypot(x[link.source] - x[link.target], y[link.source] - y[link.target]), 12);
      expect(exactMinCut(built(graph, links)), `seed ${seed}`).toBeGreaterThanOrEqual(k);
      const other =
        seed <= 30
          ? optimum(lacking(graph, k), offers, true, [], cost + 1e-9)
          : solve(graph, { k, candidates: columnsOf(offers) }).cost;
      expect(lowerBound, `seed ${seed}`).toBeLessThanOrEqual(other);
      if (cost > 0) ratios.push(cost / other);
    }
    expect(sum(ratios) / ratios.length).toBeLessThan(1.01);
  });

  test('has a bound that holds, and is called optimal only if it is, by HiGHS over all pairs and cuts', async () => {
    const highs = await loadHighs();
    let proofs = 0;
    for (let seed = 1; seed <= 40; seed++) {
      const rng = random(seed);
      const graph = sparse(rng, 7);
      // The supply lies far from all else, so that no other node has it among its nearest.
      const [x, y] = [0, 1].map(() => upTo(graph.order).map((v) => (v === 0 && seed % 2 ? 1000 : 0) + 10 * rng() ** 2));
      const k = 2 + pick(rng, 3);
      const offers = allPairs(graph.order, (u, v) => Math.hypot(x[u] - x[v], y[u] - y[v]));
      const sets = lacking(graph, k).filter(([mask]) => mask & 1);
      if (sets.length === 0) continue;
      const across = (mask) => offers.flatMap((link, j) => (crossings(mask, [link]) ? `x${j}` : []));
      const program = [
        `Minimize\n${offers.map(({ cost }, j) => `${cost} x${j}`).join('\n+ ')}`,
        `Subject To\n${sets.map(([mask, lack]) => `${across(mask).join(' + ')} >= ${lack}`).join('\n')}`,
        `General\n${offers.map((_, j) => `x${j}`).join('\n')}\nEnd`,
      ];
      const best = highs.solve(program.join('\n'), { mip_rel_gap: 0 }).ObjectiveValue;
      const { cost, lowerBound, optimal } = solve(graph, { k, places: { x, y }, sources: 0 });
      expect(lowerBound, `seed ${seed}`).toBeLessThanOrEqual(best * (1 + 1e-9));
      expect(cost, `seed ${seed}`).toBeLessThanOrEqual(best * (optimal ? 1 + 1e-6 : 1.1));
      if (optimal) proofs++;
    }
    expect(proofs).toBeGreaterThan(10);
  });

  test('has a true bound where the supply is far from more nodes than are offered as neighbours', () => {
    const graph = shaped('ring', 30, 'unit');
    const rng = random(1);
    const [x, y] = [0, 1].map(() => upTo(30).map((v) => (v === 0 ? 1e4 : 100 * rng())));
    const [first, second] = [0, 1].map((sources) => solve(graph, { k: 3, places: { x, y }, sources }));
    expect(Math.max(first.lowerBound, second.lowerBound)).toBeLessThanOrEqual(Math.min(first.cost, second.cost));
  });

  test.each([2, 3])('reaches k = %i on each placed shape, at no more than three times its bound', (k) => {
    for (const shape of Object.keys(placedShapes)) {
      const graph = placed(shape, 120, k);
      const { links, cost, lowerBound } = solve(graph, { k, places: graph.places });
      expect(core.minCut(core.fromEdges(built(graph, links))).value, shape).toBeGreaterThanOrEqual(k);
      expect([lowerBound <= cost, cost <= 3 * lowerBound], shape).toEqual([true, true]);
    }
  });

  test('measures great circles, also across the date line, and links no node without a place', () => {
    const path = edgeList(3, [
      [0, 1],
      [1, 2],
    ]);
    const { links } = solve(path, { places: { x: [179.5, Number.NaN, -179.5], y: [0, 0, 0], geographic: true } });
    expect(links.map(({ cost }) => cost.toFixed(1))).toEqual(['111.2']);
    const { cost, cut } = solve(path, { places: { x: [0, 1, Number.NaN], y: [0, 0, 0] } });
    expect([cost, cut.value, [...cut.side]]).toEqual([Infinity, 1, [1, 1, 0]]);
  });
});

describe('under a budget', () => {
  test.each([2, 3])('each link protects what it says, and a single one as much as any could (k = %i)', (k) => {
    let [steps, best, first] = [0, 0, 0];
    for (let seed = 1; seed <= 150; seed++) {
      const rng = random(seed);
      const graph = sparse(rng, 4 + pick(rng, 6));
      const nodeWeights = upTo(graph.order).map(() => pick(rng, 9));
      const safe = (links) =>
        sum(nodeWeights.filter((_, v) => v === 0 || exactFlow(built(graph, links), [0], [v]) >= k));
      const offers = allPairs(graph.order, () => 1);
      const options = {
        k,
        sources: 0,
        nodeWeights,
        candidates: seed % 2 ? columnsOf(offers) : null,
      };
      const { links, cost } = solve(graph, { ...options, budget: 3 });
      expect(cost).toBeLessThanOrEqual(3);
      for (const [i, { protects }] of links.entries())
        expect(protects, `seed ${seed}`).toBe(safe(links.slice(0, i + 1)) - safe(links.slice(0, i)));
      steps += links.length;
      first += solve(graph, { ...options, budget: 1 }).links[0]?.protects ?? 0;
      best += Math.max(...offers.map((link) => safe([link]))) - safe([]);
    }
    expect(steps).toBeGreaterThan(60);
    expect(first).toBeGreaterThanOrEqual(k === 2 ? best : 0.97 * best);
  });

  test.each(['free', 'candidates', 'distances'])(
    'more never does worse, and enough gives the full plan: %s',
    (kind) => {
      let rises = 0;
      for (let seed = 1; seed <= 40; seed++) {
        const rng = random(seed);
        const graph = sparse(rng, 3 + pick(rng, 10));
        const { order } = graph;
        const offers = allPairs(order, () => (seed % 2 ? pick(rng, 9) : 10 * rng() ** 3)).filter(() => rng() < 0.7);
        const options = {
          k: 2 + pick(rng, 3),
          sources: [null, [0], [0, order - 1]][pick(rng, 3)],
          nodeWeights: rng() < 0.5 ? null : upTo(order).map(() => pick(rng, 9)),
          candidates: kind === 'candidates' ? columnsOf(offers) : null,
          places: kind === 'distances' ? { x: upTo(order).map(rng), y: upTo(order).map(rng) } : null,
        };
        const full = solve(graph, options);
        const most = full.cost < Infinity ? full.cost : sum(offers.map(({ cost }) => cost));
        let last = full.before.weight;
        for (const share of [0, 0.1, 0.2, 0.35, 0.5, 0.7, 0.9, 1]) {
          const { links, cost, before, after } = solve(graph, { ...options, budget: share * most });
          expect(cost, `seed ${seed}`).toBeLessThanOrEqual(share * most * (1 + 1e-9));
          expect(after.weight, `seed ${seed}`).toBeLessThanOrEqual(last);
          expect(sum(links.map(({ protects }) => protects)), `seed ${seed}`).toBe(before.weight - after.weight);
          if (kind === 'candidates')
            expect(new Set(links.map((link) => `${link.source} ${link.target}`)).size).toBe(links.length);
          if (share === 1 && full.cost < Infinity)
            expect([after, links.length]).toEqual([full.after, full.links.length]);
          if (after.weight < last) rises++;
          last = after.weight;
        }
      }
      expect(rises).toBeGreaterThan(50);
    },
  );

  test('where the candidates cannot reach k, an ample one protects all that they can', () => {
    for (let seed = 1; seed <= 150; seed++) {
      const rng = random(seed);
      const graph = sparse(rng, 4 + pick(rng, 8));
      const offers = allPairs(graph.order, rng).filter(() => rng() < 0.25);
      const options = { k: 2 + pick(rng, 3), sources: 0 };
      const { after } = solve(graph, { ...options, budget: Infinity, candidates: columnsOf(offers) });
      expect(after.nodes, `seed ${seed}`).toBe(solve(built(graph, offers), options).before.nodes);
    }
  });

  test('nodes without a supply are exposed, and two links protect a ring of them', () => {
    const rings = edgeList(
      9,
      upTo(9).map((v) => [v, v % 3 === 2 ? v - 2 : v + 1]),
    );
    const { links, before, after } = solve(rings, { sources: 0, budget: 2 });
    expect([before.nodes, before.apart.nodes, after.nodes]).toEqual([6, 6, 3]);
    expect(links.map(({ protects }) => protects)).toEqual([0, 3]);
  });

  test('a node that lacks two paths gets two links', () => {
    const { links } = solve(edgeList(2, [[0, 1]]), { k: 3, budget: 2, sources: 0 });
    expect(links.map(({ protects }) => protects)).toEqual([0, 1]);
    expect(solve(edgeList(2, [[0, 1]]), { k: 3, budget: 1, sources: 0 }).links).toEqual([]);
  });

  test('one costly link wins over a cheap one that would use up its money', () => {
    const star = edgeList(3, [
      [0, 1],
      [0, 2],
    ]);
    const candidates = { sources: [0, 0], targets: [1, 2], costs: [1, 10] };
    const { links } = solve(star, { budget: 10, sources: 0, nodeWeights: [0, 2, 9], candidates });
    expect(links).toEqual([{ source: 0, target: 2, cost: 10, protects: 9 }]);
  });

  test('lengths count against it', () => {
    const path = edgeList(4, [
      [0, 1],
      [1, 2],
      [2, 3],
    ]);
    const { links, cost } = solve(path, { budget: 2.5, sources: 0, places: { x: [0, 1, 2, 9], y: [0, 0, 0, 0] } });
    expect([cost, sum(links.map(({ protects }) => protects))]).toEqual([2, 2]);
  });
});

test.each([
  [{ k: 1.5 }, /k must be a whole number/],
  [{ k: 0 }, /k must be a number of at least 1/],
  [{ k: Infinity }, /k must be finite/],
  [{ k: 1e12 }, /more than the limit/],
  [{ budget: -1 }, /budget must be a number of at least 0/],
  [{ budget: 1, k: 1 }, /k must be at least 2/],
  [{ candidates: { sources: [0], targets: [7] } }, /the node 7 is not in the network/],
  [{ candidates: { sources: [0], targets: [1], costs: [-2] } }, /the cost of candidate 0 must be/],
  [{ candidates: { sources: [0], targets: [] } }, /candidates.targets must have 1 entries/],
  [{ places: { x: [0, 0], y: [0, 91], geographic: true } }, /latitude beyond 90/],
  [{ places: { x: [0, 0], y: [0, 1] }, candidates: { sources: [], targets: [] } }, /only one of the two/],
])('%j is refused', (options, message) => {
  expect(() => solve(edgeList(2, [[0, 1]]), options)).toThrow(message);
});

test('before and after count the nodes that fewer than k routes join to the supply', () => {
  for (let seed = 1; seed <= 200; seed++) {
    const rng = random(seed);
    const graph = sparse(rng, 3 + pick(rng, 7));
    const [k, nodeWeights] = [2 + pick(rng, 3), upTo(graph.order).map(() => pick(rng, 9))];
    const { links, before, after } = solve(graph, { k, nodeWeights, sources: 0, budget: pick(rng, 3) });
    for (const [exposure, added] of [
      [before, []],
      [after, links],
    ]) {
      const routes = upTo(graph.order).map((v) => (v === 0 ? k : exactFlow(built(graph, added), [0], [v])));
      const below = (count) => {
        const nodes = upTo(graph.order).filter((v) => routes[v] < count);
        return { nodes: nodes.length, weight: sum(nodes.map((v) => nodeWeights[v])) };
      };
      expect(exposure, `seed ${seed}`).toEqual({
        connectivity: Math.min(...routes),
        ...below(k),
        apart: below(1),
        exact: true,
      });
    }
  }
});

test('without a supply, they count the nodes that impact finds stranded by some k - 1 edges that can fail', () => {
  const subsets = (items, most) =>
    most === 0
      ? [[]]
      : [[], ...items.flatMap((item, i) => subsets(items.slice(0, i), most - 1).map((set) => [item, ...set]))];
  let [whole, inexact] = [0, 0];
  for (let seed = 1; seed <= 400; seed++) {
    const rng = random(seed);
    const shape = sparse(rng, 3 + pick(rng, 6));
    const graph = { ...shape, weights: shape.sources.map(() => (rng() < 0.1 ? Infinity : 1)) };
    const network = core.fromEdges(graph);
    const [k, nodeWeights] = [2 + pick(rng, 3), upTo(graph.order).map(() => pick(rng, 2 + (seed % 9)))];
    const failing = upTo(network.size).filter((e) => graph.weights[e] < Infinity);
    const stranded = new Set(
      subsets(failing, k - 1).flatMap((edges) => core.impact(network, { edges, nodeWeights }).stranded.flat()),
    );
    const { before } = solve(graph, { k, nodeWeights });
    const expected = { nodes: stranded.size, weight: sum([...stranded].map((v) => nodeWeights[v])) };
    if (before.exact) expect(before, `seed ${seed}`).toMatchObject(expected);
    else expect([k, before.nodes <= expected.nodes], `seed ${seed}`).toEqual([4, true]);
    whole += Number(before.nodes === graph.order);
    inexact += Number(!before.exact);
  }
  expect([whole > 10, inexact < 60]).toEqual([true, true]);
});

test('an edge of infinite weight is no bridge, and needs no link', () => {
  const path = edgeList(3, [
    [0, 1, Infinity],
    [1, 2, 5],
  ]);
  expect([...core.bridges(core.fromEdges(path))]).toEqual([1]);
  expect(solve(path, { k: 3 }).links.map(({ source, target }) => Math.max(source, target))).toEqual([2, 2]);
});
