/** What should I know about this network? The other questions are asked, and their answers put together. */

import { type Kind, STEPS_A_SECOND, TooManyPairs } from '../core/engines/outages/model.js';
import { SearchTree, type SingleCut, singleCuts } from '../core/engines/outages/search-tree.js';
import { apartFrom } from '../core/engines/stranding.js';
import type { Ranking, WeakCut } from '../core/engines/weak-cuts/ranking.js';
import { checkedCosts } from '../core/graph/node-cut.js';
import { countingFailures, reweighed } from '../core/graph/reweigh.js';
import { checkedStakes } from '../core/graph/stakes.js';
import { type Exposure, edgeComponents, type Link, minCut, type Reinforcement } from '../core/index.js';
import {
  failureWeights,
  OutageSearch,
  type OutageTable,
  outageAt,
  outagesIn,
  TOP_PAIRS,
} from '../core/jobs/outages.js';
import { baseFor, nodesAtRisk } from '../core/jobs/reinforce/index.js';
import type { Base } from '../core/jobs/reinforce/quotient.js';
import { phrase, setting } from '../core/support/declarations.js';
import { first } from '../core/support/iterables.js';
import { once } from '../core/support/memory.js';
import { Meter } from '../core/support/progress.js';
import { grouped } from '../core/support/text.js';
import { InputError } from '../io/support/diagnostics.js';
import { Losses, lossColumns, outageField, TRANSPORT_CAVEAT } from './outages.js';
import { exposureInWords, proposal } from './reinforce.js';
import type { Answer, Column, List, ListOfCases, ListOfEdges, ListOfLinks, ListOfNodes } from './support/answer.js';
import { type Input, question, SUPPLIES, SUPPLY } from './support/question.js';
import {
  cutCases,
  FEW,
  groupOfEach,
  limitLists,
  rankedByStake,
  supplyList,
  tableOf,
  withinReason,
} from './support/shapes.js';
import { continued, namesAll, nounOf, numeral } from './support/words.js';
import weak from './weak.js';

/** Beyond this connectivity nothing is proposed, and beyond this many nodes, lengths would take too long. */
const AMPLE = 10;
const MOST_MEASURED = 100_000;

/** The first step has at most this many links, and this share of the length of all. */
const FIRST_LINKS = 10;
const FIRST_SHARE = 0.1;

/** Of the palette: the colours of the worst single outages and of the worst pairs, beside that of the weakest sets. */
const SINGLE_SERIES = 5;
const PAIR_SERIES = 3;

/** What the search for each kind of pair may take. Only with capacities does it count its steps, and take longer. */
const PAIR_STEPS = 0.5 * STEPS_A_SECOND;

/** With fewer nodes and edges, starting threads and compiling the search in each costs what it saves (`power`). */
const LEAST_THREADED = 30_000;

const KINDS = ['edges', 'nodes'] as const;
const NOUNS = { edges: 'link', nodes: 'site' };

/** A sentence of the summary. */
interface Finding {
  text: string;
  /** The part that shows what it says, and the case there. */
  part?: Answer;
  item?: number;
  /** What fails in it, as the summary's picture marks it. */
  mark?: ListOfNodes | ListOfEdges;
}

