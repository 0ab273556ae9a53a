/** The first position in an ascending list whose item is not below `item`; the list's length if there is none. */
export function positionOf(sorted: ArrayLike<number>, item: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < item) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first position below `count` that passes, or `count`. All later ones must pass too. */
export function firstWhere(count: number, passes: (position: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
