import type { Attributes } from 'graphology-types';
import { Network } from '../core/graph/network.js';
import type * as core from '../core/index.js';
import { PREFIX, show } from '../core/support/guards.js';
import type { Keys } from '../graphology/keys.js';
import { keyedPhase, type StoerWagnerOptions } from '../graphology/one-cut.js';
import { type Graph, readGraph, type WeightOptions } from '../graphology/read.js';
import { Lease } from './lease.js';
import type { Order, Request } from './messages.js';
import type { JobName, ResultOf } from './program/tasks.js';
import { inTurn } from './turns.js';

export interface AbortOptions {
  /** Stops the job wherever it is. The promise is rejected with the signal's reason. */
  signal?: AbortSignal;
}

/** The options that stay on the caller's thread. */
type Callbacks = AbortOptions & Pick<StoerWagnerOptions, 'onProgress' | 'onPhase'>;

/** One call of the worker entry. It reads the graph at once, so the graph may change while the job runs. */
export class Job<Name extends JobName, N extends Attributes, E extends Attributes> {
  readonly keys: Keys;
  private readonly order: Order;
  private readonly callbacks: Callbacks;
  private ownNetwork: Network | undefined;

  constructor(job: Name, graph: Graph<N, E>, options: WeightOptions<N, E> & core.DirectedOptions & Callbacks) {
    const { keys, ...numbered } = readGraph(job, graph, options);
    const { getEdgeWeight: _, signal, onProgress, onPhase, ...rest } = options;
    if (signal !== undefined && !(signal instanceof AbortSignal)) {
      throw new TypeError(`${PREFIX}signal must be an AbortSignal, but is ${show(signal)}.`);
    }
    this.keys = keys;
    this.order = { ...numbered, job, args: [], options: rest, wantsPhases: Boolean(onPhase) };
    this.callbacks = { signal, onProgress, onPhase };
  }

  /** The network on the caller's thread, for results that spell out their cuts on demand. Built when first used. */
  get network(): Network {
    this.ownNetwork ??= new Network(this.order.edges, this.order.undirected);
    return this.ownNetwork;
  }

  /** `args` stand between the network and the options, and `overrides` replace some of the options. */
  run(args: unknown[] = [], overrides: object = {}): Promise<ResultOf<Name>> {
    const order = { ...this.order, args, options: { ...this.order.options, ...overrides } };
    const lease = this.lease();
    return inTurn(() => lease.ask(order).finally(() => lease.release()), lease.signal) as Promise<ResultOf<Name>>;
  }

  /** For a job that lists cuts. Its thread waits between them, and takes no turn from other jobs while it does. */
  async *cuts(args: unknown[]): AsyncGenerator<core.Cut> {
    const lease = this.lease();
    const ask = (request: Request): Promise<unknown> => inTurn(() => lease.ask(request), lease.signal);
    try {
      for (let cut = await ask({ ...this.order, args }); cut; cut = await ask('next')) yield cut as core.Cut;
    } finally {
      lease.release();
    }
  }

  private lease(): Lease {
    const { signal, onProgress, onPhase } = this.callbacks;
    return new Lease(signal, (notice) => {
      if ('progress' in notice) onProgress?.(notice.progress);
      else onPhase?.(keyedPhase(this.keys, notice.phase));
    });
  }
}