export default question({
  summary: 'The main findings, on one page.',
  options: { ...SUPPLY, ...SUPPLIES },
  uses: () => ({ nodeAttributes: true, nodeCosts: true }),
  async run(input, { from: named }) {
    const { order, size } = input.network;
    // The questions that know no capacities count what is cut off from every node that supplies something.
    const plants = supplyList(input).flatMap(({ items }) => [...items]);
    const from = plants.length > 0 ? plants : named;
    const failing = withLimits(input);
    // A weak point's weight would be untrue with stand-ins among the capacities, unless there are no others.
    const weighed = input.unlimited?.includes(0) ? input : failing;
    const aside = { ...weighed, runTask: order + size >= LEAST_THREADED ? await input.threads?.() : undefined };
    const searches = Promise.all(KINDS.map((cut) => weak.run(aside, { cut, from })));
    const [sets, outages, links] = await Promise.all([searches, outagesOf(input, named), linksToAdd(failing, from)]);
    const cuts = cutsOfOne(input, outages.search, from);
    const findings = [...outages.findings, ...weakestOf(weighed, sets, outages.findings), ...links.findings];
    const parts = [...new Set([...outages.parts, ...sets, ...links.parts])];
    const texts = findings.map(({ text }) => text);
    return {
      title: 'Summary',
      findings: texts,
      evidence: findings.map(
        ({ part, item }): [number, number] | undefined => part && [parts.indexOf(part), item ?? 0],
      ),
      figures: [
        { field: 'findings', value: texts },
        { field: 'total', value: outages.search.total },
        { field: 'served', value: outages.search.served },
        { field: 'counts', value: { bridges: cuts.edges.length, articulationPoints: cuts.nodes.length } },
      ],
      lists: [
        ...tablesOf(failing, sets, cuts, outages.search),
        outageField(outages.worst, outages.worst.length),
        ...['weakPoints', 'weakNodes'].map((field, i) => asField(field, sets[i].lists[0])),
        asField('bridges', casesOfCuts(input, 'edges', cuts.edges)),
        asField('articulationPoints', casesOfCuts(input, 'nodes', cuts.nodes)),
        asField('atRisk', links.atRisk),
        ...['links', 'firstStep'].map((field, i) => asField(field, links.plans[i]?.lists[0])),
        // Graph files show the weak links, as those of `weak` do.
        { ...sets[0].lists[0], title: undefined, field: undefined },
        ...findings.flatMap(({ mark }) => mark ?? []),
        ...supplyList(input),
      ],
      parts,
      advice: phrase`For a page with a picture and all lists, add ${setting('output', 'report.html')}.`,
    };
  },
});

/** For the questions to which an infinite weight means that a link cannot fail: one that only has no limit weighs 1. */
function withLimits(input: Input): Input {
  const { network, unlimited, units } = input;
  if (!unlimited) return input;
  return { ...input, network: reweighed(network, failureWeights(network, unlimited)), units: { node: units.node } };
}

/** A list of another answer, for JSON alone. */
function asField(field: string, list: List = { kind: 'links', items: [] }): List {
  const only = { field, title: undefined, flag: undefined, column: undefined };
  return { ...list, ...only };
}

/** The shortfall, and the worst single outages and pairs of each kind. */
async function outagesOf(input: Input, sources?: number[]) {
  const losses = new Losses(input, sources);
  const [search, singles, pairs] = await input.track('Outages', (onProgress) => {
    const search = new OutageSearch(input.network, { ...losses.options, depth: 2, onProgress });
    const singles = KINDS.map((fail) => search.table({ fail }));
    return [
      search,
      singles,
      KINDS.map((fail) => pairsIfQuick(search, fail, input.nodeSupplies ? FEW : TOP_PAIRS)),
    ] as const;
  });
  const findings = [
    ...shortfallOf(input, losses, search),
    ...KINDS.map((kind, i) => worstSingle(losses, kind, singles[i])),
    ...KINDS.flatMap((kind, i) => (pairs[i]?.count ? worstPair(losses, kind, pairs[i]) : [])),
    ...pairsNotShown(pairs),
    ...(input.nodeSupplies ? [{ text: TRANSPORT_CAVEAT }] : []),
  ];
  const worst = [...singles, ...pairs].flatMap((table) => (table ? [...first(FEW, outagesIn(table))] : []));
  const parts = findings.flatMap(({ part }: Finding) => part ?? []);
  return { search, findings, parts, worst: worst.sort((a, b) => b.lost - a.lost) };
}

function pairsIfQuick(search: OutageSearch, fail: Kind, top: number): OutageTable | undefined {
  try {
    return search.table({ fail, depth: 2, top }, PAIR_STEPS);
  } catch (error) {
    if (error instanceof TooManyPairs) return undefined;
    throw error;
  }
}

/** Without supplies, the nodes that no source reaches are told with the links to add. */
function shortfallOf(input: Input, losses: Losses, search: OutageSearch): Finding[] {
  const text = input.nodeSupplies && losses.shortfall(search);
  if (!text) return [];
  const lists = limitLists(input, losses.effectOf({ nodes: [], edges: [] }));
  return [{ text, part: { title: 'Shortfall', findings: [text], figures: [], lists } }];
}

