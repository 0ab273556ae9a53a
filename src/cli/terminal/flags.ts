/** What each flag accepts, and the flags that all forms share. */
import { InvalidArgumentError, Option } from 'commander';
import { FORMAT_NAMES } from '../../io/formats/index.js';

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
    ],
    'Narrowing:': [
      new Option('--core <K>', 'peel off nodes with fewer than K neighbours').argParser(wholeFrom(0)),
      new Option('--largest-component', 'then keep the component with most nodes'),
    ],
    'Results:': [
      new Option('--json', 'print the whole result as JSON'),
      new Option('-o, --output <FILE>', `write the result: ${extensions}`),
      new Option('--edges <FILE>', "write the result's edges: .csv .tsv"),
    ],
  };
}
