/** One view as a still picture. The page uses it too, so it needs nothing of Node. */

import { counted } from '../core/support/text.js';
import { CUT_COLOR, colorOf, type Figure, FONT, figureOf, INK, type Mark } from './figure.js';
import { LABEL_SIZE, type Label, placeLabels, widthOf } from './labels.js';
import { boundsOf, type Point, scaleInto } from './points.js';
import type { Scene, View } from './scene.js';
import { escaped, shortened } from './text.js';

const WIDTH = 960;
const MARGIN = 28;
/** The box that the centres of the dots stay in. A flat drawing takes less height, and the picture with it. */
const FIELD = { top: 124, width: WIDTH - 200, height: 460 };
const LINE = 22;
const MUTED = '#5b6675';

export function svgOf(scene: Scene, view: View, points: Point[]): string {
  const drawing = scene.drawings[view.drawing];
  const fitted = points.map((point) => ({ ...point }));
  scaleInto(fitted, FIELD.width, FIELD.height);
  const { low, high } = boundsOf(fitted);
  // In SVG, y points down.
  const placed = fitted.map(({ x, y }) => ({ x: WIDTH / 2 + x, y: FIELD.top + high - y }));
  const figure = figureOf(drawing, view, placed);
  const key = legend(view, Math.round(FIELD.top + high - low) + 68);
  const height = key.bottom + LINE * drawing.notes.length + MARGIN - 6;
  const notes = drawing.notes.map((note, i) => text(note, MARGIN, key.bottom + LINE * (i + 1), `fill="${MUTED}"`));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="${FONT}" font-size="13" fill="${INK}">
<title>${escaped(`${scene.title}: ${view.headline}`)}</title>
<rect width="${WIDTH}" height="${height}" rx="10" fill="#fff"/>
${text(view.headline, MARGIN, 42, 'font-size="17" font-weight="600"')}
${text(`${shortened(scene.title, 60)}: ${scene.summary}`, MARGIN, 66, `fill="${MUTED}"`)}
<g fill="none" stroke-linecap="round">
${paths(figure).join('\n')}
</g>
<g stroke="#fff">
${figure.marks.map(circle).join('\n')}
</g>
<g font-size="${LABEL_SIZE}" text-anchor="middle" stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke">
${placeLabels(figure, WIDTH, height).map(labelled).join('\n')}
</g>
${[...key.elements, ...notes].join('\n')}
</svg>
`;
}

/** Strokes of one look share a path, which keeps the file small. */
function paths({ marks, strokes }: Figure): string[] {
  const outlines = new Map<string, string>();
  for (const { source, target, color, size } of strokes) {
    const look = `stroke="${color}" stroke-width="${rounded(size)}"`;
    const [from, to] = [marks[source], marks[target]].map(({ x, y }) => `${rounded(x)} ${rounded(y)}`);
    outlines.set(look, `${outlines.get(look) ?? ''}M${from} ${to}`);
  }
  return Array.from(outlines, ([look, outline]) => `<path ${look} d="${outline}"/>`);
}

function circle({ x, y, size, color, fullName }: Mark): string {
  const place = `cx="${rounded(x)}" cy="${rounded(y)}" r="${rounded(size)}"`;
  return `<circle ${place} fill="${color}"><title>${escaped(fullName)}</title></circle>`;
}

function labelled({ x, y, text: words, color, bold }: Label): string {
  return text(words, x, y + 0.35 * LABEL_SIZE, `fill="${color}" font-weight="${bold ? 600 : 400}"`);
}

function legend(view: View, top: number): { elements: string[]; bottom: number } {
  const elements: string[] = [];
  let [x, y] = [MARGIN, top];
  const add = (words: string, swatch: string): void => {
    if (x + widthOf(words) > WIDTH - 2 * MARGIN) [x, y] = [MARGIN, y + LINE];
    elements.push(`<g transform="translate(${rounded(x)} ${y})">${swatch}${text(words, 22, 0, '')}</g>`);
    x += widthOf(words) + 30;
  };
  for (const { group, text: words } of view.legend)
    add(words, `<circle cx="8" cy="-4.5" r="6" fill="${colorOf(group)}"/>`);
  add(counted(view.edgeCount, 'cut edge'), `<rect y="-6" width="16" height="3.5" rx="1.5" fill="${CUT_COLOR}"/>`);
  return { elements, bottom: y };
}

function text(words: string, x: number, y: number, look: string): string {
  return `<text x="${rounded(x)}" y="${rounded(y)}" ${look}>${escaped(words)}</text>`;
}

function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}
