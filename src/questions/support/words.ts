/** The words for nodes, links and amounts, the same on the terminal, in pictures and on the page. */

import type { Summary } from '../../core/index.js';
import { capitalized, counted, grouped, rounded } from '../../core/support/text.js';
import type { ReadOptions } from '../../io/support/options.js';
import type { ListOfCases, Numbers, Subject } from './answer.js';

/** A sentence names up to this many nodes, and this many links. Any name is cut to this length. */
const NAMED_NODES = 5;
const NAMED_LINKS = 2;
const NAME_LENGTH = 60;

/** A sentence that starts with an ordinary word, made fit to follow a colon or a comma. */
export function continued(sentence: string): string {
  return sentence[0].toLowerCase() + sentence.slice(1);
}

export function shortened(text: string, length = NAME_LENGTH): string {
  if (text.length <= length) return text;
  const characters = Array.from(text.slice(0, 2 * length + 1));
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

/** "a, b and c". */
export function series(items: string[], last = 'and'): string {
  const comma = items.some((item) => item.includes(',')) ? '; ' : ', ';
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(comma)} ${last} ${items.at(-1)}`;
}

/** A figure of a list or a table. */
export function numeral(value: number): string {
  return rounded(value).replace(/^\d+/, (whole) => grouped(Number(whole)));
}

/** A figure of a sentence: a whole number as it is, and any other to three digits. */
export function roughly(value: number): string {
  return numeral(Number.isInteger(value) ? value : Number(value.toPrecision(3)));
}

/** The same for a lower bound, which must not be rounded up. */
export function roughlyBelow(value: number): string {
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number.isInteger(value) ? numeral(value) : roughly(Math.floor(value / step) * step);
}

/** Only nothing is 0%, and only the whole is 100%. */
export function shareOf(part: number, whole: number): string {
  const percent = part > 0 ? (100 * part) / whole : 0;
  if (percent > 0 && percent < 0.1) return 'under 0.1%';
  return percent > 99 && percent < 100 - 1e-9 ? 'over 99%' : `${Number(percent.toPrecision(2))}%`;
}

const UNITS = ['kW', 'MW', 'GW', 'kVA', 'MVA', 'kWh', 'MWh', 'GWh', 'kV', 'Mbps', 'Gbps', 'mm', 'km'];

/** What a column measures: `load_mw` and `Load (MW)` are both the load, in MW. */
function measureOf(column: string): { noun: string; unit: string; isWord: boolean } {
  const [, start, end = ''] = /^(.+?)[\s_]*[([]([^()[\]]+)[)\]]$/.exec(column) ?? /^(.+)[\s_](\w+)$/.exec(column) ?? [];
  const unit = UNITS.find((each) => each.toLowerCase() === end.toLowerCase()) ?? (/[)\]]$/.test(column) ? end : '');
  const name = shortened(unit ? start : column);
  const isWord = /^\p{L}\p{Ll}{2,}([ _]\p{L}\p{Ll}+)*$/u.test(name);
  return { noun: isWord ? name.replaceAll('_', ' ').toLowerCase() : name, unit: unit && ` ${unit}`, isWord };
}

/** "load", for the column `load_mw`. */
export function nounOf(column: string): string {
  return measureOf(column).noun;
}

/** "Load (MW)". */
export function headingOf(column: string): string {
  const { noun, unit, isWord } = measureOf(column);
  return (isWord ? capitalized(noun) : noun) + (unit && ` (${unit.trim()})`);
}

/** "rating 120 MW", for a list. */
export function amountOf(column: string, amount: number): string {
  const { noun, unit } = measureOf(column);
  return `${noun} ${numeral(amount)}${unit}`;
}

/** "120 MW", for a figure that a sentence must not round, such as a bound. */
export function inUnit(column: string, amount: number): string {
  return numeral(amount) + measureOf(column).unit;
}

/** A node's label and its id. Every option that names a node takes this text. */
export function nameOf({ names }: Pick<Subject, 'names'>, node: number, length = NAME_LENGTH): string {
  const [id, label] = [shortened(names.get(node), length), names.label(node)];
  if (label !== undefined) return `${shortened(label, length)} (${id})`;
  return /^$|^\s|\s$/.test(id) ? `"${id}"` : id;
}

export function nodesInWords(subject: Subject, nodes: Numbers, last = 'and'): string {
  const named = nodes.length > NAMED_NODES ? NAMED_NODES - 1 : nodes.length;
  const names = Array.from(nodes.slice(0, named), (v) => nameOf(subject, v));
  return series(named < nodes.length ? [...names, counted(nodes.length - named, 'other node')] : names, last);
}

/** "link L7 from Ash to Elm". The id tells it from a parallel link. */
function linkInWords(subject: Subject, edge: number, start = subject.network.sources[edge]): string {
  const { sources, targets } = subject.network;
  const id = subject.edgeId?.(edge);
  const [from, to] = [start, sources[edge] + targets[edge] - start].map((v) => nameOf(subject, v));
  return `${id ? `link ${shortened(id)}` : 'the link'} from ${from} to ${to}`;
}

/** Whether `ifTheyFail` names every one of so many. */
export function namesAll(kind: 'nodes' | 'edges', count: number): boolean {
  return count <= (kind === 'nodes' ? NAMED_NODES : NAMED_LINKS);
}

/** "If Ash and the link from Elm to Oak fail". Links that are too many to name must stand in a list nearby. */
export function ifTheyFail(subject: Subject, nodes: Numbers, edges: Numbers, starts?: Numbers): string {
  const links =
    edges.length > NAMED_LINKS
      ? [`these ${counted(edges.length, 'link')}`]
      : Array.from(edges, (e, i) => linkInWords(subject, e, starts?.[i]));
  const all = [...(nodes.length > 0 ? [nodesInWords(subject, nodes)] : []), ...links];
  return `If ${all.join(' and ')} ${nodes.length + edges.length === 1 ? 'fails' : 'fail'}`;
}

/** "The rating of those links is 210 MW in all." */
export function totalInWords(column: string, count: number, item: string, total: number): string {
  const { noun, unit } = measureOf(column);
  const amount = roughly(total) + unit;
  const verb = /[^su]s$/.test(noun) ? 'are' : 'is';
  return `The ${noun} of ${count === 1 ? `that ${item} ${verb} ${amount}` : `those ${item}s ${verb} ${amount} in all`}.`;
}

export function weightOfNodes({ nodeWeights }: Subject, nodes: Numbers): number {
  if (!nodeWeights) return nodes.length;
  let sum = 0;
  for (const v of nodes) sum += nodeWeights[v];
  return sum;
}

/** "35% of the load (194 MW)". Where nodes have no weights, each has a demand of 1. */
export function demandInWords({ totalWeight, units }: Subject, weight: number): string {
  const { noun, unit, isWord } = measureOf(units.node ?? 'demand');
  const amount = roughly(weight) + (unit || ` of ${roughly(totalWeight)}`);
  return `${shareOf(weight, totalWeight)} of the ${isWord ? noun : `total ${noun}`} (${amount})`;
}

/** "4 of 12 nodes (33%)", or "8 nodes with 35% of the load (194 MW)". */
export function stakeInWords(subject: Subject, count: number, weight: number): string {
  const { network, totalWeight, units } = subject;
  if (units.node !== undefined) return `${counted(count, 'node')} with ${demandInWords(subject, weight)}`;
  return `${grouped(count)} of ${counted(network.order, 'node')} (${shareOf(weight, totalWeight)})`;
}

/** The same, followed by "is" or "are". */
export function stakeIs(subject: Subject, count: number, weight: number): string {
  return `${stakeInWords(subject, count, weight)} ${count === 1 ? 'is' : 'are'}`;
}

/** How many cases there are, and how many of them are `listed`: "30 cuts", or "10 of at least 1,611 cuts". */
export function tallyOf({ total, isOpen, noun, shown }: ListOfCases, listed = total): string {
  const plural = `${noun}${total === 1 ? '' : 's'}`;
  const exact = Number.isSafeInteger(total) ? grouped(total) : `about ${total.toPrecision(3)}`;
  const all = `${total === Infinity ? 'countless' : exact} ${plural}`;
  if (isOpen && listed >= total && total <= shown) return `${all} found`;
  return `${listed < total ? `${grouped(listed)} of ` : ''}${isOpen ? 'at least ' : ''}${all}`;
}

/** The size of the network, and which part of the input that is. */
export function networkInWords(subject: Subject, { nodes, edges, components }: Summary, reading: ReadOptions): string {
  const { core, largestComponent, remove, removeEdge, removeWhere, where, nodeWhere } = reading;
  const { size } = subject.network;
  const parts = [
    largestComponent && 'the largest component',
    core && `the ${core}-core`,
    (remove ?? removeEdge ?? removeWhere) && 'what the removals leave',
    (where ?? nodeWhere) && 'what passes the tests',
  ].filter(Boolean);
  return [
    parts.length > 0 && `Only ${parts.join(' of ')}: `,
    `${counted(nodes, 'node')} and ${counted(size, 'link')}`,
    edges < size && ` between ${counted(edges, 'pair')}`,
    components > 1 && `, in ${grouped(components)} pieces`,
    subject.directed ? ', direction followed' : subject.declaresDirection && ', direction ignored',
  ]
    .filter(Boolean)
    .join('');
}
