import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { strongComponent } from '../../bench/directed-families.js';
import { checkedValue } from '../../bench/drivers/checks.js';
import { preparePass } from '../../bench/drivers/pass.js';
import { clustered, cycle, nearestNeighbours, preferential, uniform } from '../../bench/families.js';
import { compare } from '../../bench/harness/compare.js';
import { benchPath, scratchPath } from '../../bench/harness/folders.js';
import { Measurement } from '../../bench/harness/measure.js';
import { compiledPeer, pythonPeer } from '../../bench/harness/peers.js';
import { peer } from '../../bench/harness/solvers.js';
import { fromEdges } from '../../src/core/index.js';

/** A driver that runs `body` for each request; `reply(answer)` claims that a call took half a second. */
const scripted = (name, body) => ({
  name,
  start(_, settings) {
    const reply = 'const reply = (answer) => console.log(JSON.stringify({ calls: 2, wall: 1, cpu: 1, answer }));';
    const script = `${reply} let requests = 0; console.log('{}'); process.stdin.on('data', () => { ${body} });`;
    return Measurement.start([process.execPath, '-e', script], settings);
  },
});

const answering = (name, answer) => scripted(name, `reply(${JSON.stringify(answer)})`);

async function runsOf(solvers, { value, limit = 60 } = {}) {
  const instance = { name: 'g', value, solvers, load: () => ({ file: '' }) };
  return (await compare(instance, { limit, time: 0.01, clock: 'wall' })).runs;
}

describe('a comparison', () => {
  test('keeps the times of solvers that agree, up to the rounding of fractions', async () => {
    const runs = await runsOf([answering('a', [0.3]), answering('b', [0.1 + 0.2])], { value: 0.3 });
    expect(runs).toMatchObject({ a: { status: 'ok', seconds: 0.5 }, b: { status: 'ok', seconds: 0.5 } });
  });

  test.each([
    ['each other', [1e12], [1e12 + 1], undefined],
    ['each other in one place of many', [1, 2], [2, 1], undefined],
    ['the known value', [3], [3], 2],
  ])('voids the times of solvers that differ from %s', async (_, a, b, value) => {
    const voided = { status: 'failed', reason: expect.stringMatching(/^answers differ/) };
    expect(await runsOf([answering('a', a), answering('b', b)], { value })).toEqual({ a: voided, b: voided });
  });

  test('reports a crash and a changing answer, and goes on', async () => {
    const solvers = [
      scripted('a', 'throw new Error("no " + "luck")'),
      scripted('b', 'reply([requests++])'),
      answering('c', [1]),
    ];
    expect(await runsOf(solvers)).toMatchObject({
      a: { status: 'failed', reason: 'Error: no luck' },
      b: { status: 'failed', reason: expect.stringContaining('changed') },
      c: { status: 'ok' },
    });
  });

  test('stops a solver that never ends, and keeps the limit', async () => {
    expect(await runsOf([scripted('a', 'for (;;);')], { limit: 0.05 })).toEqual({
      a: { status: 'stopped', seconds: 0.05 },
    });
  });

  test('reports a missing peer with the command that installs it', async () => {
    const cpp = compiledPeer({ name: 'absent', header: 'absent/absent.h', macro: 'VERSION', debian: 'libabsent-dev' });
    const solvers = [peer('a', 'A', 'job', { find: cpp }), peer('b', 'B', 'job', { find: pythonPeer('absent') })];
    expect(await runsOf(solvers)).toEqual({
      a: { status: 'missing', reason: 'A is not installed: sudo apt-get install g++ libabsent-dev' },
      b: { status: 'missing', reason: 'B is not installed: sudo apt-get install python3-absent' },
    });
  });
});

test('a cut whose sides do not weigh its value is refused', () => {
  expect(checkedValue(cycle(4), { value: 2, side: [0, 0, 1, 1] })).toBe(2);
  expect(() => checkedValue(cycle(4), { value: 2, side: [0, 1, 0, 1] })).toThrow('weight of 4');
  expect(() => checkedValue(cycle(4), { value: 0, side: [1, 1, 1, 1] })).toThrow('two sides');
});

test('a pass reads every edge of every component, each time', () => {
  const pass = preparePass(fromEdges({ order: 6, sources: [0, 1, 4], targets: [1, 2, 5], weights: [1, 2, 4] }).rows);
  expect([pass(), pass()]).toEqual([7, 7]);
});

describe('the families', () => {
  test.each([
    ['1f5aa065f5d3', () => clustered(60, 40, 2, 3)],
    ['6da7cd4071e0', () => preferential(3000, 10, 7)],
    ['06f55ce675c6', () => nearestNeighbours(5000, 10, 8)],
  ])('still give the graph %s, so that results stay comparable', (fingerprint, make) => {
    const { sources, targets, weights } = make();
    expect(createHash('sha1').update(sources).update(targets).update(weights).digest('hex')).toMatch(fingerprint);
  });

  test.each([20, 77, 190])('a uniform graph has exactly %i edges', (size) => {
    expect(uniform(20, size, 1).weights).toEqual(new Float64Array(size).fill(1));
  });

  test('a strong component leaves out what is only upstream or downstream', () => {
    const { sources, targets } = strongComponent({
      order: 4,
      sources: [0, 1, 2, 2],
      targets: [1, 2, 1, 3],
      weights: [1, 1, 1, 1],
    });
    expect([...sources, ...targets]).toEqual([0, 1, 1, 0]);
  });
});

