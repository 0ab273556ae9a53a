/** The words and numbers of pictures. */

import { counted, grouped, rounded } from '../core/support/text.js';
import { kindOf, type Mark } from './scene.js';
import type { Subject } from './subject.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const NAME_LENGTH = 60;

/** Text as it may stand in HTML or SVG. Characters that XML forbids become the replacement character. */
export function escaped(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => ENTITIES[character] ?? '\ufffd');
}

/** JSON that can stand inside a `script` element. */
export function inlineJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

export function numeral(value: number): string {
  return rounded(value).replace(/^\d+/, (whole) => grouped(Number(whole)));
}

/** A sentence that starts with an ordinary word, made fit to follow a colon or a comma. */
export function continued(sentence: string): string {
  return sentence[0].toLowerCase() + sentence.slice(1);
}

export function shortened(text: string, length: number): string {
  if (text.length <= length) return text;
  const characters = Array.from(text.slice(0, 2 * length + 1));
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

/** A node's label and id, in at most `length` characters each. */
export function nameOf({ names }: Pick<Subject, 'names'>, node: number, length = NAME_LENGTH): string {
  const [name, label] = [shortened(names.get(node), length), names.label(node)];
  return label === undefined ? name : `${shortened(label, length)} (${name})`;
}

/** A mark's name, and how many it has. */
export function markInWords(mark: Mark): string {
  return `${mark.name}: ${counted(mark.count, kindOf(mark) === 'node' ? 'node' : 'link')}`;
}

export function endsInWords(subject: Subject, edge: number): string {
  return `${nameOf(subject, subject.network.sources[edge])} to ${nameOf(subject, subject.network.targets[edge])}`;
}

/** The nodes by name if they are few, and else by their number. */
export function nodesInWords(subject: Subject, nodes: ArrayLike<number>): string {
  if (nodes.length > 2) return counted(nodes.length, 'node');
  return Array.from(nodes, (v) => nameOf(subject, v)).join(' and ');
}

/** A unit such as `Load (MW)`, fit to stand within parentheses. */
function bracketed(unit = ''): string {
  return unit.replaceAll('(', '[').replaceAll(')', ']');
}

/** So many links, and their weight unless that only counts them. */
export function linksInWords({ units }: Subject, count: number, weight: number): string {
  const links = counted(count, 'link');
  return weight === count && !units.edge ? links : `${links} (${bracketed(units.edge ?? 'weight')} ${numeral(weight)})`;
}

export function weightOfNodes({ nodeWeights }: Subject, nodes: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) sum += nodeWeights?.[nodes[i]] ?? 1;
  return sum;
}

/** "4 of 12 nodes", and their weight with its share of all. */
export function stakeInWords({ network, nodeWeights, units }: Subject, count: number, weight: number): string {
  const nodes = `${numeral(count)} of ${counted(network.order, 'node')}`;
  if (!nodeWeights) return nodes;
  const total = Array.from(nodeWeights).reduce((sum, amount) => sum + amount, 0);
  const share =
    total > 0 ? `, ${Number(((100 * weight) / total).toPrecision(weight < 0.99 * total ? 2 : 4))}% of all` : '';
  return `${nodes} (${bracketed(units.node)} ${numeral(weight)}${share})`;
}
