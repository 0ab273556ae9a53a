// Small files as people and their tools save them. Where a case has both figures and a refusal, either is right.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { mincut } from '../cli/command.js';

describe.each(['saved', 'defaults', 'misread'])('%s', (folder) => {
  const path = (name) => fileURLToPath(new URL(`${folder}/${name}`, import.meta.url));

  test.each(JSON.parse(readFileSync(path('index.json'), 'utf8')))('$file $args', async (entry) => {
    const { status, stdout, stderr } = await mincut(path(entry.file), ...entry.args, '--json');
    if (entry.expectError && (!entry.expect || status !== 0)) {
      expect([status, stderr.split('\n').at(-2)]).toEqual([1, expect.stringContaining(entry.expectError)]);
      return;
    }
    expect(status, stderr).toBe(0);
    const { graph, value, notes } = JSON.parse(stdout);
    expect({ ...graph, value }).toMatchObject(entry.expect ?? {});
    expect(notes.join('\n')).toContain(entry.expectNote ?? '');
  });
});
