/** From the command line to a question and its options. Every flag is made from a declaration. */

import { existsSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { asFlag, listOf, type OptionKind, option, setting, spelled } from '../core/support/declarations.js';
import { capitalized } from '../core/support/text.js';
import { READ_OPTIONS } from '../io/support/options.js';
import { QUESTIONS, questionNamed } from '../questions/index.js';
import {
  problemWith,
  type Question,
  type QuestionOption,
  type QuestionOptions,
  type Values,
  valueFrom,
} from '../questions/support/question.js';
import { extensionsOf, formatsFor } from './formats.js';

/** Results go to `stdout`; notes, progress and errors go to `stderr`. */
export interface Streams {
  stdout: Writable;
  stderr: Writable & { isTTY?: boolean };
}

/** The command line is at fault, whatever the files hold. */
export class UsageError extends Error {}

export interface Call {
  question: Question;
  values: Values;
  /** The files of the network. Without any, the page that takes dropped files is wanted. */
  files: string[];
  /** Every file that is read, and every one that is written, with the option that names it. */
  inputs: string[];
  outputs: [option: string, name: string][];
}

const WRITTEN = { kind: 'file', isWritten: true, appliesTo: 'results' } as const;

const RESULT_OPTIONS: QuestionOptions = {
  json: { kind: 'switch', appliesTo: 'results', label: 'JSON', meaning: 'print the whole result as JSON' },
  output: {
    ...WRITTEN,
    repeatable: true,
    label: 'Output',
    meaning: `write the result: ${extensionsOf(formatsFor('output'))}`,
  },
  edges: { ...WRITTEN, label: 'Edges', meaning: "write the result's edges: .csv .tsv" },
  title: {
    kind: 'text',
    placeholder: 'TEXT',
    appliesTo: 'results',
    label: 'Title',
    meaning: "a picture's title, in place of the file's name",
  },
};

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

/** The question that, without a network, writes the page that takes dropped files. */
const EXPLORED = 'report';

/** Throws a `UsageError`, or a `CommanderError` once it has printed the help or the version. */
export async function parseArguments(args: readonly string[], streams: Streams): Promise<Call> {
  const name = Object.hasOwn(QUESTIONS, args[0]) ? args[0] : '';
  const question = await questionNamed(name);
  const reading = Object.entries(READ_OPTIONS).filter(
    ([each, spec]) => spec.appliesTo !== 'programs' && !(each in question.options),
  );
  const specs: QuestionOptions = { ...question.options, ...Object.fromEntries(reading), ...RESULT_OPTIONS };
  const command = commandOf(name, question, specs, streams);
  const refuse = (problem: string): UsageError =>
    new UsageError(`${problem.trim().replace(/(?<![.)])$/, '.')} See '${command.name()} --help'.`);
  if (name === '' && (args.length === 0 || args.includes('-h') || args.includes('--help'))) {
    command.addHelpText('after', await otherQuestions());
  }
  if (args.length === 0) command.help({ error: true });
  try {
    command.parse(args.slice(name ? 1 : 0), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError) || error.exitCode === 0) throw error;
    const misplaced = error.code === 'commander.unknownOption' && (await misplacedFlag(args, specs));
    throw refuse(misplaced || error.message.replace(/^error: /, '').replace(/\s+/g, ' '));
  }
  const values = command.opts();
  const named = (isWritten: boolean): [string, string][] =>
    Object.entries(specs).flatMap(([each, spec]) =>
      spec.kind === 'file' && Boolean(spec.isWritten) === isWritten
        ? listOf<string>(values[each]).map((file): [string, string] => [each, file])
        : [],
    );
  const files = command.args;
  const call = {
    question,
    values,
    files,
    inputs: [...files, ...named(false).map(([, file]) => file)],
    outputs: named(true),
  };
  const problem = operandProblem(name, call) ?? problemWith(question, values);
  if (problem) throw refuse(spelled(problem, asFlag));
  return call;
}

/** Each question is a program of its own: as subcommands, they would accept and then ignore the plain cut's flags. */
function commandOf(name: string, question: Question, specs: QuestionOptions, { stdout, stderr }: Streams): Command {
  const about =
    'FILE is a network in any common format, gzipped or not; - is stdin.\nSeveral are joined by the ids of their nodes.';
  const command = new Command(`mincut ${name}`.trim())
    .usage(`${usageOf(name, question)} [flags]`)
    .description(`${question.summary}\n${about}`)
    .allowExcessArguments()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError() {},
    });
  for (const [each, spec] of Object.entries(specs)) {
    command.optionsGroup(`${capitalized(each in question.options ? 'flags' : (spec.appliesTo ?? ''))}:`);
    for (const flag of flagsOf(each, spec)) command.addOption(flag);
  }
  command.optionsGroup('About:').version(manifest.version, '-V, --version', 'print the version');
  command.helpOption('-h, --help', 'print this help');
  return refuseRepeats(command, specs);
}

