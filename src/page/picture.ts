/** The picture with its headline, its buttons and its legend. */

import { type CloseUp, closeUp } from '../output/picture/close-up.js';
import { legendOf } from '../output/picture/figure.js';
import { dotsIn, Frame } from '../output/picture/frame.js';
import { isCut, type View } from '../output/picture/scene.js';
import { svgOf } from '../output/picture/svg.js';
import { button, download, fill, h } from './dom.js';
import { type Shown, Stage, themeNow } from './stage.js';
import type { Choice, Controls } from './state.js';

const ZOOM_STEP = 1.6;
/** The picture on paper, in pixels. */
const PRINTED = { width: 900, height: 640 };

export class PicturePanel {
  readonly element: HTMLElement;
  private readonly stage = new Stage((choice) => this.controls.choose(this.inScene(choice)));
  private readonly headline = h('h2', { id: 'headline', ariaLive: 'polite' });
  private readonly closeButton = button('Close view', () =>
    this.controls.go({ isClose: !this.controls.state.isClose }),
  );
  private readonly legend = h('ul', { id: 'legend' });
  private readonly notes = h('p', { id: 'notes' });
  private readonly printed = h('div', { className: 'printed' });
  private readonly closeUps = new WeakMap<View, CloseUp>();
  private shown: (Shown & Partial<Pick<CloseUp, 'dotOf' | 'notes'>>) | undefined;
  private words: string[] = [];

  constructor(private readonly controls: Controls) {
    const { stage } = this;
    const tools = h(
      'div',
      { className: 'buttons tools' },
      this.closeButton,
      button('+', () => stage.zoomBy(ZOOM_STEP), { ariaLabel: 'Zoom in' }),
      button('−', () => stage.zoomBy(1 / ZOOM_STEP), { ariaLabel: 'Zoom out' }),
      button('Fit', () => stage.lookAt([])),
      button('Save SVG', () => stage.frame && download(this.words, 'svg', [this.svg(stage.frame)]), { id: 'save' }),
    );
    this.element = h(
      'main',
      {},
      this.headline,
      stage.element,
      h('footer', {}, h('div', {}, this.legend, this.notes), tools),
      this.printed,
    );
  }

  /** `words` name the view in the name of a saved file. */
  show(view: View, words: string[], choice?: Choice): void {
    const { scene, state, subject } = this.controls;
    const isClose = state.isClose && isCut(view);
    const close = isClose ? (this.closeUps.get(view) ?? closeUp(subject, view)) : undefined;
    if (close) this.closeUps.set(view, close);
    const chosen = close ? choice && 'node' in choice && { node: close.dotOf[choice.node] } : choice;
    const before = this.shown;
    this.shown = {
      drawing: scene.drawing,
      placement: scene.placement,
      notes: scene.notes,
      view,
      ...close,
      choice: chosen || undefined,
    };
    this.words = isClose ? [...words, 'close'] : words;
    this.headline.textContent = view.headline;
    Object.assign(this.closeButton, { hidden: !isCut(view), textContent: isClose ? 'Whole network' : 'Close view' });
    this.notes.textContent = this.shown.notes?.join(' ') ?? '';
    const entries = legendOf(this.shown, this.shown.view, themeNow()).map(({ text, color, shape }) => {
      const swatch = h('span', { className: shape });
      swatch.style.color = color;
      return h('li', {}, swatch, text);
    });
    fill(this.legend, entries);
    this.stage.show(this.shown);
    if (before?.placement !== this.shown.placement) this.stage.lookAt([]);
  }

  /** Moves to what the view marks, or to a node. */
  lookAt(node?: number): void {
    const { shown } = this;
    if (!shown || shown.dotOf) return;
    const isOverview = !isCut(shown.view) && shown.view.marks.every(({ role }) => role !== 'route');
    this.stage.lookAt(node !== undefined ? [node] : isOverview ? [] : dotsIn(shown.drawing, shown.view));
  }

  /** Paper gets the picture as SVG, in its own shape, and light whatever the screen is. */
  preparePrint(): void {
    if (!this.shown) return;
    const { drawing, placement, view, dotOf } = this.shown;
    const whole = new Frame(drawing, placement, PRINTED.width, PRINTED.height);
    const camera = isCut(view) && !dotOf ? whole.cameraOn(dotsIn(drawing, view)) : undefined;
    const svg = this.svg(new Frame(drawing, placement, whole.width, whole.height, camera));
    fill(this.printed, [new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement]);
  }

  private svg(frame: Frame): string {
    const { title, summary } = this.controls.scene;
    const { view, notes = [] } = this.shown as NonNullable<typeof this.shown>;
    return svgOf(frame, view, `${title}. ${summary}.`, notes);
  }

  /** A close view has dots and edges of its own. */
  private inScene(choice?: Choice): Choice | undefined {
    const { dotOf, drawing } = this.shown ?? {};
    if (!choice || !dotOf || drawing?.isWhole) return choice;
    return 'node' in choice && !drawing?.folded?.[choice.node] ? { node: dotOf.indexOf(choice.node) } : undefined;
  }
}
