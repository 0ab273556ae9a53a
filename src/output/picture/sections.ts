/** An answer as the sections of a page, and each of its cases as a view: what has a title and a role gets a mark. */

import { first } from '../../core/support/iterables.js';
import { leastOf } from '../../core/support/least.js';
import { range } from '../../core/support/memory.js';
import { capitalized, counted } from '../../core/support/text.js';
import {
  type Answer,
  type Case,
  type Figure,
  groupsShown,
  type List,
  type ListOfCases,
  type ListOfEdges,
  type ListOfGroups,
  type ListOfLinks,
  type ListOfNodes,
  membersIn,
  type Numbers,
  ROLES,
  type Subject,
} from '../../questions/support/answer.js';
import { amountOf, tallyOf, weightOfNodes } from '../../questions/support/words.js';
import { drawnCurve } from './curve.js';
import type { Mark, Section, View } from './scene.js';
import { TINT_COUNT } from './theme.js';

/** This many of the largest groups are named in the picture. */
const CAPTIONED = 12;

/** A section has `most` cases at most. A view may list every node, so a larger network gets fewer. */
export function sectionsOf(
  subject: Subject,
  answer: Answer,
  most = Math.max(10, Math.min(100, Math.floor(1e6 / subject.network.order / (answer.parts?.length ?? 1)))),
): Section[] {
  if (!answer.parts) return [sectionOf(subject, answer, most)];
  const findings = ['The links and sites that the findings name.'];
  return [{ ...answer, findings }, ...answer.parts].map((part) => sectionOf(subject, part, most));
}

/** A view of the answer's own lists if it has any, and then one of each case, as far as a page has room. */
function sectionOf(subject: Subject, answer: Answer, most: number): Section {
  const { title: name, findings, lists } = answer;
  const list = lists.find((each): each is ListOfCases => each.kind === 'cases' && each.title !== undefined);
  const curve = answer.curve && drawnCurve(answer.curve);
  const overview = viewOf(subject, answer);
  const cases = [...first(most, list?.items ?? [])];
  if (!list || cases.length === 0) {
    const headline = findings[0] ?? `${capitalized(tallyOf(list as ListOfCases, 0))}.`;
    return { name, caption: findings.slice(1).join(' '), columns: [], views: [{ ...overview, headline }], curve };
  }
  const titled = ({ figures }: Case): Figure[] => figures.filter(({ title }) => title !== undefined);
  const columns = titled(cases[0]).map(({ title }) => title as string);
  const views = cases.map((item, i): View => {
    const values = titled(item).map(({ value }) => (value === Infinity ? 'Infinity' : (value as string | number)));
    const point = list.axes?.map((axis) => Number(values[columns.indexOf(axis)])) as View['point'];
    return { ...viewOf(subject, item), cells: [item.title ?? String(i + 1), ...values], point };
  });
  const hasOverview = overview.marks.some(({ role }) => role !== 'supply');
  const tally = `${capitalized(tallyOf(list, cases.length))}, ${list.rule}.`;
  return {
    name,
    caption: [...findings.slice(hasOverview ? 1 : 0), tally].join(' '),
    columns: [capitalized(list.noun), ...columns],
    views: hasOverview ? [{ ...overview, cells: ['All', ...columns.map(() => '')] }, ...views] : views,
    axes: list.axes,
    curve,
  };
}

export function viewOf(subject: Subject, { findings, lists, rest }: Case): View {
  const view: View = { headline: findings[0], cells: [], marks: [], rest };
  const supply: List = { kind: 'nodes', items: subject.sources ?? [], title: 'Supply', role: 'supply' };
  for (const role of ROLES) {
    for (const list of lists.some((list) => list.kind === 'nodes' && list.role === 'supply')
      ? lists
      : [...lists, supply]) {
      if (list.kind === 'cases' || list.role !== role || !list.title || list.items.length === 0) continue;
      const mark = list.kind === 'groups' ? groupsMark(subject, list) : markOf(list);
      if (mark.count > 0) view.marks.push(mark);
      if (role === 'end' || role === 'group' || role === 'part')
        view.captions = { ...view.captions, ...captionsOf(subject, list) };
    }
  }
  return view;
}

