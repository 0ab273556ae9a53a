import { first, mapped } from '../../core/support/iterables.js';
import { counted } from '../../core/support/text.js';
import type { MarkedGraph } from '../../io/write/graph.js';
import { single } from '../../view/shapes/cuts.js';
import { groupsView } from '../../view/shapes/groups.js';
import type { Picture } from '../../view/subject.js';
import type { Layout } from '../terminal/layout.js';
import type { Answer, Question } from '../types.js';
import * as parts from './parts.js';

const MOST_SHOWN = 5;

/** Disjoint sets of nodes, which every output calls by their positions in `groups`. */
export interface Grouping {
  /** What the column and the attribute are called. */
  noun: 'group' | 'cluster';
  groups: readonly number[][];
  /** The edges to mark as cut. */
  edges: Int32Array;
}

/** The files of a form that divides the nodes into groups. */
export function groupFiles(question: Question, grouping: Grouping): Pick<Answer, 'table' | 'edges' | 'graph'> {
  return {
    table: () => parts.nodeTable(question, grouping.noun, memberships(grouping.groups)),
    edges: () => parts.edgeTable(question, parts.waysOf(question, grouping)),
    graph: () => markGroups(question, grouping),
  };
}

export function groupsPicture(
  question: Question,
  headline: string,
  { groups, edges }: Omit<Grouping, 'noun'>,
): Picture {
  return {
    sections: [
      single('Groups', groupsView(question, headline, { noun: 'Group', groups, edges, outside: 'In no group' })),
    ],
  };
}

export function* memberships(groups: Grouping['groups']): Iterable<[number, number]> {
  for (let group = 0; group < groups.length; group++) for (const v of groups[group]) yield [v, group];
}

/** By node: its group, or -1. */
export function labelsOf(order: number, groups: Grouping['groups']): Int32Array {
  const labels = new Int32Array(order).fill(-1);
  for (const [v, group] of memberships(groups)) labels[v] = group;
  return labels;
}

export function groupsJson(question: Question, groups: Grouping['groups']): Iterable<Iterable<string>> {
  return mapped(groups, (nodes) => parts.namesOf(question, nodes));
}

/** The largest groups that have at least `least` nodes. */
export function* groupBlocks({ noun, groups }: Grouping, layout: Layout, least = 1): Iterable<string> {
  const listed = Int32Array.from(groups.keys()).filter((group) => groups[group].length >= least);
  listed.sort((a, b) => groups[b].length - groups[a].length || a - b);
  for (const group of first(MOST_SHOWN, listed)) {
    const nodes = groups[group];
    yield `\n${layout.row(`${noun === 'group' ? 'Group' : 'Cluster'} ${group}`, counted(nodes.length, 'node'))}`;
    yield layout.nodes('', nodes, nodes.length, 8);
  }
  if (listed.length <= MOST_SHOWN) return;
  layout.shortened = true;
  yield `\nThese are the largest ${MOST_SHOWN} of ${counted(listed.length, noun)}.\n`;
}

function markGroups(question: Question, grouping: Grouping): MarkedGraph {
  const labels = labelsOf(question.network.order, grouping.groups);
  return {
    edges: question.network,
    nodeAttributes: [{ name: grouping.noun, type: 'int', get: (v) => labels[v] }],
    edgeAttributes: [parts.cutAttribute(question, grouping)],
  };
}
