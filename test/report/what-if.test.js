import { describe, expect, test } from 'vitest';
import { json } from '../cli/command.js';
import { hasBrowser } from '../support/browser.js';
import { click, headline, pictureOn, seek, shown, useBrowser, VALLEY } from './browser.js';

describe.skipIf(!hasBrowser)('the what-if, in Chromium', () => {
  const open = useBrowser();

  test('a clicked node or link fails, in a worker, and the page says who is stranded', async () => {
    const page = await open(['report', ...VALLEY]);
    const { places } = await pictureOn(page);
    await page.mouse.click(...places['Oakhanger (OA)']);
    await click(page, 'Fail this node');
    await headline(page).toBe('Losing Oakhanger (OA) cuts off 2 of 21 nodes (load_mw 80, 15% of all), in 2 parts.');
    expect(page.workers()).toHaveLength(1);
    const now = (await pictureOn(page)).places;
    await page.mouse.click(...now['Millbeck (MI)'].map((value, axis) => (value + now['Saltings (SA)'][axis]) / 2));
    await page.locator('#card').getByRole('button', { name: 'Fail' }).click();
    const { cutOff } = await json('fail', ...VALLEY, '--remove', 'OA', '--remove-edge', 'MI--SA');
    await headline(page).toContain(`and 1 link cuts off 3 of 21 nodes (load_mw ${cutOff},`);
    await shown(page, '#details td').toEqual(expect.arrayContaining(['Pennant Works', 'Quarry Top', 'Saltings']));
    await page.reload();
    await click(page, 'Restore Oakhanger (OA)');
    await headline(page).toContain('Losing 1 link cuts off 1 of 21 nodes');
  });

  test('proposed links undo a failure, and so does one of the reader’s own', async () => {
    const page = await open(['report', ...VALLEY]);
    await click(page, 'Single links');
    await click(page, 'Fail these in the what-if');
    await headline(page).toContain('cuts off 3 of 21 nodes');
    await click(page, 'Links to add');
    await click(page, 'Add these in the what-if');
    await headline(page).toMatch(/^With \d new links, losing 1 link cuts off nothing/);
    await click(page, 'Start again');
    await seek(page, 'Tarn');
    await click(page, 'Pick as first of two');
    await seek(page, 'Juniper');
    await click(page, 'Add a link from Tarn Hospital (TA)');
    await seek(page, 'Larch');
    await click(page, 'Fail this node');
    await headline(page).toBe('With 1 new link, losing Larch End (LA) cuts off nothing.');
  });

  test('two picked nodes show their cut and routes, in what the failures leave', async () => {
    const page = await open(['report', ...VALLEY]);
    await seek(page, 'Northfield');
    await click(page, 'Pick as first of two');
    await seek(page, 'Kestrel');
    await click(page, 'Cut and routes from Northfield Plant (NF)');
    await headline(page).toMatch(/^2 routes that share no link lead .* Losing 2 links \(rating_mw 210\) parts them/);
    await seek(page, 'Ivel');
    await click(page, 'Fail this node');
    await headline(page).toMatch(/^One route leads .* Losing 1 link \(rating_mw 120\)/);
  });

  test('with a supply, what is parted from it is stranded', async () => {
    const page = await open(['report', ...VALLEY, '--from', 'PE']);
    await seek(page, 'Carden');
    await click(page, 'Fail this node');
    await headline(page).toContain('cuts off 17 of 21 nodes');
  });
});