function worstSingle(losses: Losses, kind: Kind, table: OutageTable): Finding {
  const noun = NOUNS[kind];
  // Where all nodes count alike, one that takes only itself away is no worse than any other.
  const least = losses.countsNodes && kind === 'nodes' ? 1 : 0;
  if (table.count === 0 || outageAt(table, 0).lost <= least) {
    const deed = losses.countsNodes ? 'can cut anything off' : `loses ${losses.anything} by failing`;
    return { text: `No single ${kind === 'edges' ? 'link' : 'node'} ${deed}.` };
  }
  const lists = losses.lists(table, { title: `Single ${noun}s`, noun: 'outage', shown: 1 });
  const findings = [`What each ${noun} loses by failing alone.`];
  const part = { title: `Single ${noun}s`, findings, figures: [], lists };
  return headOf(part, `The worst single ${noun}`, { title: `Worst ${noun}`, series: SINGLE_SERIES });
}

function worstPair(losses: Losses, kind: Kind, table: OutageTable): Finding {
  const nouns = `${NOUNS[kind]}s`;
  const lists = losses.lists(table, { title: `Pairs of ${nouns}`, noun: 'pair', shown: 1 });
  const findings = [`The ${nouns} of the worst pairs that lose more together than apart.`];
  const part = { title: `Pairs of ${nouns}`, findings, figures: [], lists };
  const opening = `The worst pair of ${nouns} that lose more together than apart`;
  return headOf(part, opening, { title: `Worst pair of ${nouns}`, series: PAIR_SERIES });
}

function pairsNotShown(pairs: (OutageTable | undefined)[]): Finding[] {
  const nounsWhere = (holds: (table?: OutageTable) => boolean): string[] =>
    KINDS.flatMap((kind, i) => (holds(pairs[i]) ? `${NOUNS[kind]}s` : []));
  const [harmless, slow] = [nounsWhere((table) => table?.count === 0), nounsWhere((table) => !table)];
  const texts = [
    harmless.length > 0 && `No two ${harmless.join(' or two ')} lose more together than apart.`,
    slow.length > 0 &&
      `Pairs of ${slow.join(' and of ')} are left out, since they take long to find; 'mincut outages --depth 2' lists them.`,
  ];
  return texts.flatMap((text) => (text ? { text } : []));
}

/** The first case of a part in a sentence. The terminal lists what fails in it only if the sentence cannot name it all. */
function headOf(part: Answer, opening: string, { title, series }: { title: string; series?: number }): Finding {
  const [head] = first(1, (part.lists.find(({ kind }) => kind === 'cases') as ListOfCases).items);
  const { kind, items, role } = head.lists.find(
    (list) => list.kind !== 'cases' && (list.role === 'cut' || list.role === 'removed'),
  ) as ListOfNodes | ListOfEdges;
  const colors = series === undefined ? undefined : Array.from(items, () => series);
  const mark = { kind, items, role, title, series: colors, isDrawnOnly: namesAll(kind, items.length) };
  return { text: `${opening}: ${continued(head.findings[0])}`, part, item: 0, mark };
}

/** The first cut of each search, unless the summary has that failure already. */
function weakestOf({ units, nodeCosts }: Input, sets: (Answer & { ranking: Ranking })[], told: Finding[]): Finding[] {
  const measures = { edges: units.edge ? nounOf(units.edge) : 'size', nodes: nodeCosts ? 'cost' : 'size' };
  return KINDS.flatMap((kind, i) => {
    const { ranking, findings } = sets[i];
    if (ranking.cuts.length === 0) return { text: findings[0] };
    const members = ranking.cuts[0].members.join();
    if (told.some(({ mark }) => mark?.kind === kind && mark.items.join() === members)) return [];
    const found = ranking.proved ? '' : ' that was found';
    const opening = `The weakest set of ${NOUNS[kind]}s${found}, by what it cuts off for its ${measures[kind]}`;
    return headOf(sets[i], opening, { title: `Weakest ${NOUNS[kind]}s` });
  });
}

