/** Pages and still pictures, with what only Node can add: the page's built code, and pixels. */

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type Assets, htmlOf } from '../output/html.js';
import { type Asked, sceneOf, stillOf } from '../output/picture/compose.js';
import type { Outcome } from '../questions/support/question.js';

const { resolve } = createRequire(import.meta.url);

export async function html(outcome: Outcome, asked: Asked): Promise<string[]> {
  return [htmlOf(await sceneOf(outcome, asked), assets())];
}

export function explorer(): string {
  return htmlOf(null, { ...assets(), style: built('style.css') + built('explorer.css'), opener: built('opener.cjs') });
}

export async function svg(outcome: Outcome, asked: Asked): Promise<string[]> {
  return [await stillOf(outcome, asked)];
}

/** The `imports` of package.json say where the build put them. */
function built(name: string): string {
  return readFileSync(resolve(`#page/${name}`), 'utf8');
}

function assets(): Assets {
  return { style: built('style.css'), script: built('script.cjs'), whatIf: built('what-if.cjs') };
}

/** Turns the SVG on stdin into a PNG, at two pixels for each of its own, so that the text is sharp on a slide. */
const RENDERER = `
const { Resvg } = require(process.argv[1]);
const options = { fitTo: { mode: 'zoom', value: 2 }, logLevel: 'warn' };
process.stdout.write(new Resvg(require('node:fs').readFileSync(0), options).render().asPng());`;

/** Its log is its only sign of a letter, or a whole text, that it has no font for. */
const LOST_TEXT = /No fonts with|No match for/;

/** The renderer has a process of its own, since it aborts where it fails, and only warns where it loses text. */
export async function png(outcome: Outcome, asked: Asked): Promise<Uint8Array> {
  let library: string;
  try {
    library = resolve('@resvg/resvg-js');
  } catch {
    throw new Error('PNG needs the package @resvg/resvg-js, which is not installed; .svg needs none');
  }
  // The renderer finds no second font for a line that has a ligature, as in "off", so those are broken up.
  const input = (await stillOf(outcome, asked)).replace(/>[^<]+/g, (text) => text.replace(/f(?=[filt])/g, 'f\u200c'));
  const { status, stdout, stderr } = spawnSync(process.execPath, ['-e', RENDERER, library], {
    input,
    maxBuffer: 1 << 30,
  });
  if (status !== 0) throw new Error('the renderer failed on this picture; write it as .svg');
  if (LOST_TEXT.test(stderr.toString()))
    throw new Error('this system has no font for some of its text; install one, or write it as .svg');
  return stdout;
}
