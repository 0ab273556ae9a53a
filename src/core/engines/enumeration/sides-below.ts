// Vazirani and Yannakakis, "Suboptimal cuts: their enumeration, weight and number" (1992).
import { PriorityQueue } from '@datastructures-js/priority-queue';
import { allButRoot } from '../../flow/sweep.js';
import { expandSide } from '../../graph/bipartitions.js';
import type { Rows } from '../../graph/rows.js';
import type { JobOptions } from '../../support/options.js';
import { classOf, Divider, type Division, type Subclass } from './divider.js';
import { shrink } from './shrink.js';

const lightestOf = ({ subclasses }: Division): Subclass => subclasses[subclasses.length - 1];

/**
 * The sides of every cut lighter than a finite `bound`, lightest first.
 *
 * The cuts not yet listed are kept in classes, each with its lightest cut known. Once that cut is listed, the rest
 * of its class is divided into subclasses, none of which can be lighter. So while other classes tie with it, the
 * division can wait; at most n wait, which keeps the delay between two cuts within n sweeps.
 */
export function* sidesBelow(
  original: Rows,
  bound: number,
  onProgress?: JobOptions['onProgress'],
): Generator<Uint8Array> {
  const { rows, labels } = shrink(original, bound);
  const divider = new Divider(rows, bound);
  const queue = new PriorityQueue<Division>((a, b) => lightestOf(a).value - lightestOf(b).value);
  const enqueue = (division: Division): void => {
    if (division.subclasses.length > 0) queue.push(division);
  };
  // The first class has all nodes on one side as its lightest member, which is no cut.
  enqueue(divider.divide({ side: new Uint8Array(rows.order), free: allButRoot(rows) }, onProgress));

  const waiting: [Division, Subclass][] = [];
  for (;;) {
    const division = queue.front();
    const listed = waiting.at(-1);
    const ties = division && listed && lightestOf(division).value <= listed[1].value;
    if (listed && (!ties || waiting.length > rows.order)) {
      waiting.pop();
      enqueue(divider.divide(classOf(...listed)));
    } else if (division) {
      const subclass = lightestOf(division);
      queue.pop();
      division.subclasses.pop();
      enqueue(division);
      waiting.push([division, subclass]);
      yield expandSide(classOf(division, subclass).side, labels);
    } else return;
  }
}
