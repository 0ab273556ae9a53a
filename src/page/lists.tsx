/** Every list of the page, as data for a table: a section's views, a view's members, and the network's nodes and links. */

import { counted, grouped } from '../core/support/text.js';
import { type Drawing, dotsAt, type Mark, markInWords, type Section, type View } from '../output/picture/scene.js';
import { headingOf, nameOf } from '../questions/support/words.js';
import { type Page, usePage } from './page.js';
import type { Column, List } from './table.js';

/** The words for the name of a file that holds something of this view. */
export function wordsFor({ scene }: Page, section: Section, view?: View): string[] {
  return [scene.title.replace(/\..*/, ''), section.name, String(view?.cells[0] ?? '')];
}

/** The section's views that have a row. Nothing, if it has only one view of the whole. */
export function viewsList(page: Page, section: Section): List | undefined {
  const first = section.views.findIndex(({ cells }) => cells.length > 0);
  if (first < 0) return undefined;
  const choose = (row: number): void => page.move({ view: first + row });
  const columns = section.columns.map((title, i): Column => {
    const at = (row: number) => section.views[first + row].cells[i];
    // The row takes the click of its button.
    return i === 0 ? { title, at, open() {} } : { title, at: (row) => (at(row) === 'Infinity' ? Infinity : at(row)) };
  });
  const { tally = section.name, lack: remark, name: id } = section;
  return {
    id,
    title: tally,
    remark,
    words: wordsFor(page, section),
    count: section.views.length - first,
    columns,
    choose,
  };
}

/** What a view is about, in the order in which its sentences go: what fails or is built, and then what follows. */
const FIRST_ROLES: Mark['role'][] = ['removed', 'cut', 'link', 'limit', 'off'];
/** Every view of a section may have these, so they are listed only on request. */
const MINOR_ROLES: Mark['role'][] = ['end', 'supply'];

/** The lists of a view: those that it is about, and the others that its legend counts. */
export function listsOf(page: Page, section: Section, view: View, drawing: Drawing): { main: List[]; minor: List[] } {
  const rank = ({ role }: Mark): number => FIRST_ROLES.indexOf(role) >>> 0;
  const listOf = (mark: Mark): List => {
    const list = isOneRoute(drawing, mark) ? stopsList(page, drawing, mark) : markList(page, drawing, mark);
    const id = [section.name, view.cells[0], mark.kind, mark.name].join('\n');
    return { ...list, id, words: [...wordsFor(page, section, view), mark.name] };
  };
  const main = view.marks.filter(({ role }) => !MINOR_ROLES.includes(role)).sort((a, b) => rank(a) - rank(b));
  const minor = view.marks.filter(({ role }) => MINOR_ROLES.includes(role));
  const { guessed = [] } = page.scene.placement;
  if (guessed.length > 0) minor.push(plainMark('node', 'Place unknown', guessed));
  return {
    main: [...main, ...(drawing.isWhole ? (view.tables ?? []) : [])].map(listOf),
    minor: [...restOf(drawing, view), ...minor].map(listOf),
  };
}

export function plainMark(kind: 'node' | 'edge', name: string, items: number[]): Mark {
  return { role: kind === 'node' ? 'kept' : 'cut', kind, name, items, count: items.length };
}

/** The nodes without a mark of their own, if the view has a name for them. */
function restOf({ names, folded }: Drawing, { rest, marks }: View): Mark[] {
  if (!rest) return [];
  const own = marks.filter(({ kind, role }) => kind === 'node' && !MINOR_ROLES.includes(role));
  const isMarked = new Uint8Array(names.length);
  for (const { items } of own) for (const dot of items) isMarked[dot] = 1;
  const items = [...names.keys()].filter((dot) => !isMarked[dot]);
  const order = folded?.reduce((sum, count) => sum + (count || 1), 0) ?? names.length;
  const count = folded ? own.reduce((left, mark) => left - mark.count, order) : items.length;
  return count > 0 ? [{ ...plainMark('node', rest, items), count }] : [];
}

