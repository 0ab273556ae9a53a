/** The drawing on the screen: pan, zoom, and a name under the pointer. */
import { select } from 'd3-selection';
import { zoom, zoomIdentity } from 'd3-zoom';
import { backdrop, type Layer, overlay } from '../../view/draw/figure.js';
import { type Camera, Frame, WHOLE } from '../../view/draw/frame.js';
import { labelsOf } from '../../view/draw/labels.js';
import { DARK, LIGHT, type Theme } from '../../view/draw/theme.js';
import type { Drawing, Placement, View } from '../../view/scene.js';
import { paint, write } from './canvas.js';
import type { Choice } from './controls.js';
import { h } from './dom.js';
import { pick } from './picking.js';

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
    const [name, label] = [frame.drawing.names[choice.node], frame.drawing.labels?.[choice.node]];
    const { x, y } = frame.points[choice.node];
    Object.assign(tip, { hidden: false, textContent: label ? `${label} (${name})` : name });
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
