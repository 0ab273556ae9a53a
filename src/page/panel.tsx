/** The words beside the picture: the findings, the open tab's views, the members of the shown one, and the what-if. */

import { useMemo, useState } from 'preact/hooks';
import { dotsAt, itemsWith, type Scene } from '../output/picture/scene.js';
import { amountOf, nodesInWords } from '../questions/support/words.js';
import { Text } from './dom.js';
import { joins, listsOf, networkLists, viewsList } from './lists.js';
import { type Page, usePage } from './page.js';
import { Curve, Scatter } from './plots.js';
import { isSame, NETWORK, noChanges, WHAT_IF } from './state.js';
import { type List, Table } from './table.js';
import type { Changes } from './workers/what-if.js';

export function Panel() {
  const page = usePage();
  const { scene, state, shown, move } = page;
  const { section, view, drawing } = shown;
  const isFirst = state.tab === scene.sections[0].name;
  const views = useMemo(() => viewsList(page, section), [section]);
  const first = section.views.length - (views?.count ?? 0);
  const current = state.view >= first ? state.view - first : undefined;
  const rows = useMemo(() => views && { ...views, current }, [views, current]);
  const { main, minor } = useMemo(() => {
    if (state.tab === NETWORK) return { main: networkLists(page), minor: [] };
    return shown.isTree && views ? { main: [], minor: [] } : listsOf(page, section, view, drawing);
  }, [view]);
  const offer = state.tab !== WHAT_IF && offerOf(page);

  return (
    <>
      {state.notice && <Notice />}
      <h2 class={isFirst && scene.findings.length > 0 ? undefined : 'unseen'}>
        {isFirst && scene.findings.length > 0 ? 'Findings' : state.tab}
      </h2>
      {isFirst && scene.findings.length > 0 && <Findings />}
      {state.tab === WHAT_IF && <Choices />}
      {section.caption && (
        <p id="caption">
          <Text>{section.caption}</Text>
        </p>
      )}
      {section.curve && <Curve curve={section.curve} />}
      {rows && (
        <div id="views">
          <Table key={rows.id} list={rows} />
        </div>
      )}
      {shown.remark && (
        <p id="remark">
          <Text>{shown.remark}</Text>
        </p>
      )}
      <p class="buttons">
        {offer && (
          <button type="button" class="primary" onClick={() => move({ tab: WHAT_IF, changes: offer.changes })}>
            {`${offer.verb} in the what-if`}
          </button>
        )}
        {first > 0 && current !== undefined && (
          <button type="button" onClick={() => move({ view: 0 })}>
            Show all together
          </button>
        )}
      </p>
      <div id="details">
        {main.map((list) => (
          <Table key={list.id} list={list} />
        ))}
        {minor.map((list) => (
          <Closed key={list.id} list={list} />
        ))}
      </div>
      <Scatter />
      {(isFirst || state.tab === NETWORK) && <Asked facts={scene.facts} />}
    </>
  );
}

function Notice() {
  const { state, move } = usePage();
  const { text = '', offer } = state.notice ?? {};
  return (
    <div class="notice" role="alert">
      <p>
        <Text>{text}</Text>
      </p>
      <p class="buttons">
        {offer && (
          <button type="button" onClick={() => move({ tab: WHAT_IF, changes: offer, notice: undefined })}>
            Apply them by their ids
          </button>
        )}
        <button type="button" onClick={() => move({ notice: undefined })}>
          Dismiss
        </button>
      </p>
    </div>
  );
}

