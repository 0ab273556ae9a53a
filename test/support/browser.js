import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

export { hasBrowser, launchBrowser, programOnPath } from '../../bench/harness/browser.js';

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
