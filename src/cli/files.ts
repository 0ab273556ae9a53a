/** Files are written whole or not at all, and never over an input. */

import * as fs from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, dirname, extname, join, resolve } from 'node:path';
import type { Writable } from 'node:stream';
import { getSystemErrorMap } from 'node:util';
import { asFlag } from '../core/support/declarations.js';
import { inChunks } from '../io/write/chunks.js';
import { UsageError } from './arguments.js';
import { type Content, extensionsOf, formatsFor, type OutputFormat } from './formats.js';

export interface Target {
  /** The option that names it. */
  option: string;
  /** As the user wrote it. */
  name: string;
  format: OutputFormat;
  /** With every symbolic link followed, so that a link is written through and not replaced. */
  path: string;
  existing: fs.BigIntStats | undefined;
}

/** The files that the options ask for, once it is clear that they may be written. Nothing is created yet. */
export function checkTargets(outputs: [option: string, name: string][], inputs: string[]): Target[] {
  const targets = outputs.map(([option, name]) => targetOf(option, name));
  for (const target of targets) {
    const { name, path, existing } = target;
    const first = targets.find((other) => other.path === path) as Target;
    if (first !== target)
      throw new UsageError(
        `${asFlag(first)} and ${asFlag(target)} both name ${first.name}. Give each a file of its own.`,
      );
    const input = inputs.find((file) => isSameFile(file, existing));
    if (input === undefined) continue;
    const what = input === '-' ? 'on stdin' : input;
    throw new UsageError(`${asFlag(target)} ${name} would overwrite the input ${what}. Choose another name.`);
  }
  return targets;
}

function targetOf(option: string, name: string): Target {
  const formats = formatsFor(option);
  const format = formats.find(({ extension }) => extension === extname(name).toLowerCase());
  if (!format) {
    throw new UsageError(
      `${asFlag({ option })} cannot write '${name}': here the name must end in one of ${extensionsOf(formats)}`,
    );
  }
  try {
    const existing = fs.statSync(name, { bigint: true, throwIfNoEntry: false });
    if (existing && !existing.isFile()) throw new Error('it is not an ordinary file');
    const path = followLinks(name);
    fs.accessSync(dirname(path), fs.constants.W_OK);
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    return { option, name, format, path, existing };
  } catch (error) {
    throw writeError(name, error);
  }
}

/** Unlike `realpath`, this allows the last step to lead to a file that does not exist yet. */
function followLinks(name: string): string {
  const path = join(fs.realpathSync.native(dirname(name)), basename(name));
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(dirname(path), fs.readlinkSync(path)));
}

/** Compares what the names lead to, which sees through links and letter case. */
function isSameFile(input: string, output: fs.BigIntStats | undefined): boolean {
  if (!output || (input !== '-' && !fs.existsSync(input))) return false;
  const { dev, ino } = input === '-' ? fs.fstatSync(0, { bigint: true }) : fs.statSync(input, { bigint: true });
  return dev === output.dev && ino === output.ino;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Writes a draft beside each target, and renames the drafts once all are complete. */
export async function writeTargets(
  targets: readonly Target[],
  contentOf: (target: Target) => Promise<Content>,
): Promise<void> {
  if (targets.length === 0) return;
  const drafts = targets.map(({ path }) => join(dirname(path), `.mincut-${crypto.randomUUID()}.tmp`));
  const cleanUp = (): void => {
    for (const draft of drafts) fs.rmSync(draft, { force: true });
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  const forEachTarget = async (step: (target: Target, draft: string) => unknown): Promise<void> => {
    for (const [i, target] of targets.entries()) {
      try {
        await step(target, drafts[i]);
      } catch (error) {
        throw writeError(target.name, error);
      }
    }
  };

  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await forEachTarget(async (target, draft) => {
      // A file that is replaced stays as private as it was.
      const mode = Number(target.existing?.mode ?? 0o666) & 0o777;
      const content = await contentOf(target);
      await writeFile(draft, content instanceof Uint8Array ? content : inChunks(content), { flag: 'wx', mode });
    });
    await forEachTarget(({ path }, draft) => fs.renameSync(draft, path));
  } finally {
    cleanUp();
  }
}

function writeError(name: string, cause: unknown): Error {
  // What the system says of a failed call, without its code and the call's name.
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  return new Error(`cannot write ${name}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`, { cause });
}

/** Waits for each chunk to be taken, and stops quietly when the reader has gone, as after `| head`. */
export async function printTo(stdout: Writable, pieces: Iterable<string>): Promise<void> {
  for (const chunk of inChunks(pieces)) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => stdout.write(chunk, done));
    if (error?.code === 'EPIPE') return;
    if (error) throw writeError('to stdout', error);
  }
}
