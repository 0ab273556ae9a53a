/** Outages in words and lists, for the question and for the report. */

import type { Kind } from '../../core/engines/outages/model.js';
import { type Effect, effectOf, type Failure } from '../../core/engines/stranding.js';
import { Transport } from '../../core/engines/transport.js';
import { checkedSupply } from '../../core/graph/stakes.js';
import { positionsWhere } from '../../core/graph/subnetwork.js';
import type { Outage, OutageOptions } from '../../core/index.js';
import { type OutageTable, outageAt, outagesIn } from '../../core/jobs/outages.js';
import { contextOf } from '../../core/support/context.js';
import { mapped } from '../../core/support/iterables.js';
import { once } from '../../core/support/memory.js';
import type { JobOptions } from '../../core/support/options.js';
import { counted, grouped } from '../../core/support/text.js';
import { quote } from '../../io/support/diagnostics.js';
import {
  afresh,
  type Case,
  type Column,
  type List,
  type ListOfCases,
  type ListOfEdges,
  type ListOfNodes,
  type Numbers,
  type Subject,
} from './answer.js';
import type { Input } from './question.js';
import { directionOf, limitLists, supplyList } from './shapes.js';
import {
  demandInWords,
  headingOf,
  ifTheyFail,
  nameOf,
  nounOf,
  series,
  shortened,
  stakeInWords,
  stakeIs,
} from './words.js';

/** What follows from a failure takes a pass or a flow to work out, so no more cases than this have it. */
const MOST_EFFECTS = 100;

/** What the model with supplies leaves out. */
export function transportCaveat({ unlimited }: Input): string {
  const limits =
    unlimited && !unlimited.includes(0)
      ? 'The links have no capacities, so only supplies limit the flow here'
      : 'Only capacities limit the flow here';
  return `${limits}, and not impedance or pressure, so real losses can be larger.`;
}

/** The flow is most of the work, and a page asks for many failures of one input. */
const intactFlows = new WeakMap<Input, Transport>();

/** The words and lists for the outages of one network, in the model that its input calls for. */
export class Losses {
  readonly options: OutageOptions;
  /** Whether what is lost is a number of nodes. */
  readonly countsNodes: boolean;
  readonly anything: string;
  private readonly isOneWay: boolean;

  constructor(
    private readonly input: Input,
    sources?: number[],
  ) {
    const { nodeWeights, nodeCosts, nodeSupplies, unlimited, units } = input;
    const direction = sources || nodeSupplies ? directionOf(input) : 'ignore';
    this.options = { nodeWeights, nodeCosts, nodeSupplies, unlimited, sources, direction };
    this.isOneWay = direction === 'respect' && !input.network.undirected?.includes(1);
    this.countsNodes = units.node === undefined && !nodeSupplies;
    this.anything = this.countsNodes ? 'anything' : `any ${nounOf(units.node ?? 'demand')}`;
  }

  /** "4 of 12 nodes (33%)", or "35% of the load (194 MW)". */
  amount(lost: number): string {
    return this.countsNodes ? stakeInWords(this.input, lost, lost) : demandInWords(this.input, lost);
  }

  shortfall({ total, served }: Pick<OutageTable, 'total' | 'served'>): string | undefined {
    return served < total ? `Even the intact network leaves ${this.amount(total - served)} unserved.` : undefined;
  }

  effectOf(failure: Failure, onProgress?: JobOptions['onProgress']): Effect {
    const { input } = this;
    const { network } = input;
    const [supply, context] = [checkedSupply(network, this.options), contextOf(network, { onProgress })];
    const { supplies } = supply;
    if (supplies && !intactFlows.has(input))
      intactFlows.set(input, new Transport(network, { ...supply, supplies }, context));
    return effectOf(network, supply, failure, context, intactFlows.get(input));
  }

