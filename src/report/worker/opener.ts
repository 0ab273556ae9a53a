/** The worker that turns a reader's files into a report. */

import { asFlag } from '../../core/support/declarations.js';
import { InputError, type NamedNetwork, type ReadOptions } from '../../io/index.js';
import { findNode } from '../../io/network/find.js';
import { readFiles } from '../../io/read.js';
import { worded } from '../../io/support/diagnostics.js';
import { FORMAT_NAMES } from '../../io/support/options.js';
import { sceneOf } from '../../view/compose.js';
import type { Scene } from '../../view/scene.js';
import { reportOf } from '../findings.js';
import { serve } from './serve.js';

export type FileRole = 'links' | 'nodes';

export interface OpenRequest {
  files: File[];
  /** By file; found from the content if it is absent. */
  roles?: FileRole[];
  options: ReadOptions;
  /** Nodes by name. */
  supply: string[];
}

/** With an error too, the page learns what is needed to correct it. */
export type Opened = { roles: FileRole[]; columns: string[]; formats: string[] } & (
  | { scene: Scene }
  | { problem: string }
);

const HEAD_BYTES = 4096;

serve<OpenRequest, Opened>(async ({ files, roles: given, options, supply }, report) => {
  const inputs = await Promise.all(
    files.map(async (file) => ({ name: file.name, input: new Uint8Array(await file.arrayBuffer()) })),
  );
  report('Reading');
  const roles = given ?? (await Promise.all(inputs.map(roleOf)));
  const columns = inputs.flatMap(({ input }) => firstCells(input));
  try {
    const [links, nodes] = ['links', 'nodes'].map((role) => inputs.filter((_, i) => roles[i] === role));
    if (links.length === 0 || nodes.length > 1)
      throw new Error(
        links.length === 0 ? 'These are nodes. Add the file of the links.' : 'Only one file can hold the nodes.',
      );
    const read = await readFiles(links, nodes, options);
    columns.push(...[...read.edgeAttributes, ...read.nodeAttributes].map(({ name }) => name));
    const title = links.map(({ name }) => name).join(', ');
    return { roles, columns, formats: FORMAT_NAMES, scene: await sceneFor(read, title, options, supply, report) };
  } catch (error) {
    return {
      roles,
      columns,
      formats: FORMAT_NAMES,
      problem: error instanceof InputError ? worded(error, asFlag) : (error as Error).message,
    };
  }
});

async function sceneFor(
  read: NamedNetwork,
  title: string,
  options: ReadOptions,
  supply: string[],
  report: (step: string) => void,
): Promise<Scene> {
  if (read.network.order < 2) throw new Error(`${title}: a network with fewer than two nodes has no cut.`);
  const subject = { ...read, units: { edge: options.weight?.toString(), node: options.nodeWeight } };
  const sources = supply.length > 0 ? supply.map((name) => findNode(read.names, 'from', name)) : undefined;
  const picture = await reportOf(subject, { sources }, async (name, work) => {
    report(name);
    return work();
  });
  report('Drawing');
  return sceneOf(subject, picture, { title, options, notes: read.diagnostics.map((note) => worded(note, asFlag)) });
}

/** The reader refuses a table of nodes as a network, and advises `--nodes`. */
async function roleOf(file: { name: string; input: Uint8Array }): Promise<FileRole> {
  const outcome = await readFiles([file], [], { attributes: false }).catch((error) => error);
  return outcome instanceof InputError && outcome.code === 'node-table' ? 'nodes' : 'links';
}

/** The likely names of a text table's columns, to be offered even where the file is refused. */
function firstCells(bytes: Uint8Array): string[] {
  const [line] = new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES)).split(/[\r\n]/);
  return /^[^<{[\0\ufffd]*$/.test(line)
    ? line.split(/[,;\t|]/).map((cell) => cell.replace(/^[\s"]+|[\s"]+$/g, ''))
    : [];
}
