/** The drawing on the screen: its canvases, pan and zoom, and what is under the pointer. */

import { select } from 'd3-selection';
import { zoom, zoomIdentity } from 'd3-zoom';
import { backdrop, type Layer, overlay, radiusIn } from '../output/picture/figure.js';
import { type Camera, Frame, WHOLE } from '../output/picture/frame.js';
import { LABEL_SIZE, type Label, labelsOf } from '../output/picture/labels.js';
import { type Drawing, namesIn, type Placement, type View } from '../output/picture/scene.js';
import { DARK, FONT, LIGHT, type Theme } from '../output/picture/theme.js';
import { nameOf } from '../questions/support/words.js';
import { h } from './dom.js';
import type { Choice } from './state.js';

/** A drawing of more edges than this is only stretched during a gesture, and painted when that ends. */
const QUICK_EDGES = 8000;

export interface Shown {
  drawing: Drawing;
  placement: Placement;
  view: View;
  /** The dot or the edge that stands out. */
  choice?: Choice;
}

export const darkMode = matchMedia('(prefers-color-scheme: dark)');
export const themeNow = (): Theme => (darkMode.matches ? DARK : LIGHT);

export class Stage {
  /** As it was last painted. */
  frame: Frame | undefined;
  private readonly canvases = [h('canvas', {}), h('canvas', {})];
  private readonly sheet = h('div', { className: 'sheet' }, ...this.canvases);
  private readonly tip = h('div', { className: 'tip', hidden: true });
  readonly element = h('div', { id: 'stage', role: 'img' }, this.sheet, this.tip);
  // One finger scrolls the page, and two move the drawing.
  private readonly gestures = zoom<HTMLDivElement, unknown>()
    .scaleExtent([0.4, 2000])
    .filter((event) => (event.type === 'touchstart' ? event.touches.length > 1 : !event.button));
  private shown: Shown | undefined;
  private camera = WHOLE;
  private paintedIn: Theme | undefined;
  private isDue = false;

  constructor(onPick: (choice?: Choice) => void) {
    const { element, tip } = this;
    this.gestures.on('zoom', ({ transform }) => this.move(transform)).on('end', () => this.repaint());
    select(element).call(this.gestures);
    const at = ({ clientX, clientY }: MouseEvent, withEdges: boolean): Choice | undefined => {
      const { left, top } = element.getBoundingClientRect();
      return this.frame && pick(this.frame, clientX - left, clientY - top, withEdges);
    };
    element.addEventListener('click', (event) => onPick(at(event, this.shown?.drawing.isWhole ?? false)));
    element.addEventListener('mousemove', (event) => this.name(event.buttons ? undefined : at(event, false)));
    element.addEventListener('mouseleave', () => Object.assign(tip, { hidden: true }));
    new ResizeObserver(() => this.repaint()).observe(element);
  }

  show(shown: Shown): void {
    this.shown = shown;
    this.element.ariaLabel = shown.view.headline;
    this.repaint();
  }

  /** Brings these dots into the middle; with none, shows everything. */
  lookAt(dots: number[]): void {
    if (!this.shown) return;
    const { k, x, y } = this.frameFor(this.shown, WHOLE).cameraOn(dots);
    select(this.element).call(this.gestures.transform, zoomIdentity.translate(x, y).scale(k));
  }

  zoomBy(factor: number): void {
    select(this.element).call(this.gestures.scaleBy, factor);
  }

  private move(camera: Camera): void {
    this.camera = camera;
    this.tip.hidden = true;
    if (!this.frame || this.frame.drawing.sources.length <= QUICK_EDGES) {
      this.repaint();
      return;
    }
    const painted = this.frame.camera;
    const k = camera.k / painted.k;
    this.sheet.style.transform = `translate(${camera.x - k * painted.x}px, ${camera.y - k * painted.y}px) scale(${k})`;
  }

  private frameFor({ drawing, placement }: Shown, camera: Camera): Frame {
    return new Frame(drawing, placement, this.element.clientWidth, this.element.clientHeight, camera);
  }

  private repaint(): void {
    if (this.isDue) return;
    this.isDue = true;
    requestAnimationFrame(() => {
      this.isDue = false;
      if (this.shown && this.element.clientHeight > 0) this.paint(this.shown);
    });
  }

  /** The backdrop has a canvas of its own, and is kept while only the view changes. */
  private paint(shown: Shown): void {
    const { element, camera, canvases } = this;
    const theme = themeNow();
    let { frame } = this;
    const isSame =
      frame?.placement === shown.placement &&
      frame.camera === camera &&
      frame.width === element.clientWidth &&
      frame.height === element.clientHeight;
    if (!frame || !isSame || theme !== this.paintedIn) {
      frame = this.frameFor(shown, camera);
      paint(canvases[0], frame, backdrop(frame, theme));
    }
    const { view, choice } = shown;
    const context = paint(canvases[1], frame, [...highlight(frame, choice, theme), ...overlay(frame, view, theme)]);
    write(context, labelsOf(frame, view, choice && 'node' in choice ? [choice.node] : []), theme);
    this.sheet.style.transform = '';
    [this.frame, this.paintedIn] = [frame, theme];
  }

