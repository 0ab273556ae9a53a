import type { Exposure, Reinforcement } from '../../../core/index.js';
import { mapped } from '../../../core/support/iterables.js';
import { counted, grouped, rounded } from '../../../core/support/text.js';
import { stakeInWords } from '../../answers/stakes.js';
import type { Layout } from '../../terminal/layout.js';
import type { Question } from '../../types.js';
import type { NamedLink } from './files.js';
import type { ReinforceFlags } from './flags.js';

export function* summaryOf(question: Question<ReinforceFlags>, plan: Reinforcement, layout: Layout): Iterable<string> {
  const { flags, places } = question;
  const { links, cost, lowerBound, before, after } = plan;
  const isPriced = (flags.candidates ?? flags.cost) !== undefined;
  const isLength = flags.candidates === undefined && flags.cost !== undefined;
  const amount = (value: number): string => rounded(value) + (isLength && places?.geographic ? ' km' : '');
  const lineOf = ({ source, target, cost, protects, id }: NamedLink): string =>
    layout.edge(source, target) +
    (isPriced ? `  ${isLength ? 'length' : 'cost'} ${amount(cost)}` : '') +
    (protects === undefined
      ? ''
      : `  protects ${flags.nodeWeight === undefined ? counted(protects, 'node') : `${flags.nodeWeight} ${rounded(protects)}`}`) +
    layout.id(id);

  yield layout.row('Before', exposureInWords(question, before));
  if (links.length === 0) {
    const reason = before.connectivity < flags.k ? 'no link within the budget protects anything' : 'none is needed';
    yield layout.row('New links', reason);
    return;
  }
  yield layout.row('After', exposureInWords(question, after));
  if (flags.budget !== undefined)
    yield layout.row('Spent', amount(cost) + (flags.budget < Infinity ? ` of ${amount(flags.budget)}` : ''));
  else if (isPriced) {
    const bound = lowerBound < cost ? `no plan is below ${amount(lowerBound)}` : 'the least possible';
    yield layout.row(isLength ? 'Length' : 'Cost', `${amount(cost)}; ${bound}`);
  }
  const order = flags.budget !== undefined ? ', best first' : isPriced ? '' : ', the fewest possible';
  yield layout.row('New links', grouped(links.length) + order);
  yield layout.column('', mapped(links, lineOf), links.length, 20);
}

function exposureInWords(question: Question<ReinforceFlags>, { connectivity, nodes, weight }: Exposure): string {
  const { k } = question.flags;
  if (k === 1) return connectivity === 0 ? 'in pieces' : 'connected';
  const failure = k === 2 ? 'one failed edge' : `${k - 1} failed edges`;
  const risk =
    nodes === 0
      ? `nothing can be cut off by ${failure}`
      : `${stakeInWords(question, nodes, weight)} can be cut off by ${failure}`;
  return connectivity === 0 ? `in pieces, and ${risk}` : risk;
}
