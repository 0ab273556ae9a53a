/** What should I know about this network? The other questions are asked in turn, and their answers put together. */

import type { Ranking, WeakCut } from '../core/engines/weak-cuts/ranking.js';
import type { ListedCut } from '../core/graph/listed-cut.js';
import { countingFailures } from '../core/graph/reweigh.js';
import { edgeComponents } from '../core/jobs/edge-groups.js';
import { minCut } from '../core/jobs/min-cut.js';
import { listSingleNodes } from '../core/jobs/weak-nodes/index.js';
import { listSingleEdges } from '../core/jobs/weak-points/index.js';
import { phrase, setting } from '../core/support/declarations.js';
import { first } from '../core/support/iterables.js';
import { range } from '../core/support/memory.js';
import { InputError } from '../io/support/diagnostics.js';
import reinforceQuestion, { exposureInWords } from './reinforce.js';
import type {
  Answer,
  Case,
  Column,
  List,
  ListOfCases,
  ListOfEdges,
  ListOfLinks,
  ListOfNodes,
} from './support/answer.js';
import type { Input } from './support/question.js';
import { question, SUPPLY } from './support/question.js';
import type { CutKind } from './support/shapes.js';
import { cutCases, FEW, groupOfEach, withinReason } from './support/shapes.js';
import { continued, nounOf, numeral } from './support/words.js';
import weak from './weak.js';

/** Beyond this connectivity nothing is proposed, and beyond this many nodes, lengths would take too long. */
const AMPLE = 10;
const MOST_MEASURED = 50_000;

/** The first step has at most this many links, and this share of the length of all. */
const FIRST_LINKS = 10;
const FIRST_SHARE = 0.1;

/** Of the palette: the colour of the worst single link and site, which differs from that of the weakest sets. */
const SINGLE_SERIES = 5;

type Ranked = Answer & { ranking: Ranking };

export default question({
  summary: 'The main findings, on one page.',
  options: SUPPLY,
  uses: () => ({ nodeAttributes: true, nodeCosts: true }),
  async run(input, { from }) {
    const ranked: Ranked[] = [
      await weak.run(input, { cut: 'edges', from }),
      await weak.run(input, { cut: 'nodes', from }),
      await singleFailures(input, 'edges', from),
      await singleFailures(input, 'nodes', from),
    ];
    const { exposure, plans, answer: links } = await linksToAdd(input, from);
    const worst = worstOf(ranked);
    const proposals = plans.length > 0 ? plans.map(({ findings }) => findings[0]) : links.findings;
    const findings = [...worst.map(({ finding }) => finding), ...exposure, ...proposals];
    const fields = ['weakPoints', 'weakNodes', 'bridges', 'articulationPoints'];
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
        ...ranked.map(({ lists: [cases] }, i) => ({
          ...cases,
          field: fields[i],
          title: undefined,
          ...(i > 0 && { column: undefined }),
        })),
        ...ranked[0].lists.slice(1),
        ...['links', 'firstStep'].map((field, i): List => ({ kind: 'links', items: [], ...linksOf(plans[i]), field })),
        ...worst.flatMap(({ lost }) => lost ?? []),
      ],
      parts: [...ranked, links],
      advice: phrase`For a page with a picture and all lists, add ${setting('output', 'report.html')}.`,
    };
  },
});

/** Every link, or every node, whose failure alone cuts something off. A node of the supply may fail too. */
async function singleFailures(input: Input, kind: CutKind, sources?: number[]): Promise<Ranked> {
  const { network, nodeWeights, nodeCosts, units } = input;
  const title = kind === 'edges' ? 'Single links' : 'Single sites';
  const ranking = await input.track(title, (onProgress) =>
    kind === 'edges'
      ? listSingleEdges(network, { sources, nodeWeights, onProgress })
      : listSingleNodes(network, { sources, nodeWeights, nodeCosts, onProgress }),
  );
  const { cuts, total } = ranking;
  const rule = `ranked by the ${units.node ? nounOf(units.node) : 'nodes'} cut off`;
  const listed = (): Iterable<ListedCut> =>
    withinReason(input, cuts, 0, "the report's tables have a row for every one");
  return {
    title,
    findings: total === 0 ? [`No single ${kind === 'edges' ? 'link' : 'node'} can cut anything off.`] : [],
    figures: [],
    lists: [cutCases(input, kind, listed, { title, rule, total, shown: FEW }, sources !== undefined)],
    ranking,
  };
}

