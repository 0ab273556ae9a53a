import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import { makeScratch } from '../docs/blocks.js';
import { launchBrowser, serve } from './browser.js';

/**
 * Builds a page with this script, as an application in `folder` would, with Vite and no configuration.
 * Returns the folder of the site, the ids of the modules in it, and Vite's warnings.
 */
export async function bundle(folder, script) {
  writeFileSync(join(folder, 'main.js'), script);
  writeFileSync(
    join(folder, 'index.html'),
    '<link rel="icon" href="data:,"><script type="module" src="main.js"></script>',
  );
  const warnings = [];
  const rolldownOptions = { onwarn: ({ message }) => warnings.push(message) };
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    build: { rolldownOptions, modulePreload: false },
  });
  return { site: join(folder, 'dist'), modules: output.flatMap(({ moduleIds = [] }) => moduleIds), warnings };
}

/**
 * Call it inside a `describe`. Before the tests, it bundles the script, serves the site and starts Chromium; the
 * returned object then has what `bundle` gives, the `server` and the `browser`.
 */
export function useBundle(script) {
  const app = {};
  let folder;
  beforeAll(async () => {
    folder = makeScratch();
    Object.assign(app, await bundle(folder, script));
    app.server = await serve(app.site);
    app.browser = await launchBrowser();
  });
  afterAll(async () => {
    await app.browser?.close();
    app.server?.close();
    rmSync(folder, { recursive: true });
  });
  return app;
}