/** All nodes with their numbers of links, and all links. A drawing that is not whole has no true list of those. */
export function networkLists(page: Page): List[] {
  const { network, scene } = page;
  const { names, sources, targets, folded, isWhole } = network;
  const nodes = plainMark('node', 'All', [...names.keys()]);
  nodes.count = folded?.reduce((sum, count) => sum + (count || 1), 0) ?? nodes.count;
  if (!isWhole || (scene.isTree && !scene.beneath)) {
    const list = markList(page, network, nodes);
    return [{ ...list, remark: `${list.remark ?? ''} The page does not hold all links, so it does not list them.` }];
  }
  const degrees = names.map(() => 0);
  for (const ends of [sources, targets]) for (const v of ends) degrees[v]++;
  const marks = [{ ...nodes, columns: { Links: degrees } }, plainMark('edge', 'All', [...sources.keys()])];
  return marks.map((mark) => markList(page, network, mark, true));
}

/** The members of a mark that are drawn by themselves, each of which leads to its card and its place. */
export function markList(page: Page, drawing: Drawing, mark: Mark, canFail = mark.role !== 'kept'): List {
  const { folded } = drawing;
  const all = [...mark.items.keys()];
  const listed = folded ? all.filter((i) => dotsAt(drawing, mark, i).every((dot) => !folded[dot])) : all;
  const itemAt = (row: number): number => mark.items[listed[row]];
  const endAt = (end: number) => (row: number) => dotsAt(drawing, mark, listed[row])[end];
  const extras = Object.entries(mark.columns ?? {}).map(
    ([title, values]): Column => ({
      title,
      // JSON turns `Infinity` into `null`.
      at: (row) => values[listed[row]] ?? Infinity,
    }),
  );
  const columns =
    mark.kind === 'node'
      ? [nodeColumn(page, 'Node', itemAt), ...extras, ...weightColumn(page, itemAt)]
      : [
          { ...nodeColumn(page, 'From', endAt(0)), open: (row: number) => openLink(page, drawing, mark, listed[row]) },
          { ...nodeColumn(page, 'To', endAt(1)), isUnder: true },
          ...extras,
          ...(mark.kind === 'edge'
            ? edgeColumns(
                page,
                drawing,
                listed.map((i) => mark.items[i]),
              )
            : []),
        ];
  const isNetwork = page.scene.whatIf && !(page.scene.isTree && drawing === page.scene.drawing);
  const hasAction = isNetwork && (mark.kind !== 'node' || (canFail && !PASSIVE_ROLES.includes(mark.role)));
  const lack = `Only ${grouped(listed.length)} of them are in this page. The command writes all to a .csv file.`;
  return {
    id: `${mark.kind} ${mark.name}`,
    title: markInWords(mark),
    words: [page.scene.title.replace(/\..*/, ''), mark.name, `${mark.kind}s`],
    count: listed.length,
    columns,
    remark: listed.length < mark.count ? lack : undefined,
    action: hasAction
      ? (row) => <Toggle kind={mark.kind} item={itemAt(row)} ends={dotsAt(drawing, mark, listed[row])} />
      : undefined,
  };
}

/** Such nodes are what something happens to. Their cards can fail them. */
const PASSIVE_ROLES: Mark['role'][] = ['off', 'group', 'part', 'dropped', 'end'];

/** A saved file has the id by itself, so that it can be joined with the reader's own tables. */
function nodeColumn(
  { network: { names, labels }, subject, choose }: Page,
  title: string,
  nodeAt: (row: number) => number,
): Column {
  const label = {
    title: title === 'From' || title === 'To' ? `${title} label` : 'Label',
    at: (row: number) => labels?.[nodeAt(row)] ?? '',
  };
  return {
    title,
    at: (row) => nameOf(subject, nodeAt(row), Infinity),
    open: (row) => choose({ node: nodeAt(row) }, true),
    saved: [{ title, at: (row) => names[nodeAt(row)] }, ...(labels ? [label] : [])],
  };
}

/** A blank after a user's name for a column keeps it apart from the page's own. */
function weightColumn({ network: { nodeWeights }, scene }: Page, nodeAt: (row: number) => number): Column[] {
  return nodeWeights
    ? [{ title: `${headingOf(scene.units.node ?? 'weight')} `, at: (row) => nodeWeights[nodeAt(row)] }]
    : [];
}

