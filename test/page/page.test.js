import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DARK, LIGHT } from '../../src/output/picture/theme.js';
import { ISLANDS, json, lines, linked, mincut, ring, scratch } from '../cli/command.js';
import { hasBrowser, programOnPath } from '../support/browser.js';
import {
  accessibilityFaults,
  click,
  headline,
  pictureOn,
  pixelCounts,
  saved,
  seek,
  shown,
  useBrowser,
  VALLEY,
  written,
} from './browser.js';

const HOSTILE = '</script><b><!--';
const fileWith = (content) => scratch()('net.txt', content);

test('without -o, report prints its findings, which are those of the other forms', async () => {
  const { findings, weakPoints, articulationPoints, links } = await json('report', ...VALLEY);
  expect((await mincut('report', ...VALLEY)).stdout.replace(/\s+/g, ' ')).toContain(findings.join(' '));
  expect(weakPoints).toEqual((await json('weak', ...VALLEY)).cuts);
  expect(articulationPoints).toEqual((await json('weak', ...VALLEY, '--cut', 'nodes', '--limit', 1)).cuts);
  expect(links).toEqual((await json('reinforce', ...VALLEY, '--cost', 'distance')).links);
});

test.each([
  ['a b\n', /no set of nodes parts them/],
  ['graph { a; b }', /no links.*join the pieces/],
  [ring(6), /No single link.*No single node.*2 failed links/],
  [lines(144, (i) => `${i % 12} ${12 + Math.floor(i / 12)}`), /it takes 12 failed links/],
])('a report on %j says why it has little to tell', async (content, findings) => {
  const file = scratch();
  expect((await json('report', file('net', content), '-o', file('out.html'))).findings.join(' ')).toMatch(findings);
});

test("the page keeps its libraries' licences, names no folder, and no text can end a script early", async () => {
  const network = fileWith(linked([HOSTILE, 'b'], ['b', 'c']));
  const html = readFileSync(await written([network]), 'utf8');
  expect(html).toMatch(/^d3-zoom \d[^-]*Copyright/m);
  expect(html).not.toContain(network);
  expect(html.match(/<\/script|<!--/gi)).toEqual(['</script', '</script', '</script']);
});

