// The rules that hold for the page of every question. Each page is opened once, and its window resized.
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { QUESTIONS } from '../../src/questions/index.js';
import { said, scratch } from '../cli/command.js';
import { hasBrowser } from '../support/browser.js';
import { accessibilityFaults, headline, settled, useBrowser } from './browser.js';

const ENDS = ['--from', 'a', '--to', 'k'];

/** A way to ask each question. */
const ASKED = {
  '': [],
  report: [],
  weak: ['--cut', 'nodes'],
  outages: [],
  fail: ['--remove', 'g'],
  dismantle: [],
  reinforce: ['--cost', 'distance'],
  between: ENDS,
  flow: ENDS,
  routes: ENDS,
  all: ['--limit', 2_600_000],
  tree: [],
  bridges: [],
  components: ['-k', 3_000_000],
  partition: ['-k', 2, '--imbalance', 0.5],
  split: ['--criterion', 3_000_000],
};

/** A laptop, a tablet, and a telephone upright and sideways. */
const SIZES = [
  [1280, 720],
  [780, 900],
  [360, 640],
  [640, 360],
].map(([width, height]) => ({ width, height }));

const LABELS = {
  a: 'Bürstadt',
  b: 'x'.repeat(200),
  c: 'תל אביב 2',
  d: '東京電力パワーグリッド新豊洲変電所'.repeat(4),
  e: "O'Hare",
  f: 'محطة القاهرة',
  g: '=1+1',
  h: 'A very long name, '.repeat(11).trim(),
};

/** Two knots that two links join, and a tail of two nodes. */
function network() {
  const file = scratch();
  const links = 'ab ac ad bc bd cd ce df ef eg eh fg fh gh gk hk km mn'.split(' ');
  const edges = links.map(([from, to], e) => ({ id: 500 + e, from, to, rating_mw: 1_234_567.5 + e }));
  const nodes = [...'abcdefghkmn'].map((id, v) => ({
    id,
    name: LABELS[id] ?? `Site ${id}`,
    lon: 8 + v / 4,
    lat: 50 + ((v * v) % 7) / 5,
    load_mw: 10 + v,
  }));
  const [edgeFile, nodeFile] = [file('links.csv', Papa.unparse(edges)), file('sites.csv', Papa.unparse(nodes))];
  return [edgeFile, '--nodes', nodeFile, '--weight', 'rating_mw', '--node-weight', 'load_mw'];
}

/** In the page, on each tab: what is too small, sticks out, or is broken into bits. */
async function layoutFaults() {
  const faults = [];
  for (const tab of document.querySelectorAll('nav button')) {
    await reader.click(tab);
    const fault = (what, element) => faults.push(`${tab.textContent}: ${what}: ${element.outerHTML.slice(0, 90)}`);
    const stage = document.getElementById('stage');
    const { left, right, top, bottom } = stage.getBoundingClientRect();
    if (right - left < 200 || Math.min(bottom, innerHeight) - Math.max(top, 0) < 200) fault('small', stage);
    for (const box of document.querySelectorAll('html, #panel, #card, #figure, #legend, #headline, td, button'))
      if (box.scrollWidth > box.clientWidth + 1) fault('overflows', box);
    for (const button of document.querySelectorAll('button:not(.scroll *), .action button, input')) {
      const box = button.getBoundingClientRect();
      if (box.left < 0 || box.right > innerWidth) fault('clipped', button);
    }
    for (const text of document.querySelectorAll('td > span'))
      if (text.textContent.length <= 12 && text.getClientRects().length > 1 && !text.children.length)
        if (!text.textContent.includes(' ')) fault('broken', text);
  }
  return faults;
}

