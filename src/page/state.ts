/** What the reader has chosen. It is kept in the address, so that a reload or a link shows the same. */

import type { Scene } from '../output/picture/scene.js';
import type { Subject } from '../questions/support/answer.js';
import type { Changes } from './workers/what-if.js';

export interface PageState extends Changes {
  /** One past the last section is the what-if. */
  section: number;
  view: number;
  isClose: boolean;
}

export const NO_CHANGES: Changes = { nodes: [], edges: [], links: [], pair: [] };

export function hashOf({ section, view, isClose, nodes, edges, links, pair }: PageState): string {
  const lists = { at: [section, view, ...(isClose ? [1] : [])], nodes, edges, links: links.flat(), pair };
  const given = Object.entries(lists).filter(([, list]) => list.length > 0);
  return `#${given.map(([name, list]) => `${name}=${list.join('.')}`).join('&')}`;
}

/** Whatever the scene does not have is left out. */
export function stateOf(hash: string, { sections, drawing, whatIf }: Scene): PageState {
  const parameters = new URLSearchParams(hash.slice(1));
  const list = (name: string, end = Infinity): number[] =>
    (parameters.get(name)?.match(/\d+/g) ?? []).map(Number).filter((item) => item < end);
  const [section = 0, view = 0, close] = list('at');
  const isKnown = view < (sections[section]?.views.length ?? (whatIf && section === sections.length ? 1 : 0));
  const order = drawing.names.length;
  const ends = list('links', order);
  return {
    section: isKnown ? section : 0,
    view: isKnown ? view : 0,
    isClose: close === 1,
    nodes: list('nodes', order),
    edges: list('edges', drawing.sources.length),
    links: ends.flatMap((end, i): [number, number][] => (i % 2 === 1 ? [[ends[i - 1], end]] : [])),
    pair: [...new Set(list('pair', order))].slice(0, 2),
  };
}

export function toggled(list: number[], item: number): number[] {
  return list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
}

/** What the parts of the page know of the whole, and may ask of it. */
export interface Controls {
  readonly scene: Scene;
  /** The scene's drawing, as a network. */
  readonly subject: Subject;
  readonly state: PageState;
  go(change: Partial<PageState>): void;
  /** Opens the what-if with these changes. */
  suppose(changes: Partial<Changes>): void;
  /** Shows the card of a node or an edge, or none. */
  choose(choice?: Choice, isSought?: boolean): void;
}

export type Choice = { node: number } | { edge: number };
