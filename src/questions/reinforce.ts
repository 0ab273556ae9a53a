/** Which links should be built? */

import { positionsWhere } from '../core/graph/subnetwork.js';
import type { Cut, Exposure, Link, Reinforcement } from '../core/index.js';
import { reinforceFrom } from '../core/jobs/reinforce/index.js';
import type { Base } from '../core/jobs/reinforce/quotient.js';
import { option, type Phrase, phrase, setting } from '../core/support/declarations.js';
import { range } from '../core/support/memory.js';
import { counted } from '../core/support/text.js';
import { readNetwork } from '../io/index.js';
import { findNode } from '../io/network/find.js';
import { type Diagnostic, diagnostic, InputError } from '../io/support/diagnostics.js';
import type { Json } from '../io/write/json.js';
import type { Answer, Column } from './support/answer.js';
import { type Input, question, SUPPLY, searchedPart } from './support/question.js';
import { headingOf, nodesInWords, roughly, roughlyBelow, stakeInWords, stakeIs } from './support/words.js';

export default question({
  summary: 'The links to build.',
  options: {
    k: {
      kind: 'count',
      least: 1,
      default: 2,
      placeholder: 'K',
      label: 'Failures that it takes',
      meaning: 'afterwards, no K - 1 failed edges cut anything off',
    },
    budget: { kind: 'amount', label: 'Budget', meaning: 'spend at most X, on the links that protect most' },
    candidates: {
      kind: 'file',
      label: 'Candidates',
      meaning: 'a table of the links that may be built, with their costs',
    },
    cost: {
      kind: 'attribute',
      placeholder: 'WHAT',
      label: 'Cost of a link',
      meaning: '"distance" between any two places, or a column of the candidates',
    },
    ...SUPPLY,
  },
  uses: ({ cost, candidates }) => ({ nodeAttributes: cost !== undefined && candidates === undefined }),
  conflict({ k, budget, cost, candidates }) {
    if (budget !== undefined && k === 1) {
      return phrase`${option('budget')} protects against K - 1 failures, so ${option('k')} must be at least 2`;
    }
    if (candidates !== undefined || cost === undefined || cost === 'distance') return undefined;
    return phrase`${setting('cost', cost)} names a column of ${setting('candidates', 'FILE')}, which is missing; ${setting('cost', 'distance')} needs none`;
  },
  run: (input, options) => proposal(input, options),
});

interface Wishes {
  k: number;
  budget?: number;
  cost?: string;
  from?: number[];
  candidates?: string;
}

/** Several proposals may share a `base`. */
export async function proposal(
  input: Input,
  { k, budget, cost, from, candidates: file }: Wishes,
  base?: Base,
): Promise<Answer & { plan: Reinforcement }> {
  const { network, nodeWeights } = input;
  const offers = file === undefined ? undefined : await readCandidates(input, file, cost);
  const places = cost === 'distance' && !offers ? placesOf(input) : undefined;
  const plan = await input.track('Planning', (onProgress) =>
    reinforceFrom(
      network,
      { nodeWeights, sources: from, k, budget, candidates: offers?.links, places, onProgress },
      base,
    ),
  );
  if (plan.cut) throw outOfReach(input, plan.cut, k, offers !== undefined);
  const links = offers ? withIds(plan.links, offers) : plan.links;
  const pricing = offers ? 'cost' : places ? 'length' : 'count';
  const { lowerBound, before, after, optimal } = plan;
  const figures = { cost: plan.cost, lowerBound, optimal, before, after };
  return {
    title: 'Links to add',
    findings: findingsOf(input, plan, { k, budget, pricing }),
    figures: Object.entries(figures).map(([field, value]) => ({ field, value: value as Json })),
    lists: [
      {
        kind: 'links',
        items: links,
        field: 'links',
        title: 'New links',
        role: 'link',
        flag: 'new',
        columns: columnsOf(input, links, pricing, budget !== undefined),
      },
    ],
    plan,
  };
}

