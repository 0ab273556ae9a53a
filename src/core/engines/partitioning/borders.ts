// Sanders and Schulz, "Engineering multilevel graph partitioning algorithms" (2011). Narrowing the corridor while the
// flow stays in place is from Hamann and Strasser, "Graph bisection with Pareto optimization" (2018).
import { Flow } from '../../flow/flow.js';
import { allocateRows, type Rows } from '../../graph/rows.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s } from '../../support/memory.js';
import { shuffle } from '../../support/random.js';
import type { Division } from './division.js';

/** A corridor takes at most this share of a part's weight, and this many times the nodes on the border (`road`). */
const PART_SHARE = 0.3;
const DEPTH = 8;
/** Where the lightest cut moves too much, the corridor keeps this share of its reach on that side. */
const NARROWING = 0.7;

/** The nodes of one of two parts that lie near the other, nearest first. */
interface Bank {
  readonly part: number;
  readonly nodes: number[];
  /** The number of its first node in the graph of the flow, and how many of its nodes may still change sides. */
  first: number;
  free: number;
}

/** Straightens the border between two parts by a minimum cut in a corridor round it. */
export class Borders {
  /** By node: its number in the graph of the flow plus one, or 0. */
  private readonly places: Int32Array;

  constructor(
    private readonly division: Division,
    private readonly context: Context,
  ) {
    this.places = int32s(division.labels.length, context.arena);
  }

  /** Tries each border once. */
  straighten(seed: number): void {
    const borders = this.borders();
    const turns = shuffle(Int32Array.from(borders.keys()), seed);
    for (const turn of turns) {
      const { parts, nodes } = borders[turn];
      this.improve((seed + turn) % 2 === 0 ? parts : [parts[1], parts[0]], nodes);
    }
  }