  /** The nodes among which the intact network's shortfall lies. */
  shortfallList(): ListOfNodes {
    const { input, options } = this;
    const items = once(() => {
      const { stranded, shortage } = this.effectOf({ nodes: options.sources as number[] | undefined });
      if (shortage) return shortage.nodes.filter((v) => input.nodeWeights?.[v] !== 0);
      // The loss of all sources strands just what they serve.
      const served = new Set([options.sources, ...stranded].flat());
      return positionsWhere(input.network.order, (v) => !served.has(v));
    });
    return {
      kind: 'nodes',
      title: input.nodeSupplies ? 'May run short' : 'Unserved',
      role: 'short',
      isDrawnOnly: true,
      get items() {
        return items();
      },
    };
  }

  /** The losses on the map, and then the outages as cases. */
  lists(table: OutageTable, heading: Pick<ListOfCases, 'title' | 'noun' | 'shown' | 'more'>): List[] {
    const { input } = this;
    const effects: (() => Effect)[] = [];
    const caseAt = (outage: Outage, rank: number): Case => {
      if (rank < Math.min(heading.shown, MOST_EFFECTS)) effects[rank] ??= once(() => this.effectOf(outage));
      return this.caseOf(outage, effects[rank]);
    };
    const cases: ListOfCases = {
      kind: 'cases',
      items: afresh(() => mapped(outagesIn(table), caseAt)),
      total: table.count,
      isOpen: !table.isComplete,
      isFailures: true,
      rule: `ranked by the ${this.countsNodes ? 'nodes' : nounOf(input.units.node ?? 'demand')} lost`,
      ...heading,
    };
    const firsts = once(() => firstOutages(input, table));
    return [this.onMap('nodes', table, firsts), this.onMap('edges', table, firsts), ...supplyList(input), cases];
  }

  private get heading(): string {
    return this.countsNodes
      ? 'Nodes lost'
      : headingOf(this.input.units.node ?? 'demand').replace(/( \(.*\))?$/, ' lost$1');
  }

  /** Each has its own loss, or that of the worst pair that it is in, worst first. Only pictures ask for these lists. */
  private onMap(kind: Kind, table: OutageTable, firsts: () => Record<Kind, Int32Array>): ListOfNodes | ListOfEdges {
    // That a node takes itself away is not worth a mark.
    const least = kind === 'nodes' && this.countsNodes ? 1 : 0;
    const title = table.depth === 1 ? this.heading : `${this.heading} by its worst pair`;
    const lostAt = (item: number): number =>
      firsts()[kind][item] > 0 ? outageAt(table, firsts()[kind][item] - 1).lost : 0;
    const items = once(() => {
      const ranks = firsts()[kind];
      return positionsWhere(ranks.length, (item) => lostAt(item) > least).sort((a, b) => ranks[a] - ranks[b]);
    });
    const startsOf = this.startsOf.bind(this);
    const columns = once(() => [{ title, values: Float64Array.from(items(), lostAt) }]);
    return {
      kind,
      title: `${kind === 'nodes' ? 'Nodes' : 'Links'}, by ${table.depth === 1 ? 'loss' : 'their worst pairs'}`,
      role: 'loss',
      isDrawnOnly: true,
      get items() {
        return items();
      },
      get columns() {
        return columns();
      },
      get starts() {
        return kind === 'edges' ? startsOf(items()) : undefined;
      },
    };
  }

  /** Where direction counts and every link has one, pictures show it. */
  private startsOf(edges: Numbers): Int32Array | undefined {
    return this.isOneWay ? Int32Array.from(edges, (e) => this.input.network.sources[e]) : undefined;
  }