/** Of each list, its first cut in a sentence, and what fails in it. A set of one that comes up again is left out. */
function worstOf(ranked: Ranked[]): { part: number; finding: string; lost?: List }[] {
  const titles = ['Weakest links', 'Weakest sites', 'Worst link', 'Worst site'];
  const openings = [
    'The weakest set of links',
    'The weakest set of sites',
    'The worst single link',
    'The worst single site',
  ];
  const heads = ranked.map(({ lists: [cases] }): Case | undefined => [...first(1, (cases as ListOfCases).items)][0]);
  return ranked.flatMap(({ findings, ranking }, part) => {
    const head = heads[part];
    if (!head) return { part, finding: findings[0] };
    if (head.findings[0] === heads[part + 2]?.findings[0]) return [];
    const { kind, items, role } = head.lists.find(({ field }) => field !== 'side') as ListOfNodes | ListOfEdges;
    return {
      part,
      finding: `${openings[part]}${ranking.proved ? '' : ' that was found'}: ${continued(head.findings[0])}`,
      lost: { kind, items, role, title: titles[part], series: part < 2 ? undefined : [SINGLE_SERIES] },
    };
  });
}

/** A plan's links, for JSON alone. */
function linksOf(plan?: Answer): Partial<ListOfLinks> {
  const { items = [], columns } = (plan?.lists[0] ?? {}) as Partial<ListOfLinks>;
  return { items, columns };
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
  return {
    exposure: exposureInWords(input, before, k),
    plans,
    answer: {
      title,
      findings: [
        ...(links.length > 0 ? [whole.findings[1]] : []),
        ...(plans.length > 1
          ? ['The smaller step is chosen by itself, and may have links that the full plan lacks.']
          : []),
      ],
      figures: [],
      lists: [{ kind: 'cases', items, total: items.length, shown: items.length, title, noun: 'plan', rule }],
    },
  };
}

/**
 * A row for every node and for every edge: the first weak point that it is in, what its own failure cuts off, its
 * group that no single link parts, and all its weak points. What cannot fail has no figure for what it cuts off.
 */
function tablesOf({ network, nodeCosts }: Input, ranked: Ranked[]): [ListOfNodes, ListOfEdges] {
  const { order, size, sources, targets } = network;
  const [links, sites, bridges, points] = ranked.map(({ ranking }) => ranking.cuts);
  const groups = groupOfEach(order, edgeComponents(countingFailures(network), 2));
  const ranksIn = (count: number, cuts: WeakCut[], itemsOf: (cut: WeakCut) => Int32Array): (string | undefined)[] => {
    const ranks = new Array<string | undefined>(count);
    for (const [i, cut] of cuts.entries())
      for (const item of itemsOf(cut)) ranks[item] = `${ranks[item] ?? ''} ${i + 1}`.trim();
    return ranks;
  };
  const columnsOf = (
    prices: ArrayLike<number>,
    singles: WeakCut[],
    group: Column['values'],
    ranks: (string | undefined)[],
  ): Column[] => {
    const weights = Float64Array.from(prices, (price) => (price === Infinity ? Number.NaN : 0));
    const counts = Array.from(prices, (price): number | undefined => (price === Infinity ? undefined : 0));
    for (const cut of singles) [weights[cut.members[0]], counts[cut.members[0]]] = [cut.cutOff, cut.part.nodes.length];
    return [
      { name: 'rank', values: Array.from(ranks, (all) => all && Number.parseInt(all, 10)) },
      { name: 'nodes_cut_off', values: counts, isExtra: true },
      { name: 'cut_off', values: weights, isExtra: true },
      { name: 'group', values: group, isExtra: true },
      { name: 'weak_points', values: ranks, isExtra: true },
    ];
  };
  const edgeGroups = Array.from(sources, (u, e) => (groups[u] === groups[targets[e]] ? groups[u] : undefined));
  return [
    {
      kind: 'nodes',
      items: range(order),
      columns: [
        ...columnsOf(
          nodeCosts ?? new Uint8Array(order),
          points,
          groups,
          ranksIn(order, links, (cut) => cut.stranded()),
        ),
        { name: 'weak_sites', values: ranksIn(order, sites, ({ members }) => members), isExtra: true },
      ],
    },
    {
      kind: 'edges',
      items: range(size),
      columns: columnsOf(
        network.edges.weights,
        bridges,
        edgeGroups,
        ranksIn(size, links, ({ members }) => members),
      ),
    },
  ];
}
