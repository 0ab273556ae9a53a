import { type Cut, type Link, type Reinforcement, reinforce } from '../../../core/index.js';
import { first } from '../../../core/support/iterables.js';
import { counted } from '../../../core/support/text.js';
import type { Places } from '../../../io/index.js';
import { quoteAll } from '../../../io/support/diagnostics.js';
import { planView } from '../../../view/shapes/changes.js';
import { single } from '../../../view/shapes/cuts.js';
import { noteUnusedCosts } from '../../answers/node-cut.js';
import * as parts from '../../answers/parts.js';
import { stakesOf } from '../../answers/stakes.js';
import type { Answer, Question } from '../../types.js';
import { type Candidates, readCandidates } from './candidates.js';
import { type NamedLink, planFiles } from './files.js';
import type { ReinforceFlags } from './flags.js';
import { summaryOf } from './summary.js';

export async function run(question: Question<ReinforceFlags>): Promise<Answer> {
  const { network, flags } = question;
  const { k, budget } = flags;
  noteUnusedCosts(question, 'in new links');
  const candidates = flags.candidates === undefined ? undefined : await readCandidates(question, flags.candidates);
  const places = flags.cost === 'distance' && !candidates ? placesOf(question) : undefined;
  const stakes = stakesOf(question);
  const found = await question.track('Planning', (onProgress) =>
    reinforce(network, { ...stakes, k, budget, candidates, places, onProgress }),
  );
  if (found.cut) throw outOfReach(question, found.cut);
  const plan: Reinforcement = { ...found, links: withIds(found.links, candidates) };
  const pricing = candidates ? 'cost' : places ? 'length' : 'count';
  return {
    ...planFiles(question, plan),
    summary: (layout) => summaryOf(question, plan, layout),
    picture: () => ({
      sections: [single('Links to add', planView(question, k, plan, pricing))],
      supply: stakes.sources,
    }),
  };
}

function placesOf({ places, note }: Question): Places {
  if (!places)
    throw new Error('--cost distance needs places, but no node has one; give them with --nodes, or --x and --y.');
  const unplaced = places.x.filter(Number.isNaN).length;
  if (unplaced > 0) note(`No link can end at ${counted(unplaced, 'node')} without a place.`);
  if (!places.geographic)
    note('Distances are straight lines in the units of x and y; if those are degrees, add --geographic.');
  return places;
}

function outOfReach(question: Question<ReinforceFlags>, cut: Cut): Error {
  const { network, flags } = question;
  const which = 2 * parts.sizeOfFirstSide(cut) <= network.order ? 0 : 1;
  const side = [...parts.namesOf(question, parts.sideOf(cut, which))];
  const held = `${counted(side.length, 'node')} (${quoteAll([...first(21, side)])}) ${side.length === 1 ? 'hangs' : 'hang'} by ${counted(cut.value, 'edge')}`;
  const [offers, remedy] =
    flags.candidates === undefined
      ? ['no link can be measured across that cut', 'Give those nodes places, take them out with --remove']
      : [`${flags.k - cut.value === 1 ? 'no candidate crosses' : 'too few candidates cross'} that cut`, 'Add some'];
  return new Error(
    `-k ${flags.k} is out of reach: ${held}, and ${offers}. ${remedy}, or see what can be had with --budget Infinity.`,
  );
}

/** Each link with the id of the candidate that it is. */
function withIds(links: Link[], candidates?: Candidates): NamedLink[] {
  if (!candidates?.idOf) return links;
  const { sources, targets, costs, idOf } = candidates;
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
