/** What a picture shows, as plain data that a page can hold. */

import { fromEdges } from '../../core/index.js';
import { counted } from '../../core/support/text.js';
import type { Role, Subject, Units } from '../../questions/support/answer.js';

export type DrawnRole = Exclude<Role, 'tree'>;

/** Some nodes, edges or new links that a view points out. Each mark has an entry in the legend, and a table. */
export interface Mark {
  role: DrawnRole;
  kind: 'node' | 'edge' | 'link';
  name: string;
  /** Nodes or edges by number. Of links, the first ends, with the second ones in `targets`. */
  items: number[];
  targets?: number[];
  /** Of edges: the ends at which travel or flow enters them. */
  starts?: number[];
  /** How many there are. On a folded drawing, `items` may have fewer. */
  count: number;
  /** By item: its colour of the palette, and further columns of the table. */
  tints?: number[];
  columns?: Record<string, (number | string)[]>;
  /** By tint: its entry in the legend. */
  legend?: string[];
}

/** One result on the network. Later marks lie on top. */
export interface View {
  headline: string;
  /** Its row in the table of its section. The view of a whole section has none. */
  cells: (string | number)[];
  marks: Mark[];
  /** Lists that are not drawn. Their roles tell only whether they are of nodes, edges or links. */
  tables?: Mark[];
  /** What the legend calls the nodes without a mark. */
  rest?: string;
  /** Its place in the section's plot. */
  point?: [number, number];
  /** The edge of a cut tree whose cut it stands for. A page works out its marks. */
  branch?: number;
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
  /** The heading of its table, which says how many of the views the page has, and what it then lacks. */
  tally?: string;
  lack?: string;
  /** Whether a view with a row marks only what fails, and leaves the rest to the what-if. */
  isFailures?: boolean;
  curve?: DrawnCurve;
}

/** A `Curve`, with at most as many points as a plot can show. Only a drawing of the whole network has its `nodes`. */
export interface DrawnCurve {
  nodes?: number[];
  axes: [string, string];
  series: { name: string; points: [step: number, value: number][] }[];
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
  /** On a map of the world: the `x` of its west and east side, which are one meridian. */
  sides?: [number, number];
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
  /** Whether the edges of the drawing are those of a cut tree, and not the network's. */
  isTree: boolean;
  /** Under a tree: the network's own edges, if there is room for them. */
  beneath?: Pick<Drawing, 'sources' | 'targets' | 'weights' | 'ids'>;
  /** Absent if the page does not hold the whole network. */
  whatIf?: Premises;
}

/** What the command knew beside the drawing, and a what-if needs to give the same figures. `null` is `Infinity`. */
export interface Premises {
  supply?: number[];
  nodeSupplies?: (number | null)[];
  nodeCosts?: (number | null)[];
  directed?: boolean;
  /** The ends of a question that has such, and what it cuts between them. */
  from?: number[];
  to?: number[];
  cut?: 'edges' | 'nodes';
  /** What a new link weighs. */
  newWeight: number | null;
}

export const TREE_NOTE = 'The lines are those of the cut tree, and need not be links of the network.';

export function kindOf({ kind }: Mark): Mark['kind'] {
  return kind;
}

/** The dots of the item at this position of a mark: the node, or the two ends of the edge or link. */
export function dotsAt(
  { sources, targets }: Drawing,
  mark: Pick<Mark, 'kind' | 'items' | 'targets' | 'starts'>,
  position: number,
): number[] {
  const item = mark.items[position];
  if (mark.kind === 'node') return [item];
  if (mark.targets) return [item, mark.targets[position]];
  return mark.starts?.[position] === targets[item] ? [targets[item], sources[item]] : [sources[item], targets[item]];
}

/** The dots that a view marks, and those at its marked edges and links. */
export function dotsIn(drawing: Drawing, { marks }: Pick<View, 'marks'>): number[] {
  return marks.flatMap((mark) => mark.items.flatMap((_, i) => dotsAt(drawing, mark, i)));
}

export function itemsWith({ marks }: View, role: DrawnRole): number[] {
  return marks.flatMap((mark) => (mark.role === role ? mark.items : []));
}

/** Whether it parts some nodes from others, and so has a close view. */
export function isCut({ marks }: View): boolean {
  return marks.some(({ role }) => role === 'off');
}

/** A mark's name, and how many it has. */
export function markInWords(mark: Mark): string {
  return `${mark.name}: ${counted(mark.count, kindOf(mark) === 'node' ? 'node' : 'link')}`;
}

/** The names in a drawing, as those of a network. */
export function namesIn({ names, labels }: Drawing): Subject['names'] {
  return {
    count: names.length,
    get: (v) => names[v],
    label: (v) => labels?.[v] || undefined,
    find: (id) => names.indexOf(id),
  };
}

/** A drawing as a network, of which questions can be asked. */
export function subjectOf(drawing: Drawing, units: Units): Subject {
  const { names, ids, sources, targets, nodeWeights, folded } = drawing;
  const weights = drawing.weights.map((weight) => weight ?? Infinity);
  return {
    network: fromEdges({ order: names.length, sources, targets, weights }),
    names: namesIn(drawing),
    edgeId: ids && ((e) => ids[e] || undefined),
    nodeWeights: nodeWeights && Float64Array.from(nodeWeights),
    totalWeight: nodeWeights?.reduce((sum, weight) => sum + weight, 0) ?? names.length,
    folded,
    units,
  };
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text as it may stand in HTML or SVG. Characters that XML forbids become the replacement character. */
export function escaped(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => ENTITIES[character] ?? '\ufffd');
}

/** JSON that can stand inside a `script` element. */
export function inlineJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}