  private caseOf(outage: Outage, effect?: () => Effect): Case {
    const { input } = this;
    const { nodes, edges, group, lost } = outage;
    const failure = group === undefined ? ifTheyFail(input, nodes, edges) : ifGroupFails(group, edges.length);
    const stranded = effect && once(() => Int32Array.from(effect().stranded.flat()).sort());
    const limits = effect && input.nodeSupplies ? limitLists(input, effect()) : [];
    return {
      findings: [`${failure}, ${this.outcome(outage, stranded)}.`],
      figures: [
        { title: 'What fails', value: failureInWords(input, outage, this.isOneWay ? '->' : '--') },
        { title: this.heading, value: lost },
        { title: 'Share (%)', value: Number(((100 * lost) / input.totalWeight).toPrecision(3)) },
      ],
      lists: [
        nodes.length > 0
          ? { kind: 'nodes', items: nodes, title: 'Failed nodes', role: 'removed', isDrawnOnly: true }
          : {
              kind: 'edges',
              items: edges,
              starts: this.startsOf(edges),
              title: 'Failed links',
              role: 'cut',
              isDrawnOnly: group === undefined,
            },
        {
          kind: 'nodes',
          title: 'Cut off',
          role: 'off',
          isDrawnOnly: true,
          get items() {
            return stranded?.() ?? [];
          },
        },
        ...limits.map((list) => ({ ...list, isDrawnOnly: true })),
      ],
      rest: effect && 'The rest',
    };
  }

  private outcome({ nodes, lost }: Outage, stranded?: () => Int32Array): string {
    if (this.countsNodes) {
      const own = ['', ', counting itself', ', counting those two'][nodes.length];
      return `${stakeIs(this.input, lost, lost)} lost${own}`;
    }
    const count = stranded?.().length;
    const node = nodes.length > 0 ? 'other node' : 'node';
    const parted = count ? `and ${counted(count, node)} ${count === 1 ? 'is' : 'are'}` : `though no ${node} is`;
    return `${this.amount(lost)} is lost${count === undefined ? '' : `, ${parted} cut off`}`;
  }
}

function ifGroupFails(group: string, count: number): string {
  const name = quote(shortened(group));
  return count === 1 ? `If the only link of ${name} fails` : `If the ${grouped(count)} links of ${name} fail`;
}

function failureInWords(subject: Subject, { nodes, edges, group }: Outage, joint: string): string {
  if (group !== undefined) return `${shortened(group)} (${counted(edges.length, 'link')})`;
  const { network, edgeId } = subject;
  const linkOf = (e: number): string =>
    `${edgeId?.(e) ? `${shortened(edgeId(e) as string)}: ` : ''}${nameOf(subject, network.sources[e])} ${joint} ${nameOf(subject, network.targets[e])}`;
  return series([...nodes.map((v) => nameOf(subject, v)), ...edges.map(linkOf)]);
}

/** By node and by edge: the rank of its own outage or of its worst pair, from 1, or 0. */
export function firstOutages({ network }: Subject, table: OutageTable): Record<Kind, Int32Array> {
  const firsts = { nodes: new Int32Array(network.order), edges: new Int32Array(network.size) };
  for (let rank = table.ranked.length; rank > 0; rank--) {
    const { nodes, edges, group } = outageAt(table, rank - 1);
    if (group !== undefined) continue;
    for (const v of nodes) firsts.nodes[v] = rank;
    for (const e of edges) firsts.edges[e] = rank;
  }
  return firsts;
}

/** What each node or edge loses alone. What cannot fail has no figure. */
export function lossColumns({ totalWeight }: Subject, losses: Float64Array): Column[] {
  return [
    { name: 'lost', values: losses },
    { name: 'lost_share', values: losses.map((lost) => lost && lost / totalWeight) },
  ];
}

/** The outages for JSON, without the words that people get. */
export function outageField(outages: Iterable<Outage>, total: number): ListOfCases {
  const caseOf = ({ nodes, edges, group, lost }: Outage): Case => ({
    findings: [],
    figures: [...(group === undefined ? [] : [{ field: 'group', value: group }]), { field: 'lost', value: lost }],
    lists: [
      { kind: 'nodes', items: nodes, field: 'nodes' },
      { kind: 'edges', items: edges, field: 'edges' },
    ],
  });
  const items = afresh(() => mapped(outages, caseOf));
  return { kind: 'cases', items, total, shown: 0, field: 'outages', noun: 'outage', rule: 'worst first' };
}
