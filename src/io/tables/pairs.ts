/** Column names that belong together as the two ends of an edge. */
import { bare, namesNode, namesQuantity, wordsOf } from '../listing/vocabulary.js';

export const END_NAMES = [
  ['source', 'target'],
  ['from', 'to'],
];

const FROM = ['from', 'source', 'origin', 'start', 'tail', 'src', 'orig', 'init', 'upstream'];
const TO = ['to', 'target', 'destination', 'end', 'head', 'dst', 'dest', 'tgt', 'term', 'downstream'];
const SUFFIXES = ['01', '12', 'ab'];

const KINDS = ['words', 'suffixes', 'nodes', 'loose'] as const;

export interface Pair {
  ends: [source: number, target: number];
  /**
   * `words`: alike but for words such as from and to. `suffixes`: alike but for a final 0/1, 1/2 or A/B.
   * `nodes`: the only two whose last word is one for a node, as in `hv_bus`. `loose`: with words such as from and to,
   * and otherwise unlike.
   */
  kind: (typeof KINDS)[number];
}

/** The columns named source and target, or from and to, if there are both. */
export function endColumns(names: string[]): number[] | undefined {
  const lower = names.map((name) => name.toLowerCase());
  return END_NAMES.map((pair) => pair.map((name) => lower.indexOf(name))).find((pair) => !pair.includes(-1));
}

/** The pairs among the first hundred names, surest first. Those of times, places and other quantities are left out. */
export function pairsIn(allNames: string[]): Pair[] {
  const names = allNames.slice(0, 100).map((name) => (name.length > 100 || namesQuantity(name) ? '' : name));
  const [froms, tos] = [FROM, TO].map((words) => names.map((name) => remaindersOf(name, words)));
  const [hasFrom, hasTo] = [FROM, TO].map((words) => names.map((name) => wordsOf(name).some((w) => words.includes(w))));
  const bares = names.map(bare);
  const twins = sameLastWord(names).filter(([first]) => namesNode(names[first]));
  const kindOf = (i: number, j: number): Pair['kind'] | undefined => {
    const shared = froms[i].find((rest) => tos[j].includes(rest));
    if (shared !== undefined) return isAxis(shared) ? undefined : 'words';
    if (/^f_?(bus|node)_?$/i.test(names[i]) && bares[j] === `t${bares[i].slice(1)}`) return 'words';
    if (differInSuffix(bares[i], bares[j], bares)) return 'suffixes';
    if (twins.some(([a, b]) => a === i && b === j)) return 'nodes';
    return hasFrom[i] && hasTo[j] ? 'loose' : undefined;
  };
  const pairs = names.flatMap((_, i) =>
    names.flatMap((_, j): Pair[] => {
      const kind = i === j ? undefined : kindOf(i, j);
      return kind ? [{ ends: [i, j], kind }] : [];
    }),
  );
  return KINDS.flatMap((kind) => pairs.filter((pair) => pair.kind === kind));
}

/** The pairs of names that end in a word in which no third one ends, not counting a final id. */
export function sameLastWord(names: string[]): number[][] {
  const lasts = names.map((name) => {
    const words = wordsOf(name);
    const word = words.length > 2 && words.at(-1) === 'id' ? words.slice(-2).join(' ') : words.at(-1);
    return words.length > 1 && /^\D/.test(word as string) ? word : undefined;
  });
  const holders = (word: string | undefined): number[] =>
    lasts.flatMap((last, i) => (word && last === word ? [i] : []));
  return [...new Set(lasts)].map(holders).filter(({ length }) => length === 2);
}

/** The pair that the names alone vouch for. */
export function surePair(names: string[]): number[] | undefined {
  return endColumns(names) ?? pairsIn(names).find(({ kind }) => kind !== 'loose' && kind !== 'nodes')?.ends;
}

const isAxis = (stem: string): boolean => /^([xyz]|pos|position|port|side)$/.test(stem);

/** What is left of the name without one of the words, be that set off or run together as in `fromnode`. */
function remaindersOf(name: string, markers: string[]): string[] {
  const words = wordsOf(name);
  const whole = words.join('');
  return markers.flatMap((marker) => {
    if (words.includes(marker)) return [words.toSpliced(words.indexOf(marker), 1).join('')];
    if (whole.length < marker.length + 2) return [];
    if (whole.startsWith(marker)) return [whole.slice(marker.length)];
    return whole.endsWith(marker) ? [whole.slice(0, -marker.length)] : [];
  });
}

/** A third of the series, as `X3` is to `X1` and `X2`, shows that they are no pair. `node1_id` counts as `node1`. */
function differInSuffix(first: string, second: string, all: string[]): boolean {
  const [, stem, suffix, tail = ''] = /^(.*?)([01a])(id|name|code)?$/.exec(first) ?? [];
  const next = SUFFIXES.find((pair) => pair[0] === suffix)?.[1];
  if (!next || second !== stem + next + tail || isAxis(stem) || /\d$/.test(stem) || (stem === '' && next !== 'b')) {
    return false;
  }
  const series = next === 'b' ? ['c'] : ['0', '2', '3'].filter((digit) => digit !== suffix && digit !== next);
  return !series.some((other) => all.includes(stem + other + tail));
}