  /** For each two parts that meet, the nodes at which they do. */
  private borders(): { parts: number[]; nodes: number[] }[] {
    const { labels, terms, level } = this.division;
    const { offsets, heads } = level.rows;
    const borders = new Map<number, { parts: number[]; nodes: number[] }>();
    const lastNodes = int32s(terms.count).fill(-1);
    for (const u of this.division.boundary()) {
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const other = labels[heads[a]];
        if (other === labels[u] || lastNodes[other] === u) continue;
        lastNodes[other] = u;
        const key = Math.min(labels[u], other) * terms.count + Math.max(labels[u], other);
        const border = borders.get(key);
        if (border) border.nodes.push(u);
        else borders.set(key, { parts: [labels[u], other], nodes: [u] });
      }
    }
    return [...borders.values()];
  }

  private improve(parts: number[], border: number[]): void {
    const near = this.bankOf(parts[0], border, 0);
    const far = this.bankOf(parts[1], border, near.free);
    const moves = near.free + far.free > 2 ? this.bestMoves(near, far) : [];
    for (const { nodes } of [near, far]) for (const v of nodes) this.places[v] = 0;
    if (moves.length === 0) return;
    const { division } = this;
    const { value, labels } = division;
    const swap = (v: number): void => division.move(v, parts[0] + parts[1] - labels[v]);
    moves.forEach(swap);
    if (
      division.value < value &&
      (!division.terms.isConnected || this.areConnected(parts, [...near.nodes, ...far.nodes]))
    )
      return;
    moves.forEach(swap);
    division.value = value;
  }

  /** It leaves out some node of the part, so that no cut empties that. */
  private bankOf(part: number, border: number[], first: number): Bank {
    const { places } = this;
    const { labels, loads, counts, level } = this.division;
    const { offsets, heads } = level.rows;
    const nodes: number[] = [];
    const most = Math.min(counts[part] - 1, (DEPTH * border.length) / 2);
    let room = PART_SHARE * loads[part];
    const admit = (v: number): void => {
      if (labels[v] !== part || places[v] > 0 || level.weights[v] > room || nodes.length >= most) return;
      room -= level.weights[v];
      places[v] = first + nodes.push(v);
    };
    border.forEach(admit);
    for (let i = 0; i < nodes.length && nodes.length < most; i++) {
      for (let a = offsets[nodes[i]], end = offsets[nodes[i] + 1]; a < end; a++) admit(heads[a]);
    }
    return { part, nodes, first, free: nodes.length };
  }

  /** The nodes that change sides in the lightest cut found that fits, if that is lighter than the border. */
  private bestMoves(near: Bank, far: Bank): number[] {
    const { division } = this;
    const { loads, most, level } = division;
    const nodes = [...near.nodes, ...far.nodes];
    const { rows, value } = this.corridorOf(nodes, near, far);
    const flow = new Flow(rows, this.context);
    const sources = [nodes.length];
    flow.sinks.add(nodes.length + 1);
    let moves: number[] = [];
    for (let left = value; left > 0; ) {
      const sent = flow.pushAcross(sources, left);
      if (sent >= left) break;
      left -= sent;
      const isReached = new Uint8Array(rows.order);
      for (const place of flow.reached()) isReached[place] = 1;
      const changed = nodes.filter((_, place) => (isReached[place] === 1) !== place < far.first);
      let shift = 0;
      for (const v of changed) shift += division.labels[v] === near.part ? level.weights[v] : -level.weights[v];
      division.work += nodes.length;
      if (shift === 0 || loads[shift > 0 ? far.part : near.part] + Math.abs(shift) <= most) {
        moves = changed;
        break;
      }
      // The bank that gave too much is pinned to its own side from the back, until that takes in a node that it gave.
      const bank = shift > 0 ? near : far;
      let last = bank.free - 1;
      while (last >= 0 && (isReached[bank.first + last] === 1) === (bank === near)) last--;
      if (last < 0) break;
      for (const kept = Math.floor(NARROWING * last); bank.free > kept; ) {
        if (bank === near) sources.push(bank.first + --bank.free);
        else flow.sinks.add(bank.first + --bank.free);
      }
    }
    division.work += flow.work;
    return moves;
  }

  /** The graph of the nodes, then the rest of the near part as one node, and that of the far. `value` is its border's. */
  private corridorOf(nodes: number[], near: Bank, far: Bank): { rows: Rows; value: number } {
    const { places, division } = this;
    const { labels } = division;
    const { offsets, heads, weights } = division.level.rows;
    const count = nodes.length;
    let room = 2 * count;
    for (const v of nodes) room += offsets[v + 1] - offsets[v];
    const rows = allocateRows(count + 2, room, this.context.arena);
    const outer = [float64s(count, this.context.arena), float64s(count, this.context.arena)];
    let size = 0;
    let value = 0;
    const link = (from: number, to: number, weight: number): void => {
      rows.heads[size] = to;
      rows.weights[size++] = weight;
      rows.degrees[from] += weight;
    };
    for (let place = 0; place < count; place++) {
      const u = nodes[place];
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const v = heads[a];
        if (labels[v] !== near.part && labels[v] !== far.part) continue;
        if (places[v] > 0) link(place, places[v] - 1, weights[a]);
        else outer[labels[v] === near.part ? 0 : 1][place] += weights[a];
        if (labels[v] !== labels[u] && places[v] <= place) value += weights[a];
      }
      for (let end = 0; end < 2; end++) if (outer[end][place] > 0) link(place, count + end, outer[end][place]);
      rows.offsets[place + 1] = size;
    }
    for (let end = 0; end < 2; end++) {
      for (let place = 0; place < count; place++)
        if (outer[end][place] > 0) link(count + end, place, outer[end][place]);
      rows.offsets[count + end + 1] = size;
    }
    division.work += 1024 + 2 * room;
    return { rows, value };
  }

  /** Whether each of the parts has one of these nodes, and is connected. */
  private areConnected(parts: number[], nodes: number[]): boolean {
    const { places, division } = this;
    const { labels, counts } = division;
    const { offsets, heads } = division.level.rows;
    return parts.every((part) => {
      const reached = [nodes.find((v) => labels[v] === part) ?? labels.indexOf(part)];
      places[reached[0]] = 1;
      for (const u of reached) {
        for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
          if (labels[heads[a]] === part && places[heads[a]] === 0) places[heads[a]] = reached.push(heads[a]);
        }
        division.work += offsets[u + 1] - offsets[u];
      }
      for (const v of reached) places[v] = 0;
      return reached.length === counts[part];
    });
  }
}
