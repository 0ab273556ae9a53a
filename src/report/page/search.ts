import { grouped } from '../../core/support/text.js';
import { nameOf } from '../../view/text.js';
import type { Controls } from './controls.js';
import { button, fill, h } from './dom.js';

const MOST_MATCHES = 6;

/** Finds nodes by part of their ids or labels. An exact id comes first, and then the shortest names. */
export function searchBox(controls: Controls): HTMLElement {
  const { names, labels, folded } = controls.scene.drawing;
  const matches = h('div', { id: 'matches', ariaLive: 'polite' });
  const input = h('input', {
    id: 'search',
    type: 'search',
    placeholder: 'Find a node',
    ariaLabel: 'Find a node',
    autocomplete: 'off',
  });
  let texts: string[] | undefined;

  function choose(node: number): void {
    fill(matches, []);
    controls.choose({ node }, true);
  }
  input.addEventListener('input', () => {
    const wanted = input.value.trim().toLowerCase();
    texts ??= names.map((name, dot) => (folded?.[dot] ? '' : `${labels?.[dot] ?? ''}\n${name}`.toLowerCase()));
    const all = texts;
    const rank = (dot: number): number => (names[dot].toLowerCase() === wanted ? 0 : all[dot].length);
    const found = [...all.keys()]
      .filter((dot) => wanted !== '' && all[dot].includes(wanted))
      .sort((a, b) => rank(a) - rank(b));
    fill(matches, [
      ...found.slice(0, MOST_MATCHES).map((dot) => button(nameOf(controls.subject, dot, Infinity), () => choose(dot))),
      found.length > MOST_MATCHES && h('p', {}, `and ${grouped(found.length - MOST_MATCHES)} more`),
      wanted !== '' &&
        found.length === 0 &&
        h('p', {}, folded ? 'No drawn node matches. Folded nodes are not in this page.' : 'No node matches.'),
    ]);
  });
  input.addEventListener('keydown', ({ key }) => key === 'Enter' && matches.querySelector('button')?.click());
  return h('div', { role: 'search' }, input, matches);
}
