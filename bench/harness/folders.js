import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const benchPath = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** A second built checkout, such as the last release, to time beside this one. */
export const otherCheckout = process.env.MINCUT_BEFORE ? resolve(process.env.MINCUT_BEFORE) : undefined;

/** Other people's networks are read in place, and never copied into the repository. */
export const networkPath = (file) => join(process.env.MINCUT_DATA ?? benchPath('../../shared'), 'networks', file);

/** A place for generated graphs, which later runs use again. It may be deleted at any time. */
export function cachePath(file) {
  const folder = join(tmpdir(), `mincut-bench-${userInfo().username}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return join(folder, file);
}

/** A name for something made from these source files and settings, so that a stale copy is never used. */
export function fingerprint(sources, settings) {
  const hash = createHash('sha1').update(JSON.stringify(settings));
  for (const source of sources) hash.update(readFileSync(source));
  return hash.digest('hex').slice(0, 16);
}

let scratch;
let files = 0;

/** A fresh file name in a folder that is removed when this process ends. */
export function scratchPath(extension = '') {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'mincut-bench-run-'));
    process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  }
  return join(scratch, `${files++}${extension}`);
}