describe('the command', () => {
  const bench = (...args) =>
    spawnSync(process.execPath, [benchPath('run.js'), ...args], {
      encoding: 'utf8',
      env: { ...process.env, MINCUT_DATA: scratchPath(), MINCUT_BEFORE: benchPath('..'), MINCUT_VIECUT: '' },
    });

  const rowsOf = (...args) => JSON.parse(bench(...args, '--json', '--time', '0.01').stdout)[0].rows;
  const finished = (...names) => Object.fromEntries(names.map((name) => [name, { status: 'ok' }]));

  function scratchFile(extension, text) {
    const file = scratchPath(extension);
    writeFileSync(file, text);
    return file;
  }

  test('measures a file of the user, read with the flags of the command', () => {
    const file = scratchFile('.csv', 'source,target,cost,lanes\na,b,9,2\nb,c,9,3\nc,a,9,4\nc,d,9,1\n');
    const rows = rowsOf(file, '--core', '2', '--weight', 'lanes', '--solvers', 'first,before');
    expect(rows).toMatchObject([{ nodes: 3, value: 5, runs: finished('first', 'before') }]);
  });

  test('passes --without on to minCut', () => {
    const [{ runs }] = rowsOf('--size', '5x7', '--without', 'luck', '--solvers', 'without');
    expect(runs.without.reason).toMatch(/without.*"luck"/);
  });

  test("plots the user's queue at the user's sizes, and leaves the recorded results alone", () => {
    const example = readFileSync(benchPath('README.md'), 'utf8').match(/^export default .*?^}/ms)[0];
    const [queue, folder] = [scratchFile('.mjs', example), scratchPath()];
    const recorded = () => ['results/matrix.json', 'tables.md'].map((file) => readFileSync(benchPath(file), 'utf8'));
    const before = recorded();
    const rows = rowsOf('--size', '9x20,20x60', '--queue', queue, '--solvers', 'matrix,*.mjs', '--output', folder);
    const pops = rows.map(({ runs }) => Object.values(runs)[1].details.queue.pops);
    expect(pops).toEqual([(9 * 8) / 2, (20 * 19) / 2]);
    expect(readFileSync(join(folder, 'engines.svg'), 'utf8')).toContain('.mjs');
    expect(recorded()).toEqual(before);
  });

  test('saves JSON and CSV that say how each result came about, and goes on without VieCut', () => {
    const [json, csv] = ['.json', '.csv'].map((extension) => scratchPath(extension));
    const choice = ['--size', '9x20', '--sections', 'viecut', '--solvers', 'only-read,viecut'];
    expect(bench(...choice, '--save', json, '--save', csv).status).toBe(0);
    const [{ machine, rows }] = JSON.parse(readFileSync(json, 'utf8'));
    const { quartiles, range } = rows[0].runs['only-read'];
    expect(rows[0].runs.viecut).toEqual({ status: 'missing', reason: expect.stringContaining('MINCUT_VIECUT') });
    expect(Papa.parse(readFileSync(csv, 'utf8'), { header: true }).data[0]).toMatchObject({
      seeds: '1 2',
      commit: machine.commit,
      node: process.versions.node,
      least: String(range[0]),
      upper_quartile: String(quartiles[1]),
    });
  });

  test.each([
    ['takes the place of npm’s banner in a file', '', /^\[/],
    ['leaves a file that holds more as it is', 'earlier results\n', /^earlier results\n\n> /],
  ])('--json %s', (_, earlier, start) => {
    const args = ['--json', '--instances', 'real'];
    const file = scratchFile('.json', `${earlier}\n> mincut@1 bench\n> run --time=1 ${args.join(' ')}\n\n`);
    const npm = { npm_package_name: 'mincut', npm_package_version: '1', npm_lifecycle_script: 'run --time=1' };
    const output = openSync(file, 'a');
    spawnSync(process.execPath, [benchPath('run.js'), '--time=1', ...args], {
      stdio: ['ignore', output, 'ignore'],
      env: { ...process.env, ...npm, MINCUT_DATA: scratchPath() },
    });
    closeSync(output);
    expect(readFileSync(file, 'utf8')).toMatch(start);
    expect(readFileSync(file, 'utf8')).toMatch(/"section": "suite".*]\n$/s);
  });

  test('reports absent networks as skipped', () => {
    expect(bench('--instances', 'real')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Skipped: .*MINCUT_DATA/),
    });
  });

  test.each([
    [['--instances', 'tours'], 2, "no instance matches 'tours'"],
    [['--record', '--instances', 'torus'], 2, 'cannot be used with'],
    [['roads.csv', '--save', 'roads.csv'], 2, 'would overwrite'],
    [['--size', '10x5'], 2, 'Expected NODESxEDGES'],
    [['--size', '5x7', '--sections', 'threads'], 2, 'threads has graphs of its own'],
    [['--without', 'flow', '--sections', 'tree'], 2, '--without needs --sections suite'],
    [['no-such-file.csv'], 1, 'Failed on no-such-file.csv'],
  ])('refuses %j', (args, code, message) => {
    const { status, stdout, stderr } = bench(...args);
    expect([status, stdout + stderr]).toEqual([code, expect.stringContaining(message)]);
  });
});
