// The editor of examples/editor, built as an application would build it, and edited with the mouse.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { makeScratch } from '../docs/blocks.js';
import { accessibilityFaults, click, shown, useBrowser } from '../page/browser.js';
import { hasBrowser } from '../support/browser.js';

const CUT_COLOR = '#e11d48';
/** A node's label begins this far to the right of its centre, and this far below it. */
const LABEL_OFFSET = [16, 14 / 3];

describe.skipIf(!hasBrowser)('the editor', () => {
  const open = useBrowser();
  let [folder, server] = [];
  beforeAll(async () => {
    folder = makeScratch();
    const config = { root: join(folder, 'examples', 'editor'), configFile: false, logLevel: 'silent' };
    await build(config);
    server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  });
  afterAll(async () => {
    await server?.close();
    rmSync(folder, { recursive: true });
  });

  test('the highlight follows as links and nodes are reweighed, added, hidden and removed', async () => {
    const page = await open(new URL(server.resolvedUrls.local[0]), { viewport: { width: 1000, height: 560 } });
    const stage = await page.locator('#stage').boundingBox();
    const placeOf = async (node) => {
      const { x, y } = await (await page.waitForFunction((label) => window.drawn[label], node)).jsonValue();
      return [stage.x + x - LABEL_OFFSET[0], stage.y + y - LABEL_OFFSET[1]];
    };
    /** A third of the way along, clear of the label. */
    const placeOn = async (link) => {
      const [from, to] = [await placeOf(link[0]), await placeOf(link[1])];
      return from.map((value, axis) => (2 * value + to[axis]) / 3);
    };
    const pick = async (place, selection) => {
      // Two clicks in quick succession would be a double click.
      await page.waitForTimeout(350);
      await page.mouse.click(...place);
      await expect.poll(() => page.textContent('#selection')).toBe(selection);
    };
    /** The words, and the links among these that are drawn in the cut's colour. */
    const expectCut = async (value, summary, links) => {
      await shown(page, '[role=status] p').toEqual([value, summary]);
      const png = await page.screenshot();
      const places = await Promise.all(['CE', 'DI', 'HI', 'GK', 'AB'].map(async (link) => [link, await placeOn(link)]));
      expect(await page.evaluate(linksOfColor, [[...png], places, CUT_COLOR])).toEqual(links);
    };

    await expectCut('3', 'Losing C–E, D–I cuts off A, B, C, D.', ['CE', 'DI']);
    expect(await accessibilityFaults(page)).toEqual([]);

    await pick(await placeOn('CE'), 'Link C–E');
    for (let weight = 2; weight < 4; weight++) await click(page, 'Strengthen');
    await expectCut('5', 'Losing C–E, D–I cuts off A, B, C, D.', ['CE', 'DI']);
    await click(page, 'Strengthen');
    await expectCut('5', 'Losing D–I, H–I, G–K cuts off I, J, K.', ['DI', 'HI', 'GK']);

    const corner = [stage.x + 60, stage.y + stage.height - 60];
    await page.mouse.dblclick(...corner);
    await pick(await placeOf('A'), 'Link N1–A');
    await expectCut('5', 'Losing D–I, H–I, G–K cuts off I, J, K.', ['DI', 'HI', 'GK']);
    await pick(corner, 'Node N1');
    await pick(await placeOf('D'), 'Link N1–D');
    await expectCut('2', 'Losing N1–A, N1–D cuts off N1.', []);

    await pick(corner, 'Node N1');
    await click(page, 'Remove');
    await pick(await placeOf('H'), 'Node H');
    await click(page, 'Hide');
    await expectCut('3', 'Losing D–I, G–K cuts off I, J, K.', ['DI', 'GK']);
    await click(page, 'Show what is hidden');
    await expectCut('5', 'Losing D–I, H–I, G–K cuts off I, J, K.', ['DI', 'HI', 'GK']);
  }, 300_000);
});

/** In the browser: the names of the places at which a picture has a colour. */
async function linksOfColor([bytes, places, color]) {
  const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const hasColor = ([x, y]) => {
    const pixels = new DataView(context.getImageData(x - 2, y - 2, 5, 5).data.buffer);
    return Array.from({ length: 25 }, (_, i) => pixels.getUint32(4 * i) >>> 8).includes(Number(`0x${color.slice(1)}`));
  };
  return places.filter(([, place]) => hasColor(place)).map(([name]) => name);
}
