import type { Cut } from '../core/graph/cut.js';
import type { Clustering } from '../core/jobs/split-clusters/types.js';
import { sceneOfCuts } from './cuts.js';
import { htmlOf } from './html.js';
import { layOut } from './layout.js';
import type { Scene } from './scene.js';
import { sceneOfSplits } from './splits.js';
import type { Subject } from './subject.js';
import { svgOf } from './svg.js';

/** Each view of a large network adds a drawing to the page, and a pass over the edges to the wait. */
const MAX_VIEWS = 100;

export type Picture = Subject & ({ cuts: Cut[] } | { split: Clustering });

/** One self-contained page, with a table of the cuts in which a click shows that cut. */
export function renderHtml(picture: Picture): string {
  return htmlOf(sceneOf(picture, MAX_VIEWS));
}

/** What the page shows first, as a still picture. */
export function renderSvg(picture: Picture): string {
  const scene = sceneOf(picture, 1);
  return svgOf(scene, scene.views[0], layOut(scene, 0));
}

function sceneOf(picture: Picture, maxViews: number): Scene {
  return 'cuts' in picture
    ? sceneOfCuts(picture, picture.cuts, maxViews)
    : sceneOfSplits(picture, picture.split, maxViews);
}
