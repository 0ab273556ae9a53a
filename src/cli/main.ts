import { CommanderError } from 'commander';
import { asFlag } from '../core/support/declarations.js';
import { PREFIX } from '../core/support/guards.js';
import { printable } from '../core/support/text.js';
import { InputError, worded } from '../io/support/diagnostics.js';
import { parseArguments } from './arguments.js';
import { UsageError } from './terminal/errors.js';
import type { Streams } from './terminal/streams.js';

const SUCCESS = 0;
const BAD_INPUT = 1;
const BAD_USAGE = 2;

/** Runs the command and returns its exit code. Every failure is one line on stderr. */
export async function main(args: readonly string[], streams: Streams): Promise<number> {
  // A failed write of results is seen through its callback, and a lost note must not end the run.
  for (const stream of [streams.stdout, streams.stderr]) stream.on('error', () => {});
  try {
    const { form, flags } = parseArguments(args, streams);
    const { run } = await import('./run.js');
    await run(form, flags, args, streams);
    return SUCCESS;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === SUCCESS ? SUCCESS : BAD_USAGE;
    const message = error instanceof InputError ? worded(error, asFlag) : (error as Error).message.replace(PREFIX, '');
    streams.stderr.write(`mincut: ${printable(message)}\n`);
    return error instanceof UsageError ? BAD_USAGE : BAD_INPUT;
  }
}
