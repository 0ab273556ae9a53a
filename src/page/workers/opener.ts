/** The explorer's worker: it looks at a reader's files, suggests what is in them, and makes their report. */

import { listOf, type OptionValue, setting } from '../../core/support/declarations.js';
import { PREFIX } from '../../core/support/guards.js';
import type { File as InputFile } from '../../io/formats/list.js';
import { readFiles } from '../../io/read.js';
import { InputError } from '../../io/support/diagnostics.js';
import type { ReadOptions } from '../../io/support/options.js';
import type { ReadProgress } from '../../io/support/progress.js';
import { type SurveyedTable, surveyFile } from '../../io/survey.js';
import { sceneOf } from '../../output/picture/compose.js';
import type { Scene } from '../../output/picture/scene.js';
import report from '../../questions/report/index.js';
import { ask, problemWith, type Question, readingFor, type Values } from '../../questions/support/question.js';
import { nameOf, series } from '../../questions/support/words.js';
import {
  asField,
  FIELDS,
  type Field,
  type Remark,
  remarkOf,
  type Suggestions,
  type Texts,
  valuesIn,
} from './fields.js';
import { serve } from './remote.js';

/** The files by their roles, and the form. */
export interface Choices {
  links: InputFile[];
  nodes: InputFile[];
  texts: Texts;
}

export type Request = Choices & { task: keyof Replies };

export type Survey = { tables: SurveyedTable[]; problem?: Remark };

export interface Replies {
  /** By file, links first. The fields come from here, so that the page itself needs no question's code. */
  survey: { surveys: Survey[]; fields: Field[] };
  suggest: Suggestions;
  report: { scene: Scene; notes: Remark[] } | { refusal: Remark };
}

export interface Step {
  name: string;
  /** From 0 to 1, where that is known. */
  share?: number | undefined;
}

type Tell = (step: Step) => void;

const MOST_SUGGESTED = 200_000;
const MILLISECONDS_BETWEEN_STEPS = 100;

serve<Request, Replies[keyof Replies], Step>((request, tell) =>
  ({ survey, suggest, report: makeReport })[request.task](request, tell),
);

async function survey({ links, nodes, texts }: Choices, tell: Tell): Promise<Replies['survey']> {
  const options = soundOptions(texts, FIELDS);
  // The reader, too, applies the format, the header and the separator only to links.
  const { encoding, quote, source, target } = options;
  const surveys: Survey[] = [];
  for (const file of [...links, ...nodes]) {
    const own = links.includes(file) ? options : { encoding, quote, source, target };
    try {
      surveys.push({ tables: await surveyFile(file, { ...own, onProgress: begin(`Opening ${file.name}`, tell) }) });
    } catch (error) {
      const isForeign = error instanceof InputError && error.code === 'unsupported';
      surveys.push({ tables: [], problem: { ...refusalOf(error), ...(isForeign && { field: undefined }) } });
    }
  }
  return { surveys, fields: FIELDS };
}

/** Reads the network with only those options that bear on names, so that a slip in another field costs no suggestion. */
async function suggest({ links, nodes, texts }: Choices): Promise<Suggestions> {
  const naming = FIELDS.filter(
    ({ name, appliesTo = '' }) =>
      ['files', 'tables', 'lines'].includes(appliesTo) || ['source', 'target', 'nodeId', 'nodeLabel'].includes(name),
  );
  const options = { ...soundOptions(texts, naming), unweighted: true };
  const read = await readFiles(links, nodes, options).catch(() =>
    readFiles(links, [], { ...options, nodeId: undefined, nodeLabel: undefined }),
  );
  return {
    edges: read.edgeAttributes.map(({ name }) => name),
    nodes: read.nodeAttributes.map(({ name }) => name),
    names: Array.from({ length: Math.min(read.network.order, MOST_SUGGESTED) }, (_, v) => nameOf(read, v)),
  };
}

/** A field may be half typed. Its fault is told when the report is asked for. */
function soundOptions(texts: Texts, fields: Field[]): ReadOptions {
  const each = fields.map((field) => {
    try {
      return valuesIn(texts, [field]);
    } catch {
      return {};
    }
  });
  return Object.assign({}, ...each);
}

/** The same steps as the command takes. */
async function makeReport({ links, nodes, texts }: Choices, tell: Tell): Promise<Replies['report']> {
  try {
    const question = report as unknown as Question;
    const values = valuesIn(texts);
    const problem = problemWith(question, values);
    if (problem) throw new InputError('bad-value', problem);
    const reading = readingFor(question, values);
    const read = await readFiles(links, nodes, { ...reading, onProgress: begin('Reading', tell) });
    const diagnostics = [...read.diagnostics];
    const outcome = await ask(question, values, read, reading, {
      note: (note) => diagnostics.push(note),
      track: (step, work) => Promise.resolve(work(begin(step, tell))),
    });
    tell({ name: 'Drawing' });
    const notes = [...new Map(diagnostics.map((note) => [note.message, remarkOf(note)])).values()];
    const title = values.title?.toString() ?? links.map(({ name }) => name).join(', ');
    const told = [choicesInWords(links, nodes, values), ...notes.map(({ text }) => text)];
    return { scene: await sceneOf(outcome, { title, notes: told }), notes };
  } catch (error) {
    return { refusal: refusalOf(error) };
  }
}

/** What the command line tells the reader of the command's report. */
function choicesInWords(links: InputFile[], nodes: InputFile[], values: Values): string {
  const named = (files: InputFile[]): string =>
    series(files.map(({ name, sheets }) => (sheets ? `${name} (${sheets.join(', ')})` : name)));
  const settings = Object.entries(values).flatMap(([name, value]) =>
    listOf(value as OptionValue).map((each) => asField(setting(name, each))),
  );
  const ofNodes = nodes.length > 0 ? ` and the nodes from ${named(nodes)}` : '';
  return `The links were read from ${named(links)}${ofNodes}${settings.length > 0 ? `, with ${series(settings)}` : ''}.`;
}

function refusalOf(error: unknown): Remark {
  return error instanceof InputError ? remarkOf(error) : { text: (error as Error).message.replace(PREFIX, '') };
}

/** Tells of a step, and returns what tells of its progress. */
function begin(name: string, tell: Tell): (progress: ReadProgress) => void {
  tell({ name });
  let due = 0;
  return ({ done, total, built }) => {
    if (Date.now() < due) return;
    due = Date.now() + MILLISECONDS_BETWEEN_STEPS;
    // The last bytes are fetched well before they are understood, so a full bar would stand still.
    if (built === undefined) tell({ name, share: done < total ? done / total : undefined });
    else tell({ name: 'Building the network', share: built });
  };
}