function Findings() {
  const { scene, move } = usePage();
  return (
    <ul id="findings">
      {scene.findings.map(({ text, at }) => (
        <li key={text}>
          <Text>{text}</Text>{' '}
          {at && (
            <button type="button" class="link" onClick={() => move({ tab: scene.sections[at[0]].name, view: at[1] })}>
              Show
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}

/** A list whose table is made when it is opened. */
function Closed({ list }: { list: List }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details data-list={list.title} tabIndex={-1} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <Text>{list.title}</Text>
      </summary>
      {isOpen && <Table list={list} />}
    </details>
  );
}

export function Asked({ facts }: Pick<Scene, 'facts'>) {
  return (
    <section id="asked">
      <h2>What was asked</h2>
      <dl>
        {facts.map(([heading, text], i) => (
          <div key={i}>
            <dt>{heading}</dt>
            <dd>
              <Text>{text}</Text>
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

/** The reader's choices, together with what the shown view fails or builds. Nothing, if it does neither. */
function offerOf({ scene, state: { changes, tab }, shown }: Page): { verb: string; changes: Changes } | undefined {
  const { view, drawing, isTree } = shown;
  // A summary marks the failures of several findings, which have not been worked out together.
  if (!scene.whatIf || isTree || (scene.findings.length > 0 && tab === scene.sections[0].name)) return undefined;
  const links = view.marks.flatMap((mark) =>
    mark.kind === 'link' ? mark.items.map((_, i) => dotsAt(drawing, mark, i) as [number, number]) : [],
  );
  const [nodes, edges] = [itemsWith(view, 'removed'), itemsWith(view, 'cut')];
  const count = links.length || nodes.length + edges.length;
  const [verb, object] = [links.length > 0 ? 'Add' : 'Fail', count === 1 ? 'this' : 'these'];
  if (count === 0) return undefined;
  const union = (own: number[], more: number[]): number[] => [...new Set([...own, ...more])];
  const fresh = links.filter((link) => !changes.links.some((other) => joins(link, other)));
  return {
    verb: `${verb} ${object}`,
    changes:
      links.length > 0
        ? { ...changes, links: [...changes.links, ...fresh] }
        : { ...changes, nodes: union(changes.nodes, nodes), edges: union(changes.edges, edges) },
  };
}

/** A button that is merely marked as idle keeps the focus when it has nothing left to do. */
function Steps() {
  const { state, move } = usePage();
  return (
    <>
      <button type="button" data-repeats aria-disabled={state.past.length === 0} onClick={() => move('undo')}>
        Undo
      </button>
      <button type="button" data-repeats aria-disabled={state.future.length === 0} onClick={() => move('redo')}>
        Redo
      </button>
    </>
  );
}

/** What fails and what is built is listed in the tables below, whose rows take it back. */
function Choices() {
  const { scene, subject, state, move } = usePage();
  const { changes } = state;
  const { from, to, cut, links } = changes;
  const change = (part: Partial<Changes>): void => move({ changes: { ...changes, ...part } });
  const isPair = from.length > 0 && to.length > 0;
  const { newWeight, nodeSupplies } = scene.whatIf ?? {};
  return (
    <section id="choices">
      <p class="buttons">
        <Steps />
        <button
          type="button"
          aria-disabled={isSame(changes, noChanges(scene))}
          onClick={() => change(noChanges(scene))}
        >
          Start again
        </button>
      </p>
      <p>
        {from.length > 0 && !isPair
          ? 'Now choose a second node, to see the cut and the routes between the two, or to link them.'
          : 'Choose a node or a link in the picture or by name, and fail it. Pick two nodes to see their cut and routes, or to link them. Your choices add up.'}
      </p>
      {from.length > 0 && (
        <p class="buttons">
          <span>
            <Text>{`Picked: ${nodesInWords(subject, from)}${isPair ? `, to ${nodesInWords(subject, to)}` : ''}.`}</Text>
          </span>
          <button type="button" onClick={() => change({ from: [], to: [] })}>
            Unpick
          </button>
          {isPair && (
            <button type="button" onClick={() => change({ cut: cut === 'edges' ? 'nodes' : 'edges' })}>
              {cut === 'edges' ? 'Cut at nodes' : 'Cut at links'}
            </button>
          )}
        </p>
      )}
      {links.length > 0 && scene.units.edge && (isPair || nodeSupplies) && (
        <p>
          <Text>{`Each new link counts as the median link does: ${amountOf(scene.units.edge, newWeight ?? Infinity)}.`}</Text>
        </p>
      )}
    </section>
  );
}

/** On the other tabs, what the reader's choices come to so far. */
export function WhatIfBar() {
  const { scene, state, whatIf, move } = usePage();
  if (state.tab === WHAT_IF || isSame(state.changes, noChanges(scene))) return null;
  return (
    <section id="so-far" aria-label="Your what-if">
      <p role="status">
        <b>Your what-if:</b> <Text>{whatIf.views[0].headline}</Text>
      </p>
      <p class="buttons">
        <button type="button" onClick={() => move({ tab: WHAT_IF })}>
          Show it
        </button>
        <Steps />
      </p>
    </section>
  );
}
