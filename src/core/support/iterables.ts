/** Iterables that make their items one at a time, so that a result of any size can be written. */

export function* mapped<T, U>(items: Iterable<T>, change: (item: T, index: number) => U): Iterable<U> {
  let index = 0;
  for (const item of items) yield change(item, index++);
}

/** Never asks for an item beyond the last, which may be costly to make. */
export function* first<T>(count: number, items: Iterable<T>): Iterable<T> {
  if (count === 0) return;
  let taken = 0;
  for (const item of items) {
    yield item;
    if (++taken === count) return;
  }
}

export function* nodesWhere(order: number, holds: (node: number) => boolean = () => true): Iterable<number> {
  for (let v = 0; v < order; v++) if (holds(v)) yield v;
}
