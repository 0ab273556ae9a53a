// Small files as people and their tools save them.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { mincut } from '../cli/command.js';

const saved = (name) => fileURLToPath(new URL(`saved/${name}`, import.meta.url));

test.each(JSON.parse(readFileSync(saved('index.json'), 'utf8')))('$file $args', async (entry) => {
  const { status, stdout, stderr } = await mincut(saved(entry.file), ...entry.args, '--json');
  if (entry.expectError && !entry.expect)
    return expect([status, stderr]).toEqual([1, expect.stringContaining(entry.expectError)]);
  expect(status, stderr).toBe(0);
  const { graph, value, notes } = JSON.parse(stdout);
  expect({ ...graph, value }).toMatchObject(entry.expect ?? {});
  expect(notes.join('\n')).toContain(entry.expectNote ?? '');
});
