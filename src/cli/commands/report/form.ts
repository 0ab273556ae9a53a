import { type SupplyFlags, supplyOption } from '../../terminal/cut-flags.js';
import type { Form } from '../../types.js';

export const report: Form<SupplyFlags> = {
  name: 'report',
  usage: '[FILE] -o report.html',
  description: 'The main findings, on one page.',
  options: () => [supplyOption()],
  needsNodeAttributes: () => true,
  runsWithoutFile: true,
  conflict({ files, output = [], ...others }) {
    const isExplorer =
      output.length > 0 && output.every((name) => /\.html$/i.test(name)) && Object.keys(others).length === 0;
    if (files.length > 0 || isExplorer) return undefined;
    return 'name a FILE, or with no other flag than -o explorer.html, write a page that takes dropped files';
  },
  load: () => import('./run.js'),
};
