import { type SupplyFlags, supplyOption } from '../../terminal/cut-flags.js';
import type { Form } from '../../types.js';

export const report: Form<SupplyFlags> = {
  name: 'report',
  usage: '[FILE] -o report.html',
  description: 'The main findings, on one page.',
  options: () => [supplyOption()],
  needsNodeAttributes: () => true,
  runsWithoutFile: true,
  conflict({ files, output = [], edges, json }) {
    const isExplorer = output.length > 0 && output.every((name) => /\.html$/i.test(name)) && !edges && !json;
    return files.length > 0 || isExplorer
      ? undefined
      : 'name a FILE, or write only a page that takes dropped files, with -o explorer.html';
  },
  load: () => import('./run.js'),
};
