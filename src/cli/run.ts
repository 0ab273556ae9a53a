/** The steps that every form shares: check the outputs, read, solve, print, write. */

import { summarize } from '../core/jobs/summarize.js';
import { asFlag } from '../core/support/declarations.js';
import { counted, printable } from '../core/support/text.js';
import { type Places, readNetwork } from '../io/index.js';
import { worded } from '../io/support/diagnostics.js';
import { readOptionsIn } from '../io/support/options.js';
import { askedOf } from './asked.js';
import { checkTargets, type Target, writeTargets } from './output/files.js';
import { type Content, jsonOutput } from './output/formats.js';
import { summaryOf } from './output/summary.js';
import { progressOn } from './terminal/progress.js';
import { print, type Streams } from './terminal/streams.js';
import type { Flags, Form, Outcome } from './types.js';

export async function run(
  form: Form,
  flags: Flags,
  args: readonly string[],
  { stdout, stderr }: Streams,
): Promise<void> {
  const targets = checkTargets(flags);
  const write = async (contentOf: (target: Target) => Promise<Content>): Promise<void> => {
    await writeTargets(targets, contentOf);
    for (const { name } of targets) stderr.write(`Wrote ${printable(name)}\n`);
  };
  if (flags.files.length === 0) return write(async () => [(await import('./output/pictures.js')).explorer()]);

  const track = await progressOn(stderr);
  const notes: string[] = [];
  const note = (text: string): void => {
    notes.push(text);
    stderr.write(`note: ${printable(text)}\n`);
  };

  const needsAll = targets.some(({ format }) => format.hasAttributes);
  const attributes = needsAll || (form.needsNodeAttributes?.(flags) && 'nodes') || false;
  const options: Flags = { ...flags, attributes, ...(form.keepsRemoved && { remove: [], removeEdge: [] }) };
  const read = await track('Reading', (onProgress) =>
    readNetwork(flags.files, { ...readOptionsIn(options), onProgress }),
  );
  const { network } = read;
  for (const each of read.diagnostics) note(worded(each, asFlag));
  const asked = askedOf(args, options, notes);
  if (network.order < 2) throw tooSmall(asked.title, network.order, flags);
  for (const { name, format } of targets) if (format.needsPlaces) checkPlaces(name, read.places, note);

  const graph = summarize(network);
  const units = { edge: flags.weight?.toString().replace(/^\d+$/, 'column $&'), node: flags.nodeWeight };
  const answer = await (await form.load()).run({ ...read, flags, units, components: graph.components, track, note });
  const outcome: Outcome = { ...read, asked, units, flags, graph, answer, notes };

  await print(stdout, flags.json ? await jsonOutput(outcome) : summaryOf(outcome));
  await write(({ format }) => format.write(outcome));
}

function checkPlaces(file: string, places: Places | undefined, note: (text: string) => void): void {
  if (!places) throw new Error(`${file} needs places, but no node has one; give them with --nodes, or --x and --y.`);
  const unplaced = places.x.filter(Number.isNaN).length;
  if (unplaced > 0) note(`${file} has no geometry for ${counted(unplaced, 'node')} without a place.`);
  if (places.x.some((x, v) => Math.abs(x) > 180 || Math.abs(places.y[v]) > 90)) {
    note(`The coordinates are no degrees, so a map of ${file} has to be told their projection.`);
  }
}

function tooSmall(title: string, order: number, { core, largestComponent, remove }: Flags): Error {
  const problem = `${title}: a graph with fewer than two nodes has no cut, and`;
  if (core) return new Error(`${problem} --core ${core} leaves ${counted(order, 'node')}. Try a smaller core.`);
  if (remove) return new Error(`${problem} --remove leaves ${counted(order, 'node')}.`);
  return new Error(`${problem} ${largestComponent ? 'its largest component' : 'this one'} has ${order}.`);
}
