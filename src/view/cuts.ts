import type { Cut } from '../core/graph/cut.js';
import { counted } from '../core/support/text.js';
import { drawingOf } from './fold.js';
import type { Scene, View } from './scene.js';
import { captionOf, foldedAround, marked, type Subject, summaryOf, unfolded } from './subject.js';
import { numeral } from './text.js';

/** A view for each cut, or with no cut at all, one of the bare network. */
export function sceneOfCuts(subject: Subject, cuts: Cut[], maxViews: number): Scene {
  const { network, title } = subject;
  const whole = unfolded(subject);
  const drawings = whole ? [drawingOf(network, whole)] : [];
  const viewOf = ({ value, side, edges }: Cut, i: number): View => {
    const bipartition = { groups: side, edges };
    const folding = whole ?? foldedAround(subject, bipartition);
    if (!whole) drawings.push(drawingOf(network, folding));
    const second = side.reduce((sum, bit) => sum + bit, 0);
    const sizes = [network.order - second, second];
    const [fewer, more] = sizes.toSorted((a, b) => a - b);
    return {
      ...marked(subject, folding, bipartition),
      twoSided: true,
      drawing: drawings.length - 1,
      headline: `A cut of weight ${numeral(value)} separates ${counted(fewer, 'node')} from the other ${numeral(more)}.`,
      cells: [i + 1, value, fewer, edges.length].map(numeral),
      legend: sizes.map((size, group) => ({ group, text: `Side ${group}: ${counted(size, 'node')}` })),
    };
  };
  const uncut = (): View => ({
    ...viewOf({ value: 0, side: new Uint8Array(network.order).fill(1), edges: new Int32Array() }, 0),
    twoSided: false,
    headline: 'No cut was found.',
    cells: ['None', '', '', ''],
    legend: [],
  });
  return {
    title,
    summary: summaryOf(subject),
    caption: captionOf('Cuts', maxViews, cuts.length),
    columns: ['Cut', 'Weight', 'Cuts off', 'Edges'],
    views: cuts.length > 0 ? cuts.slice(0, maxViews).map(viewOf) : [uncut()],
    drawings,
  };
}
