import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Other people's data is read in place; tests that need it are skipped where it is absent. */
const folder = process.env.MINCUT_DATA ?? fileURLToPath(new URL('../../../shared', import.meta.url));

export const sharedPath = (...parts) => resolve(folder, ...parts);
export const hasShared = (...parts) => existsSync(sharedPath(...parts));

/** The entries of a data folder's index, or none where the folder is absent. */
export const sharedIndex = (name) =>
  hasShared(name, 'index.json') ? JSON.parse(readFileSync(sharedPath(name, 'index.json'), 'utf8')) : [];
