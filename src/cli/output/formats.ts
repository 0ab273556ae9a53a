/** The kinds of file that the command writes, one descriptor each. A writer is loaded only when it is used. */
import { mapped, nodesWhere } from '../../core/support/iterables.js';
import type { Outcome } from '../types.js';

/** A file's text in pieces, or its bytes. */
export type Content = Iterable<string> | Uint8Array;

export interface OutputFormat {
  extension: string;
  needsPlaces?: boolean;
  /** Whether it uses the attributes of the input, which are otherwise not read. */
  hasAttributes?: boolean;
  write(outcome: Outcome): Promise<Content>;
}

export async function jsonOutput({ graph, answer, names, notes }: Outcome): Promise<Iterable<string>> {
  const { Entries, jsonOf } = await import('../../io/write/json.js');
  const labelled = (): Iterable<number> => nodesWhere(names.count, (v) => names.label(v) !== undefined);
  const [first] = labelled();
  const labels = new Entries(mapped(labelled(), (v) => [names.get(v), names.label(v) ?? '']));
  return jsonOf({ graph: { ...graph }, ...answer.json(), ...(first !== undefined && { labels }), notes });
}

/** What `--output`, `--edges` and `--audit` can write as a table. */
export function tableFormats(part: 'table' | 'edges' | 'audit'): OutputFormat[] {
  return Object.entries({ '.csv': ',', '.tsv': '\t' }).map(([extension, separator]) => ({
    extension,
    async write({ answer }) {
      const { tableOf } = await import('../../io/write/table.js');
      return tableOf(answer[part]?.(extension) ?? { rows: [] }, separator);
    },
  }));
}

const graph = (extension: string, writer: 'gexfOf' | 'graphmlOf'): OutputFormat => ({
  extension,
  hasAttributes: true,
  write: async (outcome) => (await import('../../io/write/xml.js'))[writer](outcome.answer.graph(), outcome),
});

const picture = (extension: string, writer: 'page' | 'svg' | 'png'): OutputFormat => ({
  extension,
  hasAttributes: true,
  async write(outcome) {
    const content = await (await import('./pictures.js'))[writer](outcome);
    return typeof content === 'string' ? [content] : content;
  },
});

/** What `--output` can write. */
export const RESULT_FORMATS: OutputFormat[] = [
  { extension: '.json', write: jsonOutput },
  ...tableFormats('table'),
  graph('.gexf', 'gexfOf'),
  graph('.graphml', 'graphmlOf'),
  {
    extension: '.geojson',
    hasAttributes: true,
    needsPlaces: true,
    write: async (outcome) => (await import('../../io/write/geojson.js')).geojsonOf(outcome.answer.graph(), outcome),
  },
  picture('.html', 'page'),
  picture('.svg', 'svg'),
  picture('.png', 'png'),
];

export function extensionsOf(formats: readonly OutputFormat[]): string {
  return formats.map(({ extension }) => extension).join(' ');
}
