/** An answer as the sections of a page, and each of its cases as a view: what has a title and a role gets a mark. */

import type { Network } from '../../core/index.js';
import { first, mapped } from '../../core/support/iterables.js';
import { leastOf } from '../../core/support/least.js';
import { once, range } from '../../core/support/memory.js';
import { capitalized, counted } from '../../core/support/text.js';
import {
  type Answer,
  afresh,
  type Case,
  type Column,
  type Figure,
  groupsShown,
  groupTitle,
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
import { groupOfEach } from '../../questions/support/shapes.js';
import { amountOf, headingOf, stakeInWords, tallyOf, weightOfNodes } from '../../questions/support/words.js';
import { drawnCurve } from './curve.js';
import type { Finding, Mark, Section, View } from './scene.js';
import { TINT_COUNT } from './theme.js';

/** This many of the largest groups are named in the picture. */
const CAPTIONED = 16;

/** How many cases a section has at least and at most, and the bytes that all of a page's cases share. */
interface Room {
  least: number;
  most: number;
  bytes: number;
}

/** Beyond this many nodes a drawing is folded, and all views share the few nodes that it keeps. */
const MOST_UNFOLDED = 50_000;
/** A case may take a pass over the network, and all together get this many steps. */
const STEPS = 1e8;
const CASE_BYTES = 4e6;
const SURE_CASES = 100;

/** With `most`, a section has no more cases than that. */
export function sectionsOf(subject: Subject, answer: Answer, most?: number): Section[] {
  const findings = ['The links and sites that the findings name.'];
  const parts = answer.parts ? [{ ...answer, findings }, ...answer.parts] : [answer];
  const { order, size } = subject.network;
  // A view may list every node, so a larger network is sure of fewer.
  const isBounded = most !== undefined;
  const least = most ?? Math.max(10, Math.min(SURE_CASES, Math.floor(1e6 / order / parts.length)));
  most ??= order > MOST_UNFOLDED ? least : Math.max(least, Math.floor(STEPS / (order + size)));
  const room = { least, most, bytes: CASE_BYTES / parts.length };
  return parts.flatMap((part) => {
    const cases = part.lists.find((list): list is ListOfCases => list.kind === 'cases' && list.title !== undefined);
    const groups = part.lists.find(isColored);
    if (!groups) return sectionOf(subject, part, cases, room);
    // Groups together list each node about once, so there is room for more of them.
    const roomier = { ...room, least: Math.max(least, SURE_CASES), most: Math.max(room.most, SURE_CASES) };
    const own = sectionOf(subject, part, groupCases(subject, groups), isBounded ? room : roomier);
    if (!cases?.total) return own;
    return [
      own,
      sectionOf(subject, { title: cases.title as string, findings: [], figures: [], lists: [] }, cases, room),
    ];
  });
}

/** The findings of an answer that has parts, each with the section and the view that show it. */
export function findingsOf({ parts, findings, evidence }: Answer, sections: Section[]): Finding[] {
  return (parts ? findings : []).map((text, i) => {
    const [part, item] = evidence?.[i] ?? [];
    const section = sections.findIndex(({ name }) => part !== undefined && name === parts?.[part].title);
    if (section < 0) return { text };
    const hasOverview = sections[section].views[0].cells.length === 0;
    return { text, at: [section, item === undefined ? 0 : item + Number(hasOverview)] };
  });
}

/** A view of the answer's own lists if it has any, and then one of each case, as far as a page has room. */
function sectionOf(subject: Subject, answer: Answer, list: ListOfCases | undefined, room: Room): Section {
  const { title: name, findings } = answer;
  const curve = answer.curve && drawnCurve(answer.curve);
  const overview = viewOf(subject, answer);
  const { columns = [], views = [], lack } = list ? viewsOf(subject, list, room) : {};
  if (!list || views.length === 0) {
    const headline = findings[0] ?? `${capitalized(tallyOf(list as ListOfCases, 0))}.`;
    return { name, caption: findings.slice(1).join(' '), columns: [], views: [{ ...overview, headline }], curve };
  }
  const hasOverview = overview.marks.some(({ role }) => role !== 'supply');
  const tally = capitalized(tallyOf(list, views.length));
  return {
    name,
    caption: [...findings.slice(hasOverview ? 1 : 0), `${tally}, ${list.rule}.`].join(' '),
    columns: [capitalized(list.noun), ...columns],
    views: hasOverview ? [overview, ...views] : views,
    axes: list.axes,
    curve,
    tally,
    lack,
    isFailures: list.isFailures,
  };
}

function viewsOf(subject: Subject, list: ListOfCases, room: Room): Pick<Section, 'columns' | 'views' | 'lack'> {
  // Where cases are found only by searching on, a page asks for no more than its user did.
  const most = list.isOpen ? Math.min(room.most, Math.max(room.least, list.shown)) : room.most;
  const views: View[] = [];
  let [columns, bytes] = [[] as string[], 0];
  for (const item of first(most, list.items)) {
    const figures = item.figures.filter(({ title }) => title !== undefined);
    if (views.length === 0) columns = figures.map(({ title }) => title as string);
    const values = figures.map(cellOf);
    const point = list.axes?.map((axis) => Number(values[columns.indexOf(axis)])) as View['point'];
    const view = { ...viewOf(subject, item), cells: [item.title ?? String(views.length + 1), ...values], point };
    bytes += JSON.stringify(view).length;
    if (views.length >= room.least && bytes > room.bytes) break;
    views.push(view);
  }
  const isFull = views.length === most || bytes > room.bytes;
  const lacks = isFull && (list.isOpen || views.length < list.total);
  return {
    columns,
    views,
    lack: lacks ? 'The page has no room for more. The command writes them to a .json file.' : undefined,
  };
}

/** JSON has no `Infinity`, so that is text. */
function cellOf({ value, text }: Figure): string | number {
  return typeof value === 'number' && Number.isFinite(value) ? value : (text ?? String(value ?? ''));
}

/** Each group as a case, with the links that lead out of it. */
function groupCases(subject: Subject, list: ListOfGroups): ListOfCases {
  const { network, units } = subject;
  const { items: groups, noun = 'group' } = list;
  const shown = groupsShown(list);
  const linksOut = once(() => edgesOutOf(network, groups));
  const caseOf = (group: number): Case => {
    const [items, edges, title] = [groups[group], linksOut()[group], groupTitle(list, group)];
    const weight = weightOfNodes(subject, items);
    const out =
      edges.length === 0 ? 'no link leads' : `${counted(edges.length, 'link')} lead${edges.length > 1 ? '' : 's'}`;
    return {
      title,
      findings: [`${title} has ${stakeInWords(subject, items.length, weight)}, and ${out} out of it.`],
      figures: [
        { title: 'Nodes', value: items.length },
        { title: units.node && headingOf(units.node), value: weight },
        { title: 'Links out', value: edges.length },
      ],
      lists: [
        { kind: 'nodes', items, title, role: 'off' },
        { kind: 'edges', items: edges, title: 'Links out', role: 'cut', ...groupsAtEnds(subject, list, edges) },
      ],
      rest: 'The rest',
    };
  };
  const items = afresh(() => mapped(shown, caseOf));
  return {
    kind: 'cases',
    items,
    total: shown.length,
    shown: Infinity,
    noun,
    rule: list.role === 'group' ? 'largest first' : 'in order',
  };
}

const memberships = new WeakMap<readonly Numbers[], (node: number) => number[]>();

/** Gives the groups of a node. Few nodes are in several, so only those have a list. */
function membershipIn(order: number, groups: readonly Numbers[]): (node: number) => number[] {
  const known = memberships.get(groups);
  if (known) return known;
  const labels = groupOfEach(order, groups);
  const several = new Map<number, number[]>();
  for (const [group, nodes] of groups.entries())
    for (const v of nodes) if (labels[v] !== group && !several.get(v)?.push(group)) several.set(v, [labels[v], group]);
  const groupsOf = (v: number): number[] => several.get(v) ?? (labels[v] < 0 ? [] : [labels[v]]);
  memberships.set(groups, groupsOf);
  return groupsOf;
}

/** By group: the edges with one end in it. */
function edgesOutOf({ order, size, sources, targets }: Network, groups: readonly Numbers[]): number[][] {
  const groupsOf = membershipIn(order, groups);
  const edges = groups.map((): number[] => []);
  for (let e = 0; e < size; e++) {
    const [here, there] = [groupsOf(sources[e]), groupsOf(targets[e])];
    for (const group of here) if (!there.includes(group)) edges[group].push(e);
    for (const group of there) if (!here.includes(group)) edges[group].push(e);
  }
  return edges;
}

/** A column that says which groups each edge joins, as in "2 to 5". A node that people see in no group is in "none". */
function groupsAtEnds({ network }: Subject, list: ListOfGroups, edges: Numbers): { columns: Column[] } {
  const { items: groups, noun = 'group', first = 0 } = list;
  const groupsOf = membershipIn(network.order, groups);
  const numbersAt = (v: number): string =>
    groupsOf(v)
      .filter((group) => groups[group].length > 1 || list.role === 'part')
      .map((group) => first + group)
      .join(', ') || 'none';
  const values = Array.from(edges, (e) => `${numbersAt(network.sources[e])} to ${numbersAt(network.targets[e])}`);
  return { columns: [{ title: `${capitalized(noun)}s`, values }] };
}

export function viewOf(subject: Subject, { findings, lists, rest }: Case): View {
  const view: View = { headline: findings[0], cells: [], marks: [], rest };
  const titled = lists.filter(
    (list): list is Members => list.kind !== 'cases' && !!list.title && list.items.length > 0,
  );
  if (subject.sources && !titled.some(({ role }) => role === 'supply'))
    titled.push({ kind: 'nodes', items: subject.sources, title: 'Supply', role: 'supply' });
  const groups = titled.find(isColored);
  for (const role of ROLES) {
    for (const list of titled.filter((each) => each.role === role)) {
      const ends = groups && list.kind === 'edges' && !list.columns && groupsAtEnds(subject, groups, list.items);
      const mark = list.kind === 'groups' ? groupsMark(subject, list) : markOf({ ...list, ...ends });
      if (mark.count > 0) view.marks.push(mark);
      if (role === 'end' || role === 'group' || role === 'part')
        view.captions = { ...view.captions, ...captionsOf(subject, list) };
    }
  }
  // The stops of a route are in the table of its links.
  const undrawn = titled.some(({ role }) => role === 'route') ? [] : titled.filter(({ role }) => !role);
  if (undrawn.length === 0) return view;
  const tables = undrawn.map((list) =>
    markOf({ ...(list.kind === 'groups' ? membersIn(list) : list), role: PLAIN_ROLES[list.kind] }),
  );
  return { ...view, tables };
}

/** Whether it is of groups that have a colour each. */
function isColored(list: List): list is ListOfGroups {
  return list.kind === 'groups' && (list.role === 'group' || list.role === 'part');
}

type Members = Exclude<List, ListOfCases>;

const PLAIN_ROLES = { nodes: 'kept', groups: 'kept', edges: 'cut', links: 'link' } as const;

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
    // As text, the numbers of groups take no commas.
    columns: Object.fromEntries(
      Object.entries(mark.columns ?? {}).map(([title, values]) => [title, values.map(String)]),
    ),
    name: `In ${counted(shown.length, noun)}`,
    count: tintOf.filter((tint) => tint >= 0).length,
    tints: mark.items.map((v) => tintOf[v]),
    legend:
      shown.length <= (role === 'part' ? CAPTIONED : TINT_COUNT - 1)
        ? shown.map((group) => list.legend?.[group] ?? groupInWords(subject, list, group))
        : undefined,
  };
}

/** "Part 2: 40 nodes, load 120 MW". */
function groupInWords(subject: Subject, list: ListOfGroups, group: number): string {
  const { items } = list;
  const weight = subject.units.node
    ? `, ${amountOf(subject.units.node, Number(weightOfNodes(subject, items[group]).toPrecision(6)))}`
    : '';
  return `${groupTitle(list, group)}: ${counted(items[group].length, 'node')}${weight}`;
}

/** An end is captioned by what it is, and a large group in its middle, or without places at its hub. */
function captionsOf({ network: { rows }, places }: Subject, list: Members): View['captions'] {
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
  const largest = groupsShown(list).slice(0, CAPTIONED);
  return Object.fromEntries(largest.map((group) => [hubIn(list.items[group]), groupTitle(list, group)]));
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
