import { PassThrough } from 'node:stream';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { progressOn } from '../../src/cli/terminal/progress.js';

beforeEach(() => vi.useFakeTimers().stubEnv('TERM', 'xterm'));
afterEach(() => vi.useRealTimers().unstubAllEnvs());

/** What a synchronous job of four steps shows. The clock moves, but no timer fires. */
async function shown(isTTY, millisecondsPerStep, total = 4e6) {
  const stream = Object.assign(new PassThrough(), { isTTY });
  const track = await progressOn(stream);
  await track('Cutting', (onProgress) => {
    for (let done = 1; done <= 4; done++) {
      vi.setSystemTime(Date.now() + millisecondsPerStep);
      onProgress?.({ done: done * 1e6, total });
    }
  });
  return String(stream.read() ?? '');
}

test('the bar moves during a synchronous job, and is wiped at its end', async () => {
  const text = await shown(true, 1000);
  expect(text.match(/\d+%/g)).toEqual(['25%', '50%', '75%', '100%']);
  expect(text.endsWith('\u001b[2K')).toBe(true);
});

test('a pipe, which has no known end, shows how much has been read', async () => {
  const text = await shown(true, 1000, Infinity);
  expect(text.match(/\d+( MB|%)/g)).toEqual(['1 MB', '2 MB', '3 MB', '4 MB']);
});

test('quick work and files get no bar', async () => {
  expect(await shown(true, 10)).toBe('');
  expect(await shown(false, 1000)).toBe('');
});
