import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { crossing, fittedExponent, speedup } from '../../bench/report/figures.js';
import { literal, show, timeOf } from '../../bench/report/format.js';
import { RECORDED, redraw, store } from '../../bench/report/page.js';
import * as summaries from '../../bench/report/summary.js';
import { sections } from '../../bench/sections/index.js';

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

describe('figures', () => {
  test.each([
    [ok(1), ok(4), '4'],
    [ok(1), stopped(5), '–'],
    [stopped(10), ok(5), '–'],
    [stopped(10), stopped(100), '–'],
    [ok(1), { status: 'missing' }, '–'],
    [{ status: 'failed' }, ok(9), '–'],
  ])('%o against %o is %s', (us, them, shown) => {
    expect(show(lead(us, them))).toBe(shown);
  });

  test('the faster of two rivals counts, unless the other was stopped sooner', () => {
    expect(show(speedup({ runs: { us: ok(1), a: stopped(9), b: ok(3) } }, 'us', 'a', 'b'))).toBe('3');
    expect(show(speedup({ runs: { us: ok(1), a: stopped(2), b: ok(3) } }, 'us', 'a', 'b'))).toBe('–');
  });

  test('a run that was stopped is said not to have finished, and is in no mean', () => {
    const rows = [ok(2), stopped(8)].map((them, i) => ({ name: `g${i}`, runs: { us: ok(1), them } }));
    const text = summaries.summary(summaries.lead('Speed', rows, (row) => speedup(row, 'us', 'them')));
    expect(timeOf(rows[1], 'them')).toBe('did not finish in 8 s');
    expect(text).toMatch(/Speed +\| +1 \| +2× \| +2× /);
    expect(text).toContain(
      '**No figure for 1 of 2.** Speed: on g1, `them` did not finish in 8 s, where ours took 1 s.',
    );
  });

  test('a summary names the losses, worst first, and counts only what was measured', () => {
    const rows = [ok(8), ok(0.5), undefined, ok(0.25)].map((them, i) => ({ name: `g${i}`, them }));
    const text = summaries.summary(summaries.lead('Speed', rows, ({ them }) => lead(ok(1), them)));
    expect(text).toMatch(/Speed +\| +3 \| +1× \| +8× \| 0\.25× \(g3\)/);
    expect(text).toContain('**Slower on 2 of 3.** Speed: g3 (0.25×), g1 (0.5×).');
  });
});

test('a file name stays text in a table', () => {
  expect(literal('a|b <i>*c*\n_d_e')).toBe('a\\|b \\<i>\\*c\\* \\_d_e');
});

describe('the pages', () => {
  const read = (file) => readFileSync(file, 'utf8');

  function scratchPlaces() {
    const folder = mkdtempSync(join(tmpdir(), 'mincut-test-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const page = join(folder, 'performance.md');
    cpSync(RECORDED.page, page);
    return { results: folder, plots: folder, tables: join(folder, 'tables.md'), page };
  }

  test('claim nothing without results', () => {
    const places = scratchPlaces();
    redraw(sections, places);
    expect(read(places.page)).not.toMatch(/^\|/m);
  });

  test('show stored results, losses included', () => {
    const places = scratchPlaces();
    const runs = { pass: ok(0.001), whole: ok(0.004), 'lemon-ni': ok(0.002), 'lemon-ho': stopped(1) };
    const rows = [{ name: 'web/2-core', group: 'real', nodes: 10, edges: 30, value: 2, runs }];
    const machine = { processor: 'Z80', cores: 1, memory: 2 ** 30, system: 'CP/M', date: '1980-01-01', versions: {} };
    store({ section: 'suite', machine, settings: { limit: 1, clock: 'wall' }, seconds: 1, rows }, places);
    redraw(sections, places);
    expect(read(places.page)).toContain('**Slower on 1 of 1.** Warm, real cores: web/2-core (0.5×).');
    expect(existsSync(join(places.plots, read(places.tables).match(/\((\w+\.svg)\)/)[1]))).toBe(true);
  });

  test('the performance page has the figures of the recorded results', () => {
    const places = { ...scratchPlaces(), results: RECORDED.results };
    redraw(sections, places);
    expect(read(places.page)).toBe(read(RECORDED.page));
  });
});
