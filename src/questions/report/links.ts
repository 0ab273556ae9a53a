/** The report's findings on who is at risk, and on what to build. */

import { apartFrom } from '../../core/engines/stranding.js';
import { countingFailures } from '../../core/graph/reweigh.js';
import { type Exposure, type Link, minCut, type Reinforcement } from '../../core/index.js';
import { baseFor, nodesAtRisk } from '../../core/jobs/reinforce/index.js';
import type { Base } from '../../core/jobs/reinforce/quotient.js';
import { grouped } from '../../core/support/text.js';
import { InputError } from '../../io/support/diagnostics.js';
import { exposureInWords, proposal } from '../reinforce.js';
import type { Answer, List, ListOfLinks } from '../support/answer.js';
import type { Input } from '../support/question.js';
import { numeral } from '../support/words.js';
import type { Finding } from './finding.js';

/** Beyond this connectivity nothing is proposed, and beyond this many nodes, lengths would take too long. */
const AMPLE = 10;
const MOST_MEASURED = 100_000;

/** The first step has at most this many links, and this share of the length of all. */
const FIRST_LINKS = 10;
const FIRST_SHARE = 0.1;

interface Proposal {
  findings: Finding[];
  parts: Answer[];
  plans: Answer[];
  atRisk?: List;
}

/** Who is at risk today, all that the next level of safety takes, and the few links that give most. */
export async function linksToAdd(input: Input, from?: number[]): Promise<Proposal> {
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
