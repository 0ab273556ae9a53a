/** Views of cuts, of edges or of nodes. */
import type { ListedCut } from '../../core/graph/listed-cut.js';
import { first } from '../../core/support/iterables.js';
import { counted, grouped } from '../../core/support/text.js';
import { marked, type Section, type View } from '../scene.js';
import { isWeighted, mostViews, type Subject } from '../subject.js';
import { endsInWords, linksInWords, nodesInWords, numeral, stakeInWords, weightOfNodes } from '../text.js';

export type CutKind = 'edges' | 'nodes';

/** What fails, in words that follow "Losing". */
export function failureInWords(
  subject: Subject,
  kind: CutKind,
  { value, members }: Omit<ListedCut, 'stranded'>,
): string {
  if (kind === 'nodes')
    return nodesInWords(subject, members) + (value === members.length ? '' : ` (cost ${numeral(value)})`);
  if (members.length > 1) return linksInWords(subject, members.length, value);
  return linksInWords(subject, 1, value).replace('1 link', () => `the link from ${endsInWords(subject, members[0])}`);
}

export function cutView(subject: Subject, kind: CutKind, cut: ListedCut): View {
  const { value, members } = cut;
  const stranded = cut.stranded();
  const weight = weightOfNodes(subject, stranded);
  const stake = stakeInWords(subject, stranded.length, weight);
  const failed =
    kind === 'edges'
      ? [
          members.length === 1 ? endsInWords(subject, members[0]) : counted(members.length, 'link'),
          ...(isWeighted(subject) ? [numeral(value)] : []),
        ]
      : [nodesInWords(subject, members)];
  return {
    headline:
      members.length === 0
        ? `The network is in pieces already: ${stake} are apart.`
        : `Losing ${failureInWords(subject, kind, cut)} cuts off ${stake}.`,
    cells: [...failed, numeral(stranded.length), ...(subject.nodeWeights ? [numeral(weight)] : [])],
    marks: [
      ...marked('off', 'Cut off', stranded),
      ...(kind === 'edges' ? marked('cut', 'Lost links', members) : marked('removed', 'Lost nodes', members)),
    ],
    rest: 'The rest',
    point: [value, weight],
  };
}

export function bareView(headline: string): View {
  return { headline, cells: [], marks: [] };
}

/** A section with one view, and so no table. */
export function single(name: string, view: View, caption = ''): Section {
  return { name, caption, columns: [], views: [view] };
}

export interface ListHeading {
  name: string;
  /** How they were chosen and ordered. */
  rule: string;
  /** How many there are, in words, if more may exist than `cuts` has. */
  total?: string;
  /** Why there are none, if so. */
  none?: string;
}

export function cutSection(subject: Subject, kind: CutKind, cuts: Iterable<ListedCut>, heading: ListHeading): Section {
  const { name, rule, total, none = 'No cut was found.' } = heading;
  const views = Array.from(first(mostViews(subject), cuts), (cut, i) => {
    const view = cutView(subject, kind, cut);
    return { ...view, cells: [String(i + 1), ...view.cells] };
  });
  if (views.length === 0) return single(name, bareView(none));
  const { edge = isWeighted(subject) ? 'Weight' : 'Links', node } = subject.units;
  const count =
    total === undefined || total === grouped(views.length)
      ? counted(views.length, 'cut')
      : `${total} cuts, ${views.length} shown`;
  return {
    name,
    caption: `${count[0].toUpperCase()}${count.slice(1)}, ${rule}.`,
    columns: [
      'No.',
      'Lost',
      ...(kind === 'edges' && isWeighted(subject) ? [edge] : []),
      'Nodes cut off',
      ...(node ? [node] : []),
    ],
    views,
    axes: [`${kind === 'edges' ? edge : 'Nodes'} lost`, `${node ?? 'Nodes'} cut off`],
  };
}

/** How weak cuts are ranked, in words that follow their number. */
export function rankingOf(
  { units }: Pick<Subject, 'units'>,
  unit: string,
  options: { rank?: string; sources?: unknown },
): string {
  const stake = `${units.node ?? 'nodes'} cut off${options.sources ? ' from the supply' : ''}`;
  return `ranked by ${stake}${options.rank === 'size' ? '' : ` for each ${unit}`}`;
}
