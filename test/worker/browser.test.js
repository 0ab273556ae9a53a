// The worker entry in a Vite bundle, in Chromium.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from 'vitest';
import { hasBrowser } from '../support/browser.js';
import { useBundle } from '../support/bundle.js';

const SCRIPT = `
  import { UndirectedGraph } from 'graphology';
  import * as sync from 'graphology-mincut';
  import * as worker from 'graphology-mincut/worker';

  function ring(order) {
    const graph = new UndirectedGraph();
    for (let v = 0; v < order; v++) graph.mergeEdge(v, (v + 1) % order, { weight: 1 + (v % 3) });
    return graph;
  }
  Object.assign(window, { sync, worker, ring });`;

describe.skipIf(!hasBrowser)('in a browser bundle', () => {
  const app = useBundle(SCRIPT);
  let page;

  afterEach(() => page.close());

  async function open(policy) {
    const { site, server, browser } = app;
    const meta = policy ? `<meta http-equiv="Content-Security-Policy" content="${policy}">` : '';
    writeFileSync(join(site, 'page.html'), meta + readFileSync(join(site, 'index.html'), 'utf8'));
    page = await browser.newPage();
    await page.goto(`${server.url}page.html`);
  }

  test('a Web Worker gives what the main entry gives, with progress', async () => {
    await open("default-src 'self'; worker-src blob:");
    const [expected, found] = await page.evaluate(async () => {
      const graph = ring(30);
      const answersOf = async (entry) => {
        const cuts = [];
        for await (const cut of entry.cutsUpTo(graph, 3)) cuts.push(cut);
        let progress;
        const onProgress = (report) => {
          progress = report;
        };
        return {
          cuts,
          cut: await entry.stoerWagner(graph, { onProgress }),
          progress,
          all: [...(await entry.allMinCuts(graph))],
          between: (await entry.cutTree(graph)).cut(2, 3),
          split: await entry.splitClusters(graph, { criterion: 2 }),
        };
      };
      return [await answersOf(sync), await answersOf(worker)];
    });
    expect(found).toEqual(expected);
    expect(found).toMatchObject({ cut: { value: 2 }, progress: { done: 29, total: 29 } });
    expect(page.workers()).not.toEqual([]);
  });

  test('an error keeps its class and message', async () => {
    await open();
    const [isRangeError, message] = await page.evaluate(() =>
      worker.edgeComponents(ring(5), -1).catch((error) => [error instanceof RangeError, error.message]),
    );
    expect(isRangeError).toBe(true);
    expect(message).toMatch(/^graphology-mincut: k must be/);
  });

  test('a signal ends the worker in the middle of its work', async () => {
    await open();
    const closed = page.waitForEvent('worker').then((thread) => new Promise((resolve) => thread.on('close', resolve)));
    const name = await page.evaluate(() => {
      const controller = new AbortController();
      const options = { signal: controller.signal, onProgress: () => controller.abort() };
      return worker.stoerWagner(ring(200_000), options).catch((error) => error.name);
    });
    expect(name).toBe('AbortError');
    await closed;
    expect(await page.evaluate(async () => (await worker.minCut(ring(6))).value)).toBe(2);
  });

  test('a policy that forbids the worker is named in the error', async () => {
    await open("default-src 'self'");
    const message = await page.evaluate(() => worker.minCut(ring(6)).catch((error) => error.message));
    expect(message).toContain('worker-src blob:');
  });
});
