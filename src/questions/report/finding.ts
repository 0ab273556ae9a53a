import { first } from '../../core/support/iterables.js';
import type { Answer, ListOfCases, ListOfEdges, ListOfNodes } from '../support/answer.js';
import { continued, namesAll } from '../support/words.js';

export const KINDS = ['edges', 'nodes'] as const;
export const NOUNS = { edges: 'link', nodes: 'site' };

/** A sentence of the summary. */
export interface Finding {
  text: string;
  /** The part that shows what it says, and the case there. */
  part?: Answer;
  item?: number;
  /** What fails in it, as the summary's picture marks it. */
  mark?: ListOfNodes | ListOfEdges;
}

/** The first case of a part in a sentence. The terminal lists what fails in it only if the sentence cannot name it all. */
export function headOf(part: Answer, opening: string, { title, series }: { title: string; series?: number }): Finding {
  const [head] = first(1, (part.lists.find(({ kind }) => kind === 'cases') as ListOfCases).items);
  const { kind, items, role } = head.lists.find(
    (list) => list.kind !== 'cases' && (list.role === 'cut' || list.role === 'removed'),
  ) as ListOfNodes | ListOfEdges;
  const colors = series === undefined ? undefined : Array.from(items, () => series);
  const mark = { kind, items, role, title, series: colors, isDrawnOnly: namesAll(kind, items.length) };
  return { text: `${opening}: ${continued(head.findings[0])}`, part, item: 0, mark };
}
