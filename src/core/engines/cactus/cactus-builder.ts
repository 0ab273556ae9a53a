import { type Arena, int32s } from '../../support/memory.js';
import type { Cactus } from './cactus.js';
import type { Chain } from './chain.js';

/** Nodes whose cuts are still to be found. Those cuts lie within them, and hang from the cactus node `holder`. */
export interface Subproblem {
  nodes: Int32Array;
  holder: number;
  /** Whether the holder's own cut is around exactly these nodes. */
  isCut: boolean;
}

/** One end of a run of neighbours on a cycle. */
interface End {
  /** The cactus nodes, from the middle of the run out to this end. */
  nodes: number[];
  /** The outermost one's parts, as positions in the chain, and the weight of the edges that leave them. */
  from: number;
  to: number;
  degree: number;
}

/**
 * Assembles a cactus from chains of cuts.
 *
 * Walking a chain outward, the prefix so far is a run of neighbours on one cycle. If the next part is a minimum
 * cut too, and stays one with an end of the run, it continues the cycle there. Otherwise the cycle closes.
 */
export class CactusBuilder {
  readonly cactus: Cactus;
  /** What is left to search. */
  readonly subproblems: Subproblem[] = [];

  /** A part counts as a minimum cut if it weighs at most `limit`. */
  constructor(
    order: number,
    private readonly value: number,
    private readonly limit: number,
    private readonly arena: Arena,
  ) {
    this.cactus = { order: 1, holders: new Int32Array(order), cycles: [] };
  }

  /** Records the cut around a single node. */
  addLeaf(node: number, { holder }: Subproblem): void {
    const { cactus } = this;
    cactus.holders[node] = cactus.order;
    cactus.cycles.push([holder, cactus.order++]);
  }

  /** Records a chain that lies in a subproblem, and makes a subproblem of each part. */
  addChain(chain: Chain, source: number, subproblem: Subproblem): void {
    const { cactus } = this;
    const { starts, count } = chain.parts;
    const fillsHolder = subproblem.isCut && starts[count] === subproblem.nodes.length;
    const cycles: number[][] = [];
    let ends: End[] = [];
    let holder = 0;
    for (let part = 0; part < count; part++) {
      const isCut = part > 0 && chain.degrees[part] <= this.limit;
      holder = fillsHolder && part === count - 1 && !isCut ? subproblem.holder : cactus.order++;
      this.hold(chain, part, source, holder, isCut);
      let end = isCut ? this.endFor(chain, part, ends) : undefined;
      if (end === undefined) {
        // A part that is no cut takes the closed cycle in; one that is meets it at an empty node.
        const junction = isCut ? cactus.order++ : holder;
        if (part > 0) cycles.push(cycleOf(junction, ends));
        const to = starts[isCut ? part : part + 1];
        ends = [[junction], []].map((nodes) => ({ nodes, from: 0, to, degree: this.value }));
        if (!isCut) continue;
        end = ends[1];
      }
      end.nodes.push(holder);
      end.from = starts[part];
      end.to = starts[part + 1];
      end.degree = chain.degrees[part];
    }
    if (holder !== subproblem.holder) cycles.push(cycleOf(subproblem.holder, ends));
    for (const cycle of cycles.reverse()) cactus.cycles.push(cycle);
  }

  /** The end of the run that makes a minimum cut together with a part, if there is one. */
  private endFor(chain: Chain, part: number, ends: End[]): End | undefined {
    if (ends[1].nodes.length === 0) return ends[1];
    const degree = chain.degrees[part];
    return ends.find((end) => degree + end.degree - 2 * chain.weightTo(part, end.from, end.to) <= this.limit);
  }

  private hold({ parts }: Chain, part: number, source: number, holder: number, isCut: boolean): void {
    const from = parts.starts[part];
    const to = parts.starts[part + 1];
    for (let i = from; i < to; i++) this.cactus.holders[parts.nodes[i]] = holder;
    if (to - from === 1) return;
    const nodes = int32s(to - from - (part === 0 ? 1 : 0), this.arena);
    for (let i = from, size = 0; i < to; i++) if (parts.nodes[i] !== source) nodes[size++] = parts.nodes[i];
    this.subproblems.push({ nodes, holder, isCut });
  }
}

function cycleOf(first: number, [left, right]: End[]): number[] {
  return [first].concat(left.nodes.reverse(), right.nodes);
}
