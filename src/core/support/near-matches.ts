import { show } from './guards.js';

const MOST_SUGGESTED = 3;
const MOST_LISTED = 20;

/** A sentence to add to an error: the near matches, or else the candidates after the words `listing`. */
export function suggestion(asked: string, candidates: string[], listing: string): string {
  const near = nearMatches(asked, candidates);
  if (near.length > 0) return ` Did you mean ${near.map(show).join(' or ')}?`;
  const listed = candidates.slice(0, MOST_LISTED).map(show).join(', ');
  return listed && ` ${listing} ${listed}${candidates.length > MOST_LISTED ? ' and others' : ''}.`;
}

/** The few candidates that `asked` may be a slip for, nearest first. Letter case and accents count for nothing. */
export function nearMatches(asked: string, candidates: Iterable<string>): string[] {
  const wanted = folded(asked);
  const slips = Math.min(3, Math.floor((wanted.length + 1) / 4));
  const byDistance = Array.from({ length: slips + 2 }, () => new Set<string>());
  for (const candidate of candidates) {
    const text = folded(candidate);
    let distance = Math.abs(text.length - wanted.length) > slips ? Infinity : editDistance(wanted, text, slips);
    if (distance > slips && wanted.length >= 3 && text.includes(wanted)) distance = slips + 1;
    if (byDistance[distance]?.size < MOST_SUGGESTED) byDistance[distance].add(candidate);
  }
  return byDistance.flatMap((found) => [...found]).slice(0, MOST_SUGGESTED);
}

function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
}

/** Insertions, deletions, changes and swaps of neighbours (Damerau); `Infinity` if they are more than `most`. */
function editDistance(a: string, b: string, most: number): number {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  if (x === y) return 0;
  if (most === 0) return Infinity;
  const after = (i: number, j: number): number => 1 + editDistance(x.slice(i), y.slice(j), most - 1);
  const swapped = x[0] === y[1] && x[1] === y[0] ? after(2, 2) : Infinity;
  return Math.min(after(1, 0), after(0, 1), after(1, 1), swapped);
}
