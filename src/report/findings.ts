/** The questions that a report asks of any network, and their answers in sentences. */
import type { WeakCut } from '../core/engines/weak-cuts/ranking.js';
import type { StakeOptions } from '../core/graph/stakes.js';
import type { Reinforcement } from '../core/index.js';
import { listSingleNodes, listWeakNodes } from '../core/jobs/weak-nodes/index.js';
import { listSingleEdges, listWeakPoints } from '../core/jobs/weak-points/index.js';
import type { JobOptions } from '../core/support/options.js';
import { type Finding, marked, type Section, type View } from '../view/scene.js';
import { cutSection, rankingOf, single } from '../view/shapes/cuts.js';
import type { Picture, Subject } from '../view/subject.js';
import { continued, stakeInWords } from '../view/text.js';
import { plansFor } from './plans.js';

/** The overview marks this many weak links, and this many single nodes. */
const MARKED_CUTS = 3;
const MARKED_NODES = 5;
/** Of the palette: colours that differ from those of the nodes and of their side. */
const TINTS = [5, 2, 3];

export interface Report extends Picture {
  findings: Finding[];
  /** The results behind the sections. */
  weakPoints: WeakCut[];
  weakNodes: WeakCut[];
  bridges: WeakCut[];
  articulationPoints: WeakCut[];
  plan?: Reinforcement;
}

/** `step` runs each search, and may show its progress. */
export type StepRunner = <T>(name: string, work: (onProgress?: JobOptions['onProgress']) => T) => Promise<T>;

export async function reportOf(
  subject: Subject,
  { sources, nodeCosts }: { sources?: number[]; nodeCosts?: Float64Array },
  step: StepRunner,
): Promise<Report> {
  const { network, units } = subject;
  const stakes: StakeOptions = { nodeWeights: subject.nodeWeights, sources };
  const { cuts: weakPoints } = await step('Weak links', (onProgress) =>
    listWeakPoints(network, { ...stakes, onProgress }),
  );
  const { cuts: weakNodes } = await step('Weak sites', (onProgress) =>
    listWeakNodes(network, { ...stakes, nodeCosts, onProgress }),
  );
  const { cuts: bridges } = await step('Single links', (onProgress) =>
    listSingleEdges(network, { ...stakes, top: 10, onProgress }),
  );
  const articulationPoints = listSingleNodes(network, { ...stakes, nodeCosts, top: 10 }).cuts.filter(
    ({ cutOff }) => cutOff > 0,
  );
  const { plan, section: links } = await step('Links to add', (onProgress) =>
    plansFor(subject, { ...stakes, onProgress }),
  );

  const worstFirst = rankingOf(subject, '', { rank: 'size', sources });
  const lists = [
    cutSection(subject, 'edges', weakPoints, {
      name: 'Weak links',
      rule: rankingOf(subject, `unit of ${units.edge ?? 'weight'}`, { sources }),
      none: 'No set of links was found whose loss cuts anything off.',
    }),
    cutSection(subject, 'nodes', weakNodes, {
      name: 'Weak sites',
      rule: rankingOf(subject, nodeCosts ? 'unit of cost' : 'node lost', { sources }),
      none: 'No set of nodes was found whose loss cuts off others.',
    }),
    cutSection(subject, 'edges', bridges, {
      name: 'Single links',
      rule: worstFirst,
      none: 'No single link can cut anything off.',
    }),
    cutSection(subject, 'nodes', articulationPoints, {
      name: 'Single sites',
      rule: worstFirst,
      none: 'No single node can cut off another.',
    }),
  ];
  const openings = [
    'The weakest set of links',
    'The weakest set of sites',
    'The worst single link',
    'The worst single site',
  ];
  const headlines = lists.map(({ views }) => views[0].headline);
  // The weakest set may be a single link or site.
  const findings = lists.flatMap((section, i) =>
    headlines.indexOf(headlines[i]) < i ? [] : [findingIn(section, i + 1, openings[i])],
  );
  if (plan?.before.connectivity === 1 && plan.before.nodes > 0) {
    findings.push({
      text: `In all, ${stakeInWords(subject, plan.before.nodes, plan.before.weight)} can be cut off by one failed link.`,
    });
  }
  findings.push(...links.views.map(({ headline }, i): Finding => ({ text: headline, at: [lists.length + 1, i] })));
  const overview = single(
    'Summary',
    overviewOf(
      weakPoints,
      articulationPoints.length > 0 ? outermost(articulationPoints).slice(0, MARKED_NODES) : weakNodes.slice(0, 1),
    ),
  );
  return {
    sections: [overview, ...lists, links],
    findings,
    supply: sources,
    weakPoints,
    weakNodes,
    bridges,
    articulationPoints,
    plan,
  };
}

function findingIn({ views: [first] }: Section, section: number, opening: string): Finding {
  if (first.marks.length === 0) return { text: first.headline };
  return { text: `${opening}: ${continued(first.headline)}`, at: [section, 0] };
}

/** Without the nodes that another one cuts off. */
function outermost(cuts: WeakCut[]): WeakCut[] {
  const stranded = new Set(cuts.flatMap((cut) => Array.from(cut.stranded())));
  return cuts.filter(({ members }) => !stranded.has(members[0]));
}

function overviewOf(weakPoints: WeakCut[], sites: WeakCut[]): View {
  const cuts = weakPoints
    .slice(0, MARKED_CUTS)
    .flatMap(({ members }, i) =>
      marked('cut', `Weak links ${i + 1}`, members, { tints: Array.from(members, () => TINTS[i]) }),
    );
  const nodes = sites.flatMap(({ members }) => Array.from(members));
  return {
    headline: cuts.length > 0 ? 'The whole network, with its weakest links and sites.' : 'The whole network.',
    cells: [],
    marks: [...cuts, ...marked('removed', 'Worst sites', nodes)],
  };
}
