// Vazirani and Yannakakis, "Suboptimal cuts: their enumeration, weight and number" (1992).

import { expandSide } from '../../graph/bipartitions.js';
import { allButHub, type Rows } from '../../graph/rows.js';
import { heapOf } from '../../queues/heap.js';
import type { Context } from '../../support/context.js';
import { Brancher, type Branching, classOf, type Subclass } from './branching.js';
import { shrink } from './shrink.js';

const lightestOf = ({ subclasses }: Branching): Subclass => subclasses[subclasses.length - 1];

/**
 * The sides of every cut lighter than a finite `bound`, lightest first.
 *
 * The cuts not yet listed are kept in classes, each with its lightest cut known. Once that cut is listed, the rest
 * of its class branches into subclasses, none of which can be lighter. So while other classes tie with it, the
 * branching can wait; at most n wait, which keeps the delay between two cuts within n sweeps.
 */
export function* sidesBelow(original: Rows, bound: number, context: Context): Generator<Uint8Array> {
  const graph = shrink(original, bound, context);
  const { rows } = graph;
  const labels = graph.labels();
  const brancher = new Brancher(rows, bound, context);
  const queue = heapOf<Branching>((a, b) => lightestOf(a).value - lightestOf(b).value);
  const enqueue = (branching: Branching): void => {
    if (branching.subclasses.length > 0) queue.push(branching);
  };
  // The first class has all nodes on one side as its lightest member, which is no cut.
  enqueue(brancher.branch({ side: new Uint8Array(rows.order), free: allButHub(rows, context.arena) }));

  const waiting: [Branching, Subclass][] = [];
  for (;;) {
    const branching = queue.front();
    const listed = waiting.at(-1);
    const ties = branching && listed && lightestOf(branching).value <= listed[1].value;
    if (listed && (!ties || waiting.length > rows.order)) {
      waiting.pop();
      enqueue(brancher.branch(classOf(...listed)));
    } else if (branching) {
      const subclass = lightestOf(branching);
      queue.pop();
      branching.subclasses.pop();
      enqueue(branching);
      waiting.push([branching, subclass]);
      yield expandSide(classOf(branching, subclass).side, labels);
    } else return;
  }
}
