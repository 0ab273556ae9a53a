// What a program and a shell script can observe of a built package. record.js stores it for each release, and
// released.test.js demands it of every later one. Add to it freely, but change nothing that is here.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { UndirectedGraph } from 'graphology';

export const NETWORK = fileURLToPath(new URL('network.csv', import.meta.url));
export const SITES = fileURLToPath(new URL('sites.csv', import.meta.url));
export const ENTRIES = ['index', 'core', 'io', 'worker'];

/** The command's forms with flags under which no cuts tie, so that each has one right answer. */
export const FORMS = {
  plain: [],
  between: ['between', '--from', 'Onyx', '--to', 'Ibis'],
  all: ['all', '--limit', '4'],
  tree: ['tree'],
  components: ['components', '-k', '5'],
  weak: ['weak', '--limit', '4'],
  split: ['split', '--criterion', '4'],
};
export const EXTENSIONS = ['json', 'csv', 'tsv', 'graphml', 'gexf'];

/** The forms that the first release lacks. */
export const LATER_FORMS = {
  flow: ['flow', '--from', 'Onyx', '--to', 'Ibis'],
  routes: ['routes', '--from', 'Onyx', '--to', 'Ibis'],
  bridges: ['bridges', '--remove-edge', 'Cedar--Falcon'],
  fail: ['fail', '--remove', '=Heron', '--remove-edge', 'Ibis--Onyx'],
  reinforce: ['reinforce', '-k', '3', '--cost', 'distance', '--nodes', SITES],
  report: ['report'],
};
export const EVERY_FORM = { ...FORMS, ...LATER_FORMS };

export async function command(root, args) {
  return (await promisify(execFile)(process.execPath, [join(root, 'dist', 'cli.js'), ...args])).stdout;
}

/** The arguments that run a form on the network, with further flags. */
export function argumentsOf(form, ...flags) {
  const [name, ...own] = EVERY_FORM[form];
  return [...(name ? [name] : []), NETWORK, ...own, ...flags];
}

export async function flagsOf(root, form) {
  const help = await command(root, [...EVERY_FORM[form].slice(0, 1), '--help']);
  return help.match(/^ {2}-.*?(?= {2}|$)/gm).flatMap((line) => line.match(/--?[a-zA-Z][\w-]*/g));
}

const load = (root, entry) => import(pathToFileURL(join(root, 'dist', `${entry}.js`)));

/** The values with their forms, such as `minCut.assign`, and the types. */
export async function namesOf(root, entry) {
  const values = Object.entries(await load(root, entry)).flatMap(([name, value]) => [
    name,
    ...Object.keys(value).map((form) => `${name}.${form}`),
  ]);
  const lists = readFileSync(join(root, 'dist', `${entry}.d.ts`), 'utf8').match(/(?<=export \{)[^}]*/g);
  const declared = lists.flatMap((list) => list.split(',').map((item) => item.trim().split(' ').at(-1)));
  return { values, declared };
}

/** A result as JSON. Typed arrays keep their class, and counters only their type, since the work may change. */
async function plain(value, isCounter = false) {
  if (typeof value === 'function') return 'function';
  if (typeof value === 'number') return isCounter ? 'number' : value === Infinity ? 'Infinity' : value;
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value)) return { [value.constructor.name]: [...value] };
  if (Array.isArray(value)) return Promise.all(value.map((item) => plain(item)));
  const fields = {};
  for (const [key, field] of Object.entries(value)) {
    if (key !== 'rows' && key !== 'exact') fields[key] = await plain(field, isCounter || key === 'stats');
  }
  if (value[Symbol.iterator] || value[Symbol.asyncIterator]) {
    fields.items = [];
    for await (const item of value) fields.items.push(await plain(item));
  }
  return fields;
}

const ofTree = (tree, u, v) => ({ edge: Object.keys(tree.edges[0]), value: tree.value(u, v), cut: tree.cut(u, v) });

