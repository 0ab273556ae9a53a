// The watcher against a fresh minCut, after each of thousands of random edits.
import Graph from 'graphology';
import { describe, expect, test } from 'vitest';
import { random } from '../../bench/families.js';
import { minCut, narrow, watchMinCut } from '../../dist/index.js';
import { pick, weightKinds } from '../support/graphs.js';

const KINDS = { ...weightKinds, large: (rng) => 2 ** 44 + pick(rng, 3) };
const STEPS = 250;

const isShown = (_, { hidden }) => !hidden;
const SETTINGS = {
  plain: () => ({}),
  'a core': (rng) => ({ core: 1 + pick(rng, 4) }),
  'a node filter': () => ({ nodeFilter: isShown }),
  'both filters and a core': () => ({ nodeFilter: isShown, edgeFilter: isShown, core: 2 }),
  'functions of the ends and of the graph': (_, graph) => ({
    edgeFilter: (_, { hidden }) => !hidden || graph.getAttribute('showsAll'),
    getEdgeWeight: (_, { weight = 1 }, __, ___, from, to) => (from.hidden || to.hidden ? 2 * weight : weight),
  }),
};

/** Every way to edit a graph, each with how often it is drawn. Keys are few, so that they are used again. */
function editsOf(graph, live, rng, { order, draw }) {
  const oneOf = (items) => items[pick(rng, items.length)];
  const anyKey = () => `n${pick(rng, order)}`;
  const withNode = (edit) => () => graph.order > 0 && edit(oneOf(graph.nodes()));
  const withEdge = (edit) => () => graph.size > 0 && edit(oneOf(graph.edges()));
  let cutEdges = [];
  const withCutEdge = (edit) => () => {
    const edge = oneOf(cutEdges);
    if (graph.hasEdge(edge)) edit(edge);
  };
  const shared = { weight: draw() };
  const link = (u, v, attributes = rng() < 0.05 ? shared : { weight: draw() }) => {
    const key = `e${pick(rng, 20 * order)}`;
    if (graph.hasEdge(key)) graph.dropEdge(key);
    graph[rng() < 0.9 ? 'mergeUndirectedEdgeWithKey' : 'mergeDirectedEdgeWithKey'](key, u, v, attributes);
  };
  // Two groups, so that the cut is not always around one node.
  const linkAny = () => {
    const u = pick(rng, order);
    link(`n${u}`, rng() < 0.1 ? anyKey() : `n${(u + 2 * pick(rng, order)) % order}`);
  };
  const linkMany = (count) => Array.from({ length: count }, linkAny);
  const linkWell = (node) => Array.from({ length: pick(rng, 9) }, () => link(node, anyKey()));
  const isRare = () => rng() < 0.15;
  const edits = [
    [30, linkAny],
    [12, withEdge((edge) => graph.dropEdge(edge))],
    [4, withCutEdge((edge) => graph.dropEdge(edge))],
    [4, withCutEdge((edge) => graph.setEdgeAttribute(edge, 'weight', draw()))],
    [8, withCutEdge((edge) => link(...graph.extremities(edge)))],
    [6, withEdge((edge) => graph.setEdgeAttribute(edge, 'weight', draw()))],
    [2, withEdge((edge) => graph.mergeEdgeAttributes(edge, { weight: draw() }))],
    [2, withEdge((edge) => graph.replaceEdgeAttributes(edge, { weight: draw() }))],
    [2, withEdge((edge) => graph.updateEdgeAttributes(edge, (old) => ({ ...old, weight: draw() })))],
    [2, withEdge((edge) => graph.updateEdgeAttribute(edge, 'hidden', (hidden) => !hidden))],
    [1, withEdge((edge) => graph.removeEdgeAttribute(edge, 'weight'))],
    [1, () => graph.updateUndirectedEdge(anyKey(), anyKey(), () => ({ weight: draw() }))],
    [1, () => graph.mergeNode(anyKey(), { hidden: isRare() })],
    [1, () => graph.updateNode(anyKey(), () => ({}))],
    [4, () => linkWell(graph.mergeNode(anyKey())[0])],
    [2, withNode((node) => graph.dropNode(node))],
    [1, withNode((node) => graph.dropNode(node) ?? linkWell(graph.addNode(node)))],
    [2, withNode((node) => graph.setNodeAttribute(node, 'hidden', true))],
    [4, withNode((node) => graph.removeNodeAttribute(node, 'hidden'))],
    [
      1,
      () => graph.updateEachNodeAttributes((_, old) => ({ hidden: isRare() ? !old.hidden && isRare() : old.hidden })),
    ],
    [1, () => graph.updateEachEdgeAttributes((_, old) => (isRare() ? { weight: draw() } : old), { attributes: ['x'] })],
    [1, () => graph.updateAttribute('showsAll', (showsAll) => !showsAll)],
    [0.3, () => graph.clearEdges() ?? linkMany(4 * order)],
    [0.3, () => graph.clear() ?? linkMany(isRare() ? 1 : 4 * order)],
    [
      0.5,
      () => {
        const saved = graph.export();
        graph.clear();
        graph.import(saved);
      },
    ],
  ];
  const deck = edits.flatMap(([share, edit]) => Array(10 * share).fill(edit));
  linkMany(4 * order);
  return () => {
    cutEdges = live.cut().edges;
    for (let count = rng() < 0.7 ? 1 : 1 + pick(rng, 8); count > 0; count--) {
      oneOf(deck)();
    }
  };
}

