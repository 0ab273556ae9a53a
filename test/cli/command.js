import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
export const ISLANDS = fileURLToPath(new URL('../../examples/islands.csv', import.meta.url));

// Required, because vitest would rewrite an imported module into much slower code.
const { main } = createRequire(import.meta.url)('../../dist/cli/main.cjs');

/** Runs the built command in this process. */
export async function mincut(...args) {
  const text = { stdout: '', stderr: '' };
  const stream = (name) =>
    new Writable({
      write(chunk, _encoding, done) {
        text[name] += chunk;
        done();
      },
    });
  const status = await main(args.map(String), { stdout: stream('stdout'), stderr: stream('stderr') });
  return { status, ...text };
}

/** The `--json` of a run that must succeed. */
export async function json(...args) {
  const { status, stdout, stderr } = await mincut(...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** What a run prints, as one line, so that a test need not know where it is broken. */
export async function said(...args) {
  const { status, stdout, stderr } = await mincut(...args);
  expect(status, stderr).toBe(0);
  return stdout.replace(/\s+/g, ' ');
}

/** A folder that lasts for one test. Returns a function that gives a file's path, and writes it if given content. */
export function scratch() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mincut-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (name = '', content = undefined) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

export const lines = (count, line) => `${Array.from({ length: count }, (_, i) => line(i)).join('\n')}\n`;
export const ring = (order) => lines(order, (v) => `${v} ${(v + 1) % order}`);
export const sorted = (groups) => groups.map((group) => group.toSorted()).sort();

/** A JSON network, which can hold any name. */
export const linked = (...edges) =>
  JSON.stringify({
    nodes: [...new Set(edges.flatMap((edge) => edge.slice(0, 2)))].map((id) => ({ id })),
    links: edges.map(([source, target, weight = 1]) => ({ source, target, weight })),
  });
