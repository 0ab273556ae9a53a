import { statSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { readGraphs } from '../graph-file.js';
import { hasBrowser, launchBrowser } from '../harness/browser.js';
import { benchPath, scratchPath } from '../harness/folders.js';
import { Measurement } from '../harness/measure.js';
import { measureProgram } from '../harness/program.js';
import { Repeated } from '../harness/repeated.js';
import { infrastructure, real, synthetic } from '../instances.js';
import { instanceColumns, rounded, table, timeColumns } from '../report/format.js';

const FAILURES = 9;

const command = {
  name: 'mincut',
  start: ({ args, page }, { limit }) =>
    Repeated.start(() =>
      measureProgram(
        [process.execPath, benchPath('../dist/cli.js'), 'report', ...args, '-o', page],
        limit,
        ({ wall }) => ({
          seconds: wall,
          answer: [],
          details: { bytes: statSync(page).size },
        }),
      ),
    ),
};

/** In the page: the milliseconds from failing each of the weakest sets of links to the frame that shows the answer. */
async function failInTurn(count) {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const press = (name) =>
    [...document.querySelectorAll('button')].find(({ textContent }) => textContent === name)?.click();
  const times = [];
  for (let view = 0; view < count; view++) {
    location.hash = `at=1.${view}`;
    await new Promise((done) => setTimeout(done, 1000));
    const answered = new Promise((done) =>
      new MutationObserver(done).observe(document.getElementById('headline'), { childList: true }),
    );
    const start = performance.now();
    press('Fail these in the what-if');
    await answered;
    await frame();
    times.push(performance.now() - start);
  }
  return times;
}

const whatIf = {
  name: 'what-if',
  yardstick: true,
  async start({ page: file }) {
    if (!hasBrowser)
      return new Measurement({ status: 'missing', reason: 'Chromium is not installed: sudo apt-get install chromium' });
    const browser = await launchBrowser();
    const page = await browser.newPage({ viewport: { width: 1400, height: 860 } });
    const times = await page
      .goto(pathToFileURL(file).href)
      .then(() => page.evaluate(failInTurn, FAILURES))
      .finally(() => browser.close());
    const sorted = times.map((time) => time / 1000).sort((a, b) => a - b);
    return new Measurement({
      status: 'ok',
      samples: FAILURES,
      seconds: sorted[FAILURES >> 1],
      details: { longest: sorted.at(-1) },
    });
  },
};

const asEdgeList = (instance, ...solvers) => ({
  name: instance.name,
  group: instance.group,
  solvers,
  async load() {
    const input = await instance.load();
    if (input.skipped) return input;
    const [{ sources, targets, weights }] = readGraphs(input.file);
    const file = scratchPath('.txt');
    writeFileSync(file, Array.from(weights, (weight, e) => `${sources[e]} ${targets[e]} ${weight}\n`).join(''));
    return { ...input, args: [file], page: scratchPath('.html') };
  },
});

const shape = (name) => synthetic({ name, family: 'shaped', args: [name, 50_000, 'int'] });

function germanGrid() {
  const [{ name, files, nodes, args, nodeWeight, expect, skipped }] = infrastructure();
  const load = () =>
    skipped
      ? { skipped }
      : {
          ...expect,
          args: [...files, '--nodes', nodes, ...args, '--node-weight', nodeWeight],
          page: scratchPath('.html'),
        };
  return { name, group: 'real', solvers: [command, whatIf], load };
}

export const report = {
  name: 'report',
  about:
    'The whole command `mincut report FILE -o report.html`. A what-if fails one of the weakest sets of links, and is ' +
    'timed from the click to the painted answer, in Chromium without a graphics card: the median of nine.',
  limit: 120,
  instances: () => [
    germanGrid(),
    ...[shape('road'), real('HU_edges.csv.gz')].map((instance) => asEdgeList(instance, command, whatIf)),
    ...['socfb-Northwestern25.edges.gz', 'tech-RL-caida.edges.gz'].map((file) => asEdgeList(real(file), command)),
  ],
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...timeColumns(rows, { mincut: '`mincut report`' }),
      Page: ({ runs }) => (runs.mincut?.details ? `${rounded(runs.mincut.details.bytes / 1e6)} MB` : '–'),
      ...timeColumns(rows, { 'what-if': 'What-if' }),
    }),
};
