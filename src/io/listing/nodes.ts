import { withRoom } from '../../core/support/memory.js';
import { AttributeTable } from '../stores/attribute-table.js';
import { NameTable } from '../stores/name-table.js';
import type { Diagnostics } from '../support/diagnostics.js';
import { keepsNodeData, type ReadOptions } from '../support/options.js';
import { IN_SERVICE } from './tests.js';
import { LABEL_NAMES, ranked } from './vocabulary.js';

const DECLARED = 1;
const GROUP = 2;
const SUPPLY = 4;
const OPTIONAL = 8;

/** The nodes of a file: named by `ids`, or else just counted and known by their numbers from 1. */
export class ListedNodes {
  readonly ids = new NameTable();
  /** How many nodes the header declares, in a format that numbers them; else -1. */
  numbered = -1;
  /** Whether the format declares nodes, so that an edge to another node is worth a note. */
  expectDeclared = false;
  hasSupply = false;
  /** By node. Whatever may be a label is always kept. */
  readonly data: AttributeTable;
  private flags = new Uint8Array(0);

  constructor(options: ReadOptions) {
    this.data = new AttributeTable(
      (name) => keepsNodeData(options) || IN_SERVICE.test(name) || ranked([name], LABEL_NAMES).length > 0,
    );
  }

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
    if (label !== id) this.data.set(node, 'label', label);
    return node;
  }

  /** Records that the node holds other nodes. */
  markGroup(node: number): void {
    this.mark(node, GROUP);
  }

  /** Records that the node is there only for as long as it has an edge. */
  markOptional(node: number): void {
    this.mark(node, OPTIONAL);
  }

  /** Undoes `markOptional`. */
  keep(node: number): void {
    if (node < this.flags.length) this.flags[node] &= ~OPTIONAL;
  }

  groups(): number[] {
    return this.marked(GROUP);
  }

  optional(): number[] {
    return this.marked(OPTIONAL);
  }

  /** Records that the node meets the demand of the others, as a reservoir does. */
  markSupply(node: number): void {
    this.mark(node, SUPPLY);
    this.hasSupply = true;
  }

  isSupply(node: number): boolean {
    return (this.flags[node] & SUPPLY) !== 0;
  }

  isDeclared(node: number): boolean {
    return this.numbered >= 0 || (this.flags[node] & DECLARED) !== 0;
  }

  private marked(flag: number): number[] {
    const nodes: number[] = [];
    for (let node = 0; node < this.flags.length; node++) if (this.flags[node] & flag) nodes.push(node);
    return nodes;
  }

  private mark(node: number, flag: number): void {
    this.flags = withRoom(this.flags, node + 1);
    this.flags[node] |= flag;
  }
}

/** A table of nodes as it stands in its file. Its rows are the numbers of the lines. */
export interface NodeTable {
  rows: AttributeTable;
  diagnostics: Diagnostics;
}