function markOf(list: ListOfNodes | ListOfEdges | ListOfLinks): Mark {
  const { role, title: name = '', series, legend, columns = [] } = list;
  const count = list.items.length;
  // The tree is drawn in place of the network, as wide as its cuts are heavy.
  if (role === 'tree') return { role: 'flow', kind: 'edge', name, count, items: Array.from(range(count)) };
  const titled = columns.flatMap(({ title, values }) =>
    title ? [[title, Array.from(values, (value) => value ?? '')]] : [],
  );
  const mark = {
    role: role as Mark['role'],
    name,
    count,
    legend,
    tints: series && [...series],
    columns: Object.fromEntries(titled),
  };
  if (list.kind === 'nodes') return { ...mark, kind: 'node', items: [...list.items] };
  if (list.kind === 'edges')
    return { ...mark, kind: 'edge', items: [...list.items], starts: list.starts && [...list.starts] };
  return {
    ...mark,
    kind: 'link',
    items: list.items.map(({ source }) => source),
    targets: list.items.map(({ target }) => target),
  };
}

/** Groups get a colour each. Parts that are cut off share one. */
function groupsMark(subject: Subject, list: ListOfGroups): Mark {
  const { items: groups, role, noun = 'group' } = list;
  if (role !== 'group' && role !== 'part')
    return markOf({ ...membersIn(list), ...(groups.length === 1 && { columns: [] }) });
  const shown = groupsShown(list);
  const tintOf = tinted(
    subject,
    shown.map((group) => groups[group]),
    // Single nodes beside groups take a tint of their own.
    role === 'part' ? TINT_COUNT : TINT_COUNT - 1,
  );
  const mark = markOf(
    membersIn({ ...list, items: groups.map((nodes) => (nodes.length > 1 || role === 'part' ? nodes : [])) }),
  );
  return {
    ...mark,
    name: `In ${counted(shown.length, noun)}`,
    count: tintOf.filter((tint) => tint >= 0).length,
    tints: mark.items.map((v) => tintOf[v]),
    legend:
      shown.length <= (role === 'part' ? TINT_COUNT : TINT_COUNT - 1)
        ? shown.map((group) => list.legend?.[group] ?? groupInWords(subject, list, group))
        : undefined,
  };
}

/** "Part 2: 40 nodes, load 120 MW". */
function groupInWords(subject: Subject, { items, noun = 'group', first = 0 }: ListOfGroups, group: number): string {
  const weight = subject.units.node
    ? `, ${amountOf(subject.units.node, Number(weightOfNodes(subject, items[group]).toPrecision(6)))}`
    : '';
  return `${capitalized(noun)} ${first + group}: ${counted(items[group].length, 'node')}${weight}`;
}

/** An end is captioned by what it is, and a large group in its middle, or without places at its hub. */
function captionsOf({ network: { rows }, places }: Subject, list: Exclude<List, ListOfCases>): View['captions'] {
  if (list.kind !== 'groups')
    return Object.fromEntries(Array.from(list.columns?.[0].values ?? [], (text, i) => [list.items[i], text]));
  const degreeOf = (v: number): number => rows.offsets[v + 1] - rows.offsets[v];
  const hubIn = (nodes: Numbers): number => {
    const [x, y] = [places?.x, places?.y].map(
      (all) => Float64Array.from(nodes, (v) => all?.[v] ?? 0).sort()[nodes.length >> 1],
    );
    const offCentre = (v: number): number => (places ? Math.hypot(places.x[v] - x, places.y[v] - y) : -degreeOf(v));
    return nodes[leastOf(1, nodes.length, (i) => offCentre(nodes[i]))[0] ?? 0];
  };
  const { items, noun = 'group', first = 0 } = list;
  const largest = groupsShown(list).slice(0, CAPTIONED);
  return Object.fromEntries(largest.map((group) => [hubIn(items[group]), `${capitalized(noun)} ${first + group}`]));
}

/** By node: the colour of its first group, or -1. Each group takes the one that its neighbours use least. */
function tinted({ network: { rows } }: Subject, groups: Numbers[], count: number): Int8Array {
  const tintOf = new Int8Array(rows.order).fill(-1);
  for (const [i, nodes] of groups.entries()) {
    const fresh = nodes.filter((v) => tintOf[v] < 0);
    const clashes = new Array<number>(count).fill(0);
    for (const u of fresh) {
      for (const v of rows.heads.subarray(rows.offsets[u], rows.offsets[u + 1]))
        if (tintOf[v] >= 0) clashes[tintOf[v]]++;
    }
    // Ties go round the palette, so that all of it is used.
    const fewest = Math.min(...clashes);
    const next = clashes.indexOf(fewest, i % count);
    for (const v of fresh) tintOf[v] = next >= 0 ? next : clashes.indexOf(fewest);
  }
  return tintOf;
}
