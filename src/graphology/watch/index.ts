import type { Attributes } from 'graphology-types';
import { checkCallbacks, checkCount, PREFIX } from '../../core/support/guards.js';
import { checkOptions } from '../../core/support/options.js';
import { orNothing } from '../attributes.js';
import type { Cut, NodeKey } from '../keys.js';
import type { FilterOptions, WeightOptions } from '../options.js';
import { COMMON_OPTIONS, checkGraph } from '../read.js';
import type { Graph } from '../subgraph.js';
import { Mirror } from './mirror.js';

export interface WatchOptions<N extends Attributes = Attributes, E extends Attributes = Attributes>
  extends WeightOptions<N, E>,
    FilterOptions<N, E> {
  /** `'ignore'` treats directed edges as undirected. Without it, a directed edge is an error. */
  direction?: 'ignore' | undefined;
  /** Watch only the k-core. With 2, a node that is still being joined to the graph does not take the cut. */
  core?: number | undefined;
  /** Called once after a run of synchronous edits, if the value or the cut's edges changed. */
  onChange?: ((live: LiveMinCut) => void) | null | undefined;
}

/** A minimum cut of a graph as it is now. Each read first takes in the edits since the last, and throws if it cannot. */
export interface LiveMinCut {
  /** `Infinity` below two nodes. */
  readonly value: number;
  /** A copy of the cut, in O(n + m). Below two nodes, its first side is empty. */
  cut(): Cut;
  /** Whether an edge crosses the cut. O(1). */
  isCut(edge: NodeKey): boolean;
  /** 0 on the smaller side, 1 on the other, and `null` for a node that is left out or not in the graph. O(1). */
  side(node: NodeKey): 0 | 1 | null;
  /** Removes its listeners from the graph, and frees its memory. It cannot be read afterwards. */
  kill(): void;
  /** @internal */
  readonly stats: Mirror['stats'];
}

/**
 * A minimum cut that follows a graph through its edits. It stays the same cut for as long as that is a minimum.
 * Most edits cost a short flow or nothing. One that strengthens the cut, or updates all edges, costs about one `minCut`.
 *
 * @throws {TypeError} If a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a weight is negative or `NaN`. After an edit, it is the next read that throws either.
 * @example
 * const live = watchMinCut(graph, { core: 2, onChange: () => renderer.refresh() });
 * renderer.setSetting('edgeReducer', (edge, data) => (live.isCut(edge) ? { ...data, color: 'red' } : data));
 */
export function watchMinCut<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: WatchOptions<N, E> = {},
): LiveMinCut {
  checkGraph('watchMinCut', graph);
  checkOptions('watchMinCut', options, ['core', 'onChange', ...COMMON_OPTIONS]);
  const { core = 0, direction, getEdgeWeight, nodeFilter, edgeFilter, onChange } = options as object as WatchOptions;
  checkCount('core', core);
  checkCallbacks({ onChange });

  let mirror: Mirror | undefined = new Mirror(graph as Graph, {
    core,
    direction,
    getEdgeWeight,
    nodeFilter,
    edgeFilter,
  });
  const current = (): Mirror => {
    if (mirror) return mirror.sync();
    throw new TypeError(`${PREFIX}this watcher was killed, and no longer follows its graph.`);
  };
  const live: LiveMinCut = {
    get value() {
      return current().value;
    },
    cut: () => current().toCut(),
    isCut: (edge) => current().crossing.has(String(edge)),
    side: (node) => current().side(String(node)),
    kill() {
      for (const [event, listener] of listeners.splice(0)) emitter.removeListener(event, listener);
      mirror = undefined;
    },
    stats: mirror.stats,
  };

  const emitter = graph as unknown as Emitter;
  const listeners = Object.entries(mirror.listeners());
  if (onChange) {
    const notify = notifier(current, () => onChange(live));
    listeners.push(...listeners.map(([event]): [string, () => void] => [event, notify]));
  }
  // First in line, since another listener may read the cut: sigma calls its reducers from its own.
  for (const [event, listener] of listeners) emitter.prependListener(event, listener);
  return Object.defineProperty(live, 'stats', { enumerable: false });
}

type Emitter = Record<'prependListener' | 'removeListener', (event: string, listener: (event: never) => void) => void>;

/** A listener that calls `tell` once the running code has ended, if the cut is then another than when it last did. */
function notifier(current: () => Mirror, tell: () => void): () => void {
  let { value, crossing } = current();
  let isDue = false;
  const compare = (): void => {
    isDue = false;
    // An error belongs to the caller's next read, and a watcher that was killed has nothing to tell.
    const now = orNothing(current);
    if (!now) return;
    const isSame =
      now.value === value &&
      now.crossing.size === crossing.size &&
      [...now.crossing].every((edge) => crossing.has(edge));
    ({ value, crossing } = now);
    if (!isSame) tell();
  };
  return () => {
    if (!isDue) queueMicrotask(compare);
    isDue = true;
  };
}