/** The calls that the main entry, the worker entry and the core share. `u` and `v` are two nodes. */
const sharedCalls = (jobs, graph, u, v) => ({
  minCut: () => jobs.minCut(graph),
  balanced: () => jobs.minCut(graph, { balanced: true, tolerance: 0 }),
  detailed: () => jobs.minCut.detailed(graph, { direction: 'ignore' }),
  stoerWagner: () => jobs.stoerWagner.detailed(graph, { queue: 'hollow' }),
  minCutBetween: () => jobs.minCutBetween(graph, u, [v], { direction: 'respect' }),
  allMinCuts: () => jobs.allMinCuts(graph),
  cutsUpTo: () => jobs.cutsUpTo(graph, 4),
  cutTree: async () => ofTree(await jobs.cutTree(graph), u, v),
  bridges: () => jobs.bridges(graph),
  edgeComponents: () => jobs.edgeComponents(graph, 5),
  edgeSubgraphs: () => jobs.edgeSubgraphs(graph, 5),
  weakPoints: () => jobs.weakPoints(graph, { limit: 4, top: 2 }),
  splitClusters: () => jobs.splitClusters(graph, { criterion: 4, minSize: 2, maxSize: 10 }),
  async onPhase() {
    const reports = [];
    await jobs.stoerWagner(graph, { onPhase: (report) => reports.push(Object.keys(report)) });
    return reports;
  },
  async onProgress() {
    let last;
    await jobs.minCut(graph, { onProgress: (progress) => (last = progress) });
    return last.done === last.total;
  },
  unknownNode: () => failure(() => jobs.minCutBetween(graph, u, 99)),
  wrongKind: () => failure(() => jobs.minCut({})),
});

async function failure(call) {
  try {
    return await call();
  } catch ({ name, message }) {
    return { name, start: message.split(':')[0] };
  }
}

function graphCalls(jobs, { network, names }) {
  const graph = new UndirectedGraph();
  for (let v = 0; v < network.order; v++) graph.addNode(names.get(v));
  for (const [e, weight] of network.weights.entries()) {
    graph.addEdgeWithKey(`e${e}`, names.get(network.sources[e]), names.get(network.targets[e]), { weight });
  }
  const assigned = (job, options) => async () => {
    const copy = graph.copy();
    const result = await job.assign(copy, options);
    const { nodes, edges } = copy.export();
    return { result, nodes, edges };
  };
  return {
    ...sharedCalls(jobs, graph, 'Onyx', 'Ibis'),
    getEdgeWeight: () => jobs.minCut(graph, { getEdgeWeight: (_, { weight }) => 2 * weight }),
    clusters: () => jobs.splitClusters(graph, { clusters: (node) => (node < 'E' ? 'west' : null) }),
    assignCut: assigned(jobs.minCut, { nodeSideAttribute: 'half' }),
    assignPhases: assigned(jobs.stoerWagner, { edgeCutAttribute: 'crosses' }),
    assignClusters: assigned(jobs.splitClusters, { criterion: 4 }),
  };
}

/** By entry and call, what comes back. */
export async function resultsOf(root) {
  const [main, core, io, worker] = await Promise.all(ENTRIES.map((entry) => load(root, entry)));
  const named = await io.readNetwork(NETWORK);
  const { names } = named;
  const network = core.fromEdges(named.network, { undirected: named.network.undirected });
  const calls = {
    index: graphCalls(main, named),
    worker: graphCalls(worker, named),
    core: {
      ...sharedCalls(core, network, names.find('Onyx'), names.find('Ibis')),
      fromEdges: () => core.fromEdges({ order: 3, sources: [0, 1], targets: [1, 2] }),
      clone: () => core.minCut(structuredClone(network)),
      stoerWagnerMatrix: () => core.stoerWagnerMatrix(network),
      narrow: () => core.narrow(network, { core: 3, largestComponent: true }),
      summarize: () => core.summarize(network),
    },
    io: {
      readNetwork: () => named,
      names: () => [names.get(1), names.find('Birch'), names.find('Oak'), names.label(1) ?? null],
      parseNetwork: () => io.parseNetwork('a,b,w\nx,y,2\n', { source: 'b', target: 1, weight: 'w', directed: true }),
      toGraph: () => io.toGraph(named).export(),
      InputError: () => io.parseNetwork('').catch((error) => [error.name, error instanceof io.InputError]),
    },
  };
  const results = {};
  for (const [entry, own] of Object.entries(calls)) {
    for (const [name, call] of Object.entries(own)) results[`${entry} ${name}`] = await plain(await call());
  }
  return results;
}
