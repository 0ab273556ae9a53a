/** What should I know about this network? The other questions are asked, and their answers put together. */

import type { Ranking, WeakCut } from '../core/engines/weak-cuts/ranking.js';
import type { ListedCut } from '../core/graph/listed-cut.js';
import { countingFailures } from '../core/graph/reweigh.js';
import { edgeComponents, minCut } from '../core/index.js';
import { listSingleNodes } from '../core/jobs/weak-nodes/index.js';
import { listSingleEdges } from '../core/jobs/weak-points/index.js';
import { phrase, setting } from '../core/support/declarations.js';
import { first } from '../core/support/iterables.js';
import { once, range } from '../core/support/memory.js';
import { InputError } from '../io/support/diagnostics.js';
import reinforceQuestion, { exposureInWords } from './reinforce.js';
import type { Answer, Column, List, ListOfCases, ListOfEdges, ListOfNodes } from './support/answer.js';
import { type Input, question, SUPPLY } from './support/question.js';
import { type CutKind, cutCases, FEW, groupOfEach, rankedByStake, withinReason } from './support/shapes.js';
import { continued, numeral } from './support/words.js';
import weak from './weak.js';

/** Beyond this connectivity nothing is proposed, and beyond this many nodes, lengths would take too long. */
const AMPLE = 10;
const MOST_MEASURED = 100_000;

/** The first step has at most this many links, and this share of the length of all. */
const FIRST_LINKS = 10;
const FIRST_SHARE = 0.1;

/** Of the palette: the colour of the worst single link and site, which differs from that of the weakest sets. */
const SINGLE_SERIES = 5;

/** With fewer nodes and edges, starting threads and compiling the search in each costs what it saves (`power`). */
const LEAST_THREADED = 30_000;

const KINDS = ['edges', 'nodes'] as const;

type Ranked = Answer & { ranking: Ranking };

export default question({
  summary: 'The main findings, on one page.',
  options: SUPPLY,
  uses: () => ({ nodeAttributes: true, nodeCosts: true }),
  async run(input, { from }) {
    const { order, size } = input.network;
    const aside = { ...input, runTask: order + size >= LEAST_THREADED ? await input.threads?.() : undefined };
    const searches = Promise.all(KINDS.map((cut) => weak.run(aside, { cut, from })));
    const [sets, singles, { exposure, plans, answer: links }] = await Promise.all([
      searches,
      Promise.all(KINDS.map((kind) => singleFailures(input, kind, from))),
      linksToAdd(input, from),
    ]);
    const ranked = [...sets, ...singles];
    const worst = worstOf(ranked);
    const proposals = plans.length > 0 ? plans.map(({ findings }) => findings[0]) : links.findings;
    const findings = [...worst.map(({ finding }) => finding), ...exposure, ...proposals];
    const [, , bridges, points] = ranked.map(({ ranking }) => ranking);
    return {
      title: 'Summary',
      findings,
      evidence: [
        ...worst.map(({ part, lost }): [number, number] | undefined => lost && [part, 0]),
        ...exposure.map(() => undefined),
        ...plans.map((_, i): [number, number] => [ranked.length, i]),
      ],
      figures: [
        { field: 'findings', value: findings },
        { field: 'counts', value: { bridges: bridges.total, articulationPoints: points.total } },
      ],
      lists: [
        ...tablesOf(input, ranked),
        ...['weakPoints', 'weakNodes', 'bridges', 'articulationPoints'].map((field, i) => asField(field, ranked[i])),
        ...['links', 'firstStep'].map((field, i) => asField(field, plans[i])),
        // Graph files show the weak links, as those of `weak` do.
        { ...ranked[0].lists[0], title: undefined, field: undefined },
        ...worst.flatMap(({ lost }) => lost ?? []),
      ],
      parts: [...ranked, links],
      advice: phrase`For a page with a picture and all lists, add ${setting('output', 'report.html')}.`,
    };
  },
});

/** The first list of another answer, for JSON alone. */
function asField(field: string, answer?: Answer): List {
  const only = { field, title: undefined, flag: undefined, column: undefined };
  return { ...(answer?.lists[0] ?? { kind: 'links', items: [] }), ...only };
}

/** Every link, or every node, whose failure alone cuts something off. A node of the supply may fail too. */
async function singleFailures(input: Input, kind: CutKind, sources?: number[]): Promise<Ranked> {
  const { network, nodeWeights, nodeCosts } = input;
  const title = kind === 'edges' ? 'Single links' : 'Single sites';
  const ranking = await input.track(title, (onProgress) =>
    kind === 'edges'
      ? listSingleEdges(network, { sources, nodeWeights, onProgress })
      : listSingleNodes(network, { sources, nodeWeights, nodeCosts, onProgress }),
  );
  const { cuts, total } = ranking;
  const listed = (): Iterable<ListedCut> =>
    withinReason(input, cuts, 0, "the report's tables have a row for every one");
  return {
    title,
    findings: total === 0 ? [`No single ${kind === 'edges' ? 'link' : 'node'} can cut anything off.`] : [],
    figures: [],
    lists: [
      cutCases(input, kind, listed, { title, rule: rankedByStake(input), total, shown: FEW }, sources !== undefined),
    ],
    ranking,
  };
}

/** By ranked list: what the findings call its first cut, and what the lists and the legend do. */
const WORST = [
  ['The weakest set of links', 'Weakest links'],
  ['The weakest set of sites', 'Weakest sites'],
  ['The worst single link', 'Worst link'],
  ['The worst single site', 'Worst site'],
];

