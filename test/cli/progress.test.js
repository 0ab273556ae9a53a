import { PassThrough } from 'node:stream';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { progressOn } from '../../src/cli/progress.js';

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

test.each([100, Infinity])('building the network has a bar of its own, after reading %d bytes', async (total) => {
  const stream = Object.assign(new PassThrough(), { isTTY: true });
  const track = await progressOn(stream);
  await track('Reading', (onProgress) => {
    for (const built of [undefined, 0.25, 0.5]) {
      vi.setSystemTime(Date.now() + 1000);
      onProgress({ done: 100, total, built });
    }
  });
  expect(String(stream.read())).toMatch(/Reading.*Building \S+ 25%.*Building \S+ 50%/s);
  await track('Cutting', () => expect(String(stream.read())).toMatch(/Cutting \S+ 0%/));
});

test('quick work and files get no bar', async () => {
  expect(await shown(true, 10)).toBe('');
  expect(await shown(false, 1000)).toBe('');
});

test('of two steps side by side, the later has the bar until it ends', async () => {
  const stream = Object.assign(new PassThrough(), { isTTY: true });
  const track = await progressOn(stream);
  const steps = ['Early', 'Late'].map((name) => {
    const step = {};
    step.ended = track(name, (onProgress) => new Promise((end) => Object.assign(step, { onProgress, end })));
    return step;
  });
  const report = () => {
    vi.setSystemTime(Date.now() + 1000);
    stream.read();
    for (const { onProgress } of steps) onProgress({ done: 1, total: 2 });
    return String(stream.read()).match(/Early|Late/g);
  };
  expect(report()).toEqual(['Late']);
  steps[1].end();
  await steps[1].ended;
  expect(report()).toEqual(['Early']);
  steps[0].end();
});
