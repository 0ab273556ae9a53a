import type { Attributes } from 'graphology-types';

/** A node or an edge, as an event tells of it. */
export interface Item {
  key: string;
  attributes: Attributes;
}

/** Up to so many objects, a native search for each is quicker than one pass with a set (`weaken-many`). */
const FEW_OBJECTS = 16;

/**
 * The nodes, or the edges, that have to be looked at again. One object of attributes may have been given to many of
 * them, and graphology then changes all while it tells of one. So this also knows who may hold each object.
 */
export class StaleItems {
  readonly keys = new Set<string>();
  private updates: Item[] = [];
  /**
   * Every key with its attributes, and some that are out of date, in two columns that are listed at the first update.
   * To hash the objects would take longer than several cuts.
   */
  private holders: { keys: string[]; objects: Attributes[]; limit: number } | undefined;

  constructor(private readonly visitAll: (visit: (key: string, attributes: Attributes) => void) => void) {}

  get size(): number {
    return Math.max(this.keys.size, this.updates.length);
  }

  markAdded(item: Item): void {
    this.keys.add(item.key);
    this.addHolder(item);
  }

  markUpdated(item: Item): void {
    const last = this.updates.at(-1);
    this.keys.add(item.key);
    if (last?.key !== item.key || last.attributes !== item.attributes) this.updates.push(item);
  }

  /** Marks all that may hold an object that was updated. */
  markHolders(): void {
    if (this.updates.length === 0) return;
    const { keys, objects } = this.holders ?? this.listHolders();
    const known = new Map<string, Attributes>();
    for (const position of positionsOf(new Set(this.updates.map(({ attributes }) => attributes)), objects)) {
      this.keys.add(keys[position]);
      known.set(keys[position], objects[position]);
    }
    for (const item of this.updates) if (known.get(item.key) !== item.attributes) this.addHolder(item);
  }

  forgetHolders(): void {
    this.holders = undefined;
  }

  clear(): void {
    this.keys.clear();
    this.updates = [];
  }

  private listHolders(): NonNullable<StaleItems['holders']> {
    const [keys, objects]: [string[], Attributes[]] = [[], []];
    this.visitAll((key, attributes) => {
      keys.push(key);
      objects.push(attributes);
    });
    this.holders = { keys, objects, limit: 2 * keys.length };
    return this.holders;
  }

  private addHolder({ key, attributes }: Item): void {
    const { holders } = this;
    holders?.keys.push(key);
    if (holders && holders.objects.push(attributes) > holders.limit) this.forgetHolders();
  }
}

function positionsOf(wanted: Set<Attributes>, objects: Attributes[]): number[] {
  const positions: number[] = [];
  if (wanted.size > FEW_OBJECTS) {
    for (let i = 0; i < objects.length; i++) if (wanted.has(objects[i])) positions.push(i);
    return positions;
  }
  for (const object of wanted) {
    for (let i = objects.indexOf(object); i >= 0; i = objects.indexOf(object, i + 1)) positions.push(i);
  }
  return positions;
}
