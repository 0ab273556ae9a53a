import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { FORMAT_NAMES, READ_OPTIONS } from '../../src/io/support/options.js';
import { json, scratch } from '../cli/command.js';
import { randomFile } from '../io/writers.js';
import { hasBrowser } from '../support/browser.js';
import { accessibilityFaults, click, headline, saved, seek, shown, useBrowser, VALLEY, valley } from './browser.js';

describe.skipIf(!hasBrowser)('the page without a network, in Chromium', () => {
  const open = useBrowser();

  test('takes chosen files, lets their columns be corrected, and saves a report that works', async () => {
    const page = await open(['report']);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.setInputFiles('[type=file]', [valley('sites'), valley('lines')]);
    await shown(page, '#asked').toEqual([expect.stringMatching(/Every edge weighs 1; to use .*"rating_mw"/)]);
    await click(page, 'Files and columns');
    await page.fill('[name=weight]', 'ratng_mw');
    await click(page, 'Make the report');
    await shown(page, '#problem').toEqual([expect.stringMatching(/“Weight of a link”.*"rating_mw"/)]);
    expect(await page.locator('[aria-invalid=true]').getAttribute('name')).toBe('weight');
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.fill('[name=weight]', 'rating_mw');
    await page.fill('[name=nodeWeight]', 'load_mw');
    await click(page, 'Make the report');
    const { findings } = await json('report', ...VALLEY);
    await shown(page, '#findings li').toEqual(findings.map((text) => expect.stringContaining(text)));

    const { name, text } = await saved(page, () => click(page, 'Save report'));
    const report = await open(scratch()(name, text));
    await seek(report, 'Carden');
    await click(report, 'Fail this node');
    await headline(report).toContain('18% of the load (97 MW)');
  });

  test('has a field for every option of reading, and takes a supply as the report writes it', async () => {
    const page = await open(['report']);
    await page.setInputFiles('[type=file]', [valley('sites'), valley('lines')]);
    await click(page, 'Files and columns');
    const offered = Object.keys(READ_OPTIONS).filter(
      (name) => READ_OPTIONS[name].appliesTo !== 'programs' && name !== 'nodes',
    );
    expect(await page.$$eval('form [name]', (fields) => fields.map(({ name }) => name))).toEqual(
      expect.arrayContaining(offered),
    );
    await page.fill('[name=core]', 'many');
    await click(page, 'Make the report');
    await shown(page, 'label:has([name=core][aria-invalid]) + #problem').toEqual([
      expect.stringContaining('whole number'),
    ]);
    await page.fill('[name=core]', '');
    await page.fill('[name=from]', 'High Dam (HD); NF');
    await click(page, 'Make the report');
    await shown(page, '#asked').toEqual([expect.stringContaining('High Dam (HD) and Northfield Plant (NF)')]);
  });

  test('a table of nodes joins the links that come after it', async () => {
    const page = await open(['report']);
    await page.setInputFiles('[type=file]', valley('sites'));
    await shown(page, '#problem').toEqual([expect.stringContaining('Add the file of the links')]);
    await page.setInputFiles('[type=file]', valley('lines'));
    await shown(page, '#findings').toEqual([expect.stringContaining('Carden (CA)')]);
  });

  test('takes dropped files in every format', async () => {
    const page = await open(['report']);
    const parquet = readFileSync(fileURLToPath(new URL('../io/binary/snappy.parquet', import.meta.url)));
    for (const format of FORMAT_NAMES) {
      const bytes = format === 'parquet' ? parquet : Buffer.from(randomFile(format, 3).text);
      const { graph } = await json(scratch()(`net.${format}`, bytes));
      await page.evaluate(
        ([name, list]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([new Uint8Array(list)], name));
          document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
        },
        [`net.${format}`, [...bytes]],
      );
      await shown(page, '.page > header').toEqual([expect.stringMatching(`net.${format}\\s+${graph.nodes} nodes`)]);
    }
  });
});
