import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import { chromium } from 'playwright-core';

export const programOnPath = (...names) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

const executablePath = programOnPath('chromium', 'chromium-browser', 'google-chrome');

/** Tests that need a browser are skipped where there is none on PATH. */
export const hasBrowser = executablePath !== undefined;

/** Headless Chromium that makes no connections of its own. The caller closes it. */
export const launchBrowser = () =>
  chromium.launch({
    executablePath,
    args: ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
  });

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.svg': 'image/svg+xml' };

/** Serves a folder on loopback, and tells `onRequest` of each address. `url` ends with a slash. */
export async function serve(folder, onRequest) {
  const server = createServer(async (request, response) => {
    onRequest?.(request.url);
    const path = join(folder, new URL(request.url, 'http://localhost').pathname);
    const content = await readFile(path).catch(() => null);
    response.writeHead(content ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' });
    response.end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}/`, close };
}
