// Jobs of the core whose network is built beforehand, off the clock.
import { loadEntry } from './setup.js';

export const core = await loadEntry('core');

/** A job that calls `solve` with the network and the instance's arguments. */
export const onNetwork =
  (solve, answer) =>
  ([graph], ...args) => {
    const network = core.fromEdges(graph);
    return {
      call: () => solve(network, ...args),
      answer: (result) => answer(result, graph, network),
      details: (result) => result.stats,
    };
  };

/** A job whose arguments are sets of nodes, such as '3,4,5': sources, targets, sources, targets... */
export const betweenSets =
  (solve, check) =>
  ([graph], ...sets) => {
    const network = core.fromEdges(graph);
    const ends = sets.map((set) => set.split(',').map(Number));
    const pairs = ends.flatMap((sources, i) => (i % 2 === 0 ? [[sources, ends[i + 1]]] : []));
    return {
      call: () => pairs.map((pair) => solve(network, ...pair)),
      answer: (results) => results.map((result, i) => check(graph, result, pairs[i])),
    };
  };
