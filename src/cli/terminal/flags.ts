/** What each flag accepts, and the flags that all forms share. */

import { InvalidArgumentError, Option } from 'commander';
import { asFlag, isSign, type OptionKind, type OptionSpec, option, setting } from '../../core/support/declarations.js';
import { READ_OPTIONS } from '../../io/support/options.js';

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

function sign(text: string): string {
  const char = /^(tab|\\t)$/i.test(text) ? '\t' : text.replace(/^space$/i, ' ');
  if (isSign(char)) return char;
  throw new InvalidArgumentError('Expected one sign such as ; or #, or the word tab or space.');
}

const PLACEHOLDERS: Record<OptionKind, string> = {
  switch: '',
  choice: 'NAME',
  column: 'COLUMN',
  attribute: 'COLUMN',
  text: 'NAME',
  sign: 'CHAR',
  amount: 'X',
  count: 'N',
  node: 'NODE',
  edge: 'ID|A--B',
  test: 'TEST',
  file: 'FILE',
};

/** The flag of a declared option, and its opposite if it has one. */
export function flagsOf(name: string, spec: OptionSpec): Option[] {
  const { kind, meaning, meaningOff, choices, repeatable, conflicts = [], least = 0 } = spec;
  const flag = `${asFlag(option(name))}${kind === 'switch' ? '' : ` <${PLACEHOLDERS[kind]}>`}`;
  const main = (repeatable ? listOption(flag, meaning) : new Option(flag, meaning)).conflicts([...conflicts]);
  if (choices) main.choices(choices.map(String));
  if (kind === 'sign') main.argParser(sign);
  if (kind === 'amount') main.argParser(weight);
  if (kind === 'count') main.argParser(wholeFrom(least));
  return meaningOff ? [main, new Option(asFlag(setting(name, false)), meaningOff)] : [main];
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
  const groups: Record<string, Option[]> = {};
  for (const [name, spec] of Object.entries(READ_OPTIONS)) {
    const heading = `${spec.appliesTo[0].toUpperCase()}${spec.appliesTo.slice(1)}:`;
    if (spec.appliesTo !== 'programs') groups[heading] = [...(groups[heading] ?? []), ...flagsOf(name, spec)];
  }
  return {
    ...groups,
    'Results:': [
      new Option('--json', 'print the whole result as JSON'),
      listOption('-o, --output <FILE>', `write the result: ${extensions}`),
      new Option('--edges <FILE>', "write the result's edges: .csv .tsv"),
      new Option('--title <TEXT>', "a picture's title, in place of the file's name"),
    ],
  };
}
