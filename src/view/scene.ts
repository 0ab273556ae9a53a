/** What a picture shows, as plain data that a page can hold. */

/** The look and meaning of marked nodes, then of marked edges, and then of links that are yet to be built. */
export type Role = NodeRole | 'cut' | 'route' | 'flow' | 'link';
export type NodeRole = 'off' | 'kept' | 'group' | 'dropped' | 'removed' | 'end';

/** Some nodes, edges or new links that a view points out. Each mark has an entry in the legend, and a table. */
export interface Mark {
  role: Role;
  name: string;
  /** Nodes or edges by number. Of links, the first ends, with the second ones in `targets`. */
  items: number[];
  targets?: number[];
  /** How many there are. On a folded drawing, `items` may have fewer. */
  count: number;
  /** By item: its colour of the palette, and further columns of the table. */
  tints?: number[];
  columns?: Record<string, (number | string)[]>;
}

/** One result on the network. Later marks lie on top. */
export interface View {
  headline: string;
  /** Its row in the table of its section. */
  cells: string[];
  marks: Mark[];
  /** What the legend calls the nodes without a mark. */
  rest?: string;
  /** Its place in the section's plot. */
  point?: [number, number];
  /** Words that stand at a node in place of its name, or after it. */
  captions?: Record<number, string>;
}

export interface Section {
  name: string;
  /** What the views are, how many there are, and by which rule they are ranked. */
  caption: string;
  columns: string[];
  /** There is at least one. */
  views: View[];
  axes?: [string, string];
}

/** A sentence of a report, and the section and view that show it. */
export interface Finding {
  text: string;
  at?: [section: number, view: number];
}

/** A network of *dots*, each of which is a node or stands for several. */
export interface Drawing {
  names: string[];
  labels?: string[];
  nodeWeights?: number[];
  /** By dot: how many nodes are folded into it, or 0 if it is a node. */
  folded?: number[];
  sources: number[];
  targets: number[];
  /** JSON turns `Infinity` into `null`. */
  weights: (number | null)[];
  ids?: string[];
  /** Whether it is the network itself, with every node and edge. */
  isWhole: boolean;
}

/** Where the dots are. `y` points down, and a dot at `NaN` is left out. Lines are flat lists of coordinates. */
export interface Placement {
  x: number[];
  y: number[];
  /** On a map: the dots without a place of their own, by edge its course, and the countries. */
  guessed?: number[];
  courses?: Record<number, number[]>;
  outlines?: number[][];
}

/** The user's own names for what edges and nodes weigh. */
export interface Units {
  edge?: string;
  node?: string;
}

export interface Scene {
  title: string;
  summary: string;
  /** What was asked, as pairs of a heading and a text. */
  facts: [string, string][];
  findings: Finding[];
  sections: Section[];
  drawing: Drawing;
  placement: Placement;
  /** Sentences that say how to read the drawing. */
  notes: string[];
  units: Units;
  /** What failures are counted from, if a page can work them out. */
  whatIf?: { supply?: number[] };
}

const NODE_ROLES: Role[] = ['off', 'kept', 'group', 'dropped', 'removed', 'end'];

export function kindOf({ role }: Mark): 'node' | 'edge' | 'link' {
  return role === 'link' ? 'link' : NODE_ROLES.includes(role) ? 'node' : 'edge';
}

/** The dots of the item at this position of a mark: the node, or the two ends of the edge or link. */
export function dotsAt({ sources, targets }: Drawing, mark: Mark, position: number): number[] {
  const item = mark.items[position];
  if (kindOf(mark) === 'node') return [item];
  return mark.targets ? [item, mark.targets[position]] : [sources[item], targets[item]];
}

export function itemsWith({ marks }: View, role: Role): number[] {
  return marks.flatMap((mark) => (mark.role === role ? mark.items : []));
}

/** Whether it parts some nodes from others, and so has a close view. */
export function isCut({ marks }: View): boolean {
  return marks.some(({ role }) => role === 'off');
}

/** A mark, or none if there are no items. */
export function marked(role: Role, name: string, items: Iterable<number>, more?: Partial<Mark>): Mark[] {
  const list = Array.from(items);
  return list.length === 0 ? [] : [{ role, name, items: list, count: list.length, ...more }];
}
