/** From a graph's events to the edits of a `DynamicMinCut`. */

import type { Attributes } from 'graphology-types';
import { areMany, DynamicMinCut, emptyDynamicStats } from '../../core/engines/dynamic/min-cut.js';
import { isWeight } from '../../core/support/guards.js';
import { type Cut, numbersOf } from '../keys.js';
import { type ReadOptions, readGraph, weigherOf } from '../read.js';
import { type EdgeRecord, type Graph, onRecord } from '../subgraph.js';
import { type Item, StaleItems } from './stale-items.js';

/** Finding edges among their ends' edges may read as many arcs as there are edges, and so many more. */
const LEAST_WORK = 1024;

type Listener = (event: Item & { source: string; target: string }) => void;

/** An edge's number in the mirror, if it is there, and what it is to be, if it is to be there. */
interface EdgeEdit {
  key: string;
  old: number | undefined;
  next: { source: string; target: string; weight: number } | undefined;
}

/** What the mirror is to become. `nodes` says by key whether a node comes or goes. */
interface Edits {
  nodes: Map<string, boolean>;
  edges: EdgeEdit[];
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
  /** By number. An index by key would take longer to make than several cuts, so an edge is found among its ends' edges. */
  private edgeKeys: string[] = [];
  /** By key of an edge that was dropped since the last `sync`: the ends that it had until then. */
  private readonly droppedEnds = new Map<string, string[]>();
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
    this.staleNodes = new StaleItems((visit) => graph.forEachNode(visit));
    this.staleEdges = new StaleItems((visit) => graph.forEachEdge(visit));
    this.cut = this.readAll();
    // That no edge has a `weight` is a slip at the start, but a state that edits may pass through.
    if (options.getEdgeWeight === 'weight') this.options = { ...options, getEdgeWeight: undefined };
    this.weightOf = weigherOf(options.getEdgeWeight);
    this.readsEnds = options.edgeFilter != null || typeof options.getEdgeWeight === 'function';
  }

  /** By event: what to do about it. Events that cannot change the cut have no entry. */
  listeners(): Record<string, Listener> {
    const marking =
      (mark: Listener): Listener =>
      (event) => {
        if (this.isAllStale) return;
        mark(event);
        this.isAllStale = this.areManyStale();
      };
    const markAll = (): void => {
      this.isAllStale = true;
    };
    const markNodes = (): void => {
      this.areNodesStale = true;
    };
    const { staleNodes, staleEdges, droppedEnds } = this;
    const hasFunction = this.readsEnds || this.options.nodeFilter != null;
    return {
      nodeAdded: marking((node) => staleNodes.markAdded(node)),
      nodeDropped: marking(({ key }) => staleNodes.keys.add(key)),
      edgeAdded: marking((edge) => staleEdges.markAdded(edge)),
      edgeDropped: marking(({ key, source, target }) => {
        staleEdges.keys.add(key);
        if (!droppedEnds.has(key)) droppedEnds.set(key, [source, target]);
      }),
      edgeAttributesUpdated: marking((edge) => staleEdges.markUpdated(edge)),
      eachEdgeAttributesUpdated: markAll,
      edgesCleared: markAll,
      cleared: markAll,
      ...(hasFunction && {
        nodeAttributesUpdated: marking((node) => staleNodes.markUpdated(node)),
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
    this.droppedEnds.clear();
    this.isAllStale = this.areNodesStale = false;
    this.cutKeys = undefined;
    return this;
  }

  get value(): number {
    return this.cut.value;
  }

  /** The keys of the cut's edges. A later `sync` leaves this set as it is. */
  get crossing(): Set<string> {
    this.cutKeys ??= new Set(Array.from(this.cut.edges, (edge) => this.edgeKeys[edge]));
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

  private areManyStale(more = 0): boolean {
    return areMany(this.staleNodes.size + this.staleEdges.size + more, this.graph.order + this.graph.size);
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
    if (!nodes.isOf(keys.nodeKeys)) this.nodes = new Numbering(keys.nodeKeys);
    this.edgeKeys = keys.edgeKeys;
    this.staleNodes.forgetHolders();
    this.staleEdges.forgetHolders();
    return cut;
  }

  /** Gives nothing if the whole graph should be read: because that is quicker, or gives an error its words. */
  private readEdits(): Edits | undefined {
    // The memory and the searches of a graph that has shrunk should shrink with it.
    if (this.cut.graph.hasShrunk) return undefined;
    if (this.areNodesStale) this.markFlippedNodes();
    this.staleNodes.markHolders();
    this.staleEdges.markHolders();
    const nodes = this.areManyStale() ? undefined : this.readNodeEdits();
    const edges = nodes && this.readEdgeEdits(nodes);
    return edges && { nodes, edges };
  }

  /** Also marks the edges that a stale node may have changed. */
  private readNodeEdits(): Edits['nodes'] | undefined {
    const { graph } = this;
    const edits: Edits['nodes'] = new Map();
    for (const key of this.staleNodes.keys) {
      const isIn = graph.hasNode(key) && this.accepts(key, graph.getNodeAttributes(key));
      if (isIn !== this.nodes.has(key)) edits.set(key, isIn);
      if (!graph.hasNode(key) || !(edits.has(key) || (isIn && this.readsEnds))) continue;
      if (this.areManyStale(graph.degree(key))) return undefined;
      for (const edge of graph.edges(key)) this.staleEdges.keys.add(edge);
    }
    return edits;
  }

  private readEdgeEdits(nodeEdits: Edits['nodes']): EdgeEdit[] | undefined {
    const { graph, nodes, edgeKeys } = this;
    const mirrored = this.cut.graph;
    const edits: EdgeEdit[] = [];
    let work = 0;
    for (const key of this.staleEdges.keys) {
      const ends = graph.hasEdge(key) ? graph.extremities(key) : undefined;
      const [u, v] = (this.droppedEnds.get(key) ?? ends ?? []).map((end) => nodes.numberOf(end));
      const edit: EdgeEdit = { key, old: undefined, next: undefined };
      if (u !== undefined && v !== undefined) {
        work += mirrored.costBetween(u, v);
        if (work > LEAST_WORK + mirrored.size) return undefined;
        edit.old = mirrored.edgesBetween(u, v).find((edge) => edgeKeys[edge] === key);
      }
      const edge = ends?.every((end) => nodeEdits.get(end) ?? nodes.has(end)) && this.acceptedEdge(key, ends);
      if (edge) {
        const [source, target, weight] = [edge.source.key, edge.target.key, this.weightOf(edge)];
        if (!isWeight(weight) || !(edge.undirected || source === target || this.options.direction)) return undefined;
        if (source !== target) edit.next = { source, target, weight };
      }
      edits.push(edit);
    }
    return edits;
  }

  /** A layout updates all nodes in every frame, and seldom changes which of them count. */
  private markFlippedNodes(): void {
    this.staleNodes.forgetHolders();
    this.graph.forEachNode((key, attributes) => {
      if (this.accepts(key, attributes) !== this.nodes.has(key)) this.staleNodes.keys.add(key);
    });
  }

  private accepts(node: string, attributes: Attributes): boolean {
    const { nodeFilter } = this.options;
    return !nodeFilter || Boolean(nodeFilter(node, attributes));
  }

  private acceptedEdge(key: string, ends: string[]): EdgeRecord | undefined {
    const { graph } = this;
    const [source, target] = ends.map((end) => ({ key: end, attributes: graph.getNodeAttributes(end) }));
    const edge = { key, attributes: graph.getEdgeAttributes(key), source, target, undirected: graph.isUndirected(key) };
    const { edgeFilter } = this.options;
    return !edgeFilter || onRecord(edgeFilter)(edge) ? edge : undefined;
  }

  private apply(edits: Edits): void {
    const { graph, cut, nodes } = this;
    for (const [key, isIn] of edits.nodes) if (isIn) nodes.add(key, cut.addNode());
    for (const edit of edits.edges) this.applyEdge(edit);
    for (const [key, isIn] of edits.nodes) if (!isIn) cut.removeNode(nodes.remove(key));
    cut.graph.distinct = !graph.multi && graph.directedSize === 0;
    cut.update();
  }

  private applyEdge({ key, old, next }: EdgeEdit): void {
    const { cut, nodes } = this;
    const [u, v] = next ? [next.source, next.target].map((end) => nodes.numberOf(end) as number) : [];
    // A key that was dropped may have come back between other nodes.
    if (next && old !== undefined && cut.graph.sources[old] === u && cut.graph.targets[old] === v) {
      cut.setWeight(old, next.weight);
      return;
    }
    if (old !== undefined) cut.removeEdge(old);
    if (next) this.edgeKeys[cut.addEdge(u, v, next.weight)] = key;
  }
}

/** Node keys by number, and back. The way back is made when it is first needed, which between two readings it may never be. */
class Numbering {
  private numbers: Map<string, number> | undefined;

  constructor(private readonly keys: (string | undefined)[]) {}

  isOf(keys: string[]): boolean {
    return keys.length === this.keys.length && keys.every((key, number) => key === this.keys[number]);
  }

  private index(): Map<string, number> {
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
