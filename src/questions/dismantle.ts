/** How fast does the network fall apart as nodes go? */

import type { Curve } from '../core/engines/dismantling/curve.js';
import { DEFAULT_UNTIL } from '../core/engines/dismantling/search.js';
import { positionsWhere } from '../core/graph/subnetwork.js';
import { DISMANTLE_ORDERS, type DismantleOrder, dismantlingCurve, stepsOf } from '../core/jobs/dismantle.js';
import { option, phrase } from '../core/support/declarations.js';
import { float64s } from '../core/support/memory.js';
import { counted, grouped } from '../core/support/text.js';
import { ABSENT, DECIMAL_ADVICE, NumberRule } from '../io/listing/number-rule.js';
import { diagnostic, InputError, quote } from '../io/support/diagnostics.js';
import type { Figure, ListOfNodes, Subject } from './support/answer.js';
import { type Input, nodeColumn, question } from './support/question.js';
import { headingOf, inUnit, nameOf, nodesInWords, nounOf, roughly, series, shareOf } from './support/words.js';

/** The terminal says how many nodes it takes to get down to each of these shares. */
const MILESTONES = [0.75, 0.5, 0.25, 0.1];
/** The headline names the nodes if they are this few. */
const NAMED = 3;

/** The orders that every other is shown beside, with their names in a plot, in a sentence and in a table. */
const RIVALS = [
  { order: 'degree', name: 'By degree', manner: 'by degree', column: 'largest_by_degree' },
  { order: 'random', name: 'At random', manner: 'at random', column: 'largest_at_random' },
] as const;

type Rival = (typeof RIVALS)[number] & { curve: Curve };

export default question({
  summary: 'How fast it falls apart as nodes go.',
  options: {
    order: {
      kind: 'attribute',
      default: 'search',
      placeholder: 'RULE',
      label: 'Order',
      meaning: 'search, degree, random, or a column of the node data, highest first',
    },
    until: {
      kind: 'amount',
      most: 1,
      default: DEFAULT_UNTIL,
      placeholder: 'SHARE',
      label: 'Until share',
      meaning: 'stop once no component has more than this share',
    },
    seed: { kind: 'count', label: 'Random seed', meaning: 'another number gives other random choices (default: 0)' },
  },
  uses: ({ order }) => ({ nodeAttributes: order !== undefined && !isRule(order) }),
  async run(input, { order, until, seed }) {
    const { network, names, nodeWeights, units } = input;
    const options = { until, seed, nodeWeights };
    const chosen = isRule(order) ? order : highestFirst(input, order);
    const curve = await input.track('Dismantling', (onProgress) =>
      dismantlingCurve(network, { ...options, order: chosen, onProgress }),
    );
    const rivals = RIVALS.filter((rival) => rival.order !== order).map((rival) => ({
      ...rival,
      curve: dismantlingCurve(network, { ...options, order: rival.order }),
    }));
    const own = RIVALS.find((rival) => rival.order === order);
    const manner = order === 'search' ? '' : ` ${own?.manner ?? `by ${nounOf(order)}`}`;
    const name = own?.name ?? (order === 'search' ? 'Search' : `By ${nounOf(order)}`);
    return {
      title: 'Dismantling',
      findings: [
        ...outcomeInWords(input, curve, manner, until, rivals),
        ...(order === 'search' && curve.nodes.length > 1
          ? ['The search does not try every order, so a faster one may exist.']
          : []),
      ],
      figures: [
        ...milestonesOf(input, curve, until, rivals),
        { field: 'before', value: { largest: curve.largest[0], components: curve.components[0] } },
        { field: 'steps', value: stepsOf(curve, names.get).steps.map((step) => ({ ...step })) },
        ...rivals.map((rival) => ({ field: rival.order, value: Array.from(rival.curve.largest.subarray(1)) })),
      ],
      lists: [stepList(curve, rivals)],
      curve: {
        nodes: curve.nodes,
        axes: ['Nodes removed', `${headingOf(units.node ?? 'nodes')} of the largest component`],
        series: [{ name, curve }, ...rivals].map((each) => ({ name: each.name, values: each.curve.largest })),
      },
    };
  },
});

function isRule(order: string): order is DismantleOrder {
  return DISMANTLE_ORDERS.includes(order as DismantleOrder);
}

