import { checkLimits } from '../../core/graph/network.js';
import { listOf } from '../../core/support/declarations.js';
import { PREFIX } from '../../core/support/guards.js';
import { withRoom } from '../../core/support/memory.js';
import { AttributeTable } from '../stores/attribute-table.js';
import { TextColumn } from '../stores/text-column.js';
import { type Diagnostics, quote } from '../support/diagnostics.js';
import { keepsEdgeData, namesEdgeColumn, type ReadOptions } from '../support/options.js';
import type { Gauge } from '../support/progress.js';
import { MAX_PLAIN_CELLS } from '../text/plain-lines.js';
import { GraphChoice } from './graphs.js';
import type { ListedLines } from './lines.js';
import { ListedNodes } from './nodes.js';
import { parseTests, SERVICE_NAME, type Test, testsColumn } from './tests.js';
import { ListedWeights } from './weights.js';

/** A file may go on unlike it began, so a projection is trusted only this far: enough for `10M/text` in one step. */
const MAX_GROWTH = 128;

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
  if (/^(false|f|no|0)$/i.test(directed)) return UNDIRECTED;
  return /^(true|t|yes|1)$/i.test(directed) ? DIRECTED : UNSTATED;
}

/** The edges of some `PlainLines`, which state no direction. Edge `e` joins `ends[2 * e]` and `ends[2 * e + 1]`. */
export class EdgeBatch {
  size = 0;
  readonly ends = new Int32Array(2 * MAX_PLAIN_CELLS);
  /** Each from `ListedWeights.plainWeight`. */
  readonly weights: Float64Array | undefined;

  constructor(weighted: boolean) {
    this.weights = weighted ? new Float64Array(MAX_PLAIN_CELLS) : undefined;
  }
}

/** The nodes and edges of a file as it lists them. Readers fill it; `interpret` applies the rules. */
export class Listing {
  nodes: ListedNodes;
  /** By edge. What may hold the ids is always kept. */
  readonly edgeData: AttributeTable;
  /** By edge: the id that the format or the table gives it. */
  readonly edgeIds = new TextColumn();
  /** Whether this is all the input, one of several files, or those joined. */
  scope: 'whole' | 'part' | 'joined' = 'whole';
  readonly weights: ListedWeights;
  readonly graphs: GraphChoice;
  readonly options: ReadOptions;
  readonly diagnostics: Diagnostics;
  readonly gauge: Gauge;
  /** Holds for the edges that state no direction of their own. */
  direction: Stated = UNSTATED;
  /** Whether the format itself demands that each edge be listed from both ends. */
  mustMirror = false;
  /** Whether each row is a thing of its own, such as a pipe, so that an opposite row is never its mirror. */
  listsOnce = false;
  /** Whether the command wrote this graph. It then lists the network as it was solved, whatever the input's columns say. */
  isOwn = false;
  /** Present if the edges meet by their geometry. They are then listed between the stand-ins 0 and 1. */
  lines: ListedLines | undefined;
  size = 0;
  sources = new Int32Array(0);
  targets = new Int32Array(0);
  directions = new Uint8Array(0);
  /** Whether any edge states a direction of its own. */
  edgesStateDirection = false;
  /** Whether the file declares some edge directed. It is known once the listing is settled. */
  hasArcs = false;
  /** By edge: 1 if it is listed, but is no part of the network. Absent while there is none. */
  leftOut: Uint8Array | undefined;
  /** Those of the option `where`. */
  readonly tests: Test[];
  private mayChoose = false;

  constructor(options: ReadOptions, diagnostics: Diagnostics, gauge: Gauge) {
    this.gauge = gauge;
    this.options = options;
    this.diagnostics = diagnostics;
    this.nodes = new ListedNodes(options);
    this.graphs = new GraphChoice(options.graph, diagnostics);
    this.weights = new ListedWeights(options, diagnostics);
    this.tests = parseTests('where', options.where);
    this.edgeData = new AttributeTable((name) => this.wantsAttribute(name));
  }

  /** Gives the next edge an attribute, which may turn out to be its weight. Of two with one name, the first counts. */
  attribute(name: string, text: string): void {
    this.weights.offer(name, text);
    this.edgeData.setFirst(this.size, name, text);
  }

  /** Gives the next edge the id that the format has for it. */
  identify(id: string | undefined): void {
    if (id) this.edgeIds.set(this.size, id);
  }

