import type { WeakOptions } from '../../../core/engines/weak-cuts/ranking.js';
import { rounded } from '../../../core/support/text.js';
import type { Question } from '../../types.js';
import type { WeakFlags } from './flags.js';

/** Says why a search found nothing, by searching again with one condition after another lifted. */
export function whyNone(
  { network, flags, nodeCosts }: Question<WeakFlags>,
  search: (options: WeakOptions) => unknown[],
): string {
  const { limit, minShare, nodeWeight, from } = flags;
  if (network.size === 0) return 'The network has no edges, so there is nothing to cut.';
  const lifted: [given: unknown, options: WeakOptions, reason: string][] = [
    [
      limit,
      { limit: undefined },
      `No cut was found within --limit ${rounded(limit ?? 0)}; a higher limit admits heavier ones.`,
    ],
    [
      minShare,
      { minShare: undefined },
      `No cut was found that takes off the share ${minShare}; try a lower --min-share.`,
    ],
    [nodeWeight, { nodeWeights: undefined }, `The nodes that can be cut off all have ${nodeWeight} 0.`],
    [from, { sources: undefined }, 'No failure can part any node from the supply.'],
  ];
  let options: WeakOptions = { top: 1 };
  for (const [given, without, reason] of lifted) {
    options = { ...options, ...without };
    if (given !== undefined && search(options).length > 0) return reason;
  }
  if (flags.cut !== 'nodes') return 'Every cut has an edge of infinite weight, so there is none that can fail.';
  if (nodeCosts) return 'No set of nodes of finite cost parts the others.';
  return 'Every node is joined to all others in its component, so no set of nodes parts them.';
}
