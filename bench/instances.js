// An instance is `{ name, group, value?, load }`. `load()` writes its graph file and gives `{ file, nodes, edges }`,
// perhaps with `args` for the drivers and with `discard()` to call when it is done with; or `{ skipped }` with the
// reason. `value` is the minimum cut, where it is known beforehand. If it `isCached`, later runs use the same file.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import * as generators from './families.js';
import { readGraphs, writeGraphs } from './graph-file.js';
import * as hardGenerators from './hard-families.js';
import { benchPath, cachePath, fingerprint, networkPath, scratchPath } from './harness/folders.js';
import { shaped } from './shapes.js';

const families = { ...generators, ...hardGenerators, shaped };

const SMALLEST_CORE = 20_000;
const NO_DATA = 'the real networks are absent: set MINCUT_DATA to the folder that holds networks/index.json';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

export const recipes = readJson(benchPath('suite.json'));

/** The real networks on this machine, with their sources and known cuts. */
export const networkIndex = existsSync(networkPath('index.json')) ? readJson(networkPath('index.json')) : [];

export const networkName = (file) => basename(file).split('.')[0];

/** Saves graphs for this run only. */
export function saved(graphs, file = scratchPath()) {
  writeGraphs(file, graphs);
  const total = (count) => graphs.reduce((sum, graph) => sum + count(graph), 0);
  return { file, nodes: total(({ order }) => order), edges: total(({ sources }) => sources.length) };
}

/** A graph of one of the families, optionally with new weights, and renamed by the seed `shuffle`. */
function generate({ family, args, reweighed, shuffle }) {
  if (shuffle) return families.relabelled(readGraphs(cached({ family, args, reweighed }).file)[0], shuffle);
  const graph = families[family](...args);
  return reweighed ? families.reweighed(graph, ...reweighed) : graph;
}

/** The input that `write(file)` gives, with its `recipe`. It is made once for each state of the `sources` and each `recipe`. */
export function cachedInput({ sources, recipe, extension }, write) {
  const key = fingerprint(sources.map(benchPath), recipe);
  const record = cachePath(`${key}.json`);
  const file = cachePath(`${key}${extension}`);
  if (!existsSync(record) || !existsSync(file)) {
    rmSync(record, { force: true });
    writeFileSync(record, JSON.stringify({ ...write(file), seeds: [...generators.seedsUsed] }));
  }
  const { seeds, ...input } = readJson(record);
  for (const seed of seeds) generators.seedsUsed.add(seed);
  return { ...input, recipe, file };
}

function cached({ family, args, reweighed, shuffle }) {
  const recipe = { family, args, reweighed, shuffle };
  const sources = ['families.js', family === 'shaped' ? 'shapes.js' : 'hard-families.js'];
  return cachedInput({ sources, recipe, extension: '.graph' }, (file) => saved([generate(recipe)], file));
}

export const synthetic = (recipe) => ({
  name: recipe.name,
  group: recipe.group ?? 'synthetic',
  value: recipe.value,
  isCached: true,
  load: () => cached(recipe),
});

/** A ring with random chords, and weights from 1 to 100. */
export const uniform = (name, order, size) =>
  synthetic({ name, family: 'uniform', args: [order, size, 1], reweighed: [1, 100, 2] });

/** Reads a file as the command does, and makes an undirected graph simple, so that no solver has to. */
async function readGraph(path, options) {
  const { readNetwork } = await import('../dist/io.js');
  const { order, sources, targets, weights } = (await readNetwork(path, options)).network;
  if (options.directed) return { order, sources, targets, weights };
  return families.build(order, (add) => {
    for (let e = 0; e < sources.length; e++) add(sources[e], targets[e], weights[e]);
  });
}

const inputs = new Map();

/** Several sections use the same files, and each is read once. */
function fileInput(path, options) {
  const key = JSON.stringify([path, options]);
  if (!inputs.has(key))
    inputs.set(
      key,
      readGraph(path, options).then((graph) => saved([graph])),
    );
  return inputs.get(key);
}

export const userFile = (path, options) => ({
  name: basename(path),
  group: 'own',
  load: () => fileInput(path, options),
});

/** The largest component of a real network, or of its `core`. */
export function real(file, { core, value, ...options } = {}) {
  const path = networkPath(file);
  return {
    name: core ? `${networkName(file)}/${core}-core` : networkName(file),
    group: 'real',
    value,
    load: () =>
      existsSync(path) ? fileInput(path, { largestComponent: true, ...options, core }) : { skipped: NO_DATA },
  };
}

/** The cores of 20,000 edges or more in the unweighted edge lists, tables and METIS files. */
export function realCores() {
  if (networkIndex.length === 0) return [{ name: 'real cores', group: 'real', load: () => ({ skipped: NO_DATA }) }];
  return networkIndex
    .filter(({ file, largestValue }) => Number.isInteger(largestValue) && !/\.(gml|gr)(\.gz)?$/.test(file))
    .flatMap(({ file, cores }) =>
      cores.filter(({ edges }) => edges >= SMALLEST_CORE).map(({ k, value }) => real(file, { core: k, value })),
    );
}

/** Of each network, the deepest of those cores. */
export const deepestCores = () => [...new Map(realCores().map((core) => [core.name.split('/')[0], core])).values()];

/** An instance made from the graph of another. `change` gives a new `graph`, or `args` for the drivers, or both. */
export const derived = (instance, change, suffix) => ({
  name: suffix ? `${instance.name}/${suffix}` : instance.name,
  group: instance.group,
  isCached: instance.isCached,
  async load() {
    const input = await instance.load();
    if (input.skipped) return input;
    const { graph, args } = await change(readGraphs(input.file)[0]);
    return { ...input, ...(graph && saved([graph])), args };
  },
});

/** The entries of the infrastructure networks, with their full paths; or one that says why it is `skipped`. */
export function infrastructure() {
  const path = (file) => networkPath(`../infrastructure/${file}`);
  if (!existsSync(path('index.json')))
    return [{ name: 'infrastructure', skipped: NO_DATA.replace('networks/', 'infrastructure/') }];
  return readJson(path('index.json')).map((entry) => ({
    ...entry,
    files: entry.files.map(path),
    nodes: entry.nodes && path(entry.nodes),
  }));
}

export const withoutWeights = (instance) =>
  derived(instance, (graph) => ({ graph: { ...graph, weights: graph.weights.fill(1) } }));

/** Gives each instance these solvers. */
export const solvedBy = (instances, ...solvers) => instances.map((instance) => ({ ...instance, solvers }));
