import { InvalidArgumentError, Option } from 'commander';
import { weight, wholeFrom } from '../../terminal/flags.js';
import type { Form } from '../../types.js';
import { isFile, type SplitFlags } from './flags.js';

export const split: Form<SplitFlags> = {
  name: 'split',
  usage: 'FILE',
  description: 'Clusters, cut until well connected.',
  options: () => [
    new Option(
      '--clusters <FROM>',
      'a file of nodes and clusters, or a column of the node data (default: the components)',
    ),
    new Option('--cluster-column <COLUMN>', "that file's column of clusters, by name or number"),
    new Option('--audit <FILE>', 'write a row for each starting cluster: .csv .tsv'),
    new Option('--criterion <RULE>', "what a cluster's cut must exceed: log10 or half of its size, or a number")
      .argParser(criterion)
      .default('log10'),
    new Option('--min-size <N>', 'drop smaller clusters (default: 2)').argParser(wholeFrom(1)),
    new Option('--max-size <N>', 'force larger clusters apart').argParser(wholeFrom(1)),
    new Option('--jobs <N>', 'how many threads share the clusters').argParser(wholeFrom(1)).default(1),
  ],
  needsNodeAttributes: ({ clusters }) => clusters !== undefined && !isFile(clusters),
  conflict: splitConflict,
  load: () => import('./run.js'),
};

function criterion(text: string): SplitFlags['criterion'] {
  if (text === 'log10' || text === 'half') return text;
  if (/^[\d.]/.test(text)) return weight(text);
  throw new InvalidArgumentError('Expected log10, half or a number of at least 0.');
}

function splitConflict({ minSize = 2, maxSize = Infinity, clusters, clusterColumn }: SplitFlags): string | undefined {
  if (clusterColumn !== undefined && clusters === undefined)
    return '--cluster-column names a column of --clusters FILE, which is missing';
  if (minSize > maxSize) return `--max-size ${maxSize} is below --min-size ${minSize}, so no cluster could be kept`;
  return undefined;
}
