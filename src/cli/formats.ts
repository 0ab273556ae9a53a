/** The kinds of file that the command writes, one descriptor each. A writer is loaded only when it is used. */

import { option, phrase } from '../core/support/declarations.js';
import { counted } from '../core/support/text.js';
import type { NamedNetwork } from '../io/read.js';
import { diagnostic, InputError } from '../io/support/diagnostics.js';
import type { Described, MarkedGraph } from '../io/write/graph.js';
import type { Asked } from '../output/picture/compose.js';
import type { Outcome, Surface } from '../questions/support/question.js';

/** A file's text in pieces, or its bytes. */
export type Content = Iterable<string> | Uint8Array;

export interface OutputFormat {
  extension: string;
  /** Whether it uses the attributes of the input, which are otherwise not read. */
  hasAttributes?: boolean;
  /** Throws before the work starts, if the network lacks what the file needs. */
  check?(file: string, read: NamedNetwork, note: Surface['note']): void;
  write(outcome: Outcome, notes: readonly string[], asked: Asked): Promise<Content>;
}

/** What an option can write. `output` has the table of nodes, `edges` that of edges, and any other its figure. */
export function formatsFor(option: string): OutputFormat[] {
  const tables = Object.entries({ '.csv': ',', '.tsv': '\t' }).map(
    ([extension, separator]): OutputFormat => ({
      extension,
      hasAttributes: true,
      async write(outcome) {
        const { answerTable, recordsTable } = await import('../output/tables.js');
        const kind = ({ output: 'nodes', edges: 'edges' } as const)[option];
        const table = kind ? answerTable(outcome, kind, separator) : recordsTable(outcome.answer, option);
        return (await import('../io/write/table.js')).tableOf(table, separator);
      },
    }),
  );
  if (option !== 'output') return tables;
  return [
    {
      extension: '.json',
      write: async (outcome, notes) => (await import('../output/json.js')).answerJson(outcome, notes),
    },
    ...tables,
    graph('.gexf', async () => (await import('../io/write/xml.js')).gexfOf),
    graph('.graphml', async () => (await import('../io/write/xml.js')).graphmlOf),
    { ...graph('.geojson', async () => (await import('../io/write/geojson.js')).geojsonOf), check: checkPlaces },
    ...(['html', 'svg', 'png'] as const).map(
      (kind): OutputFormat => ({
        extension: `.${kind}`,
        hasAttributes: true,
        write: async (outcome, _, asked) => (await import('./pictures.js'))[kind](outcome, asked),
      }),
    ),
  ];
}

export function extensionsOf(formats: readonly OutputFormat[]): string {
  return formats.map(({ extension }) => extension).join(' ');
}

function graph(
  extension: string,
  writer: () => Promise<(graph: MarkedGraph, input: Described) => Content>,
): OutputFormat {
  return {
    extension,
    hasAttributes: true,
    write: async (outcome) => (await writer())((await import('../output/graph.js')).markedGraph(outcome), outcome),
  };
}

function checkPlaces(file: string, { places }: NamedNetwork, note: Surface['note']): void {
  if (!places) {
    const remedy = phrase`give them with ${option('nodes')}, or ${option('x')} and ${option('y')}`;
    throw new InputError('missing-value', `${file} needs places, but no node has one`, remedy);
  }
  const unplaced = places.x.filter(Number.isNaN).length;
  if (unplaced > 0)
    note(diagnostic('left-out', `${file} has no geometry for ${counted(unplaced, 'node')} without a place`));
  if (places.x.some((x, v) => Math.abs(x) > 180 || Math.abs(places.y[v]) > 90)) {
    note(diagnostic('chosen', `The coordinates are no degrees, so a map of ${file} has to be told their projection`));
  }
}
