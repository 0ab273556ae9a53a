import type { Cut } from './cut.js';
import { type NodeCut, REMOVED } from './node-cut.js';
import { positionsWhere } from './subnetwork.js';

/** A cut of a list that may be long, and so without an array over all nodes. */
export interface ListedCut {
  readonly value: number;
  /** The weight of the nodes cut off, where the list is ranked by it. */
  readonly cutOff?: number;
  /** The edges or nodes that fail, ascending. */
  readonly members: Int32Array;
  /** Lists the nodes cut off, ascending. */
  stranded(): Int32Array;
}

/**
 * The same as plain data, which can pass between threads. It cuts off `numbers[v]` for each `v` of `nodes`. Cuts share
 * the buffers of both arrays, so a list of nested cuts takes no more room than the network.
 */
export interface PackedCut extends Required<Omit<ListedCut, 'stranded'>> {
  readonly part: { readonly nodes: Int32Array; readonly numbers: Int32Array };
}

export function packed({ value, cutOff, members, part }: PackedCut): PackedCut {
  return { value, cutOff, members, part };
}

/** The nodes cut off, ascending. */
export function strandedBy({ part: { nodes, numbers } }: Pick<PackedCut, 'part'>): Int32Array {
  return nodes.map((v) => numbers[v]).sort();
}

/** By node: 0 if it is cut off, `REMOVED` if it is among `removed`, and else 1. */
export function sideOf(
  order: number,
  { part: { nodes, numbers } }: PackedCut,
  removed: Iterable<number> = [],
): Uint8Array {
  const side = new Uint8Array(order).fill(1);
  for (let i = 0; i < nodes.length; i++) side[numbers[nodes[i]]] = 0;
  for (const v of removed) side[v] = REMOVED;
  return side;
}

/** Sides of this many bytes in all are held at a time. All of them would take a gigabyte on `as-22july06`. */
const HELD_BYTES = 1 << 25;
const LEAST_HELD = 16;

/**
 * Gives the cuts of one list their sides. In a short list they are plain values. In a long one each is made when it is
 * read, and only the latest are held, so that reading through the whole list takes no more memory than a short one.
 */
export class Sides {
  private readonly room: number;
  /** By the function that made it, oldest first. */
  private readonly held = new Map<() => unknown, unknown>();

  /** The list has `count` sides, of up to `bytes` each. */
  constructor(
    private readonly count: number,
    bytes: number,
  ) {
    this.room = Math.max(LEAST_HELD, HELD_BYTES / bytes);
  }

  give<Owner extends object, Key extends PropertyKey, Side>(
    owner: Owner,
    key: Key,
    make: () => Side,
  ): Owner & Record<Key, Side> {
    const define = (field: PropertyDescriptor): unknown =>
      Object.defineProperty(owner, key, { enumerable: true, configurable: true, ...field });
    const set = (value: unknown): unknown => define({ value, writable: true });
    if (this.count <= this.room) set(make());
    else define({ get: () => this.read(make), set });
    return owner as Owner & Record<Key, Side>;
  }

  private read(make: () => unknown): unknown {
    const { held } = this;
    if (!held.has(make)) held.set(make, make());
    if (held.size > this.room) held.delete(held.keys().next().value as () => unknown);
    return held.get(make);
  }
}

export function listed(cut: Cut | NodeCut): ListedCut {
  const { value, side } = cut;
  const members = 'edges' in cut ? cut.edges : cut.nodes;
  return { value, members, stranded: () => positionsWhere(side.length, (v) => side[v] === 0) };
}
