/** The file of `--candidates`: a network over the same nodes, whose weights are costs. */

import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { asFlag } from '../../../core/support/declarations.js';
import { type NamedNetwork, parseNetwork } from '../../../io/index.js';
import { COST_NAMES, ranked } from '../../../io/listing/vocabulary.js';
import { findNode } from '../../../io/network/find.js';
import { type Diagnostic, quote, worded } from '../../../io/support/diagnostics.js';
import { placeSearched } from '../../answers/find.js';
import { reasonOf } from '../../terminal/errors.js';
import type { Question } from '../../types.js';
import type { ReinforceFlags } from './flags.js';

export interface Candidates {
  sources: Int32Array;
  targets: Int32Array;
  costs: ArrayLike<number>;
  idOf?: (candidate: number) => string | undefined;
}

/** The reader's options belong to the network's own file, except that the weights here are costs. */
function reworded({ statement, advice, option }: Diagnostic): string {
  const own =
    option === undefined || option === 'weight' ? advice : 'head its columns source, target and cost to be sure';
  return worded({ statement, advice: own }, (each) => asFlag(each.option === 'weight' ? { option: 'cost' } : each));
}

export async function readCandidates(
  { names, flags, note }: Question<ReinforceFlags>,
  file: string,
): Promise<Candidates> {
  const fileName = file === '-' ? 'stdin' : file;
  const bytes = await (file === '-' ? buffer(process.stdin) : readFile(file)).catch((error) => {
    throw new Error(`--candidates: cannot read ${fileName}: ${reasonOf(error)}.`);
  });
  const parse = (weight?: string, unweighted?: boolean): Promise<NamedNetwork> =>
    parseNetwork(bytes, { fileName, weight, unweighted, decimal: flags.decimal, duplicates: 'sum' }).catch((error) => {
      throw new Error(reworded(error));
    });
  const columns = (await parse(undefined, true)).edgeAttributes.map(({ name }) => name);
  const [column] = flags.cost === undefined ? ranked(columns, COST_NAMES) : [flags.cost];
  const offer = await parse(column);
  if (flags.cost === undefined && column !== undefined && column.toLowerCase() !== 'cost') {
    note(`${fileName}: Costs were taken from ${quote(column)}; change this with --cost.`);
  }
  for (const text of offer.diagnostics) note(`${fileName}: ${reworded(text)}`);
  const nodes = Array.from({ length: offer.names.count }, (_, v) =>
    findNode(names, 'candidates', offer.names.get(v), placeSearched(flags)),
  );
  const { sources, targets, weights } = offer.network.edges;
  return {
    sources: sources.map((v) => nodes[v]),
    targets: targets.map((v) => nodes[v]),
    costs: weights,
    idOf: offer.edgeId,
  };
}
