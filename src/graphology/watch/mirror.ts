/** From a graph's events to the edits of a `DynamicMinCut`. */

import type { Attributes } from 'graphology-types';
import { areMany, DynamicMinCut, emptyDynamicStats } from '../../core/engines/dynamic/min-cut.js';
import { isWeight } from '../../core/support/guards.js';
import { type Cut, numbersOf } from '../keys.js';
import { type ReadOptions, readGraph, weigherOf } from '../read.js';
import { type EdgeRecord, type Graph, onRecord } from '../subgraph.js';

const FEW_VACANCIES = 64;

type Listener = (event: { key: string; attributes: Attributes }) => void;

/** An edge as it is to be in the mirror. */
interface Weighed {
  source: string;
  target: string;
  weight: number;
}

/** What the mirror is to become: by key, whether a node is in it, and an edge or none. */
interface Edits {
  nodes: Map<string, boolean>;
  edges: Map<string, Weighed | undefined>;
}

/**
 * The part of a graph that the filters accept, with a minimum cut of it.
 *
 * An event only marks a key as stale, so it cannot throw. `sync` first asks the graph and the caller's functions about
 * all that is stale, and only then edits the mirror. So an error leaves the mirror as it was, and all marks in place.
 */
export class Mirror {
  readonly stats = { ...emptyDynamicStats(), readings: 0 };
  private cut: DynamicMinCut;
  private nodes = new Numbering([]);
  private edges = new Numbering([]);
  private cutKeys: Set<string> | undefined;
  private readonly staleNodes: StaleItems;
  private readonly staleEdges: StaleItems;
  /** Whether the whole graph has to be read again, and whether `nodeFilter` has to be asked about every node. */
  private isAllStale = false;
  private areNodesStale = false;
  private readonly weightOf: (edge: EdgeRecord) => unknown;
  /** Whether a function of the caller's is given the attributes of an edge's ends. */
  private readonly readsEnds: boolean;

  constructor(
    private readonly graph: Graph,
    private readonly options: ReadOptions & { core: number },
  ) {
    this.staleNodes = new StaleItems(
      (key) => (graph.hasNode(key) ? graph.getNodeAttributes(key) : undefined),
      (visit) => graph.forEachNode(visit),
    );
    this.staleEdges = new StaleItems(
      (key) => (graph.hasEdge(key) ? graph.getEdgeAttributes(key) : undefined),
      (visit) => graph.forEachEdge(visit),
    );
    this.cut = this.readAll();
    // That no edge has a `weight` is a slip at the start, but a state that edits may pass through.
    if (options.getEdgeWeight === 'weight') this.options = { ...options, getEdgeWeight: undefined };
    this.weightOf = weigherOf(options.getEdgeWeight);
    this.readsEnds = options.edgeFilter != null || typeof options.getEdgeWeight === 'function';
    // The first edit is then as quick as any.
    this.edges.index();
  }

  /** By event: what to do about it. Events that cannot change the cut have no entry. */
  listeners(): Record<string, Listener> {
    const mark =
      (stale: StaleItems, isUpdate = false): Listener =>
      ({ key, attributes }) => {
        if (this.isAllStale) return;
        stale.mark(key, isUpdate ? attributes : undefined);
        this.isAllStale = this.areManyStale;
      };
    const markAll = (): void => {
      this.isAllStale = true;
    };
    const markNodes = (): void => {
      this.areNodesStale = true;
    };
    const hasFunction = this.readsEnds || this.options.nodeFilter != null;
    return {
      nodeAdded: mark(this.staleNodes),
      nodeDropped: mark(this.staleNodes),
      edgeAdded: mark(this.staleEdges),
      edgeDropped: mark(this.staleEdges),
      edgeAttributesUpdated: mark(this.staleEdges, true),
      eachEdgeAttributesUpdated: markAll,
      edgesCleared: markAll,
      cleared: markAll,
      ...(hasFunction && {
        nodeAttributesUpdated: mark(this.staleNodes, true),
        eachNodeAttributesUpdated: this.readsEnds ? markAll : markNodes,
        // A function may read the graph's own attributes, such as a threshold.
        attributesUpdated: markAll,
      }),
    };
  }

  /** Brings the cut up to date. */
  sync(): this {
    if (!this.isAllStale && !this.areNodesStale && this.staleNodes.size + this.staleEdges.size === 0) return this;
    const edits = this.isAllStale ? undefined : this.readEdits();
    if (edits) this.apply(edits);
    else this.cut = this.readAll(this.cut);
    this.staleNodes.clear();
    this.staleEdges.clear();
    this.isAllStale = this.areNodesStale = false;
    this.cutKeys = undefined;
    return this;
  }

