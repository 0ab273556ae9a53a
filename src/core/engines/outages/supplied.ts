import { membersOf } from '../../graph/groups.js';
import type { Network } from '../../graph/network.js';
import { positionsWhere } from '../../graph/subnetwork.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s, range, uint8s, withRoom } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import { shuffle } from '../../support/random.js';
import { type Loads, Transport } from '../transport.js';
import { type Kind, type Model, STEPS_A_SECOND, type WorstPairs } from './model.js';

/** The uses that are indexed at a time, which take some 250 MB. A ring of 3,000 nodes has so many. */
const MOST_USES = 1 << 23;

/** A forecast repairs so many of the failures. */
const FORECAST_ITEMS = 500;

/** Supply against demand through capacities. Each failure is repaired in the intact flow, and then taken back. */
export class Supplied implements Model {
  readonly total: number;
  readonly served: number;
  /** Pairs whose detours were in each other's way; those of them whose loss was worked out; and blocks of the index. */
  readonly stats = { conflicts: 0, tried: 0, blocks: 0 };
  private readonly transport: Transport;
  private readonly meter: Meter;
  /** By edge and by node: the units that it loses alone, and the work that it took to find that. */
  private readonly alone: Partial<Record<Kind, Alone>> = {};

  constructor(
    network: Network,
    loads: Loads,
    context: Context,
    private readonly mostUses = MOST_USES,
  ) {
    this.transport = new Transport(network, loads, context);
    this.total = this.transport.total;
    this.served = this.transport.served;
    this.meter = context.meter;
  }

  singles(kind: Kind, canFail: Uint8Array): Float64Array {
    this.alone[kind] = this.aloneOf(kind, canFail);
    return this.alone[kind].losses.map((units) => this.transport.units.amountOf(units));
  }

  private aloneOf(kind: Kind, canFail: Uint8Array): Alone {
    const { transport, meter } = this;
    const intact = transport.mark();
    const [losses, costs] = [float64s(canFail.length), float64s(canFail.length)];
    for (let item = 0; item < canFail.length; item++) {
      if (canFail[item] === 0) continue;
      const start = transport.work;
      failOne(transport, kind, item);
      losses[item] = transport.lost;
      transport.undo(intact);
      costs[item] = transport.work - start;
      meter.reach(item, canFail.length);
    }
    return { losses, costs };
  }

  groups(groups: readonly number[][]): Float64Array {
    const { transport, meter } = this;
    const intact = transport.mark();
    return Float64Array.from(groups, (edges, i) => {
      transport.fail([], edges);
      const lost = transport.units.amountOf(transport.lost);
      transport.undo(intact);
      meter.reach(i, groups.length);
      return lost;
    });
  }

  /** Each failure is repaired alone, again for the index, and once more in its turn. */
  leastSteps(kind: Kind, canFail: Uint8Array): number {
    const stride = Math.floor(canFail.length / FORECAST_ITEMS);
    if (stride < 2) return 0;
    const isSampled = uint8s(canFail.length);
    for (const item of shuffle(range(canFail.length), 0).subarray(0, FORECAST_ITEMS)) isSampled[item] = canFail[item];
    return 3 * STEPS_AN_ARC * stride * this.aloneOf(kind, isSampled).costs.reduce((sum, cost) => sum + cost, 0);
  }

  pairs(worst: WorstPairs): void {
    const alone = this.alone[worst.kind] as Alone;
    new PairSearch(this.transport, worst, alone, this.stats, this.meter).run(this.mostUses);
  }
}

interface Alone {
  losses: Float64Array;
  costs: Float64Array;
}

function failOne(transport: Transport, kind: Kind, item: number): void {
  if (kind === 'edges') transport.fail([], [item]);
  else transport.fail([item], []);
}

/** An arc that a repair reads costs about this many of the steps that `afford` counts (`case2736sp_k`). */
const STEPS_AN_ARC = 3;
/** The rest of the search is first estimated after this much work, and from so many items. */
const FIRST_ESTIMATE = 3e7;
const SAMPLES = 32;
/** For so many steps beyond the index, the floor may still be far below where it will end (`road`). */
const RISING_STEPS = 60 * STEPS_A_SECOND;

