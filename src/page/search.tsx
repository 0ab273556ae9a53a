/** Finds nodes by their ids and labels, and links by their ids, whatever the case, accents, punctuation and order of words. */

import uFuzzy from '@leeoniya/ufuzzy';
import { useMemo, useState } from 'preact/hooks';
import { once } from '../core/support/memory.js';
import { grouped } from '../core/support/text.js';
import type { Choice } from '../output/picture/figure.js';
import { nameOf } from '../questions/support/words.js';
import { Text } from './dom.js';
import { type Page, usePage } from './page.js';

const MOST_OFFERED = 6;

export function Search() {
  const page = usePage();
  const [text, setText] = useState('');
  const [active, setActive] = useState<number>();
  const matches = useMemo(() => matchesOf(page, text), [text]);
  const offers = matches.slice(0, MOST_OFFERED).map((choice) => ({
    name: choiceInWords(page, choice),
    take: () => page.choose(choice, true),
  }));
  if (matches.length > MOST_OFFERED)
    offers.push({
      name: `List all ${grouped(matches.length)} matches`,
      take: () => page.move({ choice: undefined, sought: text }),
    });
  const isOpen = active !== undefined && text.trim() !== '';

  function take(offer: number): void {
    offers[offer]?.take();
    if (offers[offer]) setActive(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: offers.length - 1 }[event.key];
    if (event.isComposing) return;
    if (step !== undefined) setActive(isOpen ? (active + step) % offers.length || 0 : 0);
    else if (event.key === 'Enter') take(active ?? 0);
    else if (event.key === 'Escape' && isOpen) setActive(undefined);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const none = page.network.folded ? 'No drawn node matches. Folded nodes are not in this page.' : 'Nothing matches.';
  return (
    <search>
      <input
        id="search"
        type="text"
        role="combobox"
        placeholder={page.network.ids ? 'Find a node or a link' : 'Find a node'}
        aria-label="Find a node"
        aria-controls="matches"
        aria-expanded={isOpen && offers.length > 0}
        aria-activedescendant={isOpen && offers[active] ? `match-${active}` : undefined}
        autocomplete="off"
        spellcheck={false}
        enterkeyhint="search"
        value={text}
        onInput={({ currentTarget }) => {
          setText(currentTarget.value);
          setActive(0);
        }}
        onClick={() => setActive(0)}
        onBlur={() => setActive(undefined)}
        onKeyDown={onKeyDown}
      />
      <div id="matches" role="listbox" aria-label="Matches" hidden={!isOpen || offers.length === 0}>
        {offers.map(({ name }, i) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the field takes the keys, and keeps the focus
          <div
            key={i}
            id={`match-${i}`}
            role="option"
            tabIndex={-1}
            aria-selected={i === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => take(i)}
          >
            <Text>{name}</Text>
          </div>
        ))}
      </div>
      <p role="status">{isOpen && offers.length === 0 && none}</p>
    </search>
  );
}

export function choiceInWords({ network: { sources, targets, ids }, subject }: Page, choice: Choice): string {
  if ('node' in choice) return nameOf(subject, choice.node, Infinity);
  const { edge } = choice;
  const [from, to] = [sources[edge], targets[edge]].map((v) => nameOf(subject, v));
  return `${ids?.[edge] ? `Link ${ids[edge]}` : 'The link'} from ${from} to ${to}`;
}

/** Letters that Unicode does not take apart into a plain letter and a mark. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};

/** The letters and digits of a text, in lower case and without accents, word by word. */
function wordsOf(text: string): string[] {
  const letters = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN[letter]);
  return letters.replace(/[\p{M}'’]/gu, '').match(/[\p{L}\p{N}]+/gu) ?? [];
}

const LETTERS = { unicode: true, interSplit: '[^\\p{L}\\p{N}]+', intraSplit: null, intraChars: '[\\p{L}\\p{N}]' };
/** The second forgives one wrong letter in a word. It is tried only where the first finds nothing. */
const MATCHERS = [0, 1].map((intraMode) => new uFuzzy({ ...LETTERS, intraMode }));

const indexes = new WeakMap<object, () => { texts: string[]; ids: string[] }>();

/** By node and then by link: its id, and its words without anything between them. */
function indexOf({ network }: Page): { texts: string[]; ids: string[] } {
  const { names, labels, folded, isWhole } = network;
  const make = () => {
    const ids = [...names.map((name, dot) => (folded?.[dot] ? '' : name)), ...((isWhole && network.ids) || [])];
    const textOf = (id: string, i: number): string =>
      `${wordsOf(i < names.length ? (labels?.[i] ?? '') : id && 'link').join('')} ${wordsOf(id).join('')}`;
    return { ids, texts: ids.map(textOf) };
  };
  if (!indexes.has(network)) indexes.set(network, once(make));
  return (indexes.get(network) as typeof make)();
}

/** An exact id or name comes first, then a whole label, and then nodes before links and short names before long ones. */
export function matchesOf(page: Page, text: string): Choice[] {
  const [wanted, words] = [text.trim(), wordsOf(text)];
  if (wanted === '') return [];
  const { texts, ids } = indexOf(page);
  const order = page.network.names.length;
  const passing = (matcher: uFuzzy): number[] =>
    words.reduce((left, word) => (left.length > 0 && matcher.filter(texts, word, left)) || [], [...texts.keys()]);
  // A name may be all punctuation.
  let found = words.length > 0 ? passing(MATCHERS[0]) : [...ids.keys()].filter((i) => ids[i].includes(wanted));
  if (found.length === 0 && words.length > 0) found = passing(MATCHERS[1]);
  const whole = words.join('');
  const rankOf = (i: number): number => {
    const [label, id] = texts[i].split(' ');
    const fit = ids[i] === wanted ? 0 : [label + id, id, label].includes(whole) ? 1 : 2;
    return 1e6 * (2 * fit + Number(i >= order)) + texts[i].length;
  };
  const ranks = new Map(found.map((i) => [i, rankOf(i)]));
  found.sort((a, b) => (ranks.get(a) as number) - (ranks.get(b) as number));
  return found.map((i) => (i < order ? { node: i } : { edge: i - order }));
}
