/** The picture with its headline, its legend and its buttons. */

import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Choice } from '../output/picture/figure.js';
import { isCut } from '../output/picture/scene.js';
import type { Theme } from '../output/picture/theme.js';
import { download, Text } from './dom.js';
import { wordsFor } from './lists.js';
import { type Page, usePage } from './page.js';
import { darkMode, Stage, themeNow, ZOOM_STEP } from './stage.js';

export function Figure() {
  const page = usePage();
  const { state, move, shown } = page;
  const { picture, view, section } = shown;
  const theme = useTheme();
  const element = useRef<HTMLDivElement>(null);
  const stage = useRef<Stage>(undefined);
  const latest = useRef(page);
  latest.current = page;

  useLayoutEffect(() => {
    stage.current = new Stage(element.current as HTMLElement, {
      onPick: (choice) => pick(latest.current, choice),
      onRegion: (region) => move({ region }),
    });
    return () => stage.current?.close();
  }, []);
  useLayoutEffect(() => stage.current?.show(picture, state.region, choiceDrawn(page)));

  function save(): void {
    const words = [...wordsFor(page, section, view), picture.isClose ? 'close' : ''];
    const { clientWidth, clientHeight } = element.current as HTMLElement;
    // A telephone's picture would leave no room for the names.
    const size = clientWidth < 600 ? undefined : ([clientWidth, clientHeight] as [number, number]);
    download(words, 'svg', [picture.svg(stage.current?.region, choiceDrawn(page), size)]);
  }

  return (
    <>
      <section id="figure" aria-label="Picture">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long headline scrolls */}
        <h2 id="headline" aria-live="polite" tabIndex={0}>
          <Text>{view.headline}</Text>
        </h2>
        <div id="stage" ref={element} />
        <ul id="legend" aria-label="Legend">
          {picture.legend(theme).map(({ text, swatch }) => (
            <li key={text}>
              <button type="button" onClick={() => openList(page, text)}>
                <span dangerouslySetInnerHTML={{ __html: swatch }} />
                <span>
                  <Text>{text}</Text>
                </span>
              </button>
            </li>
          ))}
        </ul>
      </section>
      <footer>
        <p id="notes">{picture.notes.join(' ')}</p>
        <div class="buttons">
          {isCut(view) && (
            <button type="button" onClick={() => move({ isClose: !picture.isClose })}>
              {picture.isClose ? 'Whole network' : 'Close view'}
            </button>
          )}
          <button type="button" aria-label="Zoom in" data-repeats onClick={() => stage.current?.zoomBy(ZOOM_STEP)}>
            +
          </button>
          <button type="button" aria-label="Zoom out" data-repeats onClick={() => stage.current?.zoomBy(1 / ZOOM_STEP)}>
            −
          </button>
          <button type="button" title="Show all that is marked" onClick={() => move({ region: undefined })}>
            Marks
          </button>
          <button type="button" title="Show everything" onClick={() => move({ region: picture.whole })}>
            Fit
          </button>
          <button type="button" id="save" onClick={save}>
            Save SVG
          </button>
        </div>
      </footer>
    </>
  );
}

export function useTheme(): Theme {
  const [theme, setTheme] = useState(themeNow);
  useEffect(() => {
    const follow = (): void => setTheme(themeNow());
    darkMode.addEventListener('change', follow);
    return () => darkMode.removeEventListener('change', follow);
  }, []);
  return theme;
}

/** A link of the network is not in the picture of its cut tree. */
export function choiceDrawn({ state: { choice }, shown }: Page): Choice | undefined {
  return shown.isTree && choice && 'edge' in choice ? undefined : choice;
}

/** A link of a cut tree leads to its cut. A new link has no card. */
function pick({ network, shown, move, choose }: Page, choice?: Choice): void {
  if (!choice || 'node' in choice) choose(choice);
  else if (!shown.isTree) choose(choice.edge < network.sources.length ? choice : undefined);
  else
    move({
      view: Math.max(
        0,
        shown.section.views.findIndex(({ branch }) => branch === choice.edge),
      ),
      choice: undefined,
    });
}

/** An entry of the legend leads to what it counts: the view that it names, or its list, or else the first list. */
function openList({ shown, move }: Page, text: string): void {
  const [name] = text.split(':');
  const { views, columns } = shown.section;
  const view = views.findIndex(
    ({ cells }) => cells.length > 0 && [cells[0], `${columns[0]} ${cells[0]}`].includes(name),
  );
  if (view >= 0 && shown.view.cells.length === 0) {
    move({ view });
    return;
  }
  const lists = ['#details', '#views'].flatMap((id) => [
    ...document.querySelectorAll<HTMLElement>(`${id} [data-list]`),
  ]);
  const named = lists.filter(({ dataset }) => dataset.list?.startsWith(`${name}:`));
  const list = named.find(({ dataset }) => dataset.list?.startsWith(text)) ?? named[0] ?? lists[0];
  if (list instanceof HTMLDetailsElement) list.open = true;
  list?.focus({ preventScroll: true });
  list?.scrollIntoView({ block: 'start' });
}