/** What a plan's links cost: nothing to speak of, a price, or their length. */
type Pricing = 'count' | 'cost' | 'length';

function columnsOf({ places, units }: Input, links: Link[], pricing: Pricing, isRanked: boolean): Column[] {
  const title = { count: undefined, cost: 'Cost', length: places?.geographic ? 'Length (km)' : 'Length' }[pricing];
  const costs = { name: 'cost', title, values: Float64Array.from(links, ({ cost }) => cost) };
  const values = Float64Array.from(links, ({ protects = 0 }) => protects);
  const protects = { name: 'protects', title: `Protected ${units.node ?? 'nodes'}`, values };
  return isRanked ? [costs, { ...protects, title: headingOf(protects.title) }] : [costs];
}

/** What the plan does, then whether a better one may exist, and then what failures can do without it. */
function findingsOf(
  input: Input,
  { links, cost, lowerBound, optimal, before, after }: Reinforcement,
  { k, budget, pricing }: { k: number; budget?: number; pricing: Pricing },
): string[] {
  const today = exposureInWords(input, before, k);
  if (links.length === 0) {
    const none =
      before.connectivity < k
        ? 'No link was found within the budget that protects anything.'
        : 'No new link is needed.';
    return [none, ...today];
  }
  const unit = pricing === 'length' ? (input.places?.geographic ? ' km' : ' units') : '';
  const total = {
    count: '',
    cost: `, at a cost of ${roughly(cost)},`,
    length: `, ${roughly(cost)}${unit} long in all,`,
  };
  const plan = `${counted(links.length, 'new link')}${total[pricing]} would ${effectOf(input, k, before, after)}.`;
  if (budget !== undefined)
    return [plan, 'The search takes the best links first, and may miss a better plan.', ...today];
  const best = {
    count: 'No fewer links would do.',
    cost: 'No cheaper plan would do.',
    length: 'No shorter plan would do.',
  };
  const bound = `A better plan may exist, but none below ${roughlyBelow(lowerBound)}${unit}.`;
  return [plan, optimal ? best[pricing] : bound, ...today];
}

function failuresInWords(k: number): string {
  return k === 2 ? 'one failed link' : `${k - 1} failed links`;
}

function effectOf(input: Input, k: number, before: Exposure, after: Exposure): string {
  if (k === 1) return 'join the pieces of the network';
  const failures = failuresInWords(k);
  if (after.connectivity === k) {
    return `${before.connectivity === 0 ? 'join the pieces of the network, and ' : ''}leave nothing that ${failures} can cut off`;
  }
  const [nodes, weight] = [before.nodes - after.nodes, before.weight - after.weight];
  if (before.exact && after.exact && nodes > 0 && weight > 0)
    return `protect ${stakeInWords(input, nodes, weight)} against ${failures}`;
  return `leave ${after.exact ? '' : 'at least '}${stakeInWords(input, after.nodes, after.weight)} exposed to ${failures}`;
}

/** What is apart from the supply already, and what k - 1 failures can cut off. */
export function exposureInWords(input: Input, { nodes, weight, apart, exact }: Exposure, k: number): string[] {
  const count = nodes - apart.nodes;
  const exposed = `${exact ? '' : 'at least '}${stakeIs(input, count, Math.max(0, weight - apart.weight))}`;
  const way = k === 2 ? 'the failure of a single link' : `the failure of ${k - 1} links`;
  return [
    ...(apart.nodes > 0
      ? [`Today, ${stakeIs(input, apart.nodes, apart.weight)} without any route to the supply.`]
      : []),
    ...(count > 0 ? [`Today, ${exposed} at risk of being cut off by ${way}.`] : []),
  ];
}

function placesOf({ places, note }: Input): NonNullable<Input['places']> {
  if (!places) {
    const remedy = phrase`give them with ${option('nodes')}, or ${option('x')} and ${option('y')}`;
    throw new InputError(
      'missing-value',
      phrase`${setting('cost', 'distance')} needs places, but no node has one`,
      remedy,
    );
  }
  const unplaced = places.x.filter(Number.isNaN).length;
  if (unplaced > 0) note(diagnostic('left-out', `No link can end at ${counted(unplaced, 'node')} without a place`));
  const degrees = phrase`if those are degrees, add ${option('geographic')}`;
  if (!places.geographic) note(diagnostic('chosen', 'Distances are straight lines in the units of x and y', degrees));
  return places;
}

