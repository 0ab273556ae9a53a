export function byId<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** Returns the rows of the body. */
export function fillTable(table: HTMLElement, columns: string[], cells: string[][]): HTMLTableRowElement[] {
  const rows = cells.map((row) => element('tr', ...row.map((cell) => element('td', cell))));
  const head = element('tr', ...columns.map((column) => element('th', column)));
  table.replaceChildren(element('thead', head), element('tbody', ...rows));
  return rows;
}

export function swatch(color: string, shape: 'dot' | 'line'): HTMLElement {
  const made = element('span');
  made.className = shape;
  made.style.background = color;
  return made;
}
