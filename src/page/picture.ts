/** The picture with its headline, its buttons and its legend. */

import type { Region } from '../output/picture/frame.js';
import { type Picture, pictureOf } from '../output/picture/picture.js';
import { isCut, type View } from '../output/picture/scene.js';
import { button, download, fill, h } from './dom.js';
import { Stage, themeNow, ZOOM_STEP } from './stage.js';
import type { Choice, Controls } from './state.js';

export class PicturePanel {
  readonly element: HTMLElement;
  private readonly field = h('div', { id: 'stage' });
  private readonly stage = new Stage(this.field, {
    onPick: (choice) => this.controls.choose(choice),
    onRegion: (region) => this.move(region),
  });
  private readonly headline = h('h2', { id: 'headline', ariaLive: 'polite' });
  private readonly closeButton = button('Close view', () =>
    this.controls.go({ isClose: !this.controls.state.isClose }),
  );
  private readonly legend = h('ul', { id: 'legend' });
  private readonly notes = h('p', { id: 'notes' });
  private readonly printed = h('div', { className: 'printed' });
  private picture!: Picture;
  private choice: Choice | undefined;
  private words: string[] = [];

  constructor(private readonly controls: Controls) {
    const { stage } = this;
    const tools = h(
      'div',
      { className: 'buttons tools' },
      this.closeButton,
      button('+', () => stage.zoomBy(ZOOM_STEP), { ariaLabel: 'Zoom in' }),
      button('−', () => stage.zoomBy(1 / ZOOM_STEP), { ariaLabel: 'Zoom out' }),
      button('Fit', () => this.move(this.picture.whole)),
      button(
        'Save SVG',
        () =>
          download(this.words, 'svg', [
            this.picture.svg(stage.region, this.choice, [this.field.clientWidth, this.field.clientHeight]),
          ]),
        { id: 'save' },
      ),
    );
    this.element = h(
      'main',
      {},
      this.headline,
      this.field,
      h('footer', {}, h('div', {}, this.legend, this.notes), tools),
      this.printed,
    );
  }

  /** `words` name the view in the name of a saved file. */
  show(view: View, words: string[], choice?: Choice): void {
    const { scene, state, subject } = this.controls;
    const isClose = state.isClose && isCut(view);
    const before = this.picture;
    this.picture = pictureOf(scene, subject, view, isClose);
    this.choice = choice;
    this.words = isClose ? [...words, 'close'] : words;
    this.headline.textContent = view.headline;
    Object.assign(this.closeButton, { hidden: !isCut(view), textContent: isClose ? 'Whole network' : 'Close view' });
    this.notes.textContent = this.picture.notes.join(' ');
    const entries = this.picture.legend(themeNow());
    fill(
      this.legend,
      entries.map(({ text, swatch }) => h('li', {}, h('span', { innerHTML: swatch }), text)),
    );
    this.move(before === this.picture ? this.stage.region : undefined);
  }

  /** Moves to what the view marks, or to a node. */
  lookAt(node?: number): void {
    this.move(node === undefined ? undefined : this.picture.regionOf({ nodes: [node] }));
  }

  preparePrint(): void {
    const svg = this.picture.svg(this.stage.region, this.choice);
    fill(this.printed, [new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement]);
  }

  private move(region?: Region): void {
    this.stage.show(this.picture, region, this.choice);
  }
}
