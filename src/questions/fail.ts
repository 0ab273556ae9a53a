/** Who is cut off, and what is lost, when these nodes and edges fail? */

import type { Effect } from '../core/engines/stranding.js';
import { option, phrase } from '../core/support/declarations.js';
import { capitalized, counted } from '../core/support/text.js';
import { READ_OPTIONS } from '../io/support/options.js';
import { edgesAt, type Subject } from './support/answer.js';
import { Losses } from './support/losses.js';
import { question, SERVICE, serviceConflict } from './support/question.js';
import { limitLists } from './support/shapes.js';
import { demandInWords, ifTheyFail, nounOf, stakeIs, totalInWords } from './support/words.js';

export default question({
  summary: 'What given failures strand and lose.',
  options: {
    remove: { ...READ_OPTIONS.remove, label: 'Failed nodes', meaning: 'a node that fails' },
    removeWhere: { ...READ_OPTIONS.removeWhere, label: 'Failed nodes where', meaning: 'the nodes that pass fail' },
    removeEdge: {
      ...READ_OPTIONS.removeEdge,
      label: 'Failed links',
      meaning: 'an edge that fails, or all between two nodes',
    },
    ...SERVICE,
  },
  conflict: (options) =>
    (options.remove ?? options.removeWhere ?? options.removeEdge)
      ? serviceConflict(options)
      : phrase`name what fails, with ${option('remove')}, ${option('removeWhere')} or ${option('removeEdge')}`,
  async run(input, { remove = [], removeEdge = [], from }) {
    const { network, units } = input;
    const [nodes, edges] = [remove, removeEdge].map((items) => Int32Array.from(items).sort());
    const effect = await input.track('Failing', (onProgress) =>
      new Losses(input, from).effectOf({ nodes, edges }, onProgress),
    );
    const { stranded, cutOff, lost, shortage } = effect;
    const count = stranded.reduce((sum, { length }) => sum + length, 0);
    const stake = count > 0 ? stakeIs(input, count, cutOff) : `no ${nodes.length > 0 ? 'other ' : ''}node is`;
    const pieces = stranded.length > 1 ? `, in ${counted(stranded.length, 'part')}` : '';
    const parted = `${stake} cut off${from || shortage ? ' from the supply' : ''}${pieces}.`;
    const failure = ifTheyFail(input, nodes, edges);
    const loss = `${lost > 0 ? demandInWords(input, lost) : `no ${nounOf(units.node ?? 'demand')}`} is lost.`;
    const findings = shortage
      ? [`${failure}, ${loss}`, capitalized(parted), ...limitsInWords(input, shortage)]
      : [`${failure}, ${parted}`];
    if (!shortage && units.node && lost > cutOff)
      findings.push(`Counting the failed ${nodes.length === 1 ? 'node' : 'nodes'}, ${loss}`);
    const failed = Int32Array.from(new Set([...edges, ...edgesAt(network, nodes)])).sort();
    return {
      title: 'Failure',
      findings,
      figures: [
        { field: 'cutOff', value: cutOff },
        { field: 'lost', value: lost },
      ],
      lists: [
        { kind: 'groups', items: stranded, field: 'stranded', title: 'Cut off', role: 'off', noun: 'part', first: 1 },
        { kind: 'edges', items: failed, flag: 'failed' },
        { kind: 'nodes', items: nodes, field: 'nodes', title: 'Failed nodes', role: 'removed', flag: 'failed' },
        { kind: 'edges', items: edges, field: 'edges', title: 'Failed links', role: 'cut' },
        ...(shortage ? limitLists(input, effect) : [{ kind: 'edges', items: [], field: 'limiting' } as const]),
      ],
      rest: 'The rest',
    };
  },
});

function limitsInWords(subject: Subject, { edges, before }: NonNullable<Effect['shortage']>): string[] {
  const { network, units } = subject;
  const findings: string[] = [];
  if (before > 0) findings.push(`Even the intact network leaves ${demandInWords(subject, before)} unserved.`);
  if (edges.length === 0) return findings;
  const capacity = edges.reduce((sum, e) => sum + network.edges.weights[e], 0);
  findings.push(`${counted(edges.length, 'full link')} ${edges.length === 1 ? 'limits' : 'limit'} what is served.`);
  if (units.edge) findings.push(totalInWords(units.edge, edges.length, 'link', capacity));
  return findings;
}
