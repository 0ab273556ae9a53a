/** What a report proposes to build: all that the next level of safety takes, and the few links that give most. */
import { unweighted } from '../core/graph/reweigh.js';
import { minCut, type Reinforcement, type ReinforceOptions, reinforce, summarize } from '../core/index.js';
import type { Section } from '../view/scene.js';
import { planView } from '../view/shapes/changes.js';
import { bareView, single } from '../view/shapes/cuts.js';
import type { Subject } from '../view/subject.js';
import { numeral } from '../view/text.js';

const NAME = 'Links to add';
/** Beyond this connectivity nothing is proposed, and beyond this many nodes or pieces, lengths would take too long. */
const AMPLE = 10;
const MOST_MEASURED = 50_000;
const MOST_PIECES = 100;
/** The first step has at most this many links, and this share of the length of all. */
const FIRST_LINKS = 10;
const FIRST_SHARE = 0.1;

export function plansFor(subject: Subject, options: ReinforceOptions): { plan?: Reinforcement; section: Section } {
  const { network, places } = subject;
  const connectivity = minCut(unweighted(network)).value;
  if (connectivity >= AMPLE) {
    return {
      section: single(
        NAME,
        bareView(`No link is proposed: it takes ${numeral(connectivity)} failed links to cut anything off.`),
      ),
    };
  }
  const k = Math.max(2, connectivity + 1);
  const measured =
    places && network.order <= MOST_MEASURED && summarize(network).components <= MOST_PIECES
      ? reinforce(network, { ...options, k, places })
      : undefined;
  const isMeasured = measured !== undefined && measured.cost < Infinity;
  const plan = isMeasured ? measured : reinforce(network, { ...options, k });
  const plans = [plan];
  if (plan.links.length > FIRST_LINKS) {
    const budget = isMeasured ? FIRST_SHARE * plan.cost : FIRST_LINKS;
    plans.push(reinforce(network, { ...options, k, budget, places: isMeasured ? places : undefined }));
  }
  const views = plans
    .filter(({ links }, i) => i === 0 || links.length > 0)
    .map((each, i) => ({
      ...planView(subject, k, each, isMeasured ? 'length' : 'count'),
      cells: [i === 0 ? 'All that it takes' : 'A first step', numeral(each.links.length)],
    }));
  const unplaced = measured ? ', and some that need one have no place' : '';
  const caption = isMeasured
    ? 'Any two places may be linked, and a link costs the straight distance between them.'
    : `Any two nodes may be linked, however far apart${unplaced}. No fewer links would do.`;
  return { plan, section: { name: NAME, caption, columns: ['Plan', 'Links'], views } };
}
