import { findNode } from '../../io/network/find.js';
import type { Flags, Question } from '../types.js';

/** The nodes that a flag names by their ids or labels. */
export function nodesNamed({ names, flags }: Question, flag: string, given: string[]): number[] {
  return given.map((name) => findNode(names, flag.replace(/^--/, ''), name, placeSearched(flags)));
}

export function placeSearched({ core, largestComponent, remove }: Flags): string {
  return core || largestComponent || remove ? 'what narrowing left of the network' : 'the network';
}
