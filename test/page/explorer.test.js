import { mkdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { FORMAT_NAMES, READ_OPTIONS } from '../../src/io/support/options.js';
import report from '../../src/questions/report/index.js';
import { ISLANDS, json, lines, scratch } from '../cli/command.js';
import { randomFile, workbookOf } from '../io/writers.js';
import { hasBrowser } from '../support/browser.js';
import { sharedIndex, sharedPath } from '../support/shared.js';
import { accessibilityFaults, click, saved, shown, useBrowser, VALLEY, valley } from './browser.js';

const poll = (read) => expect.poll(read, { timeout: 20_000 });
const add = (page, ...files) => page.setInputFiles('[type=file]', files);
const make = (page) => click(page, 'Make the report');
const back = (page) => click(page, 'Files and columns');
const settle = (page, name, role) => page.getByRole('group', { name }).getByRole('radio', { name: role }).check();

/** By table, its role; `?` while that is in doubt. */
const roles = (page) =>
  poll(() =>
    page.$$eval('.roles', (all) => all.map((each) => each.querySelector(':checked')?.labels[0].textContent ?? '?')),
  );
const focused = (page) =>
  poll(() => page.evaluate(() => (({ name, id, tagName }) => name || id || tagName)(document.activeElement)));
const suggested = (page, name) =>
  poll(() => page.$eval(`[name=${name}]`, ({ list }) => Array.from(list.options, ({ value }) => value)));

async function fill(page, name, text) {
  const field = page.locator(`[name=${name}]`).last();
  const fold = page.locator('details:not([open])', { has: field }).locator('summary');
  const kind = await field.evaluate(({ type }) => type);
  if (await fold.count()) await fold.click();
  await (kind === 'text' ? field.fill(text) : kind === 'checkbox' ? field.setChecked(text) : field.selectOption(text));
}

async function expectReportOf(page, ...args) {
  const { findings } = await json('report', ...args);
  const plain = (text) => text.replace(/[\u2066-\u2069]/g, '');
  await poll(async () => (await page.locator('#findings li').allTextContents()).map(plain)).toEqual(
    findings.map((text) => expect.stringContaining(text)),
  );
}

/** As from a file manager, so that it may be a folder. */
async function drop(page, ...files) {
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', {
      type,
      x: 50,
      y: 50,
      data: { items: [], files, dragOperationsMask: 1 },
    });
}

/** Keeps the workers from hearing of a task, so that it lasts until the returned function is called. */
async function hold(page, task) {
  await page.evaluate((held) => {
    const { postMessage } = Worker.prototype;
    const waiting = [];
    Worker.prototype.postMessage = function (request) {
      if (request.task === held) waiting.push(() => postMessage.call(this, request));
      else postMessage.call(this, request);
    };
    window.release = () => {
      Worker.prototype.postMessage = postMessage;
      for (const send of waiting) send();
    };
  }, task);
  return () => page.evaluate(() => release());
}

const RING = 'from,to\na,b\nb,c\nc,a\nc,d\n';
const SPUR = 'from,to\nd,e\ne,f\n';
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

