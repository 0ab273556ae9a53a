/** The nodes and links of a view as tables, and the card of a chosen one. */

import { grouped } from '../core/support/text.js';
import { tableOf } from '../io/write/table.js';
import { dotsAt, kindOf, type Mark, markInWords, type View } from '../output/picture/scene.js';
import { headingOf, nameOf, numeral } from '../questions/support/words.js';
import { button, type Child, download, fill, h } from './dom.js';
import { type Choice, type Controls, toggled } from './state.js';

/** `words` name the view in the names of saved files. */
export function detailsOf(controls: Controls, view: View, words: string[]): HTMLElement[] {
  return view.marks
    .toReversed()
    .filter(({ role }) => role !== 'end')
    .flatMap((mark) => markTable(controls, mark, words) ?? []);
}

export function markTable(controls: Controls, mark: Mark, words: string[]): HTMLElement | undefined {
  const { drawing } = controls.scene;
  const endsAt = (i: number): number[] => dotsAt(drawing, mark, i);
  const listed = [...mark.items.keys()].filter((i) => endsAt(i).every((dot) => !drawing.folded?.[dot]));
  if (listed.length === 0) return undefined;
  const columns = Object.entries({ ...ownColumns(controls, mark, endsAt), ...extraColumns(mark) });
  return dataTable({
    title: markInWords(mark),
    words: [...words, mark.name],
    header: columns.map(([name]) => name.trimEnd()),
    count: listed.length,
    rowAt: (row) => columns.map(([, cellAt]) => cellAt(listed[row])),
    shownAt(row, column) {
      if (column === columns.length) return actionFor(controls, mark, listed[row]);
      const node = endsAt(listed[row])[column];
      return (
        node !== undefined &&
        button(String(columns[column][1](listed[row])), () => controls.choose({ node }, true), { className: 'link' })
      );
    },
    remark:
      listed.length < mark.count
        ? `Only ${grouped(listed.length)} are in this page. The command writes all to a .csv file.`
        : undefined,
  });
}

type Columns = Record<string, (position: number) => Cell>;

/** A blank after a user's name for a column keeps it from replacing one of the others. */
function ownColumns({ scene, subject }: Controls, mark: Mark, endsAt: (i: number) => number[]): Columns {
  const { drawing, units } = scene;
  const { names, labels, nodeWeights, ids } = drawing;
  const { items } = mark;
  if (kindOf(mark) === 'node') {
    return {
      Node: (i) => names[items[i]],
      ...(labels && { Label: (i) => labels[items[i]] }),
      ...(nodeWeights && { [`${headingOf(units.node ?? 'weight')} `]: (i) => nodeWeights[items[i]] }),
    };
  }
  const [From, To] = [0, 1].map((end) => (i: number) => nameOf(subject, endsAt(i)[end], Infinity));
  if (mark.targets) return { From, To };
  return {
    From,
    To,
    [`${headingOf(units.edge ?? 'weight')} `]: (i) => drawing.weights[items[i]] ?? Infinity,
    ...(ids && { Id: (i) => ids[items[i]] }),
  };
}

function extraColumns({ columns = {} }: Mark): Columns {
  return Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, (i: number) => values[i]]));
}

/** Puts the row's link into the what-if, or takes it out again. */
function actionFor(controls: Controls, mark: Mark, position: number): Child {
  const { scene, state } = controls;
  const item = mark.items[position];
  if (!scene.whatIf || kindOf(mark) === 'node') return undefined;
  if (!mark.targets)
    return button(state.edges.includes(item) ? 'Restore' : 'Fail', () =>
      controls.suppose({ edges: toggled(state.edges, item) }),
    );
  const target = mark.targets[position];
  const others = state.links.filter(([u, v]) => u !== item || v !== target);
  const isAdded = others.length < state.links.length;
  return button(isAdded ? 'Remove' : 'Add', () =>
    controls.suppose({ links: isAdded ? others : [...others, [item, target]] }),
  );
}

/** More rows than this are shown only on request. */
const PAGE = 500;

type Cell = string | number;

interface TableData {
  title: string;
  /** The words for the name of its file. */
  words: string[];
  header: string[];
  count: number;
  rowAt(row: number): Cell[];
  /** What a row shows in place of a cell's text, and after its last. */
  shownAt?(row: number, column: number): Child;
  remark?: string;
}

/** Columns of numbers that are names, and take no commas. */
const NUMBERINGS = /^(Cluster|Group|Route|Part)$/;

const collator = new Intl.Collator('en', { numeric: true });

