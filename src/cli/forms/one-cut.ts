import type { Cut } from '../../core/index.js';
import { counted, grouped } from '../../core/support/text.js';
import { mapped, nodesWhere } from '../lazy.js';
import type { Job, Report } from '../report.js';
import type { Layout } from '../summary.js';
import { rounded } from '../text.js';
import * as parts from './parts.js';

interface Wording {
  /** What to call the two sides, where their order means more than their size. */
  sides?: readonly [string, string];
  hint?: string;
}

/** The report of a form that finds a single cut. */
export function reportCut(job: Job, cut: Cut, wording: Wording): Report {
  const { network, flags } = job;
  const sides = (): Iterable<[number, number]> => mapped(nodesWhere(network.order), (v) => [v, cut.side[v]]);
  return {
    summary: (layout) => summaryOf(job, cut, layout, wording),
    json: () => ({
      value: cut.value,
      partition: [0, 1].map((which) => parts.namesOf(job, parts.sideOf(cut, which))),
      edges: parts.edgesJson(job, cut),
    }),
    table: () => parts.nodeTable(job, 'side', sides()),
    edges: () => ({ header: parts.EDGE_HEADER, rows: parts.edgeRows(job, cut) }),
    graph: () => ({
      edges: network,
      directed: flags.directed,
      nodeAttributes: [parts.sideAttribute(cut)],
      edgeAttributes: [parts.cutAttribute(job, cut)],
    }),
    picture: () => ({ cuts: [cut] }),
  };
}

function* summaryOf(job: Job, cut: Cut, layout: Layout, { sides, hint }: Wording): Iterable<string> {
  const firstSize = parts.sizeOfFirstSide(cut);
  const sizes = [firstSize, job.network.order - firstSize];
  const smaller = sizes[0] <= sizes[1] ? 0 : 1;
  yield layout.row('Minimum cut', rounded(cut.value));
  if (sides) yield layout.row('Sides', sides.map((name, i) => `${counted(sizes[i], 'node')} ${name}`).join(', '));
  else yield layout.row('Sides', `${grouped(sizes[0])} and ${grouped(sizes[1])} nodes`);
  yield layout.nodes('Smaller side', parts.sideOf(cut, smaller), sizes[smaller]);
  yield layout.column('Cut edges', parts.edgeLines(job, cut, layout), cut.edges.length);
  if (hint) yield `\n${hint}\n`;
}
