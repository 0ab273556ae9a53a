/** The report on paper: the findings, the picture as the reader left it with all its lists, and then the other tabs. */

import { curveSvg } from '../output/picture/plot.js';
import type { Section } from '../output/picture/scene.js';
import { LIGHT } from '../output/picture/theme.js';
import { Text } from './dom.js';
import { choiceDrawn } from './figure.js';
import { listsOf, networkLists, viewsList } from './lists.js';
import { usePage } from './page.js';
import { Asked } from './panel.js';
import { isSame, NETWORK, noChanges, WHAT_IF } from './state.js';
import { type List, PrintedTable } from './table.js';

/** The open tab is printed whole, short of a book. Of the others, paper has the first rows. */
const WHOLE = { most: 5000, advice: 'Save CSV gives them all.' };
const BRIEF = { most: 10, advice: 'Print with this tab open, or use Save CSV, to get them all.' };
/** What is to fail or to be built is of no use in part. */
const PLANNED = { most: 200, advice: BRIEF.advice };

export function Memo() {
  const page = usePage();
  const { scene, state, shown, whatIf } = page;
  const isSupposed = state.tab !== WHAT_IF && !isSame(state.changes, noChanges(scene));
  const [summary, ...parts] = scene.sections;
  const others = (scene.findings.length > 0 ? parts : [summary, ...parts]).filter(({ name }) => name !== state.tab);
  const rows = viewsList(page, shown.section);
  const first = shown.section.views.length - (rows?.count ?? 0);
  const lists =
    state.tab === NETWORK ? networkLists(page) : listsOf(page, shown.section, shown.view, shown.drawing).main;
  return (
    <article>
      <h1>
        <Text>{scene.title}</Text>
      </h1>
      <p>{`${scene.summary}.`}</p>
      {scene.findings.length > 0 && (
        <section>
          <h2>Findings</h2>
          <ul>
            {scene.findings.map(({ text }) => (
              <li key={text}>
                <Text>{text}</Text>
              </li>
            ))}
          </ul>
        </section>
      )}
      <section>
        <h2>{[state.tab, shown.view.cells[0]].filter(Boolean).join(': ')}</h2>
        <Svg markup={shown.picture.svg(state.region, choiceDrawn(page), [900, 600])} />
        <Sentences text={shown.remark ?? ''} />
        <Tables lists={shown.isTree && rows ? [] : lists} room={WHOLE} />
        <Caption section={shown.section} />
        <Tables lists={rows ? [{ ...rows, current: state.view - first }] : []} room={WHOLE} />
      </section>
      {isSupposed && <Brief section={whatIf} />}
      {others.map((section) => (
        <Brief key={section.name} section={section} />
      ))}
      <Asked facts={scene.facts} />
    </article>
  );
}

/** A section's first rows, and what fails or is built in its first view. On paper a row cannot be opened. */
function Brief({ section }: { section: Section }) {
  const page = usePage();
  const rows = viewsList(page, section);
  const at = section.views.findIndex(({ cells }) => cells.length > 0);
  const view = section.views[section === page.whatIf ? 0 : Math.max(0, at)];
  const marks = view.marks.filter(({ role }) => ['cut', 'removed', 'link'].includes(role));
  // The row names a single link or node itself.
  const isNamed = rows && section !== page.whatIf && marks.every(({ kind, count }) => kind !== 'link' && count === 1);
  const { main } = listsOf(page, section, { ...view, marks: isNamed ? [] : marks, tables: [] }, page.network);
  return (
    <section>
      <h2>{section.name}</h2>
      {at > 0 && view !== section.views[0] && <Sentences text={section.views[0].headline} />}
      <Caption section={section} />
      <Tables lists={rows ? [rows] : []} room={BRIEF} />
      <Sentences
        text={view.cells.length > 0 ? `${section.columns[0]} “${view.cells[0]}”: ${view.headline}` : view.headline}
      />
      <Tables lists={main} room={PLANNED} />
    </section>
  );
}

function Caption({ section: { caption, curve } }: { section: Section }) {
  const { state } = usePage();
  return (
    <>
      <Sentences text={caption} />
      {curve && <Svg markup={curveSvg(curve, 700, 320, LIGHT, state.step)} />}
    </>
  );
}

function Sentences({ text }: { text: string }) {
  return <p>{text && <Text>{text}</Text>}</p>;
}

function Tables({ lists, room }: { lists: List[]; room: typeof WHOLE }) {
  return lists.map((list) => <PrintedTable key={list.id} list={list} {...room} />);
}

function Svg({ markup }: { markup: string }) {
  return <div class="picture" dangerouslySetInnerHTML={{ __html: markup }} />;
}