/** The nodes that have a number in the column, from the highest down, and of equal ones in the order of the input. */
function highestFirst(input: Input, asked: string): Int32Array {
  const { network, reading, note } = input;
  const column = nodeColumn(input, 'order', asked, DISMANTLE_ORDERS);
  const rule = NumberRule.forColumn(column.source, reading.decimal);
  const values = float64s(network.order).map((_, v) => {
    const text = column.text(v)?.trim() ?? '';
    const value = ABSENT.test(text) ? Number.NaN : rule.read(text);
    if (typeof value === 'number') return value;
    const cell = `the node ${quote(nameOf(input, v))} has ${quote(text)} for ${quote(column.name)}, which ${value}`;
    throw new InputError('bad-value', cell, phrase`give ${option('order')} a column of numbers`);
  });
  if (rule.doubtful)
    throw new InputError('ambiguous', rule.doubtAbout(`values of ${quote(column.name)}`), DECIMAL_ADVICE);
  const nodes = positionsWhere(network.order, (v) => !Number.isNaN(values[v]));
  const gaps = `${grouped(network.order - nodes.length)} of ${counted(network.order, 'node')}`;
  if (nodes.length < network.order)
    note(diagnostic('left-out', phrase`${gaps} had no value for ${option('order')} and stayed`));
  return nodes.sort((u, v) => values[v] - values[u] || u - v);
}

function outcomeInWords(subject: Subject, curve: Curve, manner: string, until: number, rivals: Rival[]): string[] {
  const { order } = subject.network;
  const steps = curve.nodes.length;
  const components = curve.components[steps];
  const largest = weightInWords(subject, curve.largest[steps]);
  const left =
    components === order - steps
      ? `${components > 1 ? 'only single nodes' : 'one node'}${subject.nodeWeights ? `, with at most ${largest}` : ''}`
      : `${counted(components, 'component')}${components > 1 ? ', the largest' : ''} with ${largest}`;
  if (steps === 0) return [`No node is removed, and the network has ${left}.`];
  const removed =
    steps <= NAMED
      ? nodesInWords(subject, curve.nodes)
      : `${grouped(steps)} of ${counted(order, 'node')} (${shareOf(steps, order)})`;
  const others = series(rivals.map((rival) => `${counted(rival.curve.nodes.length, 'node')} ${rival.manner}`));
  return [
    `Removing ${removed}${manner} leaves ${left}.`,
    ...(curve.isApart ? [] : [`The order runs out before the largest is down to ${percentOf(until)}.`]),
    `Removal ends after ${others}.`,
  ];
}

/** "49 nodes (1%)", or "4% of the load (20 MW)". */
function weightInWords({ units, totalWeight }: Subject, weight: number): string {
  const share = shareOf(weight, totalWeight);
  if (units.node === undefined) return `${counted(weight, 'node')} (${share})`;
  return `${share} of the ${nounOf(units.node)} (${inUnit(units.node, weight)})`;
}

function percentOf(share: number): string {
  return `${roughly(100 * share)}%`;
}

/** For some shares: after how many steps the largest component has no more, in each order that gets there. */
function milestonesOf({ totalWeight }: Subject, curve: Curve, until: number, rivals: Rival[]): Figure[] {
  return MILESTONES.filter((share) => share > until).flatMap((share) => {
    const stepsIn = ({ largest }: Curve): number => largest.findIndex((weight) => weight <= share * totalWeight);
    const value = stepsIn(curve);
    const others = rivals
      .filter((rival) => stepsIn(rival.curve) > 0)
      .map((rival) => `${grouped(stepsIn(rival.curve))} ${rival.manner}`);
    const text = `after ${counted(value, 'node')}${others.length > 0 ? ` (${others.join(', ')})` : ''}`;
    return value > 0 ? [{ title: `Down to ${percentOf(share)}`, value, text }] : [];
  });
}

/** A row for each step. An order that has ended has no value. */
function stepList({ nodes, largest, components }: Curve, rivals: Rival[]): ListOfNodes {
  const beside = ({ curve }: Rival): Float64Array =>
    float64s(nodes.length).map((_, i) => curve.largest[i + 1] ?? Number.NaN);
  return {
    kind: 'nodes',
    items: nodes,
    title: 'Removed',
    role: 'removed',
    columns: [
      { name: 'step', title: 'Step', values: nodes.map((_, i) => i + 1) },
      { name: 'largest', title: 'Largest component', values: largest.subarray(1) },
      { name: 'components', title: 'Components', values: components.subarray(1) },
      ...rivals.map((rival) => ({ name: rival.column, title: rival.name, values: beside(rival) })),
    ],
  };
}
