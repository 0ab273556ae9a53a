import { assetsFor } from '../../report/assets.js';
import { htmlOf } from '../../report/html.js';
import { sceneOf } from '../../view/compose.js';
import { stillOf } from '../../view/still.js';
import type { Outcome } from '../types.js';

/** Pixels for each of the SVG's own, so that the text is sharp on a slide. */
const PNG_ZOOM = 2;

export async function page(outcome: Outcome): Promise<string> {
  return htmlOf(await sceneOf(outcome, outcome.answer.picture(), outcome.asked), assetsFor('report'));
}

export function explorer(): string {
  return htmlOf(null, assetsFor('explorer'));
}

export function svg(outcome: Outcome): Promise<string> {
  return stillOf(outcome, outcome.answer.picture(), outcome.asked);
}

export async function png(outcome: Outcome): Promise<Uint8Array> {
  const { Resvg } = await import('@resvg/resvg-js').catch(() => {
    throw new Error('PNG needs the package @resvg/resvg-js, which is not installed; .svg needs none');
  });
  return new Resvg(await svg(outcome), { fitTo: { mode: 'zoom', value: PNG_ZOOM }, logLevel: 'off' }).render().asPng();
}
