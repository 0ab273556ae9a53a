/** The nodes and links of a view, as tables. */
import { grouped } from '../../core/support/text.js';
import { dotsAt, kindOf, type Mark, type View } from '../../view/scene.js';
import { markInWords, nameOf } from '../../view/text.js';
import type { Controls } from './controls.js';
import { button, type Child } from './dom.js';
import { toggled } from './state.js';
import { type Cell, dataTable } from './table.js';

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
      ...(nodeWeights && { [`${units.node} `]: (i) => nodeWeights[items[i]] }),
    };
  }
  const [From, To] = [0, 1].map((end) => (i: number) => nameOf(subject, endsAt(i)[end], Infinity));
  if (mark.targets) return { From, To };
  return {
    From,
    To,
    [`${units.edge ?? 'Weight'} `]: (i) => drawing.weights[items[i]] ?? Infinity,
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
