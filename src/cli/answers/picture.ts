import { listed } from '../../core/graph/listed-cut.js';
import type { Cut, NodeCut } from '../../core/index.js';
import { bareView, cutView, single } from '../../view/shapes/cuts.js';
import { type EndNodes, orderedCutView } from '../../view/shapes/ends.js';
import type { Picture } from '../../view/subject.js';
import type { Question } from '../types.js';

/** The picture of a minimum cut, of edges or of nodes. */
export function cutPicture(question: Question, cut: Cut | NodeCut, ends?: EndNodes): Picture {
  const kind = 'edges' in cut ? 'edges' : 'nodes';
  const isOrdered = ends !== undefined || question.flags.directed;
  const view =
    kind === 'nodes' && cut.value === Infinity
      ? bareView(`No set of nodes parts ${ends ? 'the two ends' : 'the network'}.`)
      : isOrdered
        ? orderedCutView(question, cut, ends)
        : cutView(question, kind, listed(cut));
  return {
    sections: [
      single(
        'Minimum cut',
        view,
        `No ${kind === 'edges' ? 'lighter set of links' : 'cheaper set of nodes'} would do it.`,
      ),
    ],
  };
}
