/** The kinds of file that the command writes, one descriptor each. A writer is loaded only when it is used. */
import { mapped, nodesWhere } from '../../core/support/iterables.js';
import type { Outcome } from '../types.js';

export interface OutputFormat {
  extension: string;
  needsPicture?: boolean;
  needsPlaces?: boolean;
  /** Whether it holds the attributes of the input, which are otherwise not read. */
  hasAttributes?: boolean;
  /** The file's text, in pieces. */
  write(outcome: Outcome): Promise<Iterable<string>>;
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

const picture = (extension: string, writer: 'renderHtml' | 'renderSvg'): OutputFormat => ({
  extension,
  needsPicture: true,
  async write({ title, network, names, edgeId, answer }) {
    const render = (await import('../../view/index.js'))[writer];
    return answer.picture ? [render({ title, network, names, edgeId, ...answer.picture() })] : [];
  },
});

const RESULT_FORMATS: OutputFormat[] = [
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
  picture('.html', 'renderHtml'),
  picture('.svg', 'renderSvg'),
];

/** What `--output` can write for a form. */
export function resultFormats({ hasPicture }: { hasPicture: boolean }): OutputFormat[] {
  return RESULT_FORMATS.filter(({ needsPicture }) => hasPicture || !needsPicture);
}

export function extensionsOf(formats: readonly OutputFormat[]): string {
  return formats.map(({ extension }) => extension).join(' ');
}
