/** A scene on the page: its header and tabs, the picture, and beside it the lists. All are views of one state. */

import { render } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { type Assets, htmlOf } from '../output/html.js';
import type { Scene } from '../output/picture/scene.js';
import { Card, closeCard } from './card.js';
import { download, ignoreDoubleClick, keepFocus, Text } from './dom.js';
import { Figure } from './figure.js';
import { Memo } from './memo.js';
import { type Page, PageContext, usePage, useReport } from './page.js';
import { Panel, WhatIfBar } from './panel.js';
import { Search } from './search.js';
import { addressOf, NETWORK } from './state.js';
import { Arrangements } from './table.js';

interface Props {
  scene: Scene;
  assets: Assets;
  /** The address that a saved report holds. */
  saved?: string;
  /** The way back, on a page that shows one network after another. */
  onFiles?(): void;
}

export function Report({ scene, assets, saved = '', onFiles }: Props) {
  const page = useReport(scene, assets.whatIf, saved, onFiles !== undefined);
  const arrangements = useMemo(() => new Map(), []);
  const [root, panel, paper] = [useRef<HTMLDivElement>(null), useRef<HTMLElement>(null), useRef<HTMLDivElement>(null)];
  const { state, move } = page;
  const latest = useRef(page);
  latest.current = page;

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    // The browser lays the paper out as soon as this returns, which is before a change of state would show.
    const print = (): void =>
      render(
        <PageContext.Provider value={latest.current}>
          <Arrangements.Provider value={arrangements}>
            <Memo />
          </Arrangements.Provider>
        </PageContext.Provider>,
        paper.current as HTMLElement,
      );
    addEventListener('beforeprint', print, { signal });
    addEventListener('afterprint', () => render(null, paper.current as HTMLElement), { signal });
    addEventListener('keydown', (event) => press(latest.current, event), { signal });
    signal.addEventListener('abort', keepFocus(root.current as HTMLElement, panel.current as HTMLElement));
    // The button that led here has gone.
    if (onFiles) panel.current?.focus({ preventScroll: true });
    return () => listening.abort();
  }, []);
  useLayoutEffect(() => panel.current?.scrollTo({ top: 0 }), [state.tab]);

  const save = (): void =>
    download([scene.title.replace(/\..*/, ''), 'report'], 'html', [
      htmlOf(scene, { ...assets, opener: undefined }, addressOf(state, page)),
    ]);
  return (
    <PageContext.Provider value={page}>
      <Arrangements.Provider value={arrangements}>
        <div class="page" ref={root} onClickCapture={ignoreDoubleClick} aria-busy={page.shown.isBusy}>
          <header>
            <div class="title">
              <h1>
                <Text>{scene.title}</Text>
              </h1>
              <button id="summary" type="button" class="link" onClick={() => move({ tab: NETWORK })}>
                {`${scene.summary}.`}
              </button>
            </div>
            <Search />
            <div class="buttons">
              {onFiles && (
                <button type="button" onClick={onFiles}>
                  Files and columns
                </button>
              )}
              <button type="button" onClick={save}>
                Save report
              </button>
              <button type="button" onClick={() => print()}>
                Print
              </button>
            </div>
          </header>
          <Tabs />
          <div class="side">
            {(state.choice || state.sought) && <Card />}
            <main id="panel" ref={panel} tabIndex={-1}>
              <Panel />
            </main>
            <WhatIfBar />
          </div>
          <Figure />
        </div>
        <div id="paper" ref={paper} />
      </Arrangements.Provider>
    </PageContext.Provider>
  );
}

/** The keys that mean the same wherever the focus is. A field keeps its own Undo. */
function press(page: Page, event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, shiftKey, target } = event;
  if (key === 'Escape') closeCard(page);
  const isUndo = (ctrlKey || metaKey) && /^[zy]$/i.test(key);
  if (!isUndo || (target instanceof HTMLInputElement && target.type === 'text')) return;
  event.preventDefault();
  page.move(shiftKey || key === 'y' ? 'redo' : 'undo');
}

function Tabs() {
  const { tabs, state, move } = usePage();
  const nav = useRef<HTMLElement>(null);
  const names = [...tabs.keys()];
  const shown = useRef(state.tab);
  // Where the whole page scrolls, the new tab starts at the tabs, unless a card led to it.
  useLayoutEffect(() => {
    if (shown.current !== state.tab && !state.choice) nav.current?.scrollIntoView({ block: 'start' });
    shown.current = state.tab;
  }, [state.tab]);

  function onKeyDown({ key, altKey, metaKey }: KeyboardEvent, i: number): void {
    const next = i + (key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : Number.NaN);
    if (altKey || metaKey || !names[next]) return;
    nav.current?.querySelectorAll('button')[next].focus();
    move({ tab: names[next] });
  }
  return (
    <nav aria-label="Parts of the report" ref={nav}>
      {names.map((tab, i) => (
        <button
          key={tab}
          type="button"
          aria-current={tab === state.tab}
          onClick={() => move({ tab })}
          onKeyDown={(event) => onKeyDown(event, i)}
        >
          {tab}
        </button>
      ))}
    </nav>
  );
}
