/** An answer as a person reads it on a terminal: its figures, its sentences, and the first few of each list. */

import { asFlag, spelled } from '../core/support/declarations.js';
import { first } from '../core/support/iterables.js';
import { capitalized, counted, grouped, printable } from '../core/support/text.js';
import {
  endsAt,
  type Figure,
  groupsShown,
  groupTitle,
  idAt,
  type List,
  type ListOfCases,
  type ListOfEdges,
  type ListOfGroups,
  type ListOfLinks,
  type Numbers,
  type Subject,
} from '../questions/support/answer.js';
import { type Outcome, sizeOf } from '../questions/support/question.js';
import {
  amountOf,
  nameOf,
  networkInWords,
  numeral,
  shortened,
  stakeInWords,
  tallyOf,
  weightOfNodes,
} from '../questions/support/words.js';

const WIDTH = 80;
const TITLE_WIDTH = 15;

/** How many nodes, links and groups of a list are shown. Each of several cases or groups has less room. */
const ROOM = { nodes: 20, links: 10, groups: 5 };
const LESS_ROOM = { nodes: 8, links: 3, groups: 2 };

export function* textOf(outcome: Outcome): Iterable<string> {
  const { network, units, reading, answer } = outcome;
  const size = sizeOf(network);
  const total = units.edge === undefined ? '' : `, total ${amountOf(units.edge, size.totalWeight)}`;
  const text = new Layout(outcome);
  yield rows('Network', [networkInWords(outcome, size, reading) + total]);
  for (const figure of answer.figures) yield text.figure(figure);
  for (const findings of answer.parts ? answer.findings : [answer.findings.join(' ')]) yield paragraph(findings);
  const lists = [...text.lists(answer.lists, ROOM)].join('');
  if (lists) yield `\n${lists}`;
  for (const list of answer.lists) if (list.kind === 'cases' && list.title && list.shown > 0) yield* text.cases(list);
  if (answer.advice) yield paragraph(spelled(answer.advice, asFlag));
  if (text.isShortened) yield paragraph('Lists are shortened. For all of it, add --json, or --output and --edges.');
}

/** Breaks at blanks. */
function wrapped(text: string, width: number): string[] {
  return (text.match(new RegExp(`(.{1,${width}}|\\S+)( +|$)`, 'gu')) ?? []).map((line) => line.trimEnd());
}

function paragraph(text: string): string {
  return text && `\n${wrapped(printable(text), WIDTH).join('\n')}\n`;
}

/** Lines after a title. A long title has a line to itself. */
function rows(title: string, lines: string[]): string {
  const fits = title.length < TITLE_WIDTH;
  const texts = lines.map((line, i) => (i === 0 && fits ? title : '').padEnd(TITLE_WIDTH) + line);
  return [...(fits ? [] : [title]), ...texts].map((line) => `${printable(line)}\n`).join('');
}

/** Words the parts of an answer, and remembers whether it left anything out. */
class Layout {
  isShortened = false;

  constructor(private readonly subject: Subject) {}

  prose(title: string, text: string): string {
    return rows(title, wrapped(printable(text), WIDTH - TITLE_WIDTH));
  }

  figure({ title, value, text }: Figure): string {
    if (title === undefined) return '';
    if (typeof value !== 'object')
      return this.prose(title, text ?? (typeof value === 'number' ? numeral(value) : `${value}`));
    const counters = flattened(value as Counters);
    const width = Math.max(...counters.map(([name]) => name.length));
    return `\n${counters.map(([name, count]) => `${name.padEnd(width)}  ${Math.round(count * 100) / 100}\n`).join('')}`;
  }

  *lists(lists: List[], room: typeof ROOM, indent = ''): Iterable<string> {
    for (const list of lists) {
      if (list.kind === 'cases' || !list.title || list.isDrawnOnly || list.items.length === 0) continue;
      const title = indent + list.title;
      // A route is of no use in part.
      if (list.kind === 'nodes') yield this.nodes(title, list.items, list.role ? room.nodes : ROOM.nodes);
      else if (list.kind === 'groups') yield* this.groups(title, list, room);
      else yield this.links(title, list, list.role === 'route' || list.role === 'link' ? ROOM.nodes : room.links);
    }
  }

