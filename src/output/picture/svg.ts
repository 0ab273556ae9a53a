/** A still picture, on a white card. The page uses it too, so it needs nothing of Node. */

import { nameOf } from '../../questions/support/words.js';
import { backdrop, batchesOf, type Dots, type Figure, type Lines } from './figure.js';
import type { Frame, Line } from './frame.js';
import { isolated, LABEL_SIZE, type Label, labelsOf, widthOf } from './labels.js';
import { type LegendEntry, RADII, WIDTHS } from './legend.js';
import { escaped, namesIn } from './scene.js';
import { FONT, LIGHT, type Theme } from './theme.js';

const MARGIN = 24;
const LINE = 22;
/** The width of a legend's swatch. */
const SWATCH = 24;
/** Up to this many dots of a layer are circles with their names as tooltips. More are points of a path, which is shorter. */
const FEW_DOTS = 2500;

export interface Card {
  headline: string;
  subtitle: string;
  /** The markup of what it shows, and its size. */
  field: string;
  width: number;
  height: number;
  legend: LegendEntry[];
  notes: string[];
}

export function svgOf({ headline, subtitle, field, legend, notes, ...size }: Card): string {
  const width = Math.round(size.width);
  const elements: string[] = [];
  let y = MARGIN - 6;
  const write = (words: string, x: number, size: number, look: string, isBold = false): void => {
    for (const line of wrapped(words, width - MARGIN - x, size, isBold)) {
      y += LINE;
      elements.push(text(line, x, y, `font-size="${size}" ${look}`));
    }
  };
  write(headline, MARGIN, 17, 'font-weight="600"', true);
  write(subtitle, MARGIN, 13, `fill="${LIGHT.muted}"`);
  elements.push(`<svg y="${y + 14}" width="${width}" height="${short(size.height)}">`, field, '</svg>');
  y += Math.round(size.height) + 16;
  let x = width;
  for (const [i, entry] of legend.entries()) {
    const needed = SWATCH + 6 + widthOf(entry.text, 13);
    // A scale has a row of its own, which starts with its mark.
    const startsScale = entry.step === undefined && legend[i + 1]?.step !== undefined;
    if (startsScale || x + needed > width - MARGIN) x = MARGIN;
    else y -= LINE;
    elements.push(`<g transform="translate(${short(x)} ${y + LINE - 4.5})">${swatch(entry, LIGHT)}</g>`);
    write(entry.text, x + SWATCH + 6, 13, '');
    x += needed + 16;
  }
  write(notes.join(' '), MARGIN, 12, `fill="${LIGHT.muted}"`);
  const height = y + MARGIN - 4;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT}" font-size="13" fill="${LIGHT.ink}">
