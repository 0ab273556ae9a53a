/** The reader's own failures and links, and the engine that answers for them. */
import { itemsWith, type Scene, type View } from '../output/picture/scene.js';
import { nameOf } from '../questions/support/words.js';
import { button, type Child, h } from './dom.js';
import { type Controls, NO_CHANGES, toggled } from './state.js';
import { Remote } from './workers/remote.js';
import type { Changes, WhatIfRequest } from './workers/what-if.js';

const MOST_LISTED = 20;

export class Engine {
  private readonly remote: Remote<WhatIfRequest, View>;

  constructor(program: string, { drawing, units, whatIf }: Scene) {
    this.remote = new Remote(program);
    // A failure to start shows in the first answer.
    this.remote.ask({ drawing, units, ...whatIf }).catch(() => {});
  }

  viewOf({ nodes, edges, links, pair }: Changes): Promise<View> {
    return this.remote
      .ask({ nodes, edges, links, pair })
      .catch((error) => ({ headline: error.message, cells: [], marks: [] }));
  }

  close(): void {
    this.remote.close();
  }
}

export function whatIfPanel(controls: Controls): HTMLElement {
  const { nodes, edges, links, pair } = controls.state;
  const undo = (verb: string, node: number, changes: Partial<Changes>): Child =>
    button(`${verb} ${nameOf(controls.subject, node, 24)}`, () => controls.suppose(changes));
  const isEmpty = [nodes, edges, links, pair].every(({ length }) => length === 0);
  const help =
    pair.length === 1
      ? 'Now choose a second node, to see the cut and the routes between the two, or to link them.'
      : 'Click a node or a link in the picture, or find a node by name, and fail it. Pick two nodes to see their cut and routes, or to link them.';
  return h(
    'section',
    {},
    h('h2', {}, 'What if'),
    h('p', {}, help),
    links.length > 0 && pair.length === 2 && h('p', {}, 'In a cut, a new link weighs as much as the median link.'),
    h(
      'p',
      { className: 'buttons' },
      ...nodes.slice(0, MOST_LISTED).map((node) => undo('Restore', node, { nodes: toggled(nodes, node) })),
      ...pair.map((node) => undo('Unpick', node, { pair: toggled(pair, node) })),
      !isEmpty && button('Start again', () => controls.suppose(NO_CHANGES)),
    ),
  );
}

/** Carries what a view fails, or its new links, over to the what-if. */
export function tryButton(controls: Controls, view: View): Child {
  if (!controls.scene.whatIf) return undefined;
  const links = view.marks.flatMap(({ items, targets }) =>
    (targets ?? []).map((target, i): [number, number] => [items[i], target]),
  );
  if (links.length > 0) return button('Add these in the what-if', () => controls.suppose({ links }));
  const [nodes, edges] = [itemsWith(view, 'removed'), itemsWith(view, 'cut')];
  const isFailure = itemsWith(view, 'off').length > 0 && nodes.length + edges.length > 0;
  return isFailure && button('Fail these in the what-if', () => controls.suppose({ nodes, edges, pair: [] }));
}
