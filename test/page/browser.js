// Opens the pages that the command writes. A test fails if its page has an error, or asks for anything.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { mincut, scratch } from '../cli/command.js';
import { launchBrowser } from '../support/browser.js';

export const valley = (name) => fileURLToPath(new URL(`../../examples/valley/${name}.csv`, import.meta.url));
export const VALLEY = [
  valley('lines'),
  '--nodes',
  valley('sites'),
  '--weight',
  'rating_mw',
  '--node-weight',
  'load_mw',
];

export async function written(args) {
  const file = scratch()('page.html');
  const { status, stderr } = await mincut(...args, '-o', file);
  expect(status, stderr).toBe(0);
  return file;
}

/** Call it inside a `describe`. It gives `open(args, file or URL, browser options)`. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());
  return async (source, options) => {
    const place = Array.isArray(source) ? await written(source) : source;
    const url = (place instanceof URL ? place : pathToFileURL(place)).href;
    const context = await browser.newContext({ viewport: { width: 1200, height: 760 }, ...options });
    const page = await context.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => /^(data|blob):/.test(request.url()) || request.url().startsWith(url) || faults.push(request.url()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.addInitScript(recordLabels);
    await page.addInitScript(addReader);
    await page.goto(url);
    return page;
  };
}

/** Text on a canvas cannot be read back, so `drawn` notes where each label was last drawn. */
function recordLabels() {
  const { fillText } = CanvasRenderingContext2D.prototype;
  window.drawn = {};
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    window.drawn[text] = { x, y };
    fillText.call(this, text, x, y);
  };
}

/** `reader` uses the page from within, which is much quicker than a message to the browser for each step. */
function addReader() {
  const pause = () => new Promise((done) => setTimeout(done));
  window.reader = {
    async settled() {
      do await pause();
      while (document.querySelector('.page')?.ariaBusy !== 'false');
    },
    /** Takes a button or its text. */
    async click(wanted) {
      const button = [...document.querySelectorAll('button')].find((each) => [each, each.textContent].includes(wanted));
      button.focus();
      button.click();
      await this.settled();
    },
    async seek(text) {
      const field = Object.assign(document.getElementById('search'), { value: text });
      field.focus();
      for (const event of [new Event('input'), new KeyboardEvent('keydown', { key: 'Enter' })]) {
        field.dispatchEvent(event);
        await this.settled();
      }
    },
    /** The text of the file that a button saves, without the download. */
    save(button) {
      const [{ createObjectURL }, { click }] = [URL, HTMLAnchorElement.prototype];
      let file;
      URL.createObjectURL = (blob) => {
        file = blob;
      };
      HTMLAnchorElement.prototype.click = () => {};
      button.click();
      Object.assign(URL, { createObjectURL });
      Object.assign(HTMLAnchorElement.prototype, { click });
      return file.text();
    },
  };
}

/** Waits until the page has its worker's answer. */
export const settled = (page) => page.evaluate(() => reader.settled());

const PATIENT = { timeout: 20_000 };

/** Expects something of the text of the visible elements, once the page has caught up. */
export const shown = (page, selector) =>
  expect.poll(() => page.locator(`${selector}:visible`).allInnerTexts(), PATIENT);
export const headline = (page) => expect.poll(() => page.textContent('#headline'), PATIENT);
export const click = (page, name) => page.getByRole('button', { name, exact: true }).first().click();

export async function seek(page, text) {
  await page.fill('#search', text);
  await page.keyboard.press('Enter');
}

export async function saved(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

/** The picture as it is on the screen: its SVG, and by name, where a node is in the window. */
export async function pictureOn(page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const { name, text } = await saved(page, () => page.locator('#save').dispatchEvent('click'));
  const { x, y } = await page.locator('#stage').boundingBox();
  const circles = text.matchAll(/cx="(.*?)" cy="(.*?)".*?<title>(.*?)</g);
  return {
    name,
    text,
    places: Object.fromEntries(Array.from(circles, ([, cx, cy, node]) => [node, [x + Number(cx), y + Number(cy)]])),
  };
}

/** How many pixels of the screen's picture have each colour. */
export async function pixelCounts(page, ...colors) {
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
    [[...png], colors.map((color) => Number.parseInt(color.slice(1), 16))],
  );
}

export async function accessibilityFaults(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() => axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`);
}
