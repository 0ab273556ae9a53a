/** What the page needs of the browser beyond its views: text of any script, saved files, and a focus that is never lost. */

import { isolated } from '../output/picture/labels.js';

/** Text with users' names in it. Marks that would reorder what follows them are left out. */
export function Text({ children }: { children: string }) {
  return <>{isolated(children.replace(/[\u202a-\u202e\u2066-\u2069]/g, ''))}</>;
}

export function textOf(id: string): string {
  return document.getElementById(id)?.textContent ?? '';
}

/** The words become the file's name. */
export function download(words: string[], extension: string, content: string[]): void {
  const name = words
    .join(' ')
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase();
  const href = URL.createObjectURL(new Blob(content));
  Object.assign(document.createElement('a'), { href, download: `${name.slice(-120)}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * When the focused element goes away, the nearest part around it that can take the focus gets it, or else `fallback`.
 * Returns the way to stop that.
 */
export function keepFocus(root: HTMLElement, fallback: HTMLElement): () => void {
  let path: Element[] = [];
  const observer = new MutationObserver(() => {
    if (path[0]?.isConnected !== false || document.activeElement !== document.body) return;
    const heir = path.find((part) => part.isConnected && part.getAttribute('tabindex') === '-1');
    ((heir as HTMLElement | undefined) ?? fallback).focus({ preventScroll: true });
  });
  root.addEventListener('focusin', (event) => {
    path = event.composedPath().filter((part) => part instanceof Element);
  });
  observer.observe(root, { childList: true, subtree: true });
  return () => observer.disconnect();
}

/** The second click of a double one would undo the first, or hit whatever has taken the button's place. */
export function ignoreDoubleClick(event: MouseEvent): void {
  if (event.detail > 1 && !(event.target as Element).closest('[data-repeats]')) event.stopPropagation();
}
