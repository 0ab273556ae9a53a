/** The explorer's form as data: the declared options that it has a field for, and what its texts mean. */

import { type Mention, mentionsIn, option, phrase } from '../../core/support/declarations.js';
import { type Diagnostic, InputError, quote, worded } from '../../io/support/diagnostics.js';
import { READ_OPTIONS } from '../../io/support/options.js';
import report from '../../questions/report/index.js';
import { type QuestionOption, type QuestionOptions, type Values, valueFrom } from '../../questions/support/question.js';
import { continued } from '../../questions/support/words.js';

export interface Field extends QuestionOption {
  name: string;
  /** What it suggests: the columns of the links, those of the nodes, or the nodes themselves. */
  suggests?: keyof Suggestions | undefined;
}

export type Suggestions = Record<'edges' | 'nodes' | 'names', string[]>;

/** By option, what stands in its field: one text, or several if it is repeatable. A switch has `yes` or `no`. */
export type Texts = Record<string, string[] | undefined>;

/** A refusal or a note, with the field that settles it and the values that would serve there. */
export interface Remark {
  text: string;
  field?: string | undefined;
  values?: string[] | undefined;
}

const DECLARED: QuestionOptions = {
  ...READ_OPTIONS,
  // The question's own options are no longer for programs alone.
  ...Object.fromEntries(Object.entries(report.options).map(([name, spec]) => [name, { ...spec, appliesTo: '' }])),
  title: { kind: 'text', label: 'Title', meaning: "the report's title, in place of the file's name" },
};

export const FIELDS: Field[] = Object.entries(DECLARED)
  .filter(([, { appliesTo, kind }]) => appliesTo !== 'programs' && kind !== 'file')
  .map(([name, spec]) => ({ ...spec, name, suggests: suggestedBy(name, spec) }));

function suggestedBy(name: string, { kind, appliesTo }: QuestionOption): Field['suggests'] {
  if (kind === 'node') return 'names';
  if (appliesTo === 'files' || !['column', 'attribute', 'test'].includes(kind)) return undefined;
  return appliesTo === 'edges' || name === 'where' ? 'edges' : 'nodes';
}

/** The options that these fields give. Throws an `InputError` for a text that is no value of its field. */
export function valuesIn(texts: Texts, fields = FIELDS): Values {
  const given = fields.flatMap((field) => {
    const filled = (texts[field.name] ?? []).map((text) => (field.kind === 'sign' ? text : text.trim()));
    const values = filled.filter(Boolean).map((text) => valueOfText(text, field));
    return values.length > 0 ? [[field.name, field.repeatable ? values : values[0]]] : [];
  });
  const values = Object.fromEntries(given);
  if (values.separator === (values.quote ?? '"'))
    throw new InputError('bad-value', phrase`${option('separator')} must differ from ${option('quote')}`);
  return values;
}

function valueOfText(text: string, field: Field): unknown {
  try {
    return field.kind === 'switch' ? text === 'yes' : valueFrom(text, field);
  } catch (error) {
    const expected = continued((error as Error).message).slice(0, -1);
    throw new InputError('bad-value', phrase`${option(field.name)} cannot be ${quote(text)}`, expected);
  }
}

/** The page's spelling of an option: the label of its field. */
export function asField({ option: name, value }: Mention): string {
  const { label = name } = DECLARED[name] ?? {};
  return `“${label}${value === undefined ? '' : `: ${typeof value === 'boolean' ? (value ? 'yes' : 'no') : value}`}”`;
}

/** Advice is left out if it needs a flag that only the command has. */
export function remarkOf({ statement, advice = '' }: Diagnostic): Remark {
  const canFollow = advice !== '' && mentionsIn(advice).every(({ option }) => option in DECLARED);
  const mentions = [...mentionsIn(canFollow ? advice : ''), ...mentionsIn(statement)];
  const field = mentions.find(({ option }) => FIELDS.some(({ name }) => name === option))?.option;
  const offered = mentions.flatMap(({ option, offers, value }) => (option === field ? (offers ?? value ?? []) : []));
  return {
    text: worded({ statement, advice: canFollow ? advice : undefined }, asField),
    field,
    values: [...new Set(offered.filter((value) => typeof value !== 'boolean').map(String))],
  };
}
