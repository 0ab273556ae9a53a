/** The command: take the arguments, check the outputs, read, ask, print and write. */

import { basename } from 'node:path';
import { CommanderError } from 'commander';
import { asFlag, mentionsIn } from '../core/support/declarations.js';
import { PREFIX } from '../core/support/guards.js';
import { printable } from '../core/support/text.js';
import { readNetwork } from '../io/read.js';
import { InputError, type Note, worded } from '../io/support/diagnostics.js';
import type { Asked } from '../output/picture/compose.js';
import { textOf } from '../output/text.js';
import { ask, readingFor } from '../questions/support/question.js';
import type { RunTask } from '../threads/messages.js';
import { type Call, parseArguments, type Streams, UsageError } from './arguments.js';
import { checkTargets, printTo, type Target, writeTargets } from './files.js';
import type { Content } from './formats.js';
import { progressOn } from './progress.js';

const SUCCESS = 0;
const BAD_INPUT = 1;
const BAD_USAGE = 2;

/** Runs the command and returns its exit code. Every failure is one line on stderr. */
export async function main(args: readonly string[], streams: Streams): Promise<number> {
  // A failed write of results is seen through its callback, and a lost note must not end the run.
  for (const stream of [streams.stdout, streams.stderr]) stream.on('error', () => {});
  try {
    await run(await parseArguments(args, streams), args, streams);
    return SUCCESS;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === SUCCESS ? SUCCESS : BAD_USAGE;
    const message = error instanceof InputError ? worded(error, asFlag) : (error as Error).message.replace(PREFIX, '');
    streams.stderr.write(`mincut: ${printable(message)}\n`);
    return error instanceof UsageError ? BAD_USAGE : BAD_INPUT;
  }
}

async function run(call: Call, args: readonly string[], { stdout, stderr }: Streams): Promise<void> {
  const { question, values, files } = call;
  const targets = checkTargets(call.outputs, call.inputs);
  const write = async (contentOf: (target: Target) => Promise<Content>): Promise<void> => {
    await writeTargets(targets, contentOf);
    for (const { name } of targets) stderr.write(`Wrote ${printable(name)}\n`);
  };
  if (files.length === 0) return write(async () => [(await import('./pictures.js')).explorer()]);

  const track = await progressOn(stderr);
  const notes: string[] = [];
  const note = (each: Note): void => {
    const text = worded(each, asFlag);
    if (notes.includes(text)) return;
    notes.push(text);
    stderr.write(`note: ${printable(text)}\n`);
  };
  const reading = readingFor(
    question,
    values,
    targets.some(({ format }) => format.hasAttributes),
  );
  const read = await track('Reading', (onProgress) => readNetwork(files, { ...reading, onProgress }));
  read.diagnostics.forEach(note);
  for (const { name, format } of targets) format.check?.(name, read, note);

  const outcome = await ask(question, values, read, reading, { track, note, threads });
  const { answer } = outcome;
  if (values.output && mentionsIn(answer.advice ?? '').some(({ option }) => option === 'output'))
    answer.advice = undefined;
  await printTo(stdout, values.json ? (await import('../output/json.js')).answerJson(outcome, notes) : textOf(outcome));
  await write(({ format }) => format.write(outcome, notes, askedOf(call, args, notes)));
}

async function threads(): Promise<RunTask | undefined> {
  const { coreCount, runTask } = await import('../threads/pool.js');
  return coreCount() > 1 ? runTask : undefined;
}

/** The question, as a picture tells it. A page may be sent on, so it names files without their folders. */
function askedOf({ values, files, inputs, outputs }: Call, args: readonly string[], notes: readonly string[]): Asked {
  const paths = [...inputs, ...outputs.map(([, name]) => name)].sort((a, b) => b.length - a.length);
  const bare = (text: string): string =>
    paths.reduce((left, path) => left.replaceAll(path, () => basename(path)), text);
  const quoted = (word: string): string => (/^[\w.,:=/+-]+$/.test(word) ? word : JSON.stringify(word));
  return {
    title: values.title?.toString() ?? files.map((file) => (file === '-' ? 'stdin' : basename(file))).join(', '),
    command: ['mincut', ...args.map(bare).map(quoted)].join(' '),
    notes: notes.map(bare),
  };
}
