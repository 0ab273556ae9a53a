// What a driver of this package is told beside its job: the `checkout` to load in place of this one, the `options`
// of `minCut`, and the `queue` of `stoerWagner`, as a name or as the `queueFile` whose default export makes it.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { benchPath } from '../harness/folders.js';

const { checkout = benchPath('..'), queueFile, ...setup } = JSON.parse(process.env.MINCUT_SETUP ?? '{}');

export const loadEntry = (name) => import(pathToFileURL(join(checkout, 'dist', `${name}.js`)));

export const { options } = setup;

export const queue = queueFile ? (await import(pathToFileURL(queueFile))).default : setup.queue;
if (queueFile && typeof queue !== 'function') {
  throw new TypeError(`the default export of ${queueFile} must be a function that makes a queue`);
}
