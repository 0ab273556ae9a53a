/** The script of the report page. The build bundles it with its libraries, and `htmlOf` inlines it. */

import { counted } from '../../core/support/text.js';
import { CUT_COLOR, colorOf, figureOf } from '../figure.js';
import { layOut } from '../layout.js';
import type { Point } from '../points.js';
import type { Scene, View } from '../scene.js';
import { svgOf } from '../svg.js';
import { numeral } from '../text.js';
import { byId, element, fillTable, swatch } from './dom.js';
import { matchesOf } from './search.js';
import { Stage } from './stage.js';

const scene: Scene = JSON.parse(byId('scene').textContent);
/** By drawing; each is laid out when it is first shown. */
const layouts: Point[][] = [];
const stage = openStage();
const search = byId<HTMLInputElement>('search');
const rows = fillTable(
  byId('views'),
  scene.columns,
  scene.views.map(({ cells }) => cells),
);
let view = scene.views[0];

for (const [i, row] of rows.entries()) {
  row.tabIndex = 0;
  // A click gives the row the focus, and so do the tab and arrow keys.
  row.addEventListener('focus', () => show(i));
  row.addEventListener('keydown', (event) => {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    rows[event.key === 'ArrowDown' ? i + 1 : i - 1]?.focus();
  });
}
search.addEventListener('input', showMatches);
search.addEventListener('keydown', ({ key }) => {
  if (key === 'Enter') byId('matches').querySelector('button')?.click();
});
byId('reset').addEventListener('click', () => stage?.fit());
byId('save').addEventListener('click', () => {
  Object.assign(element('a'), { href: stillUrl(), download: 'cut.svg' }).click();
});
show(0);

/** Without WebGL there is no stage, and the page shows still pictures. */
function openStage(): Stage | null {
  try {
    return new Stage(byId('stage'));
  } catch {
    document.body.className = 'still';
    return null;
  }
}

function show(index: number): void {
  view = scene.views[index];
  const drawing = scene.drawings[view.drawing];
  layouts[view.drawing] ??= layOut(scene, view.drawing);
  for (const [i, row] of rows.entries()) row.ariaCurrent = String(i === index);
  byId('headline').textContent = view.headline;
  byId('notes').textContent = drawing.notes.join(' ');
  showLegend(view);
  showEdges(view);
  showMatches();
  if (stage) stage.show(figureOf(drawing, view, layouts[view.drawing]));
  else byId('stage').replaceChildren(Object.assign(element('img'), { src: stillUrl(), alt: view.headline }));
}

function showLegend({ legend, edgeCount }: View): void {
  byId('legend').replaceChildren(
    ...legend.map(({ group, text }) => element('li', swatch(colorOf(group), 'dot'), text)),
    element('li', swatch(CUT_COLOR, 'line'), counted(edgeCount, 'cut edge')),
  );
}

function showEdges({ edges, edgeCount }: View): void {
  const part = edges.length < edgeCount ? `: the first ${edges.length} of ${numeral(edgeCount)}` : '';
  byId('edges-caption').textContent = edgeCount === 0 ? 'No edge is cut' : `Cut edges${part}`;
  fillTable(byId('edges'), ['Source', 'Target', 'Weight', 'Id'].slice(0, edges[0]?.length ?? 0), edges);
}

function showMatches(): void {
  const matches = matchesOf(search.value, scene.drawings[view.drawing], view, (dot) => stage?.goTo(dot));
  byId('matches').replaceChildren(...matches);
}

function stillUrl(): string {
  return `data:image/svg+xml,${encodeURIComponent(svgOf(scene, view, layouts[view.drawing]))}`;
}
