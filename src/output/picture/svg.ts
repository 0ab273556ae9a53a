/** One view as a still picture, on a white card. The page uses it too, so it needs nothing of Node. */

import { nameOf } from '../../questions/support/words.js';
import {
  backdrop,
  type Choice,
  type Dots,
  highlight,
  type LegendEntry,
  type Lines,
  legendOf,
  overlay,
  radiusIn,
} from './figure.js';
import type { Frame } from './frame.js';
import { LABEL_SIZE, type Label, labelsOf, widthOf } from './labels.js';
import { curveSvg } from './plot.js';
import { type DrawnCurve, escaped, namesIn, type View } from './scene.js';
import { FONT, LIGHT } from './theme.js';

const MARGIN = 24;
const LINE = 22;
/** Up to this many dots are circles with their names as tooltips. More are points of a path, which takes less room. */
const FEW_DOTS = 2500;

export function svgOf(frame: Frame, view: View, subtitle: string, notes: string[], choice?: Choice): string {
  const width = Math.round(frame.width);
  const elements: string[] = [];
  let y = MARGIN - 6;
  const write = (words: string, size: number, look: string): void => {
    for (const line of wrapped(words, width - 2 * MARGIN, size)) {
      y += LINE;
      elements.push(text(line, MARGIN, y, `font-size="${size}" ${look}`));
    }
  };
  write(view.headline, 17, 'font-weight="600"');
  write(subtitle, 13, `fill="${LIGHT.muted}"`);
  elements.push(
    `<svg y="${y + 14}" width="${width}" height="${short(frame.height)}">`,
    ...field(frame, view, choice),
    '</svg>',
  );
  y += Math.round(frame.height) + 16;
  let x = width;
  for (const entry of legendOf(frame, view, LIGHT)) {
    if (x + widthOf(entry.text, 13) > width - MARGIN) [x, y] = [MARGIN, y + LINE];
    elements.push(`<g transform="translate(${short(x)} ${y})">${swatch(entry)}${text(entry.text, 22, 0, '')}</g>`);
    x += widthOf(entry.text, 13) + 28;
  }
  write(notes.join(' '), 12, `fill="${LIGHT.muted}"`);
  const height = y + MARGIN - 4;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT}" font-size="13" fill="${LIGHT.ink}">
<title>${escaped(view.headline)}</title>
<rect width="${width}" height="${height}" rx="10" fill="${LIGHT.paper}"/>
${elements.join('\n')}
</svg>
`;
}

export function curveCard(curve: DrawnCurve, _headline: string, _subtitle: string): string {
  return curveSvg(curve, 960, 480, LIGHT);
}

function field(frame: Frame, view: View, choice?: Choice): string[] {
  const layers = [...backdrop(frame, LIGHT), ...highlight(frame, choice, LIGHT), ...overlay(frame, view, LIGHT)];
  return [
    '<g fill="none" stroke-linecap="round" stroke-linejoin="round">',
    ...layers.flatMap((layer) => ('paths' in layer ? lines(layer) : dots(frame, layer))),
    '</g>',
    `<g font-size="${LABEL_SIZE}" text-anchor="middle" stroke="${LIGHT.paper}" stroke-width="3" stroke-linejoin="round" paint-order="stroke">`,
    ...labelsOf(frame, view).map(labelled),
    '</g>',
  ];
}

function lines({ paths, color, width, opacity = 1, dash, fill }: Lines): string[] {
  if (paths.length === 0) return [];
  const look = [
    `stroke="${color}" stroke-width="${short(width)}"`,
    // `opacity` would need a layer of its own, on which a renderer fails where the path is out of sight.
    opacity < 1 && `stroke-opacity="${opacity.toFixed(2)}"`,
    dash && `stroke-dasharray="${dash.map(short).join(' ')}"`,
    fill && `fill="${fill}"`,
  ];
  return [
    `<path ${look.filter(Boolean).join(' ')} d="${paths.map((path) => `M${path.map(short).join(' ')}`).join('')}"/>`,
  ];
}

function dots(frame: Frame, layer: Dots): string[] {
  const { names, folded } = frame.drawing;
  const named = { names: namesIn(frame.drawing) };
  const isCircle = (dot: number): boolean => names.length <= FEW_DOTS || Boolean(folded?.[dot]);
  const small = layer.dots.filter((dot) => !isCircle(dot));
  const paths = small.map((dot) => frame.points[dot]).map(({ x, y }) => [x, y, x, y]);
  const circles = layer.dots.filter(isCircle).map((dot) => {
    const { x, y } = frame.points[dot];
    const title = escaped(nameOf(named, dot, Infinity));
    return `<circle cx="${short(x)}" cy="${short(y)}" r="${short(radiusIn(frame, layer, dot))}" fill="${layer.color}"><title>${title}</title></circle>`;
  });
  return [...lines({ paths, color: layer.color, width: 2 * radiusIn(frame, layer, small[0]) }), ...circles];
}

function labelled({ x, y, text: words, bold, isWeight }: Label): string {
  return text(
    words,
    x,
    y + 0.35 * LABEL_SIZE,
    `fill="${isWeight ? LIGHT.cut : LIGHT.ink}" font-weight="${bold ? 600 : 400}"`,
  );
}

export function swatch({ color, shape }: LegendEntry): string {
  if (shape === 'line') return `<rect y="-6" width="16" height="3.5" rx="1.5" fill="${color}"/>`;
  return `<rect x="3" y="-9.5" width="10" height="10" rx="5" fill="${shape === 'ring' ? 'none' : color}" stroke="${color}" stroke-width="2"/>`;
}

/** Breaks at blanks, and within a word that is too long by itself. */
function wrapped(words: string, width: number, size: number): string[] {
  const rows: string[] = [];
  for (const word of words.match(/\S{1,24}\s*/gu) ?? []) {
    const last = rows.length - 1;
    if (last >= 0 && widthOf(rows[last] + word.trimEnd(), size) * 0.97 <= width) rows[last] += word;
    else rows.push(word);
  }
  return rows.map((row) => row.trimEnd());
}

function text(words: string, x: number, y: number, look: string): string {
  return `<text x="${short(x)}" y="${short(y)}" ${look}>${escaped(words)}</text>`;
}

function short(value: number): number {
  return Math.round(value * 10) / 10;
}
