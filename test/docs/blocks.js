// Finds the examples of a Markdown page, and runs them as a reader would, against the built package.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const PRINTS = /\/\/ prints: ?(.*)$/;

/** The fenced blocks that are run, each with the line of its opening fence. */
export function blocksOf(markdown) {
  return Array.from(markdown.matchAll(/^( *)```(\w*)\n(.*?)^\1```$/gms), (match) => ({
    language: match[2],
    code: match[3].replace(new RegExp(`^${match[1]}`, 'gm'), ''),
    line: markdown.slice(0, match.index).split('\n').length,
  })).filter(({ language }) => language === 'js' || language === 'console');
}

/** A new folder with the package installed, `mincut` in `bin/`, and a copy of the examples. */
export function makeScratch() {
  const folder = mkdtempSync(join(tmpdir(), 'mincut-docs-'));
  for (const name of ['node_modules', 'bin']) mkdirSync(join(folder, name));
  for (const name of readdirSync(join(root, 'node_modules'))) {
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  }
  symlinkSync(root, join(folder, 'node_modules', 'graphology-mincut'));
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${join(root, 'dist', 'cli.js')}" "$@"\n`;
  writeFileSync(join(folder, 'bin', 'mincut'), launcher, { mode: 0o755 });
  if (existsSync(join(root, 'examples'))) cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
  return folder;
}

export function runBlock({ language, code }, folder) {
  if (language === 'js') runModule(code, folder);
  else runSession(code, folder);
}

/** What each `console.log(x); // prints: TEXT` line prints in all must be TEXT, line breaks aside. */
function runModule(code, folder) {
  const lines = code.split('\n');
  const tapped = lines.map((line, i) => (PRINTS.test(line) ? line.replace('console.log(', `tap(${i})(`) : line));
  const footer = `
    import { writeSync as tapWrite } from 'node:fs';
    import { format as tapFormat } from 'node:util';
    function tap(line) { return (...values) => { tapWrite(3, JSON.stringify([line, tapFormat(...values)]) + '\\n'); }; }`;
  writeFileSync(join(folder, 'example.mjs'), tapped.join('\n') + footer);
  const { status, stderr, output } = run(process.execPath, ['example.mjs'], folder);
  assert.equal(status, 0, stderr);
  const printed = output[3].split('\n').filter(Boolean).map(JSON.parse);
  const squeezed = (text) => text.replace(/\s+/g, ' ').trim();
  for (const [i, line] of lines.entries()) {
    if (!PRINTS.test(line)) continue;
    const texts = printed.filter(([from]) => from === i).map(([, text]) => text);
    assert.equal(squeezed(texts.join(' ')), squeezed(line.match(PRINTS)[1]));
  }
}

/** Each `$ command` must print the lines below it, and succeed unless it shows its errors with `2>&1`. */
function runSession(code, folder) {
  assert.ok(code.startsWith('$ '), 'a console block starts with "$ "');
  const trimmed = (text) => text.replace(/[ \t]+$/gm, '').trimEnd();
  for (const step of code.split(/^\$ /m).slice(1)) {
    const [, command, expected] = step.match(/^(.*?(?<!\\))\n(.*)$/s);
    const { status, stdout, stderr } = run('sh', ['-c', command], folder);
    if (!command.includes('2>&1')) assert.equal(status, 0, `${command}\n${stderr}`);
    assert.equal(trimmed(stdout), trimmed(expected));
  }
}

function run(program, args, folder) {
  const env = { ...process.env, NO_COLOR: '1', PATH: join(folder, 'bin') + delimiter + process.env.PATH };
  const stdio = ['ignore', 'pipe', 'pipe', 'pipe'];
  return spawnSync(program, args, { cwd: folder, env, stdio, encoding: 'utf8', timeout: 60_000 });
}
