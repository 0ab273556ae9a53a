/** The card of a node, of a link or of all matches of a search. It takes the focus, and gives it back when it closes. */

import type { ComponentChildren } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { counted } from '../core/support/text.js';
import type { Choice } from '../output/picture/figure.js';
import type { Mark, View } from '../output/picture/scene.js';
import { headingOf, nameOf, numeral } from '../questions/support/words.js';
import { Text } from './dom.js';
import { joins, markList, plainMark, toggled } from './lists.js';
import { type Page, usePage } from './page.js';
import { choiceInWords, matchesOf } from './search.js';
import { WHAT_IF } from './state.js';
import { Table } from './table.js';
import type { Changes } from './workers/what-if.js';

export function Card() {
  const page = usePage();
  const { choice, sought } = page.state;
  const element = useRef<HTMLElement>(null);
  const opener = useRef(document.activeElement as HTMLElement | null);
  const key = JSON.stringify(choice ?? sought);

  useLayoutEffect(() => {
    const card = element.current as HTMLElement;
    if (!card.contains(document.activeElement) && document.activeElement !== document.body)
      opener.current = document.activeElement as HTMLElement;
    card.focus({ preventScroll: true });
    card.scrollTop = 0;
    card.scrollIntoView({ block: 'start' });
  }, [key]);
  useLayoutEffect(
    () => () => {
      const hadFocus = element.current?.contains(document.activeElement);
      // The page has its new layout only once the card has gone.
      if (hadFocus) queueMicrotask(() => opener.current?.focus());
    },
    [],
  );

  return (
    <section id="card" aria-labelledby="card-title" tabIndex={-1} ref={element}>
      <header>
        <h2 id="card-title">
          <Text>{choice ? choiceInWords(page, choice) : `Matches for “${sought}”`}</Text>
        </h2>
        <button type="button" onClick={() => closeCard(page)}>
          {choice && sought ? 'Back to matches' : 'Close'}
        </button>
      </header>
      {!choice ? (
        <Matches key={key} />
      ) : 'node' in choice ? (
        <NodeCard key={key} {...choice} />
      ) : (
        <LinkCard key={key} {...choice} />
      )}
    </section>
  );
}

/** A card that was opened from a list of matches closes to that list. */
export function closeCard({ state, move }: Page): void {
  move(state.choice ? { choice: undefined } : { sought: undefined });
}

function Matches() {
  const page = usePage();
  const { sought = '' } = page.state;
  const lists = useMemo(() => {
    const matches = matchesOf(page, sought);
    const nodes = matches.flatMap((match) => ('node' in match ? match.node : []));
    const edges = matches.flatMap((match) => ('edge' in match ? match.edge : []));
    return [plainMark('node', 'Matches', nodes), plainMark('edge', 'Matches', edges)]
      .filter(({ count }) => count > 0)
      .map((mark) => ({ ...markList(page, page.network, mark), id: `${mark.kind} matches of ${sought}` }));
  }, []);
  return lists.map((list) => <Table key={list.id} list={list} />);
}

function NodeCard({ node }: { node: number }) {
  const page = usePage();
  const { scene, network, subject, shown, state } = page;
  const { sources, targets, nodeWeights } = network;
  const { nodes, links, from, to } = state.changes;
  const isAt = (e: number): boolean => sources[e] === node || targets[e] === node;
  const list = useMemo(() => {
    const mark = plainMark('edge', 'Its links', [...sources.keys()].filter(isAt));
    const id = `links of ${node}`;
    if (scene.whatIf?.directed) return { ...markList(page, network, mark), id };
    // Every link then starts here, which only a saved file needs to say.
    const {
      columns: [here, there, ...others],
      ...list
    } = markList(page, network, { ...mark, starts: mark.items.map(() => node) });
    const saved = [here, there].flatMap((column) => column.saved ?? []);
    return { ...list, id, columns: [{ ...there, isUnder: false, open: here.open, saved }, ...others] };
  }, []);
  const { nodeCosts, nodeSupplies } = scene.whatIf ?? {};
  const facts = [
    nodeWeights && `${headingOf(scene.units.node ?? 'weight')}: ${numeral(nodeWeights[node])}`,
    nodeSupplies && nodeSupplies[node] !== 0 && `Can supply: ${numeral(nodeSupplies[node] ?? Infinity)}`,
    nodeCosts &&
      (nodeCosts[node] === null
        ? 'The report takes it that this node cannot fail'
        : `Cost: ${numeral(nodeCosts[node])}`),
    ...standingIn(shown.view, 'node', node),
  ];
  const isWaiting = from.length === 1 && to.length === 0 && from[0] !== node;
  const first = isWaiting ? nameOf(subject, from[0], 24) : '';
  const having = (holds: (mark: Mark) => boolean) => (view: View) =>
    view.marks.some((mark) => holds(mark) && mark.items.includes(node));
  const isBranch = ({ branch }: View): boolean =>
    branch !== undefined && (scene.drawing.sources[branch] === node || scene.drawing.targets[branch] === node);
  return (
    <>
      <Facts facts={facts} />
      <Holder node={node} />
      {scene.whatIf && (
        <p class="buttons">
          <Suppose
            change={{ nodes: toggled(nodes, node) }}
          >{`${nodes.includes(node) ? 'Restore' : 'Fail'} this node`}</Suppose>
          {isWaiting && <Suppose change={{ to: [node] }}>{`Cut and routes from ${first}`}</Suppose>}
          {isWaiting && !links.some((link) => joins(link, [from[0], node])) && (
            <Suppose change={{ from: [], links: [...links, [from[0], node]] }}>{`Add a link from ${first}`}</Suppose>
          )}
          {!(from.includes(node) && to.length === 0) && (
            <Suppose change={{ from: [node], to: [] }}>Pick as first of two</Suppose>
          )}
        </p>
      )}
      <Mentions opening="Cut off in" holds={having(({ role, name }) => role === 'off' && name === 'Cut off')} />
      <Mentions opening="Marked in" holds={having(({ role, name }) => role === 'off' && name !== 'Cut off')} />
      <Mentions opening="Fails in" holds={having(({ role }) => role === 'removed')} />
      <Mentions opening="Its links in the" holds={isBranch} />
      {network.isWhole && (!scene.isTree || scene.beneath) && <Table list={list} />}
    </>
  );
}

