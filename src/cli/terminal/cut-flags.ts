/** The flags that say between which nodes a form cuts, and what it removes. */
import { Option } from 'commander';
import type { Flags } from '../types.js';
import { directedOption, listOption } from './flags.js';

export interface EndFlags extends Flags {
  from: string[];
  to: string[];
}

export interface SupplyFlags extends Flags {
  from?: string[];
}

export interface CutKindFlags extends Flags {
  cut?: 'edges' | 'nodes';
}

export function endOptions(from: string, to: string, directed?: string): Option[] {
  return [
    listOption('--from <NODE>', from).makeOptionMandatory(),
    listOption('--to <NODE>', to).makeOptionMandatory(),
    directed ? new Option('--directed', directed) : directedOption(),
  ];
}

export function supplyOption(): Option {
  return listOption('--from <NODE>', 'a node of the supply, from which others are cut off');
}

export function cutKindOption(description = 'what is removed: edges by default, or nodes'): Option {
  return new Option('--cut <WHAT>', description).choices(['edges', 'nodes']);
}

/** Says what is wrong, if `--cut nodes` comes with one of these flags. */
export function nodeCutConflict<F extends CutKindFlags>(
  flags: F,
  ...edgesOnly: (keyof F & string)[]
): string | undefined {
  if (flags.cut !== 'nodes') return undefined;
  const flag = edgesOnly.find((name) => flags[name] !== undefined);
  return flag && `--${flag} applies to cuts of edges, so it cannot be used with --cut nodes`;
}
