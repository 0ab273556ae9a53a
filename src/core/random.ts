/** Shuffles in place. The same seed always gives the same order, so results never vary from run to run. */
export function shuffle(items: Int32Array, seed: number): Int32Array {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  for (let i = items.length - 1; i > 0; i--) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const j = Math.floor((state / 2 ** 32) * (i + 1));
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}
