import { emptyFlowStats, type FlowStats } from '../../flow/stats.js';
import { emptyQueueStats, type QueueStats } from '../../queues/max-queue.js';

export interface MinCutStats {
  /** Bounded maximum adjacency phases. */
  phases: number;
  /** How often the graph was rebuilt with its merged nodes as one. */
  rounds: number;
  /** How often a wide cascade went on from the outside. */
  pulls: number;
  /** Merges, by the rule that proved them safe. */
  contractions: {
    /** An edge as heavy as the lightest cut so far. */
    heavyEdge: number;
    /** An edge with at least half of an end's degree. */
    halfDegree: number;
    /** Two sides of a triangle with half the degree, at both ends of an edge. */
    triangle: number;
    /** An edge and the paths through its ends' common neighbours, together as heavy as the lightest cut. */
    commonNeighbours: number;
    /** A cycle of edges that weigh a third of the lightest cut, from which no interval comes off more cheaply. */
    heavyCycle: number;
    /** A key that reached the lightest cut in a phase. */
    phaseBound: number;
    /** The last two nodes of a phase. */
    lastPair: number;
    flow: number;
  };
  queue: QueueStats;
  flows: FlowStats & {
    /** How often a set was grown by flows, and how often the rounds overtook it. */
    attempts: number;
    abandoned: number;
    /** Flows that began at a random node, not next to the set. */
    scattered: number;
    /** Flows that found a cut. */
    shortfalls: number;
    /** Arcs read and path steps walked. */
    work: number;
  };
}

export function emptyStats(): MinCutStats {
  return {
    phases: 0,
    rounds: 0,
    pulls: 0,
    contractions: {
      heavyEdge: 0,
      halfDegree: 0,
      triangle: 0,
      commonNeighbours: 0,
      heavyCycle: 0,
      phaseBound: 0,
      lastPair: 0,
      flow: 0,
    },
    queue: emptyQueueStats(),
    flows: { attempts: 0, abandoned: 0, scattered: 0, shortfalls: 0, work: 0, ...emptyFlowStats() },
  };
}
