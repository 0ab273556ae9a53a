/** The steps that every form shares: check the outputs, read, solve, print, write. */
import { basename } from 'node:path';
import type { Writable } from 'node:stream';
import { summarize } from '../core/jobs/narrow.js';
import { counted } from '../core/support/text.js';
import { readNetwork } from '../io/index.js';
import { reasonOf } from './errors.js';
import type { Flags } from './flags.js';
import type { Form } from './forms.js';
import { inChunks } from './lazy.js';
import type { Streams } from './main.js';
import { checkTargets, writeTargets } from './output/files.js';
import { contentOf, type Result } from './output/formats.js';
import { jsonOf } from './output/json.js';
import { progressOn } from './progress.js';
import { summaryOf } from './summary.js';
import { printable } from './text.js';

export async function run(form: Form, flags: Flags, { stdout, stderr }: Streams): Promise<void> {
  const targets = checkTargets(flags, form.outputs);
  const track = await progressOn(stderr);
  const notes: string[] = [];
  const note = (text: string): void => {
    notes.push(text);
    stderr.write(`note: ${printable(text)}\n`);
  };

  const named = await track('Reading', (onProgress) => readNetwork(flags.file, { ...flags, onProgress }));
  const { network, names } = named;
  named.notes.forEach(note);
  const title = flags.file === '-' ? 'stdin' : basename(flags.file);
  if (network.order < 2) throw tooSmall(title, network.order, flags);

  const graph = summarize(network);
  const report = await (await form.load()).run({ flags, network, names, components: graph.components, track, note });
  const result: Result = { title, network, names, graph, report, notes };

  await print(stdout, flags.json ? jsonOf(result) : summaryOf(result, flags));
  await writeTargets(targets, (target) => contentOf(target, result));
  for (const { name } of targets) stderr.write(`Wrote ${printable(name)}\n`);
}

function tooSmall(title: string, order: number, { core, largestComponent }: Flags): Error {
  const problem = `${title}: a graph with fewer than two nodes has no cut, and`;
  if (core) return new Error(`${problem} --core ${core} leaves ${counted(order, 'node')}. Try a smaller core.`);
  return new Error(`${problem} ${largestComponent ? 'its largest component' : 'this one'} has ${order}.`);
}

/** Waits for each chunk to be taken, and stops quietly when the reader has gone, as after `| head`. */
async function print(stdout: Writable, pieces: Iterable<string>): Promise<void> {
  for (const chunk of inChunks(pieces)) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => stdout.write(chunk, done));
    if (error?.code === 'EPIPE') return;
    if (error) throw new Error(`cannot write to stdout: ${reasonOf(error)}.`);
  }
}