function LinkCard({ edge }: { edge: number }) {
  const page = usePage();
  const { scene, network, subject, shown, state } = page;
  const { sources, targets, weights } = network;
  const ends = [sources[edge], targets[edge]];
  const list = useMemo(() => {
    const twins = [...sources.keys()].filter((e) => joins([sources[e], targets[e]], ends));
    return { ...markList(page, network, plainMark('edge', 'Between its ends', twins)), id: `links beside ${edge}` };
  }, []);
  const { edges } = state.changes;
  const weight = scene.units.edge && `${headingOf(scene.units.edge)}: ${numeral(weights[edge] ?? Infinity)}`;
  return (
    <>
      <Facts facts={[weight, ...(shown.isTree ? [] : standingIn(shown.view, 'edge', edge))]} />
      <p class="buttons">
        {scene.whatIf && (
          <Suppose
            change={{ edges: toggled(edges, edge) }}
          >{`${edges.includes(edge) ? 'Restore' : 'Fail'} this link`}</Suppose>
        )}
        {[...new Set(ends)].map((node) => (
          <Opener key={node} choice={{ node }}>
            {nameOf(subject, node)}
          </Opener>
        ))}
      </p>
      <Mentions
        opening="Marked in"
        holds={({ marks }) => marks.some(({ kind, items }) => kind === 'edge' && items.includes(edge))}
      />
      {network.isWhole && list.count > 1 && <Table list={list} />}
    </>
  );
}

function Facts({ facts }: { facts: (string | false | undefined)[] }) {
  const given = facts.filter(Boolean);
  return <p>{given.length > 0 && <Text>{`${given.join('. ')}.`}</Text>}</p>;
}

/** What the marks of a view say of a node or an edge, such as its cluster or its flow. */
function standingIn({ marks }: View, kind: Mark['kind'], item: number): string[] {
  return marks.flatMap((mark) => {
    const positions = mark.kind === kind ? [...mark.items.keys()].filter((i) => mark.items[i] === item) : [];
    const [title, values] = Object.entries(mark.columns ?? {})[0] ?? [];
    return positions.map((i) => {
      const value = values?.[i] ?? Infinity;
      if (title && (mark.role === 'group' || mark.role === 'part')) return `${title} ${value}`;
      return title && typeof value === 'number' && mark.role !== 'off'
        ? `${title}: ${numeral(value)}`
        : `Marked “${mark.name}”`;
    });
  });
}

/** Names the nearest link whose failure alone would cut the node off. */
function Holder({ node }: { node: number }) {
  const page = usePage();
  const [edge, setEdge] = useState<number>();
  useEffect(() => {
    let isOpen = true;
    // A worker that fails says so where its answer is waited for.
    page
      .ask({ held: node }, () => isOpen)
      .then(
        (reply) => setEdge(reply?.edge),
        () => {},
      );
    return () => {
      isOpen = false;
    };
  }, []);
  if (edge === undefined) return null;
  return (
    <p id="holder">
      It is cut off if one link fails: <Opener choice={{ edge }}>{choiceInWords(page, { edge })}</Opener>
    </p>
  );
}

function Opener({ choice, children }: { choice: Choice; children: string }) {
  const { choose } = usePage();
  return (
    <button type="button" class="link" onClick={() => choose(choice, true)}>
      <Text>{children}</Text>
    </button>
  );
}

/** Adds a change to the what-if, and shows its answer. */
function Suppose({ change, children }: { change: Partial<Changes>; children: string }) {
  const { state, move } = usePage();
  return (
    <button type="button" onClick={() => move({ tab: WHAT_IF, changes: { ...state.changes, ...change } })}>
      <Text>{children}</Text>
    </button>
  );
}

const FEW_MENTIONS = 8;

/** For each section that has such views, a button for each. */
function Mentions({ opening, holds }: { opening: string; holds(view: View): boolean }): ComponentChildren {
  const { sections, move } = usePage();
  const [isWhole, setWhole] = useState(false);
  const found = useMemo(
    () => sections.map(({ views }) => [...views.keys()].filter((i) => views[i].cells.length > 0 && holds(views[i]))),
    [],
  );
  return sections.map(
    ({ name, views }, i) =>
      found[i].length > 0 && (
        <p key={name} class="buttons mentions">
          {`${opening} ${name.toLowerCase()}:`}
          {found[i].slice(0, isWhole ? Infinity : FEW_MENTIONS).map((view) => (
            <button key={view} type="button" title={views[view].headline} onClick={() => move({ tab: name, view })}>
              <Text>{String(views[view].cells[0])}</Text>
            </button>
          ))}
          {found[i].length > FEW_MENTIONS && (
            <button type="button" class="link" onClick={() => setWhole(!isWhole)}>
              {isWhole ? 'Fewer' : counted(found[i].length - FEW_MENTIONS, 'other')}
            </button>
          )}
        </p>
      ),
  );
}