describe.skipIf(!hasBrowser)('in Chromium', () => {
  const open = useBrowser();

  test('a report opens on its findings and the marked map, and leads to each list', async () => {
    const page = await open(['report', ...VALLEY]);
    await shown(page, '#findings li').toContainEqual(
      expect.stringMatching(
        /^The worst single site: if Carden \(CA\) fails, 23% of the load \(125 MW\) is lost, and 3 other nodes are cut off/,
      ),
    );
    const { places } = await pictureOn(page);
    expect(places['High Dam (HD)'][1]).toBeLessThan(places['Millbeck (MI)'][1]);
    expect(Math.min(...(await pixelCounts(page, LIGHT.land, LIGHT.tints[5], LIGHT.node)))).toBeGreaterThan(50);
    await click(page, 'Show');
    await shown(page, 'nav [aria-current=true]').toEqual(['Single links']);
    await click(page, 'Weak links');
    await page.locator('.plot circle', { hasText: /^3\./ }).dispatchEvent('click');
    await shown(page, 'tr[aria-current=true] td:first-child').toEqual(['3']);
    await click(page, 'Links to add');
    await headline(page).toMatch(/new links, .* km long in all/);
  });

  test('names stay text, and long or Japanese ones can be read in full', async () => {
    const [long, japanese] = ['x'.repeat(200), '東京電力パワーグリッド新豊洲変電所'.repeat(4)];
    const page = await open([
      fileWith(
        linked(
          [HOSTILE, long, 9],
          [long, japanese, 1234567.89],
          [japanese, '=1+1', 2e6],
          ['=1+1', HOSTILE + 2, 3e6],
          [HOSTILE, long, 2e6],
        ),
      ),
    ]);
    await shown(page, '#details td').toEqual(expect.arrayContaining([HOSTILE, `${long}\n${japanese}`, '1,234,567.89']));
    expect(await page.locator('b').count()).toBe(0);
    const overflows = await page.$$eval(
      '#panel, #panel .scroll, td',
      (all) => all.filter((one) => one.scrollWidth > one.clientWidth + 1).length,
    );
    expect(overflows).toBe(0);
    await page.mouse.move(...(await pictureOn(page)).places[long]);
    await shown(page, '.tip').toEqual([long]);
    await seek(page, '=1');
    expect((await saved(page, () => click(page, 'Save CSV of Its links: 2 links'))).text).toContain(
      `'=1+1,${japanese},2000000`,
    );
  });

  test('it says what was asked', async () => {
    const network = fileWith(`from,to,km,load\n${lines(9, (v) => `${v},${(v + 1) % 9},1,2`)}0,leaf,1,1\n`);
    const page = await open([network, '--core', 2, '--directed', '--weight', 'km', '--title', HOSTILE]);
    expect([await page.title(), await page.textContent('h1')]).toEqual([HOSTILE, HOSTILE]);
    await shown(page, '#summary').toEqual(['Only the 2-core: 9 nodes and 9 links, direction followed.']);
    await shown(page, '#asked').toEqual([
      expect.stringMatching(
        /mincut net.txt --core 2 --directed --weight km.*Links weigh\s+km.*Followed.*Note.*lengths/s,
      ),
    ]);
    await shown(await open(['weak', ISLANDS, '--rank', 'size', '--limit', 5]), '#caption').toEqual([
      expect.stringContaining('ranked by the nodes cut off, within a limit of 5'),
    ]);
  });

  test('a list gives its count; arrow keys go through it, and the chosen row stays in sight', async () => {
    await shown(await open(['all', fileWith(ring(30))]), '#caption').toEqual([expect.stringContaining('435 cuts')]);
    const page = await open(['all', fileWith(ring(30)), '--top', 40]);
    await click(page, '1');
    for (const key of [...Array(30).fill('ArrowDown'), ...Array(20).fill('ArrowUp')]) await page.keyboard.press(key);
    await shown(page, 'tr[aria-current=true] td:first-child').toEqual(['11']);
    const [head, row] = await Promise.all(
      ['#views th', 'tr[aria-current=true]'].map((selector) => page.locator(selector).first().boundingBox()),
    );
    expect(row.y).toBeGreaterThan(head.y + head.height - 2);
  });

  test('Save SVG keeps the chosen cut and the zoom under a name of its own, and a reload keeps the cut', async () => {
    const page = await open(['weak', ISLANDS]);
    await click(page, '2');
    for (let i = 0; i < 12; i++) await page.keyboard.press('Tab');
    const before = await pictureOn(page);
    expect(before).toMatchObject({
      name: 'islands-weak-links-2.svg',
      text: expect.stringContaining('3 of 12 nodes (25%) are cut off'),
    });
    await page.getByLabel('Zoom out').click();
    const span = ({ places }) => Math.abs(places.Alder[0] - places.Quartz[0]);
    expect(span(before) / span(await pictureOn(page))).toBeCloseTo(1.6, 1);
    await click(page, 'Close view');
    await expect.poll(() => page.url()).toContain('close=true');
    await page.reload();
    expect((await pictureOn(page)).name).toBe('islands-weak-links-2-close.svg');
  });

  test('every link of a wide cut is listed and can be sorted, and what is cut off can be saved', async () => {
    const page = await open([
      'between',
      fileWith(lines(337, (i) => `s m${i} ${i + 1}\nm${i} t 999`)),
      '--from',
      's',
      '--to',
      't',
    ]);
    const lost = await saved(page, () => click(page, 'Save CSV of Lost links: 337 links'));
    expect(lost.text.trim().split('\n')).toHaveLength(338);
    await click(page, 'Weight');
    expect(await page.locator('#details tbody tr').first().innerText()).toMatch(/s\s+m336\s+337/);
    const split = await open(['split', ISLANDS, '--max-size', 5, '--min-size', 4]);
    const { name, text } = await saved(split, () =>
      split.locator('header', { hasText: 'Dropped' }).getByRole('button').click(),
    );
    expect([name, text.trim().split('\n').sort()]).toEqual([
      'islands-clusters-dropped.csv',
      ['Jasper', 'Node', 'Onyx', 'Quartz'],
    ]);
  });

  test('search finds any node, and says which cuts take it off, or which cluster it is in', async () => {
    const chain = fileWith(
      lines(3000, (v) => `${v} ${v + 1}\n${v} ${v % 500 === 499 ? v : v + 2 - (v % 500 === 498 ? 1 : 0)}`),
    );
    const page = await open(['weak', chain]);
    await seek(page, '253');
    await shown(page, '#card').toEqual([expect.stringMatching(/^253\s.*Cut off in weak links:\s+\d/s)]);
    await page.fill('#search', 'nobody');
    await shown(page, 'search p').toEqual(['Nothing matches.']);
    const split = await open(['split', fileWith('0 1\n1 2\n2 0\n7 8\n8 9\n9 7\n')]);
    await seek(split, '1');
    await shown(split, '#card').toEqual([expect.stringMatching(/^1\s.*Cluster 0/s)]);
  });

  test('a link of a cut tree is not called a link of the network', async () => {
    const page = await open(['tree', ISLANDS]);
    await seek(page, 'Quartz');
    await shown(page, '#card').toEqual([expect.stringMatching(/Its links in the cut tree:.*Its links: 2 links/s)]);
  });

  test('several small cuts are named as such', async () => {
    const clique = lines(100, (u) => lines(u, (v) => `${u} ${v}`).trim());
    const page = await open(['split', fileWith(clique + lines(3, (i) => `leaf${i} ${i}`)), '--criterion', 3]);
    await click(page, 'Splits');
    await headline(page).toBe('Several small cuts, with 3 links in all, take 3 nodes off a cluster of 103.');
  });

  test('beyond 50,000 nodes it folds, says so, and still has the close view', async () => {
    const page = await open([
      'between',
      fileWith(lines(60_000, (v) => `n${v} n${v + 1} ${v === 20_000 ? 1 : 2}`)),
      '--from',
      'n0',
      '--to',
      'n60000',
    ]);
    await click(page, 'Whole network');
    await shown(page, '#notes').toEqual([expect.stringContaining('folded')]);
    await shown(page, '#details p').toContainEqual(expect.stringContaining('are in this page'));
    await click(page, 'Close view');
    expect((await pictureOn(page)).text).toMatch(/>n20000<.*>39,8\d\d more nodes</s);
  });

  test('on a telephone the picture stays in view beside the choice, and a swipe on it scrolls', async () => {
    const page = await open(['weak', ...VALLEY], {
      viewport: { width: 390, height: 700 },
      hasTouch: true,
      isMobile: true,
    });
    const session = await page.context().newCDPSession(page);
    const touch = (type, y) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 200, y }] : [] });
    await touch('touchStart', 300);
    for (let y = 280; y > 100; y -= 20) await touch('touchMove', y);
    await touch('touchEnd');
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
    await click(page, '4');
    const [stage, row] = await Promise.all(
      ['#stage', 'tr[aria-current=true]'].map((selector) => page.locator(selector).boundingBox()),
    );
    expect([stage.y >= 0, stage.height > 150, row.y > stage.y + stage.height, row.y < 700]).toEqual([
      true,
      true,
      true,
      true,
    ]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test('it has a dark theme', async () => {
    const page = await open([ISLANDS], { colorScheme: 'dark' });
    await pictureOn(page);
    expect(Math.min(...(await pixelCounts(page, DARK.paper, DARK.tints[1], DARK.alarm)))).toBeGreaterThan(50);
  });

  test.skipIf(!programOnPath('pdftotext'))('it prints as a memo with its picture, and light', async () => {
    const page = await open(['report', ...VALLEY], { colorScheme: 'dark' });
    const input = await page.pdf();
    expect(execFileSync('pdftotext', ['-', '-'], { input, encoding: 'utf8' })).toMatch(
      /Findings.*Summary.*Carden.*Single links.*Weak links.*Lost links.*Fenwick Cross.*Weak sites.*Links to add.*What was asked/s,
    );
    const pixels = execFileSync('pdftoppm', ['-r', '60', '-l', '1', '-'], { input }).toString('hex');
    for (const color of [LIGHT.land, LIGHT.tints[5], LIGHT.node]) expect(pixels).toContain(color.slice(1).repeat(2));
  });

  test.each([
    ['light', 1200],
    ['dark', 390],
  ])('axe-core finds no fault in any part: %s, %i pixels wide', async (colorScheme, width) => {
    const page = await open(['report', ...VALLEY], { colorScheme, viewport: { width, height: 760 } });
    expect(await accessibilityFaults(page)).toEqual([]);
    await seek(page, 'Carden');
    for (const name of ['Weak links', 'Single sites', 'Links to add', 'Fail this node']) {
      await click(page, name);
      await shown(page, '#details td').not.toEqual([]);
      expect(await accessibilityFaults(page)).toEqual([]);
    }
  });
});