/** A row without an edge has empty cells. */
function edgeColumns({ scene }: Page, drawing: Drawing, edges: (number | undefined)[]): Column[] {
  const { weights, ids } = drawing;
  const unit = scene.isTree && drawing === scene.drawing ? 'minimum cut' : scene.units.edge;
  const column = (title: string, cellOf: (edge: number) => string | number): Column => ({
    title,
    at: (row) => (edges[row] === undefined ? '' : cellOf(edges[row])),
  });
  return [
    ...(unit === undefined ? [] : [column(`${headingOf(unit)} `, (e) => weights[e] ?? Infinity)]),
    ...(ids && edges.some((e) => e !== undefined && ids[e]) ? [column('Id', (e) => ids[e])] : []),
  ];
}

/** What is no edge of the network has no card, so the picture goes to it and its first end gets one. */
function openLink({ network, scene, shown, choose, move }: Page, drawing: Drawing, mark: Mark, position: number): void {
  const edge = mark.items[position];
  const isOwn = mark.kind === 'edge' && edge < network.sources.length && !(scene.isTree && drawing === scene.drawing);
  const nodes = dotsAt(drawing, mark, position);
  if (isOwn) choose({ edge }, true);
  else move({ choice: { node: nodes[0] }, region: shown.picture.regionOf({ nodes }) });
}

function isOneRoute(drawing: Drawing, mark: Mark): boolean {
  const { role, items, count, tints = [] } = mark;
  if (role !== 'route' || items.length < count || drawing.folded || tints.some((tint) => tint !== tints[0]))
    return false;
  return items.every((_, i) => i === 0 || dotsAt(drawing, mark, i - 1)[1] === dotsAt(drawing, mark, i)[0]);
}

/** A row for each stop, with the link by which the route comes to it. */
function stopsList(page: Page, drawing: Drawing, mark: Mark): List {
  const stopAt = (row: number): number => (row === 0 ? dotsAt(drawing, mark, 0)[0] : dotsAt(drawing, mark, row - 1)[1]);
  const extras = Object.entries(mark.columns ?? {}).filter(
    ([, values]) => typeof values[0] === 'number' && !mark.legend,
  );
  const { action, ...list } = markList(page, drawing, mark);
  return {
    ...list,
    title: `${markInWords(mark)}, and ${counted(mark.count + 1, 'stop')} in order`,
    count: mark.count + 1,
    columns: [
      { title: 'No.', at: (row) => row + 1 },
      nodeColumn(page, 'Stop', stopAt),
      ...extras.map(([title, values]): Column => ({ title, at: (row) => values[row - 1] ?? '' })),
      ...edgeColumns(page, drawing, [undefined, ...mark.items]),
    ],
    remark: 'Each row has the link that leads to its stop.',
    action: action && ((row) => row > 0 && action(row - 1)),
  };
}

export function toggled<T>(list: T[], item: T): T[] {
  return list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
}

export const joins = ([u, v]: number[], [x, y]: number[]): boolean => (u === x && v === y) || (u === y && v === x);

/** Puts a row's node or link into the what-if, or takes it out again. The reader stays where they are. */
function Toggle({ kind, item, ends }: { kind: Mark['kind']; item: number; ends: number[] }) {
  const { network, state, move } = usePage();
  const { changes } = state;
  const isNew = kind === 'link' || (kind === 'edge' && item >= network.sources.length);
  const field = kind === 'node' ? 'nodes' : 'edges';
  const others = changes.links.filter((link) => !joins(link, ends));
  const isIn = isNew ? others.length < changes.links.length : changes[field].includes(item);
  const change = isNew
    ? { links: isIn ? others : [...others, ends as [number, number]] }
    : { [field]: toggled(changes[field], item) };
  return (
    <button
      type="button"
      class={isIn ? 'chosen' : undefined}
      onClick={() => move({ changes: { ...changes, ...change } })}
    >
      {(isNew ? ['Add', 'Remove'] : ['Fail', 'Restore'])[Number(isIn)]}
    </button>
  );
}
