export type Child = Node | string | false | undefined;

/** `properties` are set as they are. Strings among the children become text, never markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(Object.assign(document.createElement(tag), properties), children);
}

export function fill<T extends Element>(parent: T, children: Child[]): T {
  parent.replaceChildren();
  for (const child of children) if (child) parent.append(child);
  return parent;
}

export function button(
  text: string,
  onclick: () => void,
  properties: Partial<HTMLButtonElement> = {},
): HTMLButtonElement {
  return h('button', { type: 'button', onclick, ...properties }, text);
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
  h('a', { href, download: `${name.slice(-120)}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
