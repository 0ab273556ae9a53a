import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { renderHtml } from '../../src/view/index.js';
import { ISLANDS, mincut, scratch } from '../cli/command.js';
import { hasBrowser, launchBrowser } from '../support/browser.js';
import { HOSTILE, twoCuts } from './support.js';

const small = twoCuts(12, 18);

test('the page keeps the licences of its libraries, and no text can end a script early', () => {
  const html = renderHtml(small);
  for (const name of ['sigma', 'graphology', 'graphology-layout-forceatlas2', 'graphology-utils', 'events']) {
    expect(html).toMatch(new RegExp(`^${name} \\d[^-]*Copyright`, 'm'));
  }
  expect(html.match(/<\/?script|<!--/gi)).toEqual(['<script', '</script', '<script', '</script']);
});

describe.skipIf(!hasBrowser)('in Chromium', () => {
  let browser;
  let page;
  let faults;

  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  /** Text on a canvas cannot be read back, so `drawn` notes where each string was last drawn. */
  function recordCanvasText() {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.drawn = {};
    CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
      const { left, top } = this.canvas.getBoundingClientRect();
      window.drawn[text] = { x: left + x, y: top + y };
      fillText.call(this, text, x, y);
    };
  }

  async function open(html, setUp = recordCanvasText) {
    faults = [];
    page = await browser.newPage({ viewport: { width: 1100, height: 700 } });
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => request.url().startsWith('data:') || faults.push(request.url()));
    await page.evaluate(setUp);
    await page.setContent(html);
  }

  const texts = (selector) => page.locator(selector).allTextContents();
  const drawn = async (text) => (await page.waitForFunction((wanted) => window.drawn[wanted], text)).jsonValue();

  /** How many pixels of the stage have each colour. */
  async function pixelCounts(colors) {
    const png = await page.locator('#stage').screenshot();
    return page.evaluate(
      async ([bytes, wanted]) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        const pixels = new DataView(context.getImageData(0, 0, image.width, image.height).data.buffer);
        const counts = wanted.map(() => 0);
        for (let at = 0; at < pixels.byteLength; at += 4) counts[wanted.indexOf(pixels.getUint32(at) >>> 8)]++;
        return counts;
      },
      [[...png], colors],
    );
  }
  const [SIDE_0, SIDE_1, CUT] = [0xe69f00, 0x0072b2, 0x7d0a32];

  test('names stay text, and the cut is drawn with its legend', async () => {
    await open(renderHtml(small));
    expect(await page.title()).toBe(`${HOSTILE}.csv`);
    expect(await texts('h1')).toEqual([`${HOSTILE}.csv`]);
    expect(await texts('#edges td')).toEqual([HOSTILE, 'n17', '0.5', 'Zürich & <!--\u0007 (n4)', 'n21', '1']);
    expect(await page.locator('b').count()).toBe(0);
    expect(await texts('#legend li')).toEqual(['Side 0: 12 nodes', 'Side 1: 18 nodes', '2 cut edges']);
    await drawn(HOSTILE);
    expect(Math.min(...(await pixelCounts([SIDE_0, SIDE_1, CUT])))).toBeGreaterThan(50);
  });

  test('a click on a row shows that cut, and so do the arrow keys', async () => {
    await open(renderHtml(small));
    const [before] = await pixelCounts([SIDE_0]);
    await page.locator('#views tbody tr').nth(1).click();
    expect(await texts('#headline')).toEqual(['A cut of weight 3 separates 1 node from the other 29.']);
    expect((await pixelCounts([SIDE_0]))[0]).toBeLessThan(before / 5);
    await page.keyboard.press('ArrowUp');
    expect(await texts('[aria-current="true"] td')).toEqual(['1', '1.5', '12', '2']);
  });

  test('the pointer shows a node’s full name', async () => {
    await open(renderHtml(small));
    const { x, y } = await drawn('Zürich & <!--\u0007');
    // The label lies next to its dot, on whichever side had room.
    for (const [dx, dy] of [
      [0, 19],
      [0, -19],
      [66, 0],
      [-66, 0],
    ]) {
      await page.mouse.move(x + dx, y + dy);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
    await drawn('Zürich & <!--\u0007 (n4)');
  });

  test('search finds a node by its label and brings it to the middle', async () => {
    await open(renderHtml(small));
    await page.fill('#search', 'nobody');
    expect(await texts('#matches')).toEqual(['No node matches.']);
    await page.fill('#search', 'züRICH');
    await page.keyboard.press('Enter');
    const { x, width } = await page.locator('#stage').boundingBox();
    await expect
      .poll(async () => (await drawn('Zürich & <!--\u0007 (n4)')).x, { timeout: 20_000 })
      .toBeCloseTo(x + width / 2, 0);
  });

  test('of 200,000 nodes it draws the cut’s surroundings, says so, and saves them as SVG', async () => {
    await open(renderHtml(twoCuts(60_000, 140_000)));
    await drawn('139,850 more nodes');
    expect(await page.textContent('#notes')).toContain('199,700 more nodes folded');
    await page.fill('#search', 'n199999');
    expect(await page.textContent('#matches')).toContain('Folded nodes are not searched');
    await page.locator('#views tbody tr').nth(1).click();
    expect(await texts('#matches button')).toEqual(['n199999']);
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
    expect(readFileSync(await download.path(), 'utf8')).toContain('1 node from the other 199,999');
  });

  test.each([
    [[], 'A cut of weight 3 separates 4 nodes from the other 8.'],
    [['between', '--from', 'Onyx', '--to', 'Ibis'], 'A cut of weight 4 separates 3 nodes from the other 9.'],
    [['all', '--limit', 4], 'A cut of weight 4 separates 3 nodes from the other 9.'],
    [['weak', '--top', 2], 'A cut of weight 4 separates 3 nodes from the other 9.'],
    [['split', '--criterion', 4], 'A cut of weight 4 takes 3 nodes off a cluster of 8.'],
  ])('the page of the command with %j shows its last cut on a click', async (args, headline) => {
    const file = scratch()('cut.html');
    expect((await mincut(...args, ISLANDS, '--output', file)).status).toBe(0);
    await open(readFileSync(file, 'utf8'));
    await page.locator('#views tbody tr').last().click();
    expect(await texts('#headline')).toEqual([headline]);
    expect(Math.min(...(await pixelCounts([SIDE_0, SIDE_1, CUT])))).toBeGreaterThan(50);
  });

  test('without WebGL it shows still pictures', async () => {
    await open(renderHtml(small), () => {
      HTMLCanvasElement.prototype.getContext = () => null;
    });
    await page.locator('#views tbody tr').nth(1).click();
    expect(await page.getAttribute('#stage img', 'alt')).toContain('1 node from the other 29');
    expect(Math.min(...(await pixelCounts([SIDE_0, SIDE_1, CUT])))).toBeGreaterThan(10);
  });
});