  get value(): number {
    return this.cut.value;
  }

  /** The keys of the cut's edges. A later `sync` leaves this set as it is. */
  get crossing(): Set<string> {
    this.cutKeys ??= new Set(Array.from(this.cut.edges, (edge) => this.edges.keys[edge] as string));
    return this.cutKeys;
  }

  side(key: string): 0 | 1 | null {
    const node = this.nodes.numberOf(key);
    return node === undefined ? null : this.cut.side(node);
  }

  toCut(): Cut {
    const { graph, value, crossing } = this;
    const partition: Cut['partition'] = [[], []];
    for (const [guess, key] of graph.nodes().entries()) {
      const node = this.nodes.numberOf(key, guess);
      const side = node === undefined ? null : this.cut.side(node);
      if (side !== null) partition[side].push(key);
    }
    return {
      value,
      partition,
      edges: crossing.size < 2 ? [...crossing] : graph.edges().filter((key) => crossing.has(key)),
    };
  }

  private get areManyStale(): boolean {
    return areMany(this.staleNodes.size + this.staleEdges.size, this.graph.order + this.graph.size);
  }

  /** Reads the graph as every job does, with the same errors, and keeps the `old` cut if that is still a minimum. */
  private readAll(old?: DynamicMinCut): DynamicMinCut {
    const { graph, options, stats, nodes } = this;
    const { keys, edges } = readGraph({ name: 'watchMinCut' }, graph, options);
    const sideOf = (v: number): number | null => {
      const node = nodes.numberOf(keys.nodeKeys[v], v);
      return old && node !== undefined ? old.side(node) : null;
    };
    const cut = new DynamicMinCut(edges, { core: options.core, sideOf, stats });
    stats.readings++;
    this.nodes = new Numbering(keys.nodeKeys);
    this.edges = new Numbering(keys.edgeKeys);
    this.staleNodes.forgetHolders();
    this.staleEdges.forgetHolders();
    return cut;
  }

  /** Gives nothing if the whole graph should be read: because that is quicker, or gives an error its words. */
  private readEdits(): Edits | undefined {
    const { graph, staleNodes, staleEdges } = this;
    const { vacancies, order, size } = this.cut.graph;
    // The memory and the searches of a graph that has shrunk should shrink with it.
    if (vacancies > FEW_VACANCIES + (order + size) / 2) return undefined;
    if (this.areNodesStale) this.markFlippedNodes();
    if (!staleNodes.markHolders() || !staleEdges.markHolders()) return undefined;
    const edits: Edits = { nodes: new Map(), edges: new Map() };
    for (const key of staleNodes.keys) {
      const isIn = graph.hasNode(key) && this.accepts(key, graph.getNodeAttributes(key));
      if (isIn !== this.nodes.has(key)) edits.nodes.set(key, isIn);
      if (!graph.hasNode(key) || !(edits.nodes.has(key) || (isIn && this.readsEnds))) continue;
      if (areMany(staleEdges.size + graph.degree(key), graph.order + graph.size)) return undefined;
      for (const edge of graph.edges(key)) staleEdges.mark(edge);
    }
    for (const key of staleEdges.keys) {
      const edge = this.acceptedEdge(key, edits.nodes);
      if (!edge) {
        edits.edges.set(key, undefined);
        continue;
      }
      const [source, target, weight] = [edge.source.key, edge.target.key, this.weightOf(edge)];
      if (!isWeight(weight) || !(edge.undirected || source === target || this.options.direction)) return undefined;
      edits.edges.set(key, { source, target, weight });
    }
    return edits;
  }

  /** A layout updates all nodes in every frame, and seldom changes which of them count. */
  private markFlippedNodes(): void {
    this.staleNodes.forgetHolders();
    this.graph.forEachNode((key, attributes) => {
      if (this.accepts(key, attributes) !== this.nodes.has(key)) this.staleNodes.mark(key);
    });
  }

  private accepts(node: string, attributes: Attributes): boolean {
    const { nodeFilter } = this.options;
    return !nodeFilter || Boolean(nodeFilter(node, attributes));
  }

