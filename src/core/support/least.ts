/** The `count` numbers below `order` whose keys are least, in order of key. Keys of `Infinity` or `NaN` never count. */
export function leastOf(count: number, order: number, keyOf: (item: number) => number): number[] {
  const least: { item: number; key: number }[] = [];
  for (let item = 0, bound = Infinity; item < order; item++) {
    const key = keyOf(item);
    if (!(key < bound)) continue;
    least.push({ item, key });
    least.sort((a, b) => a.key - b.key).splice(count);
    if (least.length === count) bound = least[count - 1].key;
  }
  return least.map(({ item }) => item);
}
