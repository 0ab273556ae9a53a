// What the results of weakPoints and weakNodes must satisfy, and the best result by brute force.
import assert from 'node:assert/strict';
import { componentLabels, nodesOf } from '../tree/reference.js';

const sum = (items, amountOf) => items.reduce((total, item) => total + amountOf(item), 0);
const isClose = (a, b) => a === b || Math.abs(a - b) <= 1e-9 * Math.max(a, b);
const weightOf = (nodes, { nodeWeights }) => sum(nodes, (v) => nodeWeights?.[v] ?? 1);

export const nodesOn = ({ side }, which) => [...side.keys()].filter((v) => side[v] === which);
export const scoreOf = ({ cutOff, value }, { rank } = {}) => (rank === 'size' ? cutOff : cutOff / value);

/** The nodes that a failure strands, straight from the definition. */
export function strandedNodes(graph, { nodes = [], edges = [] }, options) {
  const gone = new Set(nodes);
  const atGone = [...graph.sources.keys()].filter((e) => gone.has(graph.sources[e]) || gone.has(graph.targets[e]));
  const [before, after] = [componentLabels(graph), componentLabels(graph, [...edges, ...atGone])];
  const left = nodesOf(graph).filter((v) => !gone.has(v));
  const { sources } = options;
  if (sources)
    return left.filter(
      (v) => sources.some((s) => before[s] === before[v]) && !sources.some((s) => after[s] === after[v]),
    );
  const parts = new Map();
  for (const v of left) parts.set(after[v], [...(parts.get(after[v]) ?? []), v]);
  const ranked = [...parts.values()].sort((a, b) => weightOf(b, options) - weightOf(a, options) || b.length - a.length);
  const isStranded = (part, i) => ranked.slice(0, i).some((other) => before[other[0]] === before[part[0]]);
  return ranked
    .filter(isStranded)
    .flat()
    .sort((a, b) => a - b);
}

const costOf = (graph, { nodes, edges }, { nodeCosts }) =>
  nodes ? sum([...nodes], (v) => nodeCosts?.[v] ?? 1) : sum([...edges], (e) => graph.weights[e]);

function isAdmitted(graph, value, stranded, options) {
  const { limit = Infinity, minShare = 0, minSize = 0 } = options;
  const labels = componentLabels(graph);
  const total = weightOf(
    nodesOf(graph).filter((v) => labels[v] === labels[stranded[0]]),
    options,
  );
  return (
    stranded.length >= minSize &&
    value < Infinity &&
    value <= limit * (1 + 1e-9) &&
    weightOf(stranded, options) >= minShare * total * (1 - 1e-9)
  );
}

/** The edges that leave a set of nodes, or the nodes that they lead to. */
function around(graph, kind, side) {
  const inside = new Set(side);
  const edges = [...graph.sources.keys()].filter((e) => inside.has(graph.sources[e]) !== inside.has(graph.targets[e]));
  if (kind === 'edges') return edges;
  const ends = new Set(edges.flatMap((e) => [graph.sources[e], graph.targets[e]]));
  return nodesOf(graph).filter((v) => ends.has(v) && !inside.has(v));
}

/** Without a supply, a cut of edges takes off one connected group. */
function isOneGroup(graph, kind, side, { sources }) {
  if (kind === 'nodes' || sources) return true;
  const labels = componentLabels(graph, around(graph, kind, side));
  return side.every((v) => labels[v] === labels[side[0]]);
}

/** Each cut, when removed, strands exactly what it says; it is within the bounds; and the list is in order. */
export function assertWeakCuts(graph, cuts, options, message) {
  cuts.forEach((cut, i) => {
    const kind = cut.nodes ? 'nodes' : 'edges';
    const stranded = nodesOn(cut, 0);
    assert.ok(stranded.length > 0, message);
    assert.deepEqual(strandedNodes(graph, cut, options), stranded, message);
    assert.deepEqual([...cut[kind]], around(graph, kind, stranded), message);
    assert.deepEqual(nodesOn(cut, 2), [...(cut.nodes ?? [])], message);
    assert.ok(isClose(cut.cutOff, weightOf(stranded, options)), message);
    assert.ok(isClose(cut.value, costOf(graph, cut, options)), message);
    assert.ok(isAdmitted(graph, cut.value, stranded, options), message);
    assert.ok(isOneGroup(graph, kind, stranded, options), message);
    for (const other of cuts.complete ? [] : cuts.slice(0, i)) {
      const shared = stranded.filter((v) => other.side[v] === 0).length;
      assert.ok(2 * shared < Math.max(stranded.length, nodesOn(other, 0).length), message);
    }
    assert.ok(i === 0 || !(scoreOf(cut, options) > scoreOf(cuts[i - 1], options) * (1 + 1e-6)), message);
  });
}

/** The best score of all sides that the `'edges'` or `'nodes'` around them strand exactly; or 0. */
export function bestScore(graph, kind, options) {
  const labels = componentLabels(graph);
  let best = 0;
  for (let mask = 1; mask < 2 ** graph.order; mask++) {
    const side = nodesOf(graph).filter((v) => (mask >> v) & 1);
    if (side.some((v) => labels[v] !== labels[side[0]])) continue;
    const failure = { [kind]: around(graph, kind, side) };
    const value = costOf(graph, failure, options);
    const score = scoreOf({ value, cutOff: weightOf(side, options) }, options);
    if (!(score > best) || !isAdmitted(graph, value, side, options)) continue;
    if (!options.failSources && failure.nodes?.some((v) => options.sources?.includes(v))) continue;
    if (String(strandedNodes(graph, failure, options)) !== String(side) || !isOneGroup(graph, kind, side, options))
      continue;
    best = score;
  }
  return best;
}

/** Every failure of one or two edges or nodes that is within the bounds and strands something, with its figures. */
export function smallFailures(graph, kind, options) {
  const members = kind === 'edges' ? [...graph.sources.keys()] : nodesOf(graph);
  const labels = componentLabels(graph);
  const componentOf = (member) => labels[kind === 'edges' ? graph.sources[member] : member];
  const canFail = (member) => kind === 'edges' || options.failSources || !options.sources?.includes(member);
  return members
    .flatMap((a) => [[a], ...members.filter((b) => b < a && componentOf(a) === componentOf(b)).map((b) => [b, a])])
    .filter((set) => set.every(canFail))
    .map((set) => {
      const stranded = strandedNodes(graph, { [kind]: set }, options);
      return { set, stranded, value: costOf(graph, { [kind]: set }, options), cutOff: weightOf(stranded, options) };
    })
    .filter(({ stranded, value }) => stranded.length > 0 && isAdmitted(graph, value, stranded, options));
}
