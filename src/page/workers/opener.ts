/** The worker that turns a reader's files into a report. */

import { InputError } from '../../io/index.js';
import { readFiles } from '../../io/read.js';
import { type Diagnostic, worded } from '../../io/support/diagnostics.js';
import { sceneOf } from '../../output/picture/compose.js';
import type { Scene } from '../../output/picture/scene.js';
import report from '../../questions/report.js';
import { ask, problemWith, type Question, readingFor } from '../../questions/support/question.js';
import { asField, valuesIn } from './fields.js';
import { serve } from './remote.js';

export type FileRole = 'links' | 'nodes';

export interface OpenRequest {
  files: File[];
  /** By file; found from the content if it is absent. */
  roles?: FileRole[];
  /** The text of the form's fields, by option. */
  fields: Record<string, string>;
}

/** With a refusal too, the page learns what is needed to correct it: the option that settles it, and its values. */
export type Opened = { roles: FileRole[]; columns: string[] } & (
  | { scene: Scene }
  | ({ problem: string } & Pick<Diagnostic, 'option' | 'values'>)
);

const HEAD_BYTES = 4096;

serve<OpenRequest, Opened>(async ({ files, roles: given, fields }, onStep) => {
  const inputs = await Promise.all(
    files.map(async (file) => ({ name: file.name, input: new Uint8Array(await file.arrayBuffer()) })),
  );
  onStep('Reading');
  const roles = given ?? (await Promise.all(inputs.map(roleOf)));
  const columns = inputs.flatMap(({ input }) => firstCells(input));
  try {
    const [links, nodes] = ['links', 'nodes'].map((role) => inputs.filter((_, i) => roles[i] === role));
    if (links.length === 0) throw new InputError('node-table', 'These are nodes. Add the file of the links');
    const question = report as unknown as Question;
    const values = valuesIn(fields);
    const problem = problemWith(question, values);
    if (problem) throw new InputError('bad-value', problem);
    const reading = readingFor(question, values, true);
    const read = await readFiles(links, nodes, reading);
    columns.push(...[...read.edgeAttributes, ...read.nodeAttributes].map(({ name }) => name));
    const notes = [...read.diagnostics];
    const outcome = await ask(question, values, read, reading, {
      note: (note) => notes.push(note),
      track(step, work) {
        onStep(step);
        return Promise.resolve(work());
      },
    });
    onStep('Drawing');
    const title = values.title?.toString() ?? links.map(({ name }) => name).join(', ');
    return {
      roles,
      columns,
      scene: await sceneOf(outcome, { title, notes: notes.map((note) => worded(note, asField)) }),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { roles, columns, problem: worded(error, asField), option: error.option, values: error.values };
  }
});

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