  private acceptedEdge(key: string, nodeEdits: Edits['nodes']): EdgeRecord | undefined {
    const { graph } = this;
    if (!graph.hasEdge(key)) return undefined;
    const ends = graph.extremities(key);
    if (!ends.every((end) => nodeEdits.get(end) ?? this.nodes.has(end))) return undefined;
    const [source, target] = ends.map((end) => ({ key: end, attributes: graph.getNodeAttributes(end) }));
    const edge = { key, attributes: graph.getEdgeAttributes(key), source, target, undirected: graph.isUndirected(key) };
    const { edgeFilter } = this.options;
    return !edgeFilter || onRecord(edgeFilter)(edge) ? edge : undefined;
  }

  private apply(edits: Edits): void {
    const { graph, cut, nodes } = this;
    for (const [key, isIn] of edits.nodes) if (isIn) nodes.add(key, cut.addNode());
    for (const [key, edge] of edits.edges) this.applyEdge(key, edge);
    for (const [key, isIn] of edits.nodes) if (!isIn) cut.removeNode(nodes.remove(key));
    cut.graph.distinct = !graph.multi && graph.directedSize === 0;
    cut.update();
  }

  private applyEdge(key: string, edge: Weighed | undefined): void {
    const { cut, nodes, edges } = this;
    const old = edges.numberOf(key);
    const [u, v] = edge ? [edge.source, edge.target].map((end) => nodes.numberOf(end) as number) : [];
    // A key that was dropped may have come back between other nodes.
    if (edge && old !== undefined && cut.graph.sources[old] === u && cut.graph.targets[old] === v) {
      cut.setWeight(old, edge.weight);
      return;
    }
    if (old !== undefined) cut.removeEdge(edges.remove(key));
    if (edge) edges.add(key, cut.addEdge(u, v, edge.weight));
  }
}

/** Keys by number, and back. The way back is made when it is first needed, which between two readings it may never be. */
class Numbering {
  private numbers: Map<string, number> | undefined;

  constructor(readonly keys: (string | undefined)[]) {}

  index(): Map<string, number> {
    this.numbers ??= numbersOf(this.keys as string[]);
    return this.numbers;
  }

  /** A `guess` that is right saves the look-up. */
  numberOf(key: string, guess?: number): number | undefined {
    return guess !== undefined && this.keys[guess] === key ? guess : this.index().get(key);
  }

  has(key: string): boolean {
    return this.index().has(key);
  }

  add(key: string, number: number): void {
    this.index().set(key, number);
    this.keys[number] = key;
  }

  remove(key: string): number {
    const number = this.numberOf(key) as number;
    this.index().delete(key);
    this.keys[number] = undefined;
    return number;
  }
}

/** In place of a key: several nodes or edges hold these attributes. */
const SEVERAL = null;

/**
 * The nodes, or the edges, that have to be looked at again. One object of attributes may have been given to many of
 * them, and graphology then changes all while it tells of one. So this also knows who holds each object.
 */
class StaleItems {
  readonly keys = new Set<string>();
  private readonly updated = new Set<Attributes>();
  /** It is made when attributes are first updated. */
  private holders: WeakMap<Attributes, string | typeof SEVERAL> | undefined;

  constructor(
    private readonly attributesOf: (key: string) => Attributes | undefined,
    private readonly visitAll: (visit: (key: string, attributes: Attributes) => void) => void,
  ) {}

  get size(): number {
    return Math.max(this.keys.size, this.updated.size);
  }

  mark(key: string, updated?: Attributes): void {
    this.keys.add(key);
    if (updated) this.updated.add(updated);
  }

  /** Marks the holder of each object that was updated. Returns false if one has several. */
  markHolders(): boolean {
    if (this.holders) {
      for (const key of this.keys) this.noteHolder(key, this.attributesOf(key));
    } else if (this.updated.size > 0) {
      this.holders = new WeakMap();
      this.visitAll((key, attributes) => this.noteHolder(key, attributes));
    }
    for (const attributes of this.updated) {
      const holder = this.holders?.get(attributes);
      if (holder === SEVERAL) return false;
      if (holder !== undefined) this.keys.add(holder);
    }
    return true;
  }

  forgetHolders(): void {
    this.holders = undefined;
  }

  clear(): void {
    this.keys.clear();
    this.updated.clear();
  }

  private noteHolder(key: string, attributes: Attributes | undefined): void {
    const other = attributes && this.holders?.get(attributes);
    if (!attributes || other === key || other === SEVERAL) return;
    this.holders?.set(attributes, other !== undefined && this.attributesOf(other) === attributes ? SEVERAL : key);
  }
}
