import { PREFIX } from '../support/guards.js';
import { checkCuttable, checkNode, type Network } from './network.js';

/** One node, or several. */
export type Nodes = number | ArrayLike<number>;

/** The two ends of a cut or a flow. Neither is empty, and no node is listed twice. */
export interface Ends {
  readonly sources: number[];
  readonly targets: number[];
}

export function checkedEnds(network: Network, sources: Nodes, targets: Nodes): Ends {
  checkCuttable(network);
  const [from, to] = [nodeSet(network, 'sources', sources), nodeSet(network, 'targets', targets)];
  for (const node of from) {
    if (to.has(node)) throw new RangeError(`${PREFIX}the node ${node} is both a source and a target.`);
  }
  return { sources: [...from], targets: [...to] };
}

export function nodeList(network: Network, nodes: Nodes): number[] {
  const list = typeof nodes === 'object' && nodes !== null ? Array.from(nodes) : [nodes];
  for (const node of list) checkNode(network, node);
  return list;
}

export function nodeSet(network: Network, name: string, nodes: Nodes): Set<number> {
  const list = nodeList(network, nodes);
  if (list.length === 0) throw new RangeError(`${PREFIX}${name} must hold at least one node.`);
  return new Set(list);
}