const placeholderOf = ({ kind, placeholder }: QuestionOption): string => placeholder ?? PLACEHOLDERS[kind];

function usageOf(name: string, { options }: Question): string {
  if (name === EXPLORED) return '[FILE] -o report.html';
  const required = Object.entries(options).filter(([, spec]) => spec.required);
  return ['FILE', ...required.map(([each, spec]) => `${asFlag(option(each))} ${placeholderOf(spec)}`)].join(' ');
}

/** The flag of a declared option, and its opposite if it has one. */
function flagsOf(name: string, spec: QuestionOption): Option[] {
  const { kind, meaning, meaningOff, choices, repeatable } = spec;
  const syntax = `${name === 'output' ? '-o, ' : ''}${asFlag(option(name))}${kind === 'switch' ? '' : ` <${placeholderOf(spec)}>`}`;
  const flag = new Option(syntax, repeatable ? `${meaning} (repeatable)` : meaning).default(spec.default);
  if (choices) flag.choices(choices.map(String));
  if (kind !== 'switch') {
    flag.argParser((text, earlier: unknown) => {
      try {
        return repeatable ? [...listOf(earlier), valueFrom(text, spec)] : valueFrom(text, spec);
      } catch (error) {
        throw new InvalidArgumentError((error as Error).message);
      }
    });
  }
  return meaningOff ? [flag, new Option(asFlag(setting(name, false)), meaningOff)] : [flag];
}

/** Commander would let the last of `--core 2 --core 3`, or of `--header --no-header`, win without a word. */
function refuseRepeats(command: Command, specs: QuestionOptions): Command {
  const seen = new Map<string, string>();
  for (const flag of command.options) {
    const name = flag.attributeName();
    if (specs[name]?.repeatable) continue;
    command.on(`option:${flag.name()}`, (value?: string) => {
      const given = `${flag.long ?? flag.short} ${value ?? ''}`.trim();
      const earlier = seen.get(name) ?? given;
      if (earlier !== given) command.error(`${given} contradicts ${earlier}`);
      seen.set(name, given);
    });
  }
  return command;
}

function everyQuestion(): Promise<[string, Question][]> {
  return Promise.all(
    Object.keys(QUESTIONS).map(async (name): Promise<[string, Question]> => [name, await questionNamed(name)]),
  );
}

async function otherQuestions(): Promise<string> {
  const others = (await everyQuestion()).slice(1);
  const lines = others.map(
    ([name, question]) => `  ${`mincut ${name} ${usageOf(name, question)}`.padEnd(43)}${question.summary}`,
  );
  return `\nOther questions, each with its own --help:\n${lines.join('\n')}`;
}

/** Improves on "unknown option" where the flag exists, but for other questions. */
async function misplacedFlag(args: readonly string[], own: QuestionOptions): Promise<string | undefined> {
  const questions = await everyQuestion();
  for (const [flag] of args.map((arg) => arg.split('='))) {
    const isForeign = (each: string): boolean => !(each in own) && asFlag(option(each)) === flag;
    const owners = questions.flatMap(([name, { options }]) =>
      Object.keys(options).some(isForeign) ? `mincut ${name}`.trim() : [],
    );
    if (owners.length > 0) return `${flag} applies only to ${owners.map((owner) => `'${owner} FILE'`).join(' and ')}`;
  }
  return undefined;
}

function operandProblem(name: string, { values, files, inputs, outputs }: Call): string | undefined {
  if (files.length === 0) {
    if (name !== EXPLORED) return 'FILE is missing: name a network, or - for stdin';
    const isExplorer = Object.keys(values).join() === 'output' && outputs.every(([, file]) => /\.html$/i.test(file));
    return isExplorer
      ? undefined
      : 'name a FILE, or with no other flag than -o explorer.html, write a page that takes dropped files';
  }
  if (inputs.filter((file) => file === '-').length > 1) return 'only one input can come from stdin';
  const repeated = files.find((file, i) => files.indexOf(file) < i);
  if (repeated) return `'${repeated}' is named twice, which would double its edges`;
  if (values.nodeId !== undefined && values.nodes === undefined && !files.some((file) => /\.xls/i.test(file))) {
    return '--node-id names a column of --nodes FILE, which is missing';
  }
  // A question that is mistyped or out of place would pass for a file.
  const word = files.length > 1 && files.find((file) => /^[a-z]+$/.test(file) && !existsSync(file));
  if (!word || name !== '') return undefined;
  return `there is no file '${word}'; only the first argument can name a form: ${Object.keys(QUESTIONS).slice(1).join(', ')}`;
}
