/** The explorer's form as data: the declared options that it has a field for, and what its texts mean. */

import { type Mention, option, phrase } from '../../core/support/declarations.js';
import { InputError, quote } from '../../io/support/diagnostics.js';
import { READ_OPTIONS } from '../../io/support/options.js';
import {
  type QuestionOption,
  type QuestionOptions,
  SUPPLY,
  type Values,
  valueFrom,
} from '../../questions/support/question.js';
import { continued } from '../../questions/support/words.js';

export const FIELDS: [name: string, spec: QuestionOption][] = [
  ...Object.entries<QuestionOption>(READ_OPTIONS).filter(
    ([, spec]) => spec.appliesTo !== 'programs' && spec.kind !== 'file',
  ),
  ...Object.entries(SUPPLY).map(([name, spec]): [string, QuestionOption] => [name, { ...spec, appliesTo: 'report' }]),
  ['title', { kind: 'text', appliesTo: 'report', label: 'Title', meaning: "a title, in place of the file's name" }],
];

/** What stands between the values of a field that takes several. */
export const BETWEEN_VALUES = ';';

/** The page's spelling of an option: the label of its field. */
export function asField({ option: name, value }: Mention): string {
  const { label = name } = (READ_OPTIONS as QuestionOptions)[name] ?? new Map(FIELDS).get(name) ?? {};
  return `“${label}${value === undefined ? '' : `: ${typeof value === 'boolean' ? (value ? 'yes' : 'no') : value}`}”`;
}

/** The options that the fields which are not empty give. */
export function valuesIn(fields: Record<string, string>): Values {
  const given = FIELDS.filter(([name]) => fields[name]).map(([name, spec]) => {
    const text = fields[name];
    if (spec.kind === 'switch') return [name, text === 'yes'];
    try {
      if (!spec.repeatable) return [name, valueFrom(text, spec)];
      const texts = text.split(BETWEEN_VALUES).map((each) => each.trim());
      return [name, texts.filter(Boolean).map((each) => valueFrom(each, spec))];
    } catch (error) {
      throw new InputError(
        'bad-value',
        phrase`${option(name)} cannot be ${quote(text)}`,
        continued((error as Error).message).slice(0, -1),
      );
    }
  });
  return Object.fromEntries(given);
}
