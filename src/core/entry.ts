/**
 * `graphology-mincut/core`: all of `index.ts`, with each function refusing options that it does not have. Code inside
 * the package imports `index.ts`, and may pass a job any object that includes its options.
 */
import * as jobs from './index.js';
import { PREFIX, show } from './support/guards.js';
import { nearMatches } from './support/near-matches.js';
import { checkOptions } from './support/options.js';

export type * from './index.js';

export const allMinCuts = /* @__PURE__ */ checked('allMinCuts', jobs.allMinCuts, ['tolerance']);
export const allMinNodeCuts = /* @__PURE__ */ checked('allMinNodeCuts', jobs.allMinNodeCuts, []);
export const articulationPoints = /* @__PURE__ */ checked('articulationPoints', jobs.articulationPoints, []);
export const bridges = /* @__PURE__ */ checked('bridges', jobs.bridges, []);
export const cutsUpTo = /* @__PURE__ */ checked('cutsUpTo', jobs.cutsUpTo, ['tolerance']);
export const cutTree = /* @__PURE__ */ checked('cutTree', jobs.cutTree, []);
export const disjointPaths = /* @__PURE__ */ checked('disjointPaths', jobs.disjointPaths, [
  'disjoint',
  'count',
  'edgeLengths',
]);
export const dismantle = /* @__PURE__ */ checked('dismantle', jobs.dismantle, [
  'order',
  'until',
  'seed',
  'nodeWeights',
]);
export const edgeComponents = /* @__PURE__ */ checked('edgeComponents', jobs.edgeComponents, ['tolerance']);
export const edgeSubgraphs = /* @__PURE__ */ checked('edgeSubgraphs', jobs.edgeSubgraphs, ['tolerance']);
export const impact = /* @__PURE__ */ checked('impact', jobs.impact, [
  'nodes',
  'edges',
  'sources',
  'nodeWeights',
  'nodeSupplies',
]);
export const maxFlow = /* @__PURE__ */ checked('maxFlow', jobs.maxFlow, []);
/**
 * An exact minimum cut, smaller side first; with `direction: 'respect'`, first the side that the edges leave.
 * See {@link jobs.minCut} for its cost and errors.
 */
export const minCut = /* @__PURE__ */ checked('minCut', jobs.minCut, ['balanced', 'tolerance', 'without']);
export const minCutBetween = /* @__PURE__ */ checked('minCutBetween', jobs.minCutBetween, []);
export const minNodeCut = /* @__PURE__ */ checked('minNodeCut', jobs.minNodeCut, ['nodeCosts']);
export const minNodeCutBetween = /* @__PURE__ */ checked('minNodeCutBetween', jobs.minNodeCutBetween, ['nodeCosts']);
export const multiwayCut = /* @__PURE__ */ checked('multiwayCut', jobs.multiwayCut, []);
export const narrow = /* @__PURE__ */ checked('narrow', jobs.narrow, ['core', 'largestComponent']);
export const nodeComponents = /* @__PURE__ */ checked('nodeComponents', jobs.nodeComponents, []);
export const outages = /* @__PURE__ */ checked('outages', jobs.outages, [
  'nodeSupplies',
  'unlimited',
  'fail',
  'depth',
  'top',
  'sources',
  'nodeCosts',
  'nodeWeights',
  'edgeGroups',
]);
export const partition = /* @__PURE__ */ checked('partition', jobs.partition, [
  'imbalance',
  'connected',
  'seed',
  'nodeWeights',
]);
export const reinforce = /* @__PURE__ */ checked('reinforce', jobs.reinforce, [
  'k',
  'budget',
  'candidates',
  'places',
  'sources',
  'nodeWeights',
]);
export const splitClusters = /* @__PURE__ */ checked('splitClusters', jobs.splitClusters, [
  'clusters',
  'criterion',
  'minSize',
  'maxSize',
  'recluster',
  'tolerance',
]);
/** A minimum cut by the algorithm as published. See {@link jobs.stoerWagner} for its cost and errors. */
export const stoerWagner = /* @__PURE__ */ checked('stoerWagner', jobs.stoerWagner, ['queue', 'onPhase']);
export const stoerWagnerMatrix = /* @__PURE__ */ checked('stoerWagnerMatrix', jobs.stoerWagnerMatrix, []);
export const summarize = /* @__PURE__ */ checked('summarize', jobs.summarize, []);
export const weakNodes = /* @__PURE__ */ checked('weakNodes', jobs.weakNodes, [
  'top',
  'limit',
  'rank',
  'minShare',
  'minSize',
  'sources',
  'failSources',
  'nodeCosts',
  'nodeWeights',
  'tolerance',
]);
export const weakPoints = /* @__PURE__ */ checked('weakPoints', jobs.weakPoints, [
  'top',
  'limit',
  'rank',
  'minShare',
  'minSize',
  'sources',
  'nodeWeights',
  'tolerance',
]);

const EDGE_FIELDS = ['order', 'sources', 'targets', 'weights'];

export const fromEdges: typeof jobs.fromEdges = (edges, options) => {
  if (options != null) checkOptions('fromEdges', options, ['undirected']);
  // The list may have fields of the caller's own, so only one that looks like the missing weights is a slip.
  if (typeof edges === 'object' && edges !== null && edges.weights === undefined) {
    for (const name in edges) {
      if (EDGE_FIELDS.includes(name) || nearMatches(name, ['weights']).length === 0) continue;
      throw new TypeError(`${PREFIX}the edges have no weights, but have ${show(name)}. Did you mean "weights"?`);
    }
  }
  return jobs.fromEdges(edges, options);
};

type AnyJob = (...args: never[]) => unknown;

/** The options of a job, beside those that every job knows. */
type OwnOptions<Job extends AnyJob> =
  Required<Parameters<Job>> extends [unknown, ...unknown[], infer Options]
    ? Exclude<keyof Options, keyof jobs.JobOptions>
    : never;

/** Fails to compile, naming the option, if `Listed` lacks one. */
type Complete<All, Listed> = [Exclude<All, Listed>] extends [never] ? unknown : { lacks: Exclude<All, Listed> };

/** The job, and its `.detailed`, behind the check. Its options must have a default, so that its `length` is their position. */
function checked<Job extends AnyJob, const Name extends OwnOptions<Job> & string = never>(
  name: string,
  job: Job & { detailed?: AnyJob },
  own: Name[] & Complete<OwnOptions<Job>, Name>,
): Job {
  const known = ['direction', 'onProgress', ...own];
  const position = job.length;
  const guarded =
    (form: AnyJob): AnyJob =>
    (...args) => {
      const options: unknown = args[position];
      // `networks.map(summarize)` passes an index and the array.
      if (options !== undefined && !Array.isArray(args[position + 1])) checkOptions(name, options, known);
      return form(...args);
    };
  const plain = Object.defineProperty(guarded(job), 'name', { value: name });
  return Object.assign(plain, job.detailed && { detailed: guarded(job.detailed) }) as unknown as Job;
}
