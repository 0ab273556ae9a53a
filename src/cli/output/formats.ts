/** The kinds of file that the command writes, one descriptor each. A writer is loaded only when it is used. */
import type { Outcome } from '../types.js';

export interface OutputFormat {
  extension: string;
  needsPicture?: boolean;
  /** The file's text, in pieces. */
  write(outcome: Outcome): Promise<Iterable<string>>;
}

export async function jsonOutput({ graph, answer, notes }: Outcome): Promise<Iterable<string>> {
  const { jsonOf } = await import('../../io/write/json.js');
  return jsonOf({ graph: { ...graph }, ...answer.json(), notes });
}

const tables = (part: 'table' | 'edges'): OutputFormat[] =>
  Object.entries({ '.csv': ',', '.tsv': '\t' }).map(([extension, separator]) => ({
    extension,
    write: async ({ answer }) => (await import('../../io/write/table.js')).tableOf(answer[part](extension), separator),
  }));

const graph = (extension: string, writer: 'gexfOf' | 'graphmlOf'): OutputFormat => ({
  extension,
  write: async ({ answer, names }) => (await import('../../io/write/xml.js'))[writer](answer.graph(), names),
});

const picture = (extension: string, writer: 'renderHtml' | 'renderSvg'): OutputFormat => ({
  extension,
  needsPicture: true,
  async write({ title, network, names, answer }) {
    const render = (await import('../../view/index.js'))[writer];
    return answer.picture ? [render({ title, network, names, ...answer.picture() })] : [];
  },
});

const RESULT_FORMATS: OutputFormat[] = [
  { extension: '.json', write: jsonOutput },
  ...tables('table'),
  graph('.gexf', 'gexfOf'),
  graph('.graphml', 'graphmlOf'),
  picture('.html', 'renderHtml'),
  picture('.svg', 'renderSvg'),
];

/** What `--edges` can write. */
export const EDGE_FORMATS = tables('edges');

/** What `--output` can write for a form. */
export function resultFormats({ hasPicture }: { hasPicture: boolean }): OutputFormat[] {
  return RESULT_FORMATS.filter(({ needsPicture }) => hasPicture || !needsPicture);
}

export function extensionsOf(formats: readonly OutputFormat[]): string {
  return formats.map(({ extension }) => extension).join(' ');
}
