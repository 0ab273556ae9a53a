import type { Network, Summary } from '../../core/index.js';
import type { Names } from '../../io/index.js';
import type { Report } from '../report.js';
import type { Target } from './files.js';
import { jsonOf } from './json.js';
import { tableOf } from './table.js';
import { gexfOf, graphmlOf } from './xml.js';

/** All that a writer may need. */
export interface Result {
  title: string;
  network: Network;
  names: Names;
  graph: Summary;
  report: Report;
  notes: readonly string[];
}

/** A file's text, in pieces. The target's extension is one that its flag and the form allow. */
export async function contentOf({ flag, extension }: Target, result: Result): Promise<Iterable<string>> {
  const { title, network, names, report } = result;
  if (report.picture && (extension === '.html' || extension === '.svg')) {
    const { renderHtml, renderSvg } = await import('../../view/index.js');
    return [(extension === '.html' ? renderHtml : renderSvg)({ title, network, names, ...report.picture() })];
  }
  switch (extension) {
    case '.json':
      return jsonOf(result);
    case '.gexf':
      return gexfOf(report.graph(), names);
    case '.graphml':
      return graphmlOf(report.graph(), names);
    default:
      return tableOf(flag === '--edges' ? report.edges() : report.table(extension), extension === '.tsv' ? '\t' : ',');
  }
}
