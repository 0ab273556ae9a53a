import { colorOf } from '../figure.js';
import type { Drawing, View } from '../scene.js';
import { fullName, numeral } from '../text.js';
import { element, swatch } from './dom.js';

const MAX_MATCHES = 6;

/** A button for each of the first dots whose name or label holds the query; the closest match comes first. */
export function matchesOf(query: string, { dots }: Drawing, view: View, choose: (dot: number) => void): HTMLElement[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return [];
  const found = dots
    .map((dot, i) => ({ i, name: fullName(dot) }))
    .filter(({ name }) => name.toLowerCase().includes(wanted))
    .sort((a, b) => a.name.length - b.name.length);
  if (found.length === 0) {
    const folded = dots.some((dot) => dot.folded);
    return [element('p', folded ? 'No drawn node matches. Folded nodes are not searched.' : 'No node matches.')];
  }
  const buttons = found.slice(0, MAX_MATCHES).map(({ i, name }) => {
    const button = element('button', swatch(colorOf(view.groups[i]), 'dot'), name);
    button.addEventListener('click', () => choose(i));
    return button;
  });
  const more = found.length - buttons.length;
  return more > 0 ? [...buttons, element('p', `and ${numeral(more)} more`)] : buttons;
}
