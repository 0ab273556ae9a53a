/** Views of groups of nodes. */
import { counted } from '../../core/support/text.js';
import { TINT_COUNT } from '../draw/theme.js';
import { marked, type View } from '../scene.js';
import type { Subject } from '../subject.js';

/** This many of the largest groups are named in the picture. */
const CAPTIONED = 12;

export interface ShownGroups {
  /** What the outputs call one, with a capital. They number the groups from 0. */
  noun: string;
  groups: readonly number[][];
  /** The edges between them, and what to call the nodes in none. */
  edges: Iterable<number>;
  outside: string;
}

/** A colour for each group of two nodes or more. Groups may overlap. */
export function groupsView(subject: Subject, headline: string, { noun, groups, edges, outside }: ShownGroups): View {
  const shown = [...groups.keys()].filter((group) => groups[group].length > 1);
  shown.sort((a, b) => groups[b].length - groups[a].length);
  const tintOf = tinted(
    subject,
    shown.map((group) => groups[group]),
  );
  const nodes = shown.flatMap((group) => groups[group]);
  const numbers = shown.flatMap((group) => groups[group].map(() => group));
  const others = [...tintOf.keys()].filter((v) => tintOf[v] < 0);
  const largest = shown.slice(0, CAPTIONED).map((group) => [hubIn(subject, groups[group]), `${noun} ${group}`]);
  return {
    headline,
    cells: [],
    marks: [
      ...marked('group', `In ${counted(shown.length, noun.toLowerCase())}`, nodes, {
        count: tintOf.length - others.length,
        tints: nodes.map((v) => tintOf[v]),
        columns: { [noun]: numbers },
      }),
      ...marked('dropped', outside, others),
      ...marked('cut', 'Between them', edges),
    ],
    captions: Object.fromEntries(largest),
  };
}

function hubIn({ network: { rows } }: Subject, nodes: number[]): number {
  const degreeOf = (v: number): number => rows.offsets[v + 1] - rows.offsets[v];
  return nodes.reduce((hub, v) => (degreeOf(v) > degreeOf(hub) ? v : hub));
}

/** By node: the colour of its first group, or -1. Each group takes the one that its neighbours use least. */
function tinted({ network: { rows } }: Subject, groups: number[][]): Int8Array {
  const tintOf = new Int8Array(rows.order).fill(-1);
  for (const [i, nodes] of groups.entries()) {
    const fresh = nodes.filter((v) => tintOf[v] < 0);
    const clashes = new Array<number>(TINT_COUNT).fill(0);
    for (const u of fresh) {
      for (const v of rows.heads.subarray(rows.offsets[u], rows.offsets[u + 1]))
        if (tintOf[v] >= 0) clashes[tintOf[v]]++;
    }
    // Ties go round the palette, so that all of it is used.
    const fewest = Math.min(...clashes);
    const next = clashes.indexOf(fewest, i % TINT_COUNT);
    for (const v of fresh) tintOf[v] = next >= 0 ? next : clashes.indexOf(fewest);
  }
  return tintOf;
}
