/**
 * Options as data. An option is declared once, and the flags, the checks, the page's fields and the manual's table are
 * made from that. A message mentions an option without spelling it, so that each of those surfaces can.
 */
import { checkCount, checkNumber, PREFIX, show } from './guards.js';
import { nearMatches } from './near-matches.js';

export type OptionValue = string | number | boolean;

/** The value that each kind of option takes. */
interface Values {
  switch: boolean;
  choice: OptionValue;
  /** A column by its name, or by its number from 1. */
  column: string | number;
  /** A column or an attribute, by its name. */
  attribute: string;
  text: string;
  /** One character that is no letter or digit. */
  sign: string;
  /** A number from 0 to `Infinity`. */
  amount: number;
  /** A whole number, or `Infinity` for all. */
  count: number;
  node: string;
  edge: string;
  /** `COLUMN=A,B`, `COLUMN!=A,B`, or a column with `<`, `<=`, `>` or `>=` and a number. */
  test: string;
  /** A path, content or a stream. Whoever opens it checks it. */
  file: string | Uint8Array | AsyncIterable<Uint8Array | string> | ReadableStream<Uint8Array>;
}

export type OptionKind = keyof Values;

export interface OptionSpec {
  kind: OptionKind;
  /** What a form calls its field. */
  label: string;
  /** For the help and the manual: a phrase that starts in lower case. */
  meaning: string;
  /** The heading under which it is listed. */
  appliesTo?: string;
  choices?: readonly OptionValue[];
  /** The least count or amount; 0 by default. */
  least?: number;
  /** Whether it takes several values as well as one. */
  repeatable?: boolean;
  /** For a switch that is otherwise found from the input: what it means to turn it off. */
  meaningOff?: string;
  /** The options that contradict it. */
  conflicts?: readonly string[];
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

type OneValue<Spec extends OptionSpec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Values[Spec['kind']];

/** The options object that these declarations describe. */
export type OptionsOf<Specs extends OptionSpecs> = {
  -readonly [Name in keyof Specs]?:
    | OneValue<Specs[Name]>
    | (Specs[Name] extends { repeatable: true } ? readonly OneValue<Specs[Name]>[] : never)
    | undefined;
};

/** The values of a repeatable option. */
export function listOf<T>(values: T | readonly T[] | undefined): readonly T[] {
  return values === undefined ? [] : Array.isArray(values) ? values : [values as T];
}

/** Throws a `TypeError` for an unknown option or a value of the wrong kind, and a `RangeError` for a wrong value. */
export function checkDeclared(options: object, specs: OptionSpecs): void {
  const given = options as Record<string, unknown>;
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(specs, name)) {
      const [near] = nearMatches(name, Object.keys(specs));
      throw new TypeError(`${PREFIX}there is no option ${show(name)}.${near ? ` Did you mean ${show(near)}?` : ''}`);
    }
    const spec = specs[name];
    for (const each of spec.repeatable ? listOf(value) : [value]) checkValue(name, each, spec);
  }
}

export function isSign(text: string): boolean {
  return /^[\t -/:-@[-`{-~]$/.test(text);
}

function checkValue(name: string, value: unknown, { kind, choices, least }: OptionSpec): void {
  const refuse = (Kind: typeof TypeError, expected: string): never => {
    throw new Kind(`${PREFIX}${name} must be ${expected}, but is ${show(value)}.`);
  };
  if (choices) {
    if (!choices.includes(value as OptionValue)) refuse(RangeError, choices.map(literal).join(' or '));
  } else if (kind === 'amount') checkNumber(name, value, least);
  else if (kind === 'count') checkCount(name, value, least);
  else if (kind === 'switch') {
    if (typeof value !== 'boolean') refuse(TypeError, 'true or false');
  } else if (kind === 'column') {
    if (typeof value !== 'string' && !Number.isInteger(value)) refuse(TypeError, 'a name or a column number');
  } else if (kind !== 'file' && typeof value !== 'string') refuse(TypeError, 'a string');
  else if (kind === 'sign' && !isSign(value as string)) refuse(RangeError, 'a tab, a space or one ASCII sign');
}

/** An option within a message: by its name alone, or set to a value. */
export interface Mention {
  option: string;
  value?: OptionValue;
  /** The values that would serve, where the text around it lists them. */
  offers?: readonly OptionValue[];
}

/** Text that may mention options. It is plain data, so it can pass between threads. */
export type Phrase = string | { parts: readonly (string | Mention)[] };

/** How a surface writes a mention. */
export type Spelling = (mention: Mention) => string;

export function option(name: string, offers?: readonly OptionValue[]): Mention {
  return offers ? { option: name, offers } : { option: name };
}

export function setting(name: string, value: OptionValue): Mention {
  return { option: name, value };
}

/** A tag for template literals that hold mentions, or other phrases. */
export function phrase(texts: TemplateStringsArray, ...values: (Phrase | Mention | number)[]): Phrase {
  const partsOf = (value: Phrase | Mention | number = ''): readonly (string | Mention)[] =>
    typeof value !== 'object' ? [String(value)] : 'parts' in value ? value.parts : [value];
  return { parts: texts.flatMap((text, i) => [text, ...partsOf(values[i])]) };
}

export function mentionsIn(text: Phrase): Mention[] {
  return typeof text === 'string' ? [] : text.parts.filter((part) => typeof part !== 'string');
}

export function spelled(text: Phrase, spelling: Spelling): string {
  if (typeof text === 'string') return text;
  return text.parts.map((part) => (typeof part === 'string' ? part : spelling(part))).join('');
}

/** The library's spelling: `` `defaultWeight` ``, or `` `decimal: ','` ``. */
export function asOption({ option, value }: Mention): string {
  return `\`${option}${value === undefined ? '' : `: ${literal(value)}`}\``;
}

/** The command's spelling: `--default-weight`, `--decimal ,` or `--no-header`. A value is quoted as a shell needs it. */
export function asFlag({ option, value }: Mention): string {
  const name = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const flag = `${name.length > 1 || /[xy]/.test(name) ? '--' : '-'}${value === false ? 'no-' : ''}${name}`;
  if (value === undefined || typeof value === 'boolean') return flag;
  const text = String(value);
  return `${flag} ${/^[\p{L}\d_.,:=/+-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`;
}

function literal(value: OptionValue): string {
  return typeof value === 'string' ? `'${value.replace(/['\\]/g, '\\$&')}'` : String(value);
}
