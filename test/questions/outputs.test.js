// Every question on random small networks. Each output must agree with the answer's data, and each loss with `fail`.
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { random } from '../../bench/families.js';
import { parseNetwork } from '../../src/io/index.js';
import { tableOf } from '../../src/io/write/table.js';
import { markedGraph } from '../../src/output/graph.js';
import { answerJson } from '../../src/output/json.js';
import { dotsAt, kindOf } from '../../src/output/picture/scene.js';
import { sectionsOf } from '../../src/output/picture/sections.js';
import { answerTable } from '../../src/output/tables.js';
import { textOf } from '../../src/output/text.js';
import { QUESTIONS, questionNamed } from '../../src/questions/index.js';
import { ask, readingFor } from '../../src/questions/support/question.js';
import { checkPictures } from '../output/rule.js';
import { pick } from '../support/graphs.js';

const ENDS = { from: ['n0'], to: ['n1', 'n2'] };
const SUPPLY = { from: ['n0', 'n3'] };

/** Ways to ask each question. */
const ASKED = {
  '': [{}, { cut: 'nodes' }, { directed: true }],
  report: [{}, SUPPLY, { supply: 'x' }],
  outages: [
    {},
    { ...SUPPLY, depth: 2, top: 5 },
    { ...SUPPLY, cut: 'edges', directed: true, together: 'owner' },
    { supply: 'x' },
  ],
  weak: [{}, { cut: 'nodes' }, { ...SUPPLY, limit: 2, rank: 'size' }, { ...SUPPLY, cut: 'nodes' }],
  fail: [
    { remove: ['n1'], removeEdge: ['e0'] },
    { ...SUPPLY, remove: ['n0', 'n2'] },
    { supply: 'x', remove: ['n2'], removeEdge: ['e0'], directed: true },
  ],
  dismantle: [{}, { order: 'random', until: 0.4, seed: 3 }, { order: 'people' }],
  reinforce: [{}, { ...SUPPLY, k: 3, cost: 'distance', budget: 60 }],
  between: [ENDS, { ...ENDS, cut: 'nodes' }, { ...ENDS, directed: true }],
  flow: [ENDS, { ...ENDS, directed: true }],
  routes: [ENDS, { ...ENDS, count: 2, length: 'distance' }, { ...ENDS, cut: 'nodes', directed: true }],
  all: [{}, { limit: 3, top: 4 }, { cut: 'nodes' }],
  tree: [{}],
  bridges: [{}],
  components: [{ k: 2 }, { k: 2, cut: 'nodes' }],
  partition: [{ k: 3, imbalance: 2 }, { k: 2, imbalance: 1, connected: true }, { seeds: 'people' }],
  split: [{ criterion: 1 }],
};

const WEIGHTS = [[1], [1, 2, 3], [0.25, 1.5, 0.1], [0, 1, 2], [1, 1, 2, Infinity]];
const SEEDS = Array.from({ length: 10 }, (_, seed) => seed);

/** Mostly a tree with a few more edges, some of them parallel. Every other one has node weights. */
function filesOf(seed, least = 6) {
  const rng = random(seed + 1);
  const order = least + pick(rng, 4);
  const pairs = Array.from({ length: order - 1 }, (_, v) => [v + 1, pick(rng, v + 1)]);
  for (let more = pick(rng, order); more > 0; more--) pairs.push([pick(rng, order), pick(rng, order)]);
  if (seed % 4 === 3) pairs.push([order, order + 1]);
  const weights = WEIGHTS[seed % WEIGHTS.length];
  const edges = pairs
    .filter(([u, v]) => u !== v)
    .map((ends, e) => [
      `e${e}`,
      ...(rng() < 0.5 ? ends : ends.reverse()).map((v) => `n${v}`),
      weights[pick(rng, weights.length)],
      `owner ${e}`,
    ]);
  const nodes = [...new Set(pairs.flat())].map((v) => [
    `n${v}`,
    `Site ${v}`,
    pick(rng, 5) * 10,
    pick(rng, 99),
    pick(rng, 99),
  ]);
  return {
    content: ['id,source,target,weight,owner', ...edges].join('\n'),
    options: {
      nodes: ['id,label,people,x,y', ...nodes].join('\n'),
      duplicates: 'sum',
      ...(seed % 2 === 1 && { nodeWeight: 'people' }),
    },
  };
}