describe.skipIf(!hasBrowser)('the page without a network, in Chromium', () => {
  const openPage = useBrowser();
  const open = (options) => openPage(['report'], options);

  describe('the role of a file', () => {
    test('one file of any format goes straight to its report', async () => {
      const page = await open();
      const parquet = readFileSync(fileURLToPath(new URL('../io/binary/snappy.parquet', import.meta.url)));
      for (const format of FORMAT_NAMES) {
        const file = scratch()(
          `net.${format}`,
          format === 'parquet' ? parquet : Buffer.from(randomFile(format, 3).text),
        );
        await drop(page, file);
        await expectReportOf(page, file);
        await back(page);
        await click(page, 'Start again');
      }
    });

    test('several files are shown with their first rows, and their report can be saved', async () => {
      const page = await open();
      await add(page, valley('sites'), valley('lines'));
      await roles(page).toEqual(['Table of nodes', 'Links']);
      await shown(page, '.file:last-child tr').toEqual(
        expect.arrayContaining([
          expect.stringMatching(/^line\tfrom_site\tto_site/),
          expect.stringMatching(/^L01\tNF\tAS/),
        ]),
      );
      await fill(page, 'weight', 'rating_mw');
      await fill(page, 'nodeWeight', 'load_mw');
      await make(page);
      await expectReportOf(page, ...VALLEY);
      const { name, text } = await saved(page, () => click(page, 'Save report'));
      expect(text).toContain('the nodes from sites.csv, with “Weight of a link: rating_mw”');
      await expectReportOf(await openPage(scratch()(name, text)), ...VALLEY);
    });

    test.each([
      ['loads.csv', 'code,load_mw\na,1\nb,2\nc,4\nd,8\n'],
      ['loads.json', JSON.stringify([...'abcd'].map((code, i) => ({ code, load_mw: 2 ** i })))],
    ])('there is no report while %s is in doubt', async (name, content) => {
      const [page, file] = [await open(), scratch()];
      const [links, nodes] = [file('links.csv', RING), file(name, content)];
      await add(page, links, nodes);
      await roles(page).toEqual(['Links', '?']);
      await make(page);
      await shown(page, '.doubt').toEqual([expect.stringMatching(/Probably nodes[\s\S]*Say what this table holds/)]);
      await page.keyboard.press('Space');
      await roles(page).toEqual(['Links', 'Table of nodes']);
      await fill(page, 'nodeWeight', 'load_mw');
      await make(page);
      await expectReportOf(page, links, '--nodes', nodes, '--node-weight', 'load_mw');
    });

    test('a table with one row for each node comes before one with several, however they are dropped', async () => {
      const [page, file] = [await open(), scratch()];
      const links = file('links.csv', RING);
      const meters = file('meters.csv', 'node,kw\na,1\na,2\nd,4\nd,1\n');
      const sites = file('sites.csv', 'id,name\na,Ash\nb,Box\nc,Cob\nd,Dal\n');
      await add(page, links, meters, sites);
      await roles(page).toEqual(['Links', '?', 'Table of nodes']);
      await settle(page, 'meters.csv', 'Table of nodes');
      await fill(page, 'nodeWeight', 'kw');
      await make(page);
      await expectReportOf(page, links, '--nodes', sites, '--nodes', meters, '--node-weight', 'kw');
    });

    test('each sheet of a workbook has a role, and one that is not used lends nothing', async () => {
      const [page, file] = [await open(), scratch()];
      const sheets = { Lines: RING, Planned: 'from,to\nd,a\n', Cables: SPUR, Sites: 'id,name\na,Ash\nd,Dal\ne,Elm\n' };
      const book = file('grid.xlsx', workbookOf(sheets));
      await add(page, book);
      await roles(page).toEqual(['?', '?', '?', 'Table of nodes']);
      for (const [sheet, role] of Object.entries({ Lines: 'Links', Planned: 'Not used', Cables: 'Links' }))
        await settle(page, `sheet ${sheet}`, role);
      await make(page);
      await expectReportOf(page, book, '--sheet', 'Lines', '--sheet', 'Cables');
      await back(page);
      await settle(page, 'sheet Sites', 'Not used');
      await make(page);
      await expectReportOf(page, file('a.csv', RING), file('b.csv', SPUR));
    });

    test('a table that looks like nodes holds links once its ends are named', async () => {
      const page = await open();
      const file = scratch()(
        'radial.csv',
        `id,name,parent,kw\n${lines(6, (v) => `n${v + 1},Site ${v},n${v >> 2},1${v}`)}`,
      );
      await add(page, file);
      await roles(page).toEqual(['Table of nodes']);
      await make(page);
      await shown(page, '#problem').toEqual([expect.stringContaining('No table holds links')]);
      await suggested(page, 'source').toEqual(['id', 'name', 'parent', 'kw']);
      await fill(page, 'source', 'id');
      await fill(page, 'target', 'parent');
      await page.keyboard.press('Enter');
      await expectReportOf(page, file, '--source', 'id', '--target', 'parent');
    });

    test.for(sharedIndex('infrastructure'))('$name gives the report of the command', async (network) => {
      const { files, nodes, args = [], nodeWeight } = network;
      const path = (name) => sharedPath('infrastructure', name);
      const page = await open();
      await add(page, ...[...files, nodes].filter(Boolean).map(path));
      if (!nodes) await back(page);
      if (nodes?.startsWith('lima')) {
        await roles(page).toEqual(['Links', '?']);
        await shown(page, '.doubt').toEqual([expect.stringContaining('Probably nodes')]);
        await settle(page, 'node.csv', 'Table of nodes');
      }
      if (args.length > 0) await fill(page, args[0].slice(2), args[1]);
      if (nodeWeight) await fill(page, 'nodeWeight', nodeWeight);
      await make(page);
      const ofNodes = [
        ...(nodes ? ['--nodes', path(nodes)] : []),
        ...(nodeWeight ? ['--node-weight', nodeWeight] : []),
      ];
      await expectReportOf(page, ...files.map(path), ...ofNodes, ...args);
    });
  });

  describe('the list of files', () => {
    test('adding, removing and repairing a file keep the choices', async () => {
      const [page, file] = [await open(), scratch()];
      const links = file('links.csv', 'from,to,mw\na,b,2\nb,c,x\nc,a,3\nc,d,9\n');
      const [loads, stray] = [
        file('loads.csv', 'code,load\na,1\nd,5\n'),
        file('stray.csv', 'id,name\na,Wrong\nd,Too\n'),
      ];
      await add(page, links, loads);
      await settle(page, 'loads.csv', 'Table of nodes');
      await fill(page, 'weight', 'mw');
      await make(page);
      await shown(page, '#problem').toEqual([expect.stringContaining('links.csv, line 3')]);
      await add(page, stray);
      await roles(page).toEqual(['Links', 'Table of nodes', 'Table of nodes']);
      await click(page, 'Remove stray.csv');
      await focused(page).toBe('files');

      file('links.csv', 'from,to,mw\na,b,2\nb,c,10\nc,a,3\nc,d,9\n');
      utimesSync(links, 1, 1);
      await make(page);
      await shown(page, '#problem').toEqual([expect.stringMatching(/^links.csv: it was changed.*add it again/)]);
      await add(page, links);
      await shown(page, 'td').toContain('10');
      await make(page);
      await expectReportOf(page, links, '--weight', 'mw', '--nodes', loads);

      await back(page);
      rmSync(loads);
      await make(page);
      await shown(page, '#problem').toEqual([expect.stringMatching(/^loads.csv: it was changed, moved/)]);
    });

    test('later links neither replace nor join what is there until the user says so', async () => {
      const [page, file] = [await open(), scratch()];
      const [ring, spur] = [file('ring.csv', RING), file('spur.csv', SPUR)];
      await add(page, ring);
      await expectReportOf(page, ring);
      await drop(page, spur);
      await make(page);
      await shown(page, '#strangers').toEqual([expect.stringMatching(/spur.csv.* belong[\s\S]*Answer this first/)]);
      await click(page, 'Yes, it is one network');
      await fill(page, 'remove', 'a');
      await make(page);
      await expectReportOf(page, ring, spur, '--remove', 'a');
      await drop(page, file('sites.csv', 'id,name\nc,Cob\nd,Dal\n'));
      await roles(page).toHaveLength(3);
      await drop(page, ISLANDS);
      await click(page, 'No, start again with it');
      await expectReportOf(page, ISLANDS);
    });

    test('a wrong file does not stick to the next, and a folder is named as one', async () => {
      const [page, file] = [await open(), scratch()];
      const [ring, photo] = [file('ring.csv', RING), file('photo.png', Buffer.from([137, 80, 78, 71, 0, 0, 0, 1, 2]))];
      mkdirSync(file('grid'));
      await drop(page, file('grid'));
      await shown(page, '#problem').toEqual(['grid is a folder. Open it, and drop the files that are in it.']);
      await add(page, photo);
      await shown(page, '.problem').toEqual([expect.stringMatching(/^photo.png: /)]);
      await add(page, ring);
      await expectReportOf(page, ring);

      // Beside a good file, it may be a damaged part of the network.
      await drop(page, photo);
      await make(page);
      await shown(page, '#problem').toEqual([expect.stringContaining('Remove this file')]);

      await click(page, 'Start again');
      await add(page, file('other.csv', 'id,name\nc,Wrong\nd,Too\n'));
      await roles(page).toEqual(['Table of nodes']);
      await add(page, ring);
      await click(page, 'No, start again with it');
      await expectReportOf(page, ring);
    });
  });

  describe('the form', () => {
    test('has a field for each declared option, and suggests from the right table', async () => {
      const page = await open();
      await add(page, valley('sites'), valley('lines'));
      await roles(page).toHaveLength(2);
      const names = (selector) => page.$$eval(`${selector} [name]`, (fields) => fields.map(({ name }) => name).sort());
      const ofReading = Object.keys(READ_OPTIONS).filter(
        (name) => READ_OPTIONS[name].appliesTo !== 'programs' && !['nodes', 'sheet'].includes(name),
      );
      const own = [...Object.keys(report.options), 'title'];
      expect(await names('.field')).toEqual([...new Set([...ofReading, ...own])].sort());
      expect(await names('section > .fields')).toEqual([...own, 'weight', 'nodeWeight'].sort());

      const [ofLinks, ofNodes] = ['lines', 'sites'].map((name) =>
        readFileSync(valley(name), 'utf8').split('\n')[0].split(','),
      );
      await fill(page, 'weight', 'ratng_mw');
      await make(page);
      await shown(page, '#field-weight #problem').toEqual([expect.stringMatching(/“Weight of a link”.*"rating_mw"/)]);
      await focused(page).toBe('weight');
      await suggested(page, 'weight').toEqual(ofLinks);
      await suggested(page, 'nodeWeight').toEqual(ofNodes);
      await suggested(page, 'where').toEqual(ofLinks.map((name) => `${name}=`));
      await click(page, 'rating_mw');

      await fill(page, 'from', 'high');
      await suggested(page, 'from').toEqual(['High Dam (HD)']);
      await fill(page, 'from', 'High Dam (HD)');
      await click(page, 'Add another: Supply');
      await page.keyboard.type('NF');
      await make(page);
      await expectReportOf(page, ...VALLEY.slice(0, 5), '--from', 'HD', '--from', 'NF');
    });

    test('a refusal or a note leads to its field, though that is folded away', async () => {
      const page = await open(PHONE);
      await add(page, valley('lines'));
      await back(page);
      await click(page, 'Go to the field Weight of a link');
      await focused(page).toBe('weight');
      await page.keyboard.type('rating_mw');
      for (const [name, text, empty, words] of [
        ['unweighted', true, false, '“Every link weighs 1” cannot be used with “Weight of a link”'],
        ['core', 'many', '', 'whole number'],
        ['separator', '"', '', 'must differ'],
        ['nodeCost', 'price', '', 'no node has an attribute'],
        ['where', 'colour=red', '', '"colour"'],
      ]) {
        await fill(page, name, text);
        await page.click('details[open] summary');
        await make(page);
        await shown(page, `#field-${name} #problem`).toEqual([expect.stringContaining(words)]);
        await focused(page).toBe(name);
        await expectInView(page, '#problem', `[name=${name}]`);
        await fill(page, name, empty);
        await page.click('details[open] summary');
      }
    });

    test('a format that is named applies to the links alone', async () => {
      const [page, file] = [await open(), scratch()];
      const links = file('net.txt', 'graph { a -- b -- c -- a; c -- d }');
      const sites = file('sites.csv', 'id,name\nc,Cob\nd,Dal\n');
      await add(page, links, sites);
      await roles(page).toEqual(['Links', 'Table of nodes']);
      await fill(page, 'format', 'dot');
      await make(page);
      await expectReportOf(page, links, '--format', 'dot', '--nodes', sites);
    });

    test('a file that can be read in two ways leads to the field that decides', async () => {
      const page = await open();
      const file = scratch()('square.txt', '0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n');
      await add(page, file);
      await focused(page).toBe('format');
      await click(page, 'matrix');
      await make(page);
      await expectReportOf(page, file, '--format', 'matrix');
    });
  });

  describe('a load', () => {
    test('shows progress that moves, in view of a telephone, and can be cancelled', async () => {
      const page = await open(PHONE);
      const mesh = lines(150_000, (v) => `${v} ${v + 1}\n${v} ${v + 400}`);
      await add(page, scratch()('mesh.txt', mesh));
      const seen = new Set();
      await poll(async () => seen.add(/(\d+)%/.exec(await page.textContent('.doing'))?.[1]).size).toBeGreaterThan(3);
      await expectInView(page, 'progress', '#status');
      await page.getByRole('button', { name: 'Cancel' }).tap();
      await shown(page, '#status').toEqual(['Cancelled.']);
      await focused(page).toBe('make');
      await poll(() => page.workers().length).toBe(0);
      await roles(page).toEqual(['Links']);
    });

    test('a submit waits for files that are still being opened, and a drop stops the report', async () => {
      const [page, file] = [await open(), scratch()];
      const [ring, sites] = [file('ring.csv', RING), file('sites.csv', 'id,name\nc,Cob\nd,Dal\n')];
      let release = await hold(page, 'report');
      await add(page, ring);
      await shown(page, '#figures').toEqual([expect.stringMatching(/\d s$/)]);
      await drop(page, sites);
      await roles(page).toEqual(['Links', 'Table of nodes']);
      await release();
      await poll(() => page.workers().length).toBe(0);
      await click(page, 'Remove sites.csv');

      release = await hold(page, 'survey');
      await add(page, sites);
      await make(page);
      await shown(page, '.file p').toContain('Opening…');
      await release();
      await expectReportOf(page, ring, '--nodes', sites);
    });

    test('the finished report can be left and found again, by button and by Back', async () => {
      const page = await open();
      await add(page, ISLANDS);
      await expectReportOf(page, ISLANDS);
      await focused(page).not.toBe('BODY');
      await page.goBack();
      await roles(page).toEqual(['Links']);
      await page.goForward();
      await back(page);
      await focused(page).toBe('back');
      await fill(page, 'core', '99');
      await shown(page, '#status').toEqual(['The report was made before these changes.']);
      await make(page);
      await focused(page).toBe('core');
      await click(page, 'Back to the report');
      await expectReportOf(page, ISLANDS);
    });
  });

  test.each([
    [360, 640, 'light'],
    [844, 390, 'dark'],
    [800, 1000, 'dark'],
    [1280, 800, 'light'],
  ])(
    'at %i by %i, %s, nothing overflows, names stay text, and axe finds no fault',
    async (width, height, colorScheme) => {
      const [page, file] = [await open({ viewport: { width, height }, colorScheme }), scratch()];
      async function expectSound() {
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
        expect(await accessibilityFaults(page)).toEqual([]);
      }
      await expectSound();
      const choosing = page.waitForEvent('filechooser');
      await page.keyboard.press('Tab');
      // The browser takes a moment to start handing its file dialogs to the test.
      await page.waitForTimeout(300);
      await page.keyboard.press('Enter');
      const chooser = await choosing;
      const [markup, long] = ['<img src=x onerror=alert(1)>', 'w'.repeat(200)];
      const links = file(
        `${long}.csv`,
        `from,to,${markup},${long},עומס 1\nחיפה 2,${markup},1,2,3\n${long},חיפה 2,1,2,3\n`,
      );
      await chooser.setFiles([links, file('<b>محطات 1.csv', ',code,load\n0,a,1\n1,b,2\n')]);
      await roles(page).toEqual(['Links', '?']);
      await make(page);
      await expectInView(page, '#problem');
      await expectSound();
      await settle(page, 'محطات', 'Not used');
      await fill(page, 'weight', 'none');
      await make(page);
      await focused(page).toBe('weight');
      await expectInView(page, '#problem', '[name=weight]');
      await shown(page, '#problem bdi').toEqual(expect.arrayContaining([`"${markup}"`, '"עומס 1"']));
      await add(page, file('more.csv', SPUR));
      await roles(page).toHaveLength(3);
      for (const fold of await page.locator('summary').all()) await fold.click();
      await expectSound();
      expect(await page.locator('.start :is(img, b)').count()).toBe(0);
    },
  );
});

/** Each is within the window, and nothing lies over its top or its foot. */
async function expectInView(page, ...selectors) {
  const isInView = (element) => {
    const { left, top, bottom } = element.getBoundingClientRect();
    return [top + 2, bottom - 2].every((y) => element.contains(document.elementFromPoint(left + 8, y)));
  };
  for (const selector of selectors) await poll(() => page.locator(selector).evaluate(isInView)).toBe(true);
}
