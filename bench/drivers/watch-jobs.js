// Jobs, as in core-jobs.js, that edit a watched graph. Each times its own reads, since the edits
// between them are no part of a read. It holds the watcher to a fresh `minCut`, and fails if they differ.
import { random } from '../families.js';
import { sameAnswer } from '../harness/agreement.js';
import { toGraphology } from '../to-graphology.js';
import { loadEntry } from './setup.js';

const { minCut, narrow, watchMinCut } = await loadEntry('index');

const RANDOM_EDITS = 2000;
const ROUNDS = 12;
/** So many calls warm `minCut` up, and so many are timed beside the random edits. */
const FRESH_CALLS = 10;
const MEMORY_EDITS = 1_000_000;

function secondsOf(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

function repeat(count, work) {
  for (let i = 0; i < count; i++) work(i);
}

function checked(live, graph, core) {
  const { value } = minCut(core ? narrow(graph, { core }) : graph);
  if (sameAnswer([live.value], [value])) return value;
  throw new Error(`the watcher has ${live.value}, and minCut ${value}`);
}

/** A function that removes a random edge, or joins two random nodes that were apart. They take turns. */
function randomEdits(graph, nodes = graph.nodes()) {
  const rng = random(1);
  const edges = graph.edges();
  const anyOf = (items) => Math.floor(rng() * items.length);
  return (step) => {
    if (step % 2 === 0) {
      const position = anyOf(edges);
      if (graph.hasEdge(edges[position])) graph.dropEdge(edges[position]);
      edges[position] = edges.at(-1);
      edges.pop();
      return;
    }
    let [u, v] = [];
    while (u === v || graph.hasEdge(u, v)) [u, v] = [nodes[anyOf(nodes)], nodes[anyOf(nodes)]];
    edges.push(graph.addEdge(u, v));
  };
}

const raise = (graph, edge, amount) => graph.updateEdgeAttribute(edge, 'weight', (weight = 1) => weight + amount);
const strengthen = (graph, live) => raise(graph, live.cut().edges[0], 1);
const updateAll = (graph) => graph.updateEachEdgeAttributes((_, attributes) => ({ ...attributes }));

/** Weakens edges all over the graph a little: nearly as many as the watcher still follows one by one. */
function weakenMany(graph) {
  const edges = graph.edges();
  const stride = Math.ceil((129 * graph.size) / (graph.order + graph.size));
  for (let e = 0; e < edges.length; e += stride) raise(graph, edges[e], -1 / 1024);
}

/** Each is a round of edits, with a read after every one. */
const SEQUENCES = {
  strengthen: [strengthen],
  'update-all': [updateAll],
  'weaken-many': [weakenMany],
  'all-then-one': [updateAll, strengthen],
  'all-then-many': [updateAll, weakenMany],
};

/** The figures of a `call` become its details. */
const jobOf = (call) => ({ call, answer: ({ value }) => [value], details: (figures) => figures });

export const jobs = {
  /** The time of an edit and its read, from the watcher's first, beside that of a warm `minCut`. */
  random: ([edges], k) =>
    jobOf(() => {
      const [graph, core] = [toGraphology(edges), Number(k)];
      repeat(FRESH_CALLS, () => minCut(graph));
      const fresh = secondsOf(() => repeat(FRESH_CALLS, () => minCut(graph))) / FRESH_CALLS;
      const live = watchMinCut(graph, { core });
      const edit = randomEdits(graph);
      globalThis.gc();
      const read = secondsOf(() => repeat(RANDOM_EDITS, (step) => edit(step) ?? live.value)) / RANDOM_EDITS;
      return { value: checked(live, graph, core), fresh, read, searches: live.stats.searches - 1 };
    }),

  /** The mean time of the round's slowest read, and of `minCut` at that point. The first rounds warm both up. */
  sequence: ([edges], name) =>
    jobOf(() => {
      const graph = toGraphology(edges);
      const live = watchMinCut(graph);
      const steps = SEQUENCES[name].map((edit) => ({ edit, read: 0, fresh: 0 }));
      for (let round = -2; round < ROUNDS; round++) {
        for (const step of steps) {
          step.edit(graph, live);
          const [read, fresh] = [secondsOf(() => live.value), secondsOf(() => checked(live, graph))];
          if (round < 0) continue;
          step.read += read / ROUNDS;
          step.fresh += fresh / ROUNDS;
        }
      }
      const { read, fresh } = steps.reduce((a, b) => (a.read / a.fresh > b.read / b.fresh ? a : b));
      return { value: live.value, read, fresh };
    }),

  /** The bytes in use after each tenth of a million edits, each with a read. Nodes are replaced too, under new keys. */
  memory: ([edges]) =>
    jobOf(() => {
      const graph = toGraphology(edges, 'node-');
      const nodes = graph.nodes();
      const live = watchMinCut(graph);
      const edit = randomEdits(graph, nodes);
      const replace = (v, key) => {
        const links = graph.mapEdges(nodes[v], (edge) => [edge, graph.opposite(nodes[v], edge)]);
        graph.dropNode(nodes[v]);
        nodes[v] = graph.addNode(key);
        for (const [edge, other] of links) graph.addEdgeWithKey(edge, key, other);
      };
      const bytes = [];
      for (let step = 1; step <= MEMORY_EDITS; step++) {
        edit(step);
        if (step % 1000 === 0) replace((step / 1000) % nodes.length, `later-${step}`);
        live.value;
        if (step % (MEMORY_EDITS / 10) > 0) continue;
        // The buffers of a collection are freed by the next.
        repeat(2, () => globalThis.gc());
        const { heapUsed, arrayBuffers } = process.memoryUsage();
        bytes.push(heapUsed + arrayBuffers);
      }
      return { value: checked(live, graph), bytes };
    }),
};
