/** What each flag accepts, and the flags that all forms share. */

import { InvalidArgumentError, Option } from 'commander';
import { FORMAT_NAMES } from '../../io/formats/index.js';
import { isSeparator } from '../../io/rules/options.js';

/** Stricter than `Number`, which reads '' as 0 and '0x10' as 16. */
const NUMBER = /^((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|Infinity)$/i;

export function weight(text: string): number {
  if (!NUMBER.test(text)) throw new InvalidArgumentError('Expected a number of at least 0, such as 3 or 0.5.');
  return /^i/i.test(text) ? Infinity : Number(text);
}

export function wholeFrom(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number of at least ${least}.`);
  };
}

function separator(text: string): string {
  const char = /^(tab|\\t)$/i.test(text) ? '\t' : text.replace(/^space$/i, ' ');
  if (isSeparator(char)) return char;
  throw new InvalidArgumentError('Expected one sign such as ; or #, or the word tab or space.');
}

export function topOption(what: string): Option {
  const parse = (text: string): number => (text === 'all' ? Infinity : wholeFrom(0)(text));
  return new Option('--top <N>', `how many ${what} to list, or "all"`).argParser(parse).default(10);
}

export function directedOption(): Option {
  return new Option('--directed', 'count only edges that leave the first side');
}

/** A flag that may be given several times. */
export function listOption(flag: string, description: string): Option {
  const append = (text: string, earlier: string[] = []): string[] => [...earlier, text];
  return new Option(flag, `${description} (repeatable)`).argParser(append);
}

export function sharedOptions(extensions: string): Record<string, Option[]> {
  return {
    'Reading:': [
      new Option('--format <NAME>', 'the format, where the content misleads').choices(FORMAT_NAMES),
      new Option('--source <COLUMN>', "the column of each edge's first end, by name or number"),
      new Option('--target <COLUMN>', 'the column of its second end'),
      new Option('--weight <COLUMN>', 'the column or attribute that holds the weights'),
      new Option('--unweighted', 'give every listed edge the weight 1').conflicts('weight'),
      new Option('--duplicates <RULE>', 'how repeated edges combine').choices(['sum', 'max']),
      new Option('--header', "a table's first row names its columns"),
      new Option('--no-header', "a table's first row is data"),
      new Option('--separator <CHAR>', 'what is between the cells: a sign, tab or space').argParser(separator),
      new Option('--decimal <MARK>', 'the decimal mark; the other groups thousands').choices(['.', ',']),
      new Option('--default-weight <X>', 'the weight of an edge without one').argParser(weight).conflicts('unweighted'),
      listOption('--sheet <NAME>', "the workbook's sheet of edges"),
      new Option('--edge-id <COLUMN>', 'the column or attribute that names the edges'),
    ],
    'Node data:': [
      new Option('--nodes <FILE>', 'a table with a row for each node'),
      new Option('--node-id <COLUMN>', 'its column of ids'),
      new Option('--node-label <COLUMN>', 'the column or attribute that holds the labels'),
      new Option('--node-weight <COLUMN>', 'what a node counts for when it is cut off'),
      new Option('--node-cost <COLUMN>', 'what it takes to remove a node'),
      new Option('--x <COLUMN>', 'its longitude or x'),
      new Option('--y <COLUMN>', 'its latitude or y'),
      new Option('--geographic', 'x and y are longitude and latitude, whatever their names'),
    ],
    'Narrowing:': [
      listOption('--remove <NODE>', 'take out a node'),
      listOption('--remove-edge <ID|A--B>', 'take out an edge, or all between two nodes'),
      new Option('--core <K>', 'peel off nodes with fewer than K neighbours').argParser(wholeFrom(0)),
      new Option('--largest-component', 'then keep the component with most nodes'),
    ],
    'Results:': [
      new Option('--json', 'print the whole result as JSON'),
      listOption('-o, --output <FILE>', `write the result: ${extensions}`),
      new Option('--edges <FILE>', "write the result's edges: .csv .tsv"),
      new Option('--title <TEXT>', "a picture's title, in place of the file's name"),
    ],
  };
}
