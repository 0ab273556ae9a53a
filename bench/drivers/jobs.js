// Each job takes the graphs of an instance and its arguments, does the building that is not to be timed, and gives
// `{ call, answer, details? }`. Only `call` is timed; `answer` turns its result into numbers that peers give too.
import * as core from '../../dist/core.js';
import { sameAnswer } from '../harness/agreement.js';
import { preparePass } from './pass.js';

/** A cut's value, once the edges between its sides are seen to weigh just that. */
function checkedValue({ order, sources, targets, weights }, { value, side }, direction) {
  let weight = 0;
  for (let e = 0; e < sources.length; e++) {
    const [from, to] = [side[sources[e]], side[targets[e]]];
    if (direction === 'respect' ? from < to : from !== to) weight += weights[e];
  }
  if (side.length === order && side.includes(0) && side.includes(1) && sameAnswer([weight], [value])) return value;
  throw new Error(`the sides of a cut of value ${value} are joined by a weight of ${weight}`);
}

const cutJob =
  (solve, options) =>
  ([graph]) => {
    const network = core.fromEdges(graph);
    return {
      call: () => solve(network, options),
      answer: (cut) => [checkedValue(graph, cut, options?.direction)],
      details: (cut) => cut.stats,
    };
  };

export const jobs = {
  pass: ([graph]) => ({ call: preparePass(core.fromEdges(graph).rows), answer: (total) => [total] }),
  minCut: cutJob(core.minCut?.detailed),
};