async function outcomeOf(name, { content, options }, given) {
  const [question, values] = [await questionNamed(name), { ...options, ...given }];
  const reading = readingFor(question, values, true);
  const surface = { track: async (_, work) => work(), note() {} };
  return ask(question, values, await parseNetwork(content, reading), reading, surface);
}

const jsonOf = (outcome) =>
  JSON.parse([...answerJson(outcome, [])].join(''), (_, value) => (value === 'Infinity' ? Infinity : value));

const rowsOf = (outcome, kind) =>
  Papa.parse([...tableOf(answerTable(outcome, kind, ','), ',')].join(''), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
    delimiter: ',',
  }).data;

/** By item of a list: the node, or the two ends in the direction of travel. */
function endsIn({ network: { sources, targets } }, { kind, items, starts }) {
  return Array.from(items, (item, i) => {
    if (kind !== 'edges') return kind === 'links' ? [item.source, item.target] : [item];
    const start = starts?.[i] ?? sources[item];
    return [start, sources[item] + targets[item] - start];
  });
}

function checkJson(outcome, { figures, lists }, json) {
  const idsOf = (nodes) => Array.from(nodes, outcome.names.get);
  for (const { field, value } of figures) if (field && typeof value === 'number') expect(json[field]).toBe(value);
  for (const list of lists.filter(({ field }) => field)) {
    const written = json[list.field];
    if (list.kind === 'groups') expect(written).toEqual(list.items.map(idsOf));
    else if (list.kind === 'cases') {
      const cases = [...list.items];
      expect([written.length, cases.length <= list.total]).toEqual([cases.length, true]);
      for (const [i, item] of cases.entries()) checkJson(outcome, item, written[i]);
    } else {
      const ends = written.map((item) => (list.kind === 'nodes' ? [item.node ?? item] : [item.source, item.target]));
      expect(ends).toEqual(endsIn(outcome, list).map(idsOf));
      for (const { name, values } of list.columns ?? [])
        if (name) expect(written.map((item) => item[name])).toEqual(Array.from(values));
    }
  }
}