  /** Adds an edge, with the weight and attributes that were offered since the last one. A loop is ignored, whatever it weighs. */
  edge(source: number, target: number, direction: Stated = UNSTATED): void {
    const { weights, size } = this;
    if (source === target) {
      weights.discard();
      this.edgeIds.clear(size);
      this.edgeData.clear(size);
      return;
    }
    if (weights.faulty) this.complain(size, source, target);
    if (size === this.sources.length) this.grow(1);
    this.sources[size] = source;
    this.targets[size] = target;
    if (direction !== UNSTATED) {
      this.directions[size] = direction;
      this.edgesStateDirection = true;
    }
    this.size = size + 1;
    weights.commit();
  }

  /** Gives an earlier edge the weight and attributes that were offered since the last one. */
  revise(edge: number): void {
    const { weights, size } = this;
    if (weights.faulty) this.complain(edge, this.sources[edge], this.targets[edge]);
    weights.revise(edge);
    for (const column of this.edgeData.columns.values()) column.set(edge, column.get(size) ?? '');
    this.edgeData.clear(size);
  }

  /** Does what `edge` does for each edge of the batch, and empties that. */
  addBatch(batch: EdgeBatch): void {
    const { ends, weights, size: count } = batch;
    batch.size = 0;
    if (this.size + count > this.sources.length) this.grow(count);
    const { sources, targets, size } = this;
    let kept = 0;
    for (let e = 0; e < count; e++) {
      const source = ends[2 * e];
      const target = ends[2 * e + 1];
      if (source === target) continue;
      if (weights && kept < e) weights[kept] = weights[e];
      sources[size + kept] = source;
      targets[size + kept++] = target;
    }
    this.size += kept;
    this.weights.column.pushAll(weights, kept);
  }

  /** For files whose names are known only at the end: node `v` becomes node `numbers[v]` of `nodes`. */
  replaceNodes(nodes: ListedNodes, numbers: Int32Array): void {
    this.nodes = nodes;
    for (const ends of [this.sources, this.targets]) for (let e = 0; e < this.size; e++) ends[e] = numbers[ends[e]];
  }

  /**
   * Takes edges out of the network, once all are listed, and returns how many it took. Their ends go too if they have
   * no other edge: all of them, or those that the file does not declare.
   */
  leaveOut(isOut: (edge: number) => boolean, ends: 'all' | 'undeclared'): number {
    const { nodes, sources, targets, size } = this;
    let count = 0;
    for (let e = 0; e < size; e++) {
      if (this.leftOut?.[e] || !isOut(e)) continue;
      this.leftOut ??= new Uint8Array(size);
      this.leftOut[e] = 1;
      count++;
      for (const end of [sources[e], targets[e]]) if (ends === 'all' || !nodes.isDeclared(end)) nodes.markOptional(end);
    }
    return count;
  }

  /** The edge as a message names it. */
  describe(source: number, target: number): string {
    if (this.lines) return 'a line';
    return `the edge from ${quote(this.nodes.name(source))} to ${quote(this.nodes.name(target))}`;
  }

  checkSize(order: number, size: number): void {
    try {
      checkLimits(order, size);
    } catch (error) {
      const cause = (error as Error).message.slice(PREFIX.length, -1);
      throw this.diagnostics.error('limit', cause, 'check the counts, or cut a part of the network');
    }
  }

  /** A row that may yet be left out can weigh what it likes. */
  private complain(edge: number, source: number, target: number): void {
    this.mayChoose ||=
      this.tests.length > 0 || [...this.edgeData.columns.keys()].some((name) => SERVICE_NAME.test(name));
    if (this.mayChoose || !this.weights.isSettled) this.weights.defer(edge);
    else this.weights.complain(this.describe(source, target));
  }

  /** Whether a rule or an output will read the attribute. One that is called weight, and is the weight, is stored anyway. */
  private wantsAttribute(name: string): boolean {
    const { options, tests } = this;
    const lower = name.toLowerCase();
    if (lower === (options.edgeId ?? 'id').toLowerCase() || SERVICE_NAME.test(name) || testsColumn(tests, name))
      return true;
    if (namesEdgeColumn(options, name)) return true;
    // These tell OSMnx's two-way streets.
    if (name === 'osmid' || name === 'oneway' || (name === 'length' && this.weights.names.includes('osmid')))
      return true;
    const isWeight =
      lower === 'weight' &&
      !options.unweighted &&
      listOf(options.weight).every((asked) => /^weight$/i.test(String(asked)));
    return keepsEdgeData(options) && !isWeight;
  }

  /** Room that is never used costs no real memory, whereas each copy does: so it is made for the whole file at once. */
  grow(more: number): void {
    this.checkSize(this.nodes.count, this.size);
    const capacity = Math.min(this.gauge.project(this.size), MAX_GROWTH * this.size) + more + 64;
    this.sources = withRoom(this.sources, capacity);
    this.targets = withRoom(this.targets, capacity);
    this.directions = withRoom(this.directions, capacity);
    this.weights.column.reserve(this.sources.length);
  }
}
