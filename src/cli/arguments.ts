/** From the command line to a form and its flags. */
import { existsSync } from 'node:fs';
import { Command, type Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { NAMED_FORMS, PLAIN_CUT } from './commands/index.js';
import { extensionsOf, RESULT_FORMATS } from './output/formats.js';
import { UsageError } from './terminal/errors.js';
import { sharedOptions } from './terminal/flags.js';
import type { Streams } from './terminal/streams.js';
import type { Flags, Form } from './types.js';

/** Throws a `UsageError`, or a `CommanderError` once it has printed the help or the version. */
export function parseArguments(args: readonly string[], streams: Streams): { form: Form; flags: Flags } {
  const form = NAMED_FORMS.find(({ name }) => name === args[0]) ?? PLAIN_CUT;
  const command = commandOf(form, streams);
  if (args.length === 0) command.help({ error: true });
  command.parse(args.slice(form === PLAIN_CUT ? 0 : 1), { from: 'user' });

  const flags: Flags = { ...command.opts(), files: command.args };
  const problem = operandProblem(form, flags) ?? form.conflict?.(flags);
  if (problem) throw usageError(command, problem);
  return { form, flags };
}

/** Each form is a program of its own: as subcommands, they would accept and then ignore the plain cut's flags. */
function commandOf(form: Form, { stdout, stderr }: Streams): Command {
  const command = new Command(`mincut ${form.name}`.trim())
    .usage(`${form.usage} [flags]`)
    .description(
      `${form.description}\nFILE is a network in any common format, gzipped or not; - is stdin.\nSeveral are joined by the ids of their nodes.`,
    )
    .allowExcessArguments()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError: (text) => {
        throw usageError(command, misplacedFlag(text) ?? text.replace(/^error: /, '').replace(/\s+/g, ' '));
      },
    });
  for (const [heading, options] of Object.entries({
    'Flags:': form.options(),
    ...sharedOptions(extensionsOf(RESULT_FORMATS)),
  })) {
    command.optionsGroup(heading);
    for (const option of options) command.addOption(option);
  }
  command.optionsGroup('About:').version(manifest.version, '-V, --version', 'print the version');
  command.helpOption('-h, --help', 'print this help');
  if (form === PLAIN_CUT) command.addHelpText('after', otherForms());
  return refuseRepeats(command);
}

function otherForms(): string {
  const lines = NAMED_FORMS.map((form) => `  ${`mincut ${form.name} ${form.usage}`.padEnd(37)}${form.description}`);
  return `\nOther questions, each with its own --help:\n${lines.join('\n')}`;
}

/** Commander would let the last of `--core 2 --core 3`, or of `--header --no-header`, win without a word. */
function refuseRepeats(command: Command): Command {
  const seen = new Map<string, string>();
  for (const option of command.options) {
    command.on(`option:${option.name()}`, (value?: string) => {
      const key = option.attributeName();
      if (Array.isArray(command.getOptionValue(key))) return;
      const given = `${nameOf(option)} ${value ?? ''}`.trim();
      const earlier = seen.get(key) ?? given;
      if (earlier !== given) throw usageError(command, `${given} contradicts ${earlier}`);
      seen.set(key, given);
    });
  }
  return command;
}

/** Improves on "unknown option" where the flag exists, but in other forms. */
function misplacedFlag(message: string): string | undefined {
  const flag = /unknown option '([^'=]+)/.exec(message)?.[1];
  const owners = [PLAIN_CUT, ...NAMED_FORMS].filter((form) => form.options().some((option) => nameOf(option) === flag));
  if (owners.length === 0) return undefined;
  return `${flag} applies only to ${owners.map(({ name }) => `'${`mincut ${name}`.trim()} FILE'`).join(' and ')}`;
}

function operandProblem(form: Form, { files, nodes, nodeId, clusters, candidates }: Flags): string | undefined {
  if (files.length === 0 && !form.runsWithoutFile) return 'FILE is missing: name a network, or - for stdin';
  if ([...files, ...(nodes ?? []), clusters, candidates].filter((file) => file === '-').length > 1)
    return 'only one input can come from stdin';
  const repeated = files.find((file, i) => files.indexOf(file) < i);
  if (repeated) return `'${repeated}' is named twice, which would double its edges`;
  if (nodeId !== undefined && nodes === undefined && !files.some((file) => /\.xls/i.test(file))) {
    return '--node-id names a column of --nodes FILE, which is missing';
  }
  // A form that is mistyped or out of place would pass for a file.
  const word = files.length > 1 && files.find((file) => /^[a-z]+$/.test(file) && !existsSync(file));
  if (!word || form !== PLAIN_CUT) return undefined;
  const forms = NAMED_FORMS.map(({ name }) => name).join(', ');
  return `there is no file '${word}'; only the first argument can name a form: ${forms}`;
}

function nameOf(option: Option): string | undefined {
  return option.long ?? option.short;
}

function usageError(command: Command, problem: string): UsageError {
  return new UsageError(`${problem.trim().replace(/(?<![.)])$/, '.')} See '${command.name()} --help'.`);
}
