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
    await headline(page).toBe('If Oakhanger (OA) fails, 2 nodes with 15% of the load (80 MW) are cut off, in 2 parts.');
    expect(page.workers()).toHaveLength(1);
    const now = (await pictureOn(page)).places;
    await page.mouse.click(...now['Millbeck (MI)'].map((value, axis) => (value + now['Saltings (SA)'][axis]) / 2));
    await click(page, 'Fail this link');
    const { cutOff } = await json('fail', ...VALLEY, '--remove', 'OA', '--remove-edge', 'MI--SA');
    await headline(page).toContain(`to Saltings (SA) fail, 3 nodes with 17% of the load (${cutOff} MW)`);
    await shown(page, '#details td').toEqual(expect.arrayContaining(['Pennant Works (PE)', 'Saltings (SA)']));
    await page.reload();
    await click(page, 'Restore');
    await headline(page).toMatch(/^If link L29 .* fails, 1 node with/);
  });

  test('the card of a node names the link that alone holds it', async () => {
    const page = await open(['report', ...VALLEY]);
    await seek(page, 'Saltings');
    await shown(page, '#holder').toEqual([expect.stringMatching(/^It is cut off if one link fails: .*L29/)]);
  });

  test('proposed links undo a failure, and so does one of the reader’s own', async () => {
    const page = await open(['report', ...VALLEY]);
    await click(page, 'Single links');
    await click(page, '1');
    await click(page, 'Fail this in the what-if');
    await headline(page).toContain('3 nodes with 18%');
    await click(page, 'Links to add');
    await click(page, 'Add these in the what-if');
    await headline(page).toMatch(/^With \d new links, if link L25 .* fails, no node is cut off/);
    await click(page, 'Start again');
    await seek(page, 'Tarn');
    await click(page, 'Pick as first of two');
    await seek(page, 'Juniper');
    await click(page, 'Add a link from Tarn Hospital (TA)');
    await seek(page, 'Larch');
    await click(page, 'Fail this node');
    await headline(page).toBe('With 1 new link, if Larch End (LA) fails, no other node is cut off.');
  });

  test('two picked nodes show their cut and routes, in what the failures leave', async () => {
    const page = await open(['report', ...VALLEY]);
    await seek(page, 'Northfield');
    await click(page, 'Pick as first of two');
    await seek(page, 'Kestrel');
    await click(page, 'Cut and routes from Northfield Plant (NF)');
    await headline(page).toMatch(/^2 routes that share no link lead /);
    await shown(page, '#caption').toEqual([expect.stringMatching(/link L16 .* link L17 .* 210 MW in all/)]);
    await seek(page, 'Ivel');
    await click(page, 'Fail this node');
    await headline(page).toMatch(/^If Ivel .* fails, .* Then one route leads/);
    await shown(page, '#caption').toEqual([expect.stringMatching(/If link L16 .* fails, .* 120 MW/)]);
  });

  test('with capacities, it gives the lost demand and the full links, and what a new link gains', async () => {
    const page = await open(['report', ...VALLEY, '--supply', 'output_mw']);
    for (const name of ['Single links', '1', 'Fail this in the what-if']) await click(page, name);
    await headline(page).toMatch(/^If link L16 .* fails, 19% of the load \(104 MW\) is lost/);
    await shown(page, '#legend li').toContain('Full links: 1 link');
    await seek(page, 'Dunmere');
    await click(page, 'Pick as first of two');
    await seek(page, 'Kestrel');
    await click(page, 'Add a link from Dunmere (DU)');
    await headline(page).toMatch(/fails, nothing goes unserved\. Without new links, 19% of the load \(104 MW\) does/);
  });

  test('with a supply, what is parted from it is stranded', async () => {
    const page = await open(['report', ...VALLEY, '--from', 'PE']);
    await seek(page, 'Carden');
    await click(page, 'Fail this node');
    await headline(page).toContain('17 nodes with');
  });
});