  /** They are written as they are found, so the count at the end may be better than that at the start. */
  *cases(list: ListOfCases): Iterable<string> {
    const { title = '', noun, rule, shown, more, total } = list;
    if (total === 0) return;
    yield `\n${this.prose(title, `${capitalized(tallyOf(list))}, ${rule}`)}`;
    let count = 0;
    for (const { findings, lists } of first(shown, list.items)) {
      yield `\n${this.prose(`${capitalized(noun)} ${++count}`, findings.join(' '))}`;
      yield* this.lists(lists, LESS_ROOM, '  ');
    }
    const isPartial = count < list.total;
    const remedy = more ? `; ${spelled(more, asFlag)}` : '';
    if (isPartial) yield paragraph(`${count === 1 ? 'This is' : 'These are'} ${tallyOf(list, count)}${remedy}.`);
    else if (list.isOpen && count === shown) yield paragraph(`There may be more${remedy}.`);
    else if (list.total !== total) yield paragraph(`These are all ${tallyOf(list)}.`);
    this.isShortened ||= isPartial && !more;
  }

  private nodes(title: string, nodes: Numbers, room: number): string {
    const names = this.some(nodes.length, room, (i) => nameOf(this.subject, nodes[i]));
    const comma = names.slice(0, room).some((name) => name.includes(',')) ? ';' : ',';
    const lines: string[] = [];
    for (const name of names) {
      const last = lines.length - 1;
      if (last >= 0) lines[last] += comma;
      if (last >= 0 && lines[last].length + name.length + 2 <= WIDTH - TITLE_WIDTH) lines[last] += ` ${name}`;
      else lines.push(name);
    }
    return rows(title, lines);
  }

  private links(title: string, list: ListOfEdges | ListOfLinks, room: number): string {
    const { subject } = this;
    const { network, units } = subject;
    const lineAt = (i: number): string => {
      const ends = endsAt(network, list, i).map((v) => nameOf(subject, v));
      const id = idAt(subject, list, i);
      const cells = (list.columns ?? []).map(({ title, values }) => title && amountOf(title, Number(values[i])));
      const weight = list.kind === 'edges' && units.edge && amountOf(units.edge, network.edges.weights[list.items[i]]);
      const arrow = list.kind === 'edges' && list.starts ? ' -> ' : ' -- ';
      return [ends.join(arrow), ...cells, weight, id && `id ${shortened(id)}`].filter(Boolean).join('  ');
    };
    return rows(title, this.some(list.items.length, room, lineAt));
  }

  private *groups(title: string, list: ListOfGroups, room: typeof ROOM): Iterable<string> {
    const { items, noun = 'group' } = list;
    if (items.length === 1 && list.role !== 'group') return yield this.nodes(title, items[0], room.nodes);
    const shown = groupsShown(list);
    for (const group of shown.slice(0, room.groups)) {
      const nodes = items[group];
      const stake = stakeInWords(this.subject, nodes.length, weightOfNodes(this.subject, nodes));
      yield this.prose(groupTitle(list, group), stake) + this.nodes('', nodes, LESS_ROOM.nodes);
    }
    if (shown.length <= room.groups) return;
    this.isShortened = true;
    yield rows('', [`and ${counted(shown.length - room.groups, `more ${noun}`)}`]);
  }

  /** The first `room` of `count` items. "and 1 more" would take the room of the item that it hides. */
  private some(count: number, room: number, textAt: (position: number) => string): string[] {
    const length = count <= room + 1 ? count : room;
    this.isShortened ||= length < count;
    const texts = Array.from({ length }, (_, i) => textAt(i));
    return length < count ? [...texts, `and ${grouped(count - room)} more`] : texts;
  }
}

interface Counters {
  [name: string]: number | Counters;
}

function flattened(counters: Counters, prefix = ''): [name: string, count: number][] {
  return Object.entries(counters).flatMap(([name, value]) =>
    typeof value === 'number' ? [[prefix + name, value]] : flattened(value, `${prefix}${name}.`),
  );
}