function outOfReach(input: Input, { side, value }: Cut, k: number, hasCandidates: boolean): InputError {
  const sides = [0, 1].map((which) => positionsWhere(side.length, (v) => side[v] === which));
  const nodes = sides[sides[0].length <= sides[1].length ? 0 : 1];
  const held = `${nodesInWords(input, nodes)} ${nodes.length === 1 ? 'hangs' : 'hang'} by ${counted(value, 'link')}`;
  const [offers, remedy] = hasCandidates
    ? [`${k - value === 1 ? 'no candidate crosses' : 'too few candidates cross'} that cut`, 'add some']
    : [
        'no link can be measured across that cut',
        phrase`give those nodes places, take them out with ${option('remove')}`,
      ];
  return new InputError(
    'missing-value',
    phrase`${setting('k', k)} is out of reach: ${held}, and ${offers}`,
    phrase`${remedy}, or see what can be had with ${setting('budget', 'Infinity')}`,
  );
}

interface Offers {
  links: { sources: Int32Array; targets: Int32Array; costs: ArrayLike<number> };
  idOf?: (candidate: number) => string | undefined;
}

/** The file of candidates is a network over the same nodes, whose weights are costs. */
async function readCandidates({ names, reading, note }: Input, file: string, weight?: string): Promise<Offers> {
  const options = {
    weight,
    weightsAre: 'costs',
    decimal: reading.decimal,
    encoding: reading.encoding,
    duplicates: 'sum',
  } as const;
  const offer = await readNetwork(file, options).catch((error) => {
    throw error instanceof InputError ? new InputError(error.code, ...aboutCosts(error)) : error;
  });
  for (const each of offer.diagnostics) {
    const [statement, advice] = aboutCosts(each);
    note(diagnostic(each.code, phrase`${file}: ${statement}`, advice));
  }
  const nodes = range(offer.names.count).map((v) =>
    findNode(names, 'candidates', offer.names.get(v), searchedPart(reading)),
  );
  const { sources, targets, weights } = offer.network.edges;
  return {
    links: { sources: sources.map((v) => nodes[v]), targets: targets.map((v) => nodes[v]), costs: weights },
    idOf: offer.edgeId,
  };
}

/** The reader's options belong to the network's own file, except that its `weight` is `cost` here. */
function aboutCosts({ statement, advice, option: settler }: Diagnostic): [Phrase, Phrase | undefined] {
  const renamed = (text: Phrase): Phrase =>
    typeof text === 'string'
      ? text
      : {
          parts: text.parts.map((part) =>
            typeof part !== 'string' && part.option === 'weight' ? { ...part, option: 'cost' } : part,
          ),
        };
  const isOwn = [undefined, 'weight', 'decimal', 'encoding'].includes(settler);
  return [
    renamed(statement),
    isOwn ? advice && renamed(advice) : 'head its columns source, target and cost to be sure',
  ];
}

/** Each link with the id of the candidate that it is. */
function withIds(links: Link[], { links: { sources, targets, costs }, idOf }: Offers): (Link & { id?: string })[] {
  if (!idOf) return links;
  const keyOf = (u: number, v: number, cost: number): string => `${Math.min(u, v)} ${Math.max(u, v)} ${cost}`;
  const offers = new Map(
    links.map(({ source, target, cost }): [string, number[]] => [keyOf(source, target, cost), []]),
  );
  for (let c = 0; c < sources.length; c++) offers.get(keyOf(sources[c], targets[c], costs[c]))?.push(c);
  return links.map((link) => ({
    ...link,
    id: idOf(offers.get(keyOf(link.source, link.target, link.cost))?.shift() ?? -1),
  }));
}
