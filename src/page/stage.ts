/** The drawing on the screen: its canvases, pan and zoom, and what is under the pointer. */

import { select } from 'd3-selection';
import { type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import { leastOf } from '../core/support/least.js';
import { backdrop, batchesOf, type Choice, Figure, type Layer } from '../output/picture/figure.js';
import { cameraOn, type Frame, type Line, type Region, regionOf } from '../output/picture/frame.js';
import { isolated, LABEL_SIZE, type Label, labelsOf } from '../output/picture/labels.js';
import type { Picture } from '../output/picture/picture.js';
import type { Point } from '../output/picture/points.js';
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
  private painted: Figure | undefined;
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
    this.painted = new Figure(frame, picture.view, theme, picture.drawn(choice));
    write(paint(this.canvases[1], frame, this.painted.layers), labelsOf(this.painted), theme);
    this.sheet.style.transform = '';
  }

  private under(event: MouseEvent, withEdges: boolean): Choice | undefined {
    const { left, top } = this.element.getBoundingClientRect();
    const reach = (event as PointerEvent).pointerType === 'touch' ? FINGER_REACH : REACH;
    return this.painted && pick(this.painted, event.clientX - left, event.clientY - top, reach, withEdges);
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
      textContent: isolated(nameOf({ names: namesIn(frame.drawing) }, choice.node, Infinity)),
    });
    tip.style.left = `${Math.max(0, Math.min(x - tip.offsetWidth / 2, frame.width - tip.offsetWidth))}px`;
    tip.style.top = `${y > tip.offsetHeight + 14 ? y - tip.offsetHeight - 12 : y + 14}px`;
  }
}

/** How many pixels a pointer and a finger may miss by. */
const [REACH, FINGER_REACH] = [7, 16];

/** The dot at a point, or else the edge, if `withEdges`. A marked edge is where its mark is, and wins a tie. */
function pick({ frame, lines }: Figure, x: number, y: number, reach: number, withEdges: boolean): Choice | undefined {
  const { points, drawing } = frame;
  const nearest = (count: number, distanceOf: (item: number) => number): number | undefined =>
    leastOf(1, count, distanceOf).find((item) => distanceOf(item) < reach);
  const node = nearest(
    points.length,
    (dot) => Math.hypot(points[dot].x - x, points[dot].y - y) - frame.radiusOf(dot) / 2,
  );
  if (node !== undefined || !withEdges) return node === undefined ? undefined : { node };
  const marked = new Map(
    [...lines].flatMap(([{ kind, items }, all]) => (kind === 'edge' ? items.map((e, i) => [e, all[i]] as const) : [])),
  );
  const edge = nearest(
    drawing.sources.length,
    (e) => distanceTo(marked.get(e) ?? frame.lineOf(e) ?? [], x, y) - Number(marked.has(e)),
  );
  return edge === undefined ? undefined : { edge };
}

function distanceTo(line: Line, x: number, y: number): number {
  let least = Infinity;
  for (let i = 0; i + 3 < line.length; i += 2) {
    const [dx, dy] = [line[i + 2] - line[i], line[i + 3] - line[i + 1]];
    const along = Math.max(0, Math.min(1, ((x - line[i]) * dx + (y - line[i + 1]) * dy) / (dx * dx + dy * dy || 1)));
    const distance = Math.hypot(line[i] + along * dx - x, line[i + 1] + along * dy - y);
    if (distance < least) least = distance;
  }
  return least;
}

/** A dot this small may as well be square, which is quicker. */
const SQUARE_RADIUS = 1.6;

function paint(canvas: HTMLCanvasElement, frame: Frame, layers: Layer[]): CanvasRenderingContext2D {
  canvas.width = Math.round(frame.width * devicePixelRatio);
  canvas.height = Math.round(frame.height * devicePixelRatio);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(devicePixelRatio, devicePixelRatio);
  for (const layer of layers) {
    const { color, width = 0, opacity = 1, dash = [] } = layer;
    Object.assign(context, {
      globalAlpha: opacity,
      strokeStyle: color,
      fillStyle: 'dots' in layer ? color : layer.fill,
      lineWidth: width,
      lineCap: width > 1.5 ? 'round' : 'butt',
      lineJoin: width > 1.5 ? 'round' : 'bevel',
    });
    context.setLineDash(dash);
    if ('dots' in layer)
      for (const [i, dot] of layer.dots.entries()) disc(context, frame.points[dot], layer.radii[i], width > 0);
    else {
      for (const batch of batchesOf(layer)) {
        context.beginPath();
        for (const line of batch) trace(context, line);
        if (layer.fill) context.fill();
        context.stroke();
      }
    }
  }
  context.globalAlpha = 1;
  context.setLineDash([]);
  return context;
}

/** A canvas ignores points at `NaN`, and lines of no length. */
function trace(context: CanvasRenderingContext2D, line: Line): void {
  for (let i = 0; i < line.length; i += 2) {
    if (i === 0 || Number.isNaN(line[i - 1])) context.moveTo(line[i], line[i + 1]);
    else context.lineTo(line[i] + 0.01, line[i + 1]);
  }
}

function disc(context: CanvasRenderingContext2D, { x, y }: Point, radius: number, isRing: boolean): void {
  if (radius <= SQUARE_RADIUS && !isRing) {
    context.fillRect(x - 0.9 * radius, y - 0.9 * radius, 1.8 * radius, 1.8 * radius);
    return;
  }
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  if (isRing) context.stroke();
  else context.fill();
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
  for (const { text, x, y, bold, color } of labels) {
    context.font = `${bold ? 600 : 400} ${LABEL_SIZE}px ${FONT}`;
    context.fillStyle = color;
    context.strokeText(isolated(text), x, y);
    context.fillText(isolated(text), x, y);
  }
}
