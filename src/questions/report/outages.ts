/** The report's findings on single outages and pairs. */

import { type Kind, STEPS_A_SECOND, TooManyPairs } from '../../core/engines/outages/model.js';
import { OutageSearch, type OutageTable, outageAt, outagesIn, TOP_PAIRS } from '../../core/jobs/outages.js';
import { firstWhere } from '../../core/support/binary-search.js';
import { first } from '../../core/support/iterables.js';
import { counted } from '../../core/support/text.js';
import { Losses, transportCaveat } from '../support/losses.js';
import type { Input } from '../support/question.js';
import { FEW, limitLists } from '../support/shapes.js';
import { type Finding, headOf, KINDS, NOUNS } from './finding.js';

/** Of the palette: the colours of the worst single outages and of the worst pairs, beside that of the weakest sets. */
const SINGLE_SERIES = 5;
const PAIR_SERIES = 3;

/** What the search for each kind of pair may take. Only with capacities does it count its steps, and take longer. */
const PAIR_STEPS = 0.5 * STEPS_A_SECOND;

/** The shortfall, and the worst single outages and pairs of each kind. */
export async function outagesOf(input: Input, sources?: number[]) {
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
    ...(input.nodeSupplies ? [{ text: transportCaveat(input) }] : []),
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
  return headOf(part, `The worst single ${noun}${tiesIn(table)}`, { title: `Worst ${noun}`, series: SINGLE_SERIES });
}

function worstPair(losses: Losses, kind: Kind, table: OutageTable): Finding {
  const nouns = `${NOUNS[kind]}s`;
  const lists = losses.lists(table, { title: `Pairs of ${nouns}`, noun: 'pair', shown: 1 });
  const findings = [`The ${nouns} of the worst pairs that lose more together than apart.`];
  const part = { title: `Pairs of ${nouns}`, findings, figures: [], lists };
  const opening = `The worst pair of ${nouns} that lose more together than apart${tiesIn(table)}`;
  return headOf(part, opening, { title: `Worst pair of ${nouns}`, series: PAIR_SERIES });
}

/** ", tied with 45 others", if others lose just as much as the first. */
function tiesIn(table: OutageTable): string {
  const { length } = table.ranked;
  const end = firstWhere(length, (rank) => outageAt(table, rank).lost < outageAt(table, 0).lost);
  const isOpen = end === length && !table.isComplete;
  return end > 1 ? `, tied with ${isOpen ? 'at least ' : ''}${counted(end - 1, 'other')}` : '';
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