/** Every link, and every node, whose failure alone cuts others off. A node of the supply may fail too. */
function cutsOfOne(
  { network, nodeWeights, nodeCosts }: Input,
  search: OutageSearch,
  sources?: number[],
): Record<Kind, SingleCut[]> {
  const tree = new SearchTree(network.rows, checkedStakes(network, { nodeWeights, sources }), new Meter(1));
  const { edges } = network;
  return {
    edges: singleCuts(tree, edges, 'edges', edges.weights, search.singles('edges')),
    nodes: singleCuts(tree, edges, 'nodes', checkedCosts(network.order, { nodeCosts }), search.singles('nodes')),
  };
}

function casesOfCuts(input: Input, kind: Kind, cuts: SingleCut[]): ListOfCases {
  const listed = () => withinReason(input, cuts, 0, "the report's tables have a row for every one");
  return cutCases(input, kind, listed, { rule: rankedByStake(input), total: cuts.length, shown: 0 });
}

interface Proposal {
  findings: Finding[];
  parts: Answer[];
  plans: Answer[];
  atRisk?: List;
}

/** Who is at risk today, all that the next level of safety takes, and the few links that give most. */
async function linksToAdd(input: Input, from?: number[]): Promise<Proposal> {
  const { network, places } = input;
  const title = 'Links to add';
  const connectivity = minCut(countingFailures(network)).value;
  if (connectivity >= AMPLE) {
    const reason = connectivity === Infinity ? 'no failure can' : `it takes ${numeral(connectivity)} failed links to`;
    return { findings: [{ text: `No link is proposed: ${reason} cut anything off.` }], parts: [], plans: [] };
  }
  const k = Math.max(2, connectivity + 1);
  const base = baseFor(network, k, { nodeWeights: input.nodeWeights, sources: from });
  const planFor = (cost?: string, budget?: number) => proposal(input, { k, from, cost, budget }, base);
  const isMeasurable = places !== undefined && network.order <= MOST_MEASURED;
  // Where nodes that need a link have no place, the report counts links instead.
  const measured = isMeasurable
    ? await planFor('distance').catch((error) => (error instanceof InputError ? undefined : Promise.reject(error)))
    : undefined;
  const whole = measured ?? (await planFor());
  const { links, cost, before } = whole.plan;
  const plans: (Answer & { plan: Reinforcement })[] = [{ ...whole, title: 'All that it takes' }];
  if (links.length > FIRST_LINKS) {
    const step = await (measured ? planFor('distance', FIRST_SHARE * cost) : planFor(undefined, FIRST_LINKS));
    if (step.plan.links.length > 0) plans.push({ ...step, ...asStep(step, links), title: 'A smaller step' });
  }
  const items = plans.map((plan) => ({ ...plan, figures: [{ title: 'Links', value: plan.plan.links.length }] }));
  const rule = measured
    ? 'in which any two places may be linked, and a link costs the straight distance between them'
    : `in which any two nodes may be linked, however far apart${isMeasurable ? ', since some have no place' : ''}`;
  const remarks = links.length > 0 ? [whole.findings[1]] : [];
  const cases: List = { kind: 'cases', items, total: items.length, shown: items.length, title, noun: 'plan', rule };
  const part = { title, findings: remarks, figures: [], lists: [cases] };
  const { exposure, atRisk } = exposureOf(input, before, base, from);
  const findings = [...exposure, ...plans.map((plan, item) => ({ text: plan.findings[0], part, item }))];
  return { findings, parts: [...exposure.flatMap((each) => each.part ?? []), part], plans, atRisk };
}

/** The step protects most for its budget, and so need not be part of the full plan. It says where it is not. */
function asStep({ findings: [finding], lists }: Answer, full: Link[]): Pick<Answer, 'findings' | 'lists'> {
  const keyOf = ({ source, target }: ListOfLinks['items'][0]): string =>
    `${Math.min(source, target)} ${Math.max(source, target)}`;
  const planned = new Set(full.map(keyOf));
  const list = lists[0] as ListOfLinks;
  const values = list.items.map((link) => (planned.has(keyOf(link)) ? 'yes' : 'no'));
  const count = values.filter((value) => value === 'no').length;
  const which = count < values.length ? `${grouped(count)} of them` : count === 1 ? 'that link' : 'all of them';
  const remark = count > 0 ? ` The step is chosen by itself, and the full plan lacks ${which}.` : '';
  return {
    findings: [`As a smaller step, ${finding}${remark}`],
    lists: [{ ...list, columns: [...(list.columns ?? []), { title: 'In the full plan', values }] }],
  };
}

