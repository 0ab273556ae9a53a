import { checkLimits } from '../../core/graph/network.js';
import { PREFIX } from '../../core/support/guards.js';
import { withRoom } from '../../core/support/memory.js';
import { type Diagnostics, quote } from '../diagnostics.js';
import { Nodes } from './nodes.js';
import type { RuleOptions } from './options.js';
import { Weights } from './weights.js';

/** What a file says about the direction of an edge, or of all its edges. */
export const UNSTATED = 0;
export const UNDIRECTED = 1;
export const DIRECTED = 2;
export type Stated = typeof UNSTATED | typeof UNDIRECTED | typeof DIRECTED;

/** The direction that a word such as `undirected` or `mutual` states. */
export function statedBy(word = ''): Stated {
  if (/^(undirected|mutual|sym)$/i.test(word)) return UNDIRECTED;
  return /^(directed|asym)$/i.test(word) ? DIRECTED : UNSTATED;
}

/** The direction that the value of an attribute named `directed` states. */
export function statedByFlag(directed = ''): Stated {
  if (/^(false|0)$/i.test(directed)) return UNDIRECTED;
  return /^(true|1)$/i.test(directed) ? DIRECTED : UNSTATED;
}

/** The nodes and edges of a file as it lists them. Readers fill it; `interpret` applies the rules. */
export class Listing {
  nodes = new Nodes();
  readonly weights: Weights;
  readonly options: RuleOptions;
  readonly diagnostics: Diagnostics;
  /** Holds for the edges that state no direction of their own. */
  direction: Stated = UNSTATED;
  /** Whether the format itself demands that each edge be listed from both ends. */
  mustMirror = false;
  /** Whether the file says that an edge listed again is the same edge. */
  strict = false;
  size = 0;
  sources = new Int32Array(0);
  targets = new Int32Array(0);
  directions = new Uint8Array(0);

  constructor(options: RuleOptions, diagnostics: Diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
    this.weights = new Weights(options, diagnostics);
  }

  /** Adds an edge, with the weight that was offered since the last one. A loop is ignored, whatever it weighs. */
  edge(source: number, target: number, direction: Stated = UNSTATED): void {
    const { weights, size } = this;
    if (source === target) {
      weights.discard();
      return;
    }
    if (weights.faulty) this.complain(source, target);
    if (size === this.sources.length) this.grow();
    this.sources[size] = source;
    this.targets[size] = target;
    this.directions[size] = direction;
    this.size = size + 1;
    weights.commit();
  }

  /** For files whose names are known only at the end: node `v` becomes node `numbers[v]` of `nodes`. */
  replaceNodes(nodes: Nodes, numbers: Int32Array): void {
    this.nodes = nodes;
    for (const ends of [this.sources, this.targets]) for (let e = 0; e < this.size; e++) ends[e] = numbers[ends[e]];
  }

  checkSize(order: number, size: number): void {
    try {
      checkLimits(order, size);
    } catch (error) {
      const cause = (error as Error).message.slice(PREFIX.length, -1);
      throw this.diagnostics.error(cause, 'check the counts, or cut a part of the network');
    }
  }

  private complain(source: number, target: number): void {
    this.weights.complain(`the edge from ${quote(this.nodes.name(source))} to ${quote(this.nodes.name(target))}`);
  }

  private grow(): void {
    this.checkSize(this.nodes.count, this.size);
    this.sources = withRoom(this.sources, this.size + 64);
    this.targets = withRoom(this.targets, this.size + 64);
    this.directions = withRoom(this.directions, this.size + 64);
  }
}
