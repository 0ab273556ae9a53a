import type { Cut } from '../core/cut.js';
import type { Clustering } from '../core/split/types.js';
import { reportOfCuts } from './cuts.js';
import { htmlOf } from './html.js';
import { layOut } from './layout.js';
import type { Report } from './report.js';
import { reportOfSplits } from './splits.js';
import type { Subject } from './subject.js';
import { svgOf } from './svg.js';

/** Each view of a large network adds a drawing to the page, and a pass over the edges to the wait. */
const MAX_VIEWS = 100;

export type Picture = Subject & ({ cuts: Cut[] } | { split: Clustering });

/** One self-contained page, with a table of the cuts in which a click shows that cut. */
export function renderHtml(picture: Picture): string {
  return htmlOf(reportOf(picture, MAX_VIEWS));
}

/** What the page shows first, as a still picture. */
export function renderSvg(picture: Picture): string {
  const report = reportOf(picture, 1);
  return svgOf(report, report.views[0], layOut(report, 0));
}

function reportOf(picture: Picture, maxViews: number): Report {
  return 'cuts' in picture
    ? reportOfCuts(picture, picture.cuts, maxViews)
    : reportOfSplits(picture, picture.split, maxViews);
}
