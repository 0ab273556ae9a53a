/** What does each failure lose, and which pairs are worst? */

import { type Kind, TooManyPairs } from '../core/engines/outages/model.js';
import type { Outage, OutageOptions } from '../core/index.js';
import { OutageSearch, type OutageTable, outageAt, outagesIn, TOP_PAIRS } from '../core/jobs/outages.js';
import { option, phrase, setting } from '../core/support/declarations.js';
import { once } from '../core/support/memory.js';
import { counted } from '../core/support/text.js';
import { diagnostic, InputError } from '../io/support/diagnostics.js';
import { afresh, type Column, type Subject } from './support/answer.js';
import { firstOutages, Losses, lossColumns, outageField, transportCaveat } from './support/losses.js';
import { CUT, question, SERVICE, serviceConflict, TOGETHER, TOP } from './support/question.js';
import { FEW, tableOf } from './support/shapes.js';
import { nameOf } from './support/words.js';

export default question({
  summary: 'Every failure, ranked by what it loses.',
  options: {
    cut: { ...CUT, default: undefined, meaning: 'what fails (default: both)' },
    depth: {
      kind: 'count',
      least: 1,
      most: 2,
      default: 1,
      label: 'Failures at once',
      meaning: '1 for single failures, or 2 for the pairs that lose more together than apart',
    },
    ...TOGETHER,
    ...SERVICE,
    top: { ...TOP, meaning: `how many to list, or "all" (default: all, or ${TOP_PAIRS} pairs)` },
    ranking: { kind: 'file', isWritten: true, label: 'Ranking', meaning: 'write a row for each outage: .csv .tsv' },
  },
  uses: () => ({ nodeCosts: true }),
  conflict: (options) => serviceConflict(options),
  async run(input, { cut, depth, from, top }) {
    const asked: OutageOptions = { fail: cut, depth: depth as 1 | 2, top, edgeGroups: input.edgeGroups };
    const losses = new Losses(input, from);
    const [search, table] = await input.track('Failing', (onProgress): [OutageSearch, OutageTable] => {
      try {
        const search = new OutageSearch(input.network, { ...losses.options, ...asked, onProgress });
        return [search, search.table(asked)];
      } catch (error) {
        throw error instanceof TooManyPairs ? tooMany(error, cut) : error;
      }
    });
    const { total, served, ranked, count, isComplete } = table;
    if (top === undefined && ranked.length < count) {
      const statement = `Only the ${TOP_PAIRS} worst outages are listed`;
      input.note(diagnostic('left-out', statement, phrase`${option('top')} takes a larger number, or "all"`));
    }
    const shortfall = losses.shortfall(table);
    const single = cut ? `single ${cut === 'edges' ? 'link' : 'node'} failure` : 'single failure';
    const subject = input.edgeGroups ? 'outage' : single;
    const opening =
      depth === 1 || input.edgeGroups
        ? `The worst ${subject}`
        : 'Of the pairs that lose more together than apart, the worst';
    const worst = ranked.length > 0 && `${opening} loses ${losses.amount(outageAt(table, 0).lost)}.`;
    const none =
      depth === 1
        ? `No ${subject} loses ${losses.anything}.`
        : `No pair${cut ? ` of ${cut === 'edges' ? 'links' : 'nodes'}` : ''} loses more together than apart.`;
    const firsts = once(() => firstOutages(input, table));
    const columnsOf = (kind: Kind): Column[] => [
      ...lossColumns(input, search.singles(kind)),
      { name: depth === 1 ? 'rank' : 'pair_rank', values: Array.from(firsts()[kind], (rank) => rank || undefined) },
    ];
    return {
      title: 'Outages',
      findings: [
        worst ||
          (count === 0 ? none : `${isComplete ? '' : 'At least '}${counted(count, 'outage')} would lose something.`),
        ...(shortfall ? [shortfall] : []),
        ...(input.nodeSupplies ? [transportCaveat(input)] : []),
      ],
      figures: [
        { field: 'total', value: total },
        { field: 'served', value: served },
        { field: 'count', value: isComplete ? count : null },
        { column: 'ranking', value: () => Array.from(outagesIn(table), (outage, i) => recordOf(input, outage, i)) },
      ],
      lists: [
        tableOf(input, 'nodes', () => columnsOf('nodes')),
        tableOf(input, 'edges', () => columnsOf('edges')),
        outageField(
          afresh(() => outagesIn(table)),
          count,
        ),
        ...(shortfall ? [losses.shortfallList()] : []),
        ...losses.lists(table, {
          title: 'Outages',
          noun: 'outage',
          shown: top ?? FEW,
          more: phrase`${option('top')} takes a larger number, or "all"`,
        }),
      ],
      advice: count > 0 ? "'mincut fail' lists who is cut off by any one of them." : undefined,
    };
  },
});

function tooMany({ reason }: TooManyPairs, cut?: Kind): InputError {
  const kinds = cut ? '' : phrase`one kind with ${setting('cut', 'edges')} or ${setting('cut', 'nodes')}, `;
  const narrowing = phrase`or a smaller network with ${option('where')} or ${option('nodeWhere')}`;
  return new InputError('limit', reason, phrase`ask for fewer with ${option('top')}, ${kinds}${narrowing}`);
}

/** A row of the ranking. Its nodes and edges are written as `fail` takes them. */
function recordOf({ network, names, edgeId, totalWeight }: Subject, outage: Outage, position: number) {
  const { nodes, edges, group = '', lost } = outage;
  const endsOf = (e: number): string => `${names.get(network.sources[e])}--${names.get(network.targets[e])}`;
  return {
    rank: position + 1,
    lost,
    lostShare: lost / totalWeight,
    nodes: nodes.map((v) => nameOf({ names }, v, Infinity)).join('; '),
    edges: edges.map(endsOf).join('; '),
    edgeIds: edges.flatMap((e) => edgeId?.(e) ?? []).join('; '),
    group,
  };
}
