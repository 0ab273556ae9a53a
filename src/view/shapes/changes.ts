/** Views of changes to the network: failures, and new links. */
import type { Impact } from '../../core/engines/stranding.js';
import type { Exposure, Link, Reinforcement } from '../../core/jobs/reinforce/types.js';
import { counted } from '../../core/support/text.js';
import { type Mark, marked, type View } from '../scene.js';
import type { Subject } from '../subject.js';
import { nodesInWords, numeral, stakeInWords } from '../text.js';

export function failureView(
  subject: Subject,
  nodes: ArrayLike<number>,
  edges: ArrayLike<number>,
  { stranded, cutOff }: Impact,
): View {
  const lost = [nodes.length > 0 && nodesInWords(subject, nodes), edges.length > 0 && counted(edges.length, 'link')];
  const off = stranded.flat();
  const parts =
    stranded.length > 1 ? { columns: { Part: stranded.flatMap((part, i) => part.map(() => i + 1)) } } : undefined;
  const outcome = off.length === 0 ? 'nothing' : stakeInWords(subject, off.length, cutOff);
  return {
    headline: `Losing ${lost.filter(Boolean).join(' and ')} cuts off ${outcome}${parts ? `, in ${numeral(stranded.length)} parts` : ''}.`,
    cells: [],
    marks: [
      ...marked('off', 'Cut off', off, parts),
      ...marked('cut', 'Lost links', Array.from(edges)),
      ...marked('removed', 'Lost nodes', Array.from(nodes)),
    ],
    rest: 'The rest',
  };
}

export function linksMark(links: Pick<Link, 'source' | 'target'>[], columns?: Mark['columns']): Mark[] {
  const sources = links.map(({ source }) => source);
  return marked('link', 'New links', sources, { targets: links.map(({ target }) => target), columns });
}

/** What a plan's links cost: nothing to speak of, a price, or their length. */
export type Pricing = 'count' | 'cost' | 'length';

export function planView(
  subject: Subject,
  k: number,
  { links, cost, before, after }: Reinforcement,
  pricing: Pricing,
): View {
  const isKm = pricing === 'length' && subject.places?.geographic;
  const total = {
    count: '',
    cost: `, at a cost of ${numeral(cost)},`,
    length: `, ${numeral(Number(cost.toPrecision(3)))}${isKm ? ' km' : ' units long'} in all,`,
  }[pricing];
  const columns: Mark['columns'] = {};
  if (pricing !== 'count')
    columns[isKm ? 'km' : pricing === 'cost' ? 'Cost' : 'Length'] = links.map((link) =>
      pricing === 'cost' ? link.cost : Number(link.cost.toPrecision(3)),
    );
  if (links[0]?.protects !== undefined)
    columns[`Protects (${subject.units.node ?? 'nodes'})`] = links.map(({ protects = 0 }) => protects);
  const none = before.connectivity < k ? 'No link within the budget protects anything.' : 'No new link is needed.';
  return {
    headline:
      links.length === 0
        ? none
        : `${counted(links.length, 'new link')}${total} would ${effectOf(subject, k, before, after)}.`,
    cells: [],
    marks: linksMark(links, columns),
  };
}

function effectOf(subject: Subject, k: number, before: Exposure, after: Exposure): string {
  if (k === 1) return 'join its pieces';
  const failure = k === 2 ? 'one failed link' : `${k - 1} failed links`;
  if (after.connectivity === k)
    return `${before.connectivity === 0 ? 'join its pieces, and ' : ''}leave nothing that ${failure} can cut off`;
  return `protect ${stakeInWords(subject, before.nodes - after.nodes, before.weight - after.weight)} against ${failure}`;
}
