// The package as its users get it. These tests need the npm registry, or a cache that holds the dependencies.
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { deadLinks } from '../docs/links.js';
import { bundle } from '../support/bundle.js';
import { copyProject, install, root, run, tool } from './project.js';

const ISLANDS = join(root, 'examples', 'islands.csv');
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mincut-package-')));
const project = join(folder, 'project');
const tarball = join(folder, `graphology-mincut-${version}.tgz`);
const specs = { 'npm pack': tarball };

beforeAll(async () => {
  specs['a git URL'] = await copyProject(project);
  await run(project, 'npm', 'pack', '--pack-destination', folder);
});
afterAll(() => rmSync(folder, { recursive: true }));

test('the lock file names no registry', () => {
  expect(readFileSync(join(root, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});

test('publint has not even a suggestion', async () => {
  expect(await run(folder, tool('publint'), '--strict', tarball)).toContain('All good');
});

test('the types are right under every module resolution', async () => {
  expect(await run(folder, tool('attw'), '--no-definitely-typed', tarball)).toContain('No problems found');
});

describe('npm start', () => {
  test('cuts the flight routes', async () => {
    expect(await run(project, 'npm', 'start')).toMatch(/^Network +Only the 2-core: \d{3} nodes.*\nMinimum cut +2$/m);
  });

  test('cuts a file, found from where npm was called', async () => {
    const printed = await run(join(project, 'examples'), 'npm', 'start', '--silent', '--', 'islands.csv', '--json');
    expect(JSON.parse(printed).value).toBe(3);
  });
});

describe.each(['npm pack', 'a git URL'])('installed from %s', (origin) => {
  const app = join(folder, origin);

  beforeAll(async () => {
    await install(app, specs[origin]);
    cpSync(new URL('consumer', import.meta.url), app, { recursive: true });
  });

  test('it holds the build, the manual and no source', () => {
    const files = readdirSync(join(app, 'node_modules', 'graphology-mincut'));
    expect(files.filter((name) => name !== 'README.md')).toEqual([
      'CHANGELOG.md',
      'LICENSE',
      'bench',
      'dist',
      'docs',
      'examples',
      'package.json',
    ]);
  });

  test.each([
    ['import', '(name) => import(name)'],
    ['require', 'require'],
  ])('every entry works through %s', async (_, load) => {
    const script = `require('./use.cjs')(${load}, process.argv[1]).then((values) => console.log(...values))`;
    // Without this flag, a CommonJS entry that required an ES module would pass unnoticed.
    expect(await run(app, process.execPath, '--no-experimental-require-module', '-e', script, ISLANDS)).toBe('3 3 3\n');
  });

  test('the command cuts, draws and starts its threads', async () => {
    const mincut = (...args) => run(app, join(app, 'node_modules', '.bin', 'mincut'), ...args);
    expect(await mincut('--version')).toBe(`${version}\n`);
    expect(JSON.parse(await mincut(ISLANDS, '--json', '--output', 'cut.html')).value).toBe(3);
    expect(readFileSync(join(app, 'cut.html'), 'utf8')).toContain('Dogwood');
    writeFileSync(join(app, 'pairs.txt'), 'a b\nc d\n');
    expect(JSON.parse(await mincut('split', 'pairs.txt', '--jobs', '2', '--json')).clusters).toHaveLength(2);
  });

  // Both installs hold the same files, so one is enough for the rest.
  if (origin !== 'npm pack') return;

  test.each([
    ['nodenext', ['types.mts', 'types.cts']],
    ['preserve', ['types.ts']],
  ])('a strict TypeScript application compiles with module %s', async (module, files) => {
    for (const file of files) writeFileSync(join(app, file), readFileSync(join(app, 'types.ts')));
    const flags = ['--strict', '--exactOptionalPropertyTypes', '--noEmit', '--target', 'es2022', '--module', module];
    expect(await run(app, tool('tsc'), ...flags, ...files)).toBe('');
  });

  test('no link in its pages is dead', () => {
    expect(deadLinks(join(app, 'node_modules', 'graphology-mincut'))).toEqual([]);
  });

  test('minCut alone brings no other job into a bundle', async () => {
    const { site } = await bundle(app, "import { minCut } from 'graphology-mincut';\nreport(minCut);");
    const code = readFileSync(join(site, 'assets', readdirSync(join(site, 'assets'))[0]), 'utf8');
    expect(code).not.toMatch(
      /stoerWagner|cutTree|splitClusters|weakPoints|NodeCut|maxFlow|disjoint|articulation|watch|outages/,
    );
    expect(gzipSync(code).length).toBeLessThan(24_500);
  });

  test('a browser bundle of the main entry and the core runs without Node', async () => {
    const { site, modules, warnings } = await bundle(
      app,
      `import { UndirectedGraph } from 'graphology';
      import * as main from 'graphology-mincut';
      import * as core from 'graphology-mincut/core';
      const graph = new UndirectedGraph();
      graph.mergeEdge('a', 'b', { weight: 5 });
      const network = core.fromEdges({ order: 2, sources: [0], targets: [1], weights: [7] });
      report({ main, core, values: [main.minCut(graph).value, core.minCut(network).value] });`,
    );
    expect(warnings).toEqual([]);
    expect(modules.filter((id) => /node:|browser-external/.test(id))).toEqual([]);
    const [script] = readdirSync(join(site, 'assets'));
    const code = readFileSync(join(site, 'assets', script), 'utf8');
    expect(code).not.toMatch(/\b(process\.|Buffer\b|__dirname)/);
    let reported;
    runInNewContext(code, { report: (result) => (reported = result) });
    expect([...reported.values]).toEqual([5, 7]);
  });
});