/** Of each list, its first cut in a sentence, and what fails in it. A set of one that comes up again is left out. */
function worstOf(ranked: Ranked[]): { part: number; finding: string; lost?: List }[] {
  const heads = ranked.map(({ lists: [cases] }) => [...first(1, (cases as ListOfCases).items)].at(0));
  return ranked.flatMap(({ findings, ranking }, part) => {
    const [head, [opening, title]] = [heads[part], WORST[part]];
    if (!head) return { part, finding: findings[0] };
    if (head.findings[0] === heads[part + 2]?.findings[0]) return [];
    const { kind, items, role } = head.lists.find(({ field }) => field !== 'side') as ListOfNodes | ListOfEdges;
    const finding = `${opening}${ranking.proved ? '' : ' that was found'}: ${continued(head.findings[0])}`;
    return { part, finding, lost: { kind, items, role, title, series: part < 2 ? undefined : [SINGLE_SERIES] } };
  });
}

/** All that the next level of safety takes, and the few links that give most. */
async function linksToAdd(
  input: Input,
  from?: number[],
): Promise<{ exposure: string[]; plans: Answer[]; answer: Answer }> {
  const { network, places } = input;
  const title = 'Links to add';
  const connectivity = minCut(countingFailures(network)).value;
  if (connectivity >= AMPLE) {
    const reason = connectivity === Infinity ? 'no failure can' : `it takes ${numeral(connectivity)} failed links to`;
    const findings = [`No link is proposed: ${reason} cut anything off.`];
    return { exposure: [], plans: [], answer: { title, findings, figures: [], lists: [] } };
  }
  const k = Math.max(2, connectivity + 1);
  const planFor = (cost?: string, budget?: number) => reinforceQuestion.run(input, { k, from, cost, budget });
  const isMeasurable = places !== undefined && network.order <= MOST_MEASURED;
  // Where nodes that need a link have no place, the report counts links instead.
  const measured = isMeasurable
    ? await planFor('distance').catch((error) => (error instanceof InputError ? undefined : Promise.reject(error)))
    : undefined;
  const whole = measured ?? (await planFor());
  const { links, cost, before } = whole.plan;
  const plans = [{ ...whole, title: 'All that it takes' }];
  if (links.length > FIRST_LINKS) {
    const step = await (measured ? planFor('distance', FIRST_SHARE * cost) : planFor(undefined, FIRST_LINKS));
    const findings = [`As a smaller step, ${step.findings[0]}`];
    if (step.plan.links.length > 0) plans.push({ ...step, findings, title: 'A smaller step' });
  }
  const items = plans.map((plan) => ({ ...plan, figures: [{ title: 'Links', value: plan.plan.links.length }] }));
  const rule = measured
    ? 'in which any two places may be linked, and a link costs the straight distance between them'
    : `in which any two nodes may be linked, however far apart${isMeasurable ? ', since some have no place' : ''}`;
  const remarks = links.length > 0 ? [whole.findings[1]] : [];
  if (plans.length > 1)
    remarks.push('The smaller step is chosen by itself, and may have links that the full plan lacks.');
  const cases: List = { kind: 'cases', items, total: items.length, shown: items.length, title, noun: 'plan', rule };
  const answer = { title, findings: remarks, figures: [], lists: [cases] };
  return { exposure: exposureInWords(input, before, k), plans, answer };
}

/**
 * A row for every node and for every edge: the first weak point that it is in, what its own failure cuts off, its
 * group that no single link parts, and all its weak points. What cannot fail has no figure for what it cuts off.
 */
function tablesOf({ network, nodeCosts }: Input, ranked: Ranked[]): List[] {
  const { order, size, sources, targets } = network;
  const [links, sites, bridges, points] = ranked.map(({ ranking }) => ranking.cuts);
  const [sides, members] = [(cut: WeakCut) => cut.stranded(), (cut: WeakCut) => cut.members];
  const groupsOf = once(() => groupOfEach(order, edgeComponents(countingFailures(network), 2)));
  const ofNodes = once(() => [
    ...columnsOf(nodeCosts ?? new Uint8Array(order), points, groupsOf(), ranksOf(order, links.map(sides))),
    { name: 'weak_sites', values: ranksOf(order, sites.map(members)), isExtra: true },
  ]);
  const ofEdges = once(() => {
    const groups = groupsOf();
    const edgeGroups = Array.from(sources, (u, e) => (groups[u] === groups[targets[e]] ? groups[u] : undefined));
    return columnsOf(network.edges.weights, bridges, edgeGroups, ranksOf(size, links.map(members)));
  });
  // Only tables and graph files ask for the columns.
  const table = (kind: CutKind, count: number, columnsOnce: () => Column[]): List => ({
    kind,
    items: range(count),
    get columns() {
      return columnsOnce();
    },
  });
  return [table('nodes', order, ofNodes), table('edges', size, ofEdges)];
}

/** By item: the ranks of the lists that have it, as in "1 3 7". */
function ranksOf(count: number, lists: Int32Array[]): string[] {
  const ranks = new Array<string>(count);
  for (const [i, items] of lists.entries())
    for (const item of items) ranks[item] = `${ranks[item] ?? ''} ${i + 1}`.trim();
  return ranks;
}

function columnsOf(prices: ArrayLike<number>, singles: WeakCut[], group: Column['values'], ranks: string[]): Column[] {
  const weights = Float64Array.from(prices, (price) => (price === Infinity ? Number.NaN : 0));
  const counts = Array.from(weights);
  for (const { members, cutOff, part } of singles)
    [weights[members[0]], counts[members[0]]] = [cutOff, part.nodes.length];
  const extras = { nodes_cut_off: counts, cut_off: weights, group, weak_points: ranks };
  return [
    { name: 'rank', values: Array.from(ranks, (all) => Number.parseInt(all, 10)) },
    ...Object.entries(extras).map(([name, values]) => ({ name, values, isExtra: true })),
  ];
}
