import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { benchPath } from '../../bench/harness/folders.js';
import { crossing, fittedExponent, geometricMean, speedup } from '../../bench/report/figures.js';
import { literal, show } from '../../bench/report/format.js';
import { redraw, store } from '../../bench/report/page.js';
import { atLeast, target, targetForEach } from '../../bench/report/targets.js';
import { sections } from '../../bench/sections/index.js';
import { scaling } from '../../bench/sections/scaling.js';

const ok = (seconds) => ({ status: 'ok', seconds });
const stopped = (seconds) => ({ status: 'stopped', seconds });
const lead = (us, them) => speedup({ runs: { us, them } }, 'us', 'them');

describe('fits', () => {
  test('recover the exponent of a power law', () => {
    expect(fittedExponent([10, 30, 200].map((n) => [n, 7 * n ** 2.5]))).toBeCloseTo(2.5, 9);
    expect(fittedExponent([[10, 1]])).toBeUndefined();
  });

  test('find where a ratio falls below 1 for good', () => {
    expect(crossing([1, 10, 100].map((x) => [x, 25 / x]))).toBeCloseTo(25, 9);
    expect(crossing([1, 10].map((x) => [x, 25 / x]))).toBeUndefined();
  });
});

describe('targets', () => {
  test.each([
    [ok(1), ok(4), '4×', 'met'],
    [ok(1), ok(3.9), '3.9×', 'missed'],
    [ok(1), stopped(5), '> 5×', 'met'],
    [ok(1), stopped(2), '> 2×', 'undecided'],
    [stopped(10), ok(5), '< 0.5×', 'missed'],
    [stopped(10), stopped(100), '–', 'not measured'],
    [ok(1), { status: 'missing' }, '–', 'not measured'],
    [{ status: 'failed' }, ok(9), '–', 'not measured'],
  ])('%o against %o is %s, %s', (us, them, measured, verdict) => {
    expect(target('speed', atLeast(4, '×'), lead(us, them))).toMatchObject({ measured, verdict });
  });

  test('the faster of two rivals counts, and a bound stays a bound in a mean', () => {
    expect(show(speedup({ runs: { us: ok(1), a: stopped(9), b: ok(3) } }, 'us', 'a', 'b'))).toBe('3');
    expect(show(geometricMean([lead(ok(1), ok(2)), lead(ok(1), stopped(8))]))).toBe('> 4');
  });

  test('one instance that misses is named, and one that is absent withholds "met"', () => {
    const judge = (...rivals) =>
      targetForEach(
        'speed',
        atLeast(1, '×'),
        rivals.map((them, i) => ({ name: `g${i}`, them })),
        ({ them }) => lead(ok(1), them),
      );
    expect(judge(ok(2), ok(0.5))).toMatchObject({ verdict: 'missed', measured: '0.5× at worst; missed on 1 of 2: g1' });
    expect(judge(ok(2), undefined).verdict).toBe('undecided');
  });

  test.each([
    [3, 20, 'met'],
    [3, 21, 'missed'],
    [30, 60, 'met'],
    [30, 61, 'missed'],
  ])('growing from %i to %i passes is %s', (plain, large, verdict) => {
    const row = (name, time) => ({ name, runs: { pass: ok(1), minCut: ok(time) } });
    expect(scaling.targets([row('g/plain', plain), row('g/x10', large)])[0].verdict).toBe(verdict);
  });
});

test('a file name stays text in a table', () => {
  expect(literal('a|b <i>*c*\n_d_e')).toBe('a\\|b \\<i>\\*c\\* \\_d_e');
});

describe('the page', () => {
  function scratchFolders() {
    const folder = mkdtempSync(join(tmpdir(), 'mincut-test-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    cpSync(benchPath('../docs/performance.md'), join(folder, 'performance.md'));
    return { results: folder, docs: folder, page: () => readFileSync(join(folder, 'performance.md'), 'utf8') };
  }

  test('claims nothing without results', () => {
    const folders = scratchFolders();
    redraw(sections, folders);
    expect(folders.page()).toMatch(/Of (\d+) targets: \1 not measured\./);
  });

  test('draws stored results, losses included, and draws them the same way again', () => {
    const folders = scratchFolders();
    const runs = { pass: ok(0.001), minCut: ok(0.004), 'lemon-ni': ok(0.002), 'lemon-ho': stopped(1) };
    const rows = [{ name: 'web/2-core', group: 'real', nodes: 10, edges: 30, value: 2, runs }];
    const machine = { processor: 'Z80', cores: 1, memory: 2 ** 30, system: 'CP/M', date: '1980-01-01', versions: {} };
    store({ section: 'suite', machine, settings: { limit: 1, clock: 'wall' }, seconds: 1, rows }, folders);
    redraw(sections, folders);
    const page = folders.page();
    expect(page).toMatch(/LEMON, real cores.*\*\*missed\*\* +\| 0\.5×/);
    expect(page).toMatch(/at most 5 passes +\| met +\| 4 passes/);
    expect(existsSync(join(folders.docs, page.match(/\((plots\/.*)\)/)[1]))).toBe(true);
    redraw(sections, folders);
    expect(folders.page()).toBe(page);
  });
});