/**
 * The repair of one failure *uses* some of the room on arcs, of the surpluses and of the shortages. The repairs of two
 * failures can be laid over each other, and where they then use more than there is, flow must be given up. So a pair
 * loses at most its two singles and that *overuse*, and only pairs whose repairs are in each other's way need be tried.
 *
 * Nor can a failure lose more than its *load*, the flow that it interrupts. Items are ranked by that, so the floor rises
 * early, and the search ends where two loads no longer reach it.
 */
class PairSearch {
  /** By rank: the item and its load. */
  private readonly items: Int32Array;
  private readonly loads: Float64Array;
  /** By rank: its overuse with the item in hand. */
  private readonly overuses: Float64Array;
  private readonly start: number;
  private scanned = 0;
  private nextEstimate = FIRST_ESTIMATE;
  /** While the rest is estimated: the units to which the floor is hoped to rise. */
  private hope = 0;

  constructor(
    private readonly transport: Transport,
    private readonly worst: WorstPairs,
    private readonly alone: Alone,
    private readonly stats: Supplied['stats'],
    private readonly meter: Meter,
  ) {
    const loads = alone.losses.map((_, item) => this.loadOf(item));
    this.items = positionsWhere(loads.length, (item) => worst.canFail(item)).sort(
      (a, b) => loads[b] - loads[a] || a - b,
    );
    this.loads = Float64Array.from(this.items, (item) => loads[item]);
    this.overuses = float64s(this.items.length);
    this.start = transport.work;
  }

  /** Each item is paired with those of later rank, of which a block at a time is indexed. */
  run(mostUses: number): void {
    const { transport, loads, items, meter } = this;
    const intact = transport.mark();
    // Each repair is made again for the index, and once more in its turn.
    this.worst.afford(2 * STEPS_AN_ARC * this.alone.costs.reduce((sum, cost) => sum + cost, 0));
    for (let first = 1; first < items.length && this.mayBelong(loads[0] + loads[first]); ) {
      const users = new Users(transport.resources);
      let end = first;
      for (; end < items.length && users.size < mostUses; end++) {
        failOne(transport, this.worst.kind, items[end]);
        transport.forEachUse((resource, amount, room) => users.add(end, resource, amount, room));
        transport.undo(intact);
      }
      users.sort();
      this.stats.blocks++;
      for (let rank = 0; rank < end - 1 && this.mayBelong(loads[rank] + loads[Math.max(first, rank + 1)]); rank++) {
        this.tryPartners(rank, users);
        meter.reach(first + ((end - first) * rank) / end, items.length);
        this.checkBudget(rank + 1, users, [first, end]);
      }
      first = end;
    }
  }

  private tryPartners(rank: number, users: Users): void {
    const { transport, worst, items, stats } = this;
    const { losses } = this.alone;
    const item = items[rank];
    this.withPartners(rank, users, (partner) => {
      const single = transport.mark();
      failOne(transport, worst.kind, partner);
      const { lost } = transport;
      transport.undo(single);
      stats.tried++;
      if (lost - losses[item] - losses[partner] > transport.units.noise)
        worst.offer(item, partner, transport.units.amountOf(lost));
    });
  }

  /** Lets the item of this rank fail, and while it is out, visits each later one with which it may belong in the list. */
  private withPartners(rank: number, users: Users, visit: (partner: number) => void): void {
    const { transport, items, overuses } = this;
    const { losses } = this.alone;
    const intact = transport.mark();
    failOne(transport, this.worst.kind, items[rank]);
    const rivals: number[] = [];
    const start = users.scanned;
    transport.forEachUse((resource, amount, room) =>
      users.forEachAbove(resource, room - amount, room, (other, overuse) => {
        if (other <= rank) return;
        if (overuses[other] === 0) rivals.push(other);
        overuses[other] += overuse;
      }),
    );
    this.scanned += users.scanned - start;
    this.meter.tick(users.scanned - start);
    this.stats.conflicts += rivals.length;
    for (const other of Int32Array.from(rivals).sort()) {
      const partner = items[other];
      const more = Math.min(losses[partner] + overuses[other], this.loadOf(partner));
      overuses[other] = 0;
      if (more - losses[partner] > transport.units.noise && this.mayBelong(transport.lost + more)) visit(partner);
    }
    transport.undo(intact);
  }

