/** The drawing on the screen: its canvases, pan and zoom, and what is under the pointer. */

import { select } from 'd3-selection';
import { type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import { backdrop, type Choice, highlight, type Layer, overlay, radiusIn } from '../output/picture/figure.js';
import { cameraOn, type Frame, type Region, regionOf } from '../output/picture/frame.js';
import { LABEL_SIZE, type Label, labelsOf } from '../output/picture/labels.js';
import type { Picture } from '../output/picture/picture.js';
import { namesIn } from '../output/picture/scene.js';
import { DARK, FONT, LIGHT, type Theme } from '../output/picture/theme.js';
import { nameOf } from '../questions/support/words.js';

/** A drawing of more edges than this is only stretched during a gesture, and painted when that ends. */
const QUICK_EDGES = 8000;
/** How far the reader can zoom out and in, against the whole drawing. */
const [LEAST_ZOOM, MOST_ZOOM] = [0.4, 2000];
export const ZOOM_STEP = 1.6;
/** By key: how much it zooms, and by which share of the stage it moves the drawing right and down. */
const KEYS: Record<string, [number, number, number]> = {
  ArrowLeft: [1, 0.2, 0],
  ArrowRight: [1, -0.2, 0],
  ArrowUp: [1, 0, 0.2],
  ArrowDown: [1, 0, -0.2],
  '+': [ZOOM_STEP, 0, 0],
  '=': [ZOOM_STEP, 0, 0],
  '-': [1 / ZOOM_STEP, 0, 0],
};

export const darkMode = matchMedia('(prefers-color-scheme: dark)');
export const themeNow = (): Theme => (darkMode.matches ? DARK : LIGHT);

export interface Listeners {
  /** The reader has clicked a node or an edge of the scene, or neither. */
  onPick(choice?: Choice): void;
  /** The reader has moved the picture. Without a region, they have asked for the picture's own. */
  onRegion(region?: Region): void;
}

export class Stage {
  private readonly sheet = document.createElement('div');
  private readonly canvases = [0, 1].map(() => this.sheet.appendChild(document.createElement('canvas')));
  private readonly tip = Object.assign(document.createElement('div'), { className: 'tip', hidden: true });
  private readonly sizes = new ResizeObserver(() => this.repaint());
  private readonly listening = new AbortController();
  /** `given` is the region of the last `show`, and `region` has the reader's moves since. */
  private shown: { picture: Picture; given?: Region; region: Region; choice?: Choice } | undefined;
  private painted: { frame: Frame; theme: Theme } | undefined;
  private isDue = false;

  /** It fills `element`, which must be empty, and have a size that does not depend on its content. */
  constructor(
    private readonly element: HTMLElement,
    private readonly listeners: Listeners,
  ) {
    const { sheet, canvases, tip } = this;
    const { signal } = this.listening;
    Object.assign(element, { role: 'img', tabIndex: 0 });
    Object.assign(element.style, { position: 'relative', overflow: 'hidden', touchAction: 'pan-y' });
    for (const { style } of [sheet, ...canvases])
      style.cssText = 'position: absolute; width: 100%; height: 100%; transform-origin: 0 0';
    element.append(sheet, tip);
    this.followGestures();
    element.addEventListener('keydown', (event) => this.press(event), { signal });
    element.addEventListener('click', (event) => listeners.onPick(this.pickedBy(event)), { signal });
    element.addEventListener('mousemove', (event) => this.name(event), { signal });
    element.addEventListener('mouseleave', () => Object.assign(tip, { hidden: true }), { signal });
    darkMode.addEventListener('change', () => this.repaint(), { signal });
    this.sizes.observe(element);
  }

  /** Without a region, it shows the picture's own, which has all that the view marks. */
  show(picture: Picture, given?: Region, choice?: Choice): void {
    const { shown } = this;
    const stays = shown?.picture === picture && String(shown.given) === String(given);
    this.shown = { picture, given, region: stays ? shown.region : (given ?? picture.region), choice };
    this.element.ariaLabel = picture.view.headline;
    this.repaint();
  }

  /** What is in view now. */
  get region(): Region | undefined {
    return this.shown?.region;
  }

  zoomBy(factor: number): void {
    this.step(factor, 0, 0);
  }

  close(): void {
    this.listening.abort();
    this.sizes.disconnect();
    select(this.element).on('.zoom', null);
    this.element.replaceChildren();
  }

  /** One finger scrolls the page, and two move the drawing. Only the changes of d3's transform count. */
  private followGestures(): void {
    let [last, hasMoved] = [zoomIdentity, false];
    const gestures = zoom<HTMLElement, unknown>()
      .filter((event) => (event.type === 'touchstart' ? event.touches.length > 1 : !event.button))
      .clickDistance(3)
      .on('zoom', ({ transform }: { transform: ZoomTransform }) => {
        const k = transform.k / last.k;
        this.move(k, transform.x - k * last.x, transform.y - k * last.y);
        [last, hasMoved] = [transform, true];
      })
      .on('end', () => {
        if (hasMoved) this.settle();
        hasMoved = false;
      });
    select(this.element).call(gestures);
  }

  private press(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    if (altKey || ctrlKey || metaKey || !this.shown || !(key in KEYS || key === '0')) return;
    event.preventDefault();
    event.stopPropagation();
    if (key === '0') this.listeners.onRegion();
    else this.step(...KEYS[key]);
  }

  private step(k: number, right: number, down: number): void {
    const { clientWidth, clientHeight } = this.element;
    this.move(k, clientWidth * (right + (1 - k) / 2), clientHeight * (down + (1 - k) / 2));
    this.settle();
  }

  /** Scales the pixels by `k`, and then shifts them. */
  private move(k: number, dx: number, dy: number): void {
    const { shown, painted } = this;
    if (!shown) return;
    const size = [this.element.clientWidth, this.element.clientHeight] as const;
    const before = cameraOn(shown.region, ...size);
    const camera = { scale: k * before.scale, x: k * before.x + dx, y: k * before.y + dy };
    const zoomed = camera.scale / cameraOn(shown.picture.whole, ...size).scale;
    if ((k < 1 && zoomed < LEAST_ZOOM) || (k > 1 && zoomed > MOST_ZOOM)) return;
    shown.region = regionOf(camera, ...size);
    this.tip.hidden = true;
    if (painted && painted.frame.drawing.sources.length > QUICK_EDGES) {
      const { scale, x, y } = painted.frame.camera;
      const stretch = camera.scale / scale;
      this.sheet.style.transform = `translate(${camera.x - stretch * x}px, ${camera.y - stretch * y}px) scale(${stretch})`;
    } else this.repaint();
  }

  /** Whole numbers are fine enough, and keep an address short. */
  private settle(): void {
    if (!this.shown) return;
    this.shown.region = this.shown.region.map(Math.round) as Region;
    this.repaint();
    this.listeners.onRegion(this.shown.region);
  }

  private repaint(): void {
    if (this.isDue) return;
    this.isDue = true;
    requestAnimationFrame(() => {
      this.isDue = false;
      this.paint();
    });
  }

  /** The backdrop has a canvas of its own, and is kept while only the view changes. */
  private paint(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!this.shown || width * height === 0) return;
    const { picture, region, choice } = this.shown;
    const theme = themeNow();
    let frame = this.painted?.theme === theme ? this.painted.frame : undefined;
    if (
      frame?.placement !== picture.placement ||
      String([frame.width, frame.height, frame.region]) !== String([width, height, region])
    ) {
      frame = picture.frame(width, height, region);
      paint(this.canvases[0], frame, backdrop(frame, theme));
    }
    const chosen = picture.drawn(choice);
    const layers = [...highlight(frame, chosen, theme), ...overlay(frame, picture.view, theme)];
    const context = paint(this.canvases[1], frame, layers);
    write(context, labelsOf(frame, picture.view, chosen && 'node' in chosen ? [chosen.node] : []), theme);
    this.sheet.style.transform = '';
    this.painted = { frame, theme };
  }

  private under({ clientX, clientY }: MouseEvent, withEdges: boolean): Choice | undefined {
    const { left, top } = this.element.getBoundingClientRect();
    return this.painted && pick(this.painted.frame, clientX - left, clientY - top, withEdges);
  }

  private pickedBy(event: MouseEvent): Choice | undefined {
    return this.shown?.picture.inScene(this.under(event, true));
  }

  private name(event: MouseEvent): void {
    const { tip, painted } = this;
    const choice = event.buttons ? undefined : this.under(event, false);
    tip.hidden = true;
    if (!painted || !choice || !('node' in choice)) return;
    const { frame } = painted;
    const { x, y } = frame.points[choice.node];
    Object.assign(tip, {
      hidden: false,
      textContent: nameOf({ names: namesIn(frame.drawing) }, choice.node, Infinity),
    });
    tip.style.left = `${Math.max(0, Math.min(x - tip.offsetWidth / 2, frame.width - tip.offsetWidth))}px`;
    tip.style.top = `${y > tip.offsetHeight + 14 ? y - tip.offsetHeight - 12 : y + 14}px`;
  }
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