  private name(choice?: Choice): void {
    const { tip, frame } = this;
    tip.hidden = true;
    if (!frame || !choice || !('node' in choice)) return;
    const { x, y } = frame.points[choice.node];
    Object.assign(tip, {
      hidden: false,
      textContent: nameOf({ names: namesIn(frame.drawing) }, choice.node, Infinity),
    });
    tip.style.left = `${Math.max(0, Math.min(x - tip.offsetWidth / 2, frame.width - tip.offsetWidth))}px`;
    tip.style.top = `${y > tip.offsetHeight + 14 ? y - tip.offsetHeight - 12 : y + 14}px`;
  }
}

/** A chosen edge, or a chosen dot with its edges. */
function highlight(frame: Frame, choice: Choice | undefined, { ink, paper, node }: Theme): Layer[] {
  if (!choice) return [];
  const { sources, targets } = frame.drawing;
  const edges =
    'edge' in choice
      ? [choice.edge]
      : [...sources.keys()].filter((e) => sources[e] === choice.node || targets[e] === choice.node);
  const dots = 'node' in choice ? [choice.node] : [];
  return [
    {
      paths: edges.map((e) => frame.lineOf(e)).filter((line) => line !== undefined),
      color: ink,
      width: edges.length > 1 ? 1.2 : 5,
      opacity: 0.7,
    },
    { dots, color: ink, least: 8, grow: 3 },
    { dots, color: paper, least: 8, grow: 1 },
    { dots, color: node, least: 4 },
  ];
}

/** How many pixels the pointer may miss by. */
const REACH = 7;

/** The dot at a point, or else the edge, if `withEdges`. */
function pick(frame: Frame, x: number, y: number, withEdges: boolean): Choice | undefined {
  const node = nearest(
    frame.points.length,
    (dot) => Math.hypot(frame.points[dot].x - x, frame.points[dot].y - y) - frame.radiusOf(dot) / 2,
  );
  if (node >= 0 || !withEdges) return node >= 0 ? { node } : undefined;
  const edge = nearest(frame.drawing.sources.length, (e) => distanceTo(frame.lineOf(e) ?? [], x, y));
  return edge >= 0 ? { edge } : undefined;
}

function nearest(count: number, distanceOf: (item: number) => number): number {
  let [best, least] = [-1, REACH];
  for (let item = 0; item < count; item++) {
    const distance = distanceOf(item);
    if (distance < least) [best, least] = [item, distance];
  }
  return best;
}

function distanceTo(line: number[], x: number, y: number): number {
  let least = Infinity;
  for (let i = 0; i + 3 < line.length; i += 2) {
    const [dx, dy] = [line[i + 2] - line[i], line[i + 3] - line[i + 1]];
    const along = Math.max(0, Math.min(1, ((x - line[i]) * dx + (y - line[i + 1]) * dy) / (dx * dx + dy * dy || 1)));
    least = Math.min(least, Math.hypot(line[i] + along * dx - x, line[i + 1] + along * dy - y));
  }
  return least;
}

/** A browser takes much longer over one path of many parts than over many paths of few. */
const BATCH = 64;
/** A dot this small may as well be square, which is quicker. */
const SQUARE_RADIUS = 1.6;

function paint(canvas: HTMLCanvasElement, frame: Frame, layers: Layer[]): CanvasRenderingContext2D {
  canvas.width = Math.round(frame.width * devicePixelRatio);
  canvas.height = Math.round(frame.height * devicePixelRatio);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(devicePixelRatio, devicePixelRatio);
  for (const layer of layers) {
    Object.assign(context, { globalAlpha: layer.opacity ?? 1, strokeStyle: layer.color, fillStyle: layer.color });
    if ('dots' in layer) {
      for (const dot of layer.dots) disc(context, frame.points[dot], radiusIn(frame, layer, dot));
      continue;
    }
    const { paths, width, dash = [], fill } = layer;
    Object.assign(context, {
      lineWidth: width,
      fillStyle: fill,
      lineCap: width > 1.6 ? 'round' : 'butt',
      lineJoin: width > 1.6 ? 'round' : 'bevel',
    });
    context.setLineDash(dash);
    // Lakes are holes in their countries, so land is filled as one path.
    const batch = fill ? paths.length : BATCH;
    for (let start = 0; start < paths.length; start += batch) {
      context.beginPath();
      for (const path of paths.slice(start, start + batch)) {
        context.moveTo(path[0], path[1]);
        for (let i = 2; i < path.length; i += 2) context.lineTo(path[i] + 0.01, path[i + 1]);
      }
      if (fill) context.fill();
      context.stroke();
    }
  }
  context.globalAlpha = 1;
  context.setLineDash([]);
  return context;
}

function disc(context: CanvasRenderingContext2D, { x, y }: { x: number; y: number }, radius: number): void {
  if (radius <= SQUARE_RADIUS) {
    context.fillRect(x - 0.9 * radius, y - 0.9 * radius, 1.8 * radius, 1.8 * radius);
    return;
  }
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

/** An outline in the colour of the paper keeps the text legible over edges. */
function write(context: CanvasRenderingContext2D, labels: Label[], theme: Theme): void {
  Object.assign(context, {
    textAlign: 'center',
    textBaseline: 'middle',
    lineJoin: 'round',
    strokeStyle: theme.paper,
    lineWidth: 3.5,
  });
  for (const { text, x, y, bold, isWeight } of labels) {
    context.font = `${bold ? 600 : 400} ${LABEL_SIZE}px ${FONT}`;
    context.fillStyle = isWeight ? theme.cut : theme.ink;
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }
}