  /** Refuses the search if it has gone on too long; and each time that its work has doubled, if a sample says that it will. */
  private checkBudget(next: number, users: Users, [first, end]: [number, number]): void {
    const { items, loads, worst } = this;
    const { costs } = this.alone;
    const spent = this.transport.work - this.start + this.scanned;
    worst.afford(STEPS_AN_ARC * spent);
    if (spent < this.nextEstimate) return;
    this.nextEstimate = 2 * spent;
    // Judged by an early floor, a search of a minute would seem to take a day. The worst pairs lose about as much as the worst single.
    const isRising =
      worst.isBounded && STEPS_AN_ARC * (spent - costs.reduce((sum, cost) => sum + cost, 0)) < RISING_STEPS;
    this.hope = isRising ? this.alone.losses.reduce((most, lost) => Math.max(most, lost), 0) : 0;
    const stride = Math.ceil((end - next) / SAMPLES);
    let sampled = -this.scanned;
    for (let rank = next + (stride >> 1); rank < end; rank += stride) {
      if (!this.mayBelong(loads[rank] + loads[Math.max(first, rank)])) break;
      sampled += costs[items[rank]];
      this.withPartners(rank, users, (partner) => {
        sampled += costs[partner];
      });
    }
    const rest = stride * (sampled + this.scanned);
    const later = loads.subarray(end).filter((load) => this.mayBelong(loads[0] + load)).length;
    this.hope = 0;
    worst.afford(STEPS_AN_ARC * (rest + ((spent + rest) * later) / end));
  }

  private loadOf(item: number): number {
    return this.worst.kind === 'edges' ? this.transport.loadOfEdge(item) : this.transport.loadOfNode(item);
  }

  private mayBelong(units: number): boolean {
    return units > this.hope && this.transport.units.amountOf(units) > this.worst.floor;
  }
}

/** The uses of a resource are sorted into so many levels, by their share of it. */
const LEVELS = 64;

/** By resource: who uses how much of it, roughly from the most down. */
class Users {
  size = 0;
  /** The uses that have been read. */
  scanned = 0;
  private users = int32s(0);
  private amounts = float64s(0);
  /** By use, until they are sorted: its resource, and how many levels it is short of the whole. */
  private resources = int32s(0);
  private levels = int32s(0);
  /** By resource, once they are sorted: its first use. */
  private starts = int32s(0);

  constructor(private readonly count: number) {}

  add(user: number, resource: number, amount: number, room: number): void {
    const use = this.size++;
    if (use === this.users.length) {
      this.users = withRoom(this.users, this.size);
      this.amounts = withRoom(this.amounts, this.size);
      this.resources = withRoom(this.resources, this.size);
      this.levels = withRoom(this.levels, this.size);
    }
    this.users[use] = user;
    this.amounts[use] = amount;
    this.resources[use] = resource;
    this.levels[use] = LEVELS - Math.floor((LEVELS * amount) / room);
  }

  /** A radix sort, by level and then by resource. */
  sort(): void {
    const { users, amounts, resources, size } = this;
    const byLevel = membersOf({ labels: this.levels, count: LEVELS + 1 }, size).nodes;
    const { starts, nodes } = membersOf({ labels: byLevel.map((use) => resources[use]), count: this.count }, size);
    this.starts = starts;
    this.users = nodes.map((i) => users[byLevel[i]]);
    this.amounts = float64s(size).map((_, i) => amounts[byLevel[nodes[i]]]);
    this.resources = this.levels = int32s(0);
  }

  /** Visits those that use more than is `left` of the resource's `room`, with how much more. */
  forEachAbove(resource: number, left: number, room: number, visit: (user: number, overuse: number) => void): void {
    const { users, amounts, starts } = this;
    // A later use may be larger than an earlier one, but by less than two levels, whatever the rounding.
    const least = left - (2 * room) / LEVELS;
    let use = starts[resource];
    for (; use < starts[resource + 1] && amounts[use] > least; use++) {
      if (amounts[use] > left) visit(users[use], amounts[use] - left);
    }
    this.scanned += use - starts[resource];
  }
}