/** The cut that `old` becomes in `part`, where new nodes take the side that they hang from; if there is just one. */
function carriedOver(old, part) {
  const sides = new Map(old.partition.flatMap((nodes, side) => nodes.map((node) => [node, side])));
  const known = new Set(sides.keys());
  for (const node of known) if (!part.hasNode(node)) sides.delete(node);
  if (new Set(sides.values()).size < 2) return undefined;
  for (const [node, side] of sides) {
    for (const next of part.neighbors(node)) {
      if (!sides.has(next)) sides.set(next, side);
      if (sides.get(next) !== side && !known.has(next)) return undefined;
    }
  }
  return part.filterEdges((_, __, source, target) => sides.get(source) !== sides.get(target));
}

/** Returns the cut, and whether it stayed where it was while `minCut` gave another. */
function check(graph, live, { core, ...options }, old) {
  const { nodeFilter, edgeFilter, getEdgeWeight = (_, { weight = 1 }) => weight } = options;
  const part = narrow(graph, { core, nodeFilter, edgeFilter });
  const weights = new Map(part.mapEdges((...edge) => [edge[0], getEdgeWeight(...edge)]));
  const weigh = (edges) => edges.reduce((sum, edge) => sum + weights.get(edge), 0);
  const isWhole = [...weights.values()].every((weight) => Number.isInteger(weight) || weight === Infinity);
  const isNear = (a, b, relative) => a === b || (!isWhole && Math.abs(a - b) <= relative * Math.min(a, b));
  const fresh = part.order < 2 ? { value: Infinity } : minCut(part, { direction: 'ignore', getEdgeWeight });

  const { value } = live;
  const cut = live.cut();
  const [first, second] = cut.partition;
  const crossing = part.filterEdges((_, __, source, target) => live.side(source) !== live.side(target));
  const carried = old && carriedOver(old, part);
  const mustStay = carried && isNear(weigh(carried), fresh.value, 1e-13);
  const facts = {
    isMinimum: isNear(value, fresh.value, 1e-12),
    isItsSum: cut.value === value && (part.order < 2 || isNear(value, weigh(crossing), 1e-14)),
    isSmallerFirst: first.length <= second.length && (first.length > 0 || part.order < 2),
    hasAllMembers: `${graph.filterNodes((node) => live.side(node) !== null)}` === `${part.nodes()}`,
    hasItsSides: `${[0, 1].map((side) => part.filterNodes((node) => live.side(node) === side))}` === `${cut.partition}`,
    hasItsEdges: `${cut.edges}` === `${crossing}` && `${graph.filterEdges(live.isCut)}` === `${crossing}`,
    hasStayed: !mustStay || `${cut.edges}` === `${carried}`,
  };
  const untrue = Object.keys(facts).filter((fact) => !facts[fact]);
  return { cut, untrue, keptTie: Boolean(mustStay) && `${fresh.edges}` !== `${cut.edges}` };
}

describe.each(Object.entries(SETTINGS))('with %s', (name, optionsOf) => {
  test('it is a minimum cut after every edit, never jumps to a tie, and takes every shortcut', () => {
    const totals = { keptTies: 0 };
    for (const [k, [kind, drawWeight]] of Object.entries(KINDS).entries()) {
      const seed = 100 * name.length + k;
      const rng = random(seed);
      const graph = new Graph({ multi: seed % 3 > 0 });
      const options = { direction: 'ignore', ...optionsOf(rng, graph) };
      const live = watchMinCut(graph, options);
      const edit = editsOf(graph, live, rng, { order: 6 + 2 * pick(rng, 8), draw: () => drawWeight(rng) });
      for (let step = 0, old; step < STEPS; step++) {
        const { cut, untrue, keptTie } = check(graph, live, options, old);
        if (untrue.length > 0) expect.fail(`${kind} weights, seed ${seed}, step ${step}: not ${untrue}`);
        totals.keptTies += keptTie;
        old = cut;
        edit();
      }
      for (const [way, count] of Object.entries(live.stats)) totals[way] = (totals[way] ?? 0) + count;
    }
    for (const way of ['keptTies', 'eased', 'joined', 'flows', 'shortfalls', 'searches', 'ties', 'readings']) {
      expect(totals[way], way).toBeGreaterThan(20);
    }
    expect(totals.searches).toBeLessThan(totals.updates / 2);
  });
});