/** In the page, on each tab: each count of the legend with that of the list it leads to, and each list with its file. */
async function listsOpened() {
  const [counts, files] = [[], []];
  for (const tab of document.querySelectorAll('nav button')) {
    await reader.click(tab);
    for (let i = 0; i < document.querySelectorAll('#legend button').length; i++) {
      const entry = document.querySelectorAll('#legend button')[i];
      const [, count] = /: ([\d,]+ (?:node|link)s?)/.exec(entry.textContent) ?? [];
      if (!count) continue;
      const before = document.getElementById('headline').textContent;
      await reader.click(entry);
      const isView = document.getElementById('headline').textContent !== before;
      const lists = isView ? [...document.querySelectorAll('#details [data-list]')] : [document.activeElement];
      counts.push([`${tab.textContent}: ${entry.textContent}`, count, lists.map(({ dataset }) => dataset.list).join()]);
      if (isView) await reader.click(tab);
    }
    for (const list of document.querySelectorAll('#panel section.list')) {
      const sorter = [...list.querySelectorAll('th button')].at(-1);
      await reader.click(sorter);
      const direction = sorter.closest('th').ariaSort;
      const rows = Number(list.querySelector('table').ariaRowCount) - 1;
      files.push({
        title: list.dataset.list,
        rows,
        direction,
        text: await reader.save(list.querySelector('header button')),
      });
    }
  }
  return { counts, files };
}

test('every question is asked', () =>
  expect(Object.keys(ASKED)).toEqual(expect.arrayContaining(Object.keys(QUESTIONS))));

describe.skipIf(!hasBrowser)('in Chromium', () => {
  const open = useBrowser();

  test.each(Object.keys(QUESTIONS).map((name, i) => [name, i]))('the page of "%s" keeps the rules', async (name, i) => {
    const files = network();
    const page = await open([...(name ? [name] : []), ...files, ...ASKED[name]], { viewport: SIZES[0] });

    // Any count leads to its members, and any list can be sorted and saved whole.
    const lists = await page.evaluate(listsOpened);
    expect(lists.counts.length).toBeGreaterThan(0);
    for (const [entry, count, opened] of lists.counts) expect(opened, entry).toContain(count);
    for (const { title, rows, direction, text } of lists.files) {
      const { data } = Papa.parse(text, { skipEmptyLines: true });
      expect([data.length - 1, data.flat().filter((cell) => cell.startsWith('='))], title).toEqual([rows, []]);
      expect(direction, title).toMatch(/scending$/);
    }

    // Choices add up, with the command's figures, and can be undone and redone.
    const failing = async (...ids) =>
      /If .*? cut off[^.]*\./.exec(await said('fail', ...files, ...ids.flatMap((id) => ['--remove', id])))[0];
    await page.evaluate(async () => {
      for (const text of ['m site', 'ohare']) {
        await reader.seek(text);
        await reader.click('Fail this node');
      }
      await reader.click('Undo');
    });
    await headline(page).toContain(await failing('m'));
    await page.evaluate(() => reader.click('Redo'));
    await headline(page).toContain(await failing('m', 'e'));

    // The address holds them, and the region.
    await page.evaluate(() => reader.click('+'));
    await expect.poll(() => page.url()).toMatch(/region=.*fail=m&fail=e/);
    const picture = () => page.evaluate(() => reader.save(document.getElementById('save')));
    const before = await picture();
    await page.reload();
    await settled(page);
    expect(await picture()).toBe(before);

    // With the card of the longest name open, nothing is amiss at any size. Each page gets one of them checked by axe.
    await page.evaluate(() => reader.seek('xxxx'));
    for (const [s, size] of SIZES.entries()) {
      await page.setViewportSize(size);
      expect(await page.evaluate(layoutFaults), JSON.stringify(size)).toEqual([]);
      if (s !== i % SIZES.length) continue;
      await page.emulateMedia({ colorScheme: i & 4 ? 'dark' : 'light' });
      await page.evaluate(() => reader.click(document.querySelector('nav button')).then(() => scrollTo(0, 0)));
      expect(await accessibilityFaults(page)).toEqual([]);
    }
    await page.keyboard.press('Escape');
    await expect
      .poll(() => page.evaluate(() => [document.getElementById('card'), document.activeElement === document.body]))
      .toEqual([null, false]);
  });
});
