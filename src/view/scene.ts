/** What a picture shows, as plain data: small enough to embed in a page, whatever the network's size. */

/** A drawn node: one node of the network, or several folded into one. */
export interface Dot {
  name: string;
  label?: string;
  /** Shown after the name, on hover. */
  remark?: string;
  /** Whether it is always labelled, remark included. */
  landmark?: boolean;
  /** How many nodes are folded into it; absent on an ordinary node. */
  folded?: number;
}

/** Two dots, and the total weight of the edges between them. */
export type Line = [source: number, target: number, weight: number];

export interface Drawing {
  dots: Dot[];
  lines: [source: number, target: number][];
  /** Sentences that say what was folded or left out. */
  notes: string[];
}

/** The group of the nodes that a view is not about; they are grey. */
export const OUTSIDE = -1;

/** One cut, or one whole clustering, on a drawing. */
export interface View {
  /** A position in `Scene.drawings`. The views of a small network share one drawing. */
  drawing: number;
  headline: string;
  /** Whether it shows one cut, with the groups 0 and 1. */
  twoSided: boolean;
  /** Its row in the table of views. */
  cells: string[];
  /** By dot: the group whose colour it takes. */
  groups: number[];
  legend: { group: number; text: string }[];
  /** The cut edges, as drawn: the two dots and the weight in words. */
  cut: [source: number, target: number, weight: string][];
  /** The first of the cut edges, as listed: the two names, the weight, and the id if the edges have ids. */
  edges: string[][];
  edgeCount: number;
}

export interface Scene {
  title: string;
  summary: string;
  /** The heading of the table of views. */
  caption: string;
  columns: string[];
  views: View[];
  drawings: Drawing[];
}
