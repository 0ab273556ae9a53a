import { positionOf } from '../../core/support/binary-search.js';
import { int32s, withRoom } from '../../core/support/memory.js';
import { InputError, quote, quoteAll } from '../diagnostics.js';
import { NameTable } from './name-table.js';

/** What the file calls the nodes of a network. */
export interface Names {
  /** The number of nodes. */
  readonly count: number;
  /** The node's id, as written. */
  get(node: number): string;
  /** The node's label, if it has one that differs from its id. */
  label(node: number): string | undefined;
  /** The node with this id, else with this label; -1 if there is none. Throws if several have the label. */
  find(nameOrLabel: string): number;
}

const DECLARED = 1;
const GROUP = 2;

/** The nodes of a file: named by `ids`, or else just counted and known by their numbers from 1. */
export class ListedNodes {
  readonly ids = new NameTable();
  /** How many nodes the header declares, in a format that numbers them; else -1. */
  numbered = -1;
  /** Whether the format declares nodes, so that an edge to another node is worth a note. */
  expectDeclared = false;
  readonly labels = new NameTable();
  /** Pairs (node, number in `labels`) as they came. A table by node has to wait until the header is known to be true. */
  private labelled = new Int32Array(0);
  private labelledLength = 0;
  /** By node: its number in `labels`, or -1. */
  private labelNumbers: Int32Array | undefined;
  private flags = new Uint8Array(0);

  get count(): number {
    return this.numbered < 0 ? this.ids.count : this.numbered;
  }

  name(node: number): string {
    return this.numbered < 0 ? this.ids.get(node) : String(node + 1);
  }

  /** Returns -1 if no node has this id. */
  find(id: string): number {
    if (this.numbered < 0) return this.ids.find(id);
    return /^[1-9]\d*$/.test(id) && Number(id) <= this.numbered ? Number(id) - 1 : -1;
  }

  declare(id: string, label?: string): number {
    const node = this.ids.add(id);
    this.mark(node, DECLARED);
    if (label !== undefined && label !== id) this.setLabel(node, label);
    return node;
  }

  setLabel(node: number, label: string): void {
    if (label === '') return;
    this.labelled = withRoom(this.labelled, this.labelledLength + 2);
    this.labelled[this.labelledLength++] = node;
    this.labelled[this.labelledLength++] = this.labels.add(label);
  }

  /** The node's number in `labels`, or -1. Only for a file that has been read to its end. */
  labelNumber(node: number): number {
    const { labelled, labelledLength } = this;
    if (labelledLength === 0) return -1;
    if (!this.labelNumbers) {
      this.labelNumbers = int32s(this.count).fill(-1);
      for (let i = 0; i < labelledLength; i += 2) this.labelNumbers[labelled[i]] = labelled[i + 1];
    }
    return this.labelNumbers[node];
  }

  /** Records that the node holds other nodes. */
  markGroup(node: number): void {
    this.mark(node, GROUP);
  }

  groups(): number[] {
    const groups: number[] = [];
    for (let node = 0; node < this.flags.length; node++) if (this.flags[node] & GROUP) groups.push(node);
    return groups;
  }

  isDeclared(node: number): boolean {
    return (this.flags[node] & DECLARED) !== 0;
  }

  private mark(node: number, flag: number): void {
    this.flags = withRoom(this.flags, node + 1);
    this.flags[node] |= flag;
  }
}

/** Names for a network whose node `v` is the file's node `kept[v]`. `kept` ascends; without it, all are kept. */
export function keptNames(nodes: ListedNodes, kept?: Int32Array): Names {
  const count = kept?.length ?? nodes.count;
  const original = (node: number): number => (kept ? kept[node] : node);
  let holders: Int32Array | undefined;

  function findLabel(label: string): number {
    const number = nodes.labels.find(label);
    if (number < 0) return -1;
    holders ??= labelHolders(nodes, count, original);
    if (holders[number] !== SEVERAL) return holders[number];
    const ids: string[] = [];
    for (let v = 0; v < count; v++) if (nodes.labelNumber(original(v)) === number) ids.push(nodes.name(original(v)));
    throw new InputError(`${ids.length} nodes have the label ${quote(label)}; name one by its id: ${quoteAll(ids)}.`);
  }

  return {
    count,
    get: (node) => nodes.name(original(node)),
    label(node) {
      const number = nodes.labelNumber(original(node));
      return number < 0 ? undefined : nodes.labels.get(number);
    },
    find(nameOrLabel) {
      const node = nodes.find(nameOrLabel);
      if (node < 0) return findLabel(nameOrLabel);
      if (!kept) return node;
      const position = positionOf(kept, node);
      return kept[position] === node ? position : -1;
    },
  };
}

const SEVERAL = -2;

/** By label: the one node that has it, -1, or `SEVERAL`. */
function labelHolders(nodes: ListedNodes, count: number, original: (node: number) => number): Int32Array {
  const holders = new Int32Array(nodes.labels.count).fill(-1);
  for (let v = 0; v < count; v++) {
    const number = nodes.labelNumber(original(v));
    if (number >= 0) holders[number] = holders[number] === -1 ? v : SEVERAL;
  }
  return holders;
}