<title>${escaped(headline)}</title>
<rect width="${width}" height="${height}" rx="10" fill="${LIGHT.paper}"/>
${elements.join('\n')}
</svg>
`;
}

/** The network with its marks and labels. */
export function fieldOf(figure: Figure): string {
  const { frame, theme } = figure;
  return [
    '<g fill="none" stroke-linecap="round" stroke-linejoin="round">',
    ...[...backdrop(frame, theme), ...figure.layers].flatMap((layer) =>
      'paths' in layer
        ? lines({ ...layer, paths: layer.paths.map((line) => confined(frame, line)) })
        : dots(frame, layer),
    ),
    '</g>',
    `<g font-size="${LABEL_SIZE}" text-anchor="middle" stroke="${theme.paper}" stroke-width="3" stroke-linejoin="round" paint-order="stroke">`,
    ...labelsOf(figure).map(labelled),
    '</g>',
  ].join('\n');
}

/**
 * The same line within the frame, whose parts outside run along a rim around it. The PNG renderer draws nothing at all
 * if a clipped path reaches far beyond the picture.
 */
function confined({ width, height }: Frame, line: Line): Line {
  const limits = [-MARGIN, -MARGIN, width + MARGIN, height + MARGIN];
  const clamped = (value: number, i: number): number => Math.min(limits[2 + (i % 2)], Math.max(limits[i % 2], value));
  if (line.every((value, i) => clamped(value, i) === value)) return line;
  const points = line.slice(0, 2);
  for (let i = 2; i < line.length; i += 2) {
    const [from, to] = [line.slice(i - 2, i), line.slice(i, i + 2)];
    const shares = limits.map((limit, side) => (limit - from[side % 2]) / (to[side % 2] - from[side % 2]));
    for (const share of shares.filter((each) => each > 0 && each < 1).sort((a, b) => a - b))
      points.push(...from.map((value, axis) => value + share * (to[axis] - value)));
    points.push(...to);
  }
  return points.map(clamped);
}

function strokeOf({ color, width = 0, opacity = 1, dash }: Lines | Dots): string {
  const look = [
    `stroke="${color}" stroke-width="${short(width)}"`,
    // `opacity` would need a layer of its own, on which a renderer fails where the path is out of sight.
    opacity < 1 && `stroke-opacity="${opacity.toFixed(2)}"`,
    dash && `stroke-dasharray="${dash.map(short).join(' ')}"`,
  ];
  return look.filter(Boolean).join(' ');
}

export function lines(layer: Lines): string[] {
  const { paths, opacity = 1, fill } = layer;
  if (paths.length === 0) return [];
  const pathOf = (line: Line): string => `M${line.map(short).join(' ').replaceAll(' NaN NaN ', 'M')}`;
  return (opacity < 1 ? batchesOf(layer) : [paths]).map(
    (batch) => `<path ${strokeOf(layer)} fill="${fill ?? 'none'}" d="${batch.map(pathOf).join('')}"/>`,
  );
}

function dots({ drawing, points }: Frame, layer: Dots): string[] {
  const { color, radii, width } = layer;
  const named = { names: namesIn(drawing) };
  const paths: Line[] = [];
  let radius = 0;
  const circles = layer.dots.flatMap((dot, i) => {
    const { x, y } = points[dot];
    const circle = `<circle cx="${short(x)}" cy="${short(y)}" r="${short(radii[i])}"`;
    if (width) return `${circle} ${strokeOf(layer)}/>`;
    if (layer.dots.length <= FEW_DOTS || drawing.folded?.[dot])
      return `${circle} fill="${color}"><title>${escaped(isolated(nameOf(named, dot, Infinity)))}</title></circle>`;
    paths.push([x, y, x, y]);
    radius = radii[i];
    return [];
  });
  return [...lines({ paths, color, width: 2 * radius }), ...circles];
}

function labelled({ x, y, text: words, bold, color }: Label): string {
  return text(words, x, y + 0.35 * LABEL_SIZE, `fill="${color}" font-weight="${bold ? 600 : 400}"`);
}

/** It reaches from 0 to `SWATCH`, and 8 pixels up and down. */
function swatch({ shape, colors, step }: LegendEntry, { paper }: Theme): string {
  const [color, middle] = [colors[0], SWATCH / 2];
  const disc = (x: number, radius: number, look: string): string => `<circle cx="${short(x)}" r="${radius}" ${look}/>`;
  const stroke = (d: string, look: string): string => `<path d="${d}" fill="none" ${look}/>`;
  const part = SWATCH / colors.length;
  switch (shape) {
    case 'ring':
      return disc(middle, 6, `fill="none" stroke="${color}" stroke-width="2.2"`);
    case 'dotted':
      return disc(middle, 5, `fill="none" stroke="${color}" stroke-dasharray="2 2"`);
    case 'glow':
      return disc(middle, 5, `fill="none" stroke="${color}" stroke-width="6" stroke-opacity="0.35"`);
    case 'square':
      return stroke(`M${middle - 5.5} -5.5h11v11h-11z`, `stroke="${color}" stroke-width="2"`);
    case 'cross':
      return (
        disc(middle, 7, `fill="${color}"`) +
        stroke(`M${middle - 3} -3l6 6m0 -6l-6 6`, `stroke="${paper}" stroke-width="1.6"`)
      );
    case 'dot':
      return colors
        .map((each, i) =>
          disc(5 + ((SWATCH - 10) * (i + 0.5)) / colors.length, step === undefined ? 5 : RADII[step], `fill="${each}"`),
        )
        .join('');
    default: {
      const look = `stroke-width="${step === undefined ? 3 : WIDTHS[step]}"${shape === 'dashes' ? ' stroke-dasharray="6 3"' : ''}`;
      const head =
        shape === 'arrow' && step === undefined ? `<path d="M11 -5l9 5l-9 5z" fill="${colors.at(-1)}"/>` : '';
      return (
        colors.map((each, i) => stroke(`M${short(i * part)} 0h${short(part)}`, `stroke="${each}" ${look}`)).join('') +
        head
      );
    }
  }
}

/** The same as an element of its own, for a page. */
export function swatchElement(entry: LegendEntry, theme: Theme): string {
  return `<svg width="${SWATCH}" height="16" viewBox="0 -8 ${SWATCH} 16" aria-hidden="true">${swatch(entry, theme)}</svg>`;
}

/** Breaks at blanks, and within a word that is too long by itself. */
export function wrapped(words: string, width: number, size: number, isBold = false): string[] {
  const rows: string[] = [];
  const fits = (row: string): boolean => widthOf(row.trimEnd(), size, isBold) <= width;
  for (const word of (words.match(/\S+\s*/gu) ?? []).flatMap((each) => (fits(each) ? [each] : Array.from(each)))) {
    if (rows.length > 0 && fits(rows[rows.length - 1] + word)) rows[rows.length - 1] += word;
    else rows.push(word);
  }
  return rows.map((row) => row.trimEnd());
}

export function text(words: string, x: number, y: number, look: string): string {
  return `<text x="${short(x)}" y="${short(y)}" ${look}>${escaped(isolated(words))}</text>`;
}

function short(value: number): number {
  return Math.round(value * 10) / 10;
}
