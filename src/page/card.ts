/** What the page knows of a chosen node or edge, and what can be done with it. */

import { kindOf, type Mark, type View } from '../output/picture/scene.js';
import { headingOf, nameOf, numeral } from '../questions/support/words.js';
import { markTable } from './details.js';
import { button, type Child, h } from './dom.js';
import type { Choice, Controls } from './state.js';
import { toggled } from './state.js';

export function cardOf(controls: Controls, choice: Choice, view: View): HTMLElement {
  const { scene, subject } = controls;
  const { sources, targets, nodeWeights, isWhole } = scene.drawing;
  const close = button('Close', () => controls.choose());
  const card = (title: string, ...children: Child[]): HTMLElement =>
    h('section', { id: 'card' }, h('header', {}, h('h2', {}, title), close), ...children);
  const linksTable = (name: string, items: number[]): Child =>
    markTable(controls, { role: 'cut', name, items, count: items.length }, [scene.title]);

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