/** The nodes without a route to the supply, and those that `k - 1` failed links can cut off, each with its list. */
function exposureOf(
  input: Input,
  before: Exposure,
  base: Base,
  sources?: number[],
): { exposure: Finding[]; atRisk: List } {
  const { network } = input;
  const apart =
    before.apart.nodes > 0 ? apartFrom(network.rows, new Uint8Array(network.order).fill(1), sources ?? []) : [];
  const [unsupplied, atRisk] = [
    { kind: 'nodes', items: apart, title: 'Without supply', role: 'off' },
    { kind: 'nodes', items: nodesAtRisk(base), title: 'At risk', role: 'off' },
  ] as const;
  const lists = [unsupplied, atRisk].filter(({ items }) => items.length > 0);
  const exposure = exposureInWords(input, before, base.k).map((text, i) => ({
    text,
    part: { title: lists[i].title, findings: [text], figures: [], lists: [lists[i]], rest: 'The rest' },
  }));
  return { exposure, atRisk };
}

/**
 * A row for every node and for every edge: the first weak point that it is in, what its own failure cuts off, its
 * group that no single link parts, all its weak points, and what it loses. What cannot fail has no figures.
 */
function tablesOf(
  input: Input,
  sets: { ranking: Ranking }[],
  cuts: Record<Kind, SingleCut[]>,
  search: OutageSearch,
): List[] {
  const { network } = input;
  const { order, size, sources, targets } = network;
  const [links, sites] = sets.map(({ ranking }) => ranking.cuts);
  const [sides, members] = [(cut: WeakCut) => cut.stranded(), (cut: WeakCut) => cut.members];
  const groupsOf = once(() => groupOfEach(order, edgeComponents(countingFailures(network), 2)));
  const lossesOf = (kind: Kind): Column[] =>
    lossColumns(input, search.singles(kind)).map((column) => ({ ...column, isExtra: true }));
  return [
    tableOf(input, 'nodes', () => [
      ...columnsOf(search.singles('nodes'), cuts.nodes, groupsOf(), ranksOf(order, links.map(sides))),
      { name: 'weak_sites', values: ranksOf(order, sites.map(members)), isExtra: true },
      ...lossesOf('nodes'),
    ]),
    tableOf(input, 'edges', () => {
      const groups = groupsOf();
      const edgeGroups = Array.from(sources, (u, e) => (groups[u] === groups[targets[e]] ? groups[u] : undefined));
      return [
        ...columnsOf(search.singles('edges'), cuts.edges, edgeGroups, ranksOf(size, links.map(members))),
        ...lossesOf('edges'),
      ];
    }),
  ];
}

/** By item: the ranks of the lists that have it, as in "1 3 7". */
function ranksOf(count: number, lists: Int32Array[]): string[] {
  const ranks = new Array<string>(count);
  for (const [i, items] of lists.entries())
    for (const item of items) ranks[item] = `${ranks[item] ?? ''} ${i + 1}`.trim();
  return ranks;
}

function columnsOf(losses: Float64Array, singles: SingleCut[], group: Column['values'], ranks: string[]): Column[] {
  const weights = losses.map((lost) => (Number.isNaN(lost) ? lost : 0));
  const counts = Array.from(weights);
  for (const { members, cutOff, count } of singles) [weights[members[0]], counts[members[0]]] = [cutOff, count];
  const extras = { nodes_cut_off: counts, cut_off: weights, group, weak_points: ranks };
  return [
    { name: 'rank', values: Array.from(ranks, (all) => Number.parseInt(all, 10)) },
    ...Object.entries(extras).map(([name, values]) => ({ name, values, isExtra: true })),
  ];
}