function dataTable(data: TableData): HTMLElement {
  const { title, header, count, rowAt, shownAt } = data;
  const order = Array.from({ length: count }, (_, row) => row);
  const isNumber = rowAt(0).map((cell) => typeof cell === 'number');
  const body = h('tbody', {});
  const more = button('', () => show(body.rows.length + 10 * PAGE));
  const heads = header.map((name, column) =>
    h(
      'th',
      { scope: 'col', className: isNumber[column] ? 'number' : '' },
      button(name, () => sortBy(column)),
    ),
  );

  function show(most: number): void {
    const rowOf = (row: number): HTMLElement => {
      const cells = rowAt(row).map((cell, column) => {
        const text = typeof cell === 'number' && !NUMBERINGS.test(header[column]) ? numeral(cell) : String(cell);
        return h('td', { className: isNumber[column] ? 'number' : '' }, shownAt?.(row, column) || text);
      });
      const action = shownAt?.(row, header.length);
      return h('tr', {}, ...cells, action && h('td', { className: 'action' }, action));
    };
    fill(body, order.slice(0, most).map(rowOf));
    Object.assign(more, { hidden: most >= count, textContent: `Show more of the ${grouped(count)}` });
  }

  function sortBy(column: number): void {
    const isAscending = heads[column].ariaSort ? heads[column].ariaSort === 'descending' : !isNumber[column];
    for (const head of heads) head.ariaSort = null;
    heads[column].ariaSort = isAscending ? 'ascending' : 'descending';
    const keys = Array.from({ length: count }, (_, row) => rowAt(row)[column]);
    const compare = (a: Cell, b: Cell): number =>
      isNumber[column] ? Number(a) - Number(b) || 0 : collator.compare(String(a), String(b));
    order.sort((a, b) => (isAscending ? 1 : -1) * compare(keys[a], keys[b]));
    show(body.rows.length);
  }

  // The mark at the start tells a spreadsheet that the file is UTF-8.
  const save = (): void => download(data.words, 'csv', ['\ufeff', ...tableOf({ header, rows: order.map(rowAt) }, ',')]);
  const head = h('thead', {}, h('tr', {}, ...heads, Boolean(shownAt?.(0, header.length)) && h('td', {})));
  const box = h('div', { className: 'scroll' }, h('table', { ariaLabel: title }, head, body));
  // Rows are made once the rest of the answer is on the screen.
  requestAnimationFrame(() => setTimeout(() => show(PAGE)));
  more.hidden = true;
  return h(
    'section',
    {},
    h('header', {}, h('h3', {}, title), button('Save CSV', save)),
    data.remark && h('p', {}, data.remark),
    box,
    more,
  );
}

export function cardOf(controls: Controls, choice: Choice, view: View): HTMLElement {
  const { scene, subject } = controls;
  const { sources, targets, nodeWeights, isWhole } = scene.drawing;
  const close = button('Close', () => controls.choose());
  const card = (title: string, ...children: Child[]): HTMLElement =>
    h('section', { id: 'card' }, h('header', {}, h('h2', {}, title), close), ...children);
  const linksTable = (name: string, items: number[]): Child =>
    markTable(controls, { role: 'cut', kind: 'edge', name, items, count: items.length }, [scene.title]);

  if ('edge' in choice) {
    const ends = [sources[choice.edge], targets[choice.edge]];
    return card(
      scene.isTree ? 'A link of the cut tree' : 'A link',
      linksTable(
        'Between its ends',
        [...sources.keys()].filter((e) => ends.includes(sources[e]) && ends.includes(targets[e])),
      ),
    );
  }
  const { node } = choice;
  const facts = [
    nodeWeights && `${headingOf(scene.units.node ?? 'weight')}: ${numeral(nodeWeights[node])}`,
    ...view.marks.flatMap((mark) => standingIn(mark, node)),
  ];
  const isAt = (e: number): boolean => sources[e] === node || targets[e] === node;
  return card(
    nameOf(subject, node, Infinity),
    h('p', {}, facts.filter(Boolean).join('. ')),
    ...viewsWith(controls, 'Cut off in', ({ role, items }) => role === 'off' && items.includes(node)),
    ...viewsWith(controls, 'Lost in', ({ role, items }) => role === 'removed' && items.includes(node)),
    ...viewsWith(controls, 'Loses a link in', ({ role, items }) => role === 'cut' && items.some(isAt)),
    scene.whatIf && actionsFor(controls, node),
    isWhole &&
      linksTable(
        scene.isTree ? 'In the cut tree, where a link is the minimum cut between its ends' : 'Its links',
        [...sources.keys()].filter(isAt),
      ),
  );
}

/** What a mark says of a node, such as its cluster. */
function standingIn(mark: Mark, node: number): string[] {
  const positions = kindOf(mark) === 'node' ? [...mark.items.keys()].filter((i) => mark.items[i] === node) : [];
  const [name, values] = Object.entries(mark.columns ?? {})[0] ?? [];
  return positions.map((i) => (mark.role === 'group' ? `${name} ${values?.[i]}` : mark.name));
}

/** For each list that has views with such a mark, a button for each. */
function viewsWith(controls: Controls, opening: string, holds: (mark: Mark) => boolean): Child[] {
  return controls.scene.sections.map(({ name, views }, section) => {
    const found = [...views.keys()].filter((view) => views[view].cells.length > 0 && views[view].marks.some(holds));
    const buttons = found.map((view) =>
      button(String(views[view].cells[0]), () => controls.go({ section, view }), { title: views[view].headline }),
    );
    return found.length > 0 && h('p', { className: 'buttons' }, `${opening} ${name.toLowerCase()}:`, ...buttons);
  });
}

function actionsFor(controls: Controls, node: number): HTMLElement {
  const { nodes, pair, links } = controls.state;
  const other = pair.length === 1 && pair[0] !== node ? pair[0] : undefined;
  const fail = button(nodes.includes(node) ? 'Restore this node' : 'Fail this node', () =>
    controls.suppose({ nodes: toggled(nodes, node) }),
  );
  if (other === undefined)
    return h(
      'p',
      { className: 'buttons' },
      fail,
      button('Pick as first of two', () => controls.suppose({ pair: [node] })),
    );
  const name = nameOf(controls.subject, other, 24);
  return h(
    'p',
    { className: 'buttons' },
    fail,
    button(`Cut and routes from ${name}`, () => controls.suppose({ pair: [other, node] })),
    button(`Add a link from ${name}`, () => controls.suppose({ pair: [], links: [...links, [other, node]] })),
  );
}
