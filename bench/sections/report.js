import { statSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { readGraphs } from '../graph-file.js';
import { hasBrowser, launchBrowser } from '../harness/browser.js';
import { networkPath, scratchPath } from '../harness/folders.js';
import { Measurement } from '../harness/measure.js';
import { infrastructure, real, synthetic } from '../instances.js';
import { commands, timeNode } from '../reading/solvers.js';
import { beforeColumns, instanceColumns, rounded, table, timeColumns } from '../report/format.js';

const FAILURES = 9;

const reports = commands((cli, { args, page }, settings) =>
  timeNode([cli, 'report', ...args, '-o', page], settings, () => ({
    answer: [],
    details: { bytes: statSync(page).size },
  })),
);

/** This checkout's command runs last, so that its page is the one that a what-if opens. */
const withWhatIf = () => [...reports.toReversed(), whatIf];

/** In the page: the milliseconds from failing each of the weakest sets of links to the frame that shows the answer. */
async function failInTurn(count) {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const pause = () => new Promise((done) => setTimeout(done, 700));
  const press = (name) =>
    [...document.querySelectorAll('button')].find(({ textContent }) => name.test(textContent)).click();
  const times = [];
  for (let view = 1; view <= count; view++) {
    for (const name of [/^Weak links$/, new RegExp(`^${view}$`)]) {
      press(name);
      await pause();
    }
    const start = performance.now();
    press(/^Fail .* in the what-if$/);
    do await frame();
    while (document.querySelector('.page').ariaBusy === 'true');
    await frame();
    times.push(performance.now() - start);
    press(/^Start again$/);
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

function asPublished(file, solvers) {
  const instance = real(file, { largestComponent: false });
  const load = async () => ({ ...(await instance.load()), args: [networkPath(file)], page: scratchPath('.html') });
  return { ...instance, solvers, load };
}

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
  return { name, group: 'real', solvers: withWhatIf(), load };
}

export const report = {
  name: 'report',
  about:
    'The whole command `mincut report FILE -o report.html`. A what-if fails one of the weakest sets of links, and is ' +
    'timed from the click to the painted answer, in Chromium without a graphics card: the median of nine.',
  limit: 120,
  instances: () => [
    germanGrid(),
    asEdgeList(shape('road'), ...withWhatIf()),
    asPublished('power.graph', reports),
    asPublished('HU_edges.csv.gz', withWhatIf()),
    asPublished('tech-RL-caida.edges.gz', reports),
    asPublished('socfb-Northwestern25.edges.gz', reports.slice(0, 1)),
  ],
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      ...timeColumns(rows, { mincut: '`mincut report`' }),
      Page: ({ runs }) => (runs.mincut?.details ? `${rounded(runs.mincut.details.bytes / 1e6)} MB` : '–'),
      ...timeColumns(rows, { 'what-if': 'What-if' }),
      ...beforeColumns(rows, 'mincut'),
    }),
};