/** Each mark is a list of the answer, and a sentence that counts what is cut off counts that mark. */
function checkView(outcome, { lists }, { headline, marks }) {
  const { sources, targets, order } = outcome.network;
  const drawn = lists.filter(
    ({ title, role, items }) => title && role && items.length > 0 && !['group', 'part', 'tree'].includes(role),
  );
  for (const list of drawn) {
    const mark = marks.find(({ name }) => name === list.title);
    const ends = list.kind === 'groups' ? list.items.flat().map((v) => [v]) : endsIn(outcome, list);
    expect(mark.items.map((_, i) => dotsAt({ sources, targets }, mark, i))).toEqual(ends);
    expect(mark.count).toBe(ends.length);
  }
  const stake = /(\d+) (?:of (\d+) nodes|nodes? with \S+ of the people \((\d+) of)[^.]* (?:cut off|parted)/.exec(
    headline,
  );
  if (!stake || / would /.test(headline)) return;
  const { items } = marks.find((mark) => mark.role === 'off' && kindOf(mark) === 'node');
  const weight = outcome.nodeWeights && items.reduce((sum, v) => sum + outcome.nodeWeights[v], 0);
  expect([stake[1], stake[2] ?? stake[3]].map(Number)).toEqual([items.length, weight ?? order]);
}

function checkPage(outcome, text) {
  const { answer } = outcome;
  const sections = sectionsOf(outcome, answer);
  for (const [i, part] of [answer, ...(answer.parts ?? [])].entries()) {
    const list = part.lists.find(({ kind, title }) => kind === 'cases' && title);
    const cases = [...(list?.items ?? [])];
    // Groups have a section of their own, before that of the cases.
    const { views, caption } = !answer.parts && cases.length > 0 ? sections.at(-1) : sections[i];
    if (!answer.parts && sections.length > 1) checkView(outcome, part, sections[0].views[0]);
    if (views.length > cases.length) checkView(outcome, part, views[0]);
    for (const [c, item] of cases.entries()) checkView(outcome, item, views.at(c - cases.length));
    if (cases.length > 0) expect(caption).toMatch(new RegExp(`\\b${list.total} ${list.noun}`));
    if (i === 0)
      for (const item of [part, ...cases.slice(0, list?.shown)]) expect(text).toContain(item.findings.join(' '));
  }
}

/** A row is an edge or a node of the input with its own columns, and has the figures of the JSON. */
function checkTables(outcome, json) {
  const { network, names, edgeId, edgeAttributes } = outcome;
  const [nodeRows, edgeRows] = ['nodes', 'edges'].map((kind) => rowsOf(outcome, kind));
  for (const row of edgeRows.filter(({ id }) => id)) {
    const e = network.sources.findIndex((_, edge) => edgeId(edge) === row.id);
    expect([row.source, row.target].sort()).toEqual([network.sources[e], network.targets[e]].map(names.get).sort());
    expect([Number(row.weight), row.owner]).toEqual([
      network.edges.weights[e],
      edgeAttributes.find(({ name }) => name === 'owner').text(e),
    ]);
  }
  for (const { node, label, x } of nodeRows.filter((row) => row.node))
    expect([label, x]).toEqual([`Site ${node.slice(1)}`, outcome.places.x[names.find(node)]]);
  const waysOf = (edges, more) =>
    edges.map(({ source, target, flow }) => ({ source, target, ...(flow && { flow }), ...more }));
  const numbers = (row) => ({ ...row, flow: Number(row.flow), value: Number(row.value) });
  if (json.cuts) {
    const figuresOf = ({ value, side, cutOff }, i) => ({
      rank: i + 1,
      value,
      nodes_cut_off: side.length,
      ...(cutOff !== undefined && { cut_off: cutOff }),
    });
    const expected = json.cuts.flatMap((cut, i) =>
      (cut.nodes ?? cut.side).map((node) => ({ node, ...figuresOf(cut, i) })),
    );
    expect(nodeRows.map(numbers)).toMatchObject(expected);
    if (!json.cuts[0]?.nodes)
      expect(edgeRows.map(numbers)).toMatchObject(json.cuts.flatMap((cut, i) => waysOf(cut.edges, figuresOf(cut, i))));
  } else if (json.routes)
    expect(edgeRows).toMatchObject(json.routes.flatMap(({ edges }, i) => waysOf(edges, { route: i + 1 })));
  else if (json.flows || (json.partition && json.edges) || json.tree || json.after) {
    expect(edgeRows.map(numbers)).toMatchObject(waysOf(json.flows ?? json.edges ?? json.tree ?? json.links));
  }
}

/** A flag is true for just the items of its list, and a column has its values. */
function checkGraph(outcome) {
  const { edges, nodeAttributes, edgeAttributes } = markedGraph(outcome);
  // Of the first case, a graph file has the flags.
  const flagsOf = (cases) => [...cases.items][0]?.lists.filter(({ flag }) => flag) ?? [];
  const lists = outcome.answer.lists.flatMap((list) =>
    list.kind !== 'cases' ? list : list.column ? flagsOf(list) : [],
  );
  for (const list of lists.filter(({ kind }) => kind === 'nodes' || kind === 'edges')) {
    const getOf = (name) =>
      (list.kind === 'nodes' ? nodeAttributes : edgeAttributes).find((each) => each.name === name).get;
    const starts = endsIn(outcome, list).map(([start]) => start);
    const count = list.kind === 'nodes' ? edges.order : edges.sources.length;
    const flagged =
      list.flag &&
      [...Array(count).keys()].filter((item) =>
        getOf(list.flag)(item, starts[list.items.indexOf(item)] ?? edges.sources[item]),
      );
    if (flagged) expect(flagged).toEqual([...list.items].sort((a, b) => a - b));
    for (const { name, values } of (list.columns ?? []).filter((column) => column.name)) {
      const written = Array.from(list.items, (item, i) => getOf(name)(item, starts[i]));
      expect(written).toEqual(Array.from(values, (value) => (Number.isNaN(value) ? undefined : value)));
    }
  }
}

/** What a list of weak points or of outages, or a table, says of a failure is what `fail` says of it. */
async function checkLosses(outcome, json, files, { from, supply, directed }) {
  const failed = async (remove, removeEdge) =>
    jsonOf(await outcomeOf('fail', files, { remove, removeEdge, from, supply, directed }));
  for (const { nodes, edges, lost } of json.outages ?? []) {
    const ids = edges.map(({ id }) => id);
    expect((await failed(nodes, ids)).lost).toBeCloseTo(lost, 9);
  }
  const cuts = ['cuts', 'weakPoints', 'weakNodes', 'bridges', 'articulationPoints'].flatMap(
    (field) => json[field] ?? [],
  );
  for (const { nodes, edges, side, cutOff, value } of cuts) {
    const { stranded, cutOff: lost } = await failed(
      nodes,
      edges?.map(({ id }) => id),
    );
    expect([side.toSorted(), cutOff, value < Infinity]).toEqual([stranded.flat().sort(), lost, true]);
  }
  if (!json.outages) return;
  const rows = [...rowsOf(outcome, 'nodes'), ...rowsOf(outcome, 'edges')];
  expect(rows).toHaveLength(outcome.network.order + outcome.network.size);
  for (const { node, id, weight, cut_off, nodes_cut_off, lost } of rows) {
    const failure = await (node ? failed([node]) : failed(undefined, [id]));
    expect(lost, node ?? id).toEqual(weight === 'Infinity' ? null : expect.closeTo(failure.lost, 9));
    if (!json.findings) continue;
    expect([nodes_cut_off, cut_off], node ?? id).toEqual(
      weight === 'Infinity' ? [null, null] : [failure.stranded.flat().length, failure.cutOff],
    );
  }
}

test('every question is asked', () => expect(Object.keys(ASKED).sort()).toEqual(Object.keys(QUESTIONS).sort()));

describe.each(Object.entries(ASKED))('the question "%s"', (name, ways) => {
  test.each(ways)('with %j says the same in every output', async (given) => {
    for (const seed of SEEDS) {
      const files = filesOf(seed);
      const outcome = await outcomeOf(name, files, given);
      const [json, text] = [jsonOf(outcome), [...textOf(outcome)].join('').replace(/\s+/g, ' ')];
      expect(text).not.toMatch(/undefined|NaN|\[object/);
      checkJson(outcome, outcome.answer, json);
      checkPage(outcome, text);
      checkTables(outcome, json);
      checkGraph(outcome);
      if (['weak', 'report', 'outages'].includes(name)) await checkLosses(outcome, json, files, given);
    }
  });

  // Only a network of some size is shown in part.
  test.each(ways)('with %j draws what it says, on a map and without one', async (given) => {
    for (const seed of [0, 1, 4]) {
      const outcome = await outcomeOf(name, filesOf(seed, seed === 4 ? 6 : 150), given);
      const zoomed = await checkPictures(seed === 0 ? { ...outcome, places: undefined } : outcome);
      if (name === 'all' && seed === 0) expect(zoomed).toBeGreaterThan(0);
    }
  });
});
