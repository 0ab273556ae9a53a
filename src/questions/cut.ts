/** Which lightest set of edges, or of nodes, splits the network? */

import { RULES } from '../core/engines/min-cut/rules.js';
import { type Cut, type JobOptions, minCut } from '../core/index.js';
import { QUEUE_NAMES } from '../core/queues/names.js';
import { option, type Phrase, phrase, setting } from '../core/support/declarations.js';
import type { Answer } from './support/answer.js';
import {
  type Chosen,
  CUT,
  ENDS,
  type Input,
  onlyForEdges,
  type QuestionOptions,
  question,
  sizeOf,
} from './support/question.js';
import { cutAnswer, directionOf, noteIfInPieces, noteNoNodeCut } from './support/shapes.js';

const OPTIONS = {
  cut: CUT,
  balanced: { kind: 'switch', label: 'Balanced', meaning: 'of all minimum cuts, take the most even' },
  directed: { ...ENDS.directed, conflicts: ['balanced'], meaning: 'count only edges that leave the first side' },
  algorithm: { kind: 'choice', choices: ['auto', 'stoer-wagner', 'matrix'], label: 'Engine', meaning: 'the engine' },
  queue: { kind: 'choice', choices: QUEUE_NAMES, label: 'Queue', meaning: 'the queue of stoer-wagner' },
  stats: { kind: 'switch', label: 'Counters', meaning: "also give the engine's counters, and the time of the solve" },
  without: {
    kind: 'choice',
    choices: RULES,
    repeatable: true,
    placeholder: 'RULE',
    label: 'Rules to leave out',
    meaning: 'switch off a merge rule',
  },
} as const satisfies QuestionOptions;

type Options = Chosen<typeof OPTIONS>;

export default question({
  summary: 'Find the lightest set of edges whose loss splits a network in two.',
  options: OPTIONS,
  uses: ({ cut }) => ({ nodeCosts: cut === 'nodes' }),
  conflict: (options) =>
    onlyForEdges(options, 'balanced', 'algorithm', 'queue', 'stats', 'without') ?? engineConflict(options),
  async run(input, options) {
    noteIfInPieces(input);
    if (options.cut === 'nodes') return cutNodes(input);
    // Under Node, the first use of `performance` loads nine modules.
    const start = options.stats ? performance.now() : 0;
    const cut = await input.track('Cutting', (onProgress) => solve(input, options, onProgress));
    const stats = options.stats && { milliseconds: performance.now() - start, ...cut.stats };
    const answer = cutAnswer(input, cut);
    if (stats) answer.figures.push({ field: 'stats', title: 'Counters', value: stats });
    return { ...answer, advice: input.directed ? undefined : deeper(input, cut) };
  },
});

function engineConflict({ algorithm, queue, balanced, directed, without }: Options): Phrase | undefined {
  if (queue && algorithm && algorithm !== 'stoer-wagner') {
    return phrase`${option('queue')} belongs to ${setting('algorithm', 'stoer-wagner')}, not to ${algorithm}`;
  }
  if (directed && without?.includes('flow')) {
    return phrase`${option('directed')} needs flows, so it cannot be used with ${setting('without', 'flow')}`;
  }
  const needy = (balanced && 'balanced') || (directed && 'directed') || (without && 'without');
  if (!needy || !(queue || (algorithm ?? 'auto') !== 'auto')) return undefined;
  const engine = algorithm ? setting('algorithm', algorithm) : option('queue');
  return phrase`${option(needy)} needs the default engine, so it cannot be used with ${engine}`;
}

async function solve(
  input: Input,
  { algorithm, queue, balanced, without }: Options,
  onProgress: JobOptions['onProgress'],
): Promise<Cut & { stats?: object }> {
  const { network } = input;
  if (algorithm === 'matrix') {
    return (await import('../core/jobs/stoer-wagner/matrix.js')).stoerWagnerMatrix(network, { onProgress });
  }
  if (algorithm === 'stoer-wagner' || queue) {
    const { stoerWagner } = await import('../core/jobs/stoer-wagner/stoer-wagner.js');
    return stoerWagner.detailed(network, { queue, onProgress });
  }
  return minCut.detailed(network, { balanced, direction: directionOf(input), without, onProgress });
}

/** A cut of one node says little about a network. The least core without that node may say more. */
function deeper({ network }: Input, { side, value }: Cut): Phrase | undefined {
  const { order, offsets } = network.rows;
  const node = [0, 1].map((which) => side.indexOf(which)).find((v) => !side.includes(side[v], v + 1));
  if (node === undefined || order === 2 || value === Infinity || sizeOf(network).components > 1) return undefined;
  const narrowing = phrase`${setting('core', offsets[node + 1] - offsets[node] + 1)} ${option('largestComponent')}`;
  return phrase`This cut only trims one node. To look deeper, try ${narrowing}. 'mincut weak' finds the links that hold larger parts on.`;
}

async function cutNodes(input: Input): Promise<Answer> {
  const { network, nodeCosts, directed } = input;
  const { minNodeCut } = await import('../core/jobs/min-node-cut.js');
  const direction = directionOf(input);
  const cut = await input.track('Cutting', (onProgress) => minNodeCut(network, { direction, nodeCosts, onProgress }));
  const answer = cutAnswer(input, cut);
  if (cut.value < Infinity) {
    const others = phrase`Other single nodes may cut off more. 'mincut weak ${setting('cut', 'nodes')} ${setting('limit', 1)}' ranks them.`;
    return { ...answer, advice: cut.nodes.length === 1 && !directed ? others : undefined };
  }
  const isComplete = !nodeCosts || minNodeCut(network, { direction }).value === Infinity;
  if (isComplete) answer.figures.push({ field: 'connectivity', value: network.order - 1 });
  return { ...answer, findings: [noteNoNodeCut(input, isComplete)] };
}
