import { positionOf } from '../../core/support/binary-search.js';
import type { AttributeTable } from '../stores/attribute-table.js';
import { NameTable } from '../stores/name-table.js';
import type { TextColumn } from '../stores/text-column.js';
import { InputError, quote, quoteAll } from '../support/diagnostics.js';
import type { ListedNodes } from './nodes.js';
import { LABEL_NAMES, ranked } from './vocabulary.js';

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

const MOST_KINDS = 20;

/** The columns that may hold a node's label, best first. */
export function labelColumns({ columns }: AttributeTable): TextColumn[] {
  const names = ranked([...columns.keys()], LABEL_NAMES);
  return names.flatMap((name) => columns.get(name) ?? []).filter(tellsNodesApart);
}

/** A column of a few repeated values, such as airport and city, says what kind a node is and not which. */
function tellsNodesApart(column: TextColumn): boolean {
  const values = new Set<string>();
  let count = 0;
  for (const [, text] of column.entries()) {
    if (values.add(text).size > MOST_KINDS) return true;
    count++;
  }
  return count > 0 && !column.holdsLists && (count < 3 || 2 * values.size > count);
}

/** Names for a network whose node `v` is the file's node `kept[v]`. `kept` ascends; without it, all are kept. */
export function namesOf(nodes: ListedNodes, labels: TextColumn[], kept?: Int32Array): Names {
  const original = (node: number): number => (kept ? kept[node] : node);
  let holders: LabelHolders | undefined;
  const names: Names = {
    count: kept?.length ?? nodes.count,
    get: (node) => nodes.name(original(node)),
    label(node) {
      for (const column of labels) {
        const label = column.get(original(node));
        if (label !== undefined && label !== names.get(node)) return label;
      }
      return undefined;
    },
    find(nameOrLabel) {
      const node = nodes.find(nameOrLabel);
      if (node < 0) return labels.length > 0 ? findLabel(nameOrLabel) : -1;
      if (!kept) return node;
      const position = positionOf(kept, node);
      return kept[position] === node ? position : -1;
    },
  };

  function findLabel(label: string): number {
    holders ??= new LabelHolders(names);
    const holder = holders.find(label);
    if (holder !== SEVERAL) return holder;
    const ids: string[] = [];
    for (let v = 0; v < names.count; v++) if (names.label(v) === label) ids.push(names.get(v));
    throw new InputError(
      'ambiguous',
      `${ids.length} nodes have the label ${quote(label)}`,
      `name one by its id: ${quoteAll(ids)}`,
    );
  }
  return names;
}

const SEVERAL = -2;

export class LabelHolders {
  private readonly labels = new NameTable();
  /** By label. */
  private readonly holders: Int32Array;

  constructor(names: Names) {
    this.holders = new Int32Array(names.count).fill(-1);
    for (let v = 0; v < names.count; v++) {
      const label = names.label(v);
      if (label === undefined) continue;
      const number = this.labels.add(label);
      this.holders[number] = this.holders[number] === -1 ? v : SEVERAL;
    }
  }

  /** The one node that has the label; negative if none or several have it. */
  find(label: string): number {
    return this.holders[this.labels.find(label)] ?? -1;
  }
}
